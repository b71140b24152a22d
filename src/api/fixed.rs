//! The four types of fixed size: their bits, and how results come back in registers.

use core::cmp::Ordering;

use super::compare::by_difference;
use super::environment::{Environment, Rules};
use super::number::{Fixed, Number, Representation, Source};
use crate::context::{Conditions, Rounding};
use crate::dispatch::fast_paths::declet_rank::difference_of_ranks;
use crate::dispatch::fast_paths::{binary, comparison};
use crate::dispatch::operations::Compare;
use crate::dispatch::{Dispatch, Returned};
use crate::encoding::bid::Bid;
use crate::encoding::dpd::Dpd;
use crate::encoding::{Codec, Format, Load, Store};
use crate::number::{Finite, Sign};

/// An IEEE 754 decimal64 number with a binary coefficient: 16 digits in 8 bytes, which are those of GCC's `_Decimal64`.
///
/// It is a [`Bid128`] with fewer digits.
///
/// ```
/// use rdecimal::Bid64;
///
/// let sum = "0.10".parse::<Bid64>()? + Bid64::new(20, 2);
/// assert_eq!((sum / Bid64::from(7)).to_string(), "0.04285714285714286");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Bid64(u64);

/// An IEEE 754 decimal128 number with a binary coefficient: 34 digits in 16 bytes, which are those of GCC's `_Decimal128`
/// and of BSON. This is the type to start with, and what an [`Amount`](crate::Amount) of money holds.
///
/// The operators round half-even to 34 digits, and never panic: as with `f64`, a division by zero or an overflow
/// gives an infinity, and an invalid operation a NaN. A [`Context`](crate::Context) has the other rounding modes and
/// operations, and reports what happened.
///
/// ```
/// use rdecimal::Bid128;
///
/// let total = "19.99".parse::<Bid128>()? * Bid128::new(10825, 4);
/// assert_eq!(total.to_string(), "21.639175");
/// assert_eq!(format!("{:>8.2}", total + Bid128::ONE), "   22.64");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Bid128(u128);

/// An IEEE 754 decimal64 number: 16 digits in 8 bytes, which are those of C's `decDouble`.
///
/// The operators round half-even to 16 digits, and never panic: as with `f64`, a division by zero or an overflow
/// gives an infinity, and an invalid operation a NaN. A [`Context`](crate::Context) has the other rounding modes and
/// operations, and reports what happened.
///
/// ```
/// use rdecimal::Decimal64;
///
/// let sum = "0.10".parse::<Decimal64>()? + "0.20".parse()?;
/// assert_eq!(sum.to_string(), "0.30");
/// assert_eq!((sum / 7.into()).to_string(), "0.04285714285714286");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Decimal64(u64);

/// An IEEE 754 decimal128 number: 34 digits in 16 bytes, which are those of C's `decQuad`.
///
/// The operators round half-even to 34 digits, and never panic: as with `f64`, a division by zero or an overflow
/// gives an infinity, and an invalid operation a NaN. A [`Context`](crate::Context) has the other rounding modes and
/// operations, and reports what happened.
///
/// ```
/// use rdecimal::Decimal128;
///
/// let total = "19.99".parse::<Decimal128>()? * "1.0825".parse()?;
/// assert_eq!(total.to_string(), "21.639175");
/// assert_eq!(format!("{:>8.2}", total + 1.into()), "   22.64");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Decimal128(u128);

macro_rules! constants {
    ($type:ident; $($(#[$doc:meta])* $name:ident = $bits:expr, $text:expr;)*) => {$(
        $(#[$doc])*
        #[doc = concat!(
            "\n```\nassert_eq!(rdecimal::", stringify!($type), "::", stringify!($name), ".to_string(), \"", $text,
            "\");\n```"
        )]
        pub const $name: Self = Self($bits);
    )*};
}

macro_rules! limits {
    ($type:ident; $($(#[$doc:meta])* $name:ident: $integer:ty = $value:expr, $shown:literal;)*) => {$(
        $(#[$doc])*
        #[doc = concat!(
            "\n```\nassert_eq!(rdecimal::", stringify!($type), "::", stringify!($name), ", ", $shown, ");\n```"
        )]
        pub const $name: $integer = $value as $integer;
    )*};
}

