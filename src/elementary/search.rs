//! Ziv's strategy: estimate, and try again with more words if the error bound straddles a rounding boundary.

use super::digits::{Digits, FAR_EXPONENT, Goal};
use super::estimate::{Estimate, Estimated, Function, NEAR_ONE_PLACES, estimate};
use super::fixed::{Fixed, Tier};
use super::long::Long;
use super::operand::{Limbs, bits_for};
use super::short::Short;
use super::tables::SHORT_WORDS;
use crate::limbs::NoRoom;
use crate::limbs::word::{BASE, halves, mul_wide, split_base};
use crate::number::Discarded;
use crate::number::powers::{LIMB_DIGITS, digit_count, power};

/// Bits beyond the goal's with which a short tier decides all but a few cases in a hundred.
const SHORT_GUARD_BITS: u64 = 10;

/// A long try is dear, so it also allows for a small logarithm, and then fails less than once in a thousand.
const LONG_GUARD_BITS: u64 = 46;

/// The digits of a value that is not a rounding boundary.
#[inline(always)]
pub fn evaluate(function: Function, goal: &Goal) -> Result<Digits, NoRoom> {
    let mut search = Search::new(function, goal);
    search.glance()?.map_or_else(|| search.persist(), Ok)
}

pub struct Search<'a> {
    function: Function<'a>,
    goal: &'a Goal,
    /// The fraction words of the next try.
    words: usize,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub fn new(function: Function<'a>, goal: &'a Goal) -> Self {
        let bits = bits_for(goal.digits) + function.bits_lost();
        let short = (bits + SHORT_GUARD_BITS).div_ceil(64) as usize;
        let words = if short <= SHORT_WORDS { short } else { (bits + LONG_GUARD_BITS).div_ceil(64) as usize };
        Self { function, goal, words }
    }

    /// What can be had at little cost: a result next to one or out of range, or the first short try.
    #[inline(always)]
    pub fn glance(&mut self) -> Result<Option<Digits>, NoRoom> {
        if let Some((negative, bound)) = self.function.exponent_bound()
            && bound < -(self.goal.digits as i64) - 1
        {
            return Digits::next_to_one(negative, self.goal.digits).map(Some);
        }
        if self.words <= SHORT_WORDS { self.try_next() } else { self.check_range() }
    }

    /// Never ends if the value is itself a rounding boundary.
    #[inline(never)]
    pub fn persist(&mut self) -> Result<Digits, NoRoom> {
        loop {
            if let Some(digits) = self.try_next()? {
                return Ok(digits);
            }
        }
    }

    #[inline(never)]
    fn check_range(&self) -> Result<Option<Digits>, NoRoom> {
        if self.function.exponent_bound().is_none_or(|(_, bound)| bound <= 0) {
            return Ok(None);
        }
        let rough = attempt(Short::<3>, &self.function, &Goal { digits: 1, ..*self.goal })?;
        Ok(rough.filter(|digits| digits.exponent.abs() == FAR_EXPONENT))
    }

    #[inline(always)]
    fn try_next(&mut self) -> Result<Option<Digits>, NoRoom> {
        let (function, goal, words) = (&self.function, self.goal, self.words);
        self.words = if words <= 2 { words + 1 } else { words + words / 2 + 1 };
        match words {
            1 => attempt(Short::<2>, function, goal),
            2 => attempt(Short::<3>, function, goal),
            3 => attempt(Short::<4>, function, goal),
            4 => attempt(Short::<5>, function, goal),
            5 | 6 => attempt(Short::<7>, function, goal),
            7 | 8 => attempt(Short::<9>, function, goal),
            _ => attempt(Long::new(words)?, function, goal),
        }
    }
}

#[inline(never)]
pub fn attempt<T: Tier>(mut tier: T, function: &Function, goal: &Goal) -> Result<Option<Digits>, NoRoom> {
    match estimate(&mut tier, function, goal)? {
        Estimated::Within(estimate) => decide(&tier, estimate, goal),
        Estimated::Beyond { too_small } => Digits::beyond_range(too_small).map(Some),
    }
}

/// Takes the digits of the estimate's lower end, if the upper end would round alike.
#[inline(always)]
fn decide<T: Tier>(tier: &T, estimate: Estimate<T::Number>, goal: &Goal) -> Result<Option<Digits>, NoRoom> {
    let Estimate { negative, value: mut lower, error, exponent } = estimate;
    lower.sub(&[error]);
    let before_point = digits_before_point(&lower);
    let places = (goal.digits as i64 - before_point).max(0) as u64;

    let mut coefficient = Limbs::zeroed((places / LIMB_DIGITS as u64) as usize + 1)?;
    let (whole, fraction_words) = (lower.whole(), lower.fraction_words());
    let rest = &mut lower.words_mut()[..fraction_words];
    tier.take_digits(rest, places, &mut coefficient)?;

    // The true rest is above this one, by less than a unit in its first `known` bits.
    let error_bits = u64::from((2 * error + 1).ilog2() + 1) + bits_for(places);
    let known = (64 * fraction_words as u64).saturating_sub(error_bits);
    let above_half = rest[fraction_words - 1] >> 63 == 1;
    if ones_after_first_bit(rest) + 1 >= known {
        let to_nearest = exponent + before_point > goal.nearest_from && before_point <= goal.digits as i64;
        if !(above_half && to_nearest && known >= 2) {
            return Ok(None);
        }
    }

    let last = coefficient.len() - 1;
    let top = mul_wide(whole, power(places as i64 % LIMB_DIGITS)) + u128::from(coefficient[last]);
    if top < u128::from(BASE) {
        coefficient[last] = top as u64;
    } else {
        let carry;
        (carry, coefficient[last]) = split_base(top);
        coefficient.push(carry)?;
    }
    let rest = if above_half { Discarded::AboveHalf } else { Discarded::BelowHalf };
    Ok(Some(Digits { negative, coefficient, exponent: exponent - places as i64, rest }))
}

/// The leading exponent plus one. No estimate is as small as `10^-(NEAR_ONE_PLACES + 1)`.
#[inline(always)]
fn digits_before_point(number: &impl Fixed) -> i64 {
    const PLACES: i64 = NEAR_ONE_PLACES + 1;
    let scale = power(PLACES);
    let carry =
        number.fraction().iter().fold(0, |carry, &word| halves(mul_wide(word, scale) + u128::from(carry)).0);
    digit_count(number.whole() * scale + carry) - PLACES
}

#[inline(always)]
fn ones_after_first_bit(fraction: &[u64]) -> u64 {
    let (mut ones, mut first_bit) = (0, 1 << 63);
    for &word in fraction.iter().rev() {
        ones += u64::from((word | first_bit).leading_ones());
        if word | first_bit != u64::MAX {
            break;
        }
        first_bit = 0;
    }
    ones - 1
}
