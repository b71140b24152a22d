//! Mills' ratio of short numbers: from a table up to `MILLS_END`, and from the asymptotic series beyond.

use super::ShortTier;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::{LN_RATIO_COEFFICIENTS, MILLS_BITS, MILLS_RATIOS, SHORT_WORDS};

/// Steps of the table in a unit.
const STEPS: u64 = 1 << MILLS_BITS;

/// How many terms of Taylor's series leave out less than a unit. Coefficient `k` is largest at zero, where it is less than
/// `1 / Γ(k / 2 + 1)`, and a step is `2^-4`.
const fn taylor_terms(fraction_words: usize) -> usize {
    11 * fraction_words + 3
}

impl<const N: usize> ShortTier<N> {
    /// Taylor's series, in the distance `g` below the next entry's `x`, for an argument from 1 to `MILLS_END`.
    ///
    /// As `y' = 2xy - 1`, the coefficients obey `(k + 1) c[k + 1] = 2 c[k - 1] - 2 x c[k]`, and all are positive. The entry and `c[1]`
    /// lose a unit and each other `FRACTION + 2`, which at `g^k` times is under 1.1 in all. The recurrence multiplies that by less
    /// than `e^(2xg + g^2) < 8.5`. Horner's rule adds `1.07 FRACTION`, and the terms left out 1.
    #[inline(never)]
    pub(super) fn mills_by_table(argument: &[u64; N]) -> [u64; N] {
        let step = argument.leading(MILLS_BITS) + 1;
        let mut gap = Self::from_words(&[step << (64 - MILLS_BITS), step >> MILLS_BITS]);
        gap.sub(argument);

        let mut room = [[0; N]; taylor_terms(SHORT_WORDS)];
        let coefficients = &mut room[..taylor_terms(Self::FRACTION)];
        let mut before = Self::from_words(&[1 << 63, 0]);
        let mut current = Self::entry(&MILLS_RATIOS[(step - STEPS - 1) as usize]);
        for (k, coefficient) in (1..).zip(coefficients.iter_mut()) {
            *coefficient = current;
            let mut next = Self::times(&before, STEPS);
            next.sub(&Self::times(&current, step));
            next.clamp_to_zero();
            next.shift_down(MILLS_BITS - 1);
            if k > 1 {
                next = Self::product(&next, &Self::entry(&LN_RATIO_COEFFICIENTS[k - 2]));
            }
            (before, current) = (current, next);
        }
        coefficients.iter().rev().fold([0; N], |sum, coefficient| {
            let mut sum = Self::fraction_product(&sum, &gap);
            sum.add(coefficient);
            sum
        })
    }

    /// Horner's rule, `sum = 1 - (2k - 1) t sum`. At `MILLS_END` the first term left out is under a unit. Each step loses
    /// `FRACTION` times the term before it, which makes under `1.01 FRACTION` in all.
    #[inline(never)]
    pub(super) fn asymptotic_by_horner(t: &[u64; N]) -> [u64; N] {
        let terms = (Self::FRACTION * (5 * Self::FRACTION + 6)) as u64;
        (1..terms).rev().fold(Self::from_words(&[1]), |sum, k| {
            let mut next = Self::from_words(&[1]);
            next.sub(&Self::product(&sum, &Self::times(t, 2 * k - 1)));
            next
        })
    }
}
