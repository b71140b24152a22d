//! The commonest texts, which have no exponent and only a few digits on one side of any point. That side
//! is put together in a register, so nothing branches on where the point is.
//!
//! Each printer writes what [`print`](super::print()) would and returns its length, or else writes nothing. It may
//! also store to the one byte after the text.

use super::sink::{Byte, put};
use crate::encoding::triples::{self, Stored};
use crate::number::{Finite, Small, Width};

/// The most digits for [`print_short`]. More are for [`print_long`].
pub const SHORT_DIGITS: i64 = Small::OPERAND_DIGITS;

/// A sign, the digits, a point and a NUL.
pub const SHORT_BYTES: usize = SHORT_DIGITS as usize + 3;

/// The digits that share a word with a point.
const BESIDE_POINT: i64 = 7;

/// How the last seven of eight digits make room for a point.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Pattern {
    staying: u64,
    moving: u64,
    point: u64,
}

/// By the digits after the point. The first has no point, and keeps all eight digits.
static PATTERNS: [Pattern; 8] = {
    let mut patterns = [Pattern { staying: u64::MAX, moving: 0, point: 0 }; _];
    let mut places = 1;
    while places < 8 {
        let bit = 8 * (7 - places);
        patterns[places] =
            Pattern { staying: u64::MAX << (bit + 8), moving: (1 << bit) - 1, point: (b'.' as u64) << bit };
        places += 1;
    }
    patterns
};

/// The last eight bytes of a text with these last three triples, and this many of their digits after a point.
#[inline(always)]
fn ending([high, middle, low]: [u32; 3], places: i64) -> u64 {
    let eight = u64::from(high) >> 8 | u64::from(middle) << 16 | u64::from(low) << 40;
    let Pattern { staying, moving, point } = PATTERNS[places as usize % 8];
    eight & staying | eight >> 8 & moving | point
}

/// Returns where the digits start.
#[inline(always)]
fn put_sign<C>(finite: &Finite<C>, buffer: &mut [impl Byte]) -> usize {
    put(buffer, 0, *b"-");
    finite.sign as usize
}

#[inline(always)]
pub fn print_short<C: Stored>(finite: Finite<C>, buffer: &mut [impl Byte]) -> Option<usize> {
    let buffer = buffer.first_chunk_mut::<SHORT_BYTES>()?;
    // With up to six places even the smallest number is written with leading zeros.
    let places = Some(-finite.exponent).filter(|places| (0..BESIDE_POINT).contains(places))?;
    let digits = finite.digits.max(places + 1) as usize;
    let length =
        Some(digits + usize::from(places > 0)).filter(|length| (4..SHORT_BYTES - 1).contains(length))?;
    let (start, nine) = (put_sign(&finite, buffer), finite.coefficient.last_nine());
    let ending = ending(nine, places);
    // Any bytes before the last eight, and then those in two halves that may overlap.
    let ending_start = length.saturating_sub(8);
    put(buffer, start, nine[0].wrapping_shr(8 * (SHORT_DIGITS as u32 - digits as u32)).to_le_bytes());
    put(
        buffer,
        start + ending_start,
        (ending.wrapping_shr(8 * (ending_start + 8 - length) as u32) as u32).to_le_bytes(),
    );
    put(buffer, start + length - 4, ((ending >> 32) as u32).to_le_bytes());
    Some(start + length)
}

/// All the digits are written where those on the long side of the point belong, and then the short side again.
#[inline(always)]
pub fn print_long<C: Stored>(finite: Finite<C>, buffer: &mut [impl Byte]) -> Option<usize> {
    let (places, before_point) = (-finite.exponent, finite.digits + finite.exponent);
    let has_short_start = (1..BESIDE_POINT).contains(&before_point);
    if !has_short_start && !(0..=BESIDE_POINT).contains(&places) {
        return None;
    }
    let (lacking, mut triples) =
        (triples::count(finite.digits).1, finite.coefficient.all_ascii_triples(finite.digits));
    let (first, second, third) = (triples.next()?, triples.next()?, triples.next()?);
    let eight = (u64::from(first) | u64::from(second) << 24) >> (8 * lacking)
        | u64::from(third) << (48 - 8 * lacking);
    let start = put_sign(&finite, buffer);
    let end = start + finite.digits as usize + usize::from(places > 0);

    let at = start + usize::from(has_short_start);
    put(buffer, at, eight.to_le_bytes());
    put(buffer, at + 6 - lacking, third.to_le_bytes());
    // Whole groups of nine, from the end, reach at least as far as those first three triples.
    let after_first = buffer.get_mut(at + 1..at + finite.digits as usize)?;
    for (cells, [high, middle, low]) in
        after_first.as_rchunks_mut::<9>().1.iter_mut().rev().zip(finite.coefficient.ascii_nines())
    {
        put(cells, 0, high.to_le_bytes());
        put(cells, 3, middle.to_le_bytes());
        put(cells, 5, (middle >> 16 | low << 8).to_le_bytes());
    }
    if has_short_start {
        let Pattern { staying, moving, point } = PATTERNS[(BESIDE_POINT - before_point) as usize % 8];
        put(buffer, start, (eight << 8 & staying | eight & moving | point).to_le_bytes());
    } else {
        put(buffer, end - 8, ending(finite.coefficient.last_nine(), places).to_le_bytes());
    }
    Some(end)
}
