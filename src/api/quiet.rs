//! The methods that give an exact result, and so need no context.

use super::environment::Implicit;
use super::number::{Representation, Source, nearest, sign_of};
use crate::convert::between_types::trim;
use crate::dispatch::Destination;
use crate::encoding::Operand;
use crate::number::Sign;

pub struct Trimmed<S>(pub S);

impl<S: Operand> Source for Trimmed<S> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        trim(self.0, destination)
    }
}

macro_rules! quiet_methods {
    ($type:ident) => {
        impl $type {
            /// The same number with a positive sign.
            #[doc = example_for!($type)]
            /// assert_eq!("-1.50".parse::<D>()?.abs().to_string(), "1.50");
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn abs(&self) -> Self {
                Self::copy_with_sign(self, Sign::Positive, Implicit)
            }

            /// The same number with the sign of `pattern`.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(3).copysign(&D::NEG_INFINITY), D::from(-3));
            /// ```
            #[must_use]
            #[inline]
            pub fn copysign(&self, pattern: &Self) -> Self {
                Self::copy_with_sign(self, sign_of(pattern), Implicit)
            }

            /// The same value without the zeros that end its fraction. If the exponent is positive, all zeros that end
            /// the coefficient go, as far as the type's exponents reach.
            #[doc = example_for!($type)]
            /// assert_eq!("120.00".parse::<D>()?.trim().to_string(), "120");
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn trim(&self) -> Self {
                nearest(Trimmed(Self::handle(self))).0
            }
        }
    };
}

for_each_type!(quiet_methods);
