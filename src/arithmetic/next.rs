//! next-plus, next-minus and next-toward.

use core::cmp::Ordering;

use super::add::sum;
use super::class::is_normal;
use super::compare::numerical_order;
use super::finalize::{is_clear_of_limits, largest};
use super::{Answer, Operation, Outcome, finalize, propagate_nan, subset};
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Finite, NoRoom, Number, Sign, Width};

/// next-plus if the direction is positive, and next-minus if it is negative.
#[derive(Clone, Copy)]
pub struct Next(pub Sign);

#[derive(Clone, Copy)]
pub struct NextToward;

#[inline(always)]
fn step<C: Width>(operand: Number<C>, direction: Sign, context: &Context) -> Answer<C> {
    match operand {
        Number::Finite(value) if !C::IS_GENERAL => step_within_decade(value, direction, context),
        _ => step_by_rounding(operand, direction, context),
    }
}

/// Between two powers of ten, normal numbers of the full precision are one unit apart.
#[inline(always)]
fn step_within_decade<C: Width>(value: Finite<C>, direction: Sign, context: &Context) -> Answer<C> {
    let padding = context.precision() - value.digits;
    if padding < 0 || value.is_zero() {
        return Err(NoRoom);
    }
    let Finite { sign, exponent, digits, coefficient } = value.pad(padding)?;
    let next =
        Finite::new(sign, exponent, coefficient.add_or_subtract(&C::from_limb(1), sign != direction)?.0);
    let is_within = next.digits == digits && !next.is_zero() && is_clear_of_limits(&next, context);
    if is_within { Ok(Outcome::exact(next)) } else { Err(NoRoom) }
}

/// Adds less than the last digit of the operand or of any result, and rounds onward.
#[inline(never)]
fn step_by_rounding<C: Width>(mut operand: Number<C>, direction: Sign, context: &Context) -> Answer<C> {
    let context =
        &context.with_rounding(if direction.is_negative() { Rounding::Floor } else { Rounding::Ceiling });
    let conditions =
        if context.is_subset() { subset::round_operand(&mut operand, context)? } else { Conditions::NONE };
    let outcome: Answer<C> = match operand {
        Number::Finite(value) => {
            let nudge = Finite::one(direction, context.etiny().min(value.exponent) - 1);
            let (total, tail) = sum(value, nudge, context)?;
            finalize(total, tail, context)
        }
        Number::Infinite(sign) if sign == direction => Ok(Outcome::infinite(sign)),
        Number::Infinite(sign) => Ok(Outcome::exact(largest(sign, context)?)),
        nan => propagate_nan([nan], context),
    };
    Ok(outcome?.raising(conditions))
}

impl Operation<1> for Next {
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn likely_digits(precision: i64) -> i64 {
        precision
    }

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        let mut outcome = step(operand, self.0, context)?;
        outcome.conditions &= Conditions::INVALID_OPERATION;
        Ok(outcome)
    }
}

impl Operation<2> for NextToward {
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn likely_digits(precision: i64) -> i64 {
        <Next as Operation<1>>::likely_digits(precision)
    }

    #[inline(always)]
    fn apply<C: Width>(self, [from, toward]: [Number<C>; 2], context: &Context) -> Answer<C> {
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
