//! To and from `rust_decimal::Decimal`, whose parts are those of OLE's `DECIMAL`. Each conversion is exact, or an error.

use core::convert::identity;

use rust_decimal::Decimal as Theirs;

use crate::api::amount::Amount;
use crate::api::error::ConversionError;
use crate::api::fixed::{Bid64, Bid128, Decimal64, Decimal128};
use crate::api::number::{Term, handle_of, nearest};
use crate::api::scaled::WithScale;
use crate::context::Rounding;
use crate::convert::foreign::ole;
use crate::encoding::{AnyStored, Operand};
use crate::number::Number;

fn to_theirs(value: &impl Term) -> Result<Theirs, ConversionError> {
    let fitted = AnyStored::lend(handle_of(value).view(), |number| match number {
        Number::Finite(finite) => ole::fit(finite, Rounding::Down).ok_or(ConversionError::OutOfRange),
        _ => Err(ConversionError::NotFinite),
    });
    let parts = ConversionError::unless_exact(fitted?)?;
    let [low, middle, high] = [0, 32, 64].map(|shift| (parts.coefficient >> shift) as u32);
    Ok(Theirs::from_parts(low, middle, high, parts.sign.is_negative(), -parts.exponent as u32))
}

#[inline]
fn source(theirs: Theirs) -> WithScale<i128> {
    WithScale(theirs.mantissa(), theirs.scale() as i32)
}

macro_rules! conversions {
    (always: $($type:ty, $of_number:expr;)*) => {$(
        impl From<Theirs> for $type {
            #[inline]
            fn from(theirs: Theirs) -> Self {
                $of_number(nearest(source(theirs)).0)
            }
        }

        conversions!(back: $type);
    )*};
    (if_exact: $($type:ty, $of_number:expr;)*) => {$(
        /// Fails if the value has more than 16 digits, not counting the zeros that end it.
        impl TryFrom<Theirs> for $type {
            type Error = ConversionError;

            #[inline]
            fn try_from(theirs: Theirs) -> Result<Self, ConversionError> {
                ConversionError::unless_exact(nearest(source(theirs))).map($of_number)
            }
        }

        conversions!(back: $type);
    )*};
    (back: $type:ty) => {
        /// Fails unless the value fits 96 bits and 28 places.
        impl TryFrom<$type> for Theirs {
            type Error = ConversionError;

            #[inline]
            fn try_from(ours: $type) -> Result<Self, ConversionError> {
                to_theirs(&ours)
            }
        }
    };
}

conversions!(always: Bid128, identity; Decimal128, identity; Amount<Bid128>, Amount; Amount<Decimal128>, Amount;);
conversions!(if_exact: Bid64, identity; Decimal64, identity; Amount<Bid64>, Amount; Amount<Decimal64>, Amount;);
#[cfg(feature = "alloc")]
conversions!(always: crate::api::decimal::Decimal, identity;);
