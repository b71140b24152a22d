//! Applies when quantize or `Round` cuts from 1 to 18 digits off a number that has no more than 18, as in rounding to
//! cents. It reads no more of quantize's second operand than the exponent.

use super::sticky_digit;
use crate::arithmetic::quantize::{Quantize, Round};
use crate::arithmetic::{is_far_from_limits, round_kept};
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, Output, general, widths};
use crate::encoding::Operand;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Coefficient, Finite, cut_half_limb};

#[inline(always)]
pub fn quantize<D: Destination>([value, pattern]: [D::Operand; 2], mut destination: D) -> D::Return {
    let (short, context) = (D::Operand::SHORT_DIGITS, destination.context());
    if Operand::fit([value, pattern], short)
        && let Some(conditions) =
            cut(value, short, pattern.exponent_within(short), &context, &mut destination)
    {
        return destination.finish(conditions);
    }
    quantize_limb(destination, value, pattern)
}

#[inline(never)]
fn quantize_limb<D: Destination>(mut destination: D, value: D::Operand, pattern: D::Operand) -> D::Return {
    if D::Operand::SHORT_DIGITS < LIMB_DIGITS
        && Operand::fit([value, pattern], LIMB_DIGITS)
        && let (exponent, context) = (pattern.exponent_within(LIMB_DIGITS), destination.context())
        && let Some(conditions) = cut(value, LIMB_DIGITS, exponent, &context, &mut destination)
    {
        return destination.finish(conditions);
    }
    sticky_digit::round(Quantize, [value, pattern], destination)
}

#[inline(always)]
pub fn round<D: Destination>(operation: Round, value: D::Operand, mut destination: D) -> D::Return {
    let (exponent, context) =
        (-i64::from(operation.places), destination.context().with_rounding(operation.mode));
    let written = if Operand::fit([value], D::Operand::SHORT_DIGITS) {
        cut(value, D::Operand::SHORT_DIGITS, exponent, &context, &mut destination)
    } else if Operand::fit([value], LIMB_DIGITS) {
        cut(value, LIMB_DIGITS, exponent, &context, &mut destination)
    } else {
        None
    };
    match written {
        Some(conditions) => destination.finish(conditions),
        None => widths::choose(operation, [value], destination),
    }
}

/// Writes `value`, which fits `digits`, rounded to a higher exponent.
#[inline(always)]
fn cut<D: Destination>(
    value: D::Operand,
    digits: i64,
    exponent: i64,
    context: &Context,
    destination: &mut D,
) -> Option<Conditions> {
    let places = exponent - value.exponent_within(digits);
    if general::is_required(context)
        || !(1..=digits).contains(&places)
        || !is_far_from_limits(exponent, context)
    {
        return None;
    }
    let value = value.read_word(digits);
    let (kept, discarded) = match 2 * digits <= LIMB_DIGITS {
        true => cut_half_limb(value.coefficient, places),
        false => value.coefficient.shift_right(places),
    };
    let (rounded, conditions) = round_kept(kept, value.sign, discarded, context).ok()?;
    let result = Finite::new(value.sign, exponent, rounded);
    if !D::Operand::IS_FIXED && result.digits > context.precision() {
        return None;
    }
    match digits <= D::Operand::SHORT_DIGITS || rounded < power(D::Operand::SHORT_DIGITS) {
        true => destination.output().write_short(&result),
        false => destination.output().write_finite(&result),
    }
    // A zero has no digits to lose.
    Some(if value.is_zero() { conditions - Conditions::ROUNDED } else { conditions })
}
