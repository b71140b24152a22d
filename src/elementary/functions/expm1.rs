//! `e^x - 1`

use super::exp::{decades_in, exponent};
use super::prelude::*;
use crate::elementary::tables::EXPM1_SERIES;

pub const EXPM1: OfOne = OfOne(&Rule::new(expm1, Symmetry::None));

#[inline]
fn expm1(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Expm1(x)),
        Input::Zero { negative, .. } => Ok(Value::ZERO.negated_if(*negative)),
        Input::Infinite { negative: true } => Ok(Value::integer(-1)),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Expm1<'a>(pub &'a DecimalView<'a>);

impl Function for Expm1<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        exp_minus_one(tier, self.0, 1)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        let x = self.0;
        if x.negative && x.adjusted > 0 {
            return Neighbour::new(DecimalView { negative: true, ..DecimalView::ONE }, true, -decades_in(x));
        }
        Neighbour::new(*x, x.negative, x.adjusted + 1)
    }
}

/// `e^(factor x) - 1`, for a factor of 1 or 2. A negative `x` is above `-10^9`.
#[inline(always)]
pub fn exp_minus_one<T: Tier>(tier: T, x: &DecimalView, factor: u64) -> Estimated<T> {
    step!(T, {
        if T::is_small(x) {
            let z = Estimate::floating(tier, x)?.times_whole(factor);
            return z.times(&z.series(&EXPM1_SERIES)?);
        }
        exponent(tier, x)?.times_whole(factor).exp()?.plus_whole(-1)
    })
}
