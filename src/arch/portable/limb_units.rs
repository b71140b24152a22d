//! Limbs of 18 digits to and from units of three digits.

use core::mem::MaybeUninit;

use super::simd::Simd;

const UNITS_PER_LIMB: usize = 6;

/// Joins each six units into a limb. There must be at least four limbs.
pub fn to_limbs(_: Simd, limbs: &mut [u64], units: &[u16]) {
    for (limb, units) in limbs.iter_mut().zip(units.as_chunks::<UNITS_PER_LIMB>().0) {
        *limb = units.iter().rev().fold(0, |value, &unit| value * 1000 + u64::from(unit));
    }
}

/// Splits each limb into six units. There must be at least four limbs.
pub fn from_limbs(_: Simd, cells: &mut [MaybeUninit<u16>], limbs: &[u64]) {
    for (cells, &limb) in cells.as_chunks_mut::<UNITS_PER_LIMB>().0.iter_mut().zip(limbs) {
        let mut rest = limb;
        for cell in cells {
            cell.write((rest % 1000) as u16);
            rest /= 1000;
        }
    }
}
