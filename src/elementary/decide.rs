//! From an estimate to decimal digits, if every number within its error would round alike.

use super::decimal_view::{BITS_PER_DIGIT, ONE_BIT, bits_for};
use super::estimate::{Estimate, Estimated, Stop};
use super::fixed_point::FixedPoint;
use super::search::Search;
use super::tier::Tier;
use crate::limbs::NoRoom;
use crate::limbs::word::{BASE, halves, mul_wide, split_base};
use crate::number::Discarded;
use crate::number::powers::{digit_count, limbs_and_digits, power};

/// Returns whether the estimate decides the digits, which are then written.
#[inline(always)]
pub fn decide<T: Tier>(mut estimate: Estimated<T>, search: &mut Search) -> Result<bool, NoRoom> {
    write_digits(&mut estimate, search)
}

/// Writes the digits of the lower end of the estimate's interval, and returns whether the upper end would
/// round to the same result.
#[inline(never)]
fn write_digits<T: Tier>(
    estimate: &mut Estimated<T>,
    Search { goal, digits }: &mut Search,
) -> Result<bool, NoRoom> {
    let &mut Estimate { tier, sign, value: ref mut lower, error, exponent } = match estimate {
        Ok(estimate) => estimate,
        Err(Stop::NoRoom) => return Err(NoRoom),
        Err(stop) => return digits.set_beyond_range(matches!(stop, Stop::TooSmall)).map(|()| true),
    };
    lower.sub(&[error]);
    if lower.is_negative() {
        return Ok(false);
    }
    let (before_point, is_counted) = digits_before_point(lower);
    let places = (goal.digits as i64 - before_point).max(0);

    // The true fraction beyond the digits will exceed `rest` by less than `2^-known`.
    let (whole, fraction_words) = (lower.whole(), lower.fraction_words());
    let error_bits = u64::from((2 * error + 1).ilog2() + 1) + bits_for(places as u64);
    let known = (64 * fraction_words as u64).saturating_sub(error_bits);
    if known < 2 {
        return Ok(false);
    }
    // The result's leading digit is at most two places above this.
    let adjusted = exponent + before_point - 1;
    if adjusted > goal.highest || adjusted + 2 < goal.lowest {
        return digits.set_beyond_range(adjusted <= goal.highest).map(|()| {
            digits.negative = sign.is_negative();
            true
        });
    }

    let (last, places_in_last) = limbs_and_digits(places);
    let coefficient = &mut digits.coefficient;
    coefficient.truncate(0);
    coefficient.reserve(last + 2)?;
    (0..=last).try_for_each(|_| coefficient.push(0))?;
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
    (digits.negative, digits.exponent) = (sign.is_negative(), exponent - places);

    // The error can carry into the half bit only if all the known bits after it are ones.
    if ones_after_first_bit(rest) + 1 < known || stays_within_half(rest, error, places as u64) {
        return Ok(true);
    }
    // The interval may contain a boundary. If that is a representable number and rounding is to nearest, both
    // sides of it still round to it.
    let has_precision = is_counted && before_point <= goal.digits as i64;
    Ok(above_half && has_precision && adjusted >= goal.nearest_from)
}

/// The adjusted exponent plus one, of a number below `10^11`, and true. Below `10^-8` it is judged from the leading zero
/// bits, and may be one too small.
fn digits_before_point(number: &impl FixedPoint) -> (i64, bool) {
    const PLACES: i64 = 8;
    /// Just above `2^32 log10(2)`.
    const DIGITS_PER_BIT: i64 = 1_292_913_987;
    let scale = power(PLACES);
    let carry =
        number.fraction().iter().fold(0, |carry, &word| halves(mul_wide(word, scale) + u128::from(carry)).0);
    match number.whole() * scale + carry {
        0 => (-(((number.leading_zeros() + 1) * DIGITS_PER_BIT) >> 32), false),
        scaled => (digit_count(scaled) - PLACES, true),
    }
}

/// A closer test, from the top word, of whether `2 error + 1` units times `10^places` can carry into the half bit. They
/// make less than a quarter. Between whole exponents, a power of two lies below its chord.
#[inline]
fn stays_within_half(fraction: &[u64], error: u64, places: u64) -> bool {
    let (bits, part) = (places * BITS_PER_DIGIT / ONE_BIT, places * BITS_PER_DIGIT % ONE_BIT);
    let width = mul_wide(2 * error + 1, ONE_BIT + part) << (64 - ONE_BIT.ilog2());
    let width = (width >> (64 * fraction.len() as u64 - bits).min(127)) as u64;
    (fraction[fraction.len() - 1] << 1).checked_add(2 * width + 4).is_some()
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
