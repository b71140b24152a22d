//! Square roots of up to 38 digits, found in binary.
//!
//! The coefficient is padded to a fixed length and read as a binary fraction `a`, which then lies within one decade. For
//! a seed `y` just below `1 / sqrt(a)`, and its defect `e = 1 - a y^2`, the root of `a` is `a y (1 - e)^(-1/2)`. A constant
//! scales that to the digits wanted, and the product `a y` is scaled while the binomial series is being summed.
//!
//! Nothing is returned if the error could reach a multiple of a half, as it does for any exact root.

use crate::limbs::word::{halves, join, mul_wide};
use crate::number::Discarded;
use crate::number::powers::{BASE, power};

/// The most digits of a radicand, and of its root, in [`in_one_word`].
pub const ONE_WORD_DIGITS: i64 = 19;

/// The most digits of a root in [`in_two_words`].
pub const TWO_WORD_DIGITS: i64 = 34;

/// The most digits of a root in [`in_three_words`], and of a radicand in either.
pub const THREE_WORD_DIGITS: i64 = 38;

/// `2048 a` is at least this, since `a >= 10^18 / 2^64`.
const FIRST_SEED: usize = 111;

/// `2^29 / sqrt(a)` at `a = index / 2048`, up to `2 * 10^38 / 2^128`. A chord from there to the next index is too high by
/// less than `3 / (32 index^2)` of itself, so both its ends are lowered by more than that, and by 2 for a floor.
static SEEDS: [u32; 1205 - FIRST_SEED] = {
    let mut seeds = [0; _];
    let mut index = FIRST_SEED as u128;
    while index < (FIRST_SEED + seeds.len()) as u128 {
        let seed = ((1 << 69) / index).isqrt();
        seeds[index as usize - FIRST_SEED] = (seed - seed.div_ceil(10 * (index - 1).pow(2)) - 2) as u32;
        index += 1;
    }
    seeds
};

/// `2^67 * 10^((length - 19) / 2)` for each length from 1, short by less than 2.
static ONE_WORD_SCALES: [u128; 2 * ONE_WORD_DIGITS as usize] = {
    let mut scales = [0; _];
    let mut index = scales.len() - 2;
    (scales[index], scales[index + 1]) = (1_000_000_000 << 67, 0x5_e3e4_38e1_58d7_4362_0f83_0003);
    while index > 0 {
        index -= 1;
        scales[index] = scales[index + 2] / 10;
    }
    scales
};

/// `2^187.5 * 10^((length - 74) / 2)` for each length from 1, short by less than 2.
static THREE_WORD_SCALES: [ThreeWords; 2 * THREE_WORD_DIGITS as usize] = {
    let mut scales = [ThreeWords { top: 0, low: 0 }; _];
    let mut index = scales.len() - 2;
    scales[index] = ThreeWords { top: 0x23c6_ef37_2fe9_4f82_be73_980c_0b9d_b906, low: 0x8210_44ed_7e74_4e4a };
    scales[index + 1] =
        ThreeWords { top: 0x7123_1800_7c2a_fed2_b7ee_7610_294e_b723, low: 0x7265_9c74_95c5_4930 };
    while index > 0 {
        index -= 1;
        let ThreeWords { top, low } = scales[index + 2];
        scales[index] = ThreeWords { top: top / 10, low: (join((top % 10) as u64, low) / 10) as u64 };
    }
    scales
};

/// `2^137.5 * 10^((length - 74) / 2)` for each length from 1, short by less than 1.
static TWO_WORD_SCALES: [u128; 2 * TWO_WORD_DIGITS as usize] = {
    let mut scales = [0; _];
    let mut index = 0;
    while index < scales.len() {
        let ThreeWords { top, low } = THREE_WORD_SCALES[index];
        scales[index] = top << 14 | (low >> 50) as u128;
        index += 1;
    }
    scales
};

/// `2 * 10^(38 - digits)` for each number of digits from 1.
static PADDINGS: [u128; THREE_WORD_DIGITS as usize] = {
    let mut paddings = [2; _];
    let mut index = paddings.len() - 1;
    while index > 0 {
        paddings[index - 1] = paddings[index] * 10;
        index -= 1;
    }
    paddings
};

#[derive(Clone, Copy)]
struct ThreeWords {
    top: u128,
    low: u64,
}

impl ThreeWords {
    /// The floor of `self * word / 2^64`.
    fn times_fraction(self, word: u64) -> Self {
        let (high, middle) = halves(self.top);
        let (carry, low) = halves(mul_wide(middle, word) + u128::from(mul_high(self.low, word)));
        Self { top: mul_wide(high, word) + u128::from(carry), low }
    }

