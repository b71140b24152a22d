//! Units of three digits, decNumber's default: six to a limb.
//!
//! Units are read and written one at a time, so that a result which is the next call's operand is
//! forwarded from the store buffer. Weights and overlapping stores stand in for loops over them.

use core::mem::MaybeUninit;

use super::Unit;
use crate::encoding::triples::{self, PER_LIMB};
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{NoRoom, Width};

/// The units before the first that [`store`] may overwrite: a decNumber's header, written afterwards.
pub const HEADROOM: usize = PER_LIMB - 1;

const WHOLE: [u64; PER_LIMB] = [1, 1000, 1000u64.pow(2), 1000u64.pow(3), 1000u64.pow(4), 1000u64.pow(5)];

/// The tables by length reach this many digits.
const MOST_DIGITS: usize = 127;

/// How to read a number of one limb without a branch: each unit after the first has a position and a
/// weight. One that the number lacks has the position of the first, and no weight.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct OneLimb {
    weights: [u64; PER_LIMB - 1],
    positions: [u8; PER_LIMB - 1],
}

struct Tables {
    /// By digits.
    one_limb: [OneLimb; LIMB_DIGITS as usize + 1],
    /// By the units in a top limb: the weights of the six units that end with it.
    top_weights: [[u64; 8]; 8],
    /// By digits: what moves a top limb's units to the top of a limb.
    raise: [u64; MOST_DIGITS + 1],
    /// By digits.
    units: [u8; MOST_DIGITS + 1],
    units_in_top: [u8; MOST_DIGITS + 1],
}

static TABLES: Tables = {
    let mut tables = Tables {
        one_limb: [OneLimb { weights: [0; _], positions: [0; _] }; _],
        top_weights: [[0; _]; _],
        raise: [0; _],
        units: [1; _],
        units_in_top: [1; _],
    };
    let mut digits = 1;
    while digits <= MOST_DIGITS {
        let units = digits.div_ceil(3);
        let in_top = (units - 1) % PER_LIMB + 1;
        (tables.units[digits], tables.units_in_top[digits]) = (units as u8, in_top as u8);
        tables.raise[digits] = WHOLE[PER_LIMB - in_top];
        let mut unit = 0;
        while unit < in_top {
            tables.top_weights[in_top][PER_LIMB - in_top + unit] = WHOLE[unit];
            if unit > 0 && digits <= LIMB_DIGITS as usize {
                tables.one_limb[digits].weights[unit - 1] = WHOLE[unit];
                tables.one_limb[digits].positions[unit - 1] = unit as u8;
            }
            unit += 1;
        }
        digits += 1;
    }
    tables
};

#[inline(always)]
fn weigh(units: &[Unit; PER_LIMB], weights: &[u64]) -> u64 {
    (0..PER_LIMB).fold(0, |sum, index| sum.wrapping_add(u64::from(units[index]).wrapping_mul(weights[index])))
}

/// The value of a number of at most `3 * count` digits, and at most 18.
///
/// # Safety
/// `units` holds `digits` digits, and at least one unit.
#[inline(always)]
unsafe fn one_limb(units: &[Unit], digits: i64, count: usize) -> u64 {
    // SAFETY: the table has a row for each length up to 18, whose positions lie within that length.
    unsafe {
        let row = TABLES.one_limb.get_unchecked(digits as usize);
        let unit = |position: u8| u64::from(*units.get_unchecked(usize::from(position)));
        (0..count - 1)
            .fold(unit(0), |sum, at| sum.wrapping_add(unit(row.positions[at]).wrapping_mul(row.weights[at])))
    }
}

