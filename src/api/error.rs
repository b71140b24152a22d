//! Why a text, a conversion, a context, a format, a column or a stored sum was refused.

use core::error::Error;
use core::fmt;

use crate::context::Conditions;

/// Why a text is not a number of the type that was asked for.
///
/// ```
/// let error = "12,50".parse::<rdecimal::Decimal64>().unwrap_err();
/// assert_eq!(error.to_string(), "invalid character at byte 2 of a decimal number");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseDecimalError {
    pub(super) kind: ParseErrorKind,
    pub(super) position: Option<usize>,
}

/// The reason in a [`ParseDecimalError`].
///
/// ```
/// use rdecimal::{Decimal64, ParseErrorKind};
///
/// assert_eq!("1E+385".parse::<Decimal64>().unwrap_err().kind(), ParseErrorKind::Overflow);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is empty.
    Empty,
    /// A character cannot be part of the number. Blanks, underscores and digits outside ASCII never can.
    InvalidCharacter,
    /// The text ends too soon, as `-` and `1e` do.
    UnexpectedEnd,
    /// A NaN's payload has more digits than the type or context holds.
    PayloadTooLong,
    /// The magnitude is too large for the type.
    Overflow,
    /// The magnitude is so small that the type would lose more digits than its precision accounts for.
    Underflow,
    /// There is no memory for the digits.
    OutOfMemory,
    /// A lenient parse found no number, or one that is misgrouped or ambiguous.
    Malformed,
    /// An exact parse would have had to round.
    Inexact,
    /// An [`Amount`](crate::Amount) cannot be an infinity or a NaN.
    NotFinite,
}

impl ParseDecimalError {
    pub(super) const fn of(kind: ParseErrorKind) -> Self {
        Self { kind, position: None }
    }

    /// What is wrong.
    ///
    /// ```
    /// use rdecimal::{Decimal64, ParseErrorKind};
    ///
    /// assert_eq!("1e+".parse::<Decimal64>().unwrap_err().kind(), ParseErrorKind::UnexpectedEnd);
    /// ```
    #[must_use]
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// For an error of syntax, the offset in bytes of the first character that is wrong or missing.
    ///
    /// ```
    /// assert_eq!("1.2.3".parse::<rdecimal::Decimal64>().unwrap_err().position(), Some(3));
    /// ```
    #[must_use]
    pub const fn position(&self) -> Option<usize> {
        self.position
    }
}

impl fmt::Display for ParseDecimalError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let problem = match self.kind {
            ParseErrorKind::Empty => {
                return formatter.write_str("cannot parse a decimal number from an empty string");
            }
            ParseErrorKind::InvalidCharacter => "invalid character",
            ParseErrorKind::UnexpectedEnd => "unexpected end",
            ParseErrorKind::PayloadTooLong => "the NaN's payload has too many digits",
            ParseErrorKind::Overflow => "the number is too large for the decimal type",
            ParseErrorKind::Underflow => "the number is too close to zero for the decimal type",
            ParseErrorKind::Malformed => "the text is not a number with this point and grouping",
            ParseErrorKind::Inexact => "the number has more digits than the decimal type holds",
            ParseErrorKind::NotFinite => "an amount cannot be an infinity or a NaN",
            ParseErrorKind::OutOfMemory => "out of memory for the digits of a decimal number",
        };
        formatter.write_str(problem)?;
        self.position.map_or(Ok(()), |position| write!(formatter, " at byte {position} of a decimal number"))
    }
}

impl Error for ParseDecimalError {}

/// Why a conversion failed. A `TryFrom` keeps the value exactly, or else gives this error.
///
/// ```
/// use rdecimal::{ConversionError, Decimal64};
///
/// assert_eq!(u8::try_from("2.00".parse::<Decimal64>()?), Ok(2));
/// assert_eq!(u8::try_from("2.5".parse::<Decimal64>()?), Err(ConversionError::Inexact));
/// assert_eq!(u8::try_from(Decimal64::from(256)), Err(ConversionError::OutOfRange));
/// assert_eq!(Decimal64::try_from(u64::MAX), Err(ConversionError::Inexact));
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConversionError {
    /// The other type has no infinity and no NaN.
    NotFinite,
    /// The value would have to be rounded: it has a fraction, or more digits than the type holds.
    Inexact,
    /// The value lies beyond the type's range.
    OutOfRange,
    /// There is no memory for the digits.
    OutOfMemory,
    /// The bytes are cut short, or no number of their format.
    BadBytes,
    /// The buffer has too few bytes for the number.
    BufferTooShort,
}

