//! reduce and trim, which remove the zeros that end a coefficient.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::Context;
use crate::number::{Finite, Number, Tail, Width};

#[derive(Clone, Copy)]
pub struct Reduce;

/// A zero gets exponent 0; any other number's exponent rises no further than `highest`.
#[inline(always)]
fn strip<C: Width>(value: Finite<C>, highest: i64) -> Finite<C> {
    let room = highest - value.exponent;
    if value.is_zero() { Finite::zero(value.sign, 0) } else { value.strip_zeros(room) }
}

impl Operation<1> for Reduce {
    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(value) => match finalize(value, Tail::Zero, context)? {
                Outcome { number: Number::Finite(rounded), conditions } => {
                    let highest = if context.clamp() { context.etop() } else { context.emax() };
                    Ok(Outcome::finite(strip(rounded, highest), conditions))
                }
                overflowed => Ok(overflowed),
            },
            Number::Infinite(sign) => Ok(Outcome::infinite(sign)),
            nan => propagate_nan([nan], context),
        }
    }
}

/// The most zeros that trim may remove: those after the point, or any if the exponent is positive.
pub fn trimmable_zeros<C>(value: &Finite<C>) -> i64 {
    if value.exponent > 0 { value.digits - 1 } else { -value.exponent }
}

pub fn trim<C: Width>(number: Number<C>) -> Number<C> {
    match number {
        Number::Finite(value) => {
            let highest = value.exponent + trimmable_zeros(&value);
            Number::Finite(strip(value, highest))
        }
        special => special,
    }
}
