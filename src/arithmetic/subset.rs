//! Where the arithmetic of ANSI X3.274 departs from the full specification.

use core::convert::identity;
use core::mem;

use super::add::sum;
use super::finalize::{overflow, round_to_precision};
use super::rounding::round_off;
use super::{Answer, Outcome, finalize};
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, NoRoom, Number, Sign, Tail, Width};

/// An operand longer than the precision is rounded before use, and an inexact one has lost digits.
pub fn round_operand<C: Width>(operand: &mut Number<C>, context: &Context) -> Result<Conditions, NoRoom> {
    let Number::Finite(finite) = operand else { return Ok(Conditions::NONE) };
    let adjusted = finite.adjusted();
    let value = mem::replace(finite, Finite::zero(Sign::Positive, 0));
    let (rounded, conditions) = round_to_precision(value, Tail::Zero, context, identity)?;
    let outcome = if rounded.adjusted() > adjusted.max(context.emax()) {
        overflow(rounded.sign, context)?.raising(conditions)
    } else {
        Outcome::finite(rounded, conditions)
    };
    *operand = outcome.number;
    Ok(outcome.conditions | Conditions::LOST_DIGITS.when(conditions.contains(Conditions::INEXACT)))
}

pub(super) fn round_operands<C: Width>(
    operands: &mut [Number<C>],
    context: &Context,
) -> Result<Conditions, NoRoom> {
    operands
        .iter_mut()
        .try_fold(Conditions::NONE, |conditions, operand| Ok(conditions | round_operand(operand, context)?))
}

/// There is one zero.
pub(super) fn zero<C: Coefficient>() -> Outcome<C> {
    Outcome::exact(Finite::zero(Sign::Positive, 0))
}

/// An integer that fits the precision has exponent 0.
pub(super) fn prefer_exponent_zero<C: Coefficient>(
    value: Finite<C>,
    context: &Context,
) -> Result<Finite<C>, NoRoom> {
    let exponent = value.exponent;
    if exponent > 0 && value.adjusted() < context.precision() { value.pad(exponent) } else { Ok(value) }
}

/// There are no subnormal numbers.
pub(super) fn underflow<C: Coefficient>() -> Outcome<C> {
    zero().raising(Conditions::UNDERFLOW | Conditions::SUBNORMAL | Conditions::ROUNDED_INEXACT)
}

/// A zero leaves the other operand as it is. Otherwise the precision counts from the first digit of
/// the larger operand, even where the sum has lost that digit, unless the smaller lies far below.
pub(super) fn add<C: Width>(a: Finite<C>, b: Finite<C>, context: &Context) -> Answer<C> {
    if a.is_zero() || b.is_zero() {
        return finalize(if a.is_zero() { b } else { a }, Tail::Zero, context);
    }
    let first_digit = a.adjusted().max(b.adjusted());
    let far_apart = (a.adjusted() - b.adjusted()).abs() > context.precision() + 1;
    let (total, tail) = sum(a, b, context)?;
    let excess = first_digit + 1 - context.precision() - total.exponent;
    if far_apart || excess <= 0 || total.adjusted() >= first_digit {
        return finalize(total, tail, context);
    }
    let (rounded, conditions) = round_off(total, excess, tail, context)?;
    Ok(finalize(rounded, Tail::Zero, context)?.raising(conditions))
}
