//! to-scientific-string and to-engineering-string, into a buffer that has room for the text.
//!
//! This is the fast path of [`format`](super::format()) for finite numbers with exponents of up to six digits. It writes the
//! text and a NUL, and nothing after them. The buffer's end is tested at every store.

use super::format::format_truncated;
use super::format_spec::FormatSpec;
use super::limb_digits;
use super::many_digits::{self, LOOPLESS_DIGITS};
use super::nine_digits::{Pattern, SHORT_DIGITS};
use super::notation::Notation;
use super::unit_text;
use crate::context::Rounding;
use crate::encoding::triples::ascii_triple;
use crate::encoding::{Byte, Operand, Stored, put};
use crate::number::Finite;
use crate::settings::FOR_SIZE;

/// One number, and where its text goes.
pub trait Printed {
    type Number: Operand;
    type Byte: Byte;

    /// What the caller gets back. Every stage returns it from [`Printed::finish`], so that calling the next can be a jump.
    type Return;

    fn number(&self) -> Self::Number;

    fn cells(&mut self, notation: Notation) -> &mut [Self::Byte];

    fn finish(self, length: usize) -> Self::Return;
}

/// Returns the text's length.
impl<S: Operand, B: Byte> Printed for (S, &mut [B]) {
    type Number = S;
    type Byte = B;
    type Return = usize;

    fn number(&self) -> S {
        self.0
    }

    fn cells(&mut self, _: Notation) -> &mut [B] {
        self.1
    }

    fn finish(self, length: usize) -> usize {
        length
    }
}

/// The buffer has room for the text and a NUL.
#[inline(always)]
pub fn print<T: Printed>(mut text: T, notation: Notation) -> T::Return {
    let number = text.number();
    if FOR_SIZE {
        return by_formatter(text, notation);
    }
    if !Operand::fit([number], SHORT_DIGITS) {
        let may_be_full = T::Number::IS_FIXED && !Operand::fit([number], T::Number::MOST_DIGITS - 1);
        return if may_be_full { full_length(text, notation) } else { longer(text, notation) };
    }
    match plain(number.view_within(SHORT_DIGITS), SHORT_DIGITS, text.cells(notation)) {
        Some(length) => text.finish(length),
        None => any_finite(text, notation),
    }
}

/// Whether so many cells are sure to be enough for [`print()`].
pub fn has_room<S: Operand>(number: S, cells: usize) -> bool {
    (if S::IS_FIXED { S::MOST_DIGITS } else { number.digit_count().max(3) }) + 15 <= cells as i64
}

/// Keeps as much of the text as the buffer holds before a NUL, and returns the length of all of it.
#[inline(never)]
pub fn print_truncated<S: Operand>(number: S, notation: Notation, cells: &mut [impl Byte]) -> usize {
    let applies = !FOR_SIZE && number.is_finite() && has_room(number, cells.len());
    applies
        .then(|| laid_out(number, notation, cells))
        .flatten()
        .unwrap_or_else(|| formatted(number, notation, cells))
}

#[inline(never)]
fn longer<T: Printed>(mut text: T, notation: Notation) -> T::Return {
    let number = text.number();
    if !number.is_finite() {
        return by_formatter(text, notation);
    }
    let (view, most) = (number.view_finite(), T::Number::MOST_DIGITS.min(LOOPLESS_DIGITS));
    if (SHORT_DIGITS + 1..=most).contains(&view.digits)
        && let Some(length) = plain(view, most, text.cells(notation))
    {
        return text.finish(length);
    }
    any_finite(text, notation)
}

/// At a format's full length, the positions of the digits are constants.
#[inline(never)]
fn full_length<T: Printed>(mut text: T, notation: Notation) -> T::Return {
    let (view, digits) = (text.number().view_finite(), T::Number::MOST_DIGITS);
    if view.digits != digits || !text.number().is_finite() {
        return longer(text, notation);
    }
    match plain(Finite { digits, ..view }, digits, text.cells(notation)) {
        Some(length) => text.finish(length),
        None => any_finite(text, notation),
    }
}

#[inline(never)]
fn any_finite<T: Printed>(mut text: T, notation: Notation) -> T::Return {
    match laid_out(text.number(), notation, text.cells(notation)) {
        Some(length) => text.finish(length),
        None => by_formatter(text, notation),
    }
}

