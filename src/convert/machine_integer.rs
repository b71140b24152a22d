//! To and from machine integers.

use crate::arithmetic::integer_value::rounded_value;
use crate::arithmetic::with_exponent;
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, exact, general};
use crate::encoding::Operand;
use crate::number::powers::BASE;
use crate::number::{Coefficient, Fixed, General, NoRoom, Number, Sign, Width};
use crate::settings::FOR_SIZE;

/// Rounds an integer of 64 bits to the context.
#[inline(never)]
pub fn from_64_bits<D: Destination>(sign: Sign, magnitude: u64, destination: D) -> D::Return {
    if general::is_ordinary(&destination.context()) {
        return exact::finish_short(destination, sign, 0, magnitude);
    }
    general::finish(destination, |context| {
        exact::finalize_limbs(sign, 0, &[magnitude % BASE, magnitude / BASE], context)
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
pub fn to_integer<I: TryFrom<i128>, S: Operand, R>(
    number: S,
    rounding_code: u32,
    finish: impl FnOnce(Rounded<I>) -> R,
) -> R {
    if !FOR_SIZE
        && let Some((integer, conditions)) = of_short(number, rounding_code)
        && let Ok(integer) = I::try_from(integer.into())
    {
        return finish(Rounded { integer: Ok(integer), conditions });
    }
    by_rounding(number, rounding_code, finish)
}

/// The fast path, for a short number whose exponent is not above zero.
#[inline(always)]
fn of_short<S: Operand>(number: S, rounding_code: u32) -> Option<(i64, Conditions)> {
    let short = S::fit([number], S::SHORT_DIGITS).then(|| number.read_word(S::SHORT_DIGITS));
    let short = short.filter(|short| short.exponent <= 0)?;
    let (integer, conditions) = with_exponent(short, 0, &Context::rounding_by(rounding_code)).ok()?;
    Some((integer.sign.apply(integer.coefficient as i64), conditions))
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
    in_general(general::read(number)?, rounding_code)
}

fn in_narrow<C: Width, S: Operand>(number: S, rounding_code: u32) -> Attempt {
    if FOR_SIZE || !S::fit([number], C::OPERAND_DIGITS) {
        return Err(NoRoom);
    }
    rounded_value(number.read::<C>()?, &Context::rounding_by(rounding_code))
}

#[inline(never)]
fn in_general(number: Number<General>, rounding_code: u32) -> Attempt {
    match number {
        Number::Finite(finite) => rounded_value(finite, &Context::rounding_by(rounding_code)),
        _ => Ok((None, Conditions::NONE)),
    }
}
