//! Takes whole quarter turns out of an angle, and keeps the relative accuracy of what remains.

use super::constants::HALF_PI;
use super::decimal_view::DecimalView;
use super::estimate::{Estimate, Stop};
use super::fixed_point::FixedPoint;
use super::long::LongTier;
use super::tables::TURNS_PER_RADIAN;
use super::tier::{Tier, step};
use crate::limbs::multiply::product;
use crate::limbs::word::{BASE, halves, mul_wide};
use crate::limbs::{Buffer, DecimalRadix, NoRoom, mul_limb, significant, sub_assign};
use crate::number::powers::{LIMB_DIGITS, power};

/// Room for the product by which any decQuad is reduced.
type ProductLimbs = Buffer<26>;

/// Writes a positive `x` as `k π / 2 + r`, and returns `k` modulo 4 and `r`. The magnitude of `r` is below 0.8, and is either
/// small or at least `2^-17`.
#[inline(always)]
pub fn reduced<T: Tier>(tier: T, x: &DecimalView) -> Result<(u64, Estimate<T>), Stop> {
    step!(T, {
        const BITS: u32 = 12;
        if x.adjusted < -1 {
            return Ok((0, Estimate::of(tier, x)?));
        }
        if x.adjusted < 15 {
            let angle = Estimate::fixed(tier, x)?;
            let quotient = halves(mul_wide(angle.value.leading(BITS), HALF_PI.reciprocal.top())).0;
            let quarters = (quotient + (1 << (BITS - 1))) >> BITS;
            let rest = angle.minus(&Estimate::multiple(tier, &HALF_PI, quarters)?)?;
            if rest.value.leading(17) != 0 {
                return Ok((quarters % 4, rest));
            }
        }
        reduced_in_decimal(tier, x)
    })
}

/// For an angle that is huge, or close to a multiple of `π / 2`.
#[cold]
#[inline(never)]
fn reduced_in_decimal<T: Tier>(tier: T, x: &DecimalView) -> Result<(u64, Estimate<T>), Stop> {
    let mut fraction = ProductLimbs::new();
    // A limb holds more than 59 bits, and the first may hold only one.
    let (quarters, negative) = quarter_turns(x, 64 * tier.fraction_words() / 59 + 3, &mut fraction)?;
    let mut rest =
        Estimate::of(tier, &DecimalView::new(negative, &fraction, -LIMB_DIGITS * fraction.len() as i64))?;
    rest.error += 1;
    Ok((quarters, rest.times(&Estimate::multiple(tier, &HALF_PI, 1)?)?))
}

/// Payne and Hanek's reduction, in decimal limbs. Returns the nearest whole number of quarter turns modulo 4, and whether
/// `x` falls short of it. `fraction` gets the distance: `wanted` limbs or more after its leading zeros, within 8 in the last.
///
/// The limbs of `1 / 2π` that give whole turns are skipped, so the cost does not depend on the exponent. As π is irrational,
/// the leading zeros come to an end.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn quarter_turns(x: &DecimalView, wanted: usize, fraction: &mut ProductLimbs) -> Result<(u64, bool), NoRoom> {
    let mut coefficient = ProductLimbs::from_slice(x.limbs)?;
    let carry = mul_limb::<DecimalRadix>(&mut coefficient, power(x.exponent.rem_euclid(LIMB_DIGITS)));
    coefficient.push(carry)?;
    let (shift, mut computed) = (x.exponent.div_euclid(LIMB_DIGITS), Buffer::new());
    let mut room_for_zeros = 1;
    loop {
        // The limbs after these are worth less than the product's low limbs, one for each of the coefficient's.
        let kept = wanted + room_for_zeros;
        let len = (shift + (coefficient.len() + kept) as i64) as usize;
        let turns = turns_per_radian(len, &mut computed)?;
        *fraction = product::<DecimalRadix, _>(&coefficient, &turns[..len - shift.max(0) as usize])?;
        fraction.resize(coefficient.len() + kept)?;
        fraction.copy_within(coefficient.len().., 0);
        fraction.truncate(kept);

        let quarters = mul_limb::<DecimalRadix>(fraction, 4);
        let is_short = fraction[kept - 1] >= BASE / 2;
        if is_short {
            let beyond = core::mem::replace(fraction, ProductLimbs::zeroed(kept)?);
            sub_assign::<DecimalRadix>(fraction, &beyond);
        }
        if significant(fraction).len() >= wanted {
            return Ok(((quarters + u64::from(is_short)) % 4, is_short));
        }
        room_for_zeros = 2 * room_for_zeros + 1;
    }
}

/// The first `len` limbs of `1 / 2π`, least significant first, within just over one in the last.
#[inline]
fn turns_per_radian(len: usize, computed: &mut Buffer<0>) -> Result<&[u64], NoRoom> {
    if len <= TURNS_PER_RADIAN.len() {
        return Ok(&TURNS_PER_RADIAN[TURNS_PER_RADIAN.len() - len..]);
    }
    let fraction_words = len * 15 / 16 + 2;
    let tier = &LongTier::new(fraction_words)?;
    let mut turns = tier.divide(&tier.load(&[1])?, &tier.multiple(&HALF_PI, 4)?)?;
    computed.resize(len + 1)?;
    tier.take_digits(&mut turns[..fraction_words], LIMB_DIGITS as u64 * len as u64, computed)?;
    Ok(&computed[..len])
}
