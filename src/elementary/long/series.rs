//! Power series by rectangular splitting: for `n` terms, about `2 sqrt(n)` long products.
//!
//! The powers `t^1 .. t^block` are computed once. Horner's rule then runs over blocks of terms, and within a
//! block a term is a power times a word. Denominators are gathered in a word and divided out when it is full.

use super::number::{Words, leading_zeros, multiply_into};
use crate::elementary::fixed_point::add_multiple;
use crate::limbs::{BinaryRadix, NoRoom, add_assign, div_limb, mul_limb, significant};

/// The most powers that are kept at once.
pub const LARGEST_BLOCK: usize = 48;

/// A bound on the denominator, which keeps the scaled sum within its whole word.
const DENOMINATOR_LIMIT: u64 = 1 << 62;

#[derive(Clone, Copy, PartialEq)]
pub enum Series {
    /// `e^t`, the sum of `t^k / k!`
    Exp,
    /// `-ln(1 - t)`, the sum of `t^k / k` from `k = 1`
    Ln,
    /// `-ln(1 - t) / t`, the sum of `t^k / (k + 1)`
    LnRatio,
}

impl Series {
    /// How many terms leave out less than two units, for `t < 2^-t_bits`.
    #[inline]
    fn terms(self, t_bits: usize, bits: usize) -> usize {
        if self != Self::Exp {
            return bits.div_ceil(t_bits);
        }
        let (mut terms, mut term_bits) = (0usize, 0);
        while term_bits < bits {
            terms += 1;
            term_bits += t_bits + terms.ilog2() as usize;
        }
        terms
    }

    /// The sum for `t < 2^-16`, with an error under 100.
    ///
    /// Each power is within 2.1 units. In the last block their coefficients add up to less than 6; each of at
    /// most 48 divisions loses a unit, and the product by the highest power loses under 5. The other blocks
    /// work on just enough words that the same errors count `2^32` times less.
    #[inline]
    pub fn sum(self, t: &[u64]) -> Result<Words, NoRoom> {
        let len = t.len();
        let t_bits = leading_zeros(t) as usize;
        let terms = self.terms(t_bits, 64 * (len - 1)).max(2);
        let block = (terms * 2 / 3).isqrt().clamp(2, LARGEST_BLOCK);
        let mut table = powers(t, block)?;
        let (scratch, powers) = table.split_at_mut(len);
        let power = |exponent: usize| &powers[(exponent - 1) * len..][..len];

        let mut total = Words::zeroed(len)?;
        let mut denominator = Denominator { value: 1, covers_down_to: u64::MAX };
        for start in (0..terms.div_ceil(block)).rev().map(|index| index * block) {
            let skipped = (start * t_bits).saturating_sub(32) / 64;
            let sum = &mut total[skipped..];
            if start + block < terms {
                multiply_into(&mut scratch[skipped..], sum, &power(block)[skipped..])?;
                sum.copy_from_slice(&scratch[skipped..]);
            }
            for k in (start..terms.min(start + block)).rev() {
                let multiplier = match self {
                    Self::Exp => denominator.nest(sum, k as u64 + 1),
                    Self::Ln if k == 0 => 0,
                    Self::Ln => denominator.share(sum, k as u64),
                    Self::LnRatio => denominator.share(sum, k as u64 + 1),
                };
                if k == start {
                    sum[len - skipped - 1] += multiplier;
                } else {
                    let term = significant(&power(k - start)[skipped..]);
                    let carry = add_multiple(sum, term, multiplier);
                    add_assign::<BinaryRadix>(&mut sum[term.len()..], &[carry]);
                }
            }
        }
        div_limb::<BinaryRadix>(&mut total, denominator.value);
        Ok(total)
    }
}

/// Room for one number, and then `t^1 .. t^count`.
#[inline]
fn powers(t: &[u64], count: usize) -> Result<Words, NoRoom> {
    let len = t.len();
    let mut table = Words::zeroed((count + 1) * len)?;
    table[len..2 * len].copy_from_slice(t);
    for exponent in 2..=count {
        let (known, next) = table.split_at_mut(exponent * len);
        let power = |exponent: usize| &known[exponent * len..][..len];
        multiply_into(&mut next[..len], power(exponent / 2), power(exponent.div_ceil(2)))?;
    }
    Ok(table)
}

/// The word by which the running sum is still to be divided.
struct Denominator {
    value: u64,
    /// For `share`: the value is a multiple of each divisor down to this one.
    covers_down_to: u64,
}

impl Denominator {
    /// For a series in Horner's form: divides the sum so far by `divisor`, by multiplying the denominator.
    /// Returns the multiplier of a term with coefficient one.
    #[inline]
    fn nest(&mut self, sum: &mut [u64], divisor: u64) -> u64 {
        if self.value.saturating_mul(divisor) >= DENOMINATOR_LIMIT {
            div_limb::<BinaryRadix>(sum, self.value);
            self.value = 1;
        }
        self.value *= divisor;
        self.value
    }

    /// Puts the sum over a common denominator that `divisor` divides, and returns the multiplier of a term
    /// with coefficient `1 / divisor`. The divisors must come in decreasing order.
    #[inline]
    fn share(&mut self, sum: &mut [u64], divisor: u64) -> u64 {
        if divisor < self.covers_down_to {
            div_limb::<BinaryRadix>(sum, self.value);
            (self.value, self.covers_down_to) = (divisor, divisor);
            while self.covers_down_to > 1
                && self.value.saturating_mul(self.covers_down_to) < DENOMINATOR_LIMIT
            {
                self.covers_down_to -= 1;
                self.value *= self.covers_down_to;
            }
            mul_limb::<BinaryRadix>(sum, self.value);
        }
        self.value / divisor
    }
}
