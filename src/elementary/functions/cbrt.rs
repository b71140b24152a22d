//! The cube root, which has the rule of any root and a quicker estimate.

use super::prelude::*;
use super::root::rule;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::long::{LongTier, Words, ladder};
use crate::elementary::tables::{CUBE_ROOT_SEEDS, CUBE_ROOT_SERIES, SEED_BITS, SHORT_WORDS};

pub const CBRT: OfOne = OfOne(&Rule::new(cbrt, Symmetry::None));

#[inline]
fn cbrt(x: &Input, search: &mut Search) -> Found {
    rule(x, 3, search, |x, search, settle| search.find_unless_exact(&Cbrt(x), settle))
}

/// Of the magnitude.
pub struct Cbrt<'a>(pub &'a DecimalView<'a>);

impl Function for Cbrt<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let exponent = self.0.adjusted.div_euclid(3);
        let m = Estimate::fixed(tier, &self.0.abs().scaled(-3 * exponent))?;
        let seed = [seed(m.value.leading(32)), 0];
        let guess = match tier.fraction_words() {
            ..=SHORT_WORDS => tier.load(&seed)?,
            len => tier.load(&long_guess(m.value.words(), &seed, len / 4 + 1)?)?,
        };
        Ok(Estimate { exponent, ..cube_root(&m, &Estimate::new(tier, guess, 0))? })
    }
}

/// For `m` from 1 to 1000 and any `y`, the root is `m y^2 (1 - e)^(-2/3)`, where `e = 1 - m y^3`. So a guess `y` at `1 / cbrt(m)`
/// needs no bound of its own, if it only makes `e` small enough for the series.
#[inline(always)]
fn cube_root<T: Tier>(m: &Estimate<T>, y: &Estimate<T>) -> Estimated<T> {
    step!(T, {
        let root = m.times(y)?.times(y)?;
        root.times(&root.times(y)?.negated_if(true).plus_whole(1)?.series(&CUBE_ROOT_SERIES)?)
    })
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn long_guess(m: &[u64], seed: &[u64], fraction_words: usize) -> Result<Words, Stop> {
    let mut guess = Words::from_slice(seed)?;
    for len in ladder(SHORT_WORDS, 4, fraction_words) {
        let tier = &LongTier::new(len)?;
        let root =
            cube_root(&Estimate::new(tier, tier.load(m)?, 0), &Estimate::new(tier, tier.load(&guess)?, 0))?;
        guess = tier.divide(&tier.load(&[1])?, &root.value)?;
    }
    Ok(guess)
}

/// A fraction near `1 / cbrt(m)`, for `2^32 m`. A chord is off by less than `2^-16.1` of the value, so `|e| < 2^-14`.
#[inline]
fn seed(m: u64) -> u64 {
    let (octave, within) = (m.ilog2() - 32, m << m.leading_zeros() << 1);
    let index = (u64::from(octave) << SEED_BITS | within >> (64 - SEED_BITS)) as usize;
    let [start, end] = [index, index + 1].map(|index| u64::from(CUBE_ROOT_SEEDS[index]));
    ((start << 32) - (start - end) * (within << SEED_BITS >> 32) - 1) << 1
}
