//! A decNumber's coefficient: units of `DECDPUN` digits, the least significant first.

#![allow(unsafe_code)]

pub mod bulk;
#[cfg(decdpun = "3")]
mod bulk_text;
#[cfg_attr(decdpun = "3", path = "thousands.rs")]
#[cfg_attr(decdpun = "1", path = "single_digits.rs")]
#[cfg_attr(not(any(decdpun = "1", decdpun = "3")), path = "any_size.rs")]
mod layout;
#[cfg(test)]
mod tests;
#[cfg(decdpun = "3")]
mod vector;

use core::cmp::Ordering;

#[cfg(decdpun = "3")]
pub use bulk_text::BulkUnits;
pub use layout::{HEADROOM, store};
#[cfg(decdpun = "3")]
pub use vector::{Rows, UnitVector};

use super::triples::Stored;
use crate::number::{Finite, InPlace, IsZero, NoRoom, Ordered, Width, compare_leading_limbs};
use crate::settings::DIGITS_PER_UNIT;

#[cfg(any(decdpun = "1", decdpun = "2"))]
pub type Unit = u8;
#[cfg(any(decdpun = "3", decdpun = "4"))]
pub type Unit = u16;
#[cfg(not(any(decdpun = "1", decdpun = "2", decdpun = "3", decdpun = "4")))]
pub type Unit = u32;

/// How many units hold `digits` digits.
#[inline(always)]
pub fn count(digits: i64) -> usize {
    (digits as u32).wrapping_add(DIGITS_PER_UNIT as u32 - 1) as usize / DIGITS_PER_UNIT
}

/// A coefficient in a caller's memory.
#[derive(Clone, Copy, Debug)]
pub struct Units<'a> {
    units: &'a [Unit],
    is_zero: bool,
}

impl<'a> Units<'a> {
    /// `units` has [`count`]`(digits)` elements, and at least one.
    #[inline(always)]
    pub fn new(units: &'a [Unit], digits: i64) -> Self {
        Self { units, is_zero: units.first().is_none_or(|&first| (digits - 1) | i64::from(first) == 0) }
    }

    #[inline(always)]
    pub fn as_slice(self) -> &'a [Unit] {
        self.units
    }

    /// # Safety
    /// `digits` is the length given to [`Units::new`], and the width takes operands of that length.
    #[inline(always)]
    pub unsafe fn load<C: Width>(self, digits: i64) -> Result<C, NoRoom> {
        // SAFETY: as for this function.
        #[cfg(decdpun = "3")]
        return unsafe { layout::load(self.units, digits) };
        #[cfg(not(decdpun = "3"))]
        C::from_limbs(crate::number::powers::limb_count(digits), |index| layout::limb(self.units, index))
    }
}

impl InPlace for Units<'_> {
    #[inline(always)]
    fn last_triple(self) -> u32 {
        let lowest = self.units.iter().take(3usize.div_ceil(DIGITS_PER_UNIT)).rev();
        let value =
            lowest.fold(0, |value, &unit| value * 10u64.pow(DIGITS_PER_UNIT as u32) + u64::from(unit));
        (if 3 % DIGITS_PER_UNIT == 0 { value } else { value % 1000 }) as u32
    }
}

impl IsZero for Units<'_> {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.is_zero
    }
}

impl Ordered for Units<'_> {
    #[inline(always)]
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        let (a_units, b_units) = (a.coefficient.units, b.coefficient.units);
        if a.digits != b.digits {
            return compare_unaligned(a.digits, a_units, b.digits, b_units);
        }
        let mut pairs = a_units.iter().rev().zip(b_units.iter().rev());
        pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
    }
}

#[inline(never)]
fn compare_unaligned(a_digits: i64, a: &[Unit], b_digits: i64, b: &[Unit]) -> Ordering {
    compare_leading_limbs(
        (a_digits, |index| layout::limb(a, index)),
        (b_digits, |index| layout::limb(b, index)),
    )
}

impl Stored for Units<'_> {
    #[inline(always)]
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32 {
        layout::ascii_triples(self.units, digits)
    }

    #[inline(always)]
    fn limb(self, index: usize) -> u64 {
        layout::limb(self.units, index)
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn all_ascii_triples(self, _: i64) -> impl Iterator<Item = u32> {
        self.units.iter().rev().map(|&unit| super::triples::ascii_triple(unit.into()))
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn last_nine(self) -> [u32; 3] {
        let ascii_triple = |at: usize| {
            let unit = core::hint::select_unpredictable(
                at < self.units.len(),
                self.units.as_ptr().wrapping_add(at),
                &0,
            );
            // SAFETY: it is one of the units, or the zero.
            super::triples::ascii_triple(unsafe { *unit }.into())
        };
        [ascii_triple(2), ascii_triple(1), ascii_triple(0)]
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn triples(self, index: usize) -> [usize; 6] {
        let unit = |at: usize| self.units.get(6 * index + at).map_or(0, |&unit| unit.into());
        [unit(5), unit(4), unit(3), unit(2), unit(1), unit(0)]
    }

    #[inline(always)]
    fn fill(self, limbs: &mut [u64]) {
        bulk::load(limbs, self.units);
    }
}
