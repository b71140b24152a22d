//! Packed decimal: two digits to a byte, the most significant first, and a sign in the last half-byte.

use core::mem::MaybeUninit;

use super::stored::Stored;
use crate::limbs::word::join;
use crate::number::Sign;
use crate::number::powers::limb_count;
use crate::settings::FOR_SIZE;

const LIMB_BYTES: usize = 9;
const PLUS: u8 = 0xc;
const MINUS: u8 = 0xd;
const ALTERNATIVE_MINUS: u8 = 0xb;

/// At least one byte of packed decimal, perhaps malformed.
#[derive(Clone, Copy)]
pub struct Packed<'a>(pub &'a [u8]);

impl Packed<'_> {
    fn last_half_byte(self) -> u8 {
        self.0.last().map_or(0, |last| last & 15)
    }

    /// Anything but a minus sign is positive.
    pub fn sign(self) -> Sign {
        Sign::new(matches!(self.last_half_byte(), MINUS | ALTERNATIVE_MINUS))
    }

    pub fn has_sign(self) -> bool {
        self.last_half_byte() > 9
    }

    /// The eight bytes that end `skipped` bytes before the end, with zeros for any before the first.
    fn word(self, skipped: usize) -> u64 {
        let bytes = &self.0[..self.0.len().saturating_sub(skipped)];
        match (bytes.last_chunk(), self.0.first_chunk()) {
            (Some(eight), _) => u64::from_be_bytes(*eight),
            (None, Some(first)) => u64::from_be_bytes(*first).unbounded_shr(8 * (8 - bytes.len() as u32)),
            (None, None) => bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        }
    }

    /// At least 30 digits as half-bytes, from the one at `place` up.
    fn digits_from(self, place: usize) -> u128 {
        let skipped = place.div_ceil(2);
        join(self.word(skipped + 8), self.word(skipped)) >> (4 * ((place + 1) % 2))
    }

    /// Whole words from the first byte on, short of the last byte. The last word covers what they leave.
    fn leading_words(self) -> impl Iterator<Item = u64> {
        self.0[..self.0.len().saturating_sub(1)].as_chunks().0.iter().map(|&eight| u64::from_be_bytes(eight))
    }

    /// Whether all but the last half-byte are decimal digits.
    pub fn has_valid_digits(self) -> bool {
        // A half-byte is above 9 if bit 3 is set together with bit 2 or bit 1.
        let excess = |word: u64| word & (word << 1 | word << 2) & (u64::MAX / 15 * 8);
        self.leading_words().fold(excess(self.word(0) >> 4), |any, word| any | excess(word)) == 0
    }

    /// The digits without leading zeros; zero has one.
    pub fn significant_digits(self) -> i64 {
        let first = self.leading_words().enumerate().find(|&(_, word)| word != 0);
        let (bytes_after, word) =
            first.map_or((0, self.word(0) | 16), |(index, word)| (self.0.len() - 8 * (index + 1), word));
        2 * bytes_after as i64 + i64::from(word.ilog2() / 4)
    }

    pub fn digit(self, place: usize) -> usize {
        self.digits_from(place) as usize % 16
    }

    /// The triple at `index`, counted from the end. Five are converted at once, for neighbours to share.
    pub fn triple(self, index: usize) -> usize {
        const EACH: u64 = (1 << 60) / 0xfff;
        let halves = self.digits_from(index / 5 * 15) as u64;
        let five =
            halves - (halves >> 4 & (EACH * 0xff)) * (16 - 10) - (halves >> 8 & (EACH * 0xf)) * (160 - 100);
        (five >> (index % 5 * 12)) as usize % 4096
    }

    /// The limb at `index`, counted from the end. Half-bytes above 9 give a meaningless value.
    pub fn limb(self, index: usize) -> u64 {
        let halves = self.digits_from(index * 2 * LIMB_BYTES);
        sixteen_digits(u64::from((halves >> 64) as u8)) * 10u64.pow(16) + sixteen_digits(halves as u64)
    }
}

/// Each step joins neighbouring groups, by taking from the upper what its binary weight overstates.
fn sixteen_digits(halves: u64) -> u64 {
    let pairs = halves - (halves >> 4 & 0x0f0f_0f0f_0f0f_0f0f) * (16 - 10);
    let fours = pairs - (pairs >> 8 & 0x00ff_00ff_00ff_00ff) * (256 - 100);
    let eights = fours - (fours >> 16 & 0x0000_ffff_0000_ffff) * (65_536 - 10_000);
    eights - (eights >> 32) * ((1 << 32) - 100_000_000)
}

pub(super) const fn half_bytes(triple: u32) -> u16 {
    ((triple / 100) << 8 | (triple / 10 % 10) << 4 | (triple % 10)) as u16
}

/// Padded so that a mask can stand in for a bounds check.
static HALF_BYTES: [u16; 1024] = {
    let mut table = [0; 1024];
    let mut triple = 0;
    while triple < 1000 {
        table[triple as usize] = half_bytes(triple);
        triple += 1;
    }
    table
};

fn half_bytes_of(triple: usize) -> u16 {
    if FOR_SIZE { half_bytes(triple as u32 % 1000) } else { HALF_BYTES[triple] }
}

pub(super) fn sign_code(sign: Sign) -> u8 {
    PLUS + (MINUS - PLUS) * sign as u8
}

/// Fills `out`, which has room for the coefficient's `digits` and the sign, padding with zeros.
pub fn write(out: &mut [MaybeUninit<u8>], sign: Sign, coefficient: impl Stored, digits: i64) {
    let mut carried = u128::from(sign_code(sign));
    for (index, cells) in out.rchunks_mut(LIMB_BYTES).enumerate() {
        let mut halves = carried;
        if index < limb_count(digits) {
            let triples = coefficient.triples(index).map(|triple| u64::from(half_bytes_of(triple % 1024)));
            let lower = triples[1..].iter().fold(0, |lower, triple| lower << 12 | triple);
            halves |= join(triples[0], lower << 4);
        }
        carried = halves >> (8 * LIMB_BYTES);
        let bytes = halves.to_be_bytes().map(MaybeUninit::new);
        if let Ok(whole) = <&mut [_; LIMB_BYTES]>::try_from(&mut *cells) {
            whole[0] = bytes[7];
            whole[1..].copy_from_slice(&bytes[8..]);
        } else {
            let mut rest = halves as u64;
            for cell in cells.iter_mut().rev() {
                cell.write(rest as u8);
                rest >>= 8;
            }
        }
    }
}
