//! Square roots that are integers.

use super::inexact::estimate;
use crate::number::coefficient::{Coefficient, Width};
use crate::number::discarded::Discarded;
use crate::number::fixed::Fixed;
use crate::number::powers::power;

/// A bit for each remainder that a square can leave.
const fn square_residues(modulus: u64) -> u64 {
    let (mut residues, mut root) = (0, 0);
    while root < modulus {
        residues |= 1 << (root * root % modulus);
        root += 1;
    }
    residues
}

fn is_residue<const MODULUS: u64>(value: u64) -> bool {
    (const { square_residues(MODULUS) } >> (value % MODULUS)) & 1 == 1
}

/// Takes two words that are congruent to a number, modulo 64 and 63. One number in 21 passes.
pub fn may_be_square(modulo_64: u64, modulo_63: u64) -> bool {
    is_residue::<64>(modulo_64) & is_residue::<63>(modulo_63)
}

/// A stricter test, of the number with these limbs times a factor of at most 100. One number in 260 passes.
#[inline(never)]
pub fn is_likely_square(limbs: &[u64], factor: u64) -> bool {
    // 10^18 is a multiple of 64, and leaves 1 when divided by this.
    const MODULUS: u64 = 63 * 11 * 13 * 19 * 37;
    let sum = limbs.iter().map(|limb| limb % MODULUS).sum::<u64>() * factor;
    may_be_square(limbs.first().map_or(0, |limb| limb.wrapping_mul(factor)), sum)
        && is_residue::<11>(sum)
        && is_residue::<13>(sum)
        && is_residue::<19>(sum)
        && is_residue::<37>(sum)
}

/// The root of `radicand * 10^places`, if that is an integer. `places` is at most 2.
pub fn in_limbs<const N: usize, const WIDE: usize>(radicand: Fixed<N>, places: i64) -> Option<Fixed<N>>
where
    Fixed<N>: Width<Wide = Fixed<WIDE>>,
{
    if !is_likely_square(&radicand.0, power(places)) {
        return None;
    }
    // About half of the estimate's digits are spare, so an exact root is the integer nearest to it.
    let spare = Fixed::<N>::CAPACITY - (radicand.digits() + places + 1) / 2;
    let (floor, discarded) = estimate(radicand, places + 2 * spare)?.shift_right(spare);
    let root = floor.increment_if(discarded > Discarded::HALF).ok()?;
    (root.product::<WIDE>(&root) == radicand.widen().times_power(places)).then_some(root)
}
