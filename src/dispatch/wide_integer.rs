//! To and from integers of up to 128 bits.

use super::convert::write_narrow;
use super::destination::Destination;
use super::operand::Operand;
use super::{general, inquiry, integer};
use crate::arithmetic::finalize;
use crate::encoding::triples::Stored;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count, limbs_and_digits, power, split};
use crate::number::{Finite, Fixed, General, Number, Sign, Small, Tail, Width};

/// The digits of the largest 128-bit integer.
const MOST_DIGITS: i64 = 39;

/// Rounds an integer to the context.
#[inline(always)]
pub fn from_128_bits<D: Destination>(sign: Sign, magnitude: u128, mut destination: D) -> D::Return {
    let short = (magnitude < BASE.into()).then(|| Finite::new(sign, 0, Small(magnitude as u64)));
    if let Some(conditions) = write_narrow(short, &mut destination) {
        return destination.finish(conditions);
    }
    match u64::try_from(magnitude) {
        Ok(word) => integer::from_64_bits(sign, word, destination),
        Err(_) => from_two_words(sign, magnitude, destination),
    }
}

#[inline(never)]
fn from_two_words<D: Destination>(sign: Sign, magnitude: u128, mut destination: D) -> D::Return {
    let base = u128::from(BASE);
    let limbs = [magnitude % base, magnitude / base % base, magnitude / base / base].map(|limb| limb as u64);
    if let Some(conditions) = write_narrow(Some(Finite::new(sign, 0, Fixed(limbs))), &mut destination) {
        return destination.finish(conditions);
    }
    general::finish(destination, |context| {
        let coefficient = General::from_limbs(limbs.len(), |index| limbs[index])?;
        finalize(Finite::new(sign, 0, coefficient), Tail::Zero, context)
    })
}

/// Why a number is no integer of 128 bits.
pub enum NoInteger {
    NotFinite,
    HasFraction,
    TooLarge,
}

/// The sign and magnitude of a number that is an integer, whatever its exponent. It needs no memory.
pub fn to_128_bits(number: impl Operand) -> Result<(Sign, u128), NoInteger> {
    let Number::Finite(view) = number.view() else { return Err(NoInteger::NotFinite) };
    if view.is_zero() {
        return Ok((Sign::Positive, 0));
    }
    if !inquiry::is_integer(number) {
        return Err(NoInteger::HasFraction);
    }
    let magnitude = (view.adjusted() < MOST_DIGITS).then(|| whole_part(view)).flatten();
    Ok((view.sign, magnitude.ok_or(NoInteger::TooLarge)?))
}

/// The number has from 1 to `MOST_DIGITS` digits before its point.
fn whole_part(view: Finite<impl Stored>) -> Option<u128> {
    let (lowest, fraction_digits) = limbs_and_digits((-view.exponent).max(0));
    let append = |value: u128, digits: i64, limb: u64| {
        value.checked_mul(power(digits).into())?.checked_add(limb.into())
    };
    let mut upper = (lowest + 1..limb_count(view.digits)).rev();
    let value = upper.try_fold(0, |value, index| append(value, LIMB_DIGITS, view.coefficient.limb(index)))?;
    let (last, _) = split(view.coefficient.limb(lowest), fraction_digits);
    append(value, LIMB_DIGITS - fraction_digits, last)?.checked_mul(10u128.pow(view.exponent.max(0) as u32))
}
