//! Square roots of any length. Each is estimated with a guard limb (see `limbs::guard`), and is squared again only if the guard limb
//! leaves its floor in doubt.

use super::recurrence;
use crate::limbs::divide::estimate::{
    estimate as estimate_quotient, estimate_scratch_len as quotient_scratch_len,
};
use crate::limbs::guard::{drop_guard, lower};
use crate::limbs::memory::with_scratch;
use crate::limbs::multiply::{self, multiply};
use crate::limbs::{DecimalRadix, NoRoom, Radix, add_assign, copy_top, is_zero, significant, sub_assign};

/// Newton's method takes over from the digit recurrence when the root has this many limbs.
pub const NEWTON_LIMBS: usize = 1000;

/// Writes the floor of the square root to `root`, and says whether it is exact. The radicand's top limb is
/// not zero. `root` has `radicand.len().div_ceil(2)` limbs; for each one more, the radicand is extended
/// with two low zero limbs.
#[inline]
pub fn sqrt(root: &mut [u64], radicand: &[u64]) -> Result<bool, NoRoom> {
    let len = root.len();
    debug_assert!(2 * len >= radicand.len());
    let to_correct = 4 * len + multiply::scratch_len::<DecimalRadix>(len, len);
    with_scratch(to_correct.max(len + 1 + estimate_scratch_len(len + 1)), |scratch| {
        let (guarded, rest) = scratch.split_at_mut(len + 1);
        estimate(guarded, radicand, rest);
        !drop_guard::<DecimalRadix>(root, guarded) && correct(root, radicand, scratch)
    })
}

/// Increments `root` if it is one less than the floor, and returns whether it is then exact.
#[inline]
fn correct(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) -> bool {
    let (remainder, scratch) = scratch.split_at_mut(2 * root.len());
    subtract_square(remainder, radicand, root, scratch);
    let was_exact = is_zero(remainder);
    // `(root + 1)^2 = root^2 + 2 * root + 1`, so the root is the floor if the remainder is less than
    // `2 * root + 1`.
    let is_floor = sub_assign::<DecimalRadix>(remainder, root)
        || sub_assign::<DecimalRadix>(remainder, root)
        || sub_assign::<DecimalRadix>(remainder, &[1]);
    if is_floor {
        return was_exact;
    }
    add_assign::<DecimalRadix>(root, &[1]);
    is_zero(remainder)
}

/// Fills `out` with the radicand's leading limbs. A radicand of odd length gets a zero limb on top, so that
/// its limbs pair up as the root's do.
#[inline]
fn align(out: &mut [u64], radicand: &[u64]) {
    let (limbs, padding) = out.split_at_mut(out.len() - radicand.len() % 2);
    copy_top(limbs, radicand);
    padding.fill(0);
}

/// Fills `out` with the leading limbs of the radicand less the square of its root's leading limbs.
#[inline]
fn subtract_square(out: &mut [u64], radicand: &[u64], root: &[u64], scratch: &mut [u64]) {
    let (square, scratch) = scratch.split_at_mut(2 * root.len());
    multiply::<DecimalRadix>(square, root, root, scratch);
    align(out, radicand);
    let place = out.len() - square.len();
    sub_assign::<DecimalRadix>(&mut out[place..], square);
}

/// Splits a root of `len` limbs into the low limbs that a Newton step adds, and the high limbs that it starts
/// from. The high part is at least three limbs longer, so the square of the step is negligible even if the
/// top limb is 1.
#[inline]
fn halve(len: usize) -> (usize, usize) {
    (len - (len / 2 + 2), len / 2 + 2)
}

#[inline]
fn estimate_scratch_len(len: usize) -> usize {
    if len < NEWTON_LIMBS {
        return 0;
    }
    let (low, high) = halve(len);
    let to_square = 2 * high + multiply::scratch_len::<DecimalRadix>(high, high);
    let to_divide = (high + 1) + (low + 2) + quotient_scratch_len::<DecimalRadix>(low + 2, high + 1);
    estimate_scratch_len(high).max(len + high + to_square.max(to_divide))
}

/// Writes the leading limbs of the root, at least two, within 3.1 in the last place.
#[inline]
fn estimate(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) {
    if root.len() >= NEWTON_LIMBS {
        newton(root, radicand, scratch);
    } else {
        recurrence::root(root, radicand);
    }
}

#[inline]
fn newton(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) {
    let (low_len, high_len) = halve(root.len());
    let (residue_len, step_len) = (root.len() + high_len, low_len + 2);
    let (low, high) = root.split_at_mut(low_len);
    estimate(high, radicand, scratch);
    lower::<DecimalRadix>(high);
    let (residue, scratch) = scratch.split_at_mut(residue_len);
    subtract_square(residue, radicand, high, scratch);

    let (twice, scratch) = scratch.split_at_mut(high_len + 1);
    twice[..high_len].copy_from_slice(high);
    twice[high_len] = add_assign::<DecimalRadix>(&mut twice[..high_len], high).into();
    let twice = significant(twice);
    // `high` is short by less than 8, so the step has only a small limb above `low`.
    let (step, scratch) = scratch.split_at_mut(step_len);
    estimate_quotient::<DecimalRadix>(step, &residue[..step_len + twice.len() - 1], twice, scratch);
    low.fill(0);
    if add_assign::<DecimalRadix>(root, step) {
        root.fill(DecimalRadix::MAX);
    }
}
