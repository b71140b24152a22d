//! Applies to a sum of long decNumbers whose digits overlap or nearly do. Vector kernels add and round their units,
//! with no change of radix.

use core::borrow::Borrow;
use core::convert::identity;

use crate::arch::Simd;
use crate::arithmetic::add::{Sum, sum};
use crate::arithmetic::{Outcome, finalize_in_narrow};
use crate::context::Conditions;
use crate::dispatch::call::Call;
use crate::dispatch::destination::Destination;
use crate::dispatch::general::{fail, is_ordinary};
use crate::dispatch::operand::Operand;
use crate::encoding::units::{self, Rows, Unit, UnitVector};
use crate::limbs::memory::{Buffer, as_u16s};
use crate::number::{Number, Sign};

const UNITS_PER_WORD: usize = size_of::<u64>() / size_of::<Unit>();

/// Operands that span this many digits need no heap.
const DIGITS_ON_STACK: i64 = 1500;

#[inline(always)]
pub fn add<D: Destination, S: Operand>(
    mut call: Call<Sum, D, 2, S>,
    fallback: impl FnOnce(Call<Sum, D, 2, S>) -> D::Return,
) -> D::Return {
    if call.operands.iter().all(|operand| operand.finite_units().is_some())
        && let Some(simd) = Simd::detect()
        // Compiled as one function with the kernels, the steps between them need no calls.
        && let Some(conditions) = simd.run(
            #[inline(always)]
            || attempt(simd, &mut call),
        )
    {
        return call.destination.finish(conditions);
    }
    fallback(call)
}

#[inline(always)]
fn attempt<D: Destination, S: Operand>(simd: Simd, call: &mut Call<Sum, D, 2, S>) -> Option<Conditions> {
    let context = call.destination.context();
    if !is_ordinary(context.borrow()) {
        return None;
    }
    let (a, b) = (call.operands[0].finite_units()?, call.operands[1].finite_units()?);
    let Number::Finite(b) = call.operation.addend(Number::Finite(b)) else { return None };
    let span = a.adjusted().max(b.adjusted()) + 1 - a.exponent.min(b.exponent);
    // The cost must follow the operands, not the gap between them.
    if span > 2 * (a.digits + b.digits) {
        return None;
    }
    let mut zeros = Buffer::<{ Rows::room_for(DIGITS_ON_STACK).div_ceil(UNITS_PER_WORD) }>::new();
    if zeros.resize(Rows::room_for(span).div_ceil(UNITS_PER_WORD)).is_err() {
        return Some(fail(call.destination.output(), Sign::Positive, Conditions::INSUFFICIENT_STORAGE));
    }
    let (rows, [a_row, b_row]) = Rows::new(simd, as_u16s(&mut zeros), span);
    let a = a.map(|units| UnitVector::new(&rows, a_row, units.as_slice()));
    let b = b.map(|units| UnitVector::new(&rows, b_row, units.as_slice()));
    let (total, tail) = sum(a, b, context.borrow()).ok()?;
    let Ok(Outcome { number: Number::Finite(total), conditions }) =
        finalize_in_narrow(total, tail, context.borrow(), identity)
    else {
        return None;
    };
    let total_units = total.coefficient.units().get(..units::count(total.digits))?;
    units::copy(call.destination.unit_cells(total.header())?, total_units);
    Some(conditions)
}
