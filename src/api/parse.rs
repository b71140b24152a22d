//! From text to a number.

use core::str::FromStr;

use super::context::Context;
use super::environment::State;
use super::error::{ParseDecimalError, ParseErrorKind};
use super::number::{Number, Source, nearest};
use crate::context::Conditions;
use crate::dispatch::Destination;
use crate::text::{numeral_length, parse, viable_length};

pub struct Text<'a>(pub &'a [u8]);

impl Text<'_> {
    /// What `FromStr` gives, and what its rounding raised.
    #[inline]
    pub fn checked<T: Number>(text: &str) -> Result<(T, Conditions), ParseDecimalError> {
        let (number, conditions) = nearest(Text(text.as_bytes()));
        match conditions.intersects(FAILURES | Conditions::OVERFLOW | Conditions::UNDERFLOW) {
            true => Err(diagnose(text.as_bytes(), conditions)),
            false => Ok((number, conditions)),
        }
    }

    #[inline]
    pub fn exactly<T: Number>(text: &str) -> Result<T, ParseDecimalError> {
        let (number, conditions) = Self::checked(text)?;
        (!conditions.contains(Conditions::INEXACT))
            .then_some(number)
            .ok_or(ParseDecimalError::of(ParseErrorKind::Inexact))
    }
}

impl Source for Text<'_> {
    #[inline]
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        parse(self.0, destination)
    }
}

/// The conditions with which a text gives no number at all.
const FAILURES: Conditions = Conditions::CONVERSION_SYNTAX.union(Conditions::INSUFFICIENT_STORAGE);

/// The reason why `text` raised these conditions, of which at least one is an error.
#[cold]
fn diagnose(text: &[u8], conditions: Conditions) -> ParseDecimalError {
    let (kind, position) = match viable_length(text) {
        _ if conditions.contains(Conditions::INSUFFICIENT_STORAGE) => (ParseErrorKind::OutOfMemory, None),
        _ if conditions.contains(Conditions::OVERFLOW) => (ParseErrorKind::Overflow, None),
        _ if conditions.contains(Conditions::UNDERFLOW) => (ParseErrorKind::Underflow, None),
        _ if text.is_empty() => (ParseErrorKind::Empty, Some(0)),
        length if length < text.len() => (ParseErrorKind::InvalidCharacter, Some(length)),
        length if numeral_length(text) < length => (ParseErrorKind::UnexpectedEnd, Some(length)),
        _ => (ParseErrorKind::PayloadTooLong, None),
    };
    ParseDecimalError { kind, position }
}

macro_rules! from_str {
    ($type:ident) => {
        /// Reads the specification's syntax: an optional sign, and then digits with an optional point and exponent
        /// (`-1.50`, `.5`, `2e-3`), or in either case `Inf`, `Infinity`, `NaN` or `sNaN`. No blanks are allowed.
        ///
        /// Digits beyond the type's precision are rounded half-even, as `f64` would. A number too large or too close to
        /// zero for that is an error. [`Context::parse`] has the other modes, and tells whether it rounded.
        impl FromStr for $type {
            type Err = ParseDecimalError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseDecimalError> {
                Text::checked(text).map(|(number, _)| number)
            }
        }
    };
}

for_each_type!(from_str);

impl<T: Number> Context<T> {
    /// The specification's to-number: reads the syntax of `FromStr`, and rounds to the context. An overflow or an
    /// underflow is a condition here, as in any operation, and not an error.
    ///
    /// # Errors
    ///
    /// Text that is not a number also raises `CONVERSION_SYNTAX`, and a lack of memory `INSUFFICIENT_STORAGE`.
    ///
    /// ```
    /// use rdecimal::{Conditions, Context, Decimal64};
    ///
    /// let mut context = Context::<Decimal64>::default();
    /// assert_eq!(context.parse("3.14159265358979323846")?.to_string(), "3.141592653589793");
    /// assert_eq!(context.conditions(), Conditions::INEXACT);
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[doc(alias = "to_number", alias = "create_decimal")]
    pub fn parse(&mut self, text: &str) -> Result<T, ParseDecimalError> {
        self.read(Text(text.as_bytes())).map_err(|conditions| diagnose(text.as_bytes(), conditions))
    }

    /// The number that a text holds, or else the conditions that reading it raised.
    pub(super) fn read(&mut self, text: impl Source) -> Result<T, Conditions> {
        let mut state = State::new(self.state.rules);
        let number = T::produce(text, &mut state);
        self.state.conditions |= state.conditions;
        if state.conditions.intersects(FAILURES) { Err(state.conditions) } else { Ok(number) }
    }
}
