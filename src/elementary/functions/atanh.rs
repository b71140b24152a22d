//! The inverse hyperbolic tangent.

use super::log1p::distance_from_one;
use super::prelude::*;
use crate::elementary::tables::ATAN_SERIES;

pub const ATANH: OfOne = OfOne(&Rule::new(atanh, Symmetry::Odd));

#[inline]
fn atanh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => match x.against_one() {
            Ordering::Less => search.find(&Atanh(x)),
            Ordering::Equal => Ok(Value::POLE),
            Ordering::Greater => Ok(Value::UNDEFINED),
        },
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::UNDEFINED),
    }
}

pub struct Atanh<'a>(pub &'a DecimalView<'a>);

impl Function for Atanh<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let x = Estimate::of(tier, self.0)?;
        if x.is_small() {
            return x.odd_series(&ATAN_SERIES, false);
        }
        Ok(x.plus_whole(1)?.over(&distance_from_one(tier, self.0)?)?.ln()?.halved())
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.0, false)
    }
}
