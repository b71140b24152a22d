//! Limbs of 18 digits, four at a time, read from and written as text.

use core::array;
use core::mem::MaybeUninit;

use super::simd::Simd;

/// The limbs that a kernel converts at once, and the fewest that it takes.
pub const LIMBS: usize = 4;

/// Writes a limb for each group of ASCII digits. The text starts with its most significant digit, and the limbs with
/// their least.
pub fn from_text(_: Simd, cells: &mut [MaybeUninit<u64>], groups: &[[u8; 18]]) {
    for (cell, group) in cells.iter_mut().zip(groups.iter().rev()) {
        cell.write(group.iter().fold(0, |value, digit| value * 10 + u64::from(digit & 15)));
    }
}

/// Writes the digits of each limb to a group, in the order that [`from_text`] reads them.
pub fn to_text<B>(_: Simd, groups: &mut [[B; 18]], limbs: &[u64], cell: impl Fn(u8) -> B) {
    for (group, limb) in groups.iter_mut().rev().zip(limbs) {
        *group = array::from_fn(|at| cell(b'0' + (limb / 10u64.pow(17 - at as u32) % 10) as u8));
    }
}
