//! Square root. It is estimated with a guard limb (see `guard`), and is squared again only if the guard limb
//! leaves its floor in doubt.

#![forbid(unsafe_code)]

use super::divide::estimate::{estimate as estimate_quotient, estimate_scratch_len as quotient_scratch_len};
use super::guard::{drop_guard, lower};
use super::linear::{add_assign, compare, copy_top, div_limb, is_zero, significant, sub_assign};
use super::memory::with_scratch;
use super::multiply::{self, multiply};
use super::no_room::NoRoom;
use super::radix::Radix;
use super::thresholds::Thresholds;
use super::word_root::sqrt_wide;
use super::{divide, recurrence};

/// Writes the floor of the square root to `root`, and says whether it is exact. The radicand's top limb is
/// not zero. `root` has `radicand.len().div_ceil(2)` limbs; for each one more, the radicand is extended
/// with two low zero limbs.
pub fn sqrt<R: Radix>(root: &mut [u64], radicand: &[u64]) -> Result<bool, NoRoom> {
    let len = root.len();
    debug_assert!(2 * len >= radicand.len());
    let to_correct = 4 * len + multiply::scratch_len::<R>(len, len);
    with_scratch(to_correct.max(len + 1 + estimate_scratch_len::<R>(len + 1)), |scratch| {
        let (guarded, rest) = scratch.split_at_mut(len + 1);
        estimate::<R>(guarded, radicand, rest);
        !drop_guard::<R>(root, guarded) && correct::<R>(root, radicand, scratch)
    })
}

/// Increments `root` if it is one less than the floor, and returns whether it is then exact.
fn correct<R: Radix>(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) -> bool {
    let (remainder, scratch) = scratch.split_at_mut(2 * root.len());
    subtract_square::<R>(remainder, radicand, root, scratch);
    let was_exact = is_zero(remainder);
    // `(root + 1)^2 = root^2 + 2 * root + 1`, so the root is the floor if the remainder is less than
    // `2 * root + 1`.
    let is_floor = sub_assign::<R>(remainder, root)
        || sub_assign::<R>(remainder, root)
        || sub_assign::<R>(remainder, &[1]);
    if is_floor {
        return was_exact;
    }
    add_assign::<R>(root, &[1]);
    is_zero(remainder)
}

/// Fills `out` with the radicand's leading limbs. A radicand of odd length gets a zero limb on top, so that
/// its limbs pair up as the root's do.
fn align(out: &mut [u64], radicand: &[u64]) {
    let (limbs, padding) = out.split_at_mut(out.len() - radicand.len() % 2);
    copy_top(limbs, radicand);
    padding.fill(0);
}

/// Fills `out` with the leading limbs of the radicand less the square of its root's leading limbs.
fn subtract_square<R: Radix>(out: &mut [u64], radicand: &[u64], root: &[u64], scratch: &mut [u64]) {
    let (square, scratch) = scratch.split_at_mut(2 * root.len());
    multiply::<R>(square, root, root, scratch);
    align(out, radicand);
    let place = out.len() - square.len();
    sub_assign::<R>(&mut out[place..], square);
}

/// Splits a root of `len` limbs into the low limbs that a Newton step adds, and the high limbs that it starts
/// from. The high part is at least three limbs longer, so the square of the step is negligible even if the
/// top limb is 1.
fn halve(len: usize) -> (usize, usize) {
    (len - (len / 2 + 2), len / 2 + 2)
}

fn estimate_scratch_len<R: Radix>(len: usize) -> usize {
    if len < Thresholds::of::<R>().newton_root {
        return if R::IS_DECIMAL { 0 } else { 3 * len + 2 };
    }
    let (low, high) = halve(len);
    let to_square = 2 * high + multiply::scratch_len::<R>(high, high);
    let to_divide = (high + 1) + (low + 2) + quotient_scratch_len::<R>(low + 2, high + 1);
    estimate_scratch_len::<R>(high).max(len + high + to_square.max(to_divide))
}

/// Writes the leading limbs of the root, at least two, within 3.1 in the last place.
pub(super) fn estimate<R: Radix>(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) {
    if root.len() >= Thresholds::of::<R>().newton_root {
        newton::<R>(root, radicand, scratch);
    } else if R::IS_DECIMAL {
        recurrence::root(root, radicand);
    } else {
        heron::<R>(root, radicand, scratch);
    }
}

fn newton<R: Radix>(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) {
    let (low_len, high_len) = halve(root.len());
    let (residue_len, step_len) = (root.len() + high_len, low_len + 2);
    let (low, high) = root.split_at_mut(low_len);
    estimate::<R>(high, radicand, scratch);
    lower::<R>(high);
    let (residue, scratch) = scratch.split_at_mut(residue_len);
    subtract_square::<R>(residue, radicand, high, scratch);

    let (twice, scratch) = scratch.split_at_mut(high_len + 1);
    twice[..high_len].copy_from_slice(high);
    twice[high_len] = add_assign::<R>(&mut twice[..high_len], high).into();
    let twice = significant(twice);
    // `high` is short by less than 8, so the step has only a small limb above `low`.
    let (step, scratch) = scratch.split_at_mut(step_len);
    estimate_quotient::<R>(step, &residue[..step_len + twice.len() - 1], twice, scratch);
    low.fill(0);
    if add_assign::<R>(root, step) {
        root.fill(R::MAX);
    }
}

/// Heron's method: starts above the root, and replaces `x` by the mean of `x` and `radicand / x` until it
/// stops decreasing.
fn heron<R: Radix>(root: &mut [u64], radicand: &[u64], scratch: &mut [u64]) {
    let len = root.len();
    let (aligned, scratch) = scratch.split_at_mut(2 * len);
    let next = &mut scratch[..len + 1];
    align(aligned, radicand);
    root.fill(R::MAX);
    root[len - 1] = sqrt_wide(R::join(aligned[2 * len - 1], aligned[2 * len - 2])).0;
    loop {
        divide::binary::div_rem(next, aligned, root);
        if compare(next, root).is_ge() {
            return;
        }
        add_assign::<R>(next, root);
        div_limb::<R>(next, 2);
        root.copy_from_slice(&next[..len]);
        align(aligned, radicand);
    }
}
