//! Decimal digit recurrence, for quotients and square roots, with a redundant digit set: a limb at a time from
//! the top, with no carries on the way.
//!
//! Each limb is only estimated, and may be negative or exceed the base: the next one makes up for it. So a
//! step needs just one column of the products of the limbs so far, not a whole remainder, and columns below
//! the last limb are never summed. The carries are propagated once, at the end.

#![forbid(unsafe_code)]

use super::column::for_crosswise;
use super::linear::mul_limb;
use super::radix::{DecimalRadix, Radix};
use super::word::{BASE, div_wide, halves};
use crate::arch::word::signed_mul_add;

pub const SIGNED_BASE: i64 = BASE as i64;

/// This many products of limbs, each limb below `1.5 * BASE` in magnitude, can be summed in an `i128`.
pub const TERMS_PER_SUM: usize = 64;

/// A signed sum of products that may exceed 128 bits. It is kept twice: exactly but wrapped, to update the
/// remainder, and scaled down but approximate, to estimate the next limb.
#[derive(Clone, Copy)]
pub struct SignedColumn {
    /// The sum modulo 2^128.
    wrapped: i128,
    /// The sum divided by the base, within 52 for each [`TERMS_PER_SUM`] products.
    scaled: i128,
}

impl SignedColumn {
    pub fn of(sum: i128) -> Self {
        const SCALE: i128 = (1 << 122) / BASE as i128;
        Self { wrapped: sum, scaled: (i128::from((sum >> 64) as i64) * SCALE) >> 58 }
    }

    pub fn plus(self, other: Self) -> Self {
        Self { wrapped: self.wrapped.wrapping_add(other.wrapped), scaled: self.scaled + other.scaled }
    }

    /// `start` plus the products of `rising` with `falling` reversed, which is as long. The lowest limb of
    /// `falling` was found most recently, so it is used last, and the other products need not wait for it.
    #[inline(always)]
    pub fn dot(start: i128, mut rising: &[u64], mut falling: &[u64]) -> Self {
        let mut column = Self { wrapped: 0, scaled: 0 };
        while let (Some((head, rest)), Some((lower, top))) =
            (rising.split_first_chunk::<TERMS_PER_SUM>(), falling.split_last_chunk::<TERMS_PER_SUM>())
        {
            column = column.plus(Self::of(short_dot(0, head, top)));
            (rising, falling) = (rest, lower);
        }
        column.plus(Self::of(short_dot(start, rising, falling)))
    }
}

#[cfg_attr(not(for_size), inline(always))]
pub fn short_dot(start: i128, rising: &[u64], falling: &[u64]) -> i128 {
    let mut sum = start;
    for_crosswise(rising, falling, |a, b| sum = signed_mul_add(sum, a, b));
    sum
}

pub fn signed_product(a: u64, b: u64) -> i128 {
    i128::from(a.cast_signed()) * i128::from(b.cast_signed())
}

/// Division by the two leading limbs of a divisor.
///
/// Let every limb found be at most `m * BASE` in magnitude, and the divisor's top limb at least
/// `32 * (k + 32)`, for columns of `k` products. An estimate is off by at most 0.75 from truncation, 0.36 m
/// from the inverse, and 0.05 from the column's `scaled` sum. The next column adds m / 32 to that, so m < 1.4.
pub struct Recurrence {
    head: i128,
    /// `head >> shift` has 62 bits.
    shift: u32,
    /// `BASE * 2^64 / (head >> shift)`
    inverse: i64,
    /// What is left of the columns so far.
    remainder: i128,
}

impl Recurrence {
    pub fn new(head: u128, remainder: i128) -> Self {
        let zeros = head.leading_zeros();
        let inverse = div_wide(4 * BASE, 0, halves(head << (zeros % 64)).0).0;
        Self { head: head as i128, shift: 66 - zeros, inverse: inverse as i64, remainder }
    }

    /// One step of long division: brings down the next column, which is given negated, and returns the next
    /// limb. The new remainder fits an `i128`, so it is exact although the terms wrap.
    pub fn step(&mut self, column: SignedColumn) -> u64 {
        let top = ((self.remainder - column.scaled) >> (self.shift % 64)) as i64;
        let limb = ((i128::from(top) * i128::from(self.inverse) + (3 << 62)) >> 64) as i64;
        let brought_down = self.remainder.wrapping_mul(SIGNED_BASE.into()).wrapping_sub(column.wrapped);
        self.remainder = brought_down.wrapping_sub(self.head.wrapping_mul(limb.into()));
        limb.cast_unsigned()
    }
}

/// Brings every signed limb into `0..BASE`. If the whole estimate is just below zero or just too large for
/// its limbs, it becomes the nearest value that they can hold.
pub fn propagate_carries(limbs: &mut [u64]) {
    let mut carry = 0;
    for limb in limbs.iter_mut() {
        let value = limb.cast_signed() + carry;
        carry = i64::from(value >= SIGNED_BASE) + (value >> 63) + ((value + SIGNED_BASE) >> 63);
        *limb = (value - carry * SIGNED_BASE).cast_unsigned();
    }
    if carry != 0 {
        limbs.fill(if carry < 0 { 0 } else { DecimalRadix::MAX });
    }
}

/// The limbs of a number from the top down, and then zeros.
pub fn descending(limbs: &[u64]) -> impl FnMut() -> u64 {
    let mut limbs = limbs.iter();
    move || limbs.next_back().copied().unwrap_or(0)
}

/// Estimates a quotient as [`super::divide::estimate::estimate`] does. The divisor has at least two limbs,
/// and either it or the quotient has at most 2,000. `scratch` is as long as the divisor.
pub fn quotient(quotient: &mut [u64], dividend: &[u64], divisor: &[u64], scratch: &mut [u64]) {
    let terms = quotient.len().min(divisor.len()) as u64;
    // The error bound of `Recurrence` needs a large enough top limb, so a small one is scaled up along with
    // the dividend.
    let (divisor, scale) = if divisor[divisor.len() - 1] < 32 * (terms + 32) {
        let scaled = &mut scratch[..divisor.len()];
        scaled.copy_from_slice(divisor);
        mul_limb::<DecimalRadix>(scaled, 1 << 16);
        (&*scaled, 1 << 16)
    } else {
        (divisor, 1)
    };
    let [tail @ .., second, first] = divisor else { unreachable!() };
    let mut next = descending(dividend);
    let mut recurrence = Recurrence::new(DecimalRadix::join(*first, *second), signed_product(next(), scale));
    for place in (0..quotient.len()).rev() {
        let found = &quotient[place + 1..];
        let terms = found.len().min(tail.len());
        let column =
            SignedColumn::dot(-signed_product(next(), scale), &tail[tail.len() - terms..], &found[..terms]);
        quotient[place] = recurrence.step(column);
    }
    propagate_carries(quotient);
}
