//! Estimates of a square root by the digit recurrence of `limbs::recurrence`.

use super::two_words::sqrt_wide;
use crate::arch::word::signed_mul_add;
use crate::limbs::recurrence::{
    Recurrence, SignedColumn, TERMS_PER_SUM, descending, propagate_carries, signed_product,
};
use crate::limbs::word::{BASE, div_wide, halves};
use crate::limbs::{DecimalRadix, Radix};

/// Estimates a root of two limbs or more, within 3.1 in its last place.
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
