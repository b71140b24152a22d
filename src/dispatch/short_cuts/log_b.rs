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
    if operand.is_finite()
        && let Some(exponent) = LogB::of(&operand.view_finite()).and_then(as_triple)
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
