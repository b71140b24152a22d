//! Machine integers, for all the number types.

use super::check;
use super::context::decContext;
use super::stored::Destination;
use crate::arithmetic::integer::round_to;
use crate::context::{Conditions, Rounding};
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

/// Rounds to an integer. Of what rounding raises, only the conditions in `reported` are set.
#[inline(always)]
pub unsafe fn to_integer<I: TryFrom<i128> + Default, D: Destination>(
    number: *const D,
    set: *mut decContext,
    mode: Rounding,
    reported: Conditions,
) -> I {
    if check::rejects_operands::<D, D>(&[number], set) {
        return I::default();
    }
    let short = if D::length(number) <= u64::CAPACITY {
        D::read_finite::<u64>(number).and_then(|finite| round_to(finite, mode))
    } else {
        Err(NoRoom)
    };
    let (integer, conditions) = short.unwrap_or_else(|NoRoom| to_integer_in_wider(number, mode));
    let always = Conditions::INVALID_OPERATION | Conditions::INSUFFICIENT_STORAGE;
    D::report(set, conditions & (reported | always));
    integer
}

#[inline(never)]
unsafe fn to_integer_in_wider<I: TryFrom<i128> + Default, D: Destination>(
    number: *const D,
    mode: Rounding,
) -> (I, Conditions) {
    if const { D::MOST_DIGITS > u64::CAPACITY }
        && D::length(number) <= Fixed::<2>::CAPACITY
        && let Ok(answer) = D::read_finite::<Fixed<2>>(number).and_then(|finite| round_to(finite, mode))
    {
        return answer;
    }
    let answer = D::read(number).and_then(|number| match number {
        Number::Finite(finite) => round_to(finite, mode),
        _ => Ok((I::default(), Conditions::INVALID_OPERATION)),
    });
    answer.unwrap_or((I::default(), Conditions::INSUFFICIENT_STORAGE))
}
