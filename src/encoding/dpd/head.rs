//! The head of an encoded number: the fields above its declets.

use super::declet::decode_combination;
use crate::arch::opaque_word;
use crate::encoding::codec::{Codec, INFINITY};
use crate::encoding::format::Format;

/// An encoded number of 32, 64 or 128 bits. Any bit pattern is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dpd<const BITS: u32>(pub u128);

/// The combination field for a leading zero and an exponent in the middle third of the range.
pub(super) const SHORT_AND_MIDDLING: u32 = 0b01000;

pub(super) struct Combinations {
    leading_digit: [u8; 32],
    /// For each format: the exponent when its low bits are zero.
    least_exponent: [[i32; 32]; 3],
    /// By 16 times the exponent's top bits, plus the leading digit.
    pub(super) field: [u8; 64],
}

pub(super) static COMBINATIONS: Combinations = {
    let mut tables = Combinations { leading_digit: [0; 32], least_exponent: [[0; 32]; 3], field: [0; 64] };
    let mut field = 0;
    while field < INFINITY {
        let (digit, top) = decode_combination(field as u32);
        tables.leading_digit[field] = digit as u8;
        tables.least_exponent[0][field] = Dpd::<32>::least_exponent(top);
        tables.least_exponent[1][field] = Dpd::<64>::least_exponent(top);
        tables.least_exponent[2][field] = Dpd::<128>::least_exponent(top);
        tables.field[(top * 16 + digit) as usize] = field as u8;
        field += 1;
    }
    tables
};

impl<const BITS: u32> Dpd<BITS> {
    pub const PRECISION: i64 = Format::of(BITS).precision;
    pub const BIAS: i64 = Format::of(BITS).bias();
    pub const DECLETS: usize = Self::DECLET_BITS as usize / 10;
    pub const DECLET_MASK: u128 = (1 << Self::DECLET_BITS) - 1;

    pub(super) const DECLET_BITS: u32 = Format::of(BITS).trailing_bits();
    pub(super) const LOW_EXPONENT_BITS: u32 = BITS - 6 - Self::DECLET_BITS;

    /// Meaningless unless the number is finite.
    pub fn exponent(self) -> i64 {
        self.exponent_above(COMBINATIONS.least_exponent[BITS as usize / 64][self.combination()])
    }

    /// The exponent of a number whose combination field is `SHORT_AND_MIDDLING`.
    pub(super) fn middling_exponent(self) -> i64 {
        self.exponent_above(Self::least_exponent(SHORT_AND_MIDDLING >> 3))
    }

    fn exponent_above(self, least: i32) -> i64 {
        i64::from(least) + ((self.0 >> Self::DECLET_BITS) as i64 & ((1 << Self::LOW_EXPONENT_BITS) - 1))
    }

    /// The least exponent that has these top two bits.
    const fn least_exponent(top: u32) -> i32 {
        (top << Self::LOW_EXPONENT_BITS) as i32 - Self::BIAS as i32
    }

    /// Zero for an infinity or a NaN.
    pub fn leading_digit(self) -> usize {
        COMBINATIONS.leading_digit[self.combination()].into()
    }

    /// The most significant word.
    pub fn upper_word(self) -> u64 {
        if BITS > 64 { opaque_word((self.0 >> 64) as u64) } else { self.0 as u64 }
    }

    /// Zero if the number has a short head: an exponent in the middle third of the range, and no digit beyond the least
    /// significant word's declets.
    pub(super) fn beyond_short_head(self) -> u64 {
        let (upper_declets, shift) = ((Self::DECLET_MASK >> 64) as u64, BITS.min(64) - 6);
        self.upper_word() & (31 << shift | upper_declets) ^ u64::from(SHORT_AND_MIDDLING) << shift
    }

    /// Whether both have short heads, and one exponent.
    pub fn have_one_short_head(a: Self, b: Self) -> bool {
        let head = ((Self::SIGN_BIT - 1) & !(Self::DECLET_MASK as u64 as u128)) >> BITS.saturating_sub(64);
        (a.upper_word() ^ b.upper_word()) & head as u64 | a.beyond_short_head() == 0
    }

    /// Zero if numbers with short heads have only zeros before their last `declets` declets, at most six.
    pub fn beyond_declets<const N: usize>(numbers: [Self; N], declets: u32) -> u64 {
        let any = numbers.iter().fold(0, |any, number| any | number.0 as u64);
        any & Self::DECLET_MASK as u64 & u64::MAX << (10 * declets)
    }
}
