//! Ziv's strategy: estimate, and try again with more words if the error bound straddles a rounding boundary.

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decimal_view::bits_for;
use super::estimate::{Estimate, Estimated, Function, NEAR_ONE_PLACES, estimate};
use super::fixed_point::{FixedPoint, Tier};
use super::long::LongTier;
use super::short::ShortTier;
use super::tables::SHORT_WORDS;
use crate::arithmetic::Answer;
use crate::context::Context;
use crate::limbs::NoRoom;
use crate::limbs::word::{BASE, halves, mul_wide, split_base};
use crate::number::powers::{digit_count, limbs_and_digits, power};
use crate::number::{Discarded, Width};
use crate::settings::FOR_SIZE;

/// With this many bits beyond the goal's, a short tier's first attempt succeeds in all but a few cases in a
/// hundred.
const SHORT_GUARD_BITS: u64 = 10;

/// Repeating a long attempt is expensive, so it gets enough guard bits to cover the leading zeros of a small
/// logarithm too. It then fails less than once in a thousand.
const LONG_GUARD_BITS: u64 = 46;

/// From this many words up, a short attempt first checks for overflow and underflow. It costs little beside
/// the long attempt that it may spare.
const RANGE_CHECK_WORDS: usize = 32;

/// The correctly rounded value of a function. The true value must not be a rounding boundary, that is, a
/// representable number or the midpoint of two.
#[inline(always)]
pub fn rounded<C: Width>(function: &Function, context: &Context) -> Answer<C> {
    let mut digits = Approximation::empty();
    evaluate(function, &Goal::within::<C>(context)?, &mut digits)?;
    digits.round(context)
}

/// Finds the digits of a value that is not a rounding boundary.
#[inline(always)]
pub fn evaluate(function: &Function, goal: &Goal, digits: &mut Approximation) -> Result<(), NoRoom> {
    let mut search = Search::new(function, goal);
    if search.first_attempt(digits)? { Ok(()) } else { search.retry_wider(digits) }
}

/// The state of Ziv's loop, for a caller that has something to try between the first attempt and the others.
pub struct Search<'a> {
    function: &'a Function<'a>,
    goal: &'a Goal,
    /// The fraction words of the next attempt.
    words: usize,
}

impl<'a> Search<'a> {
    #[inline]
    pub fn new(function: &'a Function<'a>, goal: &'a Goal) -> Self {
        let bits = bits_for(goal.digits) + function.bits_lost();
        let short = (bits + SHORT_GUARD_BITS).div_ceil(64) as usize;
        let words = if short <= SHORT_WORDS { short } else { (bits + LONG_GUARD_BITS).div_ceil(64) as usize };
        Self { function, goal, words }
    }

    /// Tries the cheap ways to find the digits, and returns whether one worked: the value is next to one, or
    /// is out of range, or one attempt in a short tier decides it.
    #[inline(always)]
    pub fn first_attempt(&mut self, digits: &mut Approximation) -> Result<bool, NoRoom> {
        let bound = self.function.exponent_bound();
        if let Some((negative, bound)) = bound
            && bound < -(self.goal.digits as i64) - 1
        {
            return digits.set_next_to_one(negative, self.goal.digits).map(|()| true);
        }
        if self.words <= SHORT_WORDS {
            return self.try_next(digits);
        }
        Ok(bound.is_some() && self.words >= RANGE_CHECK_WORDS && self.is_out_of_range(digits)?)
    }