macro_rules! byte_orders {
    ($type:ident, $word:ty; $($to:ident, $from:ident, $order:literal;)*) => {$(
        #[doc = concat!("The encoding, in ", $order, ".")]
        #[doc = concat!(
            "\n```\nlet one = rdecimal::", stringify!($type), "::ONE;\n",
            "assert_eq!(one.", stringify!($to), "(), one.to_bits().", stringify!($to), "());\n```"
        )]
        #[must_use]
        #[inline]
        pub const fn $to(self) -> [u8; size_of::<$word>()] {
            self.0.$to()
        }

        #[doc = concat!("The number with this encoding, in ", $order, ". All bytes are valid.")]
        #[doc = concat!(
            "\n```\nuse rdecimal::", stringify!($type), " as D;\n\n",
            "assert_eq!(D::", stringify!($from), "(D::MAX.", stringify!($to), "()), D::MAX);\n```"
        )]
        #[must_use]
        #[inline]
        pub const fn $from(bytes: [u8; size_of::<$word>()]) -> Self {
            Self(<$word>::$from(bytes))
        }
    )*};
}

/// The part of [`Representation`] that depends on the encoding.
macro_rules! computing {
    (Dpd) => {
        fn operate<const N: usize>(
            operation: impl Dispatch<N>,
            operands: [&Self; N],
            environment: impl Environment,
        ) -> Self {
            operation.on_declets(operands.map(Self::handle), Returned::new(environment))
        }

        fn copy_with_sign(number: &Self, sign: Sign, _: impl Environment) -> Self {
            Self::encoded(number.load().with_sign(sign))
        }

        #[inline]
        fn ordering_by_kind(kind: Compare, a: &Self, b: &Self) -> Option<Ordering> {
            let (x, y) = (a.load(), b.load());
            by_difference(kind, [*a, *b], || {
                comparison::of_aligned_declets(kind, x, y).or_else(|| difference_of_ranks(x, y))
            })
        }
    };
    (Bid) => {
        #[inline(always)]
        fn operate<const N: usize>(
            operation: impl Dispatch<N>,
            operands: [&Self; N],
            environment: impl Environment,
        ) -> Self {
            Self::encoded(operation.on_binary(operands.map(|number| number.load()), environment))
        }

        #[inline]
        fn copy_with_sign(number: &Self, sign: Sign, _: impl Environment) -> Self {
            Self::encoded(number.load().canonical().with_sign(sign))
        }

        #[inline(always)]
        fn ordering_by_kind(kind: Compare, a: &Self, b: &Self) -> Option<Ordering> {
            binary::order::order(kind, a.load(), b.load())
        }
    };
}

macro_rules! fixed_type {
    (
        $type:ident($word:ty),
        codec: $codec:ident<$size:tt> $encoding:literal,
        bits: $bits:literal, precision: $precision:literal, emax: $emax:literal, emin: $emin:literal,
        zero: $zero:literal,
        max: $max:literal $max_text:literal,
        min_positive: $least:literal $least_text:literal,
        epsilon: $epsilon:literal $epsilon_text:literal,
    ) => {
        impl $type {
            limits! {
                $type;
                /// The most digits of a coefficient.
                PRECISION: u32 = Format::of($bits).precision, $precision;
                /// The greatest exponent of a number's first digit.
                EMAX: i32 = Format::of($bits).emax, $emax;
                /// The least exponent of a normal number's first digit.
                EMIN: i32 = 1 - Format::of($bits).emax, $emin;
            }

            constants! {
                $type;
                /// Zero, with exponent 0. It is also the default.
                ZERO = $zero, "0";
                /// One, with exponent 0.
                ONE = $zero | 1, "1";
                /// The greatest finite number.
                MAX = $max, $max_text;
                /// The least finite number.
                MIN = $max | 1 << ($bits - 1), concat!("-", $max_text);
                /// The least positive normal number.
                MIN_POSITIVE = $least, $least_text;
                /// The difference between 1 and the next greater number.
                EPSILON = $epsilon, $epsilon_text;
                /// Positive infinity.
                INFINITY = 0x78 << ($bits - 8), "Infinity";
                /// Negative infinity.
                NEG_INFINITY = 0xf8 << ($bits - 8), "-Infinity";
                /// A quiet NaN. No NaN is equal to anything, so test for one with [`is_nan`](Self::is_nan).
                NAN = 0x7c << ($bits - 8), "NaN";
            }

            #[doc = concat!("The encoding, which is ", $encoding, ".")]
            #[doc = concat!(
                "\n```\nassert_eq!(rdecimal::", stringify!($type), "::ZERO.to_bits(), ", stringify!($zero), ");\n```"
            )]
            #[must_use]
            #[inline]
            pub const fn to_bits(self) -> $word {
                self.0
            }

            #[doc = concat!("The number with this encoding, which is ", $encoding, ". All bits are valid.")]
            #[doc = concat!(
                "\n```\nlet seven = rdecimal::", stringify!($type), "::from_bits(", stringify!($zero), " | 7);\n",
                "assert_eq!(seven, 7.into());\n```"
            )]
            #[must_use]
            #[inline]
            pub const fn from_bits(bits: $word) -> Self {
                Self(bits)
            }

            byte_orders! {
                $type, $word;
                to_ne_bytes, from_ne_bytes, "the machine's byte order, as C has it";
                to_le_bytes, from_le_bytes, "little-endian byte order";
                to_be_bytes, from_be_bytes, "big-endian byte order";
            }

            /// Whether the encoding is the preferred one for its number, as that of every computed result is.
            #[doc = example_for!($type)]
            /// assert!(D::INFINITY.is_canonical());
            /// assert!(!D::from_bits(D::INFINITY.to_bits() | 1).is_canonical());
            /// ```
            #[must_use]
            #[inline]
            pub fn is_canonical(&self) -> bool {
                self.load().is_canonical()
            }

            /// Panics unless the type holds the literal's digits and exponent.
            #[inline]
            pub(super) const fn constant(Finite { sign, exponent, digits, coefficient }: Finite<u128>) -> Self {
                let format = Format::of($bits);
                assert!(digits <= format.precision, "the literal has too many digits");
                assert!(
                    -format.bias() <= exponent && exponent + format.precision - 1 <= format.emax,
                    "the literal's exponent is out of range"
                );
                Self(<$codec<$size>>::bits_of(sign, exponent, coefficient) as $word)
            }

            #[inline]
            pub(super) fn encoded(value: $codec<$size>) -> Self {
                Self(value.bits() as $word)
            }
        }

        impl Default for $type {
            #[inline]
            fn default() -> Self {
                Self::ZERO
            }
        }

        impl Load for $type {
            type Codec = $codec<$size>;

            #[inline]
            fn load(self) -> $codec<$size> {
                $codec(self.0.into())
            }
        }

        impl Store for $type {
            type Codec = $codec<$size>;

            #[inline]
            fn store(&mut self, value: $codec<$size>) {
                *self = Self::encoded(value);
            }
        }

        impl Number for $type {
            const ZERO: Self = Self::ZERO;
            const ONE: Self = Self::ONE;
        }

        impl Fixed for $type {}

        impl Representation for $type {
            type Handle<'a> = Self;

            const DEFAULT_RULES: Rules =
                Format::of($bits).context(Rounding::HalfEven as u32).with_standard(<$codec<$size>>::STANDARD);
            const WIDEST_RULES: Rules = Self::DEFAULT_RULES;
            const UNREPORTED: Conditions = Conditions::INFORMATIONAL;

            #[inline]
            fn handle(number: &Self) -> Self::Handle<'_> {
                *number
            }

            computing!($codec);

            #[inline]
            fn produce(source: impl Source, environment: impl Environment) -> Self {
                source.write_to(Returned::new(environment))
            }

            fn canonical_copy(number: &Self, _: impl Environment) -> Self {
                Self::encoded(number.load().canonical())
            }
        }
    };
}

