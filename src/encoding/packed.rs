//! Packed decimal: two digits to a byte, the most significant first, and a sign in the last half-byte.

use core::mem::MaybeUninit;

use super::triples::{self, Stored};
use crate::number::Sign;
use crate::number::powers::limb_count;

const LIMB_BYTES: usize = 9;
const PLUS: u8 = 0xc;
const MINUS: u8 = 0xd;
const ALTERNATIVE_MINUS: u8 = 0xb;

/// At least one byte of packed decimal, perhaps malformed.
#[derive(Clone, Copy)]
pub struct Packed<'a>(pub &'a [u8]);

impl Packed<'_> {
    fn sign_code(self) -> u8 {
        self.0.last().map_or(0, |last| last & 15)
    }

    /// Anything but a minus sign is positive.
    #[inline(always)]
    pub fn sign(self) -> Sign {
        Sign::new(matches!(self.sign_code(), MINUS | ALTERNATIVE_MINUS))
    }

    #[inline(always)]
    pub fn has_sign(self) -> bool {
        self.sign_code() > 9
    }

    /// Whether all but the last half-byte are decimal digits.
    #[inline(always)]
    pub fn has_valid_digits(self) -> bool {
        // A half-byte is above 9 if bit 3 is set together with bit 2 or bit 1.
        let excess = |byte: u8| byte & (byte << 1 | byte << 2) & 0x88;
        self.0.split_last().is_some_and(|(&last, rest)| {
            rest.iter().fold(excess(last & 0xf0), |any, &byte| any | excess(byte)) == 0
        })
    }

    /// The digits without leading zeros; zero has one.
    #[inline(always)]
    pub fn significant_digits(self) -> i64 {
        let first = self.0.iter().position(|&byte| byte != 0);
        first
            .map_or(1, |first| (2 * (self.0.len() - first) as i64 - 1 - i64::from(self.0[first] < 16)).max(1))
    }

    /// The limb at `index`, counted from the end. Half-bytes above 9 give a meaningless value.
    #[inline(always)]
    pub fn limb(self, index: usize) -> u64 {
        let end = self.0.len().saturating_sub(index * LIMB_BYTES);
        let bytes = &self.0[end.saturating_sub(LIMB_BYTES + 1)..end];
        let halves = match bytes.split_last_chunk::<8>() {
            Some((head, last)) => big_endian(head) << 64 | u128::from(u64::from_be_bytes(*last)),
            None => big_endian(bytes),
        } >> 4;
        sixteen_digits(u64::from((halves >> 64) as u8)) * 10u64.pow(16) + sixteen_digits(halves as u64)
    }
}

#[inline(always)]
fn big_endian(bytes: &[u8]) -> u128 {
    bytes.iter().fold(0u64, |word, &byte| word << 8 | u64::from(byte)).into()
}

/// Each step joins neighbouring groups, by taking from the upper what its binary weight overstates.
#[inline(always)]
fn sixteen_digits(halves: u64) -> u64 {
    let pairs = halves - (halves >> 4 & 0x0f0f_0f0f_0f0f_0f0f) * (16 - 10);
    let fours = pairs - (pairs >> 8 & 0x00ff_00ff_00ff_00ff) * (256 - 100);
    let eights = fours - (fours >> 16 & 0x0000_ffff_0000_ffff) * (65_536 - 10_000);
    eights - (eights >> 32) * ((1 << 32) - 100_000_000)
}

/// Each triple as three half-bytes; padded so that a mask can stand in for a bounds check.
static HALF_BYTES: [u16; 1024] = {
    let mut table = [0; 1024];
    let mut triple = 0;
    while triple < 1000 {
        table[triple as usize] = (triple / 100) << 8 | (triple / 10 % 10) << 4 | (triple % 10);
        triple += 1;
    }
    table
};

/// Fills `out`, which has room for the coefficient's `digits` and the sign, padding with zeros.
#[inline(always)]
pub fn write(out: &mut [MaybeUninit<u8>], sign: Sign, coefficient: impl Stored, digits: i64) {
    let mut carried = if sign.is_negative() { MINUS } else { PLUS };
    for (index, cells) in out.rchunks_mut(LIMB_BYTES).enumerate() {
        let limb = if index < limb_count(digits) { coefficient.limb(index) } else { 0 };
        let append = |halves: u128, triple: usize| halves << 12 | u128::from(HALF_BYTES[triple % 1024]);
        let halves = triples::of_limb(limb).into_iter().fold(0, append) << 4 | u128::from(carried);
        carried = (halves >> (8 * LIMB_BYTES)) as u8;
        for (position, cell) in cells.iter_mut().rev().enumerate() {
            cell.write((halves >> (8 * position)) as u8);
        }
    }
}
