//! quantize, rescale and round-to-integral.

use super::finalize::{fit, is_clear_of_limits, overflow};
use super::rounding::round_off;
use super::{Answer, Operation, Outcome, Reach, only_in_general, propagate_nan, restrictions};
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, InPlace, NoRoom, Number, Sign, Tail, Width};

/// The result takes the second operand's exponent.
#[derive(Clone, Copy)]
pub struct Quantize;

/// The result's exponent is the second operand's value.
#[derive(Clone, Copy)]
pub struct Rescale;

/// round-to-integral-exact; round-to-integral-value is the same with fewer conditions reported.
#[derive(Clone, Copy)]
pub struct ToIntegral;

impl Operation<2> for Quantize {
    const ROUNDS_TO: Option<fn([i64; 2]) -> i64> = Some(|[_, pattern]| pattern);
    const REACH: Reach = Reach::all().difference(Reach::LEASED);
    // The exponent is that of the second operand as given, so `apply` rounds them itself.
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        set_exponent(operands, |pattern| Ok(Some(pattern.exponent)), context)
    }
}

impl Operation<2> for Rescale {
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        set_exponent(operands, |scale| Ok(restrictions::integer_operand(scale.try_clone()?)), context)
    }
}

#[inline(always)]
fn set_exponent<C: Width>(
    mut operands: [Number<C>; 2],
    exponent_from: impl FnOnce(&Finite<C>) -> Result<Option<i64>, NoRoom>,
    context: &Context,
) -> Answer<C> {
    let exponent = if let Number::Finite(second) = &operands[1] { exponent_from(second)? } else { None };
    let conditions = if context.is_subset() {
        super::subset::round_operands(&mut operands, context)?
    } else {
        Conditions::NONE
    };
    let outcome = match (operands, exponent) {
        ([Number::Finite(value), Number::Finite(_)], Some(exponent)) => rescale(value, exponent, context)?,
        ([Number::Infinite(sign), Number::Infinite(_)], _) => Outcome::infinite(sign),
        (operands, _) => {
            only_in_general::<C>()?;
            propagate_nan(operands, context)?
        }
    };
    Ok(outcome.raising(conditions))
}

#[inline(always)]
fn rescale<C: Width>(value: Finite<C>, exponent: i64, context: &Context) -> Answer<C> {
    // A narrow width has no room for a result that is much too long, and so needs no test beforehand.
    if C::IS_GENERAL {
        let lowest = if context.is_subset() { context.emin() } else { context.etiny() };
        let too_large = value.adjusted() > context.emax().min(exponent + context.precision() - 1);
        if exponent < lowest || exponent > context.emax() || (too_large && !value.is_zero()) {
            return Ok(Outcome::invalid());
        }
    }
    let (mut result, conditions) = with_exponent(value, exponent, context)?;
    if context.is_subset() && result.is_zero() {
        result.sign = Sign::Positive;
    }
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

/// Pads or rounds. A zero has no digits to lose, so it raises nothing.
#[inline(always)]
pub(super) fn with_exponent<C: Coefficient>(
    value: Finite<C>,
    exponent: i64,
    context: &Context,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let places = exponent - value.exponent;
    if places <= 0 || value.is_zero() {
        return Ok((value.pad(-places)?, Conditions::NONE));
    }
    round_off(value, places, Tail::Zero, context)
}

impl Operation<1> for ToIntegral {
    const ROUNDS_TO: Option<fn([i64; 1]) -> i64> = Some(|_| 0);
    const REACH: Reach = Reach::FORMATS.union(Reach::SMALL).union(Reach::FIVE_LIMBS);
    const SUBSET_ROUNDS_OPERANDS: bool = false;
    const MAY_KEEP_AN_OPERAND: bool = true;

    #[inline(always)]
    fn kept_operand<V: InPlace>(self, [operand]: [Finite<V>; 1], _: &Context) -> Option<Finite<V>> {
        (operand.exponent >= 0).then_some(operand)
    }

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(value) if value.exponent >= 0 => Ok(Outcome::exact(value)),
            Number::Finite(value) => {
                let adjusted = value.adjusted();
                let (mut integer, conditions) = with_exponent(value, 0, context)?;
                if integer.adjusted() > context.emax() {
                    only_in_general::<C>()?;
                    // decNumber's convention: overflow if rounding added a digit, and otherwise invalid.
                    let carried = integer.adjusted() > adjusted;
                    let outcome = if carried { overflow(integer.sign, context)? } else { Outcome::invalid() };
                    return Ok(outcome.raising(conditions));
                }
                if context.is_subset() && integer.is_zero() {
                    integer.sign = Sign::Positive;
                }
                Ok(Outcome::finite(integer, conditions))
            }
            Number::Infinite(sign) => Ok(Outcome::infinite(sign)),
            nan => propagate_nan([nan], context),
        }
    }
}
