//! Ten digits or more with a point among them, for a coefficient that is read a limb at a time.
//!
//! The limb that the point splits first gets a zero in its place. So no digit is moved once it has been stored, and no branch
//! depends on where the point is.

use core::hint::select_unpredictable;

use crate::arch::sixteen;
use crate::encoding::triples::ascii_triple;
use crate::encoding::{Byte, Stored, put};
use crate::number::powers::{LIMB_DIGITS, limb_count, power, split};

const GROUP: usize = LIMB_DIGITS as usize;
const EIGHT_DIGITS: u64 = 100_000_000;

/// As [`many_digits::print`](super::many_digits::print).
#[inline(always)]
pub fn print(
    coefficient: impl Stored,
    digits: usize,
    most_digits: i64,
    places: usize,
    cells: &mut [impl Byte],
) -> usize {
    let length = digits + usize::from(places > 0);
    if most_digits <= LIMB_DIGITS || digits <= GROUP {
        put_word(with_zero(coefficient.limb(0), places), length, cells);
    } else {
        #[cfg(decdpun = "18")]
        if most_digits > vector::LEAST_DIGITS && vector::print(coefficient, digits, places, cells).is_some() {
            return length;
        }
        put_limbs(|index| coefficient.limb(index), digits, places, cells);
    }
    put(cells, digits - places, *b".");
    length
}

/// A limb with a zero before its last `places` digits, if these are from 1 to 18.
#[inline(always)]
fn with_zero(limb: u64, places: usize) -> u64 {
    let whole = limb.wrapping_sub(split(limb, places.min(GROUP) as i64).1);
    limb.wrapping_add(select_unpredictable(is_split(places), whole.wrapping_mul(9), 0))
}

fn is_split(places: usize) -> bool {
    (1..=GROUP).contains(&places)
}

/// Stores the last `length` digits, from 10 to 19, and nothing after them.
#[inline(always)]
fn put_word(word: u64, length: usize, cells: &mut [impl Byte]) {
    if length > 16 {
        return put_long_word(word, length, 0, cells);
    }
    let eights = sixteen::digits(split(word, length as i64 - 8).0 as u32, (word % EIGHT_DIGITS) as u32);
    for (&eight, at) in eights.as_chunks::<8>().0.iter().zip([0, length.wrapping_sub(8)]) {
        put(cells, at, eight);
    }
}

/// As [`put_word`] for 17 digits or more, from the cell `start`.
#[inline(always)]
fn put_long_word(word: u64, length: usize, start: usize, cells: &mut [impl Byte]) {
    let (upper, first) = (word / EIGHT_DIGITS, word / EIGHT_DIGITS.pow(2));
    let last = sixteen::digits((upper - first * EIGHT_DIGITS) as u32, (word % EIGHT_DIGITS) as u32);
    put(cells, start, ascii_triple(first as usize).wrapping_shr(8 * (19 - length as u32)).to_le_bytes());
    put(cells, start + length - 16, last);
}

/// Returns the cell after it.
#[inline(always)]
fn put_limb(limb: u64, places: usize, start: usize, cells: &mut [impl Byte]) -> usize {
    if is_split(places) {
        put_long_word(with_zero(limb, places), GROUP + 1, start, cells);
        return start + GROUP + 1;
    }
    put_long_word(limb, GROUP, start, cells);
    start + GROUP
}

/// For two limbs or more. The first is padded to a whole one, and the second overwrites that padding.
#[inline(always)]
fn put_limbs(limb: impl Fn(usize) -> u64, digits: usize, places: usize, cells: &mut [impl Byte]) {
    let lower = limb_count(digits as i64) - 1;
    let (padding, in_top) = ((lower + 1) * GROUP - digits, places.saturating_sub(lower * GROUP));
    let top = limb(lower).wrapping_mul(power(padding as i64));
    let mut start = put_limb(top, select_unpredictable(in_top > 0, in_top + padding, 0), 0, cells) - padding;
    for index in (0..lower).rev() {
        start = put_limb(limb(index), places.saturating_sub(index * GROUP), start, cells);
    }
}

/// A vector kernel takes all limbs but the first two, and leaves a cell for the point before them. Any digits that belong
/// before the point are then moved up to it.
#[cfg(decdpun = "18")]
mod vector {
    use super::{Byte, GROUP, Stored, limb_count, put, put_limbs};
    use crate::arch::{Simd, limb_text};

    pub const LEAST_DIGITS: i64 = 400;

    #[inline(always)]
    pub fn print<B: Byte>(
        coefficient: impl Stored,
        digits: usize,
        places: usize,
        cells: &mut [B],
    ) -> Option<()> {
        let simd = (digits as i64 >= LEAST_DIGITS).then(Simd::detect)??;
        let (lower, length) = (limb_count(digits as i64) - 2, digits + usize::from(places > 0));
        let (limbs, upper) = coefficient.as_units()?.split_at_checked(lower)?;
        let (start, in_upper) = (length - lower * GROUP, places.saturating_sub(lower * GROUP));
        put_limbs(|index| upper[index], digits - lower * GROUP, in_upper, cells);
        limb_text::to_text(simd, cells.get_mut(start..length)?.as_chunks_mut().0, limbs, B::new);
        if places > 0 && in_upper == 0 {
            cells.copy_within(start..length - places, start - 1);
        }
        put(cells, digits - places, *b".");
        Some(())
    }
}
