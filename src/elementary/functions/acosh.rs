//! The inverse hyperbolic cosine.

use super::asin::with_other_side;
use super::asinh::area;
use super::prelude::*;

pub const ACOSH: OfOne = OfOne(&Rule::new(acosh, Symmetry::None));

#[inline]
fn acosh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) if !x.negative => match x.against_one() {
            Ordering::Less => Ok(Value::UNDEFINED),
            Ordering::Equal => Ok(Value::ZERO),
            Ordering::Greater => search.find(&Acosh(x)),
        },
        Input::Infinite { negative: false } => Ok(Value::INFINITE),
        _ => Ok(Value::UNDEFINED),
    }
}

pub struct Acosh<'a>(pub &'a DecimalView<'a>);

impl Function for Acosh<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let (cosh, sinh) = with_other_side(tier, self.0)?;
        area(&sinh, cosh)
    }
}
