//! Exact sums of a column's values or products, at once, as a stream or by group; and the other work on whole columns.
//!
//! `runs` adds short terms of like exponents in a machine integer, and `blocks` adds long ones unit by unit. `few_terms` takes a short column whole. Otherwise their totals,
//! and every other term, go to the long accumulator of a `PartialSum`. Once that has met a term far from the others,
//! `bands` passes over the terms that are too small to count.
//!
//! A `GroupSum` is a `ShortSum` for as long as it can be, and then a `PartialSum`. `rows` says which terms go to which.

#![forbid(unsafe_code)]

mod accumulator;
mod bands;
#[cfg(any(decdpun = "3", decdpun = "18"))]
mod blocks;
#[cfg(any(decdpun = "3", decdpun = "18"))]
mod carry_free;
mod column;
mod decimal_column;
mod few_terms;
mod group_sum;
mod partial_sum;
mod register;
mod rows;
mod runs;
mod short_sum;
mod split;
mod state;
mod stored_bytes;

pub use accumulator::{Accumulator, Contents};
pub use column::Column;
pub use decimal_column::write_column;
pub use group_sum::GroupSum;
use partial_sum::{Bounded, PartialSum};
use register::Unbounded;
pub use rows::{HoldsSum, NoSuchGroup, Rows};
pub use split::split;

use crate::arithmetic::Answer;
use crate::arithmetic::summation::Tally;
use crate::context::{Conditions, Context};
use crate::dispatch::exact::{self, write_rounded};
use crate::dispatch::{Destination, general};
use crate::encoding::{Format, Operand};
use crate::number::{Finite, Fixed, General};
use crate::settings::FOR_SIZE;

/// They hold the products from 10^-144 to about 10^50.
const CELLS_NEAR_ONE: usize = 16;

/// Rounds the exact sum of the terms to the destination's context.
pub fn sum<D: Destination, C: Column<N>, const N: usize>(column: C, mut destination: D) -> D::Return {
    if let Some(conditions) = write_run(runs::as_one_run(column), &mut destination) {
        return destination.finish(conditions);
    }
    let is_short =
        !FOR_SIZE && column.count() <= few_terms::MOST_TERMS && general::is_ordinary(&destination.context());
    if N == 1
        && is_short
        && let Some(total) = few_terms::sum(column, &destination.context())
    {
        return exact::finish_longer(destination, total.sign, total.exponent, total.coefficient);
    }
    general::finish(destination, |context| {
        // A product beyond so small a register is lost, which shows as a lack of room.
        if const { N > 1 && C::Operand::IS_FIXED }
            && is_short
            && let answer @ Ok(_) = on_stack::<CELLS_NEAR_ONE, N>(column, context)
        {
            answer
        } else if const { C::Operand::MOST_DIGITS <= Format::DECIMAL64.precision } {
            on_stack::<{ Bounded::cells_for(Format::DECIMAL64, 2) }, N>(column, context)
        } else if const { !C::Operand::IS_FIXED } {
            unbounded(column, context)
        } else if const { N == 1 } {
            on_stack::<{ Bounded::cells_for(Format::DECIMAL128, 1) }, N>(column, context)
        } else {
            on_stack::<{ Bounded::cells_for(Format::DECIMAL128, 2) }, N>(column, context)
        }
    })
}

/// Sums and dot products share one copy of this.
#[inline(never)]
fn write_run(total: Option<Finite<Fixed<2>>>, destination: &mut impl Destination) -> Option<Conditions> {
    write_rounded(destination, total)
}

#[inline(never)]
fn on_stack<const CELLS: usize, const N: usize>(
    column: impl Column<N>,
    context: &Context,
) -> Answer<General> {
    let sum: &mut Bounded = &mut PartialSum { tally: Tally::new(), register: [0; CELLS] };
    runs::add_terms(sum, column, 0..column.count());
    sum.tally.sum(sum.cells(), context)
}

#[inline(never)]
fn unbounded<const N: usize>(column: impl Column<N>, context: &Context) -> Answer<General> {
    let mut sum = PartialSum { tally: Tally::<General>::new(), register: Unbounded::default() };
    let added = runs::add_terms(&mut sum, column, 0..column.count());
    if !FOR_SIZE && added < column.count() {
        bands::add_leading_terms(&mut sum, column, added, context)?;
    }
    sum.tally.sum(sum.register.cells()?, context)
}
