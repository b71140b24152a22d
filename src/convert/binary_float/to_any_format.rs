//! From a decimal of up to 34 digits to any binary format, in any rounding mode. Only GCC's casts need that.

use super::any_format::{BinaryFormat, scaled};
use super::fields::Float;
use super::natural::Floor;
use super::nearest::{Unrounded, by_one_division};
use crate::arithmetic::decide;
use crate::context::{Conditions, Context};
use crate::number::{Discarded, Finite, Tail};

/// The top bit of a value before it is rounded is at most so far above, or below, the estimate of it.
const ESTIMATE_ERROR: i64 = 2;
const ESTIMATED_TOP_BIT: i64 = 122;

impl BinaryFormat {
    pub const fn infinity(self) -> u128 {
        ((1 << self.exponent_bits) - 1) << self.fraction_bits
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
