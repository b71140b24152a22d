//! divide-integer, remainder and remainder-near.

use super::divide::division_by_zero;
use super::finalize::{finalize, overflow};
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Conditions, Context, LIMIT, Standard};
use crate::number::{Finite, NoRoom, Number, Tail, Width};

#[derive(Clone, Copy)]
pub struct DivideInteger;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Remainder {
    /// remainder: the quotient is truncated.
    Truncating,
    /// remainder-near: the quotient is the nearest integer, and even in a tie.
    Near,
}

/// The digits in the integer part of `a / b`, for numbers other than zero; zero or less if `a < b`.
#[inline(always)]
fn integer_digits<C: Width>(a: &Finite<C>, b: &Finite<C>, precision: i64) -> i64 {
    let least = a.adjusted() - b.adjusted();
    // Between 0 and the precision it makes no difference to the callers which of the two it is.
    let matters = least == 0 || least == precision;
    least + i64::from(!matters || C::compare_leading(a, b).is_ge())
}

/// Whether the integer part of `a / b` has its first digit above `emax`, and so need not be found.
fn integer_overflows<C: Width>(a: &Finite<C>, b: &Finite<C>, context: &Context) -> bool {
    let most = a.adjusted() - b.adjusted();
    most > context.emax() && most - i64::from(C::compare_leading(a, b).is_lt()) > context.emax()
}

/// The divisor, padded if it has the higher exponent, and the zeros to append to the dividend if not.
pub(super) fn align<C: Width>(a: &Finite<C>, b: Finite<C>) -> Result<(i64, Finite<C>), NoRoom> {
    let gap = a.exponent - b.exponent;
    Ok(if gap >= 0 { (gap, b) } else { (0, b.pad(-gap)?) })
}

impl Operation<2> for DivideInteger {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let sign = operands[0].sign() ^ operands[1].sign();
        match operands {
            [Number::Finite(a), Number::Finite(b)] if b.is_zero() => Ok(division_by_zero(&a, sign)),
            [Number::Finite(a), Number::Finite(b)] => {
                let digits = if a.is_zero() { 0 } else { integer_digits(&a, &b, context.precision()) };
                if digits <= 0 {
                    return finalize(Finite::zero(sign, 0), Tail::Zero, context);
                }
                if digits > context.precision() {
                    return Ok(Outcome::failed(Conditions::DIVISION_IMPOSSIBLE));
                }
                if C::IS_GENERAL && integer_overflows(&a, &b, context) {
                    return overflow(sign, context);
                }
                let (places, b) = align(&a, b)?;
                finalize(Finite::new(sign, 0, C::quotient(&a, places, &b)?.0), Tail::Zero, context)
            }
            [Number::Infinite(_), Number::Finite(_)] => Ok(Outcome::infinite(sign)),
            [Number::Finite(_), Number::Infinite(_)] => finalize(Finite::zero(sign, 0), Tail::Zero, context),
            operands => propagate_nan(operands, context),
        }
    }
}

impl Operation<2> for Remainder {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let remainder = match operands {
            [Number::Finite(a), Number::Finite(b)] if b.is_zero() => {
                let reason =
                    if a.is_zero() { Conditions::DIVISION_UNDEFINED } else { Conditions::INVALID_OPERATION };
                return Ok(Outcome::failed(reason));
            }
            [Number::Finite(a), Number::Finite(b)] => self.of_finite(a, b, context)?,
            [Number::Finite(a), Number::Infinite(_)] => Some(a),
            operands => return propagate_nan(operands, context),
        };
        match remainder {
            Some(remainder) => finalize(remainder, Tail::Zero, context),
            None => Ok(Outcome::failed(Conditions::DIVISION_IMPOSSIBLE)),
        }
    }
}

impl Remainder {
    /// The exact remainder, or `None` if the quotient has more digits than the standard allows.
    #[inline(always)]
    fn of_finite<C: Width>(
        self,
        a: Finite<C>,
        b: Finite<C>,
        context: &Context,
    ) -> Result<Option<Finite<C>>, NoRoom> {
        let exponent = a.exponent.min(b.exponent);
        let padding = a.exponent - exponent;
        // Below a tenth of the divisor, even the nearest quotient is zero.
        if a.is_zero() || a.adjusted() < b.adjusted() - 1 {
            return a.pad(padding).map(Some);
        }
        let most_digits = match context.standard {
            Standard::DecNumber => context.precision(),
            Standard::Ieee754 => LIMIT,
        };
        let digits = integer_digits(&a, &b, most_digits);
        if digits > most_digits {
            return Ok(None);
        }
        let (places, b) = align(&a, b)?;
        let (rest, odd) = if digits <= 0 {
            (a.try_clone()?.pad(padding)?.coefficient, false)
        } else {
            let remainder = C::remainder(&a, places, &b)?;
            (remainder.value, remainder.quotient_is_odd)
        };
        if self == Self::Near {
            let (short_by, _) = b.coefficient.try_clone()?.add_or_subtract(&rest, true)?;
            let (difference, above_half) = short_by.try_clone()?.add_or_subtract(&rest, true)?;
            if above_half || (odd && difference.is_zero()) {
                let possible = digits < most_digits || !quotient_is_all_nines(&a, places, &b, most_digits)?;
                return Ok(possible.then(|| Finite::new(-a.sign, exponent, short_by)));
            }
        }
        Ok(Some(Finite::new(a.sign, exponent, rest)))
    }
}

/// Whether the integer quotient is `10^precision - 1`.
///
/// If so, `b * 10^precision - a * 10^places` is a multiple of the lesser power, yet positive and at
/// most `b`. So the precision is no more than the operands' digits, and no long quotient is formed.
#[cold]
fn quotient_is_all_nines<C: Width>(
    a: &Finite<C>,
    places: i64,
    b: &Finite<C>,
    precision: i64,
) -> Result<bool, NoRoom> {
    if precision > a.digits + b.digits {
        return Ok(false);
    }
    Ok(C::quotient(a, places, b)?.0.increment_if(true)?.digits() > precision)
}
