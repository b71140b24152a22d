//! ln and log10

use super::decimal_view::{DecimalLimbs, DecimalView, check_restrictions};
use super::estimate::{Argument, Function};
use super::search::rounded;
use crate::arithmetic::{Answer, Operation, Outcome, finalize, propagate_nan};
use crate::context::Context;
use crate::number::{Finite, Number, Sign, Tail, Width};

#[derive(Clone, Copy)]
pub enum Logarithm {
    Natural,
    BaseTen,
}

impl Operation<1> for Logarithm {
    #[inline(never)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        if let Err(conditions) = check_restrictions(&operand, context) {
            return Ok(Outcome::failed(conditions));
        }
        match &operand {
            Number::Nan(_) => propagate_nan([operand], context),
            _ if operand.is_zero() => Ok(Outcome::infinite(Sign::Negative)),
            _ if operand.sign().is_negative() => Ok(Outcome::invalid()),
            Number::Infinite(_) => Ok(Outcome::infinite(Sign::Positive)),
            Number::Finite(x) => self.of_positive(DecimalView::of(x), &context.for_functions()),
        }
    }
}

impl Logarithm {
    /// The logarithm of a rational is irrational, unless that is an integer power of the base.
    fn of_positive<C: Width>(self, x: DecimalView, context: &Context) -> Answer<C> {
        let mut storage = DecimalLimbs::new();
        let function = match self {
            Self::Natural if x.has_magnitude_one() => {
                return Ok(Outcome::exact(Finite::zero(Sign::Positive, 0)));
            }
            Self::BaseTen if x.is_power_of_ten() => {
                return finalize(Finite::integer(x.adjusted), Tail::Zero, context);
            }
            Self::Natural => Function::Ln(Argument::new(x, &mut storage)?),
            Self::BaseTen => Function::Log10(Argument::new(x, &mut storage)?),
        };
        rounded(&function, context)
    }
}
