//! Machine integers, for all the number types.

use super::check;
use super::context::{RoundingCode, decContext};
use super::number_type::NumberType;
use super::pointer::{In, Out};
use crate::context::Conditions;
use crate::dispatch::integer::{self, Rounded};

/// Writes an integer of 32 bits, and returns `result`.
#[inline(always)]
pub fn from_integer<T: NumberType>(result: Out<T>, integer: impl Into<i64>) -> *mut T {
    integer::from_32_bits(integer, &mut T::output(result));
    result.as_ptr()
}

/// Rounds to an integer. One that is out of range is zero with Invalid_operation. Of what rounding
/// raises, only the conditions in `reported` are set. decNumber's 32-bit conversions set them even beside
/// Invalid_operation; the wider ones follow IEEE 754, and do not.
#[inline(always)]
pub fn to_integer<I: TryFrom<i128> + Default, T: NumberType>(
    number: In<T>,
    set: Out<decContext>,
    round: RoundingCode,
    reported: Conditions,
) -> I {
    if check::rejects_operand(number, set) {
        return I::default();
    }
    integer::to_integer(
        T::operand(number),
        round,
        #[inline(always)]
        move |Rounded { integer, conditions }| {
            let failure = integer.as_ref().err().copied().unwrap_or(Conditions::NONE);
            let rounding =
                (conditions & reported).when(integer.is_ok() || size_of::<I>() == size_of::<i32>());
            T::report(set.as_ptr(), set, rounding | failure);
            integer.unwrap_or_default()
        },
    )
}
