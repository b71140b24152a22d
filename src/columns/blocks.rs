//! The fast path for a sum of long decNumbers whose digits mostly overlap: a block of them is added unit by unit, with no
//! change of radix and no carries. Only the block's total goes to the register.

use core::hint::black_box;
use core::ops::Range;

use super::carry_free::CarryFreeRow;
use super::column::Column;
use super::partial_sum::PartialSum;
use super::register::Register;
use crate::encoding::{Operand, Stored};
use crate::limbs::Buffer;
use crate::limbs::word::split_base;
use crate::number::powers::{BASE, LIMB_DIGITS};
use crate::number::{NoRoom, Sign, Width};

/// A block pays if it has so many digits for each place that it spans.
const LEAST_DEPTH: i64 = 8;

/// A block that spans this many digits needs no heap.
const DIGITS_ON_STACK: i64 = 1500;

/// Returns false, and adds nothing, unless the fast path applies.
#[inline(never)]
pub fn add_block<P: Width, R: Register + ?Sized, const N: usize>(
    sum: &mut PartialSum<P, R>,
    column: impl Column<N>,
    terms: Range<usize>,
) -> bool {
    let Some(places) = places_if_deep(column, terms.clone()) else { return false };
    let added = add_in_row(sum, column, terms, places);
    sum.note(added);
    true
}

/// The powers of ten that the terms cover, if they are finite and overlap enough, and the first is longer than a limb.
fn places_if_deep<const N: usize>(column: impl Column<N>, terms: Range<usize>) -> Option<Range<i64>> {
    let is_long = |index| column.term(index)[0].digit_count() > LIMB_DIGITS;
    if !(1..=CarryFreeRow::MOST_TERMS).contains(&terms.len()) || !is_long(terms.start) {
        return None;
    }
    let (mut low, mut high, mut digits) = (i64::MAX, i64::MIN, 0);
    for index in terms {
        let operand = column.term(index)[0];
        let term = operand.is_finite().then(|| operand.view_finite())?;
        // A prefetch: the cache misses of this loop overlap, and those of the next would not.
        black_box(term.coefficient.as_units()?.last().copied());
        (low, high) = (low.min(term.exponent), high.max(term.exponent + term.digits));
        digits += term.digits;
    }
    (digits >= LEAST_DEPTH * (high - low)).then_some(low..high)
}

fn add_in_row<P: Width, R: Register + ?Sized, const N: usize>(
    sum: &mut PartialSum<P, R>,
    column: impl Column<N>,
    terms: Range<usize>,
    places: Range<i64>,
) -> Result<(), NoRoom> {
    let mut zeros = Buffer::<{ CarryFreeRow::words_for(DIGITS_ON_STACK) }>::new();
    zeros.resize(CarryFreeRow::words_for(places.end - places.start))?;
    let mut row = CarryFreeRow::new(&mut zeros);
    for index in terms {
        let term = column.term(index)[0].view_finite();
        if let Some(units) = term.coefficient.as_units() {
            sum.tally.note_finite(term.sign, term.exponent);
            row.add(term.sign, term.exponent - places.start, units);
        }
    }
    (0..).zip(row.limb_totals()).try_for_each(|(index, total)| {
        let (upper, lowest) = split_base(total.unsigned_abs());
        let limbs = [lowest, upper % BASE, upper / BASE];
        sum.register.add_slice(Sign::new(total < 0), places.start + index * LIMB_DIGITS, &limbs)
    })
}
