//! OfTwo fixed-point numbers.
//!
//! A *unit* is the weight of a number's last word. Every error bound is strict and counts units.

use crate::limbs::word::{halves, join, mul_wide};
use crate::limbs::{BinaryRadix, add_assign, significant, sub_assign};
use crate::number::root::two_words::sqrt_wide;

/// Fraction words, least significant first, and then one whole word. Sums wrap, so a negative number is its
/// two's complement.
pub trait FixedPoint {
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

    /// How many bits after the point are zero, or minus the number of bits before it.
    fn leading_zeros(&self) -> i64 {
        let used = significant(self.words());
        let in_top = used.last().map_or(0, |top| top.leading_zeros());
        64 * (self.fraction_words() as i64 - used.len() as i64) + i64::from(in_top)
    }

    /// The square root `s` of a number of at least 1/8, with one fraction word. It falls short by less than `2 s + 1`
    /// of that word's units.
    #[inline]
    fn rough_root(&self) -> [u64; 2] {
        let next = self.fraction_words().checked_sub(2).map_or(0, |index| self.words()[index]);
        let pairs = self.whole().leading_zeros() / 2;
        let radicand = join(self.whole(), self.top()) << (2 * pairs) | u128::from(next) >> (64 - 2 * pairs);
        let (whole, top) = halves(u128::from(sqrt_wide(radicand).0) << (32 - pairs));
        [top, whole]
    }

    /// Makes a negative number zero, which brings it closer to any true value that is positive.
    fn clamp_to_zero(&mut self) {
        if self.is_negative() {
            self.words_mut().fill(0);
        }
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
    fn shift_down(&mut self, bits: u32) {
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

impl FixedPoint for [u64] {
    #[inline]
    fn words(&self) -> &[u64] {
        self
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [u64] {
        self
    }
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
