//! A long decNumber's units to and from text, with no change of radix. Units of 3 and of 18 digits have vector kernels.

use core::mem::MaybeUninit;

use crate::arch::Simd;
use crate::encoding::units::{Unit, Units};
use crate::encoding::{Byte, bcd};
use crate::number::powers::power;
use crate::number::{Finite, Sign};
use crate::settings::DIGITS_PER_UNIT;

/// The digits that a kernel prints at once.
const BLOCK_DIGITS: usize = 48;

/// Below this length the table of triples is as quick.
const LEAST_DIGITS: i64 = 96;

/// A coefficient in units of three digits, whose last digits are printed in whole blocks. At least one digit comes before them.
pub struct Blocks<'a> {
    simd: Simd,
    lower: &'a [Unit],
    leading: Finite<Units<'a>>,
}

impl<'a> Blocks<'a> {
    pub fn of(units: &'a [Unit], digits: i64) -> Option<Self> {
        let simd = (DIGITS_PER_UNIT == 3 && digits >= LEAST_DIGITS).then(Simd::detect)??;
        let in_blocks = (digits as usize - 1) / BLOCK_DIGITS * BLOCK_DIGITS;
        let ((lower, upper), digits) =
            (units.split_at_checked(in_blocks / DIGITS_PER_UNIT)?, digits - in_blocks as i64);
        let leading =
            Finite { sign: Sign::Positive, exponent: 0, digits, coefficient: Units::new(upper, digits) };
        Some(Self { simd, lower, leading })
    }

    pub fn leading(&self) -> Finite<Units<'a>> {
        self.leading
    }

    pub fn digits(&self) -> usize {
        self.lower.len() * DIGITS_PER_UNIT
    }

    /// `cells` are as many as [`Blocks::digits`].
    pub fn print<B: Byte>(&self, cells: &mut [B]) {
        #[allow(unused_variables, reason = "other sizes of unit have no blocks")]
        let (simd, units, blocks) = (self.simd, self.lower, cells.as_chunks_mut::<BLOCK_DIGITS>().0);
        #[cfg(decdpun = "3")]
        simd.run(
            #[inline(always)]
            move || {
                for (text, block) in blocks.iter_mut().rev().zip(units.as_chunks().0) {
                    *text = crate::arch::units::to_text(simd, block).map(B::new);
                }
            },
        );
    }
}

/// Writes the units for the digits of `whole` followed by those of `fraction`, which fill `cells`.
#[inline(never)]
pub fn from_text(cells: &mut [MaybeUninit<Unit>], whole: &[u8], fraction: &[u8]) {
    // The unit that straddles the point may be the top one, or not be there at all.
    let (odd, lower) = fraction.split_at(fraction.len() % DIGITS_PER_UNIT);
    let (upper, borrowed) = whole.split_at(whole.len().saturating_sub(DIGITS_PER_UNIT - odd.len()));
    let (lower_cells, rest) = cells.split_at_mut(lower.len() / DIGITS_PER_UNIT);
    from_digits(lower_cells, lower);
    if let [straddling, upper_cells @ ..] = rest {
        straddling.write((bcd::word(borrowed) * power(odd.len() as i64) + bcd::word(odd)) as Unit);
        from_digits(upper_cells, upper);
    }
}

#[inline(always)]
fn from_digits(cells: &mut [MaybeUninit<Unit>], digits: &[u8]) {
    let (top, groups) = digits.as_rchunks::<DIGITS_PER_UNIT>();
    let (cells, top_cell) = cells.split_at_mut(groups.len());
    if let [cell] = top_cell {
        cell.write(bcd::word(top) as Unit);
    }
    #[cfg(decdpun = "3")]
    if let Some(simd) = Simd::detect().filter(|_| groups.len() >= crate::arch::units::LANES) {
        return crate::arch::units::from_text(simd, cells, groups);
    }
    #[cfg(decdpun = "18")]
    if let Some(simd) = Simd::detect().filter(|_| groups.len() >= crate::arch::limb_text::LIMBS) {
        return crate::arch::limb_text::from_text(simd, cells, groups);
    }
    for (cell, group) in cells.iter_mut().zip(groups.iter().rev()) {
        cell.write(bcd::word(group) as Unit);
    }
}
