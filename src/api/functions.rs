//! The mathematical functions, as methods of a context and of a number.

use super::context::Context;
use super::environment::State;
use super::number::{Number, Representation, Source};
use super::operations::{case, operations};
use crate::arithmetic::restrictions::MAX_MATH;
use crate::context::Context as Rules;
use crate::dispatch::{Destination, Dispatch, general, operations as engine};

/// Gives `$macro!` each function of one operand that both have, with an operand and the first digits of its result.
macro_rules! with_functions {
    ($macro:ident $(, $type:ident)?) => {
        $macro! {
            $($type;)?

            /// `e^a`.
            ///
            /// A precision or an exponent limit beyond 999,999 raises `INVALID_CONTEXT`. An operand with more digits than
            /// that is invalid, as is one whose first digit's exponent is not from -1,999,997 to 999,999.
            exp("1") -> "2.718281" = engine::EXP;

            /// `e^a - 1`, which keeps its digits for a small `a`.
            #[doc(alias = "expm1")]
            exp_m1("0.001") -> "0.001000500" = engine::EXPM1;

            /// `2^a`.
            exp2("-3") -> "0.125" = engine::EXP2;

            /// `10^a`.
            exp10("3") -> "1000" = engine::EXP10;

            /// The natural logarithm. An operand below zero is invalid.
            ln("10") -> "2.302585" = engine::LN;

            /// `ln(1 + a)`, which keeps its digits for a small `a`. An operand below -1 is invalid.
            #[doc(alias = "log1p")]
            ln_1p("0.001") -> "0.0009995003" = engine::LOG1P;

            /// The logarithm to base two. An operand below zero is invalid.
            log2("0.125") -> "-3" = engine::LOG2;

            /// The logarithm to base ten. An operand below zero is invalid.
            log10("0.001") -> "-3" = engine::LOG10;

            /// The cube root.
            cbrt("0.008") -> "0.2" = engine::CBRT;

            /// The sine of an angle in radians. An infinity is invalid.
            sin("1") -> "0.8414709" = engine::SIN;

            /// The cosine of an angle in radians. An infinity is invalid.
            cos("1") -> "0.5403023" = engine::COS;

            /// The tangent of an angle in radians. An infinity is invalid.
            tan("1") -> "1.557407" = engine::TAN;

            /// The arcsine, from -π/2 to π/2. A magnitude above one is invalid.
            asin("0.5") -> "0.5235987" = engine::ASIN;

            /// The arccosine, from 0 to π. A magnitude above one is invalid.
            acos("0.5") -> "1.047197" = engine::ACOS;

            /// The arctangent, from -π/2 to π/2.
            atan("1") -> "0.7853981" = engine::ATAN;

            /// The hyperbolic sine.
            sinh("1") -> "1.175201" = engine::SINH;

            /// The hyperbolic cosine.
            cosh("1") -> "1.543080" = engine::COSH;

            /// The hyperbolic tangent.
            tanh("1") -> "0.7615941" = engine::TANH;

            /// The inverse hyperbolic sine.
            asinh("1") -> "0.8813735" = engine::ASINH;

            /// The inverse hyperbolic cosine. An operand below one is invalid.
            acosh("2") -> "1.316957" = engine::ACOSH;

            /// The inverse hyperbolic tangent. A magnitude above one is invalid.
            atanh("0.5") -> "0.5493061" = engine::ATANH;

            /// The error function. The precision and the operand may have at most 99,999 digits.
            erf("1") -> "0.8427007" = engine::ERF;

            /// `1 - erf(a)`, which keeps its digits for a large `a`. It has the limits of [`erf`](Self::erf).
            erfc("3") -> "0.00002209049" = engine::ERFC;
        }
    };
}

