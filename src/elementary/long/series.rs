//! Power series by rectangular splitting: for `n` terms, about `2 sqrt(n)` long products.
//!
//! The powers `t^1 .. t^block` are computed once. Horner's rule then runs over blocks of terms, and within a
//! block a term is a power times a word. The ratios of neighbouring coefficients are gathered in a word, so that a
//! group of terms needs one division.

use super::number::{Words, halve_repeatedly, multiply_into, resized};
use crate::elementary::fixed_point::{FixedPoint, add_multiple};
use crate::elementary::tables::Ratio;
use crate::limbs::divide::binary::sub_multiple;
use crate::limbs::word::join;
use crate::limbs::{BinaryRadix, Buffer, NoRoom, div_limb, mul_limb, significant};
use crate::settings::FOR_SIZE;

/// The error bound of a sum.
pub const SERIES_ERROR: u64 = 100;

/// The most powers that are kept at once.
pub const LARGEST_BLOCK: usize = 48;

/// Where this tier also takes the short precisions, their powers lie inline.
const INLINE_POWERS: usize = if FOR_SIZE { 60 } else { 0 };
type Powers = Buffer<INLINE_POWERS>;

/// A bound on the multipliers in a group, which keeps the scaled sum within its whole word, sign included.
const GROUP_LIMIT: u64 = 1 << 61;

/// Logarithms to base two are counted in these parts of a bit.
const PARTS: i64 = 256;

/// A series in `t < 2^-b` takes about `sqrt(bits / b)` products. If one more product makes `t` half as large, the best
/// `b` is near `cbrt(bits)`.
#[inline]
pub fn best_smallness(fraction_words: usize) -> i64 {
    (16..).find(|b| b * b * b >= 80 * fraction_words as i64).unwrap_or(i64::MAX)
}

/// Bounds on the logarithm of a word that is not zero. Between powers of two a chord lies below it by less than 0.087.
#[inline]
fn log_bounds(word: u64) -> (i64, i64) {
    let zeros = word.leading_zeros();
    let chord = PARTS * i64::from(62 - zeros.cast_signed()) + (word << zeros >> 55) as i64;
    (chord, chord + if word.is_power_of_two() { 0 } else { 24 })
}

/// The terms of a series at `u * 2^shift`, where `u < 1`.
struct Terms {
    ratio: Ratio,
    shift: i64,
    /// A lower bound on `-log2 u`.
    smallness: i64,
}

impl Terms {
    #[inline]
    fn new(ratio: Ratio, t: &[u64], shift: i64) -> Self {
        let used = significant(t);
        let leading = match *used {
            [.., low, top] => (join(top, low) << top.leading_zeros() >> 65) as u64,
            [top] => top << top.leading_zeros() >> 1,
            [] => 1 << 62,
        };
        let smallness = PARTS * (t.leading_zeros() + shift + 63) - log_bounds(leading + 1).1;
        Self { ratio, shift, smallness }
    }

    /// The numerator and the denominator by which term `k` exceeds the one before, apart from `u`.
    #[inline]
    fn step(&self, k: usize) -> (u64, u64) {
        let (above, below) = self.ratio.at(k as u64);
        (above << self.shift.max(0), below << (-self.shift).max(0))
    }

    /// A lower bound on how much smaller term `k` is than the one before, as a logarithm.
    #[inline]
    fn drop(&self, k: usize) -> i64 {
        let (above, below) = self.step(k);
        self.smallness + log_bounds(below).0 - log_bounds(above).1
    }

    /// The first term below a quarter of a unit, and the drops from the first term to it and to the largest.
    #[inline]
    fn extent(&self, fraction_words: usize) -> (usize, i64, i64) {
        let (mut count, mut depth, mut least) = (0, 0, 0);
        while depth < PARTS * (64 * fraction_words as i64 + 2) {
            count += 1;
            depth += self.drop(count);
            least = least.min(depth);
        }
        (count, depth, least)
    }

    /// The group that ends before term `end`: its first term, and the product of its numerators.
    #[inline]
    fn group_before(&self, end: usize) -> (usize, u64) {
        let (mut first, mut numerator, mut bound) = (end, 1, 1u64);
        while first > 0 {
            let (above, below) = self.step(first);
            bound = bound.saturating_mul(above.max(below));
            if bound >= GROUP_LIMIT {
                break;
            }
            (first, numerator) = (first - 1, numerator * above);
        }
        (first, numerator)
    }

