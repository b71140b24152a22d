//! A width that adds and rounds long coefficients as units of three digits, with no change of radix.

use core::cell::Cell;
use core::mem;

use crate::arch::units::{LANES, UnitBlock, add_or_subtract, scale};
use crate::arch::{Simd, ripple};
use crate::encoding::units::Unit;
use crate::number::powers::{digit_count, split};
use crate::number::{Coefficient, Discarded, IsZero, NoRoom, Tail};

/// Three rows of one size: one for each operand of a sum, and a spare that each step writes and then swaps
/// with the row that it read. A row is a zero, the units, and room for a last block to overhang.
pub struct Rows<'a> {
    simd: Simd,
    spare: Cell<&'a mut [Unit]>,
    len: usize,
}

impl<'a> Rows<'a> {
    /// The units in each row, for aligned operands that span `digits` digits: a carry, and a zero on top.
    pub const fn units_for(digits: i64) -> usize {
        digits as usize / 3 + 2
    }

    /// The units that [`Rows::new`] needs in all.
    pub const fn room_for(digits: i64) -> usize {
        3 * (Self::units_for(digits) + LANES)
    }

    /// Also returns the operands' two rows.
    pub fn new(simd: Simd, zeros: &'a mut [Unit], digits: i64) -> (Self, [&'a mut [Unit]; 2]) {
        let len = Self::units_for(digits);
        let (first, rest) = zeros.split_at_mut(len + LANES);
        let (second, rest) = rest.split_at_mut(len + LANES);
        (Self { simd, spare: Cell::new(&mut rest[..len + LANES]), len }, [first, second])
    }
}

/// A coefficient that is shifted left, added, shifted right and incremented, each at most once and in that
/// order. Its last unit is zero until the last step.
pub struct UnitVector<'rows, 'a> {
    row: &'a mut [Unit],
    len: usize,
    /// `None` for the constant zero.
    rows: Option<&'rows Rows<'a>>,
}

impl<'rows, 'a> UnitVector<'rows, 'a> {
    pub fn new(rows: &'rows Rows<'a>, row: &'a mut [Unit], units: &[Unit]) -> Self {
        row[1..=units.len()].copy_from_slice(units);
        Self { row, len: rows.len, rows: Some(rows) }
    }

    /// Those at the top may be zero.
    pub fn units(&self) -> &[Unit] {
        self.row.get(1..=self.len).unwrap_or(&[])
    }

    /// Lets `step` write the next value's units, given this one's row.
    #[inline(always)]
    fn advance(&mut self, step: impl FnOnce(Simd, &mut [Unit], &[Unit])) {
        if let Some(rows) = self.rows {
            let next = rows.spare.take();
            step(rows.simd, &mut next[1..], self.row);
            rows.spare.set(mem::replace(&mut self.row, next));
        }
    }
}

/// The blocks that cover the first `count` units.
#[inline(always)]
fn blocks(units: &mut [Unit], count: usize) -> &mut [UnitBlock] {
    &mut units.as_chunks_mut().0[..count.div_ceil(LANES)]
}

/// The index of the highest unit that is not zero. Cancellation apart, it is among the first few tried.
fn top_place(units: &[Unit]) -> Option<usize> {
    units.iter().rposition(|&unit| unit != 0)
}

impl IsZero for UnitVector<'_, '_> {
    fn is_zero(&self) -> bool {
        self.low_word() == 0 && top_place(self.units()).is_none()
    }
}

impl Coefficient for UnitVector<'_, '_> {
    /// The rows are made to fit the operands, so no sum is ever cut short.
    const CAPACITY: i64 = i64::MAX / 2;

    fn from_limb(limb: u64) -> Self {
        debug_assert_eq!(limb, 0, "a sum needs no other constant");
        Self { row: &mut [], len: 0, rows: None }
    }

    #[inline(always)]
    fn digits(&self) -> i64 {
        let units = self.units();
        let Some(top) = top_place(units) else { return 1 };
        // A malformed operand can leave more than three digits in a unit.
        3 * top as i64 + digit_count(units[top].into()).min(3)
    }

    fn low_word(&self) -> u64 {
        self.row.get(1).map_or(0, |&unit| unit.into())
    }

    #[inline(always)]
    fn shift_left(mut self, places: i64) -> Result<Self, NoRoom> {
        let (whole, partial, len) = (places as usize / 3, places as usize % 3, self.len);
        // This is the first step, so the units below those written are still zero.
        self.advance(
            #[inline(always)]
            |simd, next, row| scale(simd, blocks(&mut next[whole..], len - whole), row, partial),
        );
        Ok(self)
    }

    #[inline(always)]
    fn shift_right(mut self, places: i64) -> (Self, Discarded) {
        // From one to three digits come off the lowest unit that stays, the rounding digit among them.
        let (whole, partial) = ((places - 1) as usize / 3, ((places - 1) as usize % 3) as i64 + 1);
        let (below, kept) = self.units().split_at(whole);
        let tail = Tail::new(below.iter().any(|&unit| unit != 0));
        let discarded = Discarded::of(split(kept[0].into(), partial).1, partial).followed_by(tail);
        let len = kept.len() - 1;
        self.advance(
            #[inline(always)]
            |simd, next, row| scale(simd, blocks(next, len), &row[1 + whole..], 3 - partial as usize),
        );
        self.len = len;
        (self, discarded)
    }

    fn add_or_subtract(mut self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let flipped = subtract && self.units().iter().rev().lt(other.units().iter().rev());
        let len = self.len;
        self.advance(
            #[inline(always)]
            |simd, next, row| {
                let (greater, lesser) = if flipped { (&*other.row, row) } else { (row, &*other.row) };
                add_or_subtract(simd, blocks(next, len), greater, lesser, subtract);
            },
        );
        Ok((self, flipped))
    }

    #[inline(always)]
    fn increment_if(self, increment: bool) -> Result<Self, NoRoom> {
        let units = self.row.get_mut(1..=self.len).filter(|units| !units.is_empty()).ok_or(NoRoom)?;
        units[0] = units[0].wrapping_add(increment.into());
        if units[0] > 999 {
            let end = units[1..].iter().position(|&unit| unit != 999).map_or(units.len(), |nines| nines + 2);
            ripple(&mut units[..end], 0);
        }
        Ok(self)
    }
}
