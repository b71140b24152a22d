//! The methods that `f64` has, and rounding to places. Like the operators, they need no context and report nothing.

use super::environment::{Environment, Implicit, State};
use super::number::{Number, Representation, sign_of};
use super::rounding::Rounding;
use crate::dispatch::operations as engine;

#[inline]
pub fn round_dp<T: Representation>(
    number: &T,
    places: i32,
    mode: Rounding,
    environment: impl Environment,
) -> T {
    T::operate(engine::Round { places, mode: mode.to_engine() }, [number], environment)
}

#[inline]
fn to_integral<T: Representation>(number: &T, mode: Rounding) -> T {
    T::operate(engine::ToIntegral, [number], &mut State::new(T::WIDEST_RULES.with_rounding(mode.to_engine())))
}

/// The specification has no value for zero to the power 0, and IEEE 754 has 1 for any number.
#[inline]
pub fn powi<T: Number>(base: &T, power: i32, environment: impl Environment) -> T {
    if power == 0 { T::ONE } else { T::operate(engine::Power, [base, &power.into()], environment) }
}

macro_rules! to_integer {
    ($type:ident; $($(#[$doc:meta])* $name:ident, $mode:ident, $result:literal;)*) => {$(
        $(#[$doc])*
        #[doc = example_for!($type)]
        #[doc = concat!("assert_eq!(D::new(-25, 1).", stringify!($name), "(), D::from(", $result, "));\n```")]
        #[must_use]
        #[inline]
        pub fn $name(&self) -> Self {
            to_integral(self, Rounding::$mode)
        }
    )*};
}

macro_rules! methods {
    ($type:ident) => {
        impl $type {
            /// Rounds half-even to so many places, or before the point if they are negative. It adds the zeros that the
            /// precision has room for.
            #[doc = example_for!($type)]
            /// assert_eq!(format!("{} {}", D::new(2665, 3).round_dp(2), D::from(7).round_dp(2)), "2.66 7.00");
            /// ```
            #[must_use]
            #[inline]
            pub fn round_dp(&self, places: i32) -> Self {
                self.round_dp_with(places, Rounding::HalfEven)
            }

            /// [`round_dp`](Self::round_dp) in this mode.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(2665, 3).round_dp_with(2, rdecimal::Rounding::HalfUp).to_string(), "2.67");
            /// ```
            #[must_use]
            #[inline]
            pub fn round_dp_with(&self, places: i32, mode: Rounding) -> Self {
                round_dp(self, places, mode, Implicit)
            }

            to_integer! {
                $type;
                /// The greatest integer that is not above the number.
                floor, Floor, -3;
                /// The least integer that is not below the number.
                ceil, Ceiling, -2;
                /// The integer part.
                trunc, Down, -2;
                /// The nearest integer. As for `f64`, a tie goes away from zero.
                round, HalfUp, -3;
            }

            /// The number less its integer part.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(-250, 2).fract().to_string(), "-0.50");
            /// ```
            #[must_use]
            #[inline]
            pub fn fract(&self) -> Self {
                self - &self.trunc()
            }

            /// The lesser of the two. If one is a NaN, it is the other.
            #[doc = example_for!($type)]
            /// assert_eq!(D::NAN.min(D::from(3)).min(D::from(5)), D::from(3));
            /// ```
            #[must_use]
            #[inline]
            pub fn min(self, other: Self) -> Self {
                if other < self || self.is_nan() { other } else { self }
            }

            /// The greater of the two. If one is a NaN, it is the other.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(3).max(D::NAN).max(D::from(5)), D::from(5));
            /// ```
            #[must_use]
            #[inline]
            pub fn max(self, other: Self) -> Self {
                if other > self || self.is_nan() { other } else { self }
            }

            /// The nearest number from `min` to `max`. A NaN stays.
            ///
            /// # Panics
            ///
            /// As for `f64`: `min` is above `max`, or either is a NaN.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(7).clamp(D::ZERO, D::ONE), D::ONE);
            /// ```
            #[must_use]
            #[inline]
            #[track_caller]
            pub fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "min is above max, or one of them is a NaN");
                if self.is_nan() { self } else { self.max(min).min(max) }
            }

            /// 1 with the number's sign, or a NaN for a NaN. As for `f64`, a zero gives 1 or -1 too.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(-250, 2).signum(), D::from(-1));
            /// ```
            #[must_use]
            #[inline]
            pub fn signum(&self) -> Self {
                if self.is_nan() {
                    Self::NAN
                } else {
                    Self::copy_with_sign(&Self::ONE, sign_of(self), Implicit)
                }
            }

            /// The square root, rounded as a quotient is. Below zero it is a NaN.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(144, 4).sqrt().to_string(), "0.12");
            /// ```
            #[must_use]
            #[inline]
            pub fn sqrt(&self) -> Self {
                Self::operate(
                    engine::SquareRoot::Standard,
                    [self],
                    &mut State::new(Self::inexact_rules(&[self])),
                )
            }

            /// The number to this power, rounded once: as a product is, or for a negative power as a quotient. Any number
            /// to the power 0 is 1.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(105, 2).powi(3).to_string(), "1.157625");
            /// ```
            #[must_use]
            #[inline]
            pub fn powi(&self, power: i32) -> Self {
                let rules = if power < 0 { Self::inexact_rules(&[self]) } else { *Implicit.rules() };
                powi(self, power, &mut State::new(rules))
            }
        }
    };
}

for_each_type!(methods);
