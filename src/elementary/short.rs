//! The tiers of up to six fraction words, whose lengths are constants so that their loops unroll.
//!
//! Both `exp` and `ln` reduce their argument in three levels. Each level splits off a factor
//! `1 + a / 2^bits`, whose logarithm is in a table; the product of the three fits a word. The argument that
//! remains is so small that a short polynomial is enough.

use super::decimal_view::DecimalView;
use super::fixed_point::{FixedPoint, Tier, add_multiple, product_words};
use super::tables::{
    EXP_LOOKUP, EXP_SERIES, Entry, LEVEL_0, LEVEL_1, LEVEL_2, LEVEL_BITS, LN_LOOKUP, LN_SERIES, LN2, LN10,
    LOG10_E, LOOKUP_BITS, SHORT_WORDS, TENTH_POWERS,
};
use crate::limbs::word::{BASE, halves, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, add_assign, mul_limb};
use crate::number::powers::{LIMB_DIGITS, power};

/// Numbers of `N` words: `N - 1` of fraction, and the whole word.
pub struct ShortTier<const N: usize>;

impl<const N: usize> FixedPoint for [u64; N] {
    fn words(&self) -> &[u64] {
        self
    }

    fn words_mut(&mut self) -> &mut [u64] {
        self
    }
}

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

/// `sum = coefficient + t * sum` for each coefficient from the last, each with an error under `WIDTH + 2`.
#[inline]
fn horner_steps<const WIDTH: usize>(sum: &mut [u64; WIDTH], t: &[u64; WIDTH], coefficients: &[Entry]) {
    for coefficient in coefficients.iter().rev() {
        let mut product = [0; WIDTH];
        product_words(&mut product, sum, t, WIDTH, 1);
        add_assign::<BinaryRadix>(&mut product, coefficient.top(WIDTH));
        *sum = product;
    }
}

impl<const N: usize> ShortTier<N> {
    const FRACTION: usize = N - 1;

    /// The product of two fractions, with an error under `FRACTION`.
    #[inline]
    fn fraction_product(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut product = [0; N];
        product_words(&mut product[..Self::FRACTION], a.fraction(), b.fraction(), Self::FRACTION, 1);
        product
    }

    /// The sum of `series[j] * t^j` with an error under `2^-bits`, for `t < 1.02 / 2^t_bits`.
    ///
    /// No coefficient exceeds `1 / (j + 2)`, so the terms left out make under `0.52 / 2^bits`. Step `j` counts
    /// only `t^j` times, so it takes just the words that leave it eight bits to spare. The last step of each
    /// width `w` then costs under `(w + 2) 1.02^j / 256` of `2^-bits`, and the others next to nothing: under
    /// 0.33 for all widths together.
    #[inline(always)]
    fn polynomial(series: &[Entry], t: &[u64; N], t_bits: usize, bits: usize) -> [u64; N] {
        let last = bits.div_ceil(t_bits) - 1;
        let mut sum = [0; N];
        let fraction = &mut sum[..Self::FRACTION];
        fraction.copy_from_slice(series[last].top(Self::FRACTION));
        let mut steps = &series[..last];
        macro_rules! steps_of_width {
            ($($width:literal)*) => {$(
                let first_served = (bits + 8).saturating_sub(64 * $width).div_ceil(t_bits);
                if let (Some(sum), Some(t)) = (fraction.last_chunk_mut(), t.fraction().last_chunk()) {
                    let first = first_served.min(steps.len());
                    horner_steps::<$width>(sum, t, steps.split_off(first..).unwrap_or_default());
                }
            )*};
        }
        steps_of_width!(1 2 3 4 5 6);
        sum
    }

    /// `t + t^2 (series[0] + series[1] t + ...)` for a reduced argument, with an error under `FRACTION + 2`.
    /// Multiplying by `t^2` shrinks the polynomial's error to 1.05 units, multiplying by `t` makes the inner
    /// product's negligible, and the outer product adds `FRACTION`.
    #[inline(always)]
    fn series(series: &[Entry], t: &[u64; N]) -> [u64; N] {
        let bits = 64 * Self::FRACTION - 2 * REDUCED_BITS;
        let tail = Self::polynomial(series, t, REDUCED_BITS, bits);
        let mut sum = Self::fraction_product(&Self::fraction_product(t, &tail), t);
        sum.add(t);
        sum
    }

    fn multiple(constant: &[u64], factor: u64) -> [u64; N] {
        let mut multiple = [0; N];
        multiple.set_multiple(constant, factor);
        multiple
    }

    /// Multiplies by `numerator / 2^bits`, with an error under 1.
    fn scale(value: &mut [u64; N], numerator: u64, bits: u32) {
        mul_limb::<BinaryRadix>(value, numerator);
        value.shift_right(bits);
    }
}

impl<const N: usize> Tier for ShortTier<N> {
    type Value = [u64; N];

    const PRODUCT_ERROR: u64 = Self::FRACTION as u64;
    /// Either kernel loses 2 in the multiple of `ln 2`, 1 in each of three entries, just over 1 in the scaling (of
    /// a number near one or above), and `FRACTION + 2` in the series.
    const KERNEL_ERROR: u64 = Self::FRACTION as u64 + 9;

