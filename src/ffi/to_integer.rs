//! Rounding to machine integers, for all the number types.

use super::check;
use super::context::{RoundingCode, Set, decContext};
use super::number_type::NumberType;
use super::pointer::{In, Out};
use crate::context::{Conditions, Standard};
use crate::convert::machine_integer::{self, Rounded};

/// Rounds to an integer. One that is out of range is zero with Invalid_operation. Of what rounding
/// raises, only the conditions in `reported` are set. decNumber's 32-bit conversions set them even beside
/// Invalid_operation; our own follow IEEE 754, and do not.
pub fn to_integer<I: TryFrom<i128> + Default, T: NumberType>(
    number: In<T>,
    set: Out<decContext>,
    round: RoundingCode,
    reported: Conditions,
) -> I {
    let set = Set::new(set);
    if check::rejects_operand(number, set) {
        return I::default();
    }
    machine_integer::to_integer(
        T::Operand::from(number),
        round,
        #[inline(always)]
        move |Rounded { integer, conditions }| {
            let failure = integer.as_ref().err().copied().unwrap_or(Conditions::NONE);
            let rounding = (conditions & reported).when(
                integer.is_ok()
                    || size_of::<I>() == size_of::<i32>() && T::context(set).standard == Standard::DecNumber,
            );
            T::report(set, rounding | failure);
            integer.unwrap_or_default()
        },
    )
}