    fn plus(self, addend: u128) -> Self {
        let (high, middle) = halves(self.top);
        let (sum, carry) = join(middle, self.low).overflowing_add(addend);
        Self { top: join(high.wrapping_add(carry.into()), halves(sum).0), low: halves(sum).1 }
    }
}

fn mul_high(a: u64, b: u64) -> u64 {
    halves(mul_wide(a, b)).0
}

/// The floor of `value * word / 2^64`.
fn times_fraction(value: u128, word: u64) -> u128 {
    let (high, low) = halves(value);
    mul_wide(high, word) + u128::from(mul_high(low, word))
}

/// For `a` in units of `2^-64`: a seed `y` in units of `2^-29`, and `(1 - e)^(-1/2) - 1` in units of `2^-79`, short by less
/// than 17. There is nothing outside the decade, as for zero.
fn seed_and_series(a: u64) -> Option<(u64, u64)> {
    let index = ((a >> 53) as usize).wrapping_sub(FIRST_SEED);
    if index >= SEEDS.len() - 1 {
        return None;
    }
    let (start, end) = (u64::from(SEEDS[index]), u64::from(SEEDS[index + 1]));
    let seed = start - (((start - end) * u64::from((a >> 21) as u32)) >> 32);
    // The seed is short by less than `0.1 / 110^2 + 2^-27` of itself, so `0 < e < 2^-15.8`. The product is `1 - e` in
    // units of `2^-122`.
    let defect = !((mul_wide(a, seed * seed) >> 43) as u64);
    // The series is `e / 2 + e^2 (3/8 + 5/16 e + 35/128 e^2)`, and less than one unit more. The bracket is in units of
    // `2^-49` and short by less than 40 of them, which costs 14 units. The other floors cost 2.
    let square = mul_high(defect, defect);
    let bracket = (3 << 46) + 5 * (defect >> 34) + 35 * (square >> 52);
    Some((seed, (defect >> 1) + mul_high(square, bracket)))
}

/// On which side of a half a fraction lies, if it is further than `doubt` from every multiple of a half. Both are in
/// units of `2^-64`.
fn side_of_half(fraction: u64, doubt: u64) -> Option<Discarded> {
    (fraction.wrapping_add(doubt) << 1 > 4 * doubt).then_some(Discarded::beside_half(fraction >> 63 != 0))
}

/// The integer part and the fraction of the root of a coefficient of `digits` digits, whose point is moved so that
/// `length` digits stand before it.
#[inline(always)]
pub fn in_one_word(coefficient: u64, digits: i64, length: i64) -> Option<(u64, Discarded)> {
    let &scale = ONE_WORD_SCALES.get((length - 1) as usize)?;
    let a = coefficient.wrapping_mul(power(ONE_WORD_DIGITS - digits));
    let (seed, series) = seed_and_series(a)?;
    // Both are in units of `2^-64`. The root is below `10^19`, so the series' error costs less than `2^-11.8`. Leaving out
    // the rough root's fraction costs less than `2^-16`, and the floors less than `2^-30`.
    let rough = times_fraction(scale, a).wrapping_mul(seed.into());
    let step = mul_wide(halves(rough).0, series) >> 15;
    let (root, fraction) = halves(rough.wrapping_add(step));
    Some((root, side_of_half(fraction, 1 << (64 - 11))?))
}

/// The same, with the integer part as its quotient and remainder by 10^18. The root `s` of `a` is found to one word, and
/// Newton's step adds another before it is scaled.
#[inline(always)]
pub fn in_two_words(coefficient: u128, digits: i64, length: i64) -> Option<(u128, u64, Discarded)> {
    let &scale = TWO_WORD_SCALES.get((length - 1) as usize)?;
    let a = coefficient.wrapping_mul(*PADDINGS.get((digits - 1) as usize)?);
    let (seed, series) = seed_and_series(halves(a).0)?;
    // In units of `2^-64`, this is short by `d < 2.3 + 0.5 / s`, where `0.24 < s < 0.77`. So the residue is below `2^67`.
    let rough = (mul_wide(halves(a).0, seed) >> 29) as u64;
    let first = rough + mul_high(rough >> 15, series);
    let residue = a.wrapping_sub(mul_wide(first, first));
    // In units of `2^-128`, the step falls short by `d^2 / 2s`, by `4 / s` for the residue's floor, and by `8.1 s d + 1`
    // for the other floors: less than 70 in all. The reciprocal ignores the low word of `a`, which adds less than 40.
    let reciprocal = (seed << 32) + mul_high(seed << 17, series);
    let (high, low) = halves(join(first, 0).wrapping_add(mul_wide((residue >> 3) as u64, reciprocal) >> 59));
    // The root over 10^18, in units of `2^-74`. Four floors cost less than `2^-11` of the root's last place.
    let root = times_fraction(scale, high) + u128::from(mul_high(halves(scale).0, low));
    let (low, fraction) = halves(times_fraction(root << 54, BASE));
    // `70 * 2^-64 * 10^18 * 2^-10 < 2^-8`
    Some((root >> 74, low, side_of_half(fraction, (halves(scale).0 >> 8) + (1 << (64 - 11)))?))
}

