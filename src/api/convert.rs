//! From one number type to another.

use super::context::Context;
#[cfg(feature = "alloc")]
use super::decimal::Decimal;
use super::error::ConversionError;
use super::fixed::{Bid64, Bid128, Decimal64, Decimal128};
use super::number::{Number, Representation, Source, nearest};
use crate::convert::between_types::narrow;
use crate::dispatch::Destination;
use crate::encoding::bid::Bid;
use crate::encoding::dpd::Dpd;
use crate::encoding::{Codec, Load, Operand};

struct Converted<S>(S);

impl<S: Operand> Source for Converted<S> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        narrow(self.0, destination)
    }
}

impl<T: Number> Context<T> {
    /// A number of any type, rounded to this context. A NaN keeps its kind, and the last digits of its payload, one
    /// fewer than the precision.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Decimal128};
    ///
    /// let third = Decimal128::ONE / 3.into();
    /// let short: Decimal64 = Context::default().convert(&third);
    /// assert_eq!(short.to_string(), "0.3333333333333333");
    /// ```
    #[inline]
    pub fn convert<S: Number>(&mut self, number: &S) -> T {
        T::produce(Converted(S::handle(number)), &mut self.state)
    }
}

/// `$convert` takes the source's encoding to the target's.
macro_rules! exactly {
    ($($source:ident => $target:ident, $convert:expr;)*) => {$(
        impl From<$source> for $target {
            #[inline]
            fn from(number: $source) -> Self {
                Self::encoded($convert(number.load()))
            }
        }
    )*};
}

exactly! {
    Bid64 => Bid128, Bid::widen;
    Bid64 => Decimal64, Codec::transcode;
    Bid64 => Decimal128, Codec::transcode;
    Bid128 => Decimal128, Codec::transcode;
    Decimal64 => Bid64, Codec::transcode;
    Decimal64 => Bid128, Codec::transcode;
    Decimal64 => Decimal128, |declets: Dpd<64>| declets.canonical().widen();
    Decimal128 => Bid128, Codec::transcode;
}

#[cfg(feature = "alloc")]
macro_rules! widening {
    ($($source:ident),*) => {$(
        impl From<$source> for Decimal {
            #[inline]
            fn from(number: $source) -> Self {
                nearest(Converted($source::handle(&number))).0
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
widening!(Bid64, Bid128, Decimal64, Decimal128);

macro_rules! narrowing {
    ($source:ident => $($target:ident),*) => {$(
        /// Fails unless the value stays the same. A NaN is converted as by [`Context::convert`], which can also round.
        impl TryFrom<&$source> for $target {
            type Error = ConversionError;

            #[inline]
            fn try_from(number: &$source) -> Result<Self, ConversionError> {
                ConversionError::unless_exact(nearest(Converted($source::handle(number))))
            }
        }

        /// Fails unless the value stays the same. A NaN is converted as by [`Context::convert`], which can also round.
        impl TryFrom<$source> for $target {
            type Error = ConversionError;

            #[inline]
            fn try_from(number: $source) -> Result<Self, ConversionError> {
                Self::try_from(&number)
            }
        }
    )*};
}

narrowing!(Bid128 => Bid64, Decimal64);
narrowing!(Decimal128 => Bid64, Decimal64);
#[cfg(feature = "alloc")]
narrowing!(Decimal => Bid64, Bid128, Decimal64, Decimal128);
