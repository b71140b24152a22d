//! Applies to a sum of long decNumbers whose units are limbs, if their digits overlap or nearly do. One operand is
//! shifted as it is added to the other, and the sum usually needs no further shift.

use core::borrow::Borrow;
use core::hint::select_unpredictable;

use crate::arithmetic::add::Sum;
use crate::arithmetic::{Outcome, finalize_cut, if_final};
use crate::context::{Conditions, Context};
use crate::dispatch::call::Call;
use crate::dispatch::destination::Destination;
use crate::dispatch::general::{fail, is_ordinary};
use crate::dispatch::operand::Operand;
use crate::encoding::units::{LimbRow, Term};
use crate::limbs::Buffer;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Finite, Number, Sign};

/// Operands that span up to about 10,000 digits need no heap.
const LIMBS_ON_STACK: usize = 560;

#[inline(always)]
pub fn add<D: Destination, S: Operand>(
    mut call: Call<Sum, D, 2, S>,
    fallback: impl FnOnce(Call<Sum, D, 2, S>) -> D::Return,
) -> D::Return {
    match attempt(&mut call) {
        Some(conditions) => call.destination.finish(conditions),
        None => fallback(call),
    }
}

/// It is not inlined, so that the row has left the stack before the fallback needs it.
#[inline(never)]
fn attempt<D: Destination, S: Operand>(call: &mut Call<Sum, D, 2, S>) -> Option<Conditions> {
    let context = call.destination.context();
    let context = context.borrow();
    let (a, b) = (call.operands[0].finite_units()?, call.operands[1].finite_units()?);
    let Number::Finite(b) = call.operation.addend(Number::Finite(b)) else { return None };
    let (top, exponent) = (a.adjusted().max(b.adjusted()), a.exponent.min(b.exponent));
    // The cost must follow the operands, not the gap between them.
    if !is_ordinary(context) || top - exponent > 2 * (a.digits + b.digits) {
        return None;
    }

    // The operand whose exponent the result is likely to have stays as it is.
    let (high, low) = select_unpredictable(a.exponent > b.exponent, (&a, &b), (&b, &a));
    let (aligned, other) = select_unpredictable(high.digits >= context.precision(), (high, low), (low, high));
    let start = aligned.exponent - limb_count(aligned.exponent - exponent) as i64 * LIMB_DIGITS;

    let mut zeros = Buffer::<LIMBS_ON_STACK>::new();
    if zeros.resize(limb_count(top + 1 - start) + 1).is_err() {
        return Some(fail(call.destination.output(), Sign::Positive, Conditions::INSUFFICIENT_STORAGE));
    }
    let [first, second] = [aligned, other]
        .map(|operand| Term { limbs: operand.coefficient.as_slice(), places: operand.exponent - start });
    let (row, flipped) = LimbRow::of_sum(&mut zeros, first, second, a.sign != b.sign)?;
    let sign = aligned.sign ^ Sign::new(flipped);
    let exact = Finite { sign, exponent, digits: row.digits() - (exponent - start), coefficient: () };
    let (result, conditions) = round(&row, start, exact, context)?;

    let cells = call.destination.unit_cells(result.header())?;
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
    match finalize_cut(kept, discarded, context) {
        Ok(Outcome { number: Number::Finite(rounded), conditions }) if rounded.coefficient < BASE => {
            Some((rounded, conditions))
        }
        _ => None,
    }
}
