//! From a number to text, with the flags of `core::fmt`. Nothing here allocates.

#[cfg(feature = "alloc")]
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Formatter, Write};

use super::context::Context;
use super::number::{Number, Storage, sign_of};
use crate::context::Rounding;
use crate::dispatch::Operand;
use crate::dispatch::rounded_digits::RoundedDigits;
use crate::dispatch::stream::with_point;
use crate::encoding::text::Notation;

#[derive(Clone, Copy)]
enum Style {
    /// One of the specification's strings, with every digit.
    Standard(Notation),
    /// This many digits after the point, and no exponent.
    Places(usize),
    /// One digit before the point, perhaps a given number after it, and an exponent after this letter.
    Exponent(Option<usize>, char),
}

/// Writes all but the sign.
fn write_magnitude<T: Storage>(number: &T, style: Style, out: &mut impl Write) -> fmt::Result {
    let mut result = Ok(());
    let emit = |piece: &[u8]| {
        result = result.and_then(|()| out.write_str(str::from_utf8(piece).map_err(|_| fmt::Error)?));
    };
    let handle = T::handle(number);
    match style {
        Style::Places(places) if handle.is_finite() => {
            let digits = RoundedDigits::new(handle.view_finite(), -(places as i64), Rounding::HalfEven);
            let highest = digits.adjusted.max(0);
            with_point(&digits, highest, highest + 1, places as i64, emit);
        }
        Style::Exponent(given, letter) if handle.is_finite() => {
            let finite = handle.view_finite();
            let places = given.map_or(finite.digits - 1, |places| places as i64);
            let digits = RoundedDigits::new(finite, finite.adjusted() - places, Rounding::HalfEven);
            with_point(&digits, digits.adjusted, 1, places, emit);
            // With all of its digits a number reads back as it was, so a zero shows its own exponent.
            let exponent = if given.is_some() { digits.adjusted } else { finite.adjusted() };
            return result.and_then(|()| write!(out, "{letter}{exponent}"));
        }
        Style::Standard(notation) => T::print_magnitude(number, notation, emit),
        _ => return write_magnitude(number, Style::Standard(Notation::Scientific), out),
    }
    result
}

struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.saturating_add(text.len());
        Ok(())
    }
}

/// `Formatter::pad_integral` would do this, but it needs the whole text at once.
fn write_padded<T: Storage>(number: &T, style: Style, formatter: &mut Formatter<'_>) -> fmt::Result {
    let sign = if sign_of(number).is_negative() { Some('-') } else { formatter.sign_plus().then_some('+') };
    let write_sign = |formatter: &mut Formatter<'_>| sign.map_or(Ok(()), |sign| formatter.write_char(sign));
    let Some(width) = formatter.width() else {
        write_sign(formatter)?;
        return write_magnitude(number, style, formatter);
    };
    let mut length = Length(sign.is_some().into());
    write_magnitude(number, style, &mut length)?;
    let padding = width.saturating_sub(length.0);
    let (before, zeros, after) = match formatter.align() {
        _ if formatter.sign_aware_zero_pad() && T::handle(number).is_finite() => (0, padding, 0),
        Some(Alignment::Left) => (0, 0, padding),
        Some(Alignment::Center) => (padding / 2, 0, padding.div_ceil(2)),
        Some(Alignment::Right) | None => (padding, 0, 0),
    };
    let repeat =
        |formatter: &mut Formatter<'_>, fill, count| (0..count).try_for_each(|_| formatter.write_char(fill));
    repeat(formatter, formatter.fill(), before)?;
    write_sign(formatter)?;
    repeat(formatter, '0', zeros)?;
    write_magnitude(number, style, formatter)?;
    repeat(formatter, formatter.fill(), after)
}

/// Every digit, and never an exponent.
#[cfg(feature = "serde")]
pub(super) fn write_plain<T: Storage>(number: &T, formatter: &mut Formatter<'_>) -> fmt::Result {
    let places = -T::handle(number).view_finite().exponent.min(0);
    write_padded(number, Style::Places(places as usize), formatter)
}

struct Engineering<'a, T>(&'a T);

impl<T: Storage> fmt::Display for Engineering<'_, T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write_padded(self.0, Style::Standard(Notation::Engineering), formatter)
    }
}

macro_rules! formats {
    ($type:ident) => {
        /// Without a precision, this is the specification's scientific string, which parses back to the same digits and
        /// exponent. It shows an exponent only if that is positive, or the number is below 10^-6: `1.50`, `1.5E+3`.
        ///
        /// With a precision, the number is rounded half-even to that many places, and never shows an exponent. Width,
        /// fill, alignment, `+` and `0` work as for `f64`, except that an infinity or a NaN gets no zeros.
        #[doc = example_for!($type)]
        /// let x: D = "-1234.565".parse()?;
        /// assert_eq!(format!("{x} {x:.2} {x:010.1} {x:*<8.0}"), "-1234.565 -1234.56 -0001234.6 -1235***");
        /// # Ok::<(), rdecimal::ParseDecimalError>(())
        /// ```
        impl fmt::Display for $type {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                let style =
                    formatter.precision().map_or(Style::Standard(Notation::Scientific), Style::Places);
                write_padded(self, style, formatter)
            }
        }

        /// The same as `Display`.
        impl fmt::Debug for $type {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }

        /// Exponential notation as `f64` writes it, with every digit unless a precision rounds half-even.
        #[doc = example_for!($type)]
        /// let x: D = "1234.50".parse()?;
        /// assert_eq!(format!("{x:e} {x:.1e}"), "1.23450e3 1.2e3");
        /// # Ok::<(), rdecimal::ParseDecimalError>(())
        /// ```
        impl fmt::LowerExp for $type {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                write_padded(self, Style::Exponent(formatter.precision(), 'e'), formatter)
            }
        }

        /// As `LowerExp`, with a capital `E`.
        impl fmt::UpperExp for $type {
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                write_padded(self, Style::Exponent(formatter.precision(), 'E'), formatter)
            }
        }

        impl $type {
            /// Displays the specification's engineering string, in which any exponent is a multiple of three. It takes
            /// the flags of `Display`, but no precision.
            #[doc = example_for!($type)]
            /// assert_eq!("1.23E+5".parse::<D>()?.engineering().to_string(), "123E+3");
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            pub fn engineering(&self) -> impl fmt::Display {
                Engineering(self)
            }
        }
    };
}

for_each_type!(formats);

#[cfg(feature = "alloc")]
impl<T: Number> Context<T> {
    /// The specification's to-scientific-string, which is `a.to_string()`. It does not round.
    ///
    /// ```
    /// let context = rdecimal::Context::new(2)?;
    /// assert_eq!(context.to_sci_string(&"123E+3".parse()?), "1.23E+5");
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    #[must_use]
    pub fn to_sci_string(&self, a: &T) -> String {
        a.to_string()
    }

    /// The specification's to-engineering-string, which is `a.engineering().to_string()`. It does not round.
    ///
    /// ```
    /// let context = rdecimal::Context::new(2)?;
    /// assert_eq!(context.to_eng_string(&"1.23E+5".parse()?), "123E+3");
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    #[must_use]
    pub fn to_eng_string(&self, a: &T) -> String {
        Engineering(a).to_string()
    }
}
