//! Coefficients of a few limbs. The limb count is a constant, so every loop is unrolled.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::coefficient::{Coefficient, IsZero, Ordered};
use super::discarded::{Discarded, Tail};
use super::powers::{BASE, LIMB_DIGITS, digit_count, power, split, split_column};
use super::value::Finite;
use crate::hint::cold_path;
use crate::limbs::NoRoom;
use crate::limbs::word::{halves, join, mul_wide, split_base};

/// `N` limbs of 18 digits, the least significant first. The top limb of a sum keeps its carry, and so may
/// have 19 digits until the sum is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed<const N: usize>(pub [u64; N]);

/// A loop that is always unrolled, so that the limbs which it indexes stay in registers.
macro_rules! unrolled {
    ($name:ident < $limit:expr, $body:block, $($value:literal),*) => {$(
        if const { $value < $limit } {
            let $name: usize = $value;
            $body
        }
    )*};
}

macro_rules! for_each_limb {
    ($index:ident < $limit:expr, $body:block) => {
        const { assert!($limit <= 10) };
        unrolled!($index < $limit, $body, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
    };
}

/// The stages of a barrel shifter: any shift by whole limbs is a sum of some of these strides, and each stage
/// indexes the limbs by constants.
macro_rules! for_each_stride {
    ($stride:ident < $limit:expr, $body:block) => {
        unrolled!($stride < $limit, $body, 8, 4, 2, 1)
    };
}

impl<const N: usize> Fixed<N> {
    /// An unrolled `array::from_fn`.
    #[inline(always)]
    pub(super) fn build(mut limb: impl FnMut(usize) -> u64) -> Self {
        let mut limbs = [0; N];
        for_each_limb!(index < N, {
            limbs[index] = limb(index);
        });
        Self(limbs)
    }

    pub(super) fn at(&self, index: usize) -> u64 {
        self.0.get(index).copied().unwrap_or(0)
    }

    /// Appends zeros; the result must fit.
    #[inline(always)]
    pub(super) fn times_power(mut self, mut places: i64) -> Self {
        for_each_stride!(stride < N, {
            let moves = places >= stride as i64 * LIMB_DIGITS;
            places = select_unpredictable(moves, places - stride as i64 * LIMB_DIGITS, places);
            self = Self::build(|index| {
                select_unpredictable(moves, self.at(index.wrapping_sub(stride)), self.0[index])
            });
        });
        let mut carry = 0;
        Self::build(
            #[inline(always)]
            |index| {
                // The last limb has nothing to pass on.
                let (high, low) = if index + 1 < N {
                    split(self.0[index], LIMB_DIGITS - places)
                } else {
                    (0, self.0[index])
                };
                low * power(places) + core::mem::replace(&mut carry, high)
            },
        )
    }

    pub(super) fn is_below(&self, other: &Self) -> bool {
        // Limbs are below 2^62, so the sign of each difference is its borrow.
        let borrow =
            |borrow: i64, index: usize| (self.0[index] as i64 - other.0[index] as i64 + borrow) >> 63;
        (0..N).fold(0, borrow) < 0
    }

    /// Each column is a sum of at most five products below 10^36, and is divided by 10^18 independently of
    /// the others. Its remainder plus the quotient from the column below is divided once more, which leaves a
    /// carry of at most 6. Adding that almost never carries again, so no limb waits for a chain of carries;
    /// the rare case is mended at the end.
    #[inline(always)]
    pub(super) fn product<const M: usize>(&self, other: &Self) -> Fixed<M> {
        const { assert!(N <= 5) };
        let (mut from_column, mut from_sum, mut overfull) = (0, 0, false);
        let product = Fixed::build(
            #[inline(always)]
            |index| {
                let mut column = 0;
                for (position, &left) in self.0.iter().enumerate() {
                    column += mul_wide(left, other.at(index.wrapping_sub(position)));
                }
                let (high, low) = split_column(column);
                let sum = low + core::mem::replace(&mut from_column, high);
                let (carry, rest) =
                    if index == 0 || index == M - 1 { (0, sum) } else { (sum / BASE, sum % BASE) };
                let limb = rest + core::mem::replace(&mut from_sum, carry);
                overfull |= index > 1 && index < M - 1 && limb >= BASE;
                limb
            },
        );
        if overfull { product.carried() } else { product }
    }

    /// The product with a factor of up to 19 digits, without its lowest limb; and that limb. As in [`Fixed::product`] no limb
    /// waits for a chain of carries. The rare case that would need one gives `None`.
    #[inline(always)]
    pub fn times_word(&self, factor: u64) -> Option<(Self, u64)> {
        // A column is below 2^123. The estimate of its quotient is short by less than 3, so a sum is below 1.3 * 10^19.
        const RECIPROCAL: u64 = ((1u128 << 123) / BASE as u128) as u64;
        let (mut from_column, mut from_sum, mut overfull) = (0u64, 0, false);
        let lower = Self::build(
            #[inline(always)]
            |index| {
                let column = mul_wide(self.0[index], factor);
                let high = halves(mul_wide((column >> 59) as u64, RECIPROCAL)).0;
                let low = (column as u64).wrapping_sub(high.wrapping_mul(BASE));
                let sum = low.wrapping_add(core::mem::replace(&mut from_column, high));
                let limb = sum % BASE + core::mem::replace(&mut from_sum, sum / BASE);
                overfull |= index > 0 && limb >= BASE;
                limb
            },
        );
        let top = from_column.wrapping_add(from_sum);
        let upper = Self::build(|index| lower.0.get(index + 1).copied().unwrap_or(top));
        (!overfull).then_some((upper, lower.0[0]))
    }

    /// Passes on the carry of each limb that has reached 10^18.
    #[inline(always)]
    fn carried(mut self) -> Self {
        cold_path();
        for_each_limb!(index < N - 1, {
            if self.0[index] >= BASE {
                self.0[index] -= BASE;
                self.0[(index + 1) % N] += 1;
            }
        });
        self
    }
}

impl Fixed<3> {
    #[inline]
    pub fn of_double_word(value: u128) -> Self {
        let (high, low) = halves(value);
        let (upper, first) = split_base(join(high % BASE, low));
        let (third, second) = split_base(join(high / BASE, upper));
        Self([first, second, third])
    }
}

impl<const N: usize> IsZero for Fixed<N> {
    fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, limb| any | limb) == 0
    }
}

