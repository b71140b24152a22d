//! Operations that take one pass over their operands.

#![forbid(unsafe_code)]

use core::cmp::Ordering;

use super::column::ColumnSum;
use super::radix::Radix;
use super::word::{div_wide, halves};

/// The number without its high zero limbs.
#[inline]
pub fn significant(mut limbs: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = limbs {
        limbs = rest;
    }
    limbs
}

#[inline]
pub fn is_zero(limbs: &[u64]) -> bool {
    limbs.iter().all(|&limb| limb == 0)
}

/// Orders numbers of any lengths; high zero limbs are allowed.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (significant(a), significant(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// Adds `b`, which is no longer than `a`, and returns the carry.
#[inline]
pub fn add_assign<R: Radix>(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, R::add)
}

/// Subtracts `b`, which is no longer than `a`, and returns the borrow.
#[inline]
pub fn sub_assign<R: Radix>(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, R::sub)
}

/// Applies `step` to each pair of limbs, and then passes the carry or borrow up through the rest of `a`.
#[inline(always)]
fn ripple(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let mut carry = false;
    for (a, &b) in low.iter_mut().zip(b) {
        (*a, carry) = step(*a, b, carry);
    }
    for a in high {
        if !carry {
            break;
        }
        (*a, carry) = step(*a, 0, true);
    }
    carry
}

/// Multiplies by any word and returns what overflows, which is less than that word.
#[inline]
pub fn mul_limb<R: Radix>(a: &mut [u64], factor: u64) -> u64 {
    let mut carry = 0;
    for limb in a {
        let mut column = R::ColumnSum::default();
        column.add_product(*limb, factor);
        *limb = column.limb(&mut carry);
    }
    carry as u64
}

/// Divides by any non-zero word and returns the remainder.
#[inline]
pub fn div_limb<R: Radix>(a: &mut [u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    for limb in a.iter_mut().rev() {
        let (high, low) = halves(R::join(remainder, *limb));
        (*limb, remainder) = div_wide(high, low, divisor);
    }
    remainder
}

/// Copies the top of `source` to the top of `out`, with zeros below it if it is the shorter.
#[inline]
pub fn copy_top(out: &mut [u64], source: &[u64]) {
    let source = top(source, out.len());
    let (zeros, copy) = out.split_at_mut(out.len() - source.len());
    zeros.fill(0);
    copy.copy_from_slice(source);
}

/// The top `len` limbs, or all if there are fewer.
#[inline]
pub(super) fn top(limbs: &[u64], len: usize) -> &[u64] {
    &limbs[limbs.len().saturating_sub(len)..]
}
