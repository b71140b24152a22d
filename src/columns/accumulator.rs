//! A sum that a caller keeps between calls.

use super::column::Column;
use super::partial_sum::{Bounded, PartialSum};
use super::register::Register;
use super::runs;
use crate::arithmetic::summation::{Seen, Tally};
use crate::dispatch::Destination;
use crate::dispatch::general;
use crate::encoding::Format;
use crate::limbs::carry_save::Cells;
use crate::number::Fixed;

const CELLS: usize = Bounded::cells_for(Format::DECIMAL128, 2);

/// It owns no other memory, and if every byte is zero it is empty.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Accumulator(pub(super) PartialSum<Fixed<2>, [u64; CELLS]>);

impl Accumulator {
    /// No balanced limb's index lies outside these. The last cell is for carries.
    pub(super) const LOWEST_INDEX: i64 = 1 - CELLS as i64 / 2;
    pub(super) const HIGHEST_INDEX: i64 = CELLS as i64 / 2 - 2;

    pub fn new() -> Self {
        Self(PartialSum { tally: Tally::new(), register: [0; CELLS] })
    }

    /// In place, so that no second accumulator lies on the stack.
    pub(super) fn clear(&mut self) {
        self.0.tally.clear();
        self.0.register.fill(0);
    }

    fn sum(&self) -> &Bounded {
        &self.0
    }

    pub fn add<const N: usize>(&mut self, column: impl Column<N>) {
        let sum: &mut Bounded = &mut self.0;
        runs::add_terms(sum, column, 0..column.count());
    }

    /// Counts a term that has no value.
    pub fn invalidate(&mut self) {
        self.0.tally.seen |= Seen::INVALID;
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn merge(&mut self, other: &Self) {
        self.0.tally.merge(other.0.tally);
        other.sum().cells().balanced().for_each(|(index, limb)| self.add_limb(index, limb));
    }

    /// A limb beyond the range makes the sum invalid. Only repeated merging can make one.
    pub(super) fn add_limb(&mut self, index: i64, limb: i64) {
        if self.0.register.add_limbs(index, 1, |_| limb).is_err() {
            self.invalidate();
        }
    }

    #[inline]
    pub fn contents(&self) -> Contents<'_> {
        Contents::new(self.0.tally, self.sum().cells())
    }
}

/// What an accumulator or a group's sum has taken so far.
#[derive(Clone, Copy)]
pub struct Contents<'a> {
    pub(super) tally: Tally<Fixed<2>>,
    pub(super) total: Cells<'a>,
}

impl<'a> Contents<'a> {
    /// A total beyond an accumulator's range counts as invalid, unless a NaN has made it of no account.
    #[inline(never)]
    pub(super) fn new(mut tally: Tally<Fixed<2>>, total: Cells<'a>) -> Self {
        let is_beyond = |(index, _)| index > Accumulator::HIGHEST_INDEX;
        if !tally.seen.contains(Seen::NAN) && total.balanced().last().is_some_and(is_beyond) {
            tally.seen |= Seen::INVALID;
        }
        Self { tally, total }
    }

    /// Rounds the sum to the destination's context.
    #[inline(never)]
    pub fn round<D: Destination>(&self, destination: D) -> D::Return {
        general::finish(destination, |context| self.tally.sum(self.total, context))
    }
}