#[inline(never)]
fn by_formatter<T: Printed>(mut text: T, notation: Notation) -> T::Return {
    let length = formatted(text.number(), notation, text.cells(notation));
    text.finish(length)
}

#[inline(never)]
fn formatted(number: impl Operand, notation: Notation, cells: &mut [impl Byte]) -> usize {
    format_truncated(number.view(), &FormatSpec::of(notation), None, Rounding::Down, cells)
}

/// Applies to a text with no exponent, unless a leading zero takes it past nine digits. `most_digits` is a constant bound on
/// the number's digits, and is above [`SHORT_DIGITS`] only if they are.
#[inline(always)]
fn plain(finite: Finite<impl Stored>, most_digits: i64, cells: &mut [impl Byte]) -> Option<usize> {
    // Beside the digits there may be a sign, a point and the NUL.
    let room = if most_digits <= SHORT_DIGITS { SHORT_DIGITS } else { finite.digits } as usize + 3;
    let cells = cells.get_mut(..room)?;
    put(cells, 0, *b"-");
    let start = finite.sign as usize;
    let unsigned = if start == 0 { &mut cells[..room - 1] } else { &mut cells[1..] };
    let length = put_digits(finite, most_digits, -finite.exponent as usize, unsigned)?;
    put(unsigned, length, [0]);
    Some(start + length)
}

/// A finite number of any length, with any leading zeros or exponent. It gives up where zeros would follow the digits.
#[inline(never)]
fn laid_out<S: Operand>(number: S, notation: Notation, cells: &mut [impl Byte]) -> Option<usize> {
    let finite = number.view_finite();
    let (before_point, exponent) = notation.layout(finite.header(), finite.is_zero());
    if before_point > finite.digits || exponent.abs() >= 1_000_000 {
        return None;
    }
    put(cells, 0, *b"-");
    let (mut end, mut places) = (finite.sign as usize, (finite.digits - before_point) as usize);
    if before_point <= 0 && places >= SHORT_DIGITS as usize {
        put(cells, end, *b"0.000000");
        (end, places) = (end + (2 - before_point) as usize, 0);
    }
    let rest = cells.get_mut(end..)?;
    end += match finite.digits {
        ..=SHORT_DIGITS => put_digits(finite, SHORT_DIGITS, places, rest)?,
        _ if S::IS_FIXED => put_digits(finite, S::MOST_DIGITS, places, rest)?,
        _ => put_long(finite, places, rest)?,
    };
    if exponent != 0 {
        end += put_exponent(exponent, cells.get_mut(end..)?);
    }
    put(cells, end, [0]);
    Some(end)
}

/// Puts a point before the last `places` digits, if there are any, and returns the length. It may store to one more cell.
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
    let cells = cells.get_mut(..digits as usize + 2).filter(|_| places < digits as usize)?;
    Some(match coefficient.indexed() {
        Some(triples) => many_digits::print(&triples, digits as usize, most_digits, places, cells),
        None => limb_digits::print(coefficient, digits as usize, most_digits, places, cells),
    })
}

/// [`put_digits`] for more than nine. If a vector kernel takes the last of them, it leaves a cell for the point before those,
/// and any that belong before the point are moved up to it.
#[inline(always)]
fn put_long(finite: Finite<impl Stored>, places: usize, cells: &mut [impl Byte]) -> Option<usize> {
    let Some(blocks) =
        finite.coefficient.as_units().and_then(|units| unit_text::Blocks::of(units, finite.digits))
    else {
        return put_digits(finite, i64::MAX, places, cells);
    };
    let (leading, length) = (blocks.leading(), finite.digits as usize + usize::from(places > 0));
    let (in_leading, start) = (places.saturating_sub(blocks.digits()), length - blocks.digits());
    match leading.digits {
        ..=SHORT_DIGITS => put_digits(leading, SHORT_DIGITS, in_leading, cells)?,
        _ => put_digits(leading, i64::MAX, in_leading, cells)?,
    };
    blocks.print(cells.get_mut(start..length)?);
    if places > 0 && in_leading == 0 {
        cells.copy_within(start..length - places, start - 1);
        put(cells, length - places - 1, *b".");
    }
    Some(length)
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
