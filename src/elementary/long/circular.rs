//! The sine, the cosine and the arctangent of long numbers, and π.

use super::number::{
    Words, divide, halve_repeatedly, ladder, multiply, one_minus, resized, sqrt, whole_number,
};
use super::series::{self, best_smallness};
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::short::ShortTier;
use crate::elementary::tables::{HALF_PI, Ratio, SHORT_WORDS};
use crate::elementary::tier::Tier;
use crate::limbs::{BinaryRadix, NoRoom, mul_limb};
use crate::settings::FOR_SIZE;

/// See `Tier::sin_cos`. It halves the angle, and doubles it again by `cos 2r = 2 cos^2 r - 1`. The errors are under 2: each
/// doubling multiplies that of the cosine by four and adds 4 units, and the root by at most `2^19`, but 32 guard bits are left over.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn sin_cos(r: &[u64], wants_sine: bool) -> Result<[Words; 2], NoRoom> {
    let fraction_words = r.fraction_words();
    let halvings = (best_smallness(fraction_words) / 2 - r.leading_zeros()).max(0) as usize;
    let mut t = resized(r, fraction_words + (2 * halvings + 32).div_ceil(64))?;
    halve_repeatedly(&mut t, halvings);
    let mut cosine = series::sum(Ratio::COS, &multiply(&t, &t)?, true)?;
    for _ in 0..halvings {
        cosine = multiply(&cosine, &cosine)?;
        mul_limb::<BinaryRadix>(&mut cosine, 2);
        *cosine.whole_mut() -= 1;
    }
    let sine = if wants_sine { sqrt(&one_minus(multiply(&cosine, &cosine)?))? } else { Words::new() };
    Ok([resized(&sine, fraction_words)?, resized(&cosine, fraction_words)?])
}

/// See `Tier::angle`. The error is under 2.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn angle(y: &[u64], x: &[u64]) -> Result<Words, NoRoom> {
    /// More than the error of either tier's angle, and than what cutting its arguments costs.
    const MARGIN: u64 = 64;
    let (fraction_words, mut guess) = (x.fraction_words(), rough_angle(y, x)?);
    for len in ladder(if FOR_SIZE { 8 } else { 9 * SHORT_WORDS }, 8, fraction_words) {
        guess.sub(&[MARGIN]);
        guess = angle_by_correction(&y[fraction_words - len..], &x[fraction_words - len..], &guess)?;
    }
    Ok(guess)
}

/// Without the short tiers it takes three quarters of the slope, which are less than the angle and within 0.1 of it.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn rough_angle(y: &[u64], x: &[u64]) -> Result<Words, NoRoom> {
    if FOR_SIZE {
        let mut slope = divide(&resized(y, 1)?, &resized(x, 1)?)?;
        mul_limb::<BinaryRadix>(&mut slope, 3);
        slope.shift_down(2);
        return Ok(slope);
    }
    let tier = ShortTier::<{ SHORT_WORDS + 1 }>;
    Words::from_slice(&tier.angle(&tier.load(y)?, &tier.load(x)?)?)
}

/// Turns `x + iy` back by a guess that is just below its angle, which leaves a short series. A guard word absorbs the errors.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn angle_by_correction(y: &[u64], x: &[u64], guess: &[u64]) -> Result<Words, NoRoom> {
    let fraction_words = x.fraction_words();
    let (mut above, mut below) = (resized(y, fraction_words + 1)?, resized(x, fraction_words + 1)?);
    let is_useful = !guess.is_negative() && guess.leading_zeros() < 16;
    let mut angle = resized(if is_useful { guess } else { &[0] }, fraction_words + 1)?;
    if is_useful {
        let [sine, cosine] = sin_cos(&angle, true)?;
        let (y, x) = (above, below);
        (above, below) = (multiply(&y, &cosine)?, multiply(&x, &cosine)?);
        above.sub(&multiply(&x, &sine)?);
        above.clamp_to_zero();
        below.add(&multiply(&y, &sine)?);
    }
    let t = divide(&above, &below)?;
    angle.add(&multiply(&t, &series::sum(Ratio::ATAN, &multiply(&t, &t)?, true)?)?);
    resized(&angle, fraction_words)
}

/// `π / 2` from its table, or else by the arithmetic-geometric mean (Gauss, Brent and Salamin).
///
/// Each gap between the means is less than the square of the one before, so after one with a quarter of the bits, the next
/// no longer counts. The weights, which double, magnify the errors by less than `2^24`.
#[inline]
pub fn half_pi(fraction_words: usize) -> Result<Words, NoRoom> {
    if fraction_words < HALF_PI.len() {
        return resized(&HALF_PI, fraction_words);
    }
    let mut arithmetic = whole_number(1, fraction_words)?;
    let mut rest = resized(&[1 << 63, 0], fraction_words)?;
    let mut geometric = sqrt(&rest)?;
    for step in 1.. {
        let mut gap = resized(&arithmetic, fraction_words)?;
        gap.sub(&geometric);
        gap.shift_down(1);
        geometric = sqrt(&multiply(&arithmetic, &geometric)?)?;
        arithmetic.sub(&gap);
        let mut term = multiply(&gap, &gap)?;
        mul_limb::<BinaryRadix>(&mut term, 1 << step);
        rest.sub(&term);
        if gap.leading_zeros() >= 16 * fraction_words as i64 + 8 {
            break;
        }
    }
    arithmetic.add(&geometric);
    arithmetic.shift_down(1);
    divide(&multiply(&arithmetic, &arithmetic)?, &rest)
}

/// `sqrt(π) / 2`
#[inline]
pub fn half_root_pi(fraction_words: usize) -> Result<Words, NoRoom> {
    let mut quarter_pi = half_pi(fraction_words)?;
    quarter_pi.shift_down(1);
    sqrt(&quarter_pi)
}
