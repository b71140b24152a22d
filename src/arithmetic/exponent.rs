//! logb and scaleb.

use super::finalize::fit;
use super::{Answer, Operation, Outcome, finalize, propagate_nan, restrictions};
use crate::context::{Conditions, Context};
use crate::number::{Finite, Number, Sign, Tail, Width};

#[derive(Clone, Copy)]
pub struct LogB;

#[derive(Clone, Copy)]
pub struct ScaleB;

impl Operation<1> for LogB {
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(finite) if finite.is_zero() => {
                Ok(Outcome::infinite(Sign::Negative).raising(Conditions::DIVISION_BY_ZERO))
            }
            Number::Finite(finite) => {
                let exponent = Finite::<C>::integer(finite.adjusted());
                let lost = context.is_subset()
                    && exponent.digits - exponent.coefficient.trailing_zeros() > context.precision();
                Ok(finalize(exponent, Tail::Zero, context)?.raising(Conditions::LOST_DIGITS.when(lost)))
            }
            Number::Infinite(_) => Ok(Outcome::infinite(Sign::Positive)),
            nan => propagate_nan([nan], context),
        }
    }
}

impl Operation<2> for ScaleB {
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match operands {
            [value, Number::Finite(scale)] if !value.is_nan() => {
                match (value, restrictions::count_operand(scale, 2 * (context.emax() + context.precision())))
                {
                    (Number::Finite(value), Some(scale)) => {
                        let scaled = Finite { exponent: value.exponent + scale, ..value };
                        if context.is_subset() {
                            fit(scaled, Tail::Zero, context)
                        } else {
                            finalize(scaled, Tail::Zero, context)
                        }
                    }
                    (infinite, Some(_)) => Ok(Outcome::infinite(infinite.sign())),
                    (_, None) => Ok(Outcome::invalid()),
                }
            }
            operands => propagate_nan(operands, context),
        }
    }
}
