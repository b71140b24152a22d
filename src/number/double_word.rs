//! Coefficients of up to 38 digits in binary: those of 128 bits of BID, products of two words, and their sums with a third.

use core::hint::select_unpredictable;

use super::coefficient::{Coefficient, IsZero};
use super::discarded::{Discarded, Tail};
use super::powers::{WORD_DIGITS, digit_count};
use super::quad_word::QuadWord;
use crate::limbs::NoRoom;
use crate::limbs::word::halves;

/// The powers of ten, padded to 64 entries so that masking the index replaces a bounds check.
static POWERS: [u128; 64] = {
    let mut powers = [u128::MAX; 64];
    let mut exponent = 0;
    while exponent <= u128::CAPACITY as usize {
        powers[exponent] = 10u128.pow(exponent as u32);
        exponent += 1;
    }
    powers
};

/// For each `d = 10^k / 2`: `ceil(2^(127 + s) / d)`, and `s - 1`, where `s` is the least with `2^s >= d`.
static RECIPROCALS: ([u128; 64], [u8; 64]) = {
    let (mut reciprocals, mut shifts) = ([0; _], [0; _]);
    let mut places = 1;
    while places <= u128::CAPACITY as u32 {
        let shift = (10u128.pow(places) / 2).ilog2() + 1;
        reciprocals[places as usize] = QuadWord::power_of_two(128 + shift).without_digits(places).low + 1;
        shifts[places as usize] = shift as u8 - 1;
        places += 1;
    }
    (reciprocals, shifts)
};

/// For each position of the top bit within the high word: the digits of the least such value, and the
/// greatest value with that many digits.
static DIGIT_COUNTS: ([u8; 64], [u128; 64]) = {
    let (mut counts, mut limits) = ([0; _], [0; _]);
    let mut bit = 0;
    while bit < 64 {
        let digits = (1u128 << (64 + bit)).ilog10() + 1;
        (counts[bit], limits[bit]) = (digits as u8, 10u128.saturating_pow(digits) - 1);
        bit += 1;
    }
    (counts, limits)
};

impl IsZero for u128 {
    fn is_zero(&self) -> bool {
        *self == 0
    }
}

/// `10^exponent`, for exponents from 0 to 38.
#[inline]
pub(super) fn double_power(exponent: i64) -> u128 {
    POWERS[exponent as usize % POWERS.len()]
}

/// The fraction `remainder / 10^places`, for `places` from 1 to 38.
#[inline]
pub(super) fn as_discarded(remainder: u128, places: i64) -> Discarded {
    let half = double_power(places) / 2;
    let at_most = select_unpredictable(remainder >= half, Discarded::HALF, Discarded::NOTHING);
    at_most.followed_by(Tail::new((remainder != 0) & (remainder != half)))
}

impl Coefficient for u128 {
    const CAPACITY: i64 = 2 * WORD_DIGITS;

    fn from_limb(limb: u64) -> Self {
        limb.into()
    }

    #[inline]
    fn digits(&self) -> i64 {
        let (high, low) = halves(*self);
        if high == 0 {
            return digit_count(low);
        }
        let bit = high.ilog2() as usize;
        i64::from(DIGIT_COUNTS.0[bit]) + i64::from(*self > DIGIT_COUNTS.1[bit])
    }

    #[inline]
    fn is_longer_than(&self, digits: i64) -> bool {
        digits < 1 || *self >= double_power(digits.min(Self::CAPACITY + 1))
    }

    #[inline]
    fn low_word(&self) -> u64 {
        // 2^60 and 2^120 are 6 modulo 10, so this sum has the same last digit as the whole number.
        let part = |index: u32| (self >> (60 * index)) as u64 % (1 << 60);
        part(0) + 6 * (part(1) + part(2))
    }

    #[inline]
    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        Ok(self * double_power(places))
    }

    /// Half the value is divided by half the power, so the proof of [`split`](super::powers::split) holds.
    #[inline]
    fn shift_right(self, places: i64) -> (Self, Discarded) {
        let index = places as usize % POWERS.len();
        let kept = QuadWord::product(self >> 1, RECIPROCALS.0[index]).high >> (RECIPROCALS.1[index] % 128);
        if places <= WORD_DIGITS {
            return (kept, Discarded::between(self as u64, kept as u64, places));
        }
        (kept, as_discarded(self - u128::from(kept as u64) * double_power(places), places))
    }

    #[inline]
    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let sum = self.wrapping_add(select_unpredictable(subtract, other.wrapping_neg(), *other));
        let flipped = subtract & ((sum as i128) < 0);
        Ok((select_unpredictable(flipped, sum.wrapping_neg(), sum), flipped))
    }

    #[inline]
    fn increment_if(self, increment: bool) -> Result<Self, NoRoom> {
        Ok(self + u128::from(increment))
    }
}
