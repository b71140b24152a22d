//! Units of three digits, decNumber's default: six to a limb.
//!
//! Units are read and written one at a time, so that a result which is the next call's operand is
//! forwarded from the store buffer. The length of a short number decides no branch: a fixed number of loads or
//! stores is made, of which the spare ones overlap the others or get a weight of zero.

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use crate::encoding::triples::{self, PER_LIMB};
use crate::encoding::unit::Unit;
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{NoRoom, Width};
use crate::settings::FOR_SIZE;

/// The units before the first that [`store`] may overwrite.
pub const HEADROOM: usize = PER_LIMB - 1;

const PER_HALF_LIMB: usize = PER_LIMB / 2;

/// The weights of a whole limb's units.
const WHOLE: [u64; PER_LIMB] = [1, 1000, 1000u64.pow(2), 1000u64.pow(3), 1000u64.pow(4), 1000u64.pow(5)];

/// The units of the longest width in registers.
const MOST_UNITS: usize = 5 * PER_LIMB;

/// The tables reach this far beyond the start of each row, so that a cast to a byte can stand in for a bounds check.
const ENTRIES: usize = 256;

/// One static, so that one register addresses all the tables.
struct Tables {
    /// For each of [`positions`], by the index of the last unit: the weight of the unit there.
    short_weights: [u64; PER_LIMB * PER_LIMB + ENTRIES],
    /// For each of the last six units, by the index of the last: its weight in the top limb.
    top_weights: [u64; PER_LIMB * MOST_UNITS + ENTRIES],
    /// By digits: the factor that moves a top limb's units to the top of a limb.
    raise: [u64; ENTRIES],
}

/// Indices that cover `0..=last`, if `last` is at most 5. The first three cover it if it is at most 2.
const fn positions(last: usize) -> [usize; PER_LIMB] {
    [0, last, last / 2, last / 4, last.saturating_sub(1), last.saturating_sub(2)]
}

static TABLES: Tables = {
    let mut tables = Tables { short_weights: [0; _], top_weights: [0; _], raise: [0; _] };
    let mut last = 0;
    while last < PER_LIMB {
        let mut unit = 0;
        while unit <= last {
            // A unit that is loaded more than once counts the first time.
            let mut load = 0;
            while positions(last)[load] != unit {
                load += 1;
            }
            tables.short_weights[load * PER_LIMB + last] = WHOLE[unit];
            unit += 1;
        }
        last += 1;
    }
    let mut last = 0;
    while last < MOST_UNITS {
        let mut unit = 0;
        while unit <= last % PER_LIMB {
            tables.top_weights[(PER_LIMB - 1 - last % PER_LIMB + unit) * MOST_UNITS + last] = WHOLE[unit];
            unit += 1;
        }
        last += 1;
    }
    let mut length = 1;
    while length < ENTRIES {
        tables.raise[length] = WHOLE[PER_LIMB - 1 - (length - 1) / 3 % PER_LIMB];
        length += 1;
    }
    tables
};

fn weigh(units: &[Unit; PER_LIMB], weight: impl Fn(usize) -> u64) -> u64 {
    (0..PER_LIMB).fold(0, |sum, index| sum.wrapping_add(u64::from(units[index]).wrapping_mul(weight(index))))
}

#[inline(always)]
fn whole_limb(units: &[Unit; PER_LIMB]) -> u64 {
    weigh(units, |index| WHOLE[index])
}

/// The top limb of a coefficient with `count` units, from the last six of them.
fn top_limb(last_six: &[Unit; PER_LIMB], count: usize) -> u64 {
    weigh(last_six, |index| TABLES.top_weights[index * MOST_UNITS + count.wrapping_sub(1) % ENTRIES])
}

/// The value of at most `LOADS` units, which is three or six.
#[inline(always)]
fn short_value<const LOADS: usize>(units: &[Unit]) -> u64 {
    let Some(last) = units.len().checked_sub(1) else { return 0 };
    let term = |load: usize| {
        u64::from(units[positions(last)[load]])
            .wrapping_mul(TABLES.short_weights[load * PER_LIMB + last % ENTRIES])
    };
    let half = u64::from(units[0]).wrapping_add(term(1)).wrapping_add(term(2));
    if LOADS == PER_HALF_LIMB {
        half
    } else {
        half.wrapping_add(term(3)).wrapping_add(term(4)).wrapping_add(term(5))
    }
}

/// All units but the last, if that is alone in the last of so many limbs. SQL's precisions of 19 and 38 digits are
/// such lengths.
fn below_lone_unit(units: &[Unit], limbs: usize) -> Option<&[Unit]> {
    let lower = (limbs - 1) * PER_LIMB;
    (limbs <= 3 && units.len() == lower + 1).then(|| &units[..lower])
}

