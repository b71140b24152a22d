//! A column of a long multiplication: the sum of all products `a[i] * b[j]` with the same `i + j`. Summing a
//! whole column first leaves one carry to compute for each limb of the result, not one for each product.

#![forbid(unsafe_code)]

use super::word::{BASE, halves, join, mul_wide, split_base};
use crate::arch::word::{mul_add, mul_add_counting};
use crate::hint::cold_path;
use crate::settings::FOR_SIZE;

/// The most products that a column may hold: 2^128 / 10^36 is about 340, and a carry needs room too.
pub const MOST_TERMS: usize = 320;

/// Visits the pairs `(rising[i], falling[n - 1 - i])`, whose products make up a column. Both slices have `n`
/// limbs. The loop is unrolled four times.
#[inline(always)]
pub fn for_crosswise(rising: &[u64], falling: &[u64], mut visit: impl FnMut(u64, u64)) {
    if FOR_SIZE {
        return rising.iter().zip(falling[..rising.len()].iter().rev()).for_each(|(&a, &b)| visit(a, b));
    }
    let ((rising, last), (first, falling)) =
        (rising.as_chunks::<4>(), falling[..rising.len()].as_rchunks::<4>());
    for (rising, falling) in rising.iter().zip(falling.iter().rev()) {
        for index in 0..4 {
            visit(rising[index], falling[3 - index]);
        }
    }
    for (&rising, &falling) in last.iter().zip(first.iter().rev()) {
        visit(rising, falling);
    }
}

/// A running sum of products, wide enough for [`MOST_TERMS`] of them.
pub trait ColumnSum: Copy + Default {
    fn add_product(&mut self, a: u64, b: u64);
    fn doubled(self) -> Self;
    /// Adds the carry from the column below, returns this column's limb and leaves the next carry.
    fn limb(self, carry: &mut u128) -> u64;
}

#[derive(Clone, Copy, Default)]
pub struct DecimalColumn(u128);

impl ColumnSum for DecimalColumn {
    fn add_product(&mut self, a: u64, b: u64) {
        self.0 = mul_add(self.0, a, b);
    }

    fn doubled(self) -> Self {
        Self(2 * self.0)
    }

    fn limb(self, carry: &mut u128) -> u64 {
        /// The fraction of 2^60 / 10^18, in units of 2^-64.
        const EXCESS: u64 = ((1 << 124) / BASE as u128) as u64;
        const LIMIT: u64 = 15 * BASE;
        let (high, low) = halves(self.0);
        if high < halves(mul_wide(LIMIT, BASE)).0 && *carry < u128::from(LIMIT) {
            // The quotient by 10^18 is estimated without the incoming carry, so that successive columns do
            // not wait for each other. It is short by less than 3, so `rest` is below `18 * BASE` and fits a
            // word.
            let top = (self.0 >> 60) as u64;
            let estimate = top + halves(mul_wide(top, EXCESS)).0;
            let rest = low.wrapping_sub(estimate.wrapping_mul(BASE)) + *carry as u64;
            *carry = u128::from(estimate + rest / BASE);
            return rest % BASE;
        }
        cold_path();
        let (high, low) = halves(self.0 + *carry);
        let (quotient, limb) = split_base(join(high % BASE, low));
        *carry = join(high / BASE, quotient);
        limb
    }
}

#[derive(Clone, Copy, Default)]
pub struct BinaryColumn {
    sum: u128,
    overflows: u64,
}

impl BinaryColumn {
    fn add(&mut self, value: u128) {
        let overflowed;
        (self.sum, overflowed) = self.sum.overflowing_add(value);
        self.overflows += u64::from(overflowed);
    }
}

impl ColumnSum for BinaryColumn {
    fn add_product(&mut self, a: u64, b: u64) {
        (self.sum, self.overflows) = mul_add_counting(self.sum, self.overflows, a, b);
    }

    fn doubled(self) -> Self {
        Self { sum: self.sum << 1, overflows: self.overflows << 1 | (self.sum >> 127) as u64 }
    }

    fn limb(mut self, carry: &mut u128) -> u64 {
        self.add(*carry);
        let (high, limb) = halves(self.sum);
        *carry = join(self.overflows, high);
        limb
    }
}
