//! Numbers for people: rounding to places, formatting, and reading what they type.

use core::fmt;
use core::str::FromStr;

use super::context::Context;
use super::error::{FormatError, ParseDecimalError, ParseErrorKind};
use super::format::write_by;
use super::number::{Number, Source};
use crate::context::{Conditions, Rounding};
use crate::dispatch::{Destination, operations};
use crate::encoding::Operand;
use crate::text::{self, Currency, FormatSpec, parse_lenient};

/// A decimal point, and how the digits before it are grouped. The default gives `1,234,567.89`.
///
/// ```
/// use rdecimal::Punctuation;
///
/// assert_eq!(Punctuation::default(), Punctuation::new(".", ",", &[3])?);
/// # Ok::<(), rdecimal::FormatError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Punctuation<'a>(text::Punctuation<'a>);

impl<'a> Punctuation<'a> {
    /// `grouping` has the sizes of the groups, from the point. The last repeats, unless it is 127 or more.
    ///
    /// # Errors
    ///
    /// The point is empty, or it or the separator starts with the other or has an ASCII digit, letter or sign.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Punctuation};
    ///
    /// let indian = Punctuation::new(".", ",", &[3, 2])?;
    /// assert_eq!(Context::<Decimal64>::default().parse_lenient("12,34,567", &indian)?, 1234567.into());
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    pub fn new(point: &'a str, separator: &'a str, grouping: &'a [u8]) -> Result<Self, FormatError> {
        text::Punctuation::new(point.as_bytes(), separator.as_bytes(), grouping)
            .map(Self)
            .ok_or(FormatError::Punctuation)
    }
}

impl Default for Punctuation<'_> {
    fn default() -> Self {
        Self(text::Punctuation::ENGLISH)
    }
}

/// A format specification of Python's `decimal`, for [`Context::format`]:
/// `[[fill]align][sign][z][0][width][,][.precision][type]`, with a type from `eEfFgGnN%`.
///
/// ```
/// use rdecimal::{Format, FormatError};
///
/// assert!("*>+20.3e".parse::<Format>().is_ok());
/// assert_eq!(".f".parse::<Format>(), Err(FormatError::Specification));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format<'a> {
    spec: FormatSpec,
    locale: Option<text::Punctuation<'a>>,
}

impl FromStr for Format<'_> {
    type Err = FormatError;

    #[inline]
    fn from_str(spec: &str) -> Result<Self, FormatError> {
        Ok(Self { spec: FormatSpec::parse(spec.as_bytes()).ok_or(FormatError::Specification)?, locale: None })
    }
}

impl Format<'_> {
    /// The same format with this point. It groups digits this way if it has a comma or the type `n`.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Format, Punctuation};
    ///
    /// let german = ",.2f".parse::<Format>()?.with_punctuation(Punctuation::new(",", ".", &[3])?);
    /// assert_eq!(Context::<Decimal64>::default().format(&"1234.5".parse()?, german).to_string(), "1.234,50");
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_punctuation(self, punctuation: Punctuation<'_>) -> Format<'_> {
        Format { spec: self.spec, locale: Some(punctuation.0) }
    }
}

struct Shown<'a, T>(&'a T, Format<'a>, Rounding);

impl<T: Number> fmt::Display for Shown<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(number, Format { spec, locale }, mode) = self;
        write_by(T::handle(number).view(), spec, *locale, *mode, formatter)
    }
}

struct Typed<'a>(&'a str, &'a Punctuation<'a>, Option<Currency<'a>>);

impl Source for Typed<'_> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        parse_lenient(self.0.as_bytes(), &self.1.0, self.2, destination)
    }
}

/// # For people to read
impl<T: Number> Context<T> {
    /// SQL's `ROUND`: [`quantize`](Self::quantize) to the exponent `-places`. It adds only the zeros that the precision
    /// has room for, and so never gives a NaN for a number.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert_eq!(context.round(&"2.675".parse()?, 2).to_string(), "2.68");
    /// assert_eq!(context.round(&"1250".parse()?, -2).to_string(), "1.2E+3");
    /// assert_eq!(context.round(&"1E+14".parse()?, 2).to_string(), "100000000000000.0");
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[inline]
    pub fn round(&mut self, a: &T, places: i32) -> T {
        T::operate(operations::Round { places, mode: self.state.rules.rounding() }, [a], &mut self.state)
    }

    /// Displays `a` as Python would, rounded in the context's mode. It needs no memory, and ignores the flags of `{}`.
    ///
    /// ```
    /// let context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert_eq!(context.format(&"1234567.891".parse()?, ",.2f".parse()?).to_string(), "1,234,567.89");
    /// assert_eq!(context.format(&"0.256".parse()?, ".1%".parse()?).to_string(), "25.6%");
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    pub fn format<'a>(&self, a: &'a T, format: Format<'a>) -> impl fmt::Display + use<'a, T> {
        Shown(a, format, self.state.rules.rounding())
    }

    /// [`parse`](Self::parse) for what a person typed. Blanks may surround the number. So may U+200E, U+200F and
    /// U+061C, which may also follow its sign. U+2212 is a minus sign.
    /// Separators stand at all of their places or at none, and never after a leading 0 or before an exponent.
    ///
    /// # Errors
    ///
    /// As for `parse`, but any bad text is [`Malformed`](ParseErrorKind::Malformed), with no position.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Decimal64>::default();
    /// assert_eq!(context.parse_lenient(" 1,234.50\n", &Default::default())?.to_string(), "1234.50");
    /// assert!(context.parse_lenient("12,50", &Default::default()).is_err());
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    pub fn parse_lenient(
        &mut self,
        text: &str,
        punctuation: &Punctuation<'_>,
    ) -> Result<T, ParseDecimalError> {
        self.read_typed(Typed(text, punctuation, None))
    }

    /// [`parse_lenient`](Self::parse_lenient) for a finite amount as accountants write it. `currency`, unless it is empty,
    /// may stand once before or after it. The amount has parentheses, which mean minus, or one sign on either side, or
    /// neither. Blanks may part these. The ambiguous `75.-` and `Rs.50` are refused.
    ///
    /// # Errors
    ///
    /// As for `parse_lenient`. No text is well formed if `currency` has a digit, sign or parenthesis, or starts with the point.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Bid128>::default();
    /// for text in ["($45.10)", "$ (45.10)", "-$45.10", "45.10-"] {
    ///     assert_eq!(context.parse_accounting(text, "$", &Default::default())?.to_string(), "-45.10");
    /// }
    /// assert!(context.parse_accounting("(-45.10)", "$", &Default::default()).is_err());
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    pub fn parse_accounting(
        &mut self,
        text: &str,
        currency: &str,
        punctuation: &Punctuation<'_>,
    ) -> Result<T, ParseDecimalError> {
        let Some(currency) = Currency::new(currency.as_bytes(), &punctuation.0) else {
            self.state.conditions |= Conditions::INVALID_OPERATION;
            return Err(ParseDecimalError::of(ParseErrorKind::Malformed));
        };
        self.read_typed(Typed(text, punctuation, Some(currency)))
    }

    fn read_typed(&mut self, typed: Typed<'_>) -> Result<T, ParseDecimalError> {
        self.read(typed).map_err(|conditions| {
            let lacks_memory = conditions.contains(Conditions::INSUFFICIENT_STORAGE);
            ParseDecimalError::of(if lacks_memory {
                ParseErrorKind::OutOfMemory
            } else {
                ParseErrorKind::Malformed
            })
        })
    }
}
