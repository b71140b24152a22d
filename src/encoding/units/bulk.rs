//! Long coefficients to and from their units, with vector instructions where there are any.

use core::mem::MaybeUninit;

use super::layout;
use crate::encoding::unit::Unit;
use crate::hint::cold_path;
use crate::number::powers::{BASE, LIMB_DIGITS, power};
use crate::settings::DIGITS_PER_UNIT;
#[cfg(decdpun = "3")]
use crate::{arch::Simd, arch::limb_units, encoding::triples::PER_LIMB};

/// How many limbs come before the last, if the kernels can take them.
#[cfg(decdpun = "3")]
fn whole_limbs(units: usize) -> Option<(Simd, usize)> {
    let whole = (units - 1) / PER_LIMB;
    Simd::detect().zip((whole >= 4).then_some(whole))
}

/// Writes the limbs from index `first` up. The units' digits reach into the last of them.
#[inline(never)]
pub fn load(limbs: &mut [u64], units: &[Unit], first: usize) {
    #[cfg(decdpun = "3")]
    if let Some((simd, whole)) = whole_limbs(limbs.len() * PER_LIMB) {
        limbs[whole] = layout::limb(units, first + whole);
        return limb_units::to_limbs(simd, &mut limbs[..whole], &units[first * PER_LIMB..]);
    }
    for (index, limb) in (first..).zip(limbs) {
        *limb = layout::limb(units, index);
    }
}

/// Writes all of the limbs. Where a unit is at or above its base, they are cut down to a number that the units could hold.
#[inline(never)]
pub fn load_well_formed(limbs: &mut [u64], units: &[Unit]) {
    load(limbs, units, 0);
    let [lower @ .., top] = limbs else { return };
    let in_top = (units.len() * DIGITS_PER_UNIT) as i64 - lower.len() as i64 * LIMB_DIGITS;
    // The top bit is set by a limb of 10^18 or more. Any processor's vectors can test it so.
    let overfull = lower.iter().fold(0, |any, &limb| any | limb | (BASE - 1).wrapping_sub(limb)) >> 63 != 0;
    if overfull || *top >= power(in_top.min(LIMB_DIGITS)) {
        cold_path();
        *top %= power(in_top.min(LIMB_DIGITS));
        lower.iter_mut().for_each(|limb| *limb %= BASE);
    }
}

/// As [`layout::store`].
#[inline(never)]
pub fn store(cells: &mut [MaybeUninit<Unit>], digits: i64, limbs: &[u64]) {
    #[cfg(decdpun = "3")]
    if let Some((simd, whole)) = whole_limbs(cells.len() - layout::HEADROOM) {
        // The top limb's headroom lies among the lower units, so it is written first.
        let below = whole * PER_LIMB;
        layout::store(&mut cells[below..], digits - 3 * below as i64, &[limbs[whole]]);
        return limb_units::from_limbs(simd, &mut cells[layout::HEADROOM..][..below], &limbs[..whole]);
    }
    layout::store(cells, digits, limbs);
}