impl<const N: usize> Ordered for Fixed<N> {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        let longer = a.digits.max(b.digits);
        let (a, b) =
            (a.coefficient.times_power(longer - a.digits), b.coefficient.times_power(longer - b.digits));
        b.is_below(&a).cmp(&a.is_below(&b))
    }
}

impl<const N: usize> Coefficient for Fixed<N> {
    const CAPACITY: i64 = N as i64 * LIMB_DIGITS;

    fn from_limb(limb: u64) -> Self {
        Self::build(|index| if index == 0 { limb } else { 0 })
    }

    #[inline(always)]
    fn digits(&self) -> i64 {
        let (mut top, mut below) = (self.0[0], 0);
        for index in 1..N {
            let used = self.0[index] != 0;
            top = select_unpredictable(used, self.0[index], top);
            below = select_unpredictable(used, index as i64 * LIMB_DIGITS, below);
        }
        below + digit_count(top)
    }

    #[inline(always)]
    fn is_longer_than(&self, digits: i64) -> bool {
        match digits - (Self::CAPACITY - LIMB_DIGITS) {
            in_last @ 0..=LIMB_DIGITS => self.0[N - 1] >= power(in_last),
            _ => self.digits() > digits,
        }
    }

    fn low_word(&self) -> u64 {
        self.0[0]
    }

    #[inline(always)]
    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        Ok(self.times_power(places))
    }

    #[inline(always)]
    fn shift_right(mut self, mut places: i64) -> (Self, Discarded) {
        // The shift is split into whole limbs and from 1 to 18 further digits, never 0, so that the first
        // digit cut off always comes from the lowest limb that is kept.
        let mut dropped = 0;
        for_each_stride!(stride < N, {
            if places > stride as i64 * LIMB_DIGITS {
                places -= stride as i64 * LIMB_DIGITS;
                dropped = (0..stride).fold(dropped, |any, index| any | self.at(index));
                self = Self::build(|index| self.at(index + stride));
            }
        });
        let (mut kept, cut) = split(self.0[0], places);
        let shifted = Self::build(
            #[inline(always)]
            |index| {
                let (high, low) = split(self.at(index + 1), places);
                core::mem::replace(&mut kept, high) + low * power(LIMB_DIGITS - places)
            },
        );
        (shifted, Discarded::of(cut, places).followed_by(Tail::new(dropped != 0)))
    }

    #[inline(always)]
    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let flipped = subtract & self.is_below(other);
        // One branch-free loop serves both operations. A difference borrows if a limb is negative, and a sum
        // does not carry if the limb minus 10^18 is negative. So both test the sign of `limb - bias`, and
        // pass on that sign (-1 or 0) plus `lift`.
        let (bias, lift) = select_unpredictable(subtract, (0, 0), (BASE as i64, 1));
        let mut carry = 0;
        let sum = Self::build(|index| {
            let (left, right) = (self.0[index] as i64, other.0[index] as i64);
            let limb = select_unpredictable(subtract, left - right, left + right);
            let limb = select_unpredictable(flipped, -limb, limb) + carry;
            if index + 1 == N {
                return limb as u64;
            }
            let negative = (limb - bias) >> 63;
            carry = negative + lift;
            (limb - bias + (negative & BASE as i64)) as u64
        });
        Ok((sum, flipped))
    }

    #[inline(always)]
    fn increment_if(mut self, increment: bool) -> Result<Self, NoRoom> {
        self.0[0] += u64::from(increment);
        Ok(if self.0[0] == BASE { self.carried() } else { self })
    }
}
