//! From a double or a float to a decimal number.

use super::any_format::{BinaryFormat, MOST_DIGITS};
use super::fields::{Float, Magnitude};
use super::natural::Natural;
use super::shortest::shortest;
use crate::arithmetic::subset::{admits_special_numerals, from_finite_numeral};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, exact, general};
use crate::limbs::{DecimalRadix, is_zero};
use crate::number::powers::{LIMB_DIGITS, digit_count, limb_count, power};
use crate::number::{Finite, General, Number, Sign, Tail, Width};

/// Which decimal number stands for a binary one.
#[derive(Clone, Copy)]
pub enum Expansion {
    /// Its value, with no more decimals than that takes.
    Exact,
    /// The fewest digits that round back to it. An integer of up to [`Float::INTEGER_DIGITS`] is written out.
    Shortest,
}

/// Rounds to the destination's context, as to-number would the expansion's text.
#[inline(never)]
pub fn from_float<F: Float, D: Destination>(value: F, expansion: Expansion, destination: D) -> D::Return {
    let (sign, bits) = (Sign::new(value.to_word() & F::SIGN_BIT != 0), value.to_word() & !F::SIGN_BIT);
    if bits >= F::INFINITY {
        return general::finish(destination, |context| Ok(special(sign, bits == F::INFINITY, context)));
    }
    let context = destination.context();
    if matches!(expansion, Expansion::Exact)
        && general::is_ordinary(&context)
        && context.precision() <= MOST_DIGITS
    {
        return BinaryFormat::of::<F>().to_decimal(sign, bits.into(), destination);
    }
    let (natural, exponent) = expand::<F>(bits, expansion);
    match natural.limbs() {
        &[limb] if general::is_ordinary(&context) => exact::finish_short(destination, sign, exponent, limb),
        limbs => general::finish(destination, |context| round(sign, exponent, limbs, context)),
    }
}

fn special(sign: Sign, is_infinite: bool, context: &Context) -> Outcome<General> {
    if !admits_special_numerals(context) {
        return Outcome::failed(Conditions::CONVERSION_SYNTAX);
    }
    let number = if is_infinite { Number::Infinite(sign) } else { Number::nan().with_sign(sign) };
    Outcome { number, conditions: Conditions::NONE }
}

/// The coefficient and the exponent for the bits of a finite magnitude.
#[inline(never)]
fn expand<F: Float>(bits: u64, expansion: Expansion) -> (Natural<DecimalRadix>, i64) {
    let magnitude @ Magnitude { significand, exponent } = Magnitude::from_bits::<F>(bits);
    match expansion {
        _ if significand == 0 => (Natural::new(0), 0),
        // An odd significand over 2^n is itself times 5^n over 10^n, and that does not end in a zero.
        Expansion::Exact => {
            let zeros = significand.trailing_zeros();
            let (mut natural, twos) = (Natural::<_>::new(significand >> zeros), exponent + i64::from(zeros));
            natural.multiply_by_twos(twos);
            natural.multiply_by_fives(-twos);
            (natural, twos.min(0))
        }
        Expansion::Shortest => {
            let (coefficient, tens) = shortest(magnitude, magnitude.starts_a_binade::<F>());
            let zeros = if tens + digit_count(coefficient) <= F::INTEGER_DIGITS { tens.max(0) } else { 0 };
            (Natural::new(coefficient * power(zeros)), tens - zeros)
        }
    }
}

/// Limbs far below the precision count only as a tail, so the memory needed follows the result.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn round(sign: Sign, exponent: i64, limbs: &[u64], context: &Context) -> Answer<General> {
    let (dropped, kept) = limbs.split_at(limbs.len().saturating_sub(limb_count(context.precision()) + 1));
    let exponent = exponent + dropped.len() as i64 * LIMB_DIGITS;
    let value = Finite::new(sign, exponent, General::from_limbs(kept.len(), |index| kept[index])?);
    from_finite_numeral(value, Tail::new(!is_zero(dropped)), context)
}
