//! The rounding modes.

use crate::context;

/// What becomes of the digits that a result has no room for. Each mode's note gives the rounding of 2.5 and -2.5.
///
/// ```
/// use rdecimal::{Context, Decimal64, Rounding};
///
/// let (price, cent): (Decimal64, Decimal64) = ("2.665".parse()?, "0.01".parse()?);
/// let rounded = |mode| Context::default().with_rounding(mode).quantize(&price, &cent).to_string();
/// assert_eq!(rounded(Rounding::HalfEven), "2.66");
/// assert_eq!(rounded(Rounding::HalfUp), "2.67");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Toward positive infinity: 3 and -2.
    Ceiling,
    /// Away from zero: 3 and -3.
    Up,
    /// To the nearest, and in a tie away from zero: 3 and -3.
    HalfUp,
    /// To the nearest, and in a tie to an even last digit: 2 and -2.
    #[default]
    HalfEven,
    /// To the nearest, and in a tie toward zero: 2 and -2.
    HalfDown,
    /// Toward zero: 2 and -2.
    Down,
    /// Toward negative infinity: 2 and -3.
    Floor,
    /// Toward zero, unless that leaves a last digit of 0 or 5: 2 and -2. Such a result can be rounded again, to
    /// fewer digits, with no error from rounding twice.
    ZeroFiveUp,
}

impl Rounding {
    /// The modes are declared in the engine's order.
    #[inline]
    pub(super) const fn to_engine(self) -> context::Rounding {
        context::Rounding::from_code(self as u32)
    }

    #[inline]
    pub(super) const fn from_engine(mode: context::Rounding) -> Self {
        match mode {
            context::Rounding::Ceiling => Self::Ceiling,
            context::Rounding::Up => Self::Up,
            context::Rounding::HalfUp => Self::HalfUp,
            context::Rounding::HalfEven => Self::HalfEven,
            context::Rounding::HalfDown => Self::HalfDown,
            // Only a C caller can name an unknown mode, which truncates.
            context::Rounding::Down | context::Rounding::Unknown => Self::Down,
            context::Rounding::Floor => Self::Floor,
            context::Rounding::ZeroFiveUp => Self::ZeroFiveUp,
        }
    }
}
