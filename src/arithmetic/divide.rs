//! divide.

use core::hint::cold_path;

use super::finalize::{finalize_cut, is_clear_of_limits};
use super::{Answer, Operation, Outcome, Reach, finalize, only_in_general, propagate_nan, reduce};
use crate::context::{Conditions, Context};
use crate::number::{
    Coefficient, Discarded, Finite, Fixed, General, NoRoom, Number, Quotient, Sign, Tail, Width,
};

#[derive(Clone, Copy)]
pub struct Divide;

impl Operation<2> for Divide {
    const REACH: Reach = Reach::all();
    const FILLS_PRECISION: bool = true;

    #[inline(always)]
    fn likely_digits(precision: i64) -> i64 {
        // Where no narrow width holds the precision, one may still hold an exact quotient.
        if precision <= Fixed::<5>::CAPACITY { precision } else { 0 }
    }

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let sign = operands[0].sign() ^ operands[1].sign();
        match &operands {
            [Number::Finite(a), Number::Finite(b)] if b.is_zero() => Ok(division_by_zero(a, sign)),
            [Number::Finite(a), Number::Finite(b)] if C::IS_IN_REGISTERS => to_precision(a, b, sign, context),
            [Number::Finite(a), Number::Finite(b)] => {
                let (quotient, tail) = if a.is_zero() {
                    cold_path();
                    (Finite::zero(sign, a.exponent - b.exponent), Tail::Zero)
                } else {
                    quotient(a, b, sign, context)?
                };
                let mut outcome = finalize(quotient, tail, context)?;
                if context.is_subset() {
                    outcome.number = reduce::trim(outcome.number);
                }
                Ok(outcome)
            }
            [Number::Infinite(_), Number::Finite(_)] => Ok(Outcome::infinite(sign)),
            [Number::Finite(_), Number::Infinite(_)] => {
                Ok(finalize(Finite::zero(sign, context.etiny()), Tail::Zero, context)?
                    .raising(Conditions::CLAMPED))
            }
            _ => propagate_nan(operands, context),
        }
    }
}

#[inline(always)]
pub(super) fn division_by_zero<C: Width>(dividend: &Finite<C>, sign: Sign) -> Outcome<C> {
    if dividend.is_zero() {
        return Outcome::failed(Conditions::DIVISION_UNDEFINED);
    }
    Outcome::infinite(sign).raising(Conditions::DIVISION_BY_ZERO)
}

/// Finds no digit beyond the precision, as the remainder shows how to round.
#[inline(always)]
fn to_precision<C: Width>(a: &Finite<C>, b: &Finite<C>, sign: Sign, context: &Context) -> Answer<C> {
    let (ideal, digits) = (a.exponent - b.exponent, context.precision().min(C::CAPACITY));
    let exact = if a.is_zero() {
        cold_path();
        Finite::zero(sign, ideal)
    } else {
        let Quotient { value, is_below_one, discarded } = C::leading_quotient(a, b, digits)?;
        let exponent = a.adjusted() - b.adjusted() - i64::from(is_below_one) + 1 - digits;
        let quotient = Finite { sign, exponent, digits, coefficient: value };
        if discarded != Discarded::NOTHING || exponent > ideal {
            return if digits == context.precision() {
                finalize_cut(quotient, discarded, context)
            } else {
                Err(NoRoom)
            };
        }
        quotient.strip_zeros(ideal - exponent)
    };
    if is_clear_of_limits(&exact, context) { Ok(Outcome::exact(exact)) } else { Err(NoRoom) }
}

/// The quotient of two numbers other than zero: exact and as near the ideal exponent as it can be,
/// or else long enough for `finalize`.
#[inline(always)]
fn quotient<C: Width>(
    a: &Finite<C>,
    b: &Finite<C>,
    sign: Sign,
    context: &Context,
) -> Result<(Finite<C>, Tail), NoRoom> {
    // The quotient then has `digits` digits or one more, unless the dividend alone gives it more.
    let places_for = |digits: i64| (digits + b.digits - a.digits).max(0);
    if !C::IS_GENERAL {
        let (quotient, tail) =
            divide(a, b, sign, places_for((context.precision() + 1).min(C::CAPACITY - 1)))?;
        if tail == Tail::NonZero && quotient.digits <= context.precision() {
            only_in_general::<C>()?;
        }
        return Ok((quotient, tail));
    }

    // An exact quotient must not cost the whole precision. One of up to 81 digits appears in a trial
    // that does not allocate. Any other appears within log2(b) places, as the divisor has no more
    // factors 2 or 5 than that.
    let places = places_for(context.surviving_digits(a.adjusted() - b.adjusted()) + 1);
    if a.digits + places > General::INLINE_DIGITS - 36 {
        for trial in [places_for(81), b.digits * 10 / 3 + 1] {
            if trial < places / 2 && a.digits + trial >= b.digits {
                let (quotient, tail) = divide(a, b, sign, trial)?;
                if tail == Tail::Zero {
                    return Ok((quotient, tail));
                }
            }
        }
    }
    divide(a, b, sign, places)
}

/// Divides with `places` zeros appended to the dividend; an exact quotient gives back all that it can.
#[inline(always)]
fn divide<C: Width>(
    a: &Finite<C>,
    b: &Finite<C>,
    sign: Sign,
    places: i64,
) -> Result<(Finite<C>, Tail), NoRoom> {
    let (coefficient, tail) = C::quotient(a, places, b)?;
    let quotient = Finite::new(sign, a.exponent - b.exponent - places, coefficient);
    Ok((if tail == Tail::Zero { quotient.strip_zeros(places) } else { quotient }, tail))
}
