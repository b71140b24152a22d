//! The choice of printer. Each function returns the text's length.
//!
//! The buffer of [`print`] and [`print_encoded`] should have room for the text and one byte more, which they may
//! overwrite. In a shorter one the text is garbled, but nothing is written outside it.

use super::encoded::LoadDpd;
use super::operand::Operand;
use crate::encoding::text::{
    self, Byte, Cursor, Notation, SHORT_DIGITS, Truncating, print_long, print_short,
};
use crate::encoding::triples::Stored;
#[cfg(decdpun = "3")]
use crate::encoding::units::BulkUnits;
use crate::number::{Finite, Number, Small};

/// For a type that stores its digit count.
#[inline(always)]
pub fn print<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    if number.fits::<Small>() {
        return print_short(number.view_finite(), buffer).unwrap_or_else(|| any(number, notation, buffer));
    }
    #[cfg(decdpun = "3")]
    if number.finite_units().is_some_and(|units| units.digits >= BulkUnits::LEAST_DIGITS) {
        return in_bulk(number, notation, buffer);
    }
    medium(number, notation, buffer)
}

/// For an IEEE 754 format.
#[inline(always)]
pub fn print_encoded<S: Operand + LoadDpd<BITS>, const BITS: u32>(
    number: S,
    notation: Notation,
    buffer: &mut [impl Byte],
) -> usize {
    if number.load().has_at_most(SHORT_DIGITS) {
        let short = number.load().view_within(SHORT_DIGITS);
        return print_short(short, buffer).unwrap_or_else(|| any(number, notation, buffer));
    }
    if S::MOST_DIGITS > SHORT_DIGITS && number.load().leading_digit() != 0 {
        return full_length(number, notation, buffer);
    }
    medium(number, notation, buffer)
}

/// Keeps as much of the text as the buffer holds, and returns the length of all of it.
#[inline(never)]
pub fn print_truncated<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    let mut sink = Truncating::new(buffer);
    text::print(number.view(), notation, &mut sink);
    sink.length()
}

/// The length is a constant, so the digits need no loop.
#[inline(never)]
fn full_length<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    let finite = Finite { digits: S::MOST_DIGITS, ..number.view_finite() };
    print_long(finite, buffer).unwrap_or_else(|| any(number, notation, buffer))
}

#[inline(never)]
fn medium<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    let finite =
        number.is_finite().then(|| number.view_finite()).filter(|finite| finite.digits > SHORT_DIGITS);
    finite.and_then(|finite| print_long(finite, buffer)).unwrap_or_else(|| any(number, notation, buffer))
}

#[cfg(decdpun = "3")]
#[inline(never)]
fn in_bulk<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    match number.finite_units().and_then(BulkUnits::new) {
        Some(finite) => by_cursor(Number::Finite(finite), notation, buffer),
        None => any(number, notation, buffer),
    }
}

#[inline(never)]
fn any<S: Operand>(number: S, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    by_cursor(number.view(), notation, buffer)
}

#[inline(always)]
fn by_cursor(number: Number<impl Stored>, notation: Notation, buffer: &mut [impl Byte]) -> usize {
    let room = buffer.len();
    let mut sink = Cursor::new(buffer);
    text::print(number, notation, &mut sink);
    room - sink.unused()
}
