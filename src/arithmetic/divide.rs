//! divide.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Conditions, Context};
use crate::number::{Finite, General, NoRoom, Number, Sign, Tail, Width};

#[derive(Clone, Copy)]
pub struct Divide;

impl Operation<2> for Divide {
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let sign = operands[0].sign() ^ operands[1].sign();
        match &operands {
            [Number::Finite(a), Number::Finite(b)] if b.is_zero() => Ok(division_by_zero(a, sign)),
            [Number::Finite(a), Number::Finite(b)] if a.is_zero() => {
                finalize(Finite::zero(sign, a.exponent - b.exponent), Tail::Zero, context)
            }
            [Number::Finite(a), Number::Finite(b)] => {
                let (quotient, tail) = quotient(a, b, context)?;
                finalize(quotient, tail, context)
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

pub(super) fn division_by_zero<C: Width>(dividend: &Finite<C>, sign: Sign) -> Outcome<C> {
    if dividend.is_zero() {
        return Outcome::failed(Conditions::DIVISION_UNDEFINED);
    }
    Outcome::infinite(sign).raising(Conditions::DIVISION_BY_ZERO)
}

/// The quotient of two numbers other than zero: exact and as near the ideal exponent as it can be,
/// or else long enough for `finalize`.
fn quotient<C: Width>(a: &Finite<C>, b: &Finite<C>, context: &Context) -> Result<(Finite<C>, Tail), NoRoom> {
    // The first digit is at `adjusted` or one below. Just above `emax`, which of them decides whether any digit survives.
    let adjusted = a.adjusted() - b.adjusted();
    let overflows = adjusted == context.emax() + 1 && C::compare_leading(a, b).is_ge();
    let places = places_for(a, b, context.surviving_digits(adjusted + i64::from(overflows)) + 1);
    // An exact quotient must not cost the whole precision. One of up to 81 digits appears in a trial
    // that does not allocate. Any other appears within log2(b) places, as the divisor has no more
    // factors 2 or 5 than that.
    if a.digits + places > General::INLINE_DIGITS - 36 {
        for trial in [places_for(a, b, 81), b.digits * 10 / 3 + 1] {
            if trial < places / 2 && a.digits + trial >= b.digits {
                let (quotient, tail) = scaled_quotient(a, b, trial)?;
                if tail == Tail::Zero {
                    return Ok((quotient, tail));
                }
            }
        }
    }
    scaled_quotient(a, b, places)
}

/// The zeros to append to the dividend for a quotient of `digits` digits or one more. With none appended it may
/// have more still.
pub fn places_for<C>(a: &Finite<C>, b: &Finite<C>, digits: i64) -> i64 {
    (digits + b.digits - a.digits).max(0)
}

/// Divides with `places` zeros appended to the dividend. An exact quotient then loses as many of those as it can.
#[inline(always)]
pub fn scaled_quotient<C: Width>(
    a: &Finite<C>,
    b: &Finite<C>,
    places: i64,
) -> Result<(Finite<C>, Tail), NoRoom> {
    let (coefficient, tail) = C::quotient(a, places, b)?;
    let quotient = Finite::new(a.sign ^ b.sign, a.exponent - b.exponent - places, coefficient);
    Ok((if tail == Tail::Zero { quotient.strip_zeros(places) } else { quotient }, tail))
}
