//! From a decimal number to the nearest double or float.

use super::fields::{Float, Magnitude};
use super::natural::{Floor, Natural, POWERS_OF_FIVE};
use crate::encoding::Stored;
use crate::limbs::BinaryRadix;
use crate::limbs::word::div_wide;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Finite, Number};

/// No midpoint between two doubles has more than 768 digits, so beyond these limbs it matters only whether any digit
/// is not zero. They have at most 2,631 bits, and the dividend for the least exponent has at most 2,654: 42 words.
const DECIDING_LIMBS: usize = 44;

/// A number with any other adjusted exponent is nearest to zero or to infinity.
const LEAST_ADJUSTED: i64 = -324;
const GREATEST_ADJUSTED: i64 = 308;

/// `value * 2^exponent`, where the value has from 59 to 62 bits and its last bit is sticky.
pub struct Unrounded {
    pub value: u64,
    pub exponent: i64,
}

/// The nearest number of the format, and the even one in a tie. A NaN loses its payload.
pub fn nearest<F: Float>(number: Number<impl Stored>) -> F {
    let magnitude = match number {
        Number::Finite(finite) if finite.is_zero() || finite.adjusted() < LEAST_ADJUSTED => 0,
        Number::Finite(finite) if finite.adjusted() <= GREATEST_ADJUSTED => round::<F>(
            (finite.digits <= LIMB_DIGITS)
                .then(|| by_one_division(finite.coefficient.limb(0), finite.exponent))
                .flatten()
                .unwrap_or_else(|| by_scaling(finite.header(), &|index| finite.coefficient.limb(index))),
        ),
        Number::Finite(_) | Number::Infinite(_) => F::INFINITY,
        Number::Nan(_) => F::QUIET_NAN,
    };
    F::from_word(magnitude | if number.sign().is_negative() { F::SIGN_BIT } else { 0 })
}

/// The fast path, for a coefficient of one word with up to 25 places. Both words are normalised, so that their
/// quotient has 61 or 62 bits.
#[inline(always)]
pub fn by_one_division(word: u64, exponent: i64) -> Option<Unrounded> {
    let divisor = POWERS_OF_FIVE.get(usize::try_from(-exponent).ok()?)?;
    let (word_shift, divisor_shift) = ((word | 1).leading_zeros(), divisor.leading_zeros());
    let word = word << word_shift;
    let (quotient, remainder) = div_wide(word >> 3, word << 61, divisor << divisor_shift);
    let twos = i64::from(divisor_shift) - i64::from(word_shift) - 61;
    Some(Unrounded { value: quotient | u64::from(remainder != 0), exponent: exponent + twos })
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn by_scaling(Finite { exponent, digits, .. }: Finite<()>, limb: &dyn Fn(usize) -> u64) -> Unrounded {
    let top = limb_count(digits) - 1;
    let ignored = (top + 1).saturating_sub(DECIDING_LIMBS);
    let mut natural = Natural::new(limb(top));
    for index in (ignored..top).rev() {
        natural.multiply(BASE);
        natural.add(limb(index));
    }
    let is_whole = (0..ignored).all(|index| limb(index) == 0);
    to_binary(&mut natural, exponent + ignored as i64 * LIMB_DIGITS, is_whole)
}

/// `natural * 10^exponent`, or a little more unless `is_whole`.
#[inline]
fn to_binary(natural: &mut Natural<BinaryRadix>, exponent: i64, is_whole: bool) -> Unrounded {
    // The fraction is log2(5). With its error and the floor's, the scaled value has from 59 to 62 bits.
    let twos = 60 - natural.bits() - ((exponent * 152_170) >> 16);
    let Floor { integer, is_exact } = natural.scale::<u64>(twos, exponent);
    Unrounded { value: integer | u64::from(!(is_exact && is_whole)), exponent: exponent - twos }
}

fn round<F: Float>(Unrounded { value, exponent }: Unrounded) -> u64 {
    let excess = i64::from(value.checked_ilog2().unwrap_or(0)) - F::FRACTION_BITS;
    // The value is below 2^62, so cutting more than 63 bits would also leave zero.
    let cut = excess.max(F::LEAST_EXPONENT - exponent).clamp(1, 63);
    let significand = (value + (1 << (cut - 1)) - 1 + (value >> cut & 1)) >> cut;
    Magnitude { significand, exponent: (exponent + cut).max(F::LEAST_EXPONENT) }.to_bits::<F>()
}
