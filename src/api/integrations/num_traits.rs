//! The traits of `num-traits`.

use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne, ConstZero,
    FromPrimitive, Inv, Num, One, Pow, Signed, ToPrimitive, Zero,
};

use crate::api::amount::Amount;
use crate::api::error::{ParseDecimalError, ParseErrorKind};

macro_rules! primitives {
    ($($to:ident, $from:ident: $integer:ty;)*) => {
        macro_rules! to_integers {
            () => {$(
                #[inline]
                fn $to(&self) -> Option<$integer> {
                    self.trunc().try_into().ok()
                }
            )*};
        }

        macro_rules! from_integers {
            () => {$(
                #[inline]
                #[allow(clippy::unnecessary_fallible_conversions, reason = "it can fail for some of the types")]
                fn $from(integer: $integer) -> Option<Self> {
                    integer.try_into().ok()
                }
            )*};
        }
    };
}

primitives! { to_i64, from_i64: i64; to_u64, from_u64: u64; to_i128, from_i128: i128; to_u128, from_u128: u128; }

/// `$number` is the type that `$type` holds, and `$of_number` makes the one from the other, if it can.
macro_rules! traits {
    ($type:ident) => {
        traits!($type, $type, Some);
    };
    ($type:ty, $number:ident, $of_number:path) => {
        impl ConstZero for $type {
            const ZERO: Self = Self::__from_literal("0");
        }

        impl ConstOne for $type {
            const ONE: Self = Self::__from_literal("1");
        }

        impl Zero for $type {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            #[inline]
            fn is_zero(&self) -> bool {
                $number::is_zero(self)
            }
        }

        impl One for $type {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }
        }

        /// The radix must be 10.
        impl Num for $type {
            type FromStrRadixErr = ParseDecimalError;

            #[inline]
            fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseDecimalError> {
                if radix == 10 { text.parse() } else { Err(ParseDecimalError::of(ParseErrorKind::Malformed)) }
            }
        }

        impl Signed for $type {
            #[inline]
            fn abs(&self) -> Self {
                Self::abs(self)
            }

            #[inline]
            fn abs_sub(&self, other: &Self) -> Self {
                if self <= other { Self::ZERO } else { self - other }
            }

            #[inline]
            fn signum(&self) -> Self {
                Self::signum(self)
            }

            #[inline]
            fn is_positive(&self) -> bool {
                $number::is_positive(self)
            }

            #[inline]
            fn is_negative(&self) -> bool {
                $number::is_negative(self)
            }
        }

        impl Inv for $type {
            type Output = Self;

            #[inline]
            fn inv(self) -> Self {
                Self::ONE / self
            }
        }

        impl Pow<i32> for $type {
            type Output = Self;

            #[inline]
            fn pow(self, power: i32) -> Self {
                self.powi(power)
            }
        }

        /// A fraction is truncated.
        impl ToPrimitive for $type {
            to_integers!();

            #[inline]
            fn to_f32(&self) -> Option<f32> {
                Some($number::to_f32(self))
            }

            #[inline]
            fn to_f64(&self) -> Option<f64> {
                Some($number::to_f64(self))
            }
        }

        /// An integer must fit exactly. A float gives the fewest digits that convert back to it, as `from_f64_shortest` does.
        impl FromPrimitive for $type {
            from_integers!();

            #[inline]
            fn from_f32(float: f32) -> Option<Self> {
                $of_number($number::from_f32_shortest(float))
            }

            #[inline]
            fn from_f64(float: f64) -> Option<Self> {
                $of_number($number::from_f64_shortest(float))
            }
        }
    };
}

macro_rules! checked {
    ($type:ty: $($trait:ident $method:ident),*) => {$(
        impl $trait for $type {
            #[inline]
            fn $method(&self, other: &Self) -> Option<Self> {
                Self::$method(*self, *other).ok()
            }
        }
    )*};
}

macro_rules! bounded {
    ($type:ty, $min:expr, $max:expr) => {
        impl Bounded for $type {
            #[inline]
            fn min_value() -> Self {
                $min
            }

            #[inline]
            fn max_value() -> Self {
                $max
            }
        }
    };
}

macro_rules! traits_of_fixed_size {
    ($type:ident) => {
        bounded!($type, $type::MIN, $type::MAX);
        bounded!(Amount<$type>, Amount($type::MIN), Amount($type::MAX));
        traits!(Amount<$type>, $type, Amount::of);
        checked!(
            Amount<$type>: CheckedAdd checked_add, CheckedSub checked_sub, CheckedMul checked_mul, CheckedDiv checked_div,
            CheckedRem checked_rem
        );

        impl CheckedNeg for Amount<$type> {
            #[inline]
            fn checked_neg(&self) -> Option<Self> {
                Some(-self)
            }
        }
    };
}

for_each_type!(traits);
for_each_fixed_type!(traits_of_fixed_size);