/// The same for a longer root. The seed is refined to one word, and its series is summed again.
pub fn in_three_words(coefficient: u128, digits: i64, length: i64) -> Option<(u128, u64, Discarded)> {
    let &scale = THREE_WORD_SCALES.get((length - 1) as usize)?;
    let (a_high, a_low) = halves(coefficient.wrapping_mul(*PADDINGS.get((digits - 1) as usize)?));
    let (seed, series) = seed_and_series(a_high)?;
    // A better `y`, in units of `2^-61`. The low word of `a` lowers the true value by less than `y^3 / 16` units, and
    // `1.3 < y < 4.2`, so taking off the floor of `2 y` leaves it short, by less than `2.8 * 2^-61` of itself.
    let seed = (seed << 32) - (seed >> 28) + mul_high(seed << 17, series);
    // So `e < 2^-58.5`, and fits two words in units of `2^-186`.
    let (square_high, square_low) = halves(mul_wide(seed, seed));
    let defect = join(a_high.wrapping_mul(square_high), 0)
        .wrapping_add(mul_wide(a_high, square_low))
        .wrapping_add(times_fraction(join(square_high, square_low), a_low))
        .wrapping_neg();
    // `e / 2 + 3/8 e^2` in units of `2^-187`. Squaring only the top of `e` leaves it within `2^-147` of the series.
    let top = halves(defect).0 >> 33;
    let series = defect.wrapping_add(u128::from(3 * top * top) << 6);
    // The root over 10^18, in units of `2^-121`. It is at most `10^20`, so the step is below `2^7`, and the series' error
    // costs less than `2^-80`. All the floors together cost less than `2^-112`.
    let rough = scale.times_fraction(a_high).plus(times_fraction(scale.top, a_low)).times_fraction(seed);
    let (series_high, series_low) = halves(series);
    let step = times_fraction(rough.top, series_high) + u128::from(mul_high(halves(rough.top).0, series_low));
    let root = rough.plus(step << 5);
    let (low, fraction) = halves(times_fraction(join(halves(root.top).1, root.low) << 7, BASE));
    // `10^18 * 2^-80 < 2^-20`
    Some((root.top >> 57, low, side_of_half(fraction, 1 << (64 - 19))?))
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    /// The floor of the root of `2^bits * 10^places`.
    fn exact_root(bits: u32, places: i64) -> BigUint {
        let ten_to = |places: i64| BigUint::from(10u8).pow(places.max(0) as u32);
        ((ten_to(places) << bits) / ten_to(-places)).sqrt()
    }

    #[test]
    fn the_scales_are_the_floors_of_their_roots() {
        for (length, &scale) in (1..).zip(&ONE_WORD_SCALES) {
            assert_eq!(BigUint::from(scale), exact_root(134, length - 19));
        }
        for (length, scale) in (1..).zip(&THREE_WORD_SCALES) {
            assert_eq!((BigUint::from(scale.top) << 64u8) + scale.low, exact_root(375, length - 74));
        }
    }

    /// A chord is highest in its middle, and lowest at its ends.
    #[test]
    fn every_series_holds_its_bound() {
        for sixteenth in 16 * FIRST_SEED as u64..16 * (FIRST_SEED + SEEDS.len() - 1) as u64 {
            for a in [0, 1, (1 << 21) - 1, (1 << 49) - 1].map(|rest| (sixteenth << 49) + rest) {
                let (seed, series) = seed_and_series(a).unwrap();
                let exact = ((BigUint::from(1u8) << (122 + 158u32)) / mul_wide(a, seed * seed)).sqrt();
                let shortfall = i128::try_from(exact).unwrap() - (1 << 79) - i128::from(series);
                assert!((0..17).contains(&shortfall), "the series of {a} is short by {shortfall}");
            }
        }
    }
}
