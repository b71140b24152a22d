//! The leading digits of an inexact square root.
//!
//! Each root is estimated to at least two digits more than are wanted, with a known error. Nothing is returned if that
//! error could reach a multiple of half a unit in the last digit wanted, as it does for any exact root.

use super::recurrence::short_root;
use crate::limbs::guard::ERROR as ESTIMATE_ERROR;
use crate::number::coefficient::Coefficient;
use crate::number::discarded::Discarded;
use crate::number::fixed::Fixed;
use crate::number::powers::{BASE, LIMB_DIGITS, split};
use crate::number::value::Finite;

/// The digits of a width that its roots must leave unused.
pub const ROOT_GUARD_DIGITS: i64 = 2;

/// The root of `radicand * 10^places`, which has `digits` digits.
pub fn in_limbs<const N: usize>(
    radicand: &Finite<Fixed<N>>,
    places: i64,
    digits: i64,
) -> Option<(Fixed<N>, Discarded)> {
    let spare = Fixed::<N>::CAPACITY - digits;
    let root = estimate(radicand.coefficient, places + 2 * spare)?;
    is_clear_of_halves(root.0[0], spare).then(
        #[inline(always)]
        || root.shift_right(spare),
    )
}

/// The root of `radicand * 10^places`, which fills the limbs, by decimal digit recurrence.
#[inline(never)]
pub(super) fn estimate<const N: usize>(radicand: Fixed<N>, places: i64) -> Option<Fixed<N>> {
    // The radicand's low `N` limbs are then zero, unless it fills its own and needs a leading zero as well.
    let lift = Some(places - Fixed::<N>::CAPACITY).filter(|&lift| lift >= 0)?;
    // The top limb is too small only if a C caller's operand had a wrong `digits` field, and that must not make the
    // processor trap.
    let leading =
        Some(radicand.times_power(lift).0).filter(|limbs| (BASE / 100..BASE).contains(&limbs[N - 1]))?;
    let mut root = [0; N];
    short_root(&mut root, &leading);
    Some(Fixed(root))
}

/// Whether the true root is sure to lie strictly between the same two multiples of `10^spare / 2` as an estimate with
/// this low limb.
pub fn is_clear_of_halves(low_limb: u64, spare: i64) -> bool {
    split(2 * (low_limb + ESTIMATE_ERROR), spare.min(LIMB_DIGITS)).1 > 4 * ESTIMATE_ERROR
}
