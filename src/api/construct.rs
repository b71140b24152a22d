//! A number from its coefficient and scale, and back; and from a text, exactly.

use super::error::{ConversionError, ParseDecimalError};
use super::number::{Representation, nearest};
use super::parse::Text;
use super::scaled::WithScale;
use crate::context::Rounding;
use crate::convert::scaled::ColumnType;
use crate::encoding::Operand;

#[inline]
pub fn coefficient<T: Representation>(number: &T) -> Option<i128> {
    let (bytes, conditions) =
        ColumnType::with_scale(scale(number)?).element(T::handle(number), Rounding::Down);
    conditions.is_empty().then(|| i128::from_ne_bytes(bytes))
}

#[inline]
pub fn scale<T: Representation>(number: &T) -> Option<i32> {
    T::handle(number).is_finite().then(|| -T::handle(number).view_finite().exponent as i32)
}

macro_rules! constructors {
    ($type:ident) => {
        impl $type {
            /// `coefficient * 10^-scale`. What the type cannot hold is rounded half-even, or overflows to an infinity.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(1999, 2).to_string(), "19.99");
            /// ```
            #[must_use]
            #[inline]
            pub fn new(coefficient: i64, scale: i32) -> Self {
                nearest(WithScale(coefficient, scale)).0
            }

            /// [`new`](Self::new) for a longer coefficient, which never rounds.
            ///
            /// # Errors
            ///
            /// The type cannot hold the value.
            #[doc = example_for!($type)]
            /// assert_eq!(D::try_new(1999, 2), Ok(D::new(1999, 2)));
            /// assert!(D::try_new(1, i32::MIN).is_err());
            /// ```
            #[inline]
            pub fn try_new(coefficient: i128, scale: i32) -> Result<Self, ConversionError> {
                ConversionError::unless_exact(nearest(WithScale(coefficient, scale)))
            }

            /// `FromStr` that never rounds.
            ///
            /// # Errors
            ///
            /// As for `FromStr`, and also if the type would lose a digit other than a zero at the end.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from_str_exact("19.99"), Ok(D::new(1999, 2)));
            /// ```
            #[inline]
            pub fn from_str_exact(text: &str) -> Result<Self, ParseDecimalError> {
                Text::exactly(text)
            }

            /// The digits as an integer with the number's sign, if it is finite and they fit.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(-1990, 2).coefficient(), Some(-1990));
            /// ```
            #[doc(alias = "mantissa")]
            #[must_use]
            #[inline]
            pub fn coefficient(&self) -> Option<i128> {
                coefficient(self)
            }

            /// The places of a finite number, which are the negative of its [`exponent`](Self::exponent).
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(-1990, 2).scale(), Some(2));
            /// ```
            #[must_use]
            #[inline]
            pub fn scale(&self) -> Option<i32> {
                scale(self)
            }
        }
    };
}

for_each_type!(constructors);
