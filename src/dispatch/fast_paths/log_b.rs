//! Applies to a logb of up to three digits, which needs the operand's length but none of its digits.

use crate::arithmetic::exponent::LogB;
use crate::arithmetic::if_final;
use crate::context::Conditions;
use crate::dispatch::{Destination, Output, widths};
use crate::encoding::Operand;
use crate::number::Finite;
use crate::settings::FOR_SIZE;

#[inline]
pub fn from_header<D: Destination>(operand: D::Operand, mut destination: D) -> D::Return {
    if !FOR_SIZE
        && Operand::fit([operand], D::Operand::MOST_DIGITS)
        && let Some(adjusted @ -999..=999) = LogB::of(&operand.view_finite())
        && let Some(result) = if_final(Finite::integer(adjusted), &destination.context())
    {
        destination.output().write_short(&result);
        return destination.finish(Conditions::NONE);
    }
    widths::choose(LogB, [operand], destination)
}
