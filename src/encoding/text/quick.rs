//! Fast paths for to-scientific-string, for finite numbers.
//!
//! Each writes what [`print`](super::print()) would and returns its length, or else gives up. It may also store to
//! the one cell after the text.

use core::hint::select_unpredictable;

use super::many_digits;
use super::nine_digits::{Pattern, SHORT_DIGITS};
use super::print::{LEAST_PLAIN_ADJUSTED, Notation};
use super::sink::{Byte, put};
use crate::encoding::triples::{Stored, ascii_triple};
use crate::number::Finite;

/// The cells that [`print_plain`] needs: for the digits, a sign, a point and the byte after the text.
#[inline(always)]
pub fn plain_room(digits: i64, most_digits: i64) -> usize {
    3 + if most_digits <= SHORT_DIGITS { SHORT_DIGITS } else { digits } as usize
}

/// Applies to a text with no exponent, unless a leading zero takes it past nine digits. `most_digits` is a constant
/// bound on the number's digits, and is above [`SHORT_DIGITS`] only if they are.
#[inline(always)]
pub fn print_plain(finite: Finite<impl Stored>, most_digits: i64, buffer: &mut [impl Byte]) -> Option<usize> {
    let buffer = buffer.get_mut(..plain_room(finite.digits, most_digits))?;
    let (start, unsigned) = (put_sign(&finite, buffer), buffer.len() - 1);
    let cells = if start == 0 { &mut buffer[..unsigned] } else { &mut buffer[1..] };
    Some(start + put_digits(finite, most_digits, -finite.exponent as usize, cells)?)
}

/// Applies where [`print_plain`] does not: to digits after "0." and any zeros, and to scientific notation with an
/// exponent of up to six digits.
#[inline(always)]
pub fn print_scaled(
    finite: Finite<impl Stored>,
    most_digits: i64,
    notation: Notation,
    buffer: &mut [impl Byte],
) -> Option<usize> {
    let adjusted = finite.adjusted();
    let has_exponent = (finite.exponent > 0) | (adjusted < LEAST_PLAIN_ADJUSTED);
    let mut start = put_sign(&finite, buffer);
    if has_exponent {
        if notation != Notation::Scientific || adjusted.abs() >= 1_000_000 {
            return None;
        }
    } else if adjusted < 0 && -finite.exponent >= SHORT_DIGITS {
        put(buffer, start, *b"0.000000");
        start += (1 - adjusted) as usize;
    } else {
        return None;
    }
    let places = select_unpredictable(has_exponent, finite.digits as usize - 1, 0);
    let cells = buffer.get_mut(start..)?;
    let end = start
        + match finite.digits {
            ..=SHORT_DIGITS => put_digits(finite, SHORT_DIGITS, places, cells)?,
            _ => put_digits(finite, most_digits, places, cells)?,
        };
    Some(if has_exponent { end + put_exponent(adjusted, buffer.get_mut(end..)?) } else { end })
}

/// Returns where the digits start.
#[inline(always)]
fn put_sign<C>(finite: &Finite<C>, buffer: &mut [impl Byte]) -> usize {
    put(buffer, 0, *b"-");
    finite.sign as usize
}

#[inline(always)]
fn put_digits(
    finite: Finite<impl Stored>,
    most_digits: i64,
    places: usize,
    cells: &mut [impl Byte],
) -> Option<usize> {
    let Finite { coefficient, digits, .. } = finite;
    if most_digits <= SHORT_DIGITS {
        return Pattern::of(digits as usize, places)?.print(coefficient.last_nine(), cells);
    }
    if places >= digits as usize {
        return None;
    }
    let cells = cells.get_mut(..digits as usize + 2)?;
    Some(many_digits::print(&coefficient.indexed(digits), digits as usize, most_digits, places, cells))
}

/// For an exponent of one to six digits. Returns the length.
#[inline(always)]
fn put_exponent(exponent: i64, cells: &mut [impl Byte]) -> usize {
    const ZEROS: u64 = u64::from_le_bytes(*b"000000\0\0");
    let magnitude = exponent.unsigned_abs() as u32;
    let [high, low] =
        [magnitude / 1000, magnitude % 1000].map(|triple| u64::from(ascii_triple(triple as usize)));
    let six = high | low << 24;
    let zeros = (six ^ ZEROS | 1 << 40).trailing_zeros() / 8;
    let sign = if exponent < 0 { b'-' } else { b'+' };
    let text = u64::from(u16::from_le_bytes([b'E', sign])) | six >> (8 * zeros) << 16;
    // Two halves that may overlap. The shortest exponent shares its one with the byte after the text.
    let (length, second) = (8 - zeros as usize, 4usize.saturating_sub(zeros as usize));
    put(cells, 0, (text as u32).to_le_bytes());
    put(cells, second, ((text >> (8 * second)) as u32).to_le_bytes());
    length
}