/// The units hold no more digits than the width's operands.
#[inline(always)]
pub fn load<C: Width>(units: &[Unit]) -> Result<C, NoRoom> {
    if C::IS_GENERAL {
        return C::from_limbs(units.len().div_ceil(PER_LIMB), |index| limb(units, index));
    }
    const { assert!(C::IS_GENERAL || C::CAPACITY <= 3 * MOST_UNITS as i64) };
    if C::OPERAND_DIGITS < LIMB_DIGITS {
        return Ok(C::from_limb(short_value::<PER_HALF_LIMB>(units)));
    }
    let (Some(first_six), Some(last_six)) = (units.first_chunk(), units.last_chunk()) else {
        return Ok(C::from_limb(short_value::<PER_LIMB>(units)));
    };
    if C::CAPACITY == LIMB_DIGITS {
        return Ok(C::from_limb(whole_limb(first_six)));
    }
    if let Some(lower) = below_lone_unit(units, limb_count(C::CAPACITY)) {
        let (lower, top) = (lower.as_chunks().0, u64::from(last_six[PER_LIMB - 1]));
        return C::from_limbs(
            usize::MAX,
            #[inline(always)]
            |index| lower.get(index).map_or(top, whole_limb),
        );
    }
    let top = top_limb(last_six, units.len());
    C::from_limbs(
        usize::MAX,
        #[inline(always)]
        |index| {
            let below = index * PER_LIMB;
            let is_last = (index as i64 + 1) * LIMB_DIGITS == C::CAPACITY;
            match units.get(below..).and_then(<[Unit]>::first_chunk) {
                Some(whole) if !is_last => whole_limb(whole),
                _ if index == 0 || units.len() > below => top,
                _ => 0,
            }
        },
    )
}

#[inline(always)]
pub fn limb(units: &[Unit], index: usize) -> u64 {
    let rest = units.get(index * PER_LIMB..).unwrap_or(&[]);
    if FOR_SIZE {
        let own = rest.iter().take(PER_LIMB).rev();
        return own.fold(0, |sum: u64, &unit| sum.wrapping_mul(1000).wrapping_add(unit.into()));
    }
    match (rest.first_chunk(), units.last_chunk()) {
        (Some(whole), _) => whole_limb(whole),
        (None, Some(last)) if !rest.is_empty() => top_limb(last, rest.len()),
        (None, _) => short_value::<PER_LIMB>(rest),
    }
}

/// Writes a coefficient of `digits` digits, which `limbs` holds. `cells` are the headroom and its units.
#[inline(always)]
pub fn store(cells: &mut [MaybeUninit<Unit>], digits: i64, limbs: &[u64]) {
    if FOR_SIZE {
        return store_by_limb(&mut cells[HEADROOM..], limbs);
    }
    if let [only] = limbs
        && digits <= LIMB_DIGITS / 2
    {
        return write_short(&mut cells[HEADROOM..], *only as u32);
    }
    if let [lower @ .., top] = limbs
        && (1..=2).contains(&lower.len())
        && cells.len() == HEADROOM + lower.len() * PER_LIMB + 1
    {
        cells[cells.len() - 1].write(*top as Unit);
        for (index, &limb) in lower.iter().enumerate() {
            write(cells[HEADROOM + index * PER_LIMB..].first_chunk_mut(), triples::of_limb(limb));
        }
        return;
    }
    let raise = if limbs.len() * (LIMB_DIGITS as usize) < ENTRIES {
        TABLES.raise[digits as usize % ENTRIES]
    } else {
        WHOLE[PER_LIMB - 1 - cells.len() % PER_LIMB]
    };
    let lower = &limbs[..limbs.len() - 1];
    let top = match limbs {
        [only] => *only,
        [low, high] => select_unpredictable(digits > LIMB_DIGITS, *high, *low),
        [low, middle, high] => select_unpredictable(
            digits > 2 * LIMB_DIGITS,
            *high,
            select_unpredictable(digits > LIMB_DIGITS, *middle, *low),
        ),
        _ => limbs[(limb_count(digits).wrapping_sub(1)).min(lower.len())],
    };
    // The top limb's six cells end at the last unit. They may begin among the lower limbs' cells, so they are
    // written first.
    write(cells.last_chunk_mut(), triples::of_limb(top.wrapping_mul(raise)));
    for (index, &limb) in lower.iter().enumerate() {
        let start = HEADROOM + index * PER_LIMB;
        if start + PER_LIMB < cells.len() {
            write(cells[start..].first_chunk_mut(), triples::of_limb(limb));
        }
    }
}

/// [`store`] with the least code.
fn store_by_limb(cells: &mut [MaybeUninit<Unit>], limbs: &[u64]) {
    for (cells, &limb) in cells.chunks_mut(PER_LIMB).zip(limbs) {
        for (cell, &triple) in cells.iter_mut().zip(triples::of_limb(limb).iter().rev()) {
            cell.write(triple as Unit);
        }
    }
}

/// Fills from one cell to three. A unit that has no cell of its own is overwritten by the next.
#[inline(always)]
fn write_short(cells: &mut [MaybeUninit<Unit>], value: u32) {
    let (last, millions, thousands) = (cells.len() - 1, value / 1_000_000, value / 1000);
    cells[last].write(millions as Unit);
    cells[last - last / 2].write((thousands - millions * 1000) as Unit);
    cells[0].write((value - thousands * 1000) as Unit);
}

fn write(cells: Option<&mut [MaybeUninit<Unit>; PER_LIMB]>, triples: [usize; PER_LIMB]) {
    debug_assert!(cells.is_some(), "the headroom makes room for a whole limb");
    if let Some(cells) = cells {
        for (cell, triple) in cells.iter_mut().rev().zip(triples) {
            cell.write(triple as Unit);
        }
    }
}
