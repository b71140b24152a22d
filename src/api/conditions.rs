//! The set of conditions that operations have raised.

use core::fmt;
use core::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};

use crate::context::Conditions as Flags;

/// A set of the specification's exceptional conditions. `|`, `&` and `-` give union, intersection and difference.
///
/// `Decimal64` and `Decimal128` never raise [`ROUNDED`](Self::ROUNDED), [`CLAMPED`](Self::CLAMPED) or
/// [`SUBNORMAL`](Self::SUBNORMAL), which IEEE 754 does not have.
///
/// ```
/// use rdecimal::{Conditions, Context, Decimal64};
///
/// let mut context = Context::default();
/// context.mul(&Decimal64::MAX, &10.into());
/// assert_eq!(context.conditions(), Conditions::INEXACT | Conditions::OVERFLOW);
/// assert_eq!(context.conditions().to_string(), "Inexact, Overflow");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Conditions(u32);

macro_rules! conditions {
    ($($(#[$doc:meta])* $constant:ident $name:literal, $cause:literal;)*) => {
        impl Conditions {$(
            $(#[$doc])*
            #[doc = concat!(
                "\n```\n# #[cfg(feature = \"alloc\")] {\nlet mut context = rdecimal::Context::new(3)?;\n", $cause,
                "\nassert!(context.conditions().contains(rdecimal::Conditions::", stringify!($constant), "));\n",
                "# }\n# Ok::<(), Box<dyn core::error::Error>>(())\n```"
            )]
            pub const $constant: Self = Self::from_engine(Flags::$constant);
        )*}

        const NAMES: &[(Conditions, &str)] = &[$((Conditions::$constant, $name)),*];
    };
}

conditions! {
    /// A result's exponent was changed to fit the limits.
    CLAMPED "Clamped", r#"context.parse("0E+1000000")?;"#;
    /// A text was not a number.
    CONVERSION_SYNTAX "Conversion_syntax", r#"assert!(context.parse("1,5").is_err());"#;
    /// A finite number other than zero was divided by zero. The result is an infinity.
    DIVISION_BY_ZERO "Division_by_zero", "context.div(&1.into(), &0.into());";
    /// An integer quotient has more digits than the precision. The result is a NaN.
    DIVISION_IMPOSSIBLE "Division_impossible", "context.rem(&10_000.into(), &3.into());";
    /// Zero was divided by zero. The result is a NaN.
    DIVISION_UNDEFINED "Division_undefined", "context.div(&0.into(), &0.into());";
    /// A result differs from the true value.
    INEXACT "Inexact", "context.div(&1.into(), &3.into());";
    /// Memory ran out. The result is a NaN. The example stands in for an allocator that fails.
    INSUFFICIENT_STORAGE "Insufficient_storage", "context.set_conditions(rdecimal::Conditions::INSUFFICIENT_STORAGE);";
    /// The precision or an exponent limit is beyond the 999,999 that the operation allows. The result is a NaN.
    INVALID_CONTEXT "Invalid_context", "context.set_precision(1_000_000)?;\ncontext.ln(&2.into());";
    /// An operand is a signaling NaN, or outside the operation's domain. The result is a NaN.
    INVALID_OPERATION "Invalid_operation", "context.sqrt(&(-1).into());";
    /// A result is too large. It becomes an infinity or the largest finite number, by the rounding mode.
    OVERFLOW "Overflow", r#"context.parse("1E+1000000")?;"#;
    /// Digits were cut off a result, even if they were all zeros.
    ROUNDED "Rounded", "context.plus(&1000.into());";
    /// A result is below 10^emin in magnitude, but not zero, before it is rounded.
    SUBNORMAL "Subnormal", r#"context.parse("1E-1000000")?;"#;
    /// A result is both subnormal and inexact.
    UNDERFLOW "Underflow", r#"context.parse("1.23E-1000000")?;"#;
}

impl Conditions {
    /// The empty set.
    ///
    /// ```
    /// assert!(rdecimal::Conditions::NONE.is_empty());
    /// ```
    pub const NONE: Self = Self(0);

    /// Every condition that means more than an ordinary rounding: those whose result is a NaN, and
    /// [`DIVISION_BY_ZERO`](Self::DIVISION_BY_ZERO), [`OVERFLOW`](Self::OVERFLOW) and [`UNDERFLOW`](Self::UNDERFLOW).
    ///
    /// ```
    /// use rdecimal::{Conditions, Context, Decimal64};
    ///
    /// let mut context = Context::<Decimal64>::default();
    /// context.div(&1.into(), &3.into());
    /// assert!(!context.conditions().intersects(Conditions::ERRORS));
    /// context.div(&0.into(), &0.into());
    /// assert!(context.conditions().intersects(Conditions::ERRORS));
    /// ```
    pub const ERRORS: Self = Self::from_engine(Flags::ERRORS);

    /// Whether the set has no condition.
    ///
    /// ```
    /// assert!(!rdecimal::Conditions::INEXACT.is_empty());
    /// ```
    #[must_use]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the set has all of `other`.
    ///
    /// ```
    /// use rdecimal::Conditions;
    ///
    /// assert!(Conditions::ERRORS.contains(Conditions::OVERFLOW));
    /// assert!(!Conditions::ERRORS.contains(Conditions::OVERFLOW | Conditions::INEXACT));
    /// ```
    #[must_use]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// Whether the set has any of `other`.
    ///
    /// ```
    /// use rdecimal::Conditions;
    ///
    /// assert!(Conditions::ERRORS.intersects(Conditions::OVERFLOW | Conditions::INEXACT));
    /// ```
    #[must_use]
    pub const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// `self | other`, for constants.
    ///
    /// ```
    /// use rdecimal::Conditions;
    ///
    /// const NOT_EXACT: Conditions = Conditions::ERRORS.union(Conditions::INEXACT);
    /// assert_eq!(NOT_EXACT - Conditions::ERRORS, Conditions::INEXACT);
    /// ```
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// For use with `?`.
    ///
    /// # Errors
    ///
    /// Those of the conditions that are [`ERRORS`](Self::ERRORS), if there are any.
    ///
    /// ```
    /// use rdecimal::{Bid128, Conditions, Context};
    ///
    /// fn share(total: Bid128, heads: i32) -> Result<Bid128, Box<dyn core::error::Error>> {
    ///     let mut context = Context::default();
    ///     let each = context.div(&total, &heads.into());
    ///     context.conditions().check()?;
    ///     Ok(each)
    /// }
    ///
    /// assert!(share(10.into(), 3).is_ok());
    /// assert_eq!(share(10.into(), 0).unwrap_err().to_string(), "Division_by_zero");
    /// ```
    #[inline]
    pub const fn check(self) -> Result<(), Self> {
        if self.intersects(Self::ERRORS) { Err(Self(self.0 & Self::ERRORS.0)) } else { Ok(()) }
    }

    pub(super) const fn from_engine(flags: Flags) -> Self {
        Self(flags.bits())
    }

    pub(super) const fn to_engine(self) -> Flags {
        Flags::from_bits_retain(self.0)
    }
}

macro_rules! set_operators {
    ($($trait:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl $trait for Conditions {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self::from_engine(self.to_engine().$method(other.to_engine()))
            }
        }

        impl $assign for Conditions {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    )*};
}

set_operators! {
    BitOr bitor, BitOrAssign bitor_assign;
    BitAnd bitand, BitAndAssign bitand_assign;
    Sub sub, SubAssign sub_assign;
}

/// The specification's names, in alphabetical order and separated by commas. The empty set is the empty text.
impl fmt::Display for Conditions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names = NAMES.iter().filter(|(condition, _)| self.contains(*condition)).enumerate();
        names.try_for_each(|(index, (_, name))| {
            write!(formatter, "{}{name}", if index == 0 { "" } else { ", " })
        })
    }
}

impl fmt::Debug for Conditions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{{{self}}}")
    }
}

impl core::error::Error for Conditions {}
