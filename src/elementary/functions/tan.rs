//! The tangent.

use super::prelude::*;
use super::sin::small_sine;
use crate::elementary::reduction::reduced;

pub const TAN: OfOne = OfOne(&Rule::new(tan, Symmetry::Odd));

#[inline]
fn tan(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Tan(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::UNDEFINED),
    }
}

pub struct Tan<'a>(pub &'a DecimalView<'a>);

impl Function for Tan<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let (quarters, rest) = reduced(tier, self.0)?;
        let [mut sine, mut cosine] = rest.sin_cos(!rest.is_small())?;
        if rest.is_small() {
            sine = small_sine(&rest)?;
        }
        if quarters % 2 == 1 {
            (sine, cosine) = (cosine.negated_if(true), sine);
        }
        sine.over(&cosine)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.0, false)
    }
}
