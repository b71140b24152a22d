//! quantize, rescale, round-to-integral, and SQL's rounding to a number of places.

use super::finalize::{finalize, fit, is_clear_of_limits, overflow};
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome, only_in_general};
use super::restrictions;
use super::rounding::with_exponent;
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Finite, NoRoom, Number, Tail, Width};

/// The result takes the second operand's exponent.
#[derive(Clone, Copy)]
pub struct Quantize;

/// The result's exponent is the second operand's value.
#[derive(Clone, Copy)]
pub struct Rescale;

/// round-to-integral-exact; round-to-integral-value is the same with fewer conditions reported.
#[derive(Clone, Copy)]
pub struct ToIntegral;

/// As quantize, but it adds only the zeros that the context has room for, and so is never invalid.
#[derive(Clone, Copy)]
pub struct Round {
    pub places: i32,
    pub mode: Rounding,
}

/// An operation that gives its first operand an exponent which its second names.
pub(super) trait SetsExponent: Operation<2> {
    /// `None` if the operand names no exponent.
    fn exponent_from<C: Width>(second: &Number<C>) -> Result<Option<i64>, NoRoom>;
}

impl SetsExponent for Quantize {
    fn exponent_from<C: Width>(second: &Number<C>) -> Result<Option<i64>, NoRoom> {
        let Number::Finite(pattern) = second else { return Ok(None) };
        Ok(Some(pattern.exponent))
    }
}

impl SetsExponent for Rescale {
    fn exponent_from<C: Width>(second: &Number<C>) -> Result<Option<i64>, NoRoom> {
        let Number::Finite(scale) = second else { return Ok(None) };
        Ok(restrictions::integer_operand(scale.try_clone()?))
    }
}

impl Operation<2> for Quantize {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        set_exponent(Self::exponent_from(&operands[1])?, operands, context)
    }
}

impl Operation<2> for Rescale {
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        set_exponent(Self::exponent_from(&operands[1])?, operands, context)
    }
}

#[inline(always)]
pub(super) fn set_exponent<C: Width>(
    exponent: Option<i64>,
    operands: [Number<C>; 2],
    context: &Context,
) -> Answer<C> {
    match (operands, exponent) {
        ([Number::Finite(value), Number::Finite(_)], Some(exponent)) => rescale(value, exponent, context),
        ([Number::Infinite(sign), Number::Infinite(_)], _) => Ok(Outcome::infinite(sign)),
        (operands, _) => {
            only_in_general::<C>()?;
            propagate_nan(operands, context)
        }
    }
}

/// Gives a finite number this exponent. It is invalid if the context cannot hold that.
#[inline(always)]
pub fn rescale<C: Width>(value: Finite<C>, exponent: i64, context: &Context) -> Answer<C> {
    // This test comes before the padding, which could otherwise take any amount of memory. A narrow width runs out
    // of room instead.
    if C::IS_GENERAL {
        let too_large = value.adjusted() > context.emax().min(exponent + context.precision() - 1);
        if exponent < context.etiny() || exponent > context.emax() || (too_large && !value.is_zero()) {
            return Ok(Outcome::invalid());
        }
    }
    let (result, conditions) = with_exponent(value, exponent, context)?;
    let fits = result.has_at_most(context.precision());
    if fits && is_clear_of_limits(&result, context) {
        return Ok(Outcome::finite(result, conditions));
    }
    only_in_general::<C>()?;
    if !fits || result.adjusted() > context.emax() {
        return Ok(Outcome::invalid());
    }
    // The result is exact by now, so a subnormal one does not underflow.
    Ok(fit(result, Tail::Zero, context)?.raising(conditions))
}

impl Operation<1> for ToIntegral {
    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(value) if value.exponent >= 0 => Ok(Outcome::exact(value)),
            Number::Finite(value) => {
                let adjusted = value.adjusted();
                let (integer, conditions) = with_exponent(value, 0, context)?;
                if integer.adjusted() > context.emax() {
                    only_in_general::<C>()?;
                    // decNumber's convention: overflow if rounding added a digit, and otherwise invalid.
                    let carried = integer.adjusted() > adjusted;
                    let outcome = if carried { overflow(integer.sign, context)? } else { Outcome::invalid() };
                    return Ok(outcome.raising(conditions));
                }
                Ok(Outcome::finite(integer, conditions))
            }
            Number::Infinite(sign) => Ok(Outcome::infinite(sign)),
            nan => propagate_nan([nan], context),
        }
    }
}

impl Operation<1> for Round {
    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        let value = match operand {
            Number::Finite(value) => value,
            Number::Infinite(sign) => return Ok(Outcome::infinite(sign)),
            nan => return propagate_nan([nan], context),
        };
        let context = &context.with_rounding(self.mode);
        let least = match value.is_zero() {
            true => context.etiny(),
            false => context.etiny().max(value.adjusted() - context.precision() + 1),
        };
        let wanted = -i64::from(self.places);
        let exponent = least.max(wanted);
        // `finalize` does the one rounding where the context cuts more than `places` would. A number that is to
        // overflow is not padded first, which could take any amount of memory.
        let is_left_to_finalize = match value.exponent < exponent {
            true => wanted < least,
            false => value.adjusted() > context.emax() && !value.is_zero(),
        };
        let (value, conditions) = if is_left_to_finalize {
            (value, Conditions::NONE)
        } else {
            with_exponent(value, exponent, context)?
        };
        Ok(finalize(value, Tail::Zero, context)?.raising(conditions))
    }
}