macro_rules! of_context {
    ($($(#[$doc:meta])* $method:ident($operand:literal) -> $result:literal = $operation:expr;)*) => {$(
        $(#[$doc])*
        #[doc = concat!(
            "\n```\nlet mut context = rdecimal::Context::<rdecimal::Decimal64>::default();\n",
            "let result = context.", stringify!($method), "(&\"", $operand, "\".parse()?);\n",
            "assert!(result.to_string().starts_with(\"", $result, "\"));\n",
            "# Ok::<(), rdecimal::ParseDecimalError>(())\n```"
        )]
        #[inline]
        pub fn $method(&mut self, a: &T) -> T {
            T::operate($operation, [a], &mut self.state)
        }
    )*};
}

struct Pi;

impl Source for Pi {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        general::finish(destination, engine::pi)
    }
}

/// # Mathematical functions
///
/// Each gives the exact value, rounded once in the context's mode. The exceptions are `sqrt`, `exp`, `ln` and `log10`, which
/// round half-even unless the type is `Bid64` or `Bid128`; each has a twin that follows the mode in every type.
///
/// Special operands follow clause 9.2 of IEEE 754. A pole gives an infinity and raises `DIVISION_BY_ZERO`, though not in `ln` and
/// `log10`. An exact result has the exponent nearest to zero, unless its method names another. All but the square roots have the
/// limits of [`exp`](Self::exp).
impl<T: Number> Context<T> {
    with_functions!(of_context);

    operations! {
        /// The square root. An operand below zero is invalid.
        #[doc(alias = "square_root")]
        sqrt(a = "0.0144") -> "0.12" = engine::SquareRoot::Standard;

        /// [`sqrt`](Self::sqrt) in the context's mode.
        sqrt_in_mode(a = "2") -> "1.414213562373095" = engine::SquareRoot::InMode;

        /// [`exp`](Self::exp) in the context's mode.
        exp_in_mode(a = "1") -> "2.718281828459045" = engine::EXP_IN_MODE;

        /// [`ln`](Self::ln) in the context's mode. A zero is a pole.
        ln_in_mode(a = "10") -> "2.302585092994046" = engine::LN_IN_MODE;

        /// [`log10`](Self::log10) in the context's mode. A zero is a pole.
        log10_in_mode(a = "2") -> "0.3010299956639812" = engine::LOG10_IN_MODE;

        /// `base^exponent`. Two zeros are invalid. Unless `exponent` is an integer from -1,999,999,997 to 999,999,999,
        /// a negative base is invalid, the result counts as inexact, and the limits of [`exp`](Self::exp) apply.
        #[doc(alias = "power")]
        pow(base = "1.05", exponent = "3") -> "1.157625" = engine::Power;

        /// `sqrt(x^2 + y^2)`. An exact result prefers the lesser of the exponents.
        hypot(x = "3.0", y = "4") -> "5.0" = engine::HYPOT;

        /// The angle of the point `(x, y)`, from -π to π.
        atan2(y = "1", x = "-1") -> "2.356194490192345" = engine::ATAN2;
    }

    /// `(1 + rate)^periods`. An exact result prefers `periods` times the exponent of the sum. A rate below -1 is invalid.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// assert_eq!(Context::default().compound(&Decimal64::new(5, 2), 2).to_string(), "1.1025");
    /// ```
    #[inline]
    pub fn compound(&mut self, rate: &T, periods: i64) -> T {
        T::operate(engine::compound(periods), [rate], &mut self.state)
    }

    /// `a^(1 / degree)`. An exact result prefers the exponent of `a` over the degree, rounded down. Degree 0 is invalid, as is an
    /// even degree for a negative `a`.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// assert_eq!(Context::default().root_n(&Decimal64::from(-32), 5).to_string(), "-2");
    /// ```
    #[doc(alias = "rootn")]
    #[inline]
    pub fn root_n(&mut self, a: &T, degree: i64) -> T {
        T::operate(engine::root_n(degree), [a], &mut self.state)
    }

    /// π.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// assert_eq!(Context::<Decimal64>::default().pi().to_string(), "3.141592653589793");
    /// ```
    #[inline]
    pub fn pi(&mut self) -> T {
        T::produce(Pi, &mut self.state)
    }
}

