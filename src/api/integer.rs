//! To and from the machine's integers, exactly or not at all.

use super::amount::Amount;
#[cfg(feature = "alloc")]
use super::decimal::Decimal;
use super::environment::Implicit;
use super::error::ConversionError;
use super::fixed::{Bid64, Bid128, Decimal64, Decimal128};
use super::number::{Fixed, Representation, Source, nearest};
use crate::convert::wide_integer::WideInteger;
use crate::dispatch::{Destination, inquiry};
use crate::encoding::Operand;
use crate::number::Sign;

pub struct Integer(Sign, u128);

impl Source for Integer {
    #[inline]
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        WideInteger::new(self.0, self.1).finish(0, destination)
    }
}

macro_rules! sources {
    ($($signed:ty, $unsigned:ty;)*) => {$(
        impl From<$signed> for Integer {
            fn from(integer: $signed) -> Self {
                Self(Sign::new(integer < 0), integer.unsigned_abs() as u128)
            }
        }

        impl From<$unsigned> for Integer {
            fn from(integer: $unsigned) -> Self {
                Self(Sign::Positive, integer as u128)
            }
        }
    )*};
}

sources! { i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize; }

fn to_integer<I: TryFrom<i128> + TryFrom<u128>, T: Representation>(number: &T) -> Result<I, ConversionError> {
    let handle = T::handle(number);
    if !inquiry::is_integer(handle) {
        return Err(if handle.is_finite() { ConversionError::Inexact } else { ConversionError::NotFinite });
    }
    let integer = WideInteger::whole_part(handle.view_finite()).and_then(|integer| match integer.sign {
        Sign::Positive => I::try_from(integer.magnitude()?).ok(),
        Sign::Negative => I::try_from(0i128.checked_sub_unsigned(integer.magnitude()?)?).ok(),
    });
    integer.ok_or(ConversionError::OutOfRange)
}

macro_rules! integer_conversions {
    ($type:ident, always: [$($short:ty),*], if_exact: [$($long:ty),*]) => {
        $(impl From<$short> for $type {
            #[inline]
            fn from(integer: $short) -> Self {
                Self::produce(Integer::from(integer), Implicit)
            }
        })*

        $(
            /// Fails if the integer has more digits than the precision, not counting the zeros that end it.
            impl TryFrom<$long> for $type {
                type Error = ConversionError;

                #[inline]
                fn try_from(integer: $long) -> Result<Self, ConversionError> {
                    ConversionError::unless_exact(nearest(Integer::from(integer)))
                }
            }
        )*

        integer_conversions!(@back $type: $($short,)* $($long,)*);
    };
    (@back $type:ident: $($integer:ty,)*) => {$(
        /// Fails unless the value is an integer within the range, whatever its exponent.
        impl TryFrom<&$type> for $integer {
            type Error = ConversionError;

            #[inline]
            fn try_from(number: &$type) -> Result<Self, ConversionError> {
                to_integer(number)
            }
        }

        /// Fails unless the value is an integer within the range, whatever its exponent.
        impl TryFrom<$type> for $integer {
            type Error = ConversionError;

            #[inline]
            fn try_from(number: $type) -> Result<Self, ConversionError> {
                to_integer(&number)
            }
        }
    )*};
}

macro_rules! with_its_amount {
    ($type:ident, always: [$($short:ty),*], if_exact: [$($long:ty),*]) => {
        integer_conversions!($type, always: [$($short),*], if_exact: [$($long),*]);

        $(impl From<$short> for Amount<$type> {
            #[inline]
            fn from(integer: $short) -> Self {
                Self(integer.into())
            }
        })*

        $(
            /// Fails if the integer has more digits than the precision, not counting the zeros that end it.
            impl TryFrom<$long> for Amount<$type> {
                type Error = ConversionError;

                #[inline]
                fn try_from(integer: $long) -> Result<Self, ConversionError> {
                    Self::converted(integer.try_into()?)
                }
            }
        )*
    };
}

macro_rules! from_amounts {
    ($($integer:ty),*) => {$(
        /// Fails unless the amount is an integer within the range.
        impl<T: Fixed> TryFrom<Amount<T>> for $integer {
            type Error = ConversionError;

            #[inline]
            fn try_from(amount: Amount<T>) -> Result<Self, ConversionError> {
                to_integer(&amount.0)
            }
        }
    )*};
}

from_amounts!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize, i128, u128);

macro_rules! of_each_size {
    ($narrow:ident, $wide:ident) => {
        with_its_amount!($narrow, always: [i8, u8, i16, u16, i32, u32], if_exact: [i64, u64, isize, usize, i128, u128]);
        with_its_amount!($wide, always: [i8, u8, i16, u16, i32, u32, i64, u64, isize, usize], if_exact: [i128, u128]);
    };
}

of_each_size!(Bid64, Bid128);
of_each_size!(Decimal64, Decimal128);
#[cfg(feature = "alloc")]
integer_conversions!(Decimal, always: [i8, u8, i16, u16, i32, u32, i64, u64, isize, usize, i128, u128], if_exact: []);
