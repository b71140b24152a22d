//! The choice of printer.

use super::encoded::LoadDpd;
use super::operand::Operand;
use crate::encoding::text::{
    self, Byte, Cursor, LOOPLESS_DIGITS, Notation, SHORT_DIGITS, Truncating, plain_room, print_plain,
    print_scaled,
};
use crate::encoding::triples::Stored;
#[cfg(any(decdpun = "3", decdpun = "18"))]
use crate::encoding::units::BulkUnits;
use crate::number::{Finite, Number, Small};
use crate::settings::FOR_SIZE;

/// Where a text in scientific or engineering notation goes.
pub trait TextBuffer {
    type Byte: Byte;
    type Return;

    /// At least the first `count` cells, if there are so many. Only the text and one cell after it are written.
    fn cells(&mut self, count: usize) -> &mut [Self::Byte];

    /// The text and the cell after it lie within the first `count` cells.
    fn finish(self, count: usize, length: usize) -> Self::Return;
}

/// Returns the text's length. In a buffer that is too short the text is garbled.
impl<B: Byte> TextBuffer for &mut [B] {
    type Byte = B;
    type Return = usize;

    #[inline(always)]
    fn cells(&mut self, _: usize) -> &mut [B] {
        self
    }

    #[inline(always)]
    fn finish(self, _: usize, length: usize) -> usize {
        length
    }
}

/// For a type that stores its digit count.
#[inline(always)]
pub fn print<S: Operand, T: TextBuffer>(number: S, notation: Notation, buffer: T) -> T::Return {
    if FOR_SIZE {
        return any(number, buffer, notation);
    }
    if number.fits::<Small>() {
        return plain(number, buffer, notation, number.view_finite(), SHORT_DIGITS);
    }
    medium(number, buffer, notation)
}

/// For an IEEE 754 format.
#[inline(always)]
pub fn print_encoded<S: Operand + LoadDpd<BITS>, T: TextBuffer, const BITS: u32>(
    number: S,
    notation: Notation,
    buffer: T,
) -> T::Return {
    if FOR_SIZE {
        return any(number, buffer, notation);
    }
    if number.load().has_at_most(SHORT_DIGITS) {
        return plain(number, buffer, notation, number.load().view_within(SHORT_DIGITS), SHORT_DIGITS);
    }
    if S::MOST_DIGITS > SHORT_DIGITS && number.load().leading_digit() != 0 {
        return full_length(number, buffer, notation);
    }
    medium(number, buffer, notation)
}

/// Keeps as much of the text as the buffer holds, and returns the length of all of it.
#[inline(never)]
pub fn print_truncated<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    let mut sink = Truncating::new(buffer);
    text::print(number.view(), notation, &mut sink);
    sink.length()
}

/// The length is a constant, and so are the positions of the declets.
#[inline(never)]
fn full_length<S: Operand, T: TextBuffer>(number: S, buffer: T, notation: Notation) -> T::Return {
    plain(number, buffer, notation, Finite { digits: S::MOST_DIGITS, ..number.view_finite() }, S::MOST_DIGITS)
}

/// Up to the longest number whose digits need no loop.
#[inline(never)]
fn medium<S: Operand, T: TextBuffer>(number: S, buffer: T, notation: Notation) -> T::Return {
    let most_digits = S::MOST_DIGITS.min(LOOPLESS_DIGITS);
    match number.is_finite().then(|| number.view_finite()) {
        Some(view) if (SHORT_DIGITS + 1..=most_digits).contains(&view.digits) => {
            plain(number, buffer, notation, view, most_digits)
        }
        #[cfg(any(decdpun = "3", decdpun = "18"))]
        Some(view) if view.digits >= BulkUnits::LEAST_DIGITS && number.finite_units().is_some() => {
            in_bulk(number, buffer, notation)
        }
        Some(view) if S::MOST_DIGITS > most_digits && view.digits > most_digits => {
            long(number, buffer, notation)
        }
        _ => scaled(number, buffer, notation),
    }
}

#[inline(never)]
fn long<S: Operand, T: TextBuffer>(number: S, buffer: T, notation: Notation) -> T::Return {
    match number.view_finite() {
        view if view.digits > LOOPLESS_DIGITS => plain(number, buffer, notation, view, S::MOST_DIGITS),
        _ => any(number, buffer, notation),
    }
}

/// `most_digits` is as for [`print_plain`].
#[inline(always)]
fn plain<S: Operand, T: TextBuffer>(
    number: S,
    mut buffer: T,
    notation: Notation,
    view: Finite<impl Stored>,
    most_digits: i64,
) -> T::Return {
    let room = plain_room(view.digits, most_digits);
    match print_plain(view, most_digits, buffer.cells(room)) {
        Some(length) => buffer.finish(room, length),
        None => scaled(number, buffer, notation),
    }
}

/// Text with an exponent or with leading zeros.
#[inline(never)]
fn scaled<S: Operand, T: TextBuffer>(number: S, mut buffer: T, notation: Notation) -> T::Return {
    if number.is_finite() {
        let view = number.view_finite();
        // As much as every type's buffer has.
        let room = (view.digits + 14).min(S::MOST_DIGITS + 9) as usize;
        if let Some(length) = print_scaled(view, S::MOST_DIGITS, notation, buffer.cells(room)) {
            return buffer.finish(room, length);
        }
    }
    any(number, buffer, notation)
}

#[cfg(any(decdpun = "3", decdpun = "18"))]
#[inline(never)]
fn in_bulk<S: Operand, T: TextBuffer>(number: S, buffer: T, notation: Notation) -> T::Return {
    match number.finite_units().and_then(BulkUnits::new) {
        Some(finite) if finite.exponent < 0 && finite.adjusted() >= BulkUnits::MOST_BEFORE_POINT => {
            with_late_point(finite, buffer)
        }
        Some(finite) => by_cursor(Number::Finite(finite), buffer, notation),
        None => long(number, buffer, notation),
    }
}

/// Prints the coefficient as an integer, and then moves the digits after the point along by one.
#[cfg(any(decdpun = "3", decdpun = "18"))]
#[inline(always)]
fn with_late_point<T: TextBuffer>(finite: Finite<BulkUnits<'_>>, mut buffer: T) -> T::Return {
    // A sign, a point and the byte after the text.
    let room = finite.digits as usize + 3;
    let cells = buffer.cells(room);
    let end = by_cursor(Number::Finite(Finite { exponent: 0, ..finite }), &mut *cells, Notation::Scientific);
    let Some(fraction) = cells.get_mut(end.saturating_sub(-finite.exponent as usize)..=end) else {
        return buffer.finish(room, end);
    };
    fraction.copy_within(..fraction.len() - 1, 1);
    fraction[0] = Byte::new(b'.');
    buffer.finish(room, end + 1)
}

#[inline(never)]
fn any<S: Operand, T: TextBuffer>(number: S, buffer: T, notation: Notation) -> T::Return {
    by_cursor(number.view(), buffer, notation)
}

#[inline(always)]
fn by_cursor<T: TextBuffer>(number: Number<impl Stored>, mut buffer: T, notation: Notation) -> T::Return {
    let cells = buffer.cells(text::room(&number, notation));
    let room = cells.len();
    let mut sink = Cursor::new(cells);
    text::print(number, notation, &mut sink);
    let length = room - sink.unused();
    buffer.finish(room, length)
}
