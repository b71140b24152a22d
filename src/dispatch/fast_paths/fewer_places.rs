//! Applies when quantize or `Round` cuts from 1 to 18 digits off a number that has no more than 18, as in rounding to
//! cents. Everything is tested before the coefficient is read, so that there is no way back to keep registers for.

use super::sticky_digit;
use crate::arithmetic::quantize::{Quantize, Round};
use crate::arithmetic::{decide, is_far_from_limits, is_usual_mode};
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, Output, general, widths};
use crate::encoding::Operand;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Coefficient, Finite, cut_half_limb};

#[inline(always)]
pub fn quantize<D: Destination>([value, pattern]: [D::Operand; 2], destination: D) -> D::Return {
    let (short, mode) = (D::Operand::SHORT_DIGITS, destination.context().rounding_code());
    if Operand::fit([value, pattern], short) {
        if applies(value, short, pattern.exponent_within(short), mode, &destination) {
            return match short < LIMB_DIGITS {
                true => cut_short(destination, value, pattern.exponent_within(short), mode),
                false => cut(destination, value, short, pattern.exponent_within(short), mode),
            };
        }
        widths::fall_back(destination, value, pattern, Quantize)
    } else if short < LIMB_DIGITS && Operand::fit([value, pattern], LIMB_DIGITS) {
        quantize_limb(destination, value, pattern)
    } else {
        sticky_digit::round_long(destination, value, pattern, Quantize)
    }
}

#[inline(never)]
fn quantize_limb<D: Destination>(destination: D, value: D::Operand, pattern: D::Operand) -> D::Return {
    let (exponent, mode) = (pattern.exponent_within(LIMB_DIGITS), destination.context().rounding_code());
    match applies(value, LIMB_DIGITS, exponent, mode, &destination) {
        true => cut(destination, value, LIMB_DIGITS, exponent, mode),
        false => widths::fall_back(destination, value, pattern, Quantize),
    }
}

#[inline]
pub fn round<D: Destination>(operation: Round, value: D::Operand, destination: D) -> D::Return {
    let (exponent, mode) = (-i64::from(operation.places), operation.mode as u32);
    let takes =
        |digits| Operand::fit([value], digits) && applies(value, digits, exponent, mode, &destination);
    if takes(D::Operand::SHORT_DIGITS) {
        cut_short(destination, value, exponent, mode)
    } else if D::Operand::SHORT_DIGITS < LIMB_DIGITS && takes(LIMB_DIGITS) {
        cut(destination, value, LIMB_DIGITS, exponent, mode)
    } else {
        widths::choose(operation, [value], destination)
    }
}

/// `value` fits `digits`, and `mode` is the code of a rounding mode.
fn applies<D: Destination>(
    value: D::Operand,
    digits: i64,
    exponent: i64,
    mode: u32,
    destination: &D,
) -> bool {
    (1..=digits).contains(&(exponent - value.exponent_within(digits)))
        && is_usual_mode(mode)
        && (D::Operand::IS_FIXED || value.digit_count() <= destination.context().precision())
        && is_far_from_limits(exponent, &destination.context())
        && !general::is_required(&destination.context())
}

#[inline(never)]
fn cut_short<D: Destination>(destination: D, value: D::Operand, exponent: i64, mode: u32) -> D::Return {
    cut(destination, value, D::Operand::SHORT_DIGITS, exponent, mode)
}

#[inline(always)]
fn cut<D: Destination>(
    mut destination: D,
    value: D::Operand,
    digits: i64,
    exponent: i64,
    mode: u32,
) -> D::Return {
    let value = value.read_word(digits);
    let (kept, discarded) = match 2 * digits <= LIMB_DIGITS {
        true => cut_half_limb(value.coefficient, exponent - value.exponent),
        false => value.coefficient.shift_right(exponent - value.exponent),
    };
    let (goes_up, conditions) = decide(kept, value.sign, discarded, &Context::rounding_by(mode));
    let result = Finite::new(value.sign, exponent, kept + u64::from(goes_up));
    // No result is longer than its operand, unless that is malformed.
    if !D::Operand::IS_FIXED && result.digits > destination.context().precision() {
        return general::fail(destination, Conditions::INVALID_OPERATION);
    }
    match digits <= D::Operand::SHORT_DIGITS || result.coefficient < power(D::Operand::SHORT_DIGITS) {
        true => destination.output().write_short(&result),
        false => destination.output().write_finite(&result),
    }
    // A zero has no digits to lose.
    destination.finish(if value.is_zero() { conditions - Conditions::ROUNDED } else { conditions })
}
