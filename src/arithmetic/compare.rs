//! The numerical and the total order, and the operations that report them.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Conditions, Context};
use crate::number::{Finite, IsZero, Number, Ordered, Sign, Width};

/// The comparison operations.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Compare {
    /// compare
    Quiet,
    /// compare-signal
    Signal,
    /// compare-total
    Total,
    /// compare-total-magnitude
    TotalMagnitude,
}

impl Compare {
    /// `None` if a NaN leaves the operands unordered. This reads no more of a coefficient than it
    /// must, so it can run on a caller's stored digits.
    #[inline]
    pub fn order<C: Ordered>(self, a: &Number<C>, b: &Number<C>) -> Option<Ordering> {
        match self {
            Self::Quiet | Self::Signal => numerical_order(a, b),
            Self::Total => Some(total_order(a, b)),
            Self::TotalMagnitude => Some(total_magnitude_order(a, b)),
        }
    }
}

impl Operation<2> for Compare {
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match self.order(&operands[0], &operands[1]) {
            Some(order) => Ok(Outcome::exact(Finite::integer(order as i64))),
            None => Ok(propagate_nan(operands, context)?
                .raising(Conditions::INVALID_OPERATION.when(self == Self::Signal))),
        }
    }
}

/// Orders magnitudes by their first digit's exponent, with zero below and infinity above them all.
fn rank<C: IsZero>(number: &Number<C>) -> i64 {
    match number {
        Number::Finite(finite) => finite_rank(finite),
        _ => i64::MAX,
    }
}

fn finite_rank<C: IsZero>(finite: &Finite<C>) -> i64 {
    /// Far beyond any exponent.
    const OFFSET: i64 = 1 << 40;
    select_unpredictable(finite.is_zero(), 0, finite.adjusted() + OFFSET)
}

/// The order of two numbers, neither a NaN, as if they had these signs.
#[inline(always)]
fn order_with_signs<C: Ordered>(a: &Number<C>, a_sign: Sign, b: &Number<C>, b_sign: Sign) -> Ordering {
    let (a_rank, b_rank) = (a_sign.apply(rank(a)), b_sign.apply(rank(b)));
    match (a, b) {
        (Number::Finite(a), Number::Finite(b)) if a_rank == b_rank => {
            signed(C::compare_leading(a, b), a_sign)
        }
        _ => a_rank.cmp(&b_rank),
    }
}

/// The order of two numbers of this sign, given that of their magnitudes.
pub fn signed(order: Ordering, sign: Sign) -> Ordering {
    sign.apply(order as i64).cmp(&0)
}

#[inline(always)]
pub fn numerical_order<C: Ordered>(a: &Number<C>, b: &Number<C>) -> Option<Ordering> {
    (!a.is_nan() && !b.is_nan()).then(|| order_with_signs(a, a.sign(), b, b.sign()))
}

/// The order of the absolute values of two numbers, neither a NaN.
pub fn magnitude_order<C: Ordered>(a: &Number<C>, b: &Number<C>) -> Ordering {
    order_with_signs(a, Sign::Positive, b, Sign::Positive)
}

#[inline(always)]
pub fn total_order<C: Ordered>(a: &Number<C>, b: &Number<C>) -> Ordering {
    match (a.sign(), b.sign()) {
        (Sign::Positive, Sign::Negative) => Ordering::Greater,
        (Sign::Negative, Sign::Positive) => Ordering::Less,
        (sign, _) => signed(total_magnitude_order(a, b), sign),
    }
}

/// Numbers by value and then by exponent; then signaling NaNs and then quiet ones, each by payload.
#[inline(always)]
fn total_magnitude_order<C: Ordered>(a: &Number<C>, b: &Number<C>) -> Ordering {
    match (a, b) {
        (Number::Finite(x), Number::Finite(y)) => magnitude_order(a, b).then(x.exponent.cmp(&y.exponent)),
        (Number::Nan(x), Number::Nan(y)) => (y.signaling.cmp(&x.signaling))
            .then(x.payload.digits.cmp(&y.payload.digits))
            .then_with(|| C::compare_leading(&x.payload, &y.payload)),
        _ => a.is_nan().cmp(&b.is_nan()).then(rank(a).cmp(&rank(b))),
    }
}
