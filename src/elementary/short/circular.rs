//! The sine, the cosine and the arctangent of short numbers. Each turns its argument back by an angle from a table.

use super::ShortTier;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::{
    ARCTANGENTS, ATAN_SERIES, CIRCLE, CIRCLE_BITS, COS_SERIES, SIN_SERIES, SLOPE_BITS, Series,
};

impl<const N: usize> ShortTier<N> {
    /// `t` times a series at `-t^2`, for `t^2 < 2^-square_bits <= 2^-14`. The product by `t` loses `FRACTION`, and makes the
    /// series' own error less than 0.2.
    #[inline(always)]
    fn odd_series(series: &Series, t: &[u64; N], square: &[u64; N], square_bits: usize) -> [u64; N] {
        let mut sum = *t;
        sum.sub(&Self::fraction_product(t, &Self::series_tail(series, square, square_bits, true).0));
        sum
    }

    /// `cos(a + t) = cos a - cos a (1 - cos t) - sin a sin t`, and the sine likewise.
    ///
    /// With `F` for `FRACTION`, the versine is within `1.5 F + 3` and the sine within `F + 0.2`. The two products and the entries
    /// add `2 F + 1.1`, which makes less than `5 F + 4`.
    #[inline(never)]
    pub(super) fn sin_cos_by_table(r: &[u64; N]) -> [[u64; N]; 2] {
        const SQUARE_BITS: usize = 2 * CIRCLE_BITS as usize;
        let step = r.leading(CIRCLE_BITS) as usize;
        let [cosine, sine] = [0, 1].map(|part| Self::entry(&CIRCLE[2 * step + part]));
        let mut t = *r;
        (t[Self::FRACTION], t[Self::FRACTION - 1]) = (0, r.top() & u64::MAX >> CIRCLE_BITS);
        let square = Self::fraction_product(&t, &t);
        let (versine, _) = Self::series_tail(&COS_SERIES, &square, SQUARE_BITS, true);
        let sine_of_t = Self::odd_series(&SIN_SERIES, &t, &square, SQUARE_BITS);
        let mut sums = [sine, cosine];
        sums[0].sub(&Self::fraction_product(&sine, &versine));
        sums[0].add(&Self::fraction_product(&cosine, &sine_of_t));
        sums[1].sub(&Self::fraction_product(&cosine, &versine));
        sums[1].sub(&Self::fraction_product(&sine, &sine_of_t));
        sums
    }

    /// Multiplies `x + iy` by `2^SLOPE_BITS - ia` exactly, where `a` comes from a lower bound on the slope. The slope that remains
    /// is under `1.01 / 2^SLOPE_BITS`. Its quotient loses just over `QUOTIENT_ERROR`, the entry 1, and the series `FRACTION + 0.2`.
    #[inline(never)]
    pub(super) fn angle_by_table(y: &[u64; N], x: &[u64; N]) -> [u64; N] {
        const STEPS: u64 = 1 << SLOPE_BITS;
        let step = y.leading(32 + SLOPE_BITS) / (x.leading(32) + 1);
        let (mut above, mut below) = (Self::times(y, STEPS), Self::times(x, STEPS));
        above.sub(&Self::times(x, step));
        below.add(&Self::times(y, step));
        let t = Self::quotient(&above, &below);
        let square = Self::fraction_product(&t, &t);
        let mut angle = Self::odd_series(&ATAN_SERIES, &t, &square, 2 * SLOPE_BITS as usize - 1);
        angle.add(ARCTANGENTS[step as usize].top(Self::FRACTION));
        angle
    }
}
