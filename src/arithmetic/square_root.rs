//! square-root.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::Context;
use crate::number::{Finite, General, NoRoom, Number, Sign, Tail, Width};

#[derive(Clone, Copy)]
pub enum SquareRoot {
    /// Rounds as the context's standard says.
    Standard,
    InMode,
}

impl Operation<1> for SquareRoot {
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        self.apply_with(operand, context, finalize)
    }
}

impl SquareRoot {
    /// The context in which it rounds.
    #[inline]
    pub const fn rounding_in(self, context: &Context) -> Context {
        match self {
            Self::Standard => context.for_functions(),
            Self::InMode => *context,
        }
    }

    /// The operation, with `finish` in place of `finalize`.
    pub(super) fn apply_with<C: Width>(
        self,
        operand: Number<C>,
        context: &Context,
        finish: impl FnOnce(Finite<C>, Tail, &Context) -> Answer<C>,
    ) -> Answer<C> {
        let context = &self.rounding_in(context);
        let (root, tail) = match operand {
            Number::Finite(zero) if zero.is_zero() => {
                (Finite::zero(zero.sign, zero.exponent >> 1), Tail::Zero)
            }
            Number::Finite(radicand) if radicand.sign == Sign::Positive => positive_root(radicand, context)?,
            Number::Infinite(Sign::Positive) => return Ok(Outcome::infinite(Sign::Positive)),
            Number::Nan(_) => return propagate_nan([operand], context),
            _ => return Ok(Outcome::invalid()),
        };
        finish(root, tail, context)
    }
}

/// The root, exact and as near the ideal exponent as it can be, or else long enough for `finalize`.
fn positive_root<C: Width>(mut radicand: Finite<C>, context: &Context) -> Result<(Finite<C>, Tail), NoRoom> {
    let digits = context.surviving_digits(radicand.adjusted() >> 1) + 1;
    let excess = -padding(&radicand, digits);
    if excess > 0 {
        // The digits cut off cannot change the root's integer part, only make it inexact.
        let discarded;
        (radicand, discarded) = radicand.truncate(excess);
        let (root, tail) = root_with_digits(&radicand, digits)?;
        return Ok((root, discarded.followed_by(tail).as_tail()));
    }
    // An exact root must not cost the whole precision.
    let exact_digits = most_exact_digits(&radicand);
    if digits > (General::INLINE_DIGITS / 2).max(3 * exact_digits)
        && let exact @ (_, Tail::Zero) = root_with_digits(&radicand, exact_digits)?
    {
        return Ok(exact);
    }
    root_with_digits(&radicand, digits)
}

/// An exact root has at most half as many digits as its square, and one more.
pub fn most_exact_digits<C>(radicand: &Finite<C>) -> i64 {
    radicand.digits / 2 + 1
}

/// The zeros to append for an even exponent and a root of `digits` digits.
pub fn padding<C>(radicand: &Finite<C>, digits: i64) -> i64 {
    let places = 2 * digits - radicand.digits;
    places - ((radicand.exponent ^ places) & 1)
}

/// The root's first `digits` digits, at least as many as the coefficient's own root has. An exact root then
/// loses the zeros below its ideal exponent, which is half the operand's, rounded down.
pub fn root_with_digits<C: Width>(radicand: &Finite<C>, digits: i64) -> Result<(Finite<C>, Tail), NoRoom> {
    let places = padding(radicand, digits);
    let (coefficient, tail) = radicand.coefficient.root(places)?;
    let root =
        Finite { sign: Sign::Positive, exponent: (radicand.exponent - places) >> 1, digits, coefficient };
    Ok((if tail == Tail::Zero { root.strip_zeros(places / 2) } else { root }, tail))
}
