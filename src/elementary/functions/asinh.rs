//! The inverse hyperbolic sine.

use super::prelude::*;
use crate::elementary::tables::ATAN_SERIES;

pub const ASINH: OfOne = OfOne(&Rule::new(asinh, Symmetry::Odd));

#[inline]
fn asinh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Asinh(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Asinh<'a>(pub &'a DecimalView<'a>);

impl Function for Asinh<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let sinh = Estimate::of(tier, self.0)?;
        area(&sinh, sinh.squared()?.plus_whole(1)?.sqrt()?)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.0, true)
    }
}

/// The number whose hyperbolic sine and cosine these are. Both are positive, with values below 2000.
#[inline(always)]
pub fn area<T: Tier>(sinh: &Estimate<T>, cosh: Estimate<T>) -> Estimated<T> {
    step!(T, {
        if sinh.is_small() {
            sinh.over(&cosh)?.odd_series(&ATAN_SERIES, false)
        } else {
            cosh.plus(sinh)?.ln()
        }
    })
}
