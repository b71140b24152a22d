//! Powers of ten within one limb: counting digits, and dividing by reciprocals.

pub use crate::limbs::word::BASE;
use crate::limbs::word::{halves, mul_wide};

/// The digits in one limb.
pub const LIMB_DIGITS: i64 = 18;

/// The tables are padded to this length so that a mask can stand in for a bounds check.
const ENTRIES: usize = 32;

static POWERS: [u64; ENTRIES] = {
    let mut powers = [1; ENTRIES];
    let mut exponent = 0;
    while exponent < 20 {
        powers[exponent] = 10u64.pow(exponent as u32);
        exponent += 1;
    }
    powers
};

/// `10^exponent`, for exponents from 0 to 19.
#[inline(always)]
pub fn power(exponent: i64) -> u64 {
    debug_assert!((0..20).contains(&exponent));
    POWERS[exponent as usize % ENTRIES]
}

/// For each position of a word's top bit, the digits of the least such word, and the greatest word
/// with that many digits.
static DIGIT_COUNTS: ([u8; 64], [u64; 64]) = {
    let (mut counts, mut limits) = ([0; 64], [0; 64]);
    let mut bit = 0;
    while bit < 64 {
        let count = (1u64 << bit).ilog10() + 1;
        (counts[bit], limits[bit]) = (count as u8, 10u64.pow(count) - 1);
        bit += 1;
    }
    (counts, limits)
};

/// Zero has one digit.
#[inline(always)]
pub fn digit_count(word: u64) -> i64 {
    let bit = (word | 1).ilog2() as usize;
    i64::from(DIGIT_COUNTS.0[bit]) + i64::from(word > DIGIT_COUNTS.1[bit])
}

/// For each `d = 10^k`: `ceil(2^(63 + s) / d)`, and `s`, the least with `2^s >= d`.
static RECIPROCALS: ([u64; ENTRIES], [u8; ENTRIES]) = {
    let (mut multipliers, mut shifts) = ([0; ENTRIES], [0; ENTRIES]);
    let mut exponent = 0;
    while exponent <= LIMB_DIGITS as usize {
        let divisor = 10u128.pow(exponent as u32);
        let shift = divisor.next_power_of_two().ilog2();
        multipliers[exponent] = (1u128 << (63 + shift)).div_ceil(divisor) as u64;
        shifts[exponent] = shift as u8;
        exponent += 1;
    }
    (multipliers, shifts)
};

/// The quotient and remainder of `word < 2^63` by `10^places`, for `places` from 0 to 18.
///
/// The multiplier is too large by less than `2^-(63 + s) <= 2^-63 / d`, so the product is too large
/// by less than `1 / d` and has the true quotient as its floor.
#[inline(always)]
pub fn split(word: u64, places: i64) -> (u64, u64) {
    let index = places as usize % ENTRIES;
    let quotient = halves(mul_wide(word << 1, RECIPROCALS.0[index])).0 >> (RECIPROCALS.1[index] % 64);
    (quotient, word.wrapping_sub(quotient.wrapping_mul(power(places))))
}

/// How many limbs and further digits make up `places` digits.
#[inline(always)]
pub fn limbs_and_digits(places: i64) -> (usize, i64) {
    let (places, limb) = (places as u64, LIMB_DIGITS as u64);
    ((places / limb) as usize, (places % limb) as i64)
}

/// How many limbs hold `digits` digits.
#[inline(always)]
pub fn limb_count(digits: i64) -> usize {
    limbs_and_digits(digits + LIMB_DIGITS - 1).0
}

/// The zeros that end a number with these limbs; none if it is zero.
#[inline(always)]
pub fn trailing_zeros(limbs: impl Iterator<Item = u64>) -> i64 {
    let Some((index, mut limb)) = limbs.enumerate().find(|&(_, limb)| limb != 0) else { return 0 };
    let mut zeros = index as i64 * LIMB_DIGITS;
    if limb.is_multiple_of(10) {
        for places in [16, 8, 4, 2, 1] {
            let divisor = 10u64.pow(places);
            if limb.is_multiple_of(divisor) {
                limb /= divisor;
                zeros += i64::from(places);
            }
        }
    }
    zeros
}
