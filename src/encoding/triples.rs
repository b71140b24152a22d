//! Groups of three digits, which is how units, declets and text are converted to one another.

use crate::limbs::word::{BASE, halves, mul_wide};
use crate::settings::FOR_SIZE;

/// The triples in one limb.
pub const PER_LIMB: usize = 6;

/// A triple as three ASCII digits, the first in the lowest byte.
pub const fn to_ascii(triple: u32) -> u32 {
    let digits = [(triple / 100) as u8, (triple / 10 % 10) as u8, (triple % 10) as u8];
    u32::from_le_bytes([b'0' + digits[0], b'0' + digits[1], b'0' + digits[2], 0])
}

/// Padded so that a mask can stand in for a bounds check.
static ASCII_TRIPLES: [u32; 1024] = {
    let mut table = [0; 1024];
    let mut triple = 0;
    while triple < table.len() {
        table[triple] = to_ascii(triple as u32 % 1000);
        triple += 1;
    }
    table
};

/// [`to_ascii`] of the low ten bits.
pub fn ascii_triple(triple: usize) -> u32 {
    if FOR_SIZE { to_ascii(triple as u32 % 1024 % 1000) } else { ASCII_TRIPLES[triple % ASCII_TRIPLES.len()] }
}

/// How many triples hold `digits` digits, and how many digits the first of them lacks.
pub fn count(digits: i64) -> (usize, usize) {
    let count = (digits as u32).wrapping_sub(1) / 3 + 1;
    (count as usize, (count * 3 - digits as u32) as usize)
}

/// A limb's triples, most significant first.
///
/// The limb becomes a binary fraction of 10^18, too large by at most 4 / 2^64. That is less than
/// 1 / 10^18, so its first 18 decimals are the limb's digits, and each product by 1,000 lifts out three.
#[cfg_attr(not(for_size), inline(always))]
pub fn of_limb(limb: u64) -> [usize; PER_LIMB] {
    const RECIPROCAL: u64 = (1u128 << 123).div_ceil(BASE as u128) as u64;
    lift((halves(mul_wide(limb << 4, RECIPROCAL)).0 + 1) << 1)
}

/// [`of_limb`] for nine digits. The remainders are taken modulo 1,024, where the factor -1,000 is only 24.
#[inline]
pub fn of_half_limb(half: u64) -> [usize; PER_LIMB / 2] {
    let (half, millions, thousands) = (half as u32, half as u32 / 1_000_000, half as u32 / 1000);
    [millions, thousands.wrapping_add(24 * millions), half.wrapping_add(24 * thousands)]
        .map(|triple| triple as usize % 1024)
}

/// Triples are lifted in pairs, each pair from its own multiple of the fraction, so that no product
/// waits for more than one other.
#[inline(always)]
fn lift<const COUNT: usize>(fraction: u64) -> [usize; COUNT] {
    let (mut triples, mut rest) = ([0; COUNT], 0);
    for (index, triple) in triples.iter_mut().enumerate() {
        if index % 2 == 0 {
            rest = fraction.wrapping_mul(1000u64.pow(index as u32));
        }
        let lifted;
        (lifted, rest) = halves(mul_wide(rest, 1000));
        *triple = lifted as usize;
    }
    triples
}