    /// Sums limbs times powers of a tenth, with a guard word. Each of at most nine limbs adds under 1/16 of a
    /// unit, the limbs left out take under 1/8, and dropping the guard takes under 1. The powers are rounded
    /// up, so the top limb alone keeps a leading one.
    #[inline]
    fn convert(&self, operand: DecimalView) -> Result<[u64; N], NoRoom> {
        // 1234 / 4096 is just above log10(2), so this keeps the decimal places that are worth 1/8 of a unit
        // or more.
        let (limbs, mut exponent) = operand.limbs_within((64 * Self::FRACTION as u64 + 3) * 1234 / 4096 + 1);
        let (mut sum, mut guard) = ([0; N], 0u64);
        for &limb in limbs {
            if exponent >= 0 {
                sum[Self::FRACTION] += limb * power(exponent);
            } else {
                let tenths = &TENTH_POWERS[(-exponent - 1) as usize][SHORT_WORDS + 1 - N..];
                // Adding the limb once more rounds the power up.
                let lowest = mul_wide(tenths[0], limb) + u128::from(limb) + u128::from(guard);
                let carry;
                (carry, guard) = halves(lowest);
                sum.add(&[carry]);
                sum[Self::FRACTION] += add_multiple(&mut sum[..Self::FRACTION], &tenths[1..], limb);
            }
            exponent += LIMB_DIGITS;
        }
        Ok(sum)
    }

    #[inline]
    fn multiply(&self, a: &[u64; N], b: &[u64; N]) -> Result<[u64; N], NoRoom> {
        let mut product = [0; N];
        product_words(&mut product, a, b, Self::FRACTION, 1);
        Ok(product)
    }

    fn times_ln10(&mut self, factor: u64) -> Result<[u64; N], NoRoom> {
        Ok(Self::multiple(&LN10, factor))
    }

    fn over_ln10(&mut self, value: &[u64; N]) -> Result<[u64; N], NoRoom> {
        self.multiply(value, &core::array::from_fn(|index| LOG10_E[LOG10_E.len() - N + index]))
    }

    /// Subtracts tabulated logarithms from the argument, and multiplies the exponential of what remains by
    /// their factors. What remains is never negative, as `ln(1 + x) <= x` and the entries are truncated.
    #[inline]
    fn exp(&self, mut rest: [u64; N]) -> Result<[u64; N], NoRoom> {
        let first = u64::from(EXP_LOOKUP[rest.leading(LOOKUP_BITS) as usize]);
        let (octave, a0) = (first >> LEVEL_BITS[0], first % (1 << LEVEL_BITS[0]));
        rest.sub(&Self::multiple(&LN2, octave));
        rest.sub(LEVEL_0[a0 as usize].top(Self::FRACTION));
        let mut split_off = |level: usize, logarithms: &[Entry]| {
            let a = index(level, rest.top());
            rest.sub(logarithms[a as usize].top(Self::FRACTION));
            factor(level, a)
        };
        let factors = (factor(0, a0) << octave) * split_off(1, &LEVEL_1) * split_off(2, &LEVEL_2);

        let mut power = Self::series(&EXP_SERIES, &rest);
        power[Self::FRACTION] = 1;
        Self::scale(&mut power, factors, FACTOR_BITS);
        Ok(power)
    }

    /// Brings `m / 2^octave`, which is in [1/2, 1), to `1 - t`. The factors are chosen from a lower bound on
    /// the gap to one, so the product stays below one.
    fn ln(&self, mut m: [u64; N]) -> Result<[u64; N], NoRoom> {
        let octave = (m.whole() | 1).ilog2() + 1;
        let top = m.leading(64 - octave);
        let a0 = u64::from(LN_LOOKUP[(top >> (64 - LOOKUP_BITS)) as usize % LN_LOOKUP.len()]);
        let mut gap = close_gap(!top, 0, a0);
        let mut logarithm = Self::multiple(&LN2, octave.into());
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
        logarithm.sub(&Self::series(&LN_SERIES, &t));
        Ok(logarithm)
    }

    /// The product by `t` scales the polynomial's error to 1 unit, and adds `FRACTION`.
    #[inline(never)]
    fn ln_ratio(&self, t: &[u64; N]) -> Result<[u64; N], NoRoom> {
        const T_BITS: usize = 23;
        let tail = Self::polynomial(&LN_SERIES, t, T_BITS, 64 * Self::FRACTION - T_BITS);
        let mut ratio = Self::fraction_product(t, &tail);
        ratio[Self::FRACTION] = 1;
        Ok(ratio)
    }

    #[inline]
    fn take_digits(&self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom> {
        let mut multiplier = power(places as i64 % LIMB_DIGITS);
        for limb in limbs.iter_mut().rev() {
            *limb = mul_limb::<BinaryRadix>(&mut fraction[..Self::FRACTION], multiplier);
            multiplier = BASE;
        }
        Ok(())
    }
}
