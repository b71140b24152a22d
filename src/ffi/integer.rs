//! Machine integers, for all the number types.

use super::check;
use super::context::{RoundingCode, decContext};
use super::stored::Destination;
use crate::arithmetic::integer::round_to;
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, Fixed, NoRoom, Number, Sign};

/// Writes an integer that the type has room for, and returns `result`.
#[inline(always)]
pub unsafe fn from_integer<D: Destination>(result: *mut D, integer: impl Into<i128>) -> *mut D {
    let integer: i128 = integer.into();
    let (sign, magnitude) = (Sign::new(integer < 0), integer.unsigned_abs() as u64);
    if let Ok(finite) = Finite::<u64>::from_magnitude(sign, magnitude) {
        D::write_finite(result, &finite);
    } else if let Ok(finite) = Finite::<Fixed<2>>::from_magnitude(sign, magnitude) {
        D::write_finite(result, &finite);
    }
    result
}

/// Only its rounding mode is used.
#[inline(always)]
fn rounding_by(round: RoundingCode) -> Context {
    Context::interchange(1, 1, round)
}

/// Rounds to an integer. Of what rounding raises, only the conditions in `reported` are set.
#[inline(always)]
pub unsafe fn to_integer<I: TryFrom<i128> + Default, D: Destination>(
    number: *const D,
    set: *mut decContext,
    round: RoundingCode,
    reported: Conditions,
) -> I {
    if check::rejects_operands::<D, D>(&[number], set) {
        return I::default();
    }
    let context = rounding_by(round);
    let short = if D::fits::<u64>(number) {
        D::read_finite::<u64>(number).and_then(|finite| round_to(finite, &context))
    } else {
        Err(NoRoom)
    };
    let (integer, conditions) = short.unwrap_or_else(|NoRoom| to_integer_in_wider(number, round));
    let always = Conditions::INVALID_OPERATION | Conditions::INSUFFICIENT_STORAGE;
    D::report(set, conditions & (reported | always));
    integer
}

#[inline(never)]
unsafe fn to_integer_in_wider<I: TryFrom<i128> + Default, D: Destination>(
    number: *const D,
    round: RoundingCode,
) -> (I, Conditions) {
    let context = rounding_by(round);
    if const { D::MOST_DIGITS > u64::CAPACITY }
        && D::fits::<Fixed<2>>(number)
        && let Ok(answer) = D::read_finite::<Fixed<2>>(number).and_then(|finite| round_to(finite, &context))
    {
        return answer;
    }
    let answer = D::read(number).and_then(|number| match number {
        Number::Finite(finite) => round_to(finite, &context),
        _ => Ok((I::default(), Conditions::INVALID_OPERATION)),
    });
    answer.unwrap_or((I::default(), Conditions::INSUFFICIENT_STORAGE))
}
