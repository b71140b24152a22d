//! Conversion between decimal limbs and long binary numbers.

use super::number::{Words, product, shifted_quotient, whole_number};
use crate::elementary::decimal_view::{DecimalView, bits_for};
use crate::limbs::change_radix::{to_binary, to_decimal};
use crate::limbs::word::BASE;
use crate::limbs::{BinaryRadix, NoRoom, mul_limb, significant};
use crate::number::powers::{LIMB_DIGITS, power};

/// A fraction shorter than this is converted by multiplying it by 10^18 once for each limb. A longer one is
/// converted by divide and conquer.
const LIMB_BY_LIMB_WORDS: usize = 1500;

/// `5^exponent`, without high zero words.
#[inline]
fn power_of_five(exponent: u64) -> Result<Words, NoRoom> {
    const PER_WORD: u64 = 27;
    const CHAINED: u64 = 48 * PER_WORD;
    let squarings = (exponent / CHAINED + 1).next_power_of_two().ilog2();
    let start = exponent >> squarings;
    let mut power = Words::zeroed((start / PER_WORD) as usize + 1)?;
    power[0] = 5u64.pow((start % PER_WORD) as u32);
    for used in 1..power.len() {
        power[used] = mul_limb::<BinaryRadix>(&mut power[..used], const { 5u64.pow(PER_WORD as u32) });
    }
    power.trim();
    for bit in (0..squarings).rev() {
        power = product::<BinaryRadix>(&power, &power)?;
        if exponent >> bit & 1 == 1 {
            let carry = mul_limb::<BinaryRadix>(&mut power, 5);
            power.push(carry)?;
        }
        power.trim();
    }
    Ok(power)
}

/// See `Tier::convert`. The limbs left out and the floor of the quotient each take under a unit.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn from_decimal(operand: DecimalView, fraction_words: usize) -> Result<Words, NoRoom> {
    let (limbs, exponent) = operand.limbs_within(64 * fraction_words as u64 * 1234 / 4096 + 1);
    if exponent >= 0 || limbs.is_empty() {
        let whole = limbs.first().map_or(0, |limb| limb * power(exponent));
        return whole_number(whole, fraction_words);
    }
    // Dividing by 10^places is dividing by 5^places after a shorter shift.
    let places = exponent.unsigned_abs();
    let shift = 64 * fraction_words as u64 - places;
    let mut dividend: Words = to_binary(limbs)?;
    let carry = mul_limb::<BinaryRadix>(&mut dividend, 1 << (shift % 64));
    dividend.push(carry)?;
    shifted_quotient(&dividend, (shift / 64) as usize, &power_of_five(places)?, fraction_words + 1)
}

/// See `Tier::take_digits`.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn take_digits(fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom> {
    if fraction.len() < LIMB_BY_LIMB_WORDS {
        take_limb_by_limb(fraction, places, limbs);
        return Ok(());
    }
    // `10^places = 5^places * 2^places`, and the power of two is a shift by `skipped` words and some bits.
    let skipped = (places / 64) as usize;
    let mut multiplier = power_of_five(places)?;
    let carry = mul_limb::<BinaryRadix>(&mut multiplier, 1 << (places % 64));
    multiplier.push(carry)?;
    let scaled = product::<BinaryRadix>(fraction, &multiplier)?;
    let (below, whole) = scaled.split_at(fraction.len() - skipped);
    fraction[..skipped].fill(0);
    fraction[skipped..].copy_from_slice(below);
    let whole: Words = to_decimal(whole)?;
    let whole = significant(&whole);
    limbs.fill(0);
    limbs[..whole.len()].copy_from_slice(whole);
    Ok(())
}

/// Each step multiplies the fraction, and so its error, by 10^18. Low words worth less than `2^-16` of that
/// growing error are left out of later steps. With fewer than `2^16` steps, they add up to less than one
/// unit, magnified in the same way.
#[inline]
fn take_limb_by_limb(fraction: &mut [u64], places: u64, limbs: &mut [u64]) {
    let limb_bits = bits_for(LIMB_DIGITS as u64) as usize - 1;
    let mut multiplier = power(places as i64 % LIMB_DIGITS);
    let mut dropped = 0;
    for (taken, limb) in limbs.iter_mut().rev().enumerate() {
        dropped = ((taken.saturating_sub(1) * limb_bits).saturating_sub(16) / 64).min(fraction.len());
        *limb = mul_limb::<BinaryRadix>(&mut fraction[dropped..], multiplier);
        multiplier = BASE;
    }
    fraction[..dropped].fill(0);
}
