//! To and from machine integers.

use super::convert::write_narrow;
use super::destination::{Destination, Output};
use super::general;
use super::operand::Operand;
use crate::arithmetic::finalize;
use crate::arithmetic::integer::rounded_value;
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, Fixed, General, NoRoom, Number, Sign, Small, Tail, Width};
use crate::settings::FOR_SIZE;

/// Writes an integer of 32 bits, exactly.
#[inline(always)]
pub fn from_32_bits(integer: impl Into<i64>, output: &mut impl Output) {
    output.write_finite(&Finite::<Small>::integer(integer.into()));
}

/// Rounds an integer of 64 bits to the context.
#[inline(never)]
pub fn from_64_bits<D: Destination>(sign: Sign, magnitude: u64, mut destination: D) -> D::Return {
    if let Some(conditions) =
        write_narrow(Finite::<u64>::from_magnitude(sign, magnitude).ok(), &mut destination)
    {
        return destination.finish(conditions);
    }
    general::finish(destination, |context| {
        finalize(Finite::from_magnitude(sign, magnitude)?, Tail::Zero, context)
    })
}

/// A number rounded to an integer.
pub struct Rounded<I> {
    /// The error is Invalid_operation for a number that is special or out of range, or else Insufficient_storage.
    pub integer: Result<I, Conditions>,
    /// What the rounding raised.
    pub conditions: Conditions,
}

/// Rounds in the mode that has this code. The result goes to `finish`, so that the longer way can be a jump.
#[inline(always)]
pub fn to_integer<I: TryFrom<i128>, S: Operand, R>(
    number: S,
    rounding_code: u32,
    finish: impl FnOnce(Rounded<I>) -> R,
) -> R {
    if !FOR_SIZE
        && number.fits::<Small>()
        && let Ok(Finite { sign, exponent: 0, coefficient, .. }) = number.read_finite::<Small>()
        && let Ok(integer) = I::try_from(sign.apply(coefficient.0 as i64).into())
    {
        return finish(Rounded { integer: Ok(integer), conditions: Conditions::NONE });
    }
    by_rounding(number, rounding_code, finish)
}

#[inline(never)]
fn by_rounding<I: TryFrom<i128>, S: Operand, R>(
    number: S,
    rounding_code: u32,
    finish: impl FnOnce(Rounded<I>) -> R,
) -> R {
    finish(match in_any_width(number, rounding_code) {
        Ok((integer, conditions)) => {
            let integer = integer.and_then(|integer| I::try_from(integer).ok());
            Rounded { integer: integer.ok_or(Conditions::INVALID_OPERATION), conditions }
        }
        Err(NoRoom) => {
            Rounded { integer: Err(Conditions::INSUFFICIENT_STORAGE), conditions: Conditions::NONE }
        }
    })
}

type Attempt = Result<(Option<i128>, Conditions), NoRoom>;

#[inline(never)]
fn in_any_width<S: Operand>(number: S, rounding_code: u32) -> Attempt {
    if let answer @ Ok(_) = in_narrow::<u64, S>(number, rounding_code) {
        return answer;
    }
    if const { S::MOST_DIGITS > u64::CAPACITY }
        && let answer @ Ok(_) = in_narrow::<Fixed<2>, S>(number, rounding_code)
    {
        return answer;
    }
    in_general(number.read()?, rounding_code)
}

#[inline(always)]
fn in_narrow<C: Width, S: Operand>(number: S, rounding_code: u32) -> Attempt {
    if FOR_SIZE || !number.fits::<C>() {
        return Err(NoRoom);
    }
    rounded_value(number.read_finite::<C>()?, &rounding_by(rounding_code))
}

#[inline(never)]
fn in_general(number: Number<General>, rounding_code: u32) -> Attempt {
    match number {
        Number::Finite(finite) => rounded_value(finite, &rounding_by(rounding_code)),
        _ => Ok((None, Conditions::NONE)),
    }
}

/// Only the rounding mode of this context is used.
#[inline(always)]
fn rounding_by(rounding_code: u32) -> Context {
    Context::interchange(1, 1, rounding_code)
}
