//! Products of two one-word coefficients, and their sums with a third.

use core::hint::select_unpredictable;

use super::coefficient::{Coefficient, IsZero};
use super::discarded::{Discarded, Tail};
use super::powers::{WORD_DIGITS, digit_count, power};
use crate::limbs::NoRoom;
use crate::limbs::word::{div_wide, halves, join};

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

fn divide(value: u128, places: i64) -> (u128, u64) {
    let ((high, low), divisor) = (halves(value), power(places));
    let (upper, high) = if high < divisor { (0, high) } else { div_wide(0, high, divisor) };
    let (lower, remainder) = div_wide(high, low, divisor);
    (join(upper, lower), remainder)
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

    fn low_word(&self) -> u64 {
        // 2^64 is 6 modulo 10, so this sum has the same last digit as the whole number.
        let (high, low) = halves(*self);
        high % 10 * 6 + low % 10
    }

    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        Ok(self * POWERS[places as usize % POWERS.len()])
    }

    fn shift_right(mut self, mut places: i64) -> (Self, Discarded) {
        let mut lowest = 0;
        if places > WORD_DIGITS {
            (self, lowest) = divide(self, WORD_DIGITS);
            places -= WORD_DIGITS;
        }
        let (kept, cut) = divide(self, places);
        (kept, Discarded::of(cut, places).followed_by(Tail::new(lowest != 0)))
    }

    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let sum = self.wrapping_add(select_unpredictable(subtract, other.wrapping_neg(), *other));
        let flipped = subtract & ((sum as i128) < 0);
        Ok((select_unpredictable(flipped, sum.wrapping_neg(), sum), flipped))
    }

    fn increment_if(self, increment: bool) -> Result<Self, NoRoom> {
        Ok(self + u128::from(increment))
    }
}
