//! The specification's operations, as methods of a context.

use core::cmp::Ordering;

use super::class::Class;
use super::compare::total_order;
use super::context::Context;
use super::environment::State;
use super::number::{Number, sign_of};
use crate::context::Conditions;
use crate::dispatch::{inquiry, operations as engine};
use crate::number::Sign;

/// The documentation's example for a method, from its operands and its result as text.
macro_rules! case {
    ($method:ident($first:literal $(, $operand:literal)*) -> $result:literal) => {
        concat!(
            "\n```\nlet mut context = rdecimal::Context::<rdecimal::Decimal64>::default();\n",
            "let result = context.", stringify!($method), "(&\"", $first, "\".parse()?",
            $(", &\"", $operand, "\".parse()?",)* ");\n",
            "assert_eq!(result.to_string(), \"", $result, "\");\n",
            "# Ok::<(), rdecimal::ParseDecimalError>(())\n```"
        )
    };
}

macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        $method:ident($($operand:ident = $text:literal),+) -> $result:literal = $operation:expr;
    )*) => {$(
        $(#[$doc])*
        #[doc = case!($method($($text),+) -> $result)]
        #[inline]
        pub fn $method(&mut self, $($operand: &T),+) -> T {
            T::operate($operation, [$($operand),+], &mut self.state)
        }
    )*};
}
pub(super) use {case, operations};

/// # Arithmetic
///
/// A NaN operand gives a NaN, and a signaling one also raises `INVALID_OPERATION`. Any result that is rounded can raise
/// `INEXACT`, `OVERFLOW` and the like.
impl<T: Number> Context<T> {
    operations! {
        /// `a + b`. Infinities of opposite signs are invalid.
        add(a = "12", b = "7.00") -> "19.00" = engine::Sum::Add;

        /// `a - b`. Infinities of the same sign are invalid.
        #[doc(alias = "subtract")]
        sub(a = "1.3", b = "1.07") -> "0.23" = engine::Sum::Subtract;

        /// `a * b`. Zero times an infinity is invalid.
        #[doc(alias = "multiply")]
        mul(a = "1.20", b = "3") -> "3.60" = engine::Multiply;

        /// `a * b + addend`, with one rounding. It has the [limits of the mathematical functions](Self::exp).
        #[doc(alias = "fma")]
        mul_add(a = "3", b = "5", addend = "0.7") -> "15.7" = engine::FusedMultiplyAdd;

        /// `a / b`. A zero divisor raises `DIVISION_BY_ZERO`, or `DIVISION_UNDEFINED` if `a` is zero too.
        #[doc(alias = "divide")]
        div(a = "2.40", b = "2") -> "1.20" = engine::Divide;

        /// The integer part of `a / b`. If that has more digits than the precision, it raises `DIVISION_IMPOSSIBLE`.
        #[doc(alias = "divide_int")]
        div_integer(a = "10", b = "3") -> "3" = engine::DivideInteger;

        /// What [`div_integer`](Self::div_integer) leaves, with the sign of `a`. It is invalid for a zero `b`.
        /// Except in a `Bid64` or `Bid128`, it also fails where the quotient does.
        #[doc(alias = "remainder")]
        rem(a = "-10", b = "3") -> "-1" = engine::Remainder::Truncating;

        /// `a - n * b`, where `n` is the integer nearest to `a / b`, and even in a tie. It fails as [`rem`](Self::rem)
        /// does.
        #[doc(alias = "remainder_near")]
        rem_near(a = "10", b = "6") -> "-2" = engine::Remainder::Near;

        /// `0 + a`, which rounds `a` to the context.
        plus(a = "-0.0") -> "0.0" = engine::Prefix::Plus;

        /// `0 - a`.
        minus(a = "1.3") -> "-1.3" = engine::Prefix::Minus;

        /// The absolute value, rounded to the context.
        abs(a = "-101.5") -> "101.5" = engine::Prefix::Abs;

        /// `a`, rounded or padded to the exponent of `pattern`. It is invalid if the result does not fit the precision,
        /// or if just one operand is infinite.
        quantize(a = "2.17", pattern = "0.1") -> "2.2" = engine::Quantize;

        /// As [`quantize`](Self::quantize), but with the exponent given as an integer.
        rescale(a = "2.17", exponent = "-3") -> "2.170" = engine::Rescale;

        /// `a`, rounded to the context, without the zeros that end its coefficient.
        #[doc(alias = "normalize")]
        reduce(a = "120.00") -> "1.2E+2" = engine::Reduce;

        /// `a`, rounded to an integer in the context's mode, whatever the precision. It can raise `INEXACT`.
        #[doc(alias = "to_integral_exact")]
        round_to_integral_exact(a = "101.5") -> "102" = engine::ToIntegral;

        /// The greater operand. A number is preferred to a quiet NaN.
        max(a = "3", b = "NaN") -> "3" = engine::Extremum::Max;

        /// The lesser operand. A number is preferred to a quiet NaN.
        min(a = "3", b = "-10") -> "-10" = engine::Extremum::Min;

        /// The operand with the greater absolute value, or else as [`max`](Self::max).
        max_mag(a = "3", b = "-10") -> "-10" = engine::Extremum::MaxMagnitude;

        /// The operand with the lesser absolute value, or else as [`min`](Self::min).
        min_mag(a = "3", b = "-10") -> "3" = engine::Extremum::MinMagnitude;

        /// The least number above `a` that the context holds.
        #[doc(alias = "next_up")]
        next_plus(a = "1") -> "1.000000000000001" = engine::Next(Sign::Positive);

        /// The greatest number below `a` that the context holds.
        #[doc(alias = "next_down")]
        next_minus(a = "1") -> "0.9999999999999999" = engine::Next(Sign::Negative);

        /// The neighbour of `a` on the side of `target`. If they are equal, it is `a` with the sign of `target`.
        next_toward(a = "1", target = "2") -> "1.000000000000001" = engine::NextToward;

        /// `a * 10^scale`. It is invalid unless `scale` is an integer with exponent 0, within
        /// `2 * (emax + precision)` of zero.
        scaleb(a = "7.50", scale = "-2") -> "0.0750" = engine::ScaleB;

        /// The exponent of the first digit. A zero gives `-Infinity`, and raises `DIVISION_BY_ZERO`.
        logb(a = "250") -> "2" = engine::LogB;

        /// -1, 0 or 1 as `a` is below, equal to or above `b`, and a NaN if either is one.
        compare(a = "2.1", b = "2.10") -> "0" = engine::Compare::Quiet;

        /// As [`compare`](Self::compare), but a quiet NaN is invalid too.
        compare_signal(a = "2.1", b = "3") -> "-1" = engine::Compare::Signal;
    }

