//! Rounding to a multiple of a step, such as a coin of 0.05 or a tick of 0.25.

use super::multiply::product;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome, only_in_general};
use super::quantize::rescale;
use super::remainder::align;
use super::rounding::round_off;
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Finite, NoRoom, Number, Tail, Width};

/// The second operand is the step. If its coefficient is 1, this is quantize.
#[derive(Clone, Copy)]
pub struct RoundToIncrement(pub Rounding);

impl Operation<2> for RoundToIncrement {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let is_step = |step: &Finite<C>| step.signum() > 0;
        match operands {
            [Number::Finite(value), Number::Finite(step)] if is_step(&step) => {
                nearest_multiple(value, step, &context.with_rounding(self.0))
            }
            [Number::Infinite(sign), Number::Finite(step)] if is_step(&step) => Ok(Outcome::infinite(sign)),
            operands => {
                only_in_general::<C>()?;
                propagate_nan(operands, context)
            }
        }
    }
}

#[inline(always)]
fn nearest_multiple<C: Width>(value: Finite<C>, step: Finite<C>, context: &Context) -> Answer<C> {
    let exponent = step.exponent;
    // A step below a tenth of the value takes at most one digit off it. So a multiple that cannot fit is not worked out.
    let highest = context.emax().min(exponent + context.precision() - 1).max(step.adjusted());
    if !value.is_zero() && value.adjusted() > highest + 1 {
        return Ok(Outcome::invalid());
    }
    let loses_zeros = value.exponent < exponent && !value.is_zero();
    let (tenths, tail) = tenths_of_steps(&value, step.try_clone()?)?;
    let (steps, mut conditions) = round_off(Finite::new(value.sign, -1, tenths), 1, tail, context)?;
    if !conditions.contains(Conditions::INEXACT) {
        conditions = Conditions::ROUNDED.when(loses_zeros);
    }
    let multiple = product(&steps, &step)?;
    if multiple.digits > C::CAPACITY {
        return Err(NoRoom);
    }
    let outcome = rescale(multiple.map(C::narrow), exponent, context)?;
    Ok(if outcome.number.is_nan() { outcome } else { outcome.raising(conditions) })
}

/// `10 * value / step`, truncated.
#[inline(always)]
fn tenths_of_steps<C: Width>(value: &Finite<C>, step: Finite<C>) -> Result<(C, Tail), NoRoom> {
    if value.is_zero() || value.adjusted() < step.adjusted() - 1 {
        return Ok((C::from_limb(0), Tail::new(!value.is_zero())));
    }
    let (places, tenth) = align(value, Finite { exponent: step.exponent - 1, ..step })?;
    C::quotient(value, places, &tenth)
}
