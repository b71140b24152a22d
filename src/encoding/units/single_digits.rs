//! Units of one digit, as ICU has them: read eight at a time, and written nine at a time.

use super::Unit;
use crate::encoding::bcd::eight_digits;
use crate::encoding::triples;
use crate::number::powers::{LIMB_DIGITS, power};

const LIMB: usize = LIMB_DIGITS as usize;
const HALF: usize = LIMB / 2;

/// The units before the first that [`store`] may overwrite: a decNumber's header, written afterwards.
pub const HEADROOM: usize = HALF - 1;

#[inline(never)]
pub fn limb(units: &[Unit], index: usize) -> u64 {
    let rest = units.get(index * LIMB..).unwrap_or(&[]);
    let units = &rest[..rest.len().min(LIMB)];
    let value = |bytes: u64| eight_digits(bytes.swap_bytes());
    let Some(last) = units.last_chunk() else {
        return value(match (units.first_chunk(), units.last_chunk()) {
            (Some(&low), Some(&high)) => {
                u64::from(u32::from_le_bytes(low))
                    | u64::from(u32::from_le_bytes(high)) << (8 * (units.len() - 4))
            }
            _ => units.iter().rev().fold(0, |bytes, &unit| bytes << 8 | u64::from(unit)),
        });
    };
    // The last eight units supply the odd digits at the top.
    let below = (units.len() - 1) / 8 * 8;
    let top = value(u64::from_le_bytes(*last) >> (8 * (below + 8 - units.len())));
    let append =
        |sum: u64, &eight| sum.wrapping_mul(100_000_000).wrapping_add(value(u64::from_le_bytes(eight)));
    units[..below].as_chunks().0.iter().rev().fold(top, append)
}

/// Writes a coefficient of `digits` digits, which `limbs` holds.
///
/// # Safety
/// `units` has room for them, at least one, and for [`HEADROOM`] cells before the first.
#[inline(always)]
pub unsafe fn store(units: *mut Unit, digits: i64, limbs: &[u64]) {
    // SAFETY: as for this function. The nine cells begin within the headroom at worst.
    unsafe {
        match limbs {
            [only] if digits <= HALF as i64 => {
                write_nine(
                    units.add(digits as usize).sub(HALF),
                    only.wrapping_mul(power(HALF as i64 - digits)),
                );
            }
            _ => store_halves(units, digits, limbs),
        }
    }
}

/// # Safety
/// As for [`store`].
#[inline(never)]
unsafe fn store_halves(units: *mut Unit, digits: i64, limbs: &[u64]) {
    const BILLION: u64 = 10u64.pow(HALF as u32);
    let half = |index: usize| {
        let limb = limbs.get(index / 2).copied().unwrap_or(0);
        if index % 2 == 1 { limb / BILLION } else { limb % BILLION }
    };
    let whole = (digits as u32 - 1) as usize / HALF;
    let raised = half(whole).wrapping_mul(power((HALF * (whole + 1)) as i64 - digits));
    // SAFETY: the top nine cells end at the last unit and begin within the headroom at worst. They may begin
    // among the lower cells, so they are written first.
    unsafe {
        write_nine(units.add(digits as usize).sub(HALF), raised);
        for index in 0..whole {
            write_nine(units.add(HALF * index), half(index));
        }
    }
}

/// # Safety
/// There is room for nine units.
#[inline(always)]
unsafe fn write_nine(units: *mut Unit, value: u64) {
    let [high, middle, low] =
        triples::of_half_limb(value).map(|triple| u64::from(triples::ascii_triple(triple)));
    let eight = (high >> 8 | middle << 16 | low << 40) & (u64::MAX / 255 * 15);
    // SAFETY: as for this function.
    unsafe {
        units.cast::<[Unit; 8]>().write(eight.to_be_bytes());
        units.add(8).write(high as Unit & 15);
    }
}

#[inline(always)]
pub fn ascii_triples(units: &[Unit], digits: i64) -> impl FnMut() -> u32 {
    let mut end = 3 * triples::count(digits).0;
    move || {
        end = end.wrapping_sub(3);
        let digit = |offset: usize| b'0' | units.get(end.wrapping_add(offset)).map_or(0, |unit| unit & 15);
        u32::from_le_bytes([digit(2), digit(1), digit(0), 0])
    }
}
