//! Power series of short numbers, by Horner's rule on tabulated coefficients.

use super::ShortTier;
use crate::elementary::fixed_point::{FixedPoint, product_words};
use crate::elementary::tables::{Entry, Series};
use crate::elementary::tier::step;
use crate::limbs::{BinaryRadix, add_assign};

/// `sum = coefficient ± t * sum` for each coefficient from the last, each with an error under `WIDTH + 2`. As the
/// coefficients decrease, no difference is negative.
#[inline]
fn horner_steps<const WIDTH: usize>(
    sum: &mut [u64; WIDTH],
    t: &[u64; WIDTH],
    coefficients: &[Entry],
    alternates: bool,
) {
    for coefficient in coefficients.iter().rev() {
        let mut product = [0; WIDTH];
        product_words(&mut product, sum, t, WIDTH, 1);
        product.negate_if(alternates);
        add_assign::<BinaryRadix>(&mut product, coefficient.top(WIDTH));
        *sum = product;
    }
}

impl<const N: usize> ShortTier<N> {
    /// The sum of `coefficients[j] * (±t)^j`, for `t < 1.02 / 2^t_bits`, to be used to `bits` bits.
    ///
    /// Step `j` counts only `t^j` times, so it takes just the words that leave it eight bits to spare. The steps of each
    /// width `w` below the full one then cost under `(w + 2) / 128` of `2^-bits`: under 0.2 for all widths together.
    #[inline(always)]
    pub(super) fn polynomial(
        coefficients: &[Entry],
        t: &[u64; N],
        t_bits: usize,
        bits: usize,
        alternates: bool,
    ) -> [u64; N] {
        let mut sum = [0; N];
        let Some((last, mut steps)) = coefficients.split_last() else { return sum };
        let fraction = &mut sum[..Self::FRACTION];
        fraction.copy_from_slice(last.top(Self::FRACTION));
        macro_rules! steps_of_width {
            ($($width:literal)*) => {$(
                if let (Some(sum), Some(t)) = (fraction.last_chunk_mut(), t.fraction().last_chunk()) {
                    let excess = if $width == Self::FRACTION { 0 } else { (bits + 8).saturating_sub(64 * $width) };
                    let first = if excess > t_bits * steps.len() { steps.len() } else { excess.div_ceil(t_bits.max(1)) };
                    horner_steps::<$width>(sum, t, steps.split_off(first..).unwrap_or_default(), alternates);
                }
            )*};
        }
        steps_of_width!(1 2 3 4 5 6);
        sum
    }

    /// See `Tier::series`.
    #[inline(never)]
    pub(super) fn series_sum(series: &Series, t: &[u64; N], alternates: bool) -> ([u64; N], u64) {
        let (mut sum, error) = Self::series_tail(series, t, t.top().leading_zeros() as usize, alternates);
        sum.negate_if(alternates);
        sum[Self::FRACTION] = sum.whole().wrapping_add(1);
        (sum, error)
    }

    /// The magnitude of a series at `±t` without its first term, for `t < 2^-t_bits`, and the error.
    ///
    /// The terms left out make under one unit, and the narrow steps and the last coefficient under another. The product by
    /// `t` loses `FRACTION`. Each full step loses `FRACTION + 1`, times a power of `t`.
    #[inline(always)]
    pub(super) fn series_tail(
        series: &Series,
        t: &[u64; N],
        t_bits: usize,
        alternates: bool,
    ) -> ([u64; N], u64) {
        step!(Self, {
            let bits = 64 * Self::FRACTION;
            let mut terms = 0;
            while usize::from(series.zeros[terms]) + (terms + 1) * t_bits <= bits {
                terms += 1;
            }
            let sum = Self::polynomial(&series.coefficients[..terms], t, t_bits, bits - t_bits, alternates);
            let step = Self::FRACTION as u64 + 1;
            let steps = if t_bits == 0 { step * terms as u64 } else { (step >> (t_bits - 1).min(8)) + 1 };
            (Self::fraction_product(t, &sum), Self::FRACTION as u64 + 2 + steps)
        })
    }
}
