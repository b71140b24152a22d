//! Applies when a long number is rounded to an exponent, and at most 16 digits lie above that.
//!
//! Two digits below the exponent are decoded: the rounding digit, and a sticky digit that is zero only if all the
//! rest are. That rounds as the whole number would.

use core::borrow::Borrow;

use crate::arithmetic::Operation;
use crate::arithmetic::quantize::{Quantize, ToIntegral};
use crate::dispatch::call::Call;
use crate::dispatch::destination::Destination;
use crate::dispatch::general::is_ordinary;
use crate::dispatch::operand::Operand;
use crate::number::{Finite, Number, Sign, Small, Width};

/// An operation that rounds its first operand, and reads no more than the exponent of any other.
pub trait RoundsToExponent<const N: usize>: Operation<N> {
    /// The result's exponent, given the last operand's.
    fn target(last_exponent: i64) -> i64;
}

impl RoundsToExponent<2> for Quantize {
    #[inline(always)]
    fn target(last_exponent: i64) -> i64 {
        last_exponent
    }
}

impl RoundsToExponent<1> for ToIntegral {
    #[inline(always)]
    fn target(_: i64) -> i64 {
        0
    }
}

#[inline(always)]
pub fn round<O: RoundsToExponent<N>, D: Destination, const N: usize>(
    call: Call<O, D, N>,
    fallback: impl FnOnce(Call<O, D, N>) -> D::Return,
) -> D::Return {
    let first = call.operands[0];
    // One limb of units is as quick to read whole.
    let is_short = if D::Operand::STORES_DIGIT_COUNT {
        first.digit_count() <= u64::OPERAND_DIGITS
    } else {
        first.fits::<Small>()
    };
    if is_short || !call.operands.iter().all(|operand| operand.is_finite()) {
        return fallback(call);
    }
    call.out_of_line(
        #[inline(always)]
        |mut call| {
            let (first, last_exponent) = (call.operands[0], call.operands[N - 1].view_finite().exponent);
            let context = call.destination.context();
            let ignorable = O::target(last_exponent) - first.view_finite().exponent - 2;
            if is_ordinary(context.borrow())
                && let Some(value) = first.read_with_sticky_digit(ignorable)
            {
                let mut numbers = [Number::Finite(Finite::zero(Sign::Positive, last_exponent)); N];
                numbers[0] = Number::Finite(value);
                let answer = call.operation.apply(numbers, context.borrow());
                if let Some(conditions) = call.write_if_it_fits(answer, context.borrow()) {
                    return call.destination.finish(conditions);
                }
            }
            fallback(call)
        },
    )
}
