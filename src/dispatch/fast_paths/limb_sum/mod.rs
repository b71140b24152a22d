//! Applies to a sum of long decNumbers whose units are limbs, if their digits overlap or nearly do. One operand is
//! shifted as it is added to the other, and the sum usually needs no further shift.

mod row;

use core::hint::select_unpredictable;

use row::{LimbRow, Term};

use super::long_sum;
use crate::arithmetic::add::Sum;
use crate::arithmetic::{finalize_cut, if_final};
use crate::context::{Conditions, Context};
use crate::dispatch::{UnitDestination, widths};
use crate::limbs::Buffer;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Finite, Sign};

/// Operands that span up to about 10,000 digits need no heap.
const LIMBS_ON_STACK: usize = 560;

#[inline(never)]
pub fn add<D: UnitDestination>(
    mut destination: D,
    a: D::Operand,
    b: D::Operand,
    operation: Sum,
) -> D::Return {
    match attempt(operation, [a, b], &mut destination) {
        Some(conditions) => destination.finish(conditions),
        None => widths::fall_back(destination, a, b, operation),
    }
}

/// It is not inlined, so that the row has left the stack before the fallback needs it.
#[inline(never)]
fn attempt<D: UnitDestination>(
    operation: Sum,
    operands: [D::Operand; 2],
    destination: &mut D,
) -> Option<Conditions> {
    let context = destination.context();
    let ([a, b], span) = long_sum::terms(operation, operands, &context)?;
    let exponent = a.exponent.min(b.exponent);

    // The operand whose exponent the result is likely to have stays as it is.
    let (high, low) = select_unpredictable(a.exponent > b.exponent, (&a, &b), (&b, &a));
    let (aligned, other) = select_unpredictable(high.digits >= context.precision(), (high, low), (low, high));
    let start = aligned.exponent - limb_count(aligned.exponent - exponent) as i64 * LIMB_DIGITS;

    let mut zeros = Buffer::<LIMBS_ON_STACK>::new();
    zeros.resize(limb_count(exponent + span - start) + 1).ok()?;
    let [first, second] = [aligned, other]
        .map(|operand| Term { limbs: operand.coefficient.as_slice(), places: operand.exponent - start });
    let (row, flipped) = LimbRow::of_sum(&mut zeros, first, second, a.sign != b.sign)?;
    let sign = aligned.sign ^ Sign::new(flipped);
    let exact = Finite { sign, exponent, digits: row.digits() - (exponent - start), coefficient: () };
    let (result, conditions) = round(&row, start, exact, &context)?;

    let cells = destination.unit_cells(result.header())?;
    row.store_from(result.exponent - start, cells);
    cells[0].write(result.coefficient);
    Some(conditions)
}

/// The result with only its lowest limb, unless it is near the exponent limits or rounding carries out of that limb.
/// `start` is the row's exponent.
#[inline(always)]
fn round(
    row: &LimbRow<'_>,
    start: i64,
    exact: Finite<()>,
    context: &Context,
) -> Option<(Finite<u64>, Conditions)> {
    let excess = (exact.digits - context.precision()).max(0);
    let (exponent, digits) = (exact.exponent + excess, exact.digits - excess);
    let (lowest, discarded) = row.cut(exponent - start);
    let kept = Finite { sign: exact.sign, exponent, digits, coefficient: lowest };
    if excess == 0 {
        return Some((if_final(kept, context)?, Conditions::NONE));
    }
    finalize_cut(kept, discarded, context).ok().filter(|(rounded, _)| rounded.coefficient < BASE)
}
