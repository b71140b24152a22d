//! Fitting a number that comes from another format.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Conditions, Context};
use crate::number::{Finite, Nan, Number, Tail, Width};

/// To a narrower format. A NaN keeps its kind, and the last digits of its payload.
#[derive(Clone, Copy)]
pub struct Narrow;

/// From a decNumber to an interchange format. By decNumber's convention a payload longer than the
/// precision is cut as in arithmetic, and one that is still too long for the format is zeroed. The NaN that an
/// unknown rounding mode gives keeps the sign.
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
        if let Number::Nan(nan) = &mut outcome.number
            && nan.payload.digits >= context.precision()
        {
            nan.payload = Finite::zero(sign, 0);
        }
        if C::IS_GENERAL && outcome.conditions.contains(Conditions::INVALID_CONTEXT) {
            outcome.number = Number::nan().with_sign(sign);
        }
        Ok(outcome)
    }
}

impl Operation<1> for SetExponent {
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        let finite = match operand {
            Number::Finite(finite) | Number::Nan(Nan { payload: finite, .. }) => finite,
            Number::Infinite(sign) => Finite::zero(sign, 0),
        };
        finalize(Finite { exponent: self.0, ..finite }, Tail::Zero, context)
    }
}

/// Whether a numeral may give a NaN a payload of this many digits.
pub fn admits_payload(digits: i64, context: &Context) -> bool {
    digits <= context.precision() - i64::from(context.clamp())
}
