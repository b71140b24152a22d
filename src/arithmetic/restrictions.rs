//! decNumber's deliberate limits, which a drop-in keeps.

use core::ops::RangeInclusive;

use super::integer_value::exact_value;
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, IsZero, Width};

/// `DEC_MAX_MATH`
pub const MAX_MATH: i64 = 999_999;

/// The integers that can be the second operand of rescale, scaleb, shift and rotate, and the
/// exponents that power takes as integers.
pub const INTEGER_OPERANDS: RangeInclusive<i64> = -1_999_999_997..=999_999_999;

/// The limit on the context of exp, ln, log10, non-integer power and fused-multiply-add.
pub fn check_math_context(context: &Context) -> Result<(), Conditions> {
    let within = context.precision() <= MAX_MATH && context.emax() <= MAX_MATH && context.emin() >= -MAX_MATH;
    if within { Ok(()) } else { Err(Conditions::INVALID_CONTEXT) }
}

/// The limits on the context and on a finite operand of those operations.
#[inline]
pub fn check_math<C: IsZero>(operand: &Finite<C>, context: &Context) -> Result<(), Conditions> {
    check_math_context(context)?;
    let within = operand.digits <= MAX_MATH && (1 - 2 * MAX_MATH..=MAX_MATH).contains(&operand.adjusted());
    if within || operand.is_zero() { Ok(()) } else { Err(Conditions::INVALID_OPERATION) }
}

/// The operand's value, if that is one of [`INTEGER_OPERANDS`].
pub fn integer_operand<C: Width>(operand: Finite<C>) -> Option<i64> {
    let value = i64::try_from(exact_value(operand)?).ok()?;
    INTEGER_OPERANDS.contains(&value).then_some(value)
}

/// The second operand of scaleb, shift and rotate: an integer with exponent 0, within `limit`
/// of zero.
pub fn count_operand<C: Width>(operand: Finite<C>, limit: i64) -> Option<i64> {
    let count = operand.sign.apply(operand.coefficient.limb(0) as i64);
    let is_integer = operand.exponent == 0 && operand.digits <= u64::CAPACITY;
    (is_integer && INTEGER_OPERANDS.contains(&count) && count.abs() <= limit).then_some(count)
}
