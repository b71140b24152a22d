//! Units of one digit, as ICU has them: read eight at a time, and written nine at a time.

use core::mem::MaybeUninit;

use crate::arch::eight_digits;
use crate::encoding::triples;
use crate::encoding::unit::Unit;
use crate::number::powers::{LIMB_DIGITS, power};

const LIMB: usize = LIMB_DIGITS as usize;
const HALF: usize = LIMB / 2;

/// The units before the first that [`store`] may overwrite.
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

/// Writes a coefficient of `digits` digits, which `limbs` holds. `cells` are the headroom and its units.
pub fn store(cells: &mut [MaybeUninit<Unit>], digits: i64, limbs: &[u64]) {
    match (limbs, cells.last_chunk_mut()) {
        ([only], Some(top)) if digits <= HALF as i64 => {
            write_nine(top, only.wrapping_mul(power(HALF as i64 - digits)));
        }
        _ => store_halves(cells, digits, limbs),
    }
}

#[inline(never)]
fn store_halves(cells: &mut [MaybeUninit<Unit>], digits: i64, limbs: &[u64]) {
    const BILLION: u64 = 10u64.pow(HALF as u32);
    let half = |index: usize| {
        let limb = limbs.get(index / 2).copied().unwrap_or(0);
        if index % 2 == 1 { limb / BILLION } else { limb % BILLION }
    };
    let whole = (digits as u32 - 1) as usize / HALF;
    // The top nine cells may begin among the lower ones, so they are written first.
    if let Some(top) = cells.last_chunk_mut() {
        write_nine(top, half(whole).wrapping_mul(power((HALF * (whole + 1)) as i64 - digits)));
    }
    for (index, nine) in cells[HEADROOM..].as_chunks_mut().0.iter_mut().take(whole).enumerate() {
        write_nine(nine, half(index));
    }
}

fn write_nine(cells: &mut [MaybeUninit<Unit>; HALF], value: u64) {
    let [high, middle, low] =
        triples::of_half_limb(value).map(|triple| u64::from(triples::ascii_triple(triple)));
    let eight = (high >> 8 | middle << 16 | low << 40) & (u64::MAX / 255 * 15);
    cells[..8].write_copy_of_slice(&eight.to_be_bytes());
    cells[8].write(high as Unit & 15);
}
