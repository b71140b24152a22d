//! Units of three digits in blocks of sixteen: shifted, added, and read from or written as text.

use core::mem::MaybeUninit;

use super::simd::Simd;

/// The units in a [`UnitBlock`].
pub const LANES: usize = 16;

/// Units of three digits, the least significant first.
pub type UnitBlock = [u16; LANES];

/// Multiplies by `10^places`, for `places` from 0 to 2. `out` receives the product's units from `units[1]`
/// up; `units[0]` is read only for the digits that it carries into the first of them.
pub fn scale(_: Simd, out: &mut [UnitBlock], units: &[u16], places: usize) {
    let factor = [1, 10, 100][places];
    for (out, (&below, &unit)) in
        out.as_flattened_mut().iter_mut().zip(units.iter().zip(units.iter().skip(1)))
    {
        *out = (u32::from(unit) * factor % 1000 + u32::from(below) * factor / 1000) as u16;
    }
}

/// Writes `a + b` or `a - b`, which must fit `out` and not be negative. `a` and `b` each have one extra zero
/// before their lowest unit, so that every unit has one below it from which to take a carry.
pub fn add_or_subtract(_: Simd, out: &mut [UnitBlock], a: &[u16], b: &[u16], subtract: bool) {
    let (sign, mut carry) = (if subtract { -1 } else { 1 }, 0);
    for ((out, &a), &b) in out.as_flattened_mut().iter_mut().zip(&a[1..]).zip(&b[1..]) {
        let total = i32::from(a) + sign * i32::from(b) + carry;
        (carry, *out) = (total.div_euclid(1000), total.rem_euclid(1000) as u16);
    }
}

/// Writes a unit for each triple of ASCII digits, of which there are at least sixteen. The text starts with
/// its most significant digit, and the units with their least.
pub fn from_text(_: Simd, cells: &mut [MaybeUninit<u16>], triples: &[[u8; 3]]) {
    for (cell, triple) in cells.iter_mut().zip(triples.iter().rev()) {
        cell.write(triple.iter().fold(0, |value, digit| value * 10 + u16::from(digit & 15)));
    }
}

/// The digits of a block, most significant first.
pub fn to_text(_: Simd, block: &UnitBlock) -> [u8; 3 * LANES] {
    core::array::from_fn(|at| b'0' + (block[LANES - 1 - at / 3] / [100, 10, 1][at % 3] % 10) as u8)
}
