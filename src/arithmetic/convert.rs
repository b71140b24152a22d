//! Fitting a number that comes from another format or from text.

use super::finalize::{fit, if_final};
use super::{Answer, Operation, Outcome, Reach, finalize, propagate_nan, subset};
use crate::context::{Conditions, Context};
use crate::number::{Finite, InPlace, Nan, Number, Tail, Width};

/// To a narrower format. A NaN keeps its kind, and the last digits of its payload.
#[derive(Clone, Copy)]
pub struct Narrow;

/// From a decNumber to an interchange format. By decNumber's convention a payload longer than the
/// precision is cut as in arithmetic, and one that is still too long for the format is zeroed.
#[derive(Clone, Copy)]
pub struct Export;

/// The operand's coefficient or payload, with this exponent.
#[derive(Clone, Copy)]
pub struct SetExponent(pub i64);

impl Operation<1> for Narrow {
    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(finite) => finalize(finite, Tail::Zero, context),
            special => {
                let number = special.try_map(|payload| payload.keep_last(context.precision() - 1))?;
                Ok(Outcome { number, conditions: Conditions::NONE })
            }
        }
    }
}

impl Operation<1> for Export {
    const REACH: Reach = Reach::FORMATS.union(Reach::SMALL);

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        let sign = operand.sign();
        let mut outcome = match &operand {
            Number::Nan(nan) if nan.payload.digits > context.precision() => {
                propagate_nan([operand], context)?
            }
            Number::Nan(_) => Outcome { number: operand, conditions: Conditions::NONE },
            _ => Narrow.apply([operand], context)?,
        };
        if outcome.conditions.contains(Conditions::INVALID_CONTEXT) {
            outcome.number = Number::nan().with_sign(sign);
        }
        if let Number::Nan(nan) = &mut outcome.number
            && nan.payload.digits >= context.precision()
        {
            nan.payload = Finite::zero(sign, 0);
        }
        Ok(outcome)
    }
}

impl Operation<1> for SetExponent {
    const REACH: Reach = Reach::empty();
    const MAY_KEEP_AN_OPERAND: bool = true;

    #[inline(always)]
    fn kept_operand<V: InPlace>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(Finite { exponent: self.0, ..operand }, context)
    }

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        let finite = match operand {
            Number::Finite(finite) | Number::Nan(Nan { payload: finite, .. }) => finite,
            Number::Infinite(sign) => Finite::zero(sign, 0),
        };
        finalize(Finite { exponent: self.0, ..finite }, Tail::Zero, context)
    }
}

/// to-number for a finite numeral, of which `value` holds all digits or more than the precision.
#[inline(always)]
pub fn from_finite_numeral<C: Width>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if context.is_subset() {
        // The subset has one zero, but keeps any other numeral's exponent.
        return if value.is_zero() { Ok(subset::zero()) } else { fit(value, tail, context) };
    }
    finalize(value, tail, context)
}

/// A value other than zero, if [`from_finite_numeral`] and [`Export`] would surely leave it as it is.
#[inline(always)]
pub fn if_unchanged<V>(value: Finite<V>, context: &Context) -> Option<Finite<V>> {
    if_final(value, context)
}

/// Whether text may spell a special value, with this many digits of payload.
pub fn admits_special_numeral(payload_digits: i64, context: &Context) -> bool {
    !context.is_subset() && payload_digits <= context.precision() - i64::from(context.clamp())
}
