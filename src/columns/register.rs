//! Where the terms of an exact sum are added: Kulisch's long accumulator, with a cell for every 18 powers of ten.

use core::mem;

use crate::limbs::carry_save::{self, Cells};
use crate::limbs::{Buffer, NoRoom};
use crate::number::Sign;
use crate::number::powers::{LIMB_DIGITS, power, split};

pub trait Register {
    /// Adds `count` signed limbs to the cells from index `first` up. It calls `addend` once for each, in rising order.
    fn add_limbs(&mut self, first: i64, count: usize, addend: impl FnMut(usize) -> i64)
    -> Result<(), NoRoom>;

    /// Whether its terms have spread beyond the cells that it began with.
    fn has_spread(&self) -> bool {
        false
    }

    /// Adds the number whose coefficient has these `count` limbs.
    #[inline(always)]
    fn add(
        &mut self,
        sign: Sign,
        exponent: i64,
        count: usize,
        limb: impl Fn(usize) -> u64,
    ) -> Result<(), NoRoom> {
        // A whole number of limbs that makes any product's exponent positive, since that is quicker to divide.
        const BIAS: i64 = 1 << 30;
        let biased = (exponent + BIAS * LIMB_DIGITS) as u64;
        let (first, places) =
            ((biased / LIMB_DIGITS as u64) as i64 - BIAS, (biased % LIMB_DIGITS as u64) as i64);
        let mut carry = 0;
        self.add_limbs(
            first,
            count + 1,
            #[inline(always)]
            |index| {
                let (high, low) =
                    if index < count { split(limb(index), LIMB_DIGITS - places) } else { (0, 0) };
                sign.apply((low * power(places) + mem::replace(&mut carry, high)) as i64)
            },
        )
    }

    /// [`Register::add`] for long terms, which share one copy.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn add_slice(&mut self, sign: Sign, exponent: i64, limbs: &[u64]) -> Result<(), NoRoom> {
        self.add(sign, exponent, limbs.len(), |index| limbs[index])
    }
}

/// A fixed range, with index 0 in the middle.
impl Register for [u64] {
    #[inline(always)]
    fn add_limbs(
        &mut self,
        first: i64,
        count: usize,
        addend: impl FnMut(usize) -> i64,
    ) -> Result<(), NoRoom> {
        let start = first + (self.len() / 2) as i64;
        carry_save::add(cells_from(self, start, count).ok_or(NoRoom)?, count, addend);
        Ok(())
    }
}

/// Those from `start` up, if they are more than `count`.
#[inline]
fn cells_from(cells: &mut [u64], start: i64, count: usize) -> Option<&mut [u64]> {
    cells.get_mut(usize::try_from(start).ok()?..).filter(|cells| cells.len() > count)
}

/// A register with just the cells from its lowest term to its highest, for sums of which there are many.
#[derive(Default)]
pub struct Span {
    first: i64,
    cells: Buffer<6>,
}

impl Register for Span {
    #[inline]
    fn add_limbs(
        &mut self,
        first: i64,
        count: usize,
        addend: impl FnMut(usize) -> i64,
    ) -> Result<(), NoRoom> {
        if cells_from(&mut self.cells, first - self.first, count).is_none() {
            self.reach(first, first + count as i64 + 1)?;
        }
        carry_save::add(&mut self.cells[(first - self.first) as usize..], count, addend);
        Ok(())
    }
}

impl Span {
    #[inline(never)]
    fn reach(&mut self, low: i64, high: i64) -> Result<(), NoRoom> {
        let (first, length) = (if self.cells.is_empty() { low } else { self.first }, self.cells.len());
        let below = (first - low).max(0) as usize;
        self.cells.resize(below + length.max((high - first).max(0) as usize))?;
        self.cells.copy_within(..length, below);
        self.cells[..below.min(length)].fill(0);
        self.first = first.min(low);
        Ok(())
    }

    #[inline]
    pub fn cells(&self) -> Cells<'_> {
        Cells::Dense { first: self.first, cells: &self.cells }
    }
}

/// The cells of the first window, which needs no heap.
const INLINE_CELLS: usize = 64;

/// A register for any exponents, whose memory follows the terms. Its window of cells lies around the first term, and
/// grows as far as the terms so far have paid for. What falls outside is listed, and sorted at the end.
#[derive(Default)]
pub struct Unbounded {
    first: i64,
    window: Buffer<INLINE_CELLS>,
    /// Pairs of an index and a cell.
    outliers: Buffer<0>,
    limbs_added: i64,
    has_spread: bool,
}

impl Register for Unbounded {
    fn add_limbs(
        &mut self,
        first: i64,
        count: usize,
        mut addend: impl FnMut(usize) -> i64,
    ) -> Result<(), NoRoom> {
        self.limbs_added += count as i64;
        match cells_from(&mut self.window, first - self.first, count) {
            Some(cells) => carry_save::add(cells, count, addend),
            None => self.add_outside(first, count, &mut addend)?,
        }
        Ok(())
    }

    fn has_spread(&self) -> bool {
        self.has_spread
    }
}

impl Unbounded {
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn add_outside(
        &mut self,
        first: i64,
        count: usize,
        addend: &mut dyn FnMut(usize) -> i64,
    ) -> Result<(), NoRoom> {
        if self.window.is_empty() {
            self.first = first;
        } else {
            self.has_spread = true;
        }
        let (low, high) =
            (first.min(self.first), (first + count as i64 + 1).max(self.first + self.window.len() as i64));
        if high - low > 4 * self.limbs_added + INLINE_CELLS as i64 {
            return (0..count)
                .try_for_each(|index| list(&mut self.outliers, first + index as i64, addend(index)));
        }
        // With a margin on both sides, all the copying takes linear time.
        let span = usize::try_from(high - low).map_err(|_| NoRoom)?;
        let margin = if span <= INLINE_CELLS { (INLINE_CELLS - span) / 2 } else { span / 4 };
        let mut window = Buffer::zeroed(span.saturating_add(2 * margin))?;
        window[margin + (self.first - low) as usize..][..self.window.len()].copy_from_slice(&self.window);
        (self.first, self.window) = (low - margin as i64, window);
        carry_save::add(&mut self.window[(first - self.first) as usize..], count, addend);
        Ok(())
    }

    /// Prepares for terms near this exponent: unless the window covers it, the next term starts a new one.
    pub fn focus(&mut self, exponent: i64) -> Result<(), NoRoom> {
        match cells_from(&mut self.window, exponent.div_euclid(LIMB_DIGITS) - self.first, 0) {
            Some(_) => Ok(()),
            None => self.close_window(),
        }
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn cells(&mut self) -> Result<Cells<'_>, NoRoom> {
        if self.outliers.is_empty() {
            return Ok(Cells::dense(self.first, &self.window));
        }
        self.close_window()?;
        let pairs = self.outliers.as_chunks_mut::<2>().0;
        pairs.sort_unstable_by_key(|[index, _]| index.cast_signed());
        Ok(Cells::Sparse(pairs))
    }

    #[inline(never)]
    fn close_window(&mut self) -> Result<(), NoRoom> {
        for (index, cell) in (self.first..).zip(self.window.iter()) {
            list(&mut self.outliers, index, cell.cast_signed())?;
        }
        self.window.truncate(0);
        Ok(())
    }
}

fn list(outliers: &mut Buffer<0>, index: i64, cell: i64) -> Result<(), NoRoom> {
    if cell == 0 {
        Ok(())
    } else {
        outliers.extend_from_slice(&[index.cast_unsigned(), cell.cast_unsigned()])
    }
}
