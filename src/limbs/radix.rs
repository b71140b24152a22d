//! The two radices, as operations on single limbs.

#![forbid(unsafe_code)]

use core::hint::select_unpredictable;

use super::column::{BinaryColumn, ColumnSum, DecimalColumn};
use super::word::{BASE, halves, split_base};

/// The base in which limbs count.
pub trait Radix {
    /// The largest limb.
    const MAX: u64;
    const BASE: u128 = Self::MAX as u128 + 1;
    const IS_DECIMAL: bool = Self::MAX == BASE - 1;

    type ColumnSum: ColumnSum;

    /// The quotient, which must fit a word, and the remainder of `value` by the base.
    fn split(value: u128) -> (u64, u64);
    fn add(a: u64, b: u64, carry: bool) -> (u64, bool);
    fn sub(a: u64, b: u64, borrow: bool) -> (u64, bool);

    /// `high * BASE + low`
    fn join(high: u64, low: u64) -> u128 {
        u128::from(high) * Self::BASE + u128::from(low)
    }
}

/// Limbs of eighteen decimal digits.
pub struct DecimalRadix;

/// Limbs of 64 bits.
pub struct BinaryRadix;

impl Radix for DecimalRadix {
    const MAX: u64 = BASE - 1;

    type ColumnSum = DecimalColumn;

    fn split(value: u128) -> (u64, u64) {
        split_base(value)
    }

    fn add(a: u64, b: u64, carry: bool) -> (u64, bool) {
        // `a + b + carry - BASE` equals this difference. Its sign gives the carry, which is quicker than
        // comparing the sum with the base.
        let (excess, borrow) = Self::sub(a, Self::MAX - b, !carry);
        (excess, !borrow)
    }

    fn sub(a: u64, b: u64, borrow: bool) -> (u64, bool) {
        let difference = a.wrapping_sub(b).wrapping_sub(borrow.into());
        let borrow = difference.cast_signed() < 0;
        (select_unpredictable(borrow, difference.wrapping_add(BASE), difference), borrow)
    }
}

impl Radix for BinaryRadix {
    const MAX: u64 = u64::MAX;

    type ColumnSum = BinaryColumn;

    fn split(value: u128) -> (u64, u64) {
        halves(value)
    }

    fn add(a: u64, b: u64, carry: bool) -> (u64, bool) {
        let (sum, first) = a.overflowing_add(b);
        let (sum, second) = sum.overflowing_add(u64::from(carry));
        (sum, first | second)
    }

    fn sub(a: u64, b: u64, borrow: bool) -> (u64, bool) {
        let (difference, first) = a.overflowing_sub(b);
        let (difference, second) = difference.overflowing_sub(u64::from(borrow));
        (difference, first | second)
    }
}
