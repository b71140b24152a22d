//! Powers of ten within one limb: counting digits, and dividing by reciprocals.

use core::hint::select_unpredictable;

pub use crate::limbs::word::BASE;
use crate::limbs::word::{halves, mul_wide};

/// The digits in one limb.
pub const LIMB_DIGITS: i64 = 18;

/// The most digits that always fit a word.
pub const WORD_DIGITS: i64 = 19;

/// The tables by exponent are padded to this length, so that a mask can stand in for a bounds check.
const ENTRIES: usize = 32;

/// One static, so that one register addresses all the tables.
struct PowerTables {
    powers: [u64; ENTRIES],
    /// `10^(WORD_DIGITS - k)`
    complements: [u64; ENTRIES],
    /// For each `d = 10^k`: `ceil(2^(63 + s) / d)`, and `s`, the least with `2^s >= d`.
    reciprocals: [u64; ENTRIES],
    shifts: [u8; ENTRIES],
    /// `2^64 / 10^k`, rounded up.
    inverses: [u64; ENTRIES],
    /// For each position of a word's top bit: the digits of the least such word, and the greatest word
    /// with that many digits.
    least_digits: [u8; 64],
    greatest: [u64; 64],
}

static TABLES: PowerTables = {
    let mut tables = PowerTables {
        powers: [1; _],
        complements: [1; _],
        reciprocals: [0; _],
        shifts: [0; _],
        inverses: [0; _],
        least_digits: [0; _],
        greatest: [0; _],
    };
    let mut exponent = 0;
    while exponent < 20 {
        let power = 10u128.pow(exponent as u32);
        let shift = power.next_power_of_two().ilog2();
        tables.powers[exponent] = power as u64;
        tables.complements[WORD_DIGITS as usize - exponent] = power as u64;
        tables.reciprocals[exponent] = (1u128 << (63 + shift)).div_ceil(power) as u64;
        tables.shifts[exponent] = shift as u8;
        tables.inverses[exponent] = (1u128 << 64).div_ceil(power) as u64;
        exponent += 1;
    }
    let mut bit = 0;
    while bit < 64 {
        let digits = (1u64 << bit).ilog10() + 1;
        (tables.least_digits[bit], tables.greatest[bit]) = (digits as u8, 10u64.pow(digits) - 1);
        bit += 1;
    }
    tables
};

/// `10^exponent`, for exponents from 0 to 19.
pub fn power(exponent: i64) -> u64 {
    debug_assert!((0..20).contains(&exponent));
    TABLES.powers[exponent as usize % ENTRIES]
}

/// The fraction `digits / 10^places`, scaled by `10^WORD_DIGITS`.
pub fn as_fraction(digits: u64, places: i64) -> u64 {
    digits.wrapping_mul(TABLES.complements[places as usize % ENTRIES])
}

/// Zero has one digit.
#[inline]
pub fn digit_count(word: u64) -> i64 {
    let bit = (word | 1).ilog2() as usize;
    i64::from(TABLES.least_digits[bit]) + i64::from(word > TABLES.greatest[bit])
}

/// The quotient and remainder by 10^18 of a value below `5.1 * 10^36`, which is below `0.96 * 2^122`.
///
/// The estimate falls short by less than `2^58 / 10^18 < 0.29` for the bits left out, and by less than
/// `0.96 * 0.62` for the reciprocal's fraction. Its floor is therefore short by one at most.
#[inline]
pub fn split_column(column: u128) -> (u64, u64) {
    const RECIPROCAL: u64 = ((1u128 << 122) / BASE as u128) as u64;
    let estimate = halves(mul_wide((column >> 58) as u64, RECIPROCAL)).0;
    let rest = (column as u64).wrapping_sub(estimate.wrapping_mul(BASE));
    let (reduced, fits) = rest.overflowing_sub(BASE);
    (estimate + u64::from(!fits), select_unpredictable(fits, rest, reduced))
}

/// The quotient and remainder of `word < 2^63` by `10^places`, for `places` from 0 to 18.
///
/// The multiplier is too large by less than `2^-(63 + s) <= 2^-63 / d`, so the product is too large
/// by less than `1 / d` and has the true quotient as its floor.
pub fn split(word: u64, places: i64) -> (u64, u64) {
    let index = places as usize % ENTRIES;
    let quotient = halves(mul_wide(word << 1, TABLES.reciprocals[index])).0 >> (TABLES.shifts[index] % 64);
    (quotient, word.wrapping_sub(quotient.wrapping_mul(power(places))))
}

/// `half / 10^places`, for `half < 10^9` and `places` from 1 to 9.
///
/// The product is too large by less than `10^9 / 2^64 < 10^-9`, and so has the true quotient as its floor.
pub fn divide_half_limb(half: u64, places: i64) -> u64 {
    halves(mul_wide(half, TABLES.inverses[places as usize % ENTRIES])).0
}

/// How many limbs and further digits make up `places` digits.
pub fn limbs_and_digits(places: i64) -> (usize, i64) {
    let (places, limb) = (places as u64, LIMB_DIGITS as u64);
    ((places / limb) as usize, (places % limb) as i64)
}

/// How many limbs hold `digits` digits.
pub fn limb_count(digits: i64) -> usize {
    limbs_and_digits(digits + LIMB_DIGITS - 1).0
}

/// The zeros that end a number with these limbs; none if it is zero.
#[inline(always)]
pub fn trailing_zeros(limbs: impl Iterator<Item = u64>) -> i64 {
    let Some((index, mut limb)) = limbs.enumerate().find(|&(_, limb)| limb != 0) else { return 0 };
    let mut zeros = index as i64 * LIMB_DIGITS;
    if limb.is_multiple_of(10) {
        if !limb.is_multiple_of(100) {
            return zeros + 1;
        }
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
