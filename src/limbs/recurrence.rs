//! Decimal quotients and square roots by digit recurrence with a redundant digit set: a limb at a time from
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
use super::word_root::sqrt_wide;
use crate::arch::word::signed_mul_add;

const SIGNED_BASE: i64 = BASE as i64;

/// This many products of limbs, each limb below `1.5 * BASE` in magnitude, can be summed in an `i128`.
const TERMS_PER_SUM: usize = 64;

/// A signed sum of products that may exceed 128 bits. It is kept twice: exactly but wrapped, to update the
/// remainder, and scaled down but approximate, to estimate the next limb.
#[derive(Clone, Copy)]
struct SignedColumn {
    /// The sum modulo 2^128.
    wrapped: i128,
    /// The sum divided by the base, within 52 for each [`TERMS_PER_SUM`] products.
    scaled: i128,
}

impl SignedColumn {
    #[cfg_attr(not(for_size), inline(always))]
    fn of(sum: i128) -> Self {
        const SCALE: i128 = (1 << 122) / BASE as i128;
        Self { wrapped: sum, scaled: (i128::from((sum >> 64) as i64) * SCALE) >> 58 }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { wrapped: self.wrapped.wrapping_add(other.wrapped), scaled: self.scaled + other.scaled }
    }

    /// `start` plus the products of `rising` with `falling` reversed, which is as long. The lowest limb of
    /// `falling` was found most recently, so it is used last, and the other products need not wait for it.
    #[inline(always)]
    fn dot(start: i128, mut rising: &[u64], mut falling: &[u64]) -> Self {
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
fn short_dot(start: i128, rising: &[u64], falling: &[u64]) -> i128 {
    let mut sum = start;
    for_crosswise(rising, falling, |a, b| sum = signed_mul_add(sum, a, b));
    sum
}

#[cfg_attr(not(for_size), inline(always))]
fn signed_product(a: u64, b: u64) -> i128 {
    i128::from(a.cast_signed()) * i128::from(b.cast_signed())
}

/// Division by the two leading limbs of a divisor.
///
/// Let every limb found be at most `m * BASE` in magnitude, and the divisor's top limb at least
/// `32 * (k + 32)`, for columns of `k` products. An estimate is off by at most 0.75 from truncation, 0.36 m
/// from the inverse, and 0.05 from the column's `scaled` sum. The next column adds m / 32 to that, so m < 1.4.
struct Recurrence {
    head: i128,
    /// `head >> shift` has 62 bits.
    shift: u32,
    /// `BASE * 2^64 / (head >> shift)`
    inverse: i64,
    /// What is left of the columns so far.
    remainder: i128,
}

impl Recurrence {
    #[inline(always)]
    fn new(head: u128, remainder: i128) -> Self {
        let zeros = head.leading_zeros();
        let inverse = div_wide(4 * BASE, 0, halves(head << (zeros % 64)).0).0;
        Self { head: head as i128, shift: 66 - zeros, inverse: inverse as i64, remainder }
    }

    /// One step of long division: brings down the next column, which is given negated, and returns the next
    /// limb. The new remainder fits an `i128`, so it is exact although the terms wrap.
    #[cfg_attr(not(for_size), inline(always))]
    fn step(&mut self, column: SignedColumn) -> u64 {
        let top = ((self.remainder - column.scaled) >> (self.shift % 64)) as i64;
        let limb = ((i128::from(top) * i128::from(self.inverse) + (3 << 62)) >> 64) as i64;
        let brought_down = self.remainder.wrapping_mul(SIGNED_BASE.into()).wrapping_sub(column.wrapped);
        self.remainder = brought_down.wrapping_sub(self.head.wrapping_mul(limb.into()));
        limb.cast_unsigned()
    }
}

/// Brings every signed limb into `0..BASE`. If the whole estimate is just below zero or just too large for
/// its limbs, it becomes the nearest value that they can hold.
#[inline(always)]
fn propagate_carries(limbs: &mut [u64]) {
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
#[inline(always)]
fn descending(limbs: &[u64]) -> impl FnMut() -> u64 {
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

/// Estimates a root of two limbs or more, as [`super::root::estimate`] does.
pub fn root(root: &mut [u64], radicand: &[u64]) {
    let mut next = descending(radicand);
    let (tail, mut recurrence) = start_root(root, &mut next);
    let (rest, first) = tail.split_at_mut(tail.len().saturating_sub(TERMS_PER_SUM));
    let left = rest.len();
    first_root_limbs(first, &mut recurrence, &mut next);
    for place in (0..left).rev() {
        let found = &tail[place + 1..];
        let (later, rest) = found.split_at(found.len() / 2);
        let (middle, earlier) = rest.split_at(found.len() % 2);
        let half = SignedColumn::dot(0, earlier, later);
        let single = middle.first().map_or(0, |&limb| signed_product(limb, limb)) - i128::from(next());
        tail[place] = recurrence.step(half.plus(half).plus(SignedColumn::of(single)));
    }
    propagate_carries(root);
    if radicand.len() % 2 == 1 {
        // The radicand was read as if it had one more limb at the bottom, which made the root 10^9 times too
        // large.
        const HALF_LIMB: u64 = BASE.isqrt();
        let mut above = 0;
        for limb in root.iter_mut().rev() {
            (*limb, above) = (above * HALF_LIMB + *limb / HALF_LIMB, *limb % HALF_LIMB);
        }
    }
}

/// [`root`] for a constant length, of a radicand that is read as if it had twice as many limbs. Its top limb is not
/// zero.
#[inline(always)]
pub fn short_root<const N: usize>(root: &mut [u64; N], radicand: &[u64; N]) {
    const { assert!(2 <= N && N <= TERMS_PER_SUM) };
    let mut next = descending(radicand);
    let (tail, mut recurrence) = start_root(root, &mut next);
    first_root_limbs(tail, &mut recurrence, &mut next);
    propagate_carries(root);
}

/// Writes the root's two leading limbs, and returns the others with the recurrence that finds them.
#[inline(always)]
fn start_root<'a>(root: &'a mut [u64], next: &mut impl FnMut() -> u64) -> (&'a mut [u64], Recurrence) {
    let [tail @ .., second, first] = root else { unreachable!() };
    let (leading, remainder) = leading_root([next(), next(), next(), next()]);
    [*first, *second] = leading.map(i64::cast_unsigned);
    let head = i128::from(leading[0]) * i128::from(BASE) + i128::from(leading[1]);
    (tail, Recurrence::new(2 * head.cast_unsigned(), remainder))
}

/// Finds up to [`TERMS_PER_SUM`] limbs after the leading two, whose columns are single sums. Two columns share each
/// pass over the limbs so far, and the latest limb joins each of them last.
#[inline(always)]
fn first_root_limbs(limbs: &mut [u64], recurrence: &mut Recurrence, next: &mut impl FnMut() -> u64) {
    let mut step = {
        #[inline(always)]
        |column: i128| recurrence.step(SignedColumn::of(column - i128::from(next())))
    };
    let (mut place, first) = (limbs.len(), step(0));
    let Some(top) = limbs.last_mut() else { return };
    *top = first;
    // Each round starts with an odd number of limbs found, from `limbs[place - 1]` up.
    while place > 1 {
        let (unknown, found) = limbs.split_at_mut(place - 1);
        let (later, earlier) = found.split_at(found.len() / 2);
        let Some((&middle, earlier)) = earlier.split_first() else { return };
        let (mut odd, mut even, mut inner) = (0, 0, middle);
        let mut add_products = {
            #[inline(always)]
            |early: u64, late: u64| {
                (odd, even) = (signed_mul_add(odd, early, late), signed_mul_add(even, inner, late));
                inner = early;
            }
        };
        let (early_pairs, last_early) = earlier[..later.len()].as_chunks::<2>();
        let (last_late, late_pairs) = later.as_rchunks::<2>();
        for (early, late) in early_pairs.iter().zip(late_pairs.iter().rev()) {
            add_products(early[0], late[1]);
            add_products(early[1], late[0]);
        }
        if let ([early], [late]) = (last_early, last_late) {
            add_products(*early, *late);
        }
        let limb = step(2 * odd + signed_product(middle, middle));
        unknown[place - 2] = limb;
        if place == 2 {
            return;
        }
        unknown[place - 3] = step(2 * signed_mul_add(even, first, limb));
        place -= 2;
    }
}

/// Approximates the root of a number of four limbs, given most significant first, of which the first is not zero.
/// Returns two signed limbs that are within 1.01 of the true root, and the remainder that they leave.
#[inline(always)]
fn leading_root([first, second, third, fourth]: [u64; 4]) -> ([i64; 2], i128) {
    // The first limb is out of range only if a C caller's operand was malformed, and that must not make a division trap.
    let first = first.clamp(1, DecimalRadix::MAX);
    // Zimmermann's step: `high` is exact, and `low` is at most the base and never too small.
    let (high, rest) = sqrt_wide(DecimalRadix::join(first, second));
    let (top, bottom) = halves(DecimalRadix::join(rest as u64, third));
    let (low, rest) = div_wide(top, bottom, 2 * high);
    let remainder = DecimalRadix::join(rest, fourth).cast_signed() - signed_product(low, low);
    // `high` is at least 10^9, so `low` is at most `5 * 10^8` too large, and one Newton step mends that. Its divisor
    // keeps 32 bits or more, so it overshoots by less than 0.08, and its floor makes it fall short by less than 1.
    let twice = 2 * DecimalRadix::join(high, low);
    let excess = (-remainder >> 58).max(0) as u64 / ((twice >> 58) as u64).max(1);
    let remainder = remainder + (u128::from(excess) * (twice - u128::from(excess))).cast_signed();
    ([high.cast_signed(), low.cast_signed() - excess.cast_signed()], remainder)
}
