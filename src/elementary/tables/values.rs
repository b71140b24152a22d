//! The values in the tables, from series with rational terms. This is a module of the build script.

use super::layout::{CIRCLE_BITS, MILLS_BITS, MILLS_END, Ratio, SLOPE_BITS};
use super::real::Real;

fn sum(terms: impl Iterator<Item = Real>) -> Real {
    terms.reduce(|sum, term| sum.plus(&term)).expect("a series has a first term")
}

/// The sum must be positive.
fn alternating_sum(terms: impl Iterator<Item = Real>) -> Real {
    let terms: Vec<Real> = terms.collect();
    let [even, odd] = [0, 1].map(|first| terms.iter().skip(first).step_by(2).cloned());
    odd.fold(sum(even), |sum, term| sum.minus(&term).expect("the sum is positive"))
}

/// The terms of `first` times a series at `t = above / below`.
fn series(first: Real, ratio: Ratio, (above, below): (u64, u64)) -> impl Iterator<Item = Real> {
    first.terms(move |k| (ratio.at(k).0 * above, ratio.at(k).1 * below))
}

/// `ln(1 + a / 2^bits)`
pub fn ln_factor(a: u64, bits: u32, fraction_words: usize) -> Real {
    ln_ratio(a, 1 << bits, fraction_words)
}

/// `ln(1 + a / b)`, as `2 atanh(a / (2 b + a))`.
fn ln_ratio(a: u64, b: u64, fraction_words: usize) -> Real {
    let denominator = 2 * b + a;
    let powers =
        Real::whole(2 * a, fraction_words).over(denominator).terms(|_| (a * a, denominator * denominator));
    sum(powers.zip((1..).step_by(2)).map(|(power, odd)| power.over(odd)))
}

/// `ln 10 = 10 ln 1.25 + 3 ln 1.024`
pub fn ln10(fraction_words: usize) -> Real {
    ln_ratio(1, 4, fraction_words).times(10).plus(&ln_ratio(3, 125, fraction_words).times(3))
}

/// `atan(a / b)` by Euler's series, whose terms are positive.
fn atan(a: u64, b: u64, fraction_words: usize) -> Real {
    let norm = a * a + b * b;
    sum(Real::whole(a * b, fraction_words).over(norm).terms(|k| (2 * k * a * a, (2 * k + 1) * norm)))
}

/// `π / 4 = 5 atan(1 / 7) + 2 atan(3 / 79)`
pub fn half_pi(fraction_words: usize) -> Real {
    atan(1, 7, fraction_words).times(10).plus(&atan(3, 79, fraction_words).times(4))
}

/// The first decimal limbs of `1 / 2π`, least significant first. By Ramanujan, `16 / π` is the sum of
/// `C(2k, k)^3 (42 k + 5) / 2^(12 k)`.
pub fn turns_per_radian(limbs: usize) -> Vec<u64> {
    let cubes = Real::whole(1, limbs * 60 / 64 + 1).terms(|k| ((2 * k - 1).pow(3), 512 * k.pow(3)));
    let mut rest = sum(cubes.zip(0..).map(|(cube, k)| cube.times(42 * k + 5))).over(32);
    let mut digits = vec![0; limbs];
    for limb in digits.iter_mut().rev() {
        rest = rest.times(10u64.pow(18));
        *limb = rest.take_whole();
    }
    digits
}

/// The cosine and the sine of each step up to 0.8. The first cosine is just under one, which makes it a fraction.
pub fn circle(fraction_words: usize) -> impl Iterator<Item = Real> {
    let one = move || Real::whole(1, fraction_words);
    let hair = (0..=fraction_words).fold(one(), |hair, _| hair.over(u64::MAX));
    (0..=(4 << CIRCLE_BITS) / 5).flat_map(move |a| {
        let square = (a * a, 1 << (2 * CIRCLE_BITS));
        let cosine = alternating_sum(series(one(), Ratio::COS, square));
        let sine = alternating_sum(series(one().times(a).over(1 << CIRCLE_BITS), Ratio::SIN, square));
        [cosine.minus(&hair).expect("the cosine is positive"), sine]
    })
}

/// The arctangent of each step up to one, as a sum of the small angles between them.
pub fn arctangents(fraction_words: usize) -> impl Iterator<Item = Real> {
    let steps = 1 << SLOPE_BITS;
    (0..=steps).scan(Real::whole(0, fraction_words), move |angle, a| {
        let next = atan(steps, steps * steps + a * (a + 1), fraction_words).plus(angle);
        Some(std::mem::replace(angle, next))
    })
}

/// Mills' ratio `y = e^(x^2) ∫ e^(-t^2) dt`, from `x` to infinity, at each step from zero to `MILLS_END`. At zero it is
/// `sqrt(π) / 2`.
///
/// The asymptotic series gives it further out. Taylor's series of `y' = 2xy - 1` then steps toward zero, which damps
/// any error. With a step `g`, its terms obey `(k + 1) b[k + 1] = 2 g^2 b[k - 1] - 2 x g b[k]`, and all are positive.
pub fn mills_ratios(fraction_words: usize) -> Vec<Real> {
    const START: u64 = 21;
    let (steps, one) = (1 << MILLS_BITS, Real::whole(1, fraction_words));
    let terms = series(one.clone().over(2 * START), Ratio::ASYMPTOTIC, (1, 2 * START * START));
    let mut ratios = vec![alternating_sum(terms.take((START * START) as usize))];
    for a in (1..=START * steps).rev() {
        let mut y = ratios.last().expect("there is a start").clone();
        let (mut before, mut term) = (one.clone().times(steps / 2), y.clone());
        for k in 1.. {
            let Some(difference) = before.minus(&term.clone().times(a)) else { break };
            (before, term) = (term, difference.over(steps * steps / 2 * k));
            y = y.plus(&term);
        }
        ratios.push(y);
    }
    ratios.into_iter().rev().take((MILLS_END * steps) as usize + 1).collect()
}