    /// As [`round_to_integral_exact`](Self::round_to_integral_exact), but it raises neither `INEXACT` nor `ROUNDED`.
    #[doc = case!(round_to_integral_value("100.5") -> "100")]
    #[doc(alias = "to_integral_value")]
    #[inline]
    pub fn round_to_integral_value(&mut self, a: &T) -> T {
        let mut state = State::new(self.state.rules);
        let integer = T::operate(engine::ToIntegral, [a], &mut state);
        self.state.conditions |= state.conditions - Conditions::ROUNDED_INEXACT;
        integer
    }
}

/// # Operations on digits
///
/// A logical operand is positive, with exponent 0 and no digit above 1. Any other is invalid.
impl<T: Number> Context<T> {
    operations! {
        /// Digit-wise and, of logical operands.
        and(a = "1100", b = "1010") -> "1000" = engine::Logical::And;

        /// Digit-wise or, of logical operands.
        or(a = "1100", b = "1010") -> "1110" = engine::Logical::Or;

        /// Digit-wise exclusive or, of logical operands.
        xor(a = "1100", b = "1010") -> "110" = engine::Logical::Xor;

        /// Digit-wise not of a logical operand, over the whole precision.
        invert(a = "101") -> "1111111111111010" = engine::Invert;

        /// The digits of `a` moved left, or right if `places` is negative, in a field as long as the precision. It is
        /// invalid unless `places` is an integer with exponent 0, within the precision of zero.
        shift(a = "1234", places = "-2") -> "12" = engine::Move::Shift;

        /// As [`shift`](Self::shift), but digits that leave the field come back at its other end.
        rotate(a = "1234", places = "-2") -> "3400000000000012" = engine::Move::Rotate;
    }
}

