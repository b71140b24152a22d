//! next-plus, next-minus and next-toward.

use core::cmp::Ordering;

use super::add::sum;
use super::class::is_normal;
use super::compare::numerical_order;
use super::finalize::{finalize, largest};
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Finite, Number, Sign, Width};

/// next-plus if the direction is positive, and next-minus if it is negative.
#[derive(Clone, Copy)]
pub struct Next(pub Sign);

#[derive(Clone, Copy)]
pub struct NextToward;

/// An operation that moves its first operand to a neighbour.
pub trait Stepping<const N: usize>: Operation<N> {
    /// The operation, with `step` in place of [`step_by_rounding`].
    fn apply_with<C: Width>(
        self,
        operands: [Number<C>; N],
        context: &Context,
        step: impl FnOnce(Number<C>, Sign, &Context) -> Answer<C>,
    ) -> Answer<C>;
}

/// The context that rounds in this direction.
pub(super) fn directed(context: &Context, direction: Sign) -> Context {
    context.with_rounding(if direction.is_negative() { Rounding::Floor } else { Rounding::Ceiling })
}

/// The neighbour in this direction: adds less than the last digit of the operand or of any result, and rounds onward.
#[inline(never)]
pub(super) fn step_by_rounding<C: Width>(
    operand: Number<C>,
    direction: Sign,
    context: &Context,
) -> Answer<C> {
    let context = &directed(context, direction);
    match operand {
        Number::Finite(value) => {
            let nudge = Finite::one(direction, context.etiny().min(value.exponent) - 1);
            let (total, tail) = sum(value, nudge, context)?;
            finalize(total, tail, context)
        }
        Number::Infinite(sign) if sign == direction => Ok(Outcome::infinite(sign)),
        Number::Infinite(sign) => Ok(Outcome::exact(largest(sign, context)?)),
        nan => propagate_nan([nan], context),
    }
}

impl Stepping<1> for Next {
    #[inline(always)]
    fn apply_with<C: Width>(
        self,
        [operand]: [Number<C>; 1],
        context: &Context,
        step: impl FnOnce(Number<C>, Sign, &Context) -> Answer<C>,
    ) -> Answer<C> {
        let mut outcome = step(operand, self.0, context)?;
        outcome.conditions &= Conditions::INVALID_OPERATION;
        Ok(outcome)
    }
}

impl Stepping<2> for NextToward {
    #[inline(always)]
    fn apply_with<C: Width>(
        self,
        [from, toward]: [Number<C>; 2],
        context: &Context,
        step: impl FnOnce(Number<C>, Sign, &Context) -> Answer<C>,
    ) -> Answer<C> {
        let direction = match numerical_order(&from, &toward) {
            None => return propagate_nan([from, toward], context),
            Some(Ordering::Equal) => {
                return Ok(Outcome { number: from.with_sign(toward.sign()), conditions: Conditions::NONE });
            }
            Some(order) => Sign::new(order.is_gt()),
        };
        let mut outcome = step(from, direction, context)?;
        if is_normal(&outcome.number, context.emin()) {
            outcome.conditions = Conditions::NONE;
        }
        Ok(outcome)
    }
}

impl Operation<1> for Next {
    fn apply<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        self.apply_with(operands, context, step_by_rounding)
    }
}

impl Operation<2> for NextToward {
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        self.apply_with(operands, context, step_by_rounding)
    }
}
