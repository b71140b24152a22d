//! Applies when quantize, `Round` or to-integral gives a number an exponent that is far from the limits, and the result fits
//! the precision.

use super::rounded::fall_back;
use crate::arithmetic::quantize::{Quantize, Round, ToIntegral};
use crate::arithmetic::{decide, is_far_from_limits, is_usual_mode, with_exponent};
use crate::dispatch::by_value::finish;
use crate::dispatch::{Dispatch, Environment};
use crate::encoding::bid::Bid;
use crate::encoding::bid_short::Short;
use crate::encoding::{Codec, Operand};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Binary, Coefficient};
use crate::settings::FOR_SIZE;

pub trait Rescaling<const N: usize>: Dispatch<N> {
    /// The result's exponent, given that of the last operand.
    fn exponent(self, of_last: i64) -> i64;

    #[inline]
    fn rounding_code(self, environment: &impl Environment) -> u32 {
        environment.rounding_code()
    }
}

impl Rescaling<2> for Quantize {
    #[inline]
    fn exponent(self, of_pattern: i64) -> i64 {
        of_pattern
    }
}

impl Rescaling<1> for ToIntegral {
    #[inline]
    fn exponent(self, of_operand: i64) -> i64 {
        of_operand.max(0)
    }
}

impl Rescaling<1> for Round {
    #[inline]
    fn exponent(self, _: i64) -> i64 {
        -i64::from(self.places)
    }

    #[inline]
    fn rounding_code(self, _: &impl Environment) -> u32 {
        self.mode as u32
    }
}

#[inline(always)]
pub fn rescale<W: Binary, const N: usize>(
    operation: impl Rescaling<N>,
    operands: [Bid<W>; N],
    environment: impl Environment,
) -> Bid<W> {
    let (value, last) = (operands[0], operands[N - 1]);
    if FOR_SIZE {
        return fall_back(environment, value, last, last, operation);
    }
    if let Some([Short { head, coefficient }, last]) = Short::all([value, last]) {
        let places = operation.exponent(last.head.exponent()) - head.exponent();
        if (1..=LIMB_DIGITS).contains(&places)
            && let mode = operation.rounding_code(&environment)
            && is_usual_mode(mode)
        {
            let (kept, discarded) = (coefficient as u64).shift_right(places);
            let (goes_up, conditions) = decide(kept, head.sign(), discarded, &Bid::<W>::context(mode));
            let result = head.scaled(places).with_shorter((kept + u64::from(goes_up)).into());
            return finish(result, conditions, environment);
        }
        if places == 0 {
            return value;
        }
    }
    rescale_long(environment, value, last, operation)
}

#[inline(never)]
fn rescale_long<W: Binary, const N: usize>(
    environment: impl Environment,
    value: Bid<W>,
    last: Bid<W>,
    operation: impl Rescaling<N>,
) -> Bid<W> {
    let context = Bid::<W>::context(operation.rounding_code(&environment));
    if Operand::fit([value, last], W::PRECISION)
        && let exponent = operation.exponent(last.unpack().exponent)
        && is_far_from_limits(exponent, &context)
        && let Ok((result, conditions)) = with_exponent(value.unpack(), exponent, &context)
        && !result.coefficient.is_longer_than(W::PRECISION)
    {
        return finish(Bid::pack_binary(result), conditions, environment);
    }
    fall_back(environment, value, last, last, operation)
}
