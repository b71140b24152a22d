//! Any binary format of up to 128 bits, and from it to a decimal of up to 34 digits in any rounding mode.

use super::fields::Float;
use super::natural::{Floor, Natural, POWERS_OF_FIVE};
use crate::dispatch::{Destination, exact};
use crate::limbs::BinaryRadix;
use crate::limbs::word::mul_wide;
use crate::number::Sign;

/// The fields of a format whose first bit is implied. Its `bits` are those of a magnitude, without the sign.
#[derive(Clone, Copy)]
pub struct BinaryFormat {
    pub fraction_bits: i64,
    pub exponent_bits: i64,
}

pub const MOST_DIGITS: i64 = 34;

impl BinaryFormat {
    pub const fn of<F: Float>() -> Self {
        Self { fraction_bits: F::FRACTION_BITS, exponent_bits: F::EXPONENT_BITS }
    }

    /// The exponent of a subnormal number's last bit.
    pub(super) const fn least_exponent(self) -> i64 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits
    }

    /// Rounds to the destination, whose precision is at most [`MOST_DIGITS`]. An exact result has no more
    /// decimals than it takes.
    #[inline(always)]
    pub fn to_decimal<D: Destination>(self, sign: Sign, bits: u128, destination: D) -> D::Return {
        let binades = (bits >> self.fraction_bits).saturating_sub(1);
        let significand = bits - (binades << self.fraction_bits);
        let twos = self.least_exponent() + binades as i64;
        let (exponent, coefficient) = deciding_digits(significand, twos, destination.context().precision());
        exact::finish_longer(destination, sign, exponent, coefficient)
    }
}

/// The exponent and the coefficient of `significand * 2^twos`, or of its first digits and then a sticky one.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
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
pub(super) fn scaled(value: u128, twos: i64, fives: i64) -> Floor<u128> {
    if let (Ok(word), Some(&factor), -127..=0) =
        (u64::try_from(value), usize::try_from(fives).ok().and_then(|fives| POWERS_OF_FIVE.get(fives)), twos)
    {
        let product = mul_wide(word, factor);
        return Floor { integer: product >> -twos, is_exact: i64::from(product.trailing_zeros()) >= -twos };
    }
    scaled_in_limbs(value, twos, fives)
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn scaled_in_limbs(value: u128, twos: i64, fives: i64) -> Floor<u128> {
    // Before any division the number has at most 128 bits more than the power of five, which has 11,645 at 5^5015.
    // Two limbs more are room for a carry.
    if fives.abs() <= 100 {
        Natural::<BinaryRadix, 8>::from_two_words(value).scale(twos, fives)
    } else {
        Natural::<BinaryRadix, 188>::from_two_words(value).scale(twos, fives)
    }
}