    /// Sums `count` terms, after which the series has dropped by `depth`.
    ///
    /// The sum from term `k` on, divided by that term, is positive and below two in every series here, so the scaled sum
    /// has the sign of its last term. A block works on just enough words that its errors count `2^32` times less than
    /// those of the first.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn sum(&self, u: &[u64], count: usize, mut depth: i64, alternates: bool) -> Result<Words, NoRoom> {
        let len = u.len();
        let largest = match INLINE_POWERS / len {
            inline @ 3.. => inline - 1,
            _ => LARGEST_BLOCK,
        };
        // Blocks start with a positive term.
        let block =
            ((count * 2 / 3).isqrt() + usize::from(alternates)).clamp(2, largest) & !usize::from(alternates);
        let mut table = powers(u, block)?;
        let (scratch, powers) = table.split_at_mut(len);
        let power = |exponent: usize| &powers[(exponent - 1) * len..][..len];

        let mut total = Words::zeroed(len)?;
        let (mut group_start, mut multiplier) = (count, 1);
        for start in (0..count.div_ceil(block)).rev().map(|index| index * block) {
            let end = count.min(start + block);
            depth -= (start + 1..=end).map(|k| self.drop(k)).sum::<i64>();
            let skipped = ((depth / PARTS - 32).max(0) / 64) as usize;
            let sum = &mut total[skipped..];
            if end < count {
                sum.clamp_to_zero();
                multiply_into(&mut scratch[skipped..], sum, &power(block)[skipped..])?;
                sum.copy_from_slice(&scratch[skipped..]);
            }
            for k in (start..end).rev() {
                if k < group_start {
                    let numerator;
                    (group_start, numerator) = self.group_before(k + 1);
                    rescale(sum, multiplier, numerator, alternates && k % 2 == 0);
                    multiplier = numerator;
                }
                let (above, below) = self.step(k + 1);
                multiplier = if above == 1 { multiplier } else { multiplier / above } * below;
                if k == start {
                    *sum.whole_mut() = sum.whole().wrapping_add(multiplier);
                    continue;
                }
                let term = significant(&power(k - start)[skipped..]);
                if alternates && k % 2 == 1 {
                    let borrow = sub_multiple(sum, term, multiplier);
                    sum[term.len()..].sub(&[borrow]);
                } else {
                    let carry = add_multiple(sum, term, multiplier);
                    sum[term.len()..].add(&[carry]);
                }
            }
        }
        rescale(&mut total, multiplier, 1, false);
        Ok(total)
    }
}

/// Divides a sum whose true sign is known, and then multiplies it.
#[inline]
fn rescale(sum: &mut [u64], divisor: u64, factor: u64, is_negative: bool) {
    if is_negative {
        sum.negate_if(true);
    }
    sum.clamp_to_zero();
    div_limb::<BinaryRadix>(sum, divisor);
    if factor != 1 {
        mul_limb::<BinaryRadix>(sum, factor);
    }
    if is_negative {
        sum.negate_if(true);
    }
}

/// The sum at `±t` for `t < 1/16`, or for `t < 1` if coefficient `k` is at most `1 / k!`.
///
/// In the first case each power is within 2.3 units, and in the first block their coefficients add up to less than 6. In the
/// second, power `k` is within `2 k`, which costs no more. Each of at most 48 divisions loses a unit, the product by the
/// highest power under 5, and the terms left out under 1.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn sum(ratio: Ratio, t: &[u64], alternates: bool) -> Result<Words, NoRoom> {
    let terms = Terms::new(ratio, t, 0);
    let (count, depth, _) = terms.extent(t.fraction_words());
    terms.sum(t, count, depth, alternates)
}

/// The sum at `-t` of a series whose terms or coefficients grow, for `t` from `2^-30` to `2^24`, with an error under 2.
///
/// The powers are those of `t` scaled into [1/2, 1). Guard words make up for the largest term, for the 48 bits that a power
/// may lose in a block, and for the number of terms.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn guarded_sum(ratio: Ratio, t: &[u64]) -> Result<Words, NoRoom> {
    let (fraction_words, shift) = (t.fraction_words(), -t.leading_zeros());
    let terms = Terms::new(ratio, t, shift);
    let (count, depth, least) = terms.extent(fraction_words);
    let guard_bits = (-least / PARTS) as usize + LARGEST_BLOCK + 40;
    let mut u = resized(t, fraction_words + guard_bits.div_ceil(64))?;
    halve_repeatedly(&mut u, shift.max(0) as usize);
    mul_limb::<BinaryRadix>(&mut u, 1 << (-shift).max(0));
    resized(&terms.sum(&u, count, depth, true)?, fraction_words)
}

/// Room for one number, and then `t^1 .. t^count`.
#[inline]
fn powers(t: &[u64], count: usize) -> Result<Powers, NoRoom> {
    let len = t.len();
    let mut table = Powers::zeroed((count + 1) * len)?;
    table[len..2 * len].copy_from_slice(t);
    for exponent in 2..=count {
        let (known, next) = table.split_at_mut(exponent * len);
        let power = |exponent: usize| &known[exponent * len..][..len];
        multiply_into(&mut next[..len], power(exponent / 2), power(exponent.div_ceil(2)))?;
    }
    Ok(table)
}
