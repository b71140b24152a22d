//! Applies when quantize or to-integral rounds a long number, and at most 16 digits lie above the new exponent.
//!
//! Two digits below the exponent are decoded: the rounding digit, and a sticky digit that is zero only if all the
//! rest are. That rounds as the whole number would.

use crate::dispatch::exact::if_it_fits;
use crate::dispatch::general::is_ordinary;
use crate::dispatch::{Destination, Dispatch, Output, widths};
use crate::encoding::{Operand, Stored};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Number, Sign};

#[inline(always)]
pub fn to_integral<D: Destination>(
    operation: impl Dispatch<1>,
    value: D::Operand,
    destination: D,
) -> D::Return {
    // One limb of units is as quick to read whole.
    if Operand::fit([value], if D::Operand::IS_FIXED { D::Operand::SHORT_DIGITS } else { LIMB_DIGITS }) {
        return widths::choose(operation, [value], destination);
    }
    round_long(destination, value, value, operation)
}

/// The operation rounds its first operand to the exponent of its second, or to 0 if it has no other.
#[inline(never)]
pub fn round_long<D: Destination, const N: usize>(
    mut destination: D,
    value: D::Operand,
    last: D::Operand,
    operation: impl Dispatch<N>,
) -> D::Return {
    let (view, context) = (value.view_finite(), destination.context());
    let exponent = if N > 1 { last.exponent_within(D::Operand::MOST_DIGITS) } else { 0 };
    if is_ordinary(&context)
        && value.is_finite()
        && last.is_finite()
        && let Some(short) = Stored::with_sticky_digit(view, exponent - view.exponent - 2)
    {
        let mut numbers = [Number::Finite(Finite::zero(Sign::Positive, exponent)); N];
        numbers[0] = Number::Finite(short);
        if let Some((result, conditions)) = if_it_fits(operation.apply(numbers, &context), &destination) {
            destination.output().write_finite(&result);
            return destination.finish(conditions);
        }
    }
    widths::fall_back(destination, value, last, operation)
}
