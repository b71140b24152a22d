//! How an amount is made, and what it converts to.

use core::str::FromStr;

use super::Amount;
use crate::api::error::{ConversionError, ParseDecimalError, ParseErrorKind};
use crate::api::fixed::{Bid64, Bid128, Decimal64, Decimal128};
use crate::api::number::Fixed;
use crate::api::parse::Text;

impl Amount {
    /// Zero, with no places. It is also the default.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::ZERO.to_string(), "0");
    /// ```
    pub const ZERO: Self = Self(Bid128::ZERO);

    /// One, with no places.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::ONE.to_string(), "1");
    /// ```
    pub const ONE: Self = Self(Bid128::ONE);

    /// The greatest amount, which is just below 10^6145.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::MAX.to_string().len(), 6145);
    /// ```
    pub const MAX: Self = Self(Bid128::MAX);

    /// The least amount.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::MIN, -rdecimal::Amount::MAX);
    /// ```
    pub const MIN: Self = Self(Bid128::MIN);

    /// `coefficient * 10^-scale`.
    ///
    /// # Panics
    ///
    /// The scale puts the value out of range. None from -6,000 to 6,000 does.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::new(1999, 2).to_string(), "19.99");
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn new(coefficient: i64, scale: i32) -> Self {
        Self::try_new(coefficient.into(), scale).expect("the scale is within range")
    }

    /// [`new`](Self::new) for a longer coefficient.
    ///
    /// # Errors
    ///
    /// The value has more than 34 digits, or is out of range.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::try_new(i128::MAX, 2), Err(rdecimal::ConversionError::Inexact));
    /// ```
    #[inline]
    pub fn try_new(coefficient: i128, scale: i32) -> Result<Self, ConversionError> {
        Bid128::try_new(coefficient, scale)?.try_into()
    }

    /// `FromStr` that never rounds.
    ///
    /// # Errors
    ///
    /// As for `FromStr`, and also if the amount would lose a digit other than a zero at the end.
    ///
    /// ```
    /// assert!(rdecimal::Amount::from_str_exact("0.12345678901234567890123456789012345").is_err());
    /// ```
    #[inline]
    pub fn from_str_exact(text: &str) -> Result<Self, ParseDecimalError> {
        Self::parsed(Text::exactly(text)?)
    }

    /// The same as `FromStr`. Being here, it needs no type named.
    ///
    /// # Errors
    ///
    /// The text is no finite number within range.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::from_str("19.99")?.to_string(), "19.99");
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[allow(clippy::should_implement_trait, reason = "it does")]
    #[inline]
    pub fn from_str(text: &str) -> Result<Self, ParseDecimalError> {
        text.parse()
    }

    /// The same as `From`. Being here, it needs no type named.
    ///
    /// ```
    /// assert_eq!(rdecimal::Amount::from(7).to_string(), "7");
    /// ```
    #[must_use]
    #[inline]
    pub fn from(value: impl Into<Self>) -> Self {
        value.into()
    }
}

impl<T: Fixed> Amount<T> {
    #[inline]
    pub(in crate::api) fn parsed(number: T) -> Result<Self, ParseDecimalError> {
        Self::of(number).ok_or(ParseDecimalError::of(ParseErrorKind::NotFinite))
    }

    #[inline]
    pub(in crate::api) fn converted(number: T) -> Result<Self, ConversionError> {
        Self::of(number).ok_or(ConversionError::NotFinite)
    }
}

/// As for `T`, which rounds surplus digits half-even. An infinity or a NaN is an error.
impl<T: Fixed> FromStr for Amount<T> {
    type Err = ParseDecimalError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseDecimalError> {
        Self::parsed(text.parse()?)
    }
}

macro_rules! with_its_number {
    ($type:ident) => {
        impl From<Amount<$type>> for $type {
            #[inline]
            fn from(amount: Amount<$type>) -> Self {
                amount.0
            }
        }

        /// Fails for an infinity or a NaN.
        impl TryFrom<$type> for Amount<$type> {
            type Error = ConversionError;

            #[inline]
            fn try_from(number: $type) -> Result<Self, ConversionError> {
                Self::converted(number)
            }
        }
    };
}

for_each_fixed_type!(with_its_number);

macro_rules! from_floats {
    ($($float:ty: $shortest:ident),*) => {$(
        /// The fewest digits that convert back to the float, so 0.1 is 0.1. Fails for an infinity or a NaN.
        impl TryFrom<$float> for Amount {
            type Error = ConversionError;

            #[inline]
            fn try_from(float: $float) -> Result<Self, ConversionError> {
                Self::converted(Bid128::$shortest(float))
            }
        }
    )*};
}

from_floats!(f64: from_f64_shortest, f32: from_f32_shortest);