/// # Quiet operations
///
/// These never round, and take a signaling NaN like any other value. Only a lack of memory raises a condition.
impl<T: Number> Context<T> {
    /// A copy of `a`. Unlike `clone`, it gives a NaN if memory runs out.
    #[doc = case!(copy("-1.00") -> "-1.00")]
    #[inline]
    pub fn copy(&mut self, a: &T) -> T {
        self.copy_sign(a, a)
    }

    /// A copy of `a` with a positive sign.
    #[doc = case!(copy_abs("-sNaN") -> "sNaN")]
    #[inline]
    pub fn copy_abs(&mut self, a: &T) -> T {
        T::copy_with_sign(a, Sign::Positive, &mut self.state)
    }

    /// A copy of `a` with the opposite sign.
    #[doc = case!(copy_negate("0") -> "-0")]
    #[inline]
    pub fn copy_negate(&mut self, a: &T) -> T {
        T::copy_with_sign(a, -sign_of(a), &mut self.state)
    }

    /// A copy of `a` with the sign of `pattern`.
    #[doc = case!(copy_sign("1.50", "-7") -> "-1.50")]
    #[inline]
    pub fn copy_sign(&mut self, a: &T, pattern: &T) -> T {
        T::copy_with_sign(a, sign_of(pattern), &mut self.state)
    }

    /// The same number in its preferred encoding. Only bits from elsewhere can be in another.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// let odd = Decimal64::from_bits(Decimal64::INFINITY.to_bits() | 1);
    /// assert_eq!(Context::default().canonical(&odd).to_bits(), Decimal64::INFINITY.to_bits());
    /// ```
    #[inline]
    pub fn canonical(&mut self, a: &T) -> T {
        T::canonical_copy(a, &mut self.state)
    }

    /// The total order, in which exponents, the signs of zeros and NaNs all count. It is the types' `total_cmp`.
    ///
    /// ```
    /// let context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert!(context.compare_total(&"12.30".parse()?, &"12.3".parse()?).is_lt());
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn compare_total(&self, a: &T, b: &T) -> Ordering {
        total_order(engine::Compare::Total, a, b)
    }

    /// The total order of the absolute values.
    ///
    /// ```
    /// let context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert!(context.compare_total_mag(&(-5).into(), &3.into()).is_gt());
    /// ```
    #[must_use]
    #[inline]
    pub fn compare_total_mag(&self, a: &T, b: &T) -> Ordering {
        total_order(engine::Compare::TotalMagnitude, a, b)
    }

    /// Whether the exponents are equal, or both operands are infinite, or both are NaNs.
    ///
    /// ```
    /// let context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert!(context.same_quantum(&"2.17".parse()?, &"0.01".parse()?));
    /// assert!(!context.same_quantum(&"2.1".parse()?, &"2.10".parse()?));
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn same_quantum(&self, a: &T, b: &T) -> bool {
        inquiry::same_quantum(T::handle(a), T::handle(b))
    }

    /// The class of `a`, under this context's `emin`.
    ///
    /// ```
    /// let context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert_eq!(context.class(&"1E-390".parse()?), rdecimal::Class::PositiveSubnormal);
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn class(&self, a: &T) -> Class {
        Class::from_engine(inquiry::class(T::handle(a), self.state.rules.emin()))
    }

    /// Whether `a` is finite and at least 10^emin in magnitude.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// assert!(Context::default().is_normal(&Decimal64::MIN_POSITIVE));
    /// assert!(!Context::default().is_normal(&Decimal64::ZERO));
    /// ```
    #[must_use]
    #[inline]
    pub fn is_normal(&self, a: &T) -> bool {
        inquiry::is_normal(T::handle(a), self.state.rules.emin())
    }

    /// Whether `a` is below 10^emin in magnitude, but not zero.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// assert!(Context::default().is_subnormal(&(Decimal64::MIN_POSITIVE / 10.into())));
    /// ```
    #[must_use]
    #[inline]
    pub fn is_subnormal(&self, a: &T) -> bool {
        inquiry::is_subnormal(T::handle(a), self.state.rules.emin())
    }
}
