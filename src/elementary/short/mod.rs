//! The tiers of up to six fraction words, whose lengths are constants so that their loops unroll.

mod circular;
mod exponential;
mod gaussian;
mod quotient;
mod series;

use super::constants::Constant;
use super::decimal_view::DecimalView;
use super::fixed_point::{FixedPoint, add_multiple, product_words};
use super::tables::{Entry, MILLS_END, SHORT_WORDS, Series, TENTH_POWERS};
use super::tier::{Computed, Tier};
use crate::limbs::word::{BASE, halves, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, copy_top, mul_limb};
use crate::number::powers::{LIMB_DIGITS, power};

/// Numbers of `N` words: `N - 1` of fraction, and the whole word.
#[derive(Clone, Copy)]
pub struct ShortTier<const N: usize>;

impl<const N: usize> FixedPoint for [u64; N] {
    fn words(&self) -> &[u64] {
        self
    }

    fn words_mut(&mut self) -> &mut [u64] {
        self
    }
}

impl<const N: usize> ShortTier<N> {
    const FRACTION: usize = N - 1;

    #[inline(always)]
    fn from_words(words: &[u64]) -> [u64; N] {
        let mut number = [0; N];
        copy_top(&mut number, words);
        number
    }

    fn entry(entry: &Entry) -> [u64; N] {
        let mut number = [0; N];
        number[..Self::FRACTION].copy_from_slice(entry.top(Self::FRACTION));
        number
    }

    fn multiple_of(constant: &[u64], factor: u64) -> [u64; N] {
        let mut multiple = [0; N];
        multiple.set_multiple(constant, factor);
        multiple
    }

    fn times(number: &[u64; N], factor: u64) -> [u64; N] {
        let mut product = *number;
        mul_limb::<BinaryRadix>(&mut product, factor);
        product
    }

    #[inline]
    fn product(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut product = [0; N];
        product_words(&mut product, a, b, Self::FRACTION, 1);
        product
    }

    /// The product of two fractions, with an error under `FRACTION`.
    #[inline]
    fn fraction_product(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut product = [0; N];
        product_words(&mut product[..Self::FRACTION], a.fraction(), b.fraction(), Self::FRACTION, 1);
        product
    }

    /// Sums limbs times powers of a tenth, with a guard word. Each of at most nine limbs adds under 1/16 of a
    /// unit, the limbs left out take under 1/8, and dropping the guard takes under 1. The powers are rounded
    /// up, so the top limb alone keeps a leading one.
    #[inline(never)]
    fn from_decimal(operand: &DecimalView, places: i64) -> [u64; N] {
        // 1234 / 4096 is just above log10(2), so this keeps the decimal places that are worth 1/8 of a unit
        // or more.
        let (limbs, mut exponent) =
            operand.scaled(places).limbs_within((64 * Self::FRACTION as u64 + 3) * 1234 / 4096 + 1);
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
        sum
    }

    /// The power has one word more than the number's fraction. Beyond the table, the result is under a unit.
    #[inline(never)]
    fn times_tenths(value: &[u64; N], places: u64) -> [u64; N] {
        let mut product = [0; N];
        if places <= TENTH_POWERS.len() as u64 {
            product_words(
                &mut product,
                value,
                &TENTH_POWERS[places as usize - 1][SHORT_WORDS + 1 - N..],
                N,
                1,
            );
        }
        product
    }
}

impl<const N: usize> Tier for ShortTier<N> {
    type Value = [u64; N];

    const IS_IN_LINE: bool = N <= 3;

    const PRODUCT_ERROR: u64 = Self::FRACTION as u64;
    const QUOTIENT_ERROR: u64 = if N == 2 { 2 } else { 3 * Self::FRACTION as u64 + 2 };
    /// `exp` and `ln` lose 2 in the multiple of `ln 2`, 1 in each of three entries, just over 1 in the scaling (of
    /// a number near one or above), and `FRACTION + 2` in the series.
    const KERNEL_ERROR: u64 = Self::FRACTION as u64 + 9;
    const EXPANSION_ERROR: u64 = if N == 2 { 12 } else { 5 * Self::FRACTION as u64 + 4 };

    const SMALL_PLACES: i64 = if N < 4 { Self::FRACTION as i64 } else { 3 };

    fn fraction_words(self) -> usize {
        Self::FRACTION
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> Computed<Self> {
        Ok(Self::from_words(words))
    }

    #[inline(always)]
    fn convert(self, operand: &DecimalView, places: i64) -> Computed<Self> {
        Ok(Self::from_decimal(operand, places))
    }

    #[inline]
    fn multiple(self, constant: &Constant, factor: u64) -> Computed<Self> {
        Ok(Self::multiple_of(constant.table, factor))
    }

    #[inline]
    fn multiply(self, a: &[u64; N], b: &[u64; N]) -> Computed<Self> {
        Ok(Self::product(a, b))
    }

    fn divide(self, a: &[u64; N], b: &[u64; N]) -> Computed<Self> {
        Ok(Self::quotient(a, b))
    }

    #[inline(always)]
    fn shrink(self, value: &[u64; N], places: u64) -> Computed<Self> {
        Ok(Self::times_tenths(value, places))
    }

    #[inline(always)]
    fn sqrt(self, value: &[u64; N]) -> Computed<Self> {
        Ok(Self::root(value))
    }

    #[inline(always)]
    fn series(self, series: &Series, t: &[u64; N], alternates: bool) -> Result<([u64; N], u64), NoRoom> {
        Ok(Self::series_sum(series, t, alternates))
    }

    #[inline]
    fn exp(self, r: [u64; N]) -> Computed<Self> {
        Ok(Self::exp_by_table(&r))
    }

    #[inline]
    fn ln(self, m: [u64; N]) -> Computed<Self> {
        Ok(Self::ln_by_table(&m))
    }

    #[inline]
    fn sin_cos(self, r: &[u64; N], _: bool) -> Result<[[u64; N]; 2], NoRoom> {
        Ok(Self::sin_cos_by_table(r))
    }

    #[inline]
    fn angle(self, y: &[u64; N], x: &[u64; N]) -> Computed<Self> {
        Ok(Self::angle_by_table(y, x))
    }

    #[inline]
    fn mills_ratio(self, x: &[u64; N]) -> Option<[u64; N]> {
        (1..MILLS_END).contains(&x.whole()).then(|| Self::mills_by_table(x))
    }

    fn asymptotic_from(self) -> u64 {
        MILLS_END * MILLS_END
    }

    #[inline]
    fn asymptotic_sum(self, t: &[u64; N]) -> Computed<Self> {
        Ok(Self::asymptotic_by_horner(t))
    }

    #[inline]
    fn take_digits(self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom> {
        let mut multiplier = power(places as i64 % LIMB_DIGITS);
        for limb in limbs.iter_mut().rev() {
            *limb = mul_limb::<BinaryRadix>(&mut fraction[..Self::FRACTION], multiplier);
            multiplier = BASE;
        }
        Ok(())
    }
}
