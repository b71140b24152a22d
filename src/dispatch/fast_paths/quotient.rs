//! Applies to a quotient that is exact within the width, or whose precision the width holds.

use crate::arithmetic::divide::{places_for, scaled_quotient};
use crate::arithmetic::{Answer, Outcome, finalize, finalize_cut, is_clear_of_limits};
use crate::context::Context;
use crate::hint::cold_path;
use crate::number::{Discarded, Finite, NoRoom, Number, Quotient, Tail, Width};

#[inline(always)]
pub fn divide<C: Width>(operands: [Number<C>; 2], context: &Context) -> Answer<C> {
    match &operands {
        [Number::Finite(a), Number::Finite(b)] if !b.is_zero() => {
            if a.is_zero() {
                cold_path();
                exact(Finite::zero(a.sign ^ b.sign, a.exponent - b.exponent), context)
            } else if C::IS_IN_REGISTERS {
                to_precision(a, b, context)
            } else {
                with_guard_digit(a, b, context)
            }
        }
        _ => Err(NoRoom),
    }
}

/// Finds no digit beyond the precision, since the remainder shows how to round.
#[inline(always)]
fn to_precision<C: Width>(a: &Finite<C>, b: &Finite<C>, context: &Context) -> Answer<C> {
    let (ideal, digits) = (a.exponent - b.exponent, context.precision().min(C::CAPACITY));
    let Quotient { value, is_below_one, discarded } = C::leading_quotient(a, b, digits)?;
    let exponent = a.adjusted() - b.adjusted() - i64::from(is_below_one) + 1 - digits;
    let quotient = Finite { sign: a.sign ^ b.sign, exponent, digits, coefficient: value };
    if discarded == Discarded::NOTHING && exponent <= ideal {
        return exact(quotient.strip_zeros(ideal - exponent), context);
    }
    if digits < context.precision() {
        return Err(NoRoom);
    }
    finalize_cut(quotient, discarded, context)
        .map(|(rounded, conditions)| Outcome::finite(rounded, conditions))
}

#[inline(always)]
fn with_guard_digit<C: Width>(a: &Finite<C>, b: &Finite<C>, context: &Context) -> Answer<C> {
    let places = places_for(a, b, (context.precision() + 1).min(C::CAPACITY - 1));
    let (quotient, tail) = scaled_quotient(a, b, places)?;
    if tail == Tail::NonZero && quotient.digits <= context.precision() {
        return Err(NoRoom);
    }
    finalize(quotient, tail, context)
}

#[inline(always)]
fn exact<C: Width>(quotient: Finite<C>, context: &Context) -> Answer<C> {
    if is_clear_of_limits(&quotient, context) { Ok(Outcome::exact(quotient)) } else { Err(NoRoom) }
}
