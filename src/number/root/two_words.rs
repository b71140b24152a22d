//! Square roots of two-word values, by Newton's method on the reciprocal root from a seed in a table.
//!
//! A normalised radicand `N` has one of its top two bits set, so its root `S` lies in `2^63..2^64`. `A` is its high
//! word as a fraction, in `1/4..1`.

use crate::hint::cold_path;
use crate::limbs::word::{halves, mul_wide};

/// `2^30 / sqrt(A)` at `A = index / 512`. The entries below a quarter are not used.
static SEEDS: [u32; 513] = {
    let mut seeds = [0; _];
    let mut index = 128;
    while index < seeds.len() {
        seeds[index] = ((1 << 69) / index as u128).isqrt() as u32;
        index += 1;
    }
    seeds
};

fn mul_high(a: u64, b: u64) -> u64 {
    halves(mul_wide(a, b)).0
}

/// `2^126 / S`, short by less than `5.1e-11` of itself.
fn reciprocal_root(high: u64) -> u64 {
    // A chord of width `h = 2^-9` is off by at most `h^2 / 8 * 3 / (4 A^2) <= 5.73e-6` of the value. The bits that are
    // dropped bring that to `5.8e-6`.
    let (index, within) = ((high >> 55) as usize, u64::from((high >> 39) as u16));
    let (start, end) = (u64::from(SEEDS[index]), u64::from(SEEDS[index + 1]));
    let seed = start.wrapping_sub(start.wrapping_sub(end).wrapping_mul(within) >> 16);
    // The step `y + y (1 - A y^2) / 2` falls short by `1.5 * (5.8e-6)^2`, and by `2^-48` for the shifts. The defect is
    // below `2^44` in units of `2^-60`. Lowering it by 2 makes up for the floor and for the low word of `N`.
    let defect = ((1 << 60) - 2u64).wrapping_sub(mul_high(high, seed.wrapping_mul(seed))).cast_signed();
    (seed << 32).wrapping_add_signed(seed.cast_signed().wrapping_mul(defect >> 13) >> 16)
}

/// An estimate of the root of a normalised radicand.
#[derive(Clone, Copy)]
struct WordRoot {
    radicand: u128,
    reciprocal: u64,
    /// Short of `S` by less than `5.1e-11 * 2^64 + 4 < 2^29.9`.
    rough: u64,
}

impl WordRoot {
    fn new(radicand: u128) -> Self {
        let high = halves(radicand).0;
        let reciprocal = reciprocal_root(high);
        Self { radicand, reciprocal, rough: mul_high(high, reciprocal) << 2 }
    }

    /// `S`, short by less than 1.08.
    ///
    /// For a shortfall `d`, Newton's step is `d (1 - d / 2S)`. With the reciprocal's error it is short of `d` by less
    /// than `2^29.9 * 1.5 * 5.1e-11 < 0.08`. The residue is below `2 S d < 2^95`.
    fn one_word(self) -> u64 {
        let residue = self.radicand.wrapping_sub(mul_wide(self.rough, self.rough));
        self.rough.wrapping_add(mul_high((residue >> 31) as u64, self.reciprocal) >> 32)
    }
}

/// The floor of the square root of a value that is not zero, and the remainder.
pub fn sqrt_wide(value: u128) -> (u64, u128) {
    let pairs = value.leading_zeros() / 2;
    let root = WordRoot::new(value.wrapping_shl(2 * pairs)).one_word().wrapping_shr(pairs);
    // The estimate is the floor or, seldom, one less.
    let (remainder, twice) = (value - mul_wide(root, root), 2 * u128::from(root));
    if remainder > twice {
        cold_path();
        return (root + 1, remainder - twice - 1);
    }
    (root, remainder)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::limbs::word::join;

    fn holds_its_bounds(radicand: u128) {
        let exact = u128::try_from((BigUint::from(radicand) << 128u8).sqrt()).unwrap();
        let estimate = WordRoot::new(radicand);
        assert!(exact - join(estimate.one_word(), 0) < (108 << 64) / 100, "one word of {radicand}");
    }

    /// A chord is worst in its middle, and the bits that it drops are worst at its end.
    #[test]
    fn every_seed_is_good_enough() {
        for start in (128..512u128).map(|index| index << 119) {
            for offset in (0..16).map(|sixteenth| sixteenth << 115) {
                for rest in [0, 1, (1 << 64) - 1, (1 << 103) - 1, (1 << 115) - 40, (1 << 115) - 1] {
                    holds_its_bounds(start + offset + rest);
                }
            }
        }
    }

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config::with_cases(20_000))]

        #[test]
        fn estimates_hold_their_bounds(radicand in 1u128 << 126..) {
            let square = radicand.isqrt().pow(2);
            [radicand, square, (square - 1).max(1 << 126)].into_iter().for_each(holds_its_bounds);
        }
    }
}
