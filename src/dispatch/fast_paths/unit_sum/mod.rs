//! Applies to a sum of long decNumbers whose digits overlap or nearly do. Vector kernels add and round their units,
//! with no change of radix.

pub mod vector;

use core::convert::identity;

use vector::{Rows, UnitVector};

use super::long_sum;
use crate::arch::Simd;
use crate::arithmetic::add::{Sum, sum};
use crate::arithmetic::{Outcome, finalize_in_narrow};
use crate::context::Conditions;
use crate::dispatch::{UnitDestination, widths};
use crate::encoding::units::{self, Unit};
use crate::limbs::memory::{Buffer, as_u16s};
use crate::number::Number;

const UNITS_PER_WORD: usize = size_of::<u64>() / size_of::<Unit>();

/// Operands that span this many digits need no heap.
const DIGITS_ON_STACK: i64 = 1500;

#[inline(never)]
pub fn add<D: UnitDestination>(
    mut destination: D,
    a: D::Operand,
    b: D::Operand,
    operation: Sum,
) -> D::Return {
    if let Some(simd) = Simd::detect()
        // Compiled as one function with the kernels, the steps between them need no calls.
        && let Some(conditions) = simd.run(
            #[inline(always)]
            || attempt(simd, operation, [a, b], &mut destination),
        )
    {
        return destination.finish(conditions);
    }
    widths::fall_back(destination, a, b, operation)
}

#[inline(always)]
fn attempt<D: UnitDestination>(
    simd: Simd,
    operation: Sum,
    operands: [D::Operand; 2],
    destination: &mut D,
) -> Option<Conditions> {
    let context = destination.context();
    let ([a, b], span) = long_sum::terms(operation, operands, &context)?;
    let mut zeros = Buffer::<{ Rows::room_for(DIGITS_ON_STACK).div_ceil(UNITS_PER_WORD) }>::new();
    zeros.resize(Rows::room_for(span).div_ceil(UNITS_PER_WORD)).ok()?;
    let (rows, [a_row, b_row]) = Rows::new(simd, as_u16s(&mut zeros), span);
    let a = a.map(|units| UnitVector::new(&rows, a_row, units.as_slice()));
    let b = b.map(|units| UnitVector::new(&rows, b_row, units.as_slice()));
    let (total, tail) = sum(a, b, &context).ok()?;
    let Ok(Outcome { number: Number::Finite(total), conditions }) =
        finalize_in_narrow(total, tail, &context, identity)
    else {
        return None;
    };
    let total_units = total.coefficient.units().get(..units::count(total.digits))?;
    units::copy(destination.unit_cells(total.header())?, total_units);
    Some(conditions)
}
