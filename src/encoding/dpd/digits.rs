//! Declets to and from BCD and packed decimal, and to ASCII, with no number in between. Digits above 9 give some
//! other digits.

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use super::coefficient::{Declets, encode_nine};
use super::declet::{self, ascii_triple};
use super::head::{COMBINATIONS, Dpd};
use crate::encoding::packed::{self, Packed};
use crate::encoding::stored::Indexed;
use crate::encoding::{byte::Byte, codec::Codec};
use crate::number::Sign;

impl<const BITS: u32> Declets<BITS> {
    const COUNT: usize = Dpd::<BITS>::DECLETS;

    fn under(leading_digit: usize, declets: u128) -> Self {
        Self((leading_digit as u128 % 16) << Dpd::<BITS>::DECLET_BITS | declets)
    }

    /// `digits` are as many as the precision.
    #[inline(always)]
    pub fn from_bcd(digits: &[u8]) -> Self {
        let declet = |position: usize| {
            // Four bytes are one load. The last three digits have theirs before them.
            let (start, is_last) = (3 * (Self::COUNT - position) - 2, usize::from(position == 0));
            let four = digits[start - is_last..].first_chunk().map_or(0, |four| u32::from_le_bytes(*four));
            u64::from(declet::from_bcd(four >> (8 * is_last)))
        };
        let word = |first: usize| {
            (first..Self::COUNT.min(first + 6)).fold(0, |word, at| word | declet(at) << (10 * (at - first)))
        };
        Self::under(digits[0].into(), u128::from(word(6)) << 60 | u128::from(word(0)))
    }

    /// Fills `out`, which is as long as the precision.
    pub fn write_bcd<B: Byte>(self, out: &mut [B]) {
        out[0] = B::new(self.declet(Self::COUNT) as u8);
        for position in (0..Self::COUNT).rev() {
            // A fourth byte makes one store of three, and the next declet overwrites it.
            let bytes = declet::to_bcd(self.declet(position)).to_le_bytes().map(B::new);
            let count = if position > 0 { 4 } else { 3 };
            out[3 * (Self::COUNT - position) - 2..][..count].copy_from_slice(&bytes[..count]);
        }
    }

    /// Digits for which there is no place are ignored.
    pub fn from_packed(packed: Packed) -> Self {
        let lower = Self::nine_packed(packed, 3) << 30 | Self::nine_packed(packed, 0);
        let upper = Self::nine_packed(packed, 9) << 30 | Self::nine_packed(packed, 6);
        Self::under(packed.digit(3 * Self::COUNT), u128::from(upper) << 60 | u128::from(lower))
    }

    /// The three declets from `first` up.
    fn nine_packed(packed: Packed, first: usize) -> u64 {
        let has = |offset: usize| first + offset < Self::COUNT;
        encode_nine([
            if has(2) { packed.triple(first + 2) } else { 0 },
            if has(1) { packed.triple(first + 1) } else { 0 },
            if has(0) { packed.triple(first) } else { 0 },
        ])
    }

    /// The five declets from `first` up, as half-bytes.
    fn fifteen_half_bytes(self, first: usize) -> u64 {
        let mut halves = 0;
        for position in first..(first + 5).min(Self::COUNT + 1) {
            let declet = self.declet(position);
            let three =
                if position < Self::COUNT { declet::to_half_bytes(declet).into() } else { declet as u64 };
            halves |= three << (12 * (position - first));
        }
        halves
    }

    /// Fills `out`, which has room for the precision's digits and the sign, and no byte more.
    pub fn write_packed(self, sign: Sign, out: &mut [MaybeUninit<u8>]) {
        let (low, middle, high) =
            (self.fifteen_half_bytes(0), self.fifteen_half_bytes(5), self.fifteen_half_bytes(10));
        let words = [low << 4 | u64::from(packed::sign_code(sign)), high << 60 | middle, high >> 4];
        for (cells, word) in out.rchunks_mut(8).zip(words) {
            cells.copy_from_slice(&word.to_be_bytes().map(MaybeUninit::new)[8 - cells.len()..]);
        }
    }
}

impl<const BITS: u32> Dpd<BITS> {
    /// A finite number with another coefficient. Its exponent is not decoded: only the two bits move that share the
    /// combination field with the leading digit.
    pub fn with_declets(self, declets: Declets<BITS>) -> Self {
        let old = self.combination();
        let top = select_unpredictable(old >= 0b11000, old << 3, old << 1) & 0b11_0000;
        let field = COMBINATIONS.field[top | (declets.declet(Self::DECLETS) % 16)];
        let kept = self.0 & !(0b11111 << (BITS - 6) | Self::DECLET_MASK);
        Self(kept | declets.0 & Self::DECLET_MASK | u128::from(field) << (BITS - 6))
    }
}

impl<const BITS: u32> Indexed for Declets<BITS> {
    fn ascii(&self, lowest: usize, _: usize) -> Option<impl Fn(usize) -> u32> {
        let shift = (lowest as u32).wrapping_mul(10);
        let word =
            if BITS <= 64 { (self.0 as u64).wrapping_shr(shift) } else { self.0.wrapping_shr(shift) as u64 };
        Some(
            #[inline(always)]
            move |offset: usize| ascii_triple((word >> (10 * offset)) as usize % 1024),
        )
    }
}
