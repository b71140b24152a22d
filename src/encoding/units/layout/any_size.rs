//! Units of any other size, up to nine digits, which may straddle two limbs.

use core::mem::MaybeUninit;

use crate::encoding::unit::Unit;
use crate::number::powers::{LIMB_DIGITS, power, split};
use crate::settings::DIGITS_PER_UNIT;

/// [`store`] writes nothing before the first unit.
pub const HEADROOM: usize = 0;

const UNIT_BASE: u64 = 10u64.pow(DIGITS_PER_UNIT as u32);
const LIMB: usize = LIMB_DIGITS as usize;
const STRADDLES: bool = !LIMB.is_multiple_of(DIGITS_PER_UNIT);

fn value(units: &[Unit]) -> u64 {
    units.iter().rev().fold(0, |sum: u64, &unit| sum.wrapping_mul(UNIT_BASE).wrapping_add(unit.into()))
}

#[inline(never)]
pub fn limb(units: &[Unit], index: usize) -> u64 {
    let (first, skipped) = (index * LIMB / DIGITS_PER_UNIT, (index * LIMB % DIGITS_PER_UNIT) as i64);
    let units = units.get(first..).unwrap_or(&[]);
    if !STRADDLES {
        return value(&units[..units.len().min(LIMB / DIGITS_PER_UNIT)]);
    }
    let Some((&lowest, rest)) = units.split_first() else { return 0 };
    let in_lowest = DIGITS_PER_UNIT as i64 - skipped;
    let (whole, partial) =
        ((LIMB - in_lowest as usize) / DIGITS_PER_UNIT, (LIMB - in_lowest as usize) % DIGITS_PER_UNIT);
    let highest = rest.get(whole).map_or(0, |&unit| split(unit.into(), partial as i64).1);
    let upper =
        value(&rest[..rest.len().min(whole)]).wrapping_add(highest * power((whole * DIGITS_PER_UNIT) as i64));
    upper.wrapping_mul(power(in_lowest)).wrapping_add(split(lowest.into(), skipped).0)
}

/// Fills `cells` with the coefficient that `limbs` holds.
#[inline(never)]
pub fn store(cells: &mut [MaybeUninit<Unit>], _digits: i64, limbs: &[u64]) {
    if !STRADDLES {
        for (cells, &limb) in cells.chunks_mut(LIMB / DIGITS_PER_UNIT).zip(limbs) {
            let mut rest = limb;
            for cell in cells {
                cell.write((rest % UNIT_BASE) as Unit);
                rest /= UNIT_BASE;
            }
        }
        return;
    }
    let mut limbs = limbs.iter().copied();
    let (mut rest, mut digits_left) = (0, 0);
    for cell in cells {
        if digits_left >= DIGITS_PER_UNIT as i64 {
            cell.write((rest % UNIT_BASE) as Unit);
            rest /= UNIT_BASE;
        } else {
            let (high, low) = split(limbs.next().unwrap_or(0), DIGITS_PER_UNIT as i64 - digits_left);
            cell.write((rest + low * power(digits_left)) as Unit);
            rest = high;
            digits_left += LIMB_DIGITS;
        }
        digits_left -= DIGITS_PER_UNIT as i64;
    }
}