/// The rules of a quotient, within the limits of the mathematical functions.
#[inline]
fn without_context<T: Representation>(operands: &[&T]) -> State {
    let rules = T::inexact_rules(operands);
    let (emax, emin) = (rules.emax().min(MAX_MATH), rules.emin().max(-MAX_MATH));
    State::new(Rules::new(rules.precision(), emax, emin, rules.rounding(), rules.clamp()))
}

#[inline]
fn evaluate<T: Representation, const N: usize>(function: impl Dispatch<N>, operands: [&T; N]) -> T {
    T::operate(function, operands, &mut without_context(&operands))
}

macro_rules! of_number {
    ($type:ident; $($(#[$doc:meta])* $method:ident($operand:literal) -> $result:literal = $operation:expr;)*) => {$(
        #[doc = concat!("[`Context::", stringify!($method), "`] of the number.")]
        #[doc = example_for!($type)]
        #[doc = concat!(
            "let result = \"", $operand, "\".parse::<D>()?.", stringify!($method), "();\n",
            "assert!(result.to_string().starts_with(\"", $result, "\"));\n",
            "# Ok::<(), rdecimal::ParseDecimalError>(())\n```"
        )]
        #[must_use]
        #[inline]
        pub fn $method(&self) -> Self {
            evaluate($operation, [self])
        }
    )*};
}

macro_rules! functions {
    ($type:ident) => {
        /// # Mathematical functions
        ///
        /// Each is correctly rounded, as a quotient is, and reports nothing. An invalid operand gives a NaN.
        impl $type {
            with_functions!(of_number, $type);

            /// The sine and the cosine.
            #[doc = example_for!($type)]
            /// assert_eq!(D::ZERO.sin_cos(), (D::ZERO, D::ONE));
            /// ```
            #[must_use]
            #[inline]
            pub fn sin_cos(&self) -> (Self, Self) {
                (self.sin(), self.cos())
            }

            /// [`Context::pow`] of the number. Unlike `f64`'s, it gives a NaN for zero to the power of zero, and for any NaN.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(4).powf(D::new(15, 1)), D::from(8));
            /// ```
            #[must_use]
            #[inline]
            pub fn powf(&self, power: Self) -> Self {
                evaluate(engine::Power, [self, &power])
            }

            /// [`Context::hypot`] of the two numbers.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(3).hypot(D::from(4)).to_string(), "5");
            /// ```
            #[must_use]
            #[inline]
            pub fn hypot(&self, other: Self) -> Self {
                evaluate(engine::HYPOT, [self, &other])
            }

            /// The angle of the point `(x, self)`, from -π to π.
            #[doc = example_for!($type)]
            /// assert_eq!(D::ZERO.atan2(D::from(-1)), D::pi());
            /// ```
            #[must_use]
            #[inline]
            pub fn atan2(&self, x: Self) -> Self {
                evaluate(engine::ATAN2, [self, &x])
            }

            /// [`Context::compound`] of the number.
            #[doc = example_for!($type)]
            /// assert_eq!(D::new(5, 2).compound(2).to_string(), "1.1025");
            /// ```
            #[must_use]
            #[inline]
            pub fn compound(&self, periods: i64) -> Self {
                evaluate(engine::compound(periods), [self])
            }

            /// [`Context::root_n`] of the number.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from(16).root_n(-4).to_string(), "0.5");
            /// ```
            #[must_use]
            #[inline]
            pub fn root_n(&self, degree: i64) -> Self {
                evaluate(engine::root_n(degree), [self])
            }

            /// π, with the digits of a quotient.
            #[doc = example_for!($type)]
            /// assert!(D::pi().to_string().starts_with("3.14159265358979"));
            /// ```
            #[must_use]
            #[inline]
            pub fn pi() -> Self {
                Self::produce(Pi, &mut without_context::<Self>(&[]))
            }
        }
    };
}

for_each_type!(functions);
