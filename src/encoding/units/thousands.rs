//! Units of three digits, decNumber's default: six to a limb.
//!
//! Units are read and written one at a time, so that a result which is the next call's operand is
//! forwarded from the store buffer. Weights and overlapping stores stand in for loops over them.

use core::mem::MaybeUninit;

use super::Unit;
use crate::encoding::triples::{self, PER_LIMB};

/// The units before the first that [`store`] may overwrite: a decNumber's header, written afterwards.
pub const HEADROOM: usize = PER_LIMB - 1;

/// Row `n` weighs six units of which only the last `n` belong to the limb.
static WEIGHTS: [[u64; 8]; 8] = {
    let mut weights = [[0; 8]; 8];
    let mut count = 1;
    while count <= PER_LIMB {
        let mut unit = 0;
        while unit < count {
            weights[count][PER_LIMB - count + unit] = 1000u64.pow(unit as u32);
            unit += 1;
        }
        count += 1;
    }
    weights
};

/// Row `n` weighs the last three of `n` units, leaving out any of the first three.
static UPPER_WEIGHTS: [[u64; 4]; 8] = {
    let mut weights = [[0; 4]; 8];
    let mut count = 4;
    while count <= PER_LIMB {
        let mut unit = 3;
        while unit < count {
            weights[count][unit + 3 - count] = 1000u64.pow(unit as u32);
            unit += 1;
        }
        count += 1;
    }
    weights
};

#[inline(always)]
fn weigh<const COUNT: usize>(units: &[Unit; COUNT], weights: &[u64]) -> u64 {
    (0..COUNT).fold(0, |sum, index| sum.wrapping_add(u64::from(units[index]).wrapping_mul(weights[index])))
}

#[inline(always)]
pub fn limb(units: &[Unit], index: usize) -> u64 {
    let start = index * PER_LIMB;
    let units = &units[..units.len().min(start + PER_LIMB)];
    if index > 0 {
        return units
            .last_chunk::<PER_LIMB>()
            .map_or(0, |last| weigh(last, &WEIGHTS[units.len().wrapping_sub(start) % 8]));
    }
    match (units.first_chunk::<3>(), units.last_chunk::<3>(), units) {
        (Some(first), Some(last), _) if units.len() > 3 => {
            weigh(first, &[1, 1000, 1_000_000]).wrapping_add(weigh(last, &UPPER_WEIGHTS[units.len()]))
        }
        (_, _, [first, ..]) => {
            const MIDDLE_AND_LAST: [[u64; 2]; 4] = [[0, 0], [0, 0], [0, 1000], [1000, 1_000_000]];
            let others = [units[units.len() / 2], units[units.len() - 1]];
            u64::from(*first) + weigh(&others, &MIDDLE_AND_LAST[units.len() % 4])
        }
        _ => 0,
    }
}

/// Writes the units that follow the first [`HEADROOM`] cells; `limbs` holds no more digits than they do.
#[inline(always)]
pub fn store(cells: &mut [MaybeUninit<Unit>], limbs: &[u64]) {
    /// By count of units: what moves them to the top of a limb.
    const RAISE: [u64; 8] = [0, 1000u64.pow(5), 1000u64.pow(4), 1000u64.pow(3), 1000u64.pow(2), 1000, 1, 0];

    let count = cells.len() - HEADROOM;
    let whole = ((count - 1) / PER_LIMB).min(limbs.len() - 1);
    let Some(last) = cells.last_chunk_mut::<PER_LIMB>() else { return };
    // The top limb goes first: its six cells end at the last unit, and may begin among the others.
    let (top, in_top) = (limbs[whole], (count - whole * PER_LIMB) % 8);
    write(last, triples::of_limb(top.wrapping_mul(RAISE[in_top])));
    for (index, &limb) in limbs[..limbs.len() - 1].iter().enumerate() {
        if index < whole
            && let Some(cells) = cells[HEADROOM + index * PER_LIMB..].first_chunk_mut()
        {
            write(cells, triples::of_limb(limb));
        }
    }
}

#[inline(always)]
fn write<const COUNT: usize>(cells: &mut [MaybeUninit<Unit>; COUNT], triples: [usize; COUNT]) {
    for (cell, triple) in cells.iter_mut().rev().zip(triples) {
        cell.write(triple as Unit);
    }
}

#[inline(always)]
pub fn spellings(units: &[Unit], _digits: i64) -> impl FnMut() -> u32 {
    let mut units = units.iter();
    move || triples::spelling(units.next_back().map_or(0, |&unit| unit.into()))
}
