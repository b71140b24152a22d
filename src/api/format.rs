//! From a number to text, with the flags of `core::fmt`. Nothing here allocates.

#[cfg(feature = "alloc")]
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Formatter};

use super::context::Context;
use super::number::{Number, Representation};
use crate::context::Rounding;
use crate::encoding::{Operand, Stored};
use crate::number::{self, Finite};
use crate::text::{self, Align, FormatSpec, Notation, Punctuation, Style};

/// The bytes of a text that is printed in one piece.
const PIECE_BYTES: usize = 64;

/// Writes what the specification asks for, whatever the formatter's flags.
pub(super) fn write_by<V: Stored>(
    number: number::Number<V>,
    spec: &FormatSpec,
    locale: Option<Punctuation<'_>>,
    mode: Rounding,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    // A write to the formatter costs more than a short piece, so pieces are joined while they fit.
    let (mut joined, mut length, mut result) = ([0; PIECE_BYTES], 0, Ok(()));
    text::format(number, spec, locale, mode, &mut |piece| {
        if let Some(room) = joined.get_mut(length..length + piece.len()) {
            match piece {
                [byte] => room[0] = *byte,
                _ => room.copy_from_slice(piece),
            }
            length += piece.len();
        } else {
            result = write_bytes(&joined[..length], formatter).and_then(|()| write_bytes(piece, formatter));
            length = 0;
        }
        result.ok()
    });
    result.and_then(|()| write_bytes(&joined[..length], formatter))
}

#[inline]
fn write_bytes(text: &[u8], formatter: &mut Formatter<'_>) -> fmt::Result {
    formatter.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?)
}

/// Adds the formatter's width, fill, alignment and sign to `spec`.
#[inline]
fn write_padded<T: Representation>(
    number: &T,
    spec: FormatSpec,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let mut view = T::handle(number).view();
    let align = match formatter.align() {
        _ if formatter.sign_aware_zero_pad() && T::handle(number).is_finite() => Align::Zeros,
        Some(Alignment::Left) => Align::Left,
        Some(Alignment::Center) => Align::Center,
        Some(Alignment::Right) | None => Align::Right,
    };
    // With all of its digits a number reads back as it was, so a zero shows its own exponent. With a precision it shows 0.
    if let (Style::Exponent, Some(precision), number::Number::Finite(zero)) =
        (spec.style, spec.precision, view)
        && zero.is_zero()
    {
        view = number::Number::Finite(Finite { exponent: -precision, ..zero });
    }
    let (fill, width) = (formatter.fill(), formatter.width().unwrap_or(0) as i64);
    let spec = FormatSpec { fill, align, width, plus: formatter.sign_plus().then_some(b'+'), ..spec };
    write_by(view, &spec, None, Rounding::HalfEven, formatter)
}

/// One of the specification's strings, with every digit.
#[inline]
fn write_standard<T: Representation>(
    number: &T,
    notation: Notation,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    if formatter.width().is_none() && !formatter.sign_plus() && text::has_room(T::handle(number), PIECE_BYTES)
    {
        let mut piece = [0u8; PIECE_BYTES];
        let length = text::print((T::handle(number), &mut piece[..]), notation);
        return write_bytes(&piece[..length], formatter);
    }
    write_padded(number, FormatSpec::of(notation), formatter)
}

fn write_exponent<T: Representation>(
    number: &T,
    exponent_mark: u8,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let (style, precision) = (Style::Exponent, formatter.precision().map(|places| places as i64));
    let spec = FormatSpec { style, precision, exponent_mark, exponent_plus: None, ..FormatSpec::PLAIN };
    write_padded(number, spec, formatter)
}

/// Never an exponent. `unsigned_zero` says whether a number that the formatter's precision rounds to zero loses its sign.
pub(super) fn write_plain<T: Representation>(
    number: &T,
    unsigned_zero: bool,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let precision = formatter.precision().map(|places| places as i64);
    // The scientific string is the same for these, and has the quicker printer.
    if let (None, number::Number::Finite(finite)) = (precision, T::handle(number).view())
        && Notation::is_plain(finite.header())
    {
        return write_standard(number, Notation::Scientific, formatter);
    }
    write_padded(number, FormatSpec { precision, unsigned_zero, ..FormatSpec::PLAIN }, formatter)
}

struct Plain<'a, T>(&'a T);

impl<T: Representation> fmt::Display for Plain<'_, T> {
    #[inline]
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write_plain(self.0, false, formatter)
    }
}

struct Engineering<'a, T>(&'a T);

impl<T: Representation> fmt::Display for Engineering<'_, T> {
    #[inline]
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write_standard(self.0, Notation::Engineering, formatter)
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
            #[inline]
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                match formatter.precision() {
                    Some(_) => write_plain(self, false, formatter),
                    None => write_standard(self, Notation::Scientific, formatter),
                }
            }
        }

        /// The same as `Display`.
        impl fmt::Debug for $type {
            #[inline]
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
            #[inline]
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                write_exponent(self, b'e', formatter)
            }
        }

        /// As `LowerExp`, with a capital `E`.
        impl fmt::UpperExp for $type {
            #[inline]
            fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
                write_exponent(self, b'E', formatter)
            }
        }

        impl $type {
            /// Displays every digit, and never an exponent. It takes the flags of `Display`.
            #[doc = example_for!($type)]
            /// assert_eq!(format!("{} {}", D::new(12, -2).plain(), D::new(5, 9).plain()), "1200 0.000000005");
            /// ```
            #[must_use]
            pub fn plain(&self) -> impl fmt::Display {
                Plain(self)
            }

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
