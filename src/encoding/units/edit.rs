//! Writing units with no working memory, for the calls that have no status in which to report a lack of it.

use core::mem::MaybeUninit;

use super::bulk;
use super::layout::{HEADROOM, store};
use crate::encoding::unit::{Unit, count};
use crate::limbs::memory::as_cells;
use crate::number::powers::{LIMB_DIGITS, limb_count, power, split};
use crate::settings::DIGITS_PER_UNIT;

/// `cells` are as many as `units`.
#[inline(always)]
pub fn copy(cells: &mut [MaybeUninit<Unit>], units: &[Unit]) {
    /// Two blocks, which overlap, cover from `SIZE` units to twice as many.
    fn copy_ends<const SIZE: usize>(cells: &mut [MaybeUninit<Unit>], units: &[Unit]) {
        let last = units.len() - SIZE;
        cells[..SIZE].copy_from_slice(as_cells(&units[..SIZE]));
        cells[last..][..SIZE].copy_from_slice(as_cells(&units[last..][..SIZE]));
    }
    // A short number needs no loop and no call.
    let cells = &mut cells[..units.len()];
    match units.len() {
        0 => {}
        count @ 1..4 => [0, count / 2, count - 1].into_iter().for_each(|at| _ = cells[at].write(units[at])),
        4..8 => copy_ends::<4>(cells, units),
        8..=16 => copy_ends::<8>(cells, units),
        _ => cells.copy_from_slice(as_cells(units)),
    }
}

/// [`store`] for a coefficient whose limbs are computed one at a time.
pub fn store_from(cells: &mut [MaybeUninit<Unit>], digits: i64, limb: impl Fn(usize) -> u64) {
    if digits > 2 * LIMB_DIGITS {
        return store_in_blocks(&mut cells[HEADROOM..], digits, &limb);
    }
    store(cells, digits, &[limb(0), if digits > LIMB_DIGITS { limb(1) } else { 0 }]);
}

#[inline(never)]
fn store_in_blocks(cells: &mut [MaybeUninit<Unit>], digits: i64, limb: &dyn Fn(usize) -> u64) {
    /// This many limbs are a whole number of units.
    const BLOCK_LIMBS: usize = DIGITS_PER_UNIT;
    const BLOCK_UNITS: usize = LIMB_DIGITS as usize;
    const BLOCK_DIGITS: i64 = (BLOCK_UNITS * DIGITS_PER_UNIT) as i64;

    for (block, cells) in cells.chunks_mut(BLOCK_UNITS).enumerate() {
        let mut limbs = [0; BLOCK_LIMBS];
        for (slot, index) in limbs.iter_mut().zip(block * BLOCK_LIMBS..limb_count(digits)) {
            *slot = limb(index);
        }
        let in_block = (digits - block as i64 * BLOCK_DIGITS).min(BLOCK_DIGITS);
        let stored = &mut [MaybeUninit::uninit(); HEADROOM + BLOCK_UNITS][..HEADROOM + cells.len()];
        bulk::store(stored, in_block, &limbs);
        cells.copy_from_slice(&stored[HEADROOM..]);
    }
}

/// Cuts `places` digits, fewer than there are, off a coefficient of `digits` digits.
pub fn drop_last_digits(units: &mut [Unit], digits: i64, places: i64) {
    let (whole, partial) = (places as usize / DIGITS_PER_UNIT, places % DIGITS_PER_UNIT as i64);
    let weight = power(DIGITS_PER_UNIT as i64 - partial);
    let mut kept = split(units[whole].into(), partial).0;
    for index in 0..count(digits - places) {
        let (high, low) = split(units.get(whole + index + 1).map_or(0, |&unit| unit.into()), partial);
        units[index] = (kept + low * weight) as Unit;
        kept = high;
    }
}
