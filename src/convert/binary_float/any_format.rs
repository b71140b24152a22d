//! Between a decimal coefficient of up to 34 digits and any binary format of up to 128 bits, in any rounding mode.

use super::fields::Float;
use super::natural::{Floor, Natural, POWERS_OF_FIVE};
use super::nearest::{Unrounded, by_one_division};
use crate::arithmetic::decide;
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, exact};
use crate::limbs::BinaryRadix;
use crate::limbs::word::mul_wide;
use crate::number::{Discarded, Finite, Sign, Tail};

/// The fields of a format whose first bit is implied. Its `bits` are those of a magnitude, without the sign.
#[derive(Clone, Copy)]
pub struct BinaryFormat {
    pub fraction_bits: i64,
    pub exponent_bits: i64,
}

/// The top bit of a value before it is rounded is at most so far above, or below, the estimate of it.
const ESTIMATE_ERROR: i64 = 2;
const ESTIMATED_TOP_BIT: i64 = 122;

pub const MOST_DIGITS: i64 = 34;

impl BinaryFormat {
    pub const fn of<F: Float>() -> Self {
        Self { fraction_bits: F::FRACTION_BITS, exponent_bits: F::EXPONENT_BITS }
    }

    pub const fn infinity(self) -> u128 {
        ((1 << self.exponent_bits) - 1) << self.fraction_bits
    }

    /// The exponent of a subnormal number's last bit.
    const fn least_exponent(self) -> i64 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits
    }

    /// Rounds to the destination, whose precision is at most [`MOST_DIGITS`]. An exact result has no more decimals than it takes.
    #[inline(always)]
    pub fn to_decimal<D: Destination>(self, sign: Sign, bits: u128, destination: D) -> D::Return {
        let binades = (bits >> self.fraction_bits).saturating_sub(1);
        let significand = bits - (binades << self.fraction_bits);
        let twos = self.least_exponent() + binades as i64;
        let (exponent, coefficient) = deciding_digits(significand, twos, destination.context().precision());
        exact::finish_longer(destination, sign, exponent, coefficient)
    }

    /// A result is tiny if it is below the least normal number before it is rounded.
    #[inline(always)]
    pub fn rounded(self, number: Finite<u128>, context: &Context) -> (u128, Conditions) {
        if number.is_zero() {
            return (0, Conditions::NONE);
        }
        let (value, twos) = self.deciding_bits(number);
        let excess = i64::from((value | 1).ilog2()) - self.fraction_bits;
        let exponent = (twos + excess).max(self.least_exponent());
        // Cutting more bits than these would also leave zero, and less than a half.
        let cut = (exponent - twos).min(ESTIMATED_TOP_BIT + ESTIMATE_ERROR + 2);
        let (kept, rest) = (value >> cut, value << (128 - cut));
        let discarded =
            Discarded::of_remainder((rest >> 127) as u64, 2).followed_by(Tail::new(rest << 1 != 0));
        let (goes_up, conditions) = decide(kept as u64, number.sign, discarded, context);

        // The first bit adds one to the stored exponent, so a carry gives the next binade.
        let binades = (exponent - self.least_exponent()).min((1 << self.exponent_bits) - 1) as u128;
        let bits = (binades << self.fraction_bits) + kept + u128::from(goes_up);
        if bits >= self.infinity() {
            let (is_infinite, conditions) = decide(1, number.sign, Discarded::ABOVE_HALF, context);
            return (self.infinity() - u128::from(!is_infinite), conditions | Conditions::OVERFLOW);
        }
        let is_tiny = kept >> self.fraction_bits == 0;
        (bits, conditions | Conditions::UNDERFLOW.when(is_tiny && discarded.is_something()))
    }

    /// The number's first bits, of which the last is sticky, and the exponent of that one.
    #[inline(always)]
    fn deciding_bits(self, Finite { coefficient, exponent, .. }: Finite<u128>) -> (u128, i64) {
        if self.fraction_bits <= f64::FRACTION_BITS
            && let Ok(word) = u64::try_from(coefficient)
            && let Some(Unrounded { value, exponent }) = by_one_division(word, exponent)
        {
            return (value.into(), exponent);
        }
        // The fraction is log2(10).
        let top = i64::from((coefficient | 1).ilog2()) + ((exponent * 217_706) >> 16);
        let twos = top - ESTIMATED_TOP_BIT;
        let in_range =
            self.least_exponent() - 2 * ESTIMATE_ERROR..=(1 << (self.exponent_bits - 1)) + ESTIMATE_ERROR;
        if !in_range.contains(&top) {
            return (1 << ESTIMATED_TOP_BIT | 1, twos);
        }
        let Floor { integer, is_exact } = scaled(coefficient, exponent - twos, exponent);
        (integer | u128::from(!is_exact), twos)
    }
}

/// The exponent and the coefficient of `significand * 2^twos`, or of its first digits and then a sticky one.
#[inline(never)]
fn deciding_digits(significand: u128, twos: i64, precision: i64) -> (i64, u128) {
    let Some(top) = significand.checked_ilog2() else { return (0, 0) };
    let exact_exponent = (twos + i64::from(significand.trailing_zeros())).min(0);
    // The fraction is log10(2), so this is the adjusted exponent or one less.
    let adjusted = ((twos + i64::from(top)) * 1_292_913_986) >> 32;
    let exponent = exact_exponent.max(adjusted - precision);
    let Floor { integer, is_exact } = scaled(significand, twos - exponent, -exponent);
    if is_exact { (exponent, integer) } else { (exponent - 1, 10 * integer + 1) }
}

/// `value * 2^twos * 5^fives`, which is below 2^128.
#[inline(always)]
fn scaled(value: u128, twos: i64, fives: i64) -> Floor<u128> {
    if let (Ok(word), Some(&factor), -127..=0) =
        (u64::try_from(value), usize::try_from(fives).ok().and_then(|fives| POWERS_OF_FIVE.get(fives)), twos)
    {
        let product = mul_wide(word, factor);
        return Floor { integer: product >> -twos, is_exact: i64::from(product.trailing_zeros()) >= -twos };
    }
    scaled_in_limbs(value, twos, fives)
}

#[inline(never)]
fn scaled_in_limbs(value: u128, twos: i64, fives: i64) -> Floor<u128> {
    // Before any division the number has at most 128 bits more than the power of five, which has 11,645 at 5^5015.
    // Two limbs more are room for a carry.
    if fives.abs() <= 100 {
        Natural::<BinaryRadix, 8>::from_two_words(value).scale(twos, fives)
    } else {
        Natural::<BinaryRadix, 188>::from_two_words(value).scale(twos, fives)
    }
}
