//! A row in which coefficients are added unit by unit. Its cells are wide enough to need no carries.

#[cfg(decdpun = "3")]
use crate::arch::Simd;
use crate::encoding::units::Unit;
#[cfg(decdpun = "3")]
use crate::limbs::memory::as_i32s;
#[cfg(decdpun = "18")]
use crate::limbs::word::{halves, join};
use crate::number::Sign;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::settings::DIGITS_PER_UNIT;

/// The words of a limb's cells: six cells of 32 bits, or one of 128.
const WORDS_PER_LIMB: usize = if DIGITS_PER_UNIT == 3 { 3 } else { 2 };

pub struct CarryFreeRow<'a>(&'a mut [u64]);

impl<'a> CarryFreeRow<'a> {
    /// A unit is scaled by less than its base, so a cell stays below `64 * 10^5`, or `64 * 10^35` with units of 18 digits.
    pub const MOST_TERMS: usize = 64;

    pub const fn words_for(digits: i64) -> usize {
        (digits / LIMB_DIGITS + 1) as usize * WORDS_PER_LIMB
    }

    pub fn new(zeros: &'a mut [u64]) -> Self {
        Self(zeros)
    }

    /// Adds a coefficient that stands `places` digits above the start of the row.
    pub fn add(&mut self, sign: Sign, places: i64, units: &[Unit]) {
        let (whole, partial) = (places as usize / DIGITS_PER_UNIT, places as usize % DIGITS_PER_UNIT);
        add_scaled(self.0, whole, units, sign.apply(power(partial as i64) as i64));
    }

    /// What lies in each 18 places, the lowest first. Each is nearer to zero than `64 * 10^35`.
    pub fn limb_totals(self) -> impl Iterator<Item = i128> {
        self.0.as_chunks_mut().0.iter_mut().map(limb_total)
    }
}

#[cfg(decdpun = "3")]
fn add_scaled(row: &mut [u64], first: usize, units: &[Unit], factor: i64) {
    let cells = &mut as_i32s(row)[first..][..units.len()];
    let mut add = move || {
        for (cell, &unit) in cells.iter_mut().zip(units) {
            *cell = cell.wrapping_add(i32::from(unit.cast_signed()) * i32::from(factor as i16));
        }
    };
    match Simd::detect() {
        Some(simd) => simd.run(add),
        None => add(),
    }
}

#[cfg(decdpun = "3")]
fn limb_total(words: &mut [u64; WORDS_PER_LIMB]) -> i128 {
    as_i32s(words).iter().rev().fold(0, |total, &cell| total * 1000 + i128::from(cell))
}

#[cfg(decdpun = "18")]
fn add_scaled(row: &mut [u64], first: usize, units: &[Unit], factor: i64) {
    for (cell, &unit) in row.as_chunks_mut().0[first..][..units.len()].iter_mut().zip(units) {
        let total = limb_total(cell).wrapping_add(i128::from(unit.cast_signed()) * i128::from(factor));
        (cell[1], cell[0]) = halves(total.cast_unsigned());
    }
}

#[cfg(decdpun = "18")]
fn limb_total([low, high]: &mut [u64; WORDS_PER_LIMB]) -> i128 {
    join(*high, *low).cast_signed()
}
