//! Machine integers, for all the number types.

use super::check;
use super::context::{RoundingCode, decContext};
use super::stored::{Destination, Operand};
use crate::arithmetic::integer::rounded_value;
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, Fixed, General, NoRoom, Number, Small, Width};

/// Writes an integer of 32 bits, and returns `result`.
#[inline(always)]
pub unsafe fn from_integer<D: Destination>(result: *mut D, integer: impl Into<i64>) -> *mut D {
    D::write_finite(result, &Finite::<Small>::integer(integer.into()));
    result
}

/// Rounds to an integer. One that is out of range is zero with Invalid_operation. Of what rounding
/// raises, only the conditions in `reported` are set.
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
    if D::fits::<Small>(number)
        && let Ok(Finite { sign, exponent: 0, coefficient, .. }) = D::read_finite::<Small>(number)
        && let Ok(integer) = I::try_from(sign.apply(coefficient.0 as i64).into())
    {
        return integer;
    }
    by_rounding(number, set, round, reported)
}

#[inline(never)]
unsafe fn by_rounding<I: TryFrom<i128> + Default, D: Destination>(
    number: *const D,
    set: *mut decContext,
    round: RoundingCode,
    reported: Conditions,
) -> I {
    let (integer, conditions) = rounded(number, round);
    let integer = integer.and_then(|integer| I::try_from(integer).ok());
    let failure = if conditions == Conditions::INSUFFICIENT_STORAGE {
        conditions
    } else {
        Conditions::INVALID_OPERATION
    };
    D::report(set, conditions & reported | failure.when(integer.is_none()));
    integer.unwrap_or_default()
}

/// Only its rounding mode is used.
#[inline(always)]
fn rounding_by(round: RoundingCode) -> Context {
    Context::interchange(1, 1, round)
}

#[inline(always)]
unsafe fn in_narrow<C: Width, S: Operand>(
    number: *const S,
    round: RoundingCode,
) -> Result<(Option<i128>, Conditions), NoRoom> {
    if S::fits::<C>(number) {
        rounded_value(S::read_finite::<C>(number)?, &rounding_by(round))
    } else {
        Err(NoRoom)
    }
}

#[inline(never)]
unsafe fn rounded<S: Operand>(number: *const S, round: RoundingCode) -> (Option<i128>, Conditions) {
    if let Ok(answer) = in_narrow::<u64, S>(number, round) {
        return answer;
    }
    if const { S::MOST_DIGITS > u64::CAPACITY }
        && let Ok(answer) = in_narrow::<Fixed<2>, S>(number, round)
    {
        return answer;
    }
    S::read(number)
        .and_then(|number| in_general(number, round))
        .unwrap_or((None, Conditions::INSUFFICIENT_STORAGE))
}

#[inline(never)]
fn in_general(number: Number<General>, round: RoundingCode) -> Result<(Option<i128>, Conditions), NoRoom> {
    match number {
        Number::Finite(finite) => rounded_value(finite, &rounding_by(round)),
        _ => Ok((None, Conditions::NONE)),
    }
}
