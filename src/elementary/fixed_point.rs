//! Binary fixed-point numbers, and what a tier of precision must be able to do with them.
//!
//! A *unit* is the weight of a number's last word. Every error bound is strict and counts units.

use super::decimal_view::DecimalView;
use crate::limbs::word::{halves, join, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, add_assign, sub_assign};

/// Fraction words, least significant first, and then one whole word. Sums wrap, so a negative number is its
/// two's complement.
pub trait FixedPoint: Sized {
    fn words(&self) -> &[u64];
    fn words_mut(&mut self) -> &mut [u64];

    fn fraction_words(&self) -> usize {
        self.words().len() - 1
    }

    fn fraction(&self) -> &[u64] {
        &self.words()[..self.fraction_words()]
    }

    fn whole(&self) -> u64 {
        self.words()[self.fraction_words()]
    }

    fn whole_mut(&mut self) -> &mut u64 {
        let last = self.fraction_words();
        &mut self.words_mut()[last]
    }

    /// The first 64 fraction bits.
    fn top(&self) -> u64 {
        self.words()[self.fraction_words() - 1]
    }

    /// The low word of the number times `2^bits`, rounded down.
    fn leading(&self, bits: u32) -> u64 {
        (join(self.whole(), self.top()) >> (64 - bits)) as u64
    }

    fn is_negative(&self) -> bool {
        self.whole().cast_signed() < 0
    }

    /// `other` has the same unit, and may lack high words.
    fn add(&mut self, other: &[u64]) {
        add_assign::<BinaryRadix>(self.words_mut(), other);
    }

    #[inline(always)]
    fn sub(&mut self, other: &[u64]) {
        sub_assign::<BinaryRadix>(self.words_mut(), other);
    }

    fn negate_if(&mut self, negate: bool) {
        let (mask, mut carry) = (u64::from(negate).wrapping_neg(), negate);
        for word in self.words_mut() {
            (*word, carry) = (*word ^ mask).overflowing_add(u64::from(carry));
        }
    }

    /// Divides by `2^bits`, for `bits < 64`, with an error under 1.
    fn shift_right(&mut self, bits: u32) {
        let words = self.words_mut();
        for index in 0..words.len() {
            let above = words.get(index + 1).copied().unwrap_or(0);
            words[index] = (join(above, words[index]) >> (bits % 64)) as u64;
        }
    }

    /// Becomes `factor` times a constant that has a whole word and more fraction words than this number.
    /// The error is under 2 for a factor under `2^62` and a constant within 4 of its own units.
    #[inline]
    fn set_multiple(&mut self, constant: &[u64], factor: u64) {
        let words = self.words_mut();
        let constant = &constant[constant.len() - words.len() - 1..];
        let mut carry = halves(mul_wide(constant[0], factor)).0;
        for (word, &part) in words.iter_mut().zip(&constant[1..]) {
            (carry, *word) = halves(mul_wide(part, factor) + u128::from(carry));
        }
    }
}

/// Fixed-point arithmetic at one working precision. No argument of these methods is negative.
pub trait Tier {
    type Value: FixedPoint;

    /// The error of `multiply` and of `over_ln10`, which is at most 16.
    const PRODUCT_ERROR: u64;
    /// The relative error of `exp`, and the absolute error of `ln` and `ln_ratio`. It is at most 512.
    const KERNEL_ERROR: u64;

    /// Converts the magnitude of an operand below `10^18`, with an error under 2. If the operand is at least
    /// one, so is the result, as `ln` requires.
    fn convert(&self, operand: DecimalView) -> Result<Self::Value, NoRoom>;

    /// The whole part of the product must fit its word.
    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value, NoRoom>;

    /// `factor * ln 10`, with an error under 2.
    fn times_ln10(&mut self, factor: u64) -> Result<Self::Value, NoRoom>;

    /// `value / ln 10`, with an error under `PRODUCT_ERROR` plus the whole part of `value`.
    fn over_ln10(&mut self, value: &Self::Value) -> Result<Self::Value, NoRoom>;

    /// `e^r`, for `r < ln 10 + 2^-20`.
    fn exp(&self, r: Self::Value) -> Result<Self::Value, NoRoom>;

    /// `ln m`, for `1 <= m < 10 + 2^-20`. Near one, the error can make it negative.
    fn ln(&self, m: Self::Value) -> Result<Self::Value, NoRoom>;

    /// `-ln(1 - t) / t`, for `t < 2^-23`.
    fn ln_ratio(&self, t: &Self::Value) -> Result<Self::Value, NoRoom>;

    /// Multiplies a fraction by `10^places`. The whole part goes to `limbs`, which are `places / 18 + 1`
    /// decimal limbs, and the fraction stays. Together they may fall short by `10^places` units.
    fn take_digits(&self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom>;
}

/// Writes words `first..first + out.len()` of `a * b`, leaving out the partial products more than `guard`
/// columns below them. Those of column `c` and below sum to less than `(c + 1) * 2^(64 (c + 2))`.
#[inline]
pub fn product_words(out: &mut [u64], a: &[u64], b: &[u64], first: usize, guard: usize) {
    let (mut sum, mut overflows) = (0u128, 0u64);
    for column in first.saturating_sub(guard)..first + out.len() {
        let (start, end) = ((column + 1).saturating_sub(b.len()), a.len().min(column + 1));
        if start < end {
            for (&x, &y) in a[start..end].iter().zip(b[column + 1 - end..=column - start].iter().rev()) {
                let carry;
                (sum, carry) = sum.overflowing_add(mul_wide(x, y));
                overflows += u64::from(carry);
            }
        }
        let (high, low) = halves(sum);
        if column >= first {
            out[column - first] = low;
        }
        (sum, overflows) = (join(overflows, high), 0);
    }
}

/// Adds `factor * b` to as many words of `a`, and returns the carry.
pub fn add_multiple(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (word, &part) in a.iter_mut().zip(b) {
        (carry, *word) = halves(mul_wide(part, factor) + u128::from(*word) + u128::from(carry));
    }
    carry
}
