//! The exponential and the logarithm of short numbers.
//!
//! Both reduce their argument in three levels. Each level splits off a factor `1 + a / 2^bits`, whose logarithm is in
//! a table; the product of the three fits a word. The argument that remains is so small that a short polynomial is enough.

use super::ShortTier;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::{
    EXP_LOOKUP, EXPM1_COEFFICIENTS, Entry, LEVEL_0, LEVEL_1, LEVEL_2, LEVEL_BITS, LN_LOOKUP,
    LN_RATIO_COEFFICIENTS, LN2, LOOKUP_BITS,
};
use crate::limbs::{BinaryRadix, mul_limb};

/// The reduced argument is under `1.02 / 2^REDUCED_BITS`.
const REDUCED_BITS: usize = LEVEL_BITS[2] as usize;

/// The fraction bits of the product of the three factors.
const FACTOR_BITS: u32 = LEVEL_BITS[0] + LEVEL_BITS[1] + LEVEL_BITS[2];

/// `2^bits + a`, the numerator of a level's factor.
fn factor(level: usize, a: u64) -> u64 {
    (1 << LEVEL_BITS[level]) + a
}

/// The `a` of a level's factor, for a rest with this top word.
fn index(level: usize, rest: u64) -> u64 {
    rest >> (64 - LEVEL_BITS[level])
}

/// `gap` is a lower bound on `1 - x`, in units of 2^-64. Returns the same bound for `x` times a level's
/// factor.
fn close_gap(gap: u64, level: usize, a: u64) -> u64 {
    let bits = LEVEL_BITS[level];
    gap.wrapping_add((gap >> bits) * a).wrapping_sub(a << (64 - bits))
}

impl<const N: usize> ShortTier<N> {
    /// `t + t^2 (series[0] + series[1] t + ...)` for a reduced argument, with an error under `FRACTION + 2`.
    ///
    /// No coefficient exceeds `1 / (j + 2)`, so the terms left out make under `0.52 / 2^bits`. Multiplying by `t^2` shrinks
    /// the polynomial's error to 1.05 units, multiplying by `t` makes the inner product's negligible, and the outer product
    /// adds `FRACTION`.
    #[inline(always)]
    fn reduced_series(series: &[Entry], t: &[u64; N]) -> [u64; N] {
        let bits = 64 * Self::FRACTION - 2 * REDUCED_BITS;
        let tail = Self::polynomial(&series[..bits.div_ceil(REDUCED_BITS)], t, REDUCED_BITS, bits, false);
        let mut sum = Self::fraction_product(&Self::fraction_product(t, &tail), t);
        sum.add(t);
        sum
    }

    /// Multiplies by `numerator / 2^bits`, with an error under 1.
    fn scale(value: &mut [u64; N], numerator: u64, bits: u32) {
        mul_limb::<BinaryRadix>(value, numerator);
        value.shift_down(bits);
    }

    /// Subtracts tabulated logarithms from the argument, and multiplies the exponential of what remains by
    /// their factors. What remains is never negative, as `ln(1 + x) <= x` and the entries are truncated.
    #[inline(never)]
    pub(super) fn exp_by_table(r: &[u64; N]) -> [u64; N] {
        let mut rest = *r;
        let first = u64::from(EXP_LOOKUP[rest.leading(LOOKUP_BITS) as usize]);
        let (octave, a0) = (first >> LEVEL_BITS[0], first % (1 << LEVEL_BITS[0]));
        rest.sub(&Self::multiple_of(&LN2, octave));
        rest.sub(LEVEL_0[a0 as usize].top(Self::FRACTION));
        let mut split_off = |level: usize, logarithms: &[Entry]| {
            let a = index(level, rest.top());
            rest.sub(logarithms[a as usize].top(Self::FRACTION));
            factor(level, a)
        };
        let factors = (factor(0, a0) << octave) * split_off(1, &LEVEL_1) * split_off(2, &LEVEL_2);

        let mut power = Self::reduced_series(&EXPM1_COEFFICIENTS, &rest);
        power[Self::FRACTION] = 1;
        Self::scale(&mut power, factors, FACTOR_BITS);
        power
    }

    /// Brings `m / 2^octave`, which is in [1/2, 1), to `1 - t`. The factors are chosen from a lower bound on
    /// the gap to one, so the product stays below one.
    #[inline(never)]
    pub(super) fn ln_by_table(m: &[u64; N]) -> [u64; N] {
        let mut m = *m;
        let octave = (m.whole() | 1).ilog2() + 1;
        let top = m.leading(64 - octave);
        let a0 = u64::from(LN_LOOKUP[(top >> (64 - LOOKUP_BITS)) as usize % LN_LOOKUP.len()]);
        let mut gap = close_gap(!top, 0, a0);
        let mut logarithm = Self::multiple_of(&LN2, octave.into());
        logarithm.sub(LEVEL_0[a0 as usize].top(Self::FRACTION));
        let mut split_off = |level: usize, logarithms: &[Entry]| {
            let a = index(level, gap);
            gap = close_gap(gap, level, a);
            logarithm.sub(logarithms[a as usize].top(Self::FRACTION));
            factor(level, a)
        };
        Self::scale(
            &mut m,
            factor(0, a0) * split_off(1, &LEVEL_1) * split_off(2, &LEVEL_2),
            FACTOR_BITS + octave,
        );

        let mut t = m;
        t.negate_if(true);
        t[Self::FRACTION] = 0;
        logarithm.sub(&Self::reduced_series(&LN_RATIO_COEFFICIENTS, &t));
        logarithm
    }
}