fixed_type! {
    Decimal64(u64),
    codec: Dpd<64> "densely packed decimal",
    bits: 64, precision: 16, emax: 384, emin: -383,
    zero: 0x2238_0000_0000_0000,
    max: 0x77fc_ff3f_cff3_fcff "9.999999999999999E+384",
    min_positive: 0x003c_0000_0000_0001 "1E-383",
    epsilon: 0x21fc_0000_0000_0001 "1E-15",
}

fixed_type! {
    Decimal128(u128),
    codec: Dpd<128> "densely packed decimal",
    bits: 128, precision: 34, emax: 6144, emin: -6143,
    zero: 0x2208_0000_0000_0000_0000_0000_0000_0000,
    max: 0x77ff_cff3_fcff_3fcf_f3fc_ff3f_cff3_fcff "9.999999999999999999999999999999999E+6144",
    min_positive: 0x0008_4000_0000_0000_0000_0000_0000_0001 "1E-6143",
    epsilon: 0x21ff_c000_0000_0000_0000_0000_0000_0001 "1E-33",
}

fixed_type! {
    Bid64(u64),
    codec: Bid<u64> "binary integer decimal",
    bits: 64, precision: 16, emax: 384, emin: -383,
    zero: 0x31c0_0000_0000_0000,
    max: 0x77fb_86f2_6fc0_ffff "9.999999999999999E+384",
    min_positive: 0x01e0_0000_0000_0001 "1E-383",
    epsilon: 0x2fe0_0000_0000_0001 "1E-15",
}

fixed_type! {
    Bid128(u128),
    codec: Bid<u128> "binary integer decimal",
    bits: 128, precision: 34, emax: 6144, emin: -6143,
    zero: 0x3040_0000_0000_0000_0000_0000_0000_0000,
    max: 0x5fff_ed09_bead_87c0_378d_8e63_ffff_ffff "9.999999999999999999999999999999999E+6144",
    min_positive: 0x0042_0000_0000_0000_0000_0000_0000_0001 "1E-6143",
    epsilon: 0x2ffe_0000_0000_0000_0000_0000_0000_0001 "1E-33",
}
