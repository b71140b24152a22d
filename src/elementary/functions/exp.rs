//! `e^x`

use super::prelude::*;
use crate::elementary::rule::Classic;

pub const EXP: OfOne = OfOne(&Rule::classic(exp, Classic::Exp));
pub const EXP_IN_MODE: OfOne = OfOne(&Rule::new(exp, Symmetry::None));

#[inline]
fn exp(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Exp(x)),
        Input::Zero { .. } => Ok(Value::ONE),
        Input::Infinite { negative: true } => Ok(Value::ZERO),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Exp<'a>(pub &'a DecimalView<'a>);

impl Function for Exp<'_> {
    const HAS_THREE_WORD_TIER: bool = true;
    const CAN_LEAVE_RANGE: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        exponent(tier, self.0)?.exp()
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        next_to_one(self.0)
    }
}

/// `x` in fixed point, unless it puts `2^x` and `e^x` out of every range.
#[inline(always)]
pub fn exponent<T: Tier>(tier: T, x: &DecimalView) -> Estimated<T> {
    if x.adjusted >= 10 { Err(Stop::beyond(x.negative)) } else { Estimate::fixed(tier, x) }
}

/// For `b^x`, where `1 < b <= 10`.
#[inline]
pub fn next_to_one(x: &DecimalView) -> Option<Neighbour<'static>> {
    Neighbour::new(DecimalView::ONE, x.negative, x.adjusted + 1)
}

/// A lower bound on `z` for which `e^-|x| < 10^-z`, where `x` is at least 10 in magnitude.
#[inline]
pub fn decades_in(x: &DecimalView) -> i64 {
    x.whole_magnitude() * 43 / 100
}