    /// Makes attempts with more and more words until one decides the digits. It would never end on a value
    /// that is itself a rounding boundary.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn retry_wider(&mut self, digits: &mut Approximation) -> Result<(), NoRoom> {
        while !self.try_next(digits)? {}
        Ok(())
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn is_out_of_range(&self, digits: &mut Approximation) -> Result<bool, NoRoom> {
        let found = attempt_with(2, self.function, &Goal { digits: 1, ..*self.goal }, digits)?;
        Ok(found && digits.exponent.abs() == FAR_EXPONENT)
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn try_next(&mut self, digits: &mut Approximation) -> Result<bool, NoRoom> {
        let words = self.words;
        self.words = if words <= 3 { words + 1 } else { words.max(SHORT_WORDS) * 3 / 2 + 1 };
        attempt_with(words, self.function, self.goal, digits)
    }
}

/// [`attempt`] in the tier that suits so many fraction words.
#[inline]
fn attempt_with(
    words: usize,
    function: &Function,
    goal: &Goal,
    digits: &mut Approximation,
) -> Result<bool, NoRoom> {
    if FOR_SIZE {
        // The further word makes up for this tier's larger error.
        return attempt(LongTier::new(words + 1)?, function, goal, digits);
    }
    match words {
        1 => attempt(ShortTier::<2>, function, goal, digits),
        2 => attempt(ShortTier::<3>, function, goal, digits),
        3 => attempt(ShortTier::<4>, function, goal, digits),
        4..=6 => attempt(ShortTier::<7>, function, goal, digits),
        _ => attempt(LongTier::new(words)?, function, goal, digits),
    }
}

/// Estimates the function in one tier, and returns whether that decided the digits.
#[inline(never)]
pub fn attempt<T: Tier>(
    mut tier: T,
    function: &Function,
    goal: &Goal,
    digits: &mut Approximation,
) -> Result<bool, NoRoom> {
    match estimate(&mut tier, function, goal)? {
        Estimated::Within(estimate) => decide(&tier, estimate, goal, digits),
        Estimated::Beyond { too_small } => digits.set_beyond_range(too_small).map(|()| true),
    }
}

/// Writes the digits of the lower end of the estimate's interval, and returns whether the upper end would
/// round to the same result.
fn decide<T: Tier>(
    tier: &T,
    estimate: Estimate<T::Value>,
    goal: &Goal,
    digits: &mut Approximation,
) -> Result<bool, NoRoom> {
    let Estimate { negative, value: mut lower, error, exponent } = estimate;
    lower.sub(&[error]);
    let before_point = digits_before_point(&lower);
    let places = (goal.digits as i64 - before_point).max(0);
    let (last, places_in_last) = limbs_and_digits(places);

    let coefficient = &mut digits.coefficient;
    coefficient.truncate(0);
    coefficient.reserve(last + 2)?;
    (0..=last).try_for_each(|_| coefficient.push(0))?;
    let (whole, fraction_words) = (lower.whole(), lower.fraction_words());
    let rest = &mut lower.words_mut()[..fraction_words];
    tier.take_digits(rest, places as u64, coefficient)?;

    let top = mul_wide(whole, power(places_in_last)) + u128::from(coefficient[last]);
    if top < u128::from(BASE) {
        coefficient[last] = top as u64;
        coefficient.trim();
    } else {
        let carry;
        (carry, coefficient[last]) = split_base(top);
        coefficient.push(carry)?;
    }
    let above_half = rest[fraction_words - 1] >> 63 == 1;
    digits.rest = if above_half { Discarded::ABOVE_HALF } else { Discarded::BELOW_HALF };
    (digits.negative, digits.exponent) = (negative, exponent - places);

    // The true fraction beyond the digits exceeds `rest` by less than `2^-known`. That can carry into the
    // half bit only if all the known bits after it are ones.
    let error_bits = u64::from((2 * error + 1).ilog2() + 1) + bits_for(places as u64);
    let known = (64 * fraction_words as u64).saturating_sub(error_bits);
    if ones_after_first_bit(rest) + 1 < known {
        return Ok(true);
    }
    // The interval may contain a boundary. If that is a representable number and rounding is to nearest, both
    // sides of it still round to it.
    let to_nearest = exponent + before_point > goal.nearest_from && before_point <= goal.digits as i64;
    Ok(to_nearest && above_half && known >= 2)
}

/// The adjusted exponent plus one. Every estimate exceeds `10^-(NEAR_ONE_PLACES + 1)`, so scaling by the
/// inverse of that leaves a whole part whose digits can be counted.
fn digits_before_point(number: &impl FixedPoint) -> i64 {
    const PLACES: i64 = NEAR_ONE_PLACES + 1;
    let scale = power(PLACES);
    let carry =
        number.fraction().iter().fold(0, |carry, &word| halves(mul_wide(word, scale) + u128::from(carry)).0);
    digit_count(number.whole() * scale + carry) - PLACES
}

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
