//! logb and scaleb.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use super::restrictions;
use crate::context::{Conditions, Context};
use crate::number::{Finite, IsZero, Number, Sign, Tail, Width};

#[derive(Clone, Copy)]
pub struct LogB;

#[derive(Clone, Copy)]
pub struct ScaleB;

impl LogB {
    /// The result before rounding. A zero has none.
    pub fn of<C: IsZero>(finite: &Finite<C>) -> Option<i64> {
        (!finite.is_zero()).then(|| finite.adjusted())
    }
}

impl Operation<1> for LogB {
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(finite) => match Self::of(&finite) {
                Some(exponent) => finalize(Finite::integer(exponent), Tail::Zero, context),
                None => Ok(Outcome::infinite(Sign::Negative).raising(Conditions::DIVISION_BY_ZERO)),
            },
            Number::Infinite(_) => Ok(Outcome::infinite(Sign::Positive)),
            nan => propagate_nan([nan], context),
        }
    }
}

impl ScaleB {
    /// The second operand's value, if it is a valid one.
    pub fn scale_of<C: Width>(operand: Finite<C>, context: &Context) -> Option<i64> {
        restrictions::count_operand(operand, 2 * (context.emax() + context.precision()))
    }

    /// The operation, with `finish` in place of `finalize`.
    pub(super) fn apply_with<C: Width>(
        operands: [Number<C>; 2],
        context: &Context,
        finish: impl FnOnce(Finite<C>, Tail, &Context) -> Answer<C>,
    ) -> Answer<C> {
        match operands {
            [value, Number::Finite(scale)] if !value.is_nan() => {
                match (value, Self::scale_of(scale, context)) {
                    (Number::Finite(value), Some(scale)) => {
                        finish(Finite { exponent: value.exponent + scale, ..value }, Tail::Zero, context)
                    }
                    (infinite, Some(_)) => Ok(Outcome::infinite(infinite.sign())),
                    (_, None) => Ok(Outcome::invalid()),
                }
            }
            operands => propagate_nan(operands, context),
        }
    }
}

impl Operation<2> for ScaleB {
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        Self::apply_with(operands, context, finalize)
    }
}
