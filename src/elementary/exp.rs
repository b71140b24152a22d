//! exp

use super::decimal_view::{DecimalView, check_restrictions};
use super::estimate::Function;
use super::search::rounded;
use crate::arithmetic::{Answer, Operation, Outcome, propagate_nan};
use crate::context::Context;
use crate::number::{Finite, Number, Sign, Width};

#[derive(Clone, Copy)]
pub struct Exp;

impl Operation<1> for Exp {
    #[inline(never)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        if let Err(conditions) = check_restrictions(&operand, context) {
            return Ok(Outcome::failed(conditions));
        }
        match &operand {
            Number::Finite(x) if x.is_zero() => Ok(Outcome::exact(Finite::one(Sign::Positive, 0))),
            // The exponential of any other rational is irrational.
            Number::Finite(x) => rounded(&Function::Exp(DecimalView::of(x)), &context.for_functions()),
            Number::Infinite(Sign::Positive) => Ok(Outcome::infinite(Sign::Positive)),
            Number::Infinite(Sign::Negative) => Ok(Outcome::exact(Finite::zero(Sign::Positive, 0))),
            Number::Nan(_) => propagate_nan([operand], context),
        }
    }
}
