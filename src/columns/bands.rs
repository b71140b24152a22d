//! The fast path for a column whose exponents lie far apart: its terms are added in bands of magnitude, from the top,
//! until those that remain can no longer change the rounded sum.

use core::ops::Range;

use super::column::{Column, header_of};
use super::partial_sum::PartialSum;
use super::register::Unbounded;
use super::runs::add_terms;
use crate::context::Context;
use crate::encoding::Operand;
use crate::number::powers::{LIMB_DIGITS, digit_count};
use crate::number::{General, NoRoom};

/// A band reaches so far below the precision, which usually leaves a whole limb between the result and the rest.
const GUARD_DIGITS: i64 = 4 * LIMB_DIGITS;

/// Each band costs a pass over the column, so the last one takes all that is left.
const MOST_BANDS: usize = 6;

/// The size of a term that adds nothing to the total.
const NOTHING: i64 = i64::MIN;

/// Gives the tally every term from `start` on, and the register as many as the result in this context depends on. The
/// register has spread already, so [`add_terms`] takes all that it is given.
#[inline(never)]
pub fn add_leading_terms<const N: usize>(
    sum: &mut PartialSum<General, Unbounded>,
    column: impl Column<N>,
    start: usize,
    context: &Context,
) -> Result<(), NoRoom> {
    let mut ceiling = NOTHING;
    for index in start..column.count() {
        let factors = column.term(index);
        if factors.iter().all(|factor| factor.is_finite()) {
            let term = header_of(factors);
            sum.tally.note_finite(term.sign, term.exponent);
            ceiling = ceiling.max(size(factors));
        } else {
            add_terms(sum, column, index..index + 1);
        }
    }
    for band in 1..=MOST_BANDS {
        let rest = ceiling + digit_count(column.count() as u64);
        if ceiling == NOTHING || sum.tally.is_settled(sum.register.cells()?, rest, context) {
            break;
        }
        let floor =
            if band < MOST_BANDS { ceiling - context.precision() - GUARD_DIGITS } else { NOTHING + 1 };
        sum.register.focus(ceiling)?;
        ceiling = add_band(sum, column, start, floor..ceiling + 1);
    }
    Ok(())
}

/// Returns the greatest size below the band.
fn add_band<const N: usize>(
    sum: &mut PartialSum<General, Unbounded>,
    column: impl Column<N>,
    start: usize,
    sizes: Range<i64>,
) -> i64 {
    let (mut below, mut waiting) = (NOTHING, start);
    for index in start..=column.count() {
        let size = if index < column.count() { size(column.term(index)) } else { NOTHING };
        if !sizes.contains(&size) {
            // Neighbours in the band go together, so that they can form a run.
            if waiting < index {
                add_terms(sum, column, waiting..index);
            }
            waiting = index + 1;
            below = below.max(if size < sizes.start { size } else { NOTHING });
        }
    }
    below
}

/// The product is nearer to zero than ten to this power.
fn size<const N: usize>(factors: [impl Operand; N]) -> i64 {
    let term = header_of(factors);
    let counts = factors.iter().all(|factor| factor.is_finite() && !factor.view_finite().is_zero());
    if counts { term.exponent + term.digits } else { NOTHING }
}
