//! Square roots that are integers.

use super::coefficient::{Coefficient, Width};
use super::discarded::Discarded;
use super::fixed::Fixed;
use super::inexact_root::estimate;
use super::powers::power;

/// A bit for each remainder that a square can leave.
const fn square_residues(modulus: u64) -> u64 {
    let (mut residues, mut root) = (0, 0);
    while root < modulus {
        residues |= 1 << (root * root % modulus);
        root += 1;
    }
    residues
}

/// Takes two words that are congruent to a number, modulo 64 and 63. One number in 21 passes.
#[inline(always)]
pub fn may_be_square(modulo_64: u64, modulo_63: u64) -> bool {
    (const { square_residues(64) } >> (modulo_64 % 64))
        & (const { square_residues(63) } >> (modulo_63 % 63))
        & 1
        == 1
}

/// The root of `radicand * 10^places`, if that is an integer. `places` is at most 2.
#[inline(always)]
pub fn in_limbs<const N: usize, const WIDE: usize>(radicand: Fixed<N>, places: i64) -> Option<Fixed<N>>
where
    Fixed<N>: Width<Wide = Fixed<WIDE>>,
{
    // 10^18 is a multiple of 64, and leaves 1 when divided by 63.
    let sum = radicand.0.iter().fold(0u64, |sum, &limb| sum.wrapping_add(limb));
    if !may_be_square(radicand.0[0].wrapping_mul(power(places)), sum % 63 * power(places)) {
        return None;
    }
    // About half of the estimate's digits are spare, so an exact root is the integer nearest to it.
    let spare = Fixed::<N>::CAPACITY - (radicand.digits() + places + 1) / 2;
    let (floor, discarded) = estimate(radicand, places + 2 * spare)?.shift_right(spare);
    let root = floor.increment_if(discarded > Discarded::HALF).ok()?;
    (root.product::<WIDE>(&root) == radicand.widen().times_power(places)).then_some(root)
}
