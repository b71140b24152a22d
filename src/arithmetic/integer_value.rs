//! Conversion to machine integers.

use super::rounding::with_exponent;
use crate::context::{Conditions, Context};
use crate::number::powers::{BASE, power};
use crate::number::{Finite, NoRoom, Width};

/// The digits of the largest 64-bit integer.
const MOST_DIGITS: i64 = 20;

/// The value of a number that is an integer of at most 20 digits, whatever its exponent.
#[inline(always)]
pub fn exact_value<C: Width>(mut value: Finite<C>) -> Option<i128> {
    if value.is_zero() {
        return Some(0);
    }
    if value.adjusted() >= MOST_DIGITS || !value.is_integer() {
        return None;
    }
    if value.exponent < 0 {
        let places = -value.exponent;
        (value, _) = value.truncate(places);
    }
    let coefficient =
        i128::from(value.coefficient.limb(1)) * i128::from(BASE) + i128::from(value.coefficient.limb(0));
    let magnitude = coefficient * i128::from(power(value.exponent));
    Some(if value.sign.is_negative() { -magnitude } else { magnitude })
}

/// Rounds to an integer in the context's mode; there is none if it has more than 20 digits.
#[inline(always)]
pub fn rounded_value<C: Width>(
    value: Finite<C>,
    context: &Context,
) -> Result<(Option<i128>, Conditions), NoRoom> {
    let (value, conditions) =
        if value.exponent < 0 { with_exponent(value, 0, context)? } else { (value, Conditions::NONE) };
    Ok((exact_value(value), conditions))
}