impl ConversionError {
    /// The number, unless making it raised a condition that means another value.
    #[inline]
    pub(super) fn unless_exact<T>((number, conditions): (T, Conditions)) -> Result<T, Self> {
        match conditions {
            _ if conditions.contains(Conditions::INSUFFICIENT_STORAGE) => Err(Self::OutOfMemory),
            _ if conditions.contains(Conditions::CONVERSION_SYNTAX) => Err(Self::BadBytes),
            _ if conditions.contains(Conditions::OVERFLOW) => Err(Self::OutOfRange),
            _ if conditions.contains(Conditions::INEXACT) => Err(Self::Inexact),
            _ => Ok(number),
        }
    }
}

impl fmt::Display for ConversionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NotFinite => "an infinity or a NaN cannot be converted to this type",
            Self::BadBytes => "the bytes are not one number in their format",
            Self::BufferTooShort => "the buffer is too short for the number",
            Self::Inexact => "the number cannot be converted without rounding",
            Self::OutOfRange => "the number is out of range for the type",
            Self::OutOfMemory => "out of memory for the digits of a decimal number",
        })
    }
}

impl Error for ConversionError {}

/// Why a setting of a [`Context`](crate::Context) was refused.
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// use rdecimal::{Context, ContextError};
///
/// assert_eq!(Context::new(0).unwrap_err(), ContextError::Precision);
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ContextError {
    /// The precision is not from 1 to 999,999,999.
    Precision,
    /// `emin` is not from -999,999,999 to 0.
    Emin,
    /// `emax` is not from 0 to 999,999,999.
    Emax,
}

impl fmt::Display for ContextError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Precision => "the precision must be from 1 to 999999999",
            Self::Emin => "emin must be from -999999999 to 0",
            Self::Emax => "emax must be from 0 to 999999999",
        })
    }
}

impl Error for ContextError {}

/// Why a [`Format`](crate::Format) or a [`Punctuation`](crate::Punctuation) was refused.
///
/// ```
/// use rdecimal::{FormatError, Punctuation};
///
/// assert_eq!(Punctuation::new(".", ".", &[3]), Err(FormatError::Punctuation));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FormatError {
    /// The text is no format specification.
    Specification,
    /// The point and the separator could be taken for each other, or for part of a number.
    Punctuation,
}

impl fmt::Display for FormatError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Specification => "a format must be [[fill]align][sign][z][0][width][,][.precision][type]",
            Self::Punctuation => "the point and the separator must differ, and have no digit, letter or sign",
        })
    }
}

impl Error for FormatError {}

/// Why the state of an [`Accumulator`](crate::Accumulator) could not be written or read.
///
/// ```
/// use rdecimal::{Accumulator, StateError};
///
/// assert_eq!(Accumulator::new().to_bytes(&mut [0; 4]), Err(StateError::BufferTooShort));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StateError {
    /// The buffer has too few bytes for the state.
    BufferTooShort,
    /// The bytes are damaged, or no state.
    BadBytes,
}

impl fmt::Display for StateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::BufferTooShort => "the buffer is too short for the accumulator's state",
            Self::BadBytes => "the bytes are not an accumulator's state",
        })
    }
}

impl Error for StateError {}

/// Why a column was refused.
///
/// ```
/// use rdecimal::{ColumnError, GroupSum, dec};
///
/// let added = GroupSum::add_column(&mut [GroupSum::new()], &[dec!(1), dec!(2)], Some(&[0, 1]), None);
/// assert_eq!(added, Err(ColumnError::NoSuchGroup { row: 1 }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnError {
    /// The slices differ in length, or a bitmap is too short.
    Length,
    /// The precision is 0, or more than the integers hold.
    Precision,
    /// A row's group has no sum. The rows before it have been added.
    NoSuchGroup {
        /// Its index.
        row: usize,
    },
}

impl fmt::Display for ColumnError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length => {
                formatter.write_str("a column needs one element, and one validity bit, for each row")
            }
            Self::Precision => {
                formatter.write_str("the precision must be from 1 to the integer's 9, 18, 38 or 76")
            }
            Self::NoSuchGroup { row } => write!(formatter, "the group of row {row} has no sum"),
        }
    }
}

impl Error for ColumnError {}