/// # Safety
/// `units` holds `digits` digits, and at least one unit. The width takes operands of that length.
#[inline(always)]
pub unsafe fn load<C: Width>(units: &[Unit], digits: i64) -> Result<C, NoRoom> {
    if C::IS_GENERAL {
        return C::from_limbs(limb_count(digits), |index| limb(units, index));
    }
    const { assert!(C::IS_GENERAL || C::CAPACITY <= MOST_DIGITS as i64) };
    if C::CAPACITY <= LIMB_DIGITS || digits <= LIMB_DIGITS {
        if C::OPERAND_DIGITS == LIMB_DIGITS && digits > LIMB_DIGITS - 3 {
            // SAFETY: there are six units.
            return Ok(C::from_limb(weigh(unsafe { &*units.as_ptr().cast() }, &WHOLE)));
        }
        let count = C::OPERAND_DIGITS.min(LIMB_DIGITS) as usize / 3;
        // SAFETY: as for this function.
        return Ok(C::from_limb(unsafe { one_limb(units, digits, count) }));
    }
    // SAFETY: the tables reach `digits`. There are more than six units, so both the last six and each
    // whole limb below the top one lie within them.
    unsafe {
        let six = |start: usize| &*units.as_ptr().add(start).cast::<[Unit; PER_LIMB]>();
        let count = usize::from(*TABLES.units.get_unchecked(digits as usize));
        let in_top = usize::from(*TABLES.units_in_top.get_unchecked(digits as usize));
        let top = weigh(six(count - PER_LIMB), TABLES.top_weights.get_unchecked(in_top));
        C::from_limbs(
            usize::MAX,
            #[inline(always)]
            |index| {
                let below = index as i64 * LIMB_DIGITS;
                if index == 0 || (below + LIMB_DIGITS < C::CAPACITY && digits > below + LIMB_DIGITS) {
                    weigh(six(index * PER_LIMB), &WHOLE)
                } else if digits > below {
                    top
                } else {
                    0
                }
            },
        )
    }
}

#[inline(always)]
pub fn limb(units: &[Unit], index: usize) -> u64 {
    let rest = units.get(index * PER_LIMB..).unwrap_or(&[]);
    match (rest.first_chunk(), units.last_chunk()) {
        (Some(whole), _) => weigh(whole, &WHOLE),
        (None, Some(last)) => weigh(last, &TABLES.top_weights[rest.len()]),
        (None, None) if rest.is_empty() => 0,
        // SAFETY: there are from one to five units.
        (None, None) => unsafe { one_limb(rest, 3 * rest.len() as i64, PER_LIMB - 1) },
    }
}

/// Writes a coefficient of `digits` digits, which `limbs` holds.
///
/// # Safety
/// `units` has room for them, at least one, and for [`HEADROOM`] cells before the first.
#[inline(always)]
pub unsafe fn store(units: *mut Unit, digits: i64, limbs: &[u64]) {
    let (count, raise) = if limbs.len() * LIMB_DIGITS as usize <= MOST_DIGITS {
        // SAFETY: `limbs` holds no more digits than the tables reach.
        unsafe {
            (
                usize::from(*TABLES.units.get_unchecked(digits as usize)),
                *TABLES.raise.get_unchecked(digits as usize),
            )
        }
    } else {
        let count = super::count(digits);
        (count, WHOLE[PER_LIMB - 1 - (count - 1) % PER_LIMB])
    };
    if let [only] = limbs
        && digits <= LIMB_DIGITS / 2
    {
        // SAFETY: as below, for half a limb, which is raised as far as the upper half of a whole one is.
        unsafe {
            let raise = *TABLES.raise.get_unchecked((digits + LIMB_DIGITS / 2) as usize);
            return write(
                units.add(count).sub(PER_LIMB / 2),
                triples::of_half_limb(only.wrapping_mul(raise)),
            );
        }
    }
    let is_below_top = |index: usize| (index as i64 + 1) * LIMB_DIGITS < digits;
    let lower = &limbs[..limbs.len() - 1];
    let top = match limbs {
        [only] => *only,
        [low, high] => core::hint::select_unpredictable(is_below_top(0), *high, *low),
        _ => limbs[(limb_count(digits).wrapping_sub(1)).min(lower.len())],
    };
    // SAFETY: the top limb's six cells end at the last unit and begin within the headroom at worst.
    // They may begin among the lower limbs' cells, so they are written first.
    unsafe {
        write(units.add(count).sub(PER_LIMB), triples::of_limb(top.wrapping_mul(raise)));
        for (index, &limb) in lower.iter().enumerate() {
            if is_below_top(index) {
                write(units.add(index * PER_LIMB), triples::of_limb(limb));
            }
        }
    }
}

/// # Safety
/// There is room for the units.
#[inline(always)]
unsafe fn write<const COUNT: usize>(units: *mut Unit, triples: [usize; COUNT]) {
    // SAFETY: as for this function.
    let cells = unsafe { &mut *units.cast::<[MaybeUninit<Unit>; COUNT]>() };
    for (cell, triple) in cells.iter_mut().rev().zip(triples) {
        cell.write(triple as Unit);
    }
}

#[inline(always)]
pub fn ascii_triples(units: &[Unit], _digits: i64) -> impl FnMut() -> u32 {
    let mut units = units.iter();
    move || triples::ascii_triple(units.next_back().map_or(0, |&unit| unit.into()))
}
