//! Applies to a logb of up to three digits, which needs the operand's length but none of its digits.

use core::borrow::Borrow;

use crate::arithmetic::exponent::LogB;
use crate::arithmetic::if_final;
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::operand::Operand;
use crate::number::{Finite, Sign, Small};

#[inline(always)]
pub fn from_header<D: Destination>(
    call: Call<LogB, D, 1>,
    fallback: impl FnOnce(Call<LogB, D, 1>) -> D::Return,
) -> D::Return {
    let [operand] = call.operands;
    // An encoded number that uses all its digits has a copy of its own, in which they are not counted.
    if operand.is_full_length() {
        return of_finite(call, fallback);
    }
    if operand.is_finite() { of_finite(call, fallback) } else { fallback(call) }
}

#[inline(always)]
fn of_finite<D: Destination>(
    call: Call<LogB, D, 1>,
    fallback: impl FnOnce(Call<LogB, D, 1>) -> D::Return,
) -> D::Return {
    if let Some(exponent) = LogB::of(&call.operands[0].view_finite()).and_then(as_triple)
        && let Some(result) = if_final(exponent, call.destination.context().borrow())
    {
        return call.finish_exact(
            #[inline(always)]
            |output| output.write_triple(&result),
        );
    }
    fallback(call)
}

#[inline(always)]
fn as_triple(value: i64) -> Option<Finite<Small>> {
    let magnitude = Some(value.unsigned_abs()).filter(|&magnitude| magnitude < 1000)?;
    let digits = 1 + i64::from(magnitude >= 10) + i64::from(magnitude >= 100);
    Some(Finite { sign: Sign::new(value < 0), exponent: 0, digits, coefficient: Small(magnitude) })
}
