//! Up to nine digits with a point and any leading zeros. The text is put together in registers, under masks from a
//! table, so nothing branches on where the point is.

use super::notation::LEAST_PLAIN_ADJUSTED;
use crate::encoding::{Byte, put};

pub const SHORT_DIGITS: i64 = 9;

/// The longest text: the digits and a point.
const LONGEST: usize = SHORT_DIGITS as usize + 1;

/// How digits become a text of one shape. Its last eight bytes are the ending, and any before them the head.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Pattern {
    /// Masks for the digits that stay where they are among the last eight, and for those that make way for the point.
    staying: u64,
    moving: u64,
    /// The point and the leading zeros.
    fixed: u64,
    head_digits: u16,
    head_fixed: u16,
    /// The bits of the first triple that come before the head.
    head_shift: u8,
    /// Where in the text the ending starts, and the bits of it that would come before the text.
    ending_start: u8,
    ending_shift: u8,
    /// Zero for a shape that is shown with an exponent.
    length: u8,
}

const PLACES: usize = SHORT_DIGITS as usize;

/// At `PLACES * (digits - 1) + places`.
static PATTERNS: [Pattern; PLACES * SHORT_DIGITS as usize] = {
    let mut patterns = [Pattern::new(1, 0); _];
    let mut shape = 0;
    while shape < patterns.len() {
        patterns[shape] = Pattern::new(shape / PLACES + 1, shape % PLACES);
        shape += 1;
    }
    patterns
};

impl Pattern {
    const fn new(digits: usize, places: usize) -> Self {
        let shown = if digits > places { digits } else { places + 1 };
        let length = shown + (places > 0) as usize;
        // These are built from the text's first byte, and end with its last at the top.
        let (mut staying, mut moving, mut fixed) = (0u128, 0u128, 0u128);
        let mut after = length;
        while after > 0 {
            after -= 1;
            let (bit, is_before_point) = (120 - 8 * after, places > 0 && after > places);
            if places > 0 && after == places {
                fixed |= (b'.' as u128) << bit;
            } else if after - is_before_point as usize >= digits {
                fixed |= (b'0' as u128) << bit;
            } else if is_before_point {
                moving |= 0xff << bit;
            } else {
                staying |= 0xff << bit;
            }
        }
        let (ending_start, head) = (length.saturating_sub(8), 128 - 8 * length);
        let is_plain = digits as i64 - places as i64 > LEAST_PLAIN_ADJUSTED;
        Self {
            staying: (staying >> 64) as u64,
            moving: (moving >> 64) as u64,
            fixed: (fixed >> 64) as u64,
            head_digits: ((staying | moving) >> head) as u16,
            head_fixed: (fixed >> head) as u16,
            head_shift: if shown < SHORT_DIGITS as usize { 8 } else { 0 },
            ending_start: ending_start as u8,
            ending_shift: 8 * (8 + ending_start - length) as u8,
            length: if is_plain { length as u8 } else { 0 },
        }
    }

    /// There is one for up to nine digits and eight places.
    pub fn of(digits: usize, places: usize) -> Option<&'static Self> {
        if places >= PLACES {
            return None;
        }
        PATTERNS.get(PLACES * (digits as u32).wrapping_sub(1) as usize + places)
    }

    /// Prints three triples in ASCII, the most significant first, and returns the length. Digits that the shape lacks
    /// may be anything. It gives up if the shape needs an exponent, and may store to the cell after the text.
    #[inline(always)]
    pub fn print(&self, [high, middle, low]: [u32; 3], cells: &mut [impl Byte]) -> Option<usize> {
        let eight = u64::from(high) >> 8 | u64::from(middle) << 16 | u64::from(low) << 40;
        let ending = eight & self.staying | eight >> 8 & self.moving | self.fixed;
        let (length, first_half) = (self.length.into(), ending.wrapping_shr(self.ending_shift.into()) as u32);
        match length {
            4..=LONGEST => {
                let head =
                    high.wrapping_shr(self.head_shift.into()) as u16 & self.head_digits | self.head_fixed;
                put(cells, 0, head.to_le_bytes());
                put(cells, usize::from(self.ending_start % 4), first_half.to_le_bytes());
                put(cells, length - 4, ((ending >> 32) as u32).to_le_bytes());
            }
            1..4 => {
                put(cells, 0, (first_half as u16).to_le_bytes());
                put(cells, length - 1, [(ending >> 56) as u8]);
            }
            _ => return None,
        }
        Some(length)
    }
}
