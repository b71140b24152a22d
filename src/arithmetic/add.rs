//! add, subtract, plus, minus and abs.

use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::{Context, Rounding};
use crate::hint::cold_path;
use crate::number::{Coefficient, Finite, IsZero, NoRoom, Number, Sign, Tail, Width};

/// One operation, so that the two share their code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sum {
    Add,
    Subtract,
}

impl Sum {
    /// The factor of the second operand.
    pub fn sign(self) -> Sign {
        Sign::new(self == Self::Subtract)
    }

    /// Subtraction is addition with the second operand's sign inverted, unless that is a NaN.
    pub fn addend<C>(self, second: Number<C>) -> Number<C> {
        let sign = second.sign() ^ Sign::new(self == Self::Subtract && !second.is_nan());
        second.with_sign(sign)
    }
}

impl Operation<2> for Sum {
    #[inline(always)]
    fn apply<C: Width>(self, [a, b]: [Number<C>; 2], context: &Context) -> Answer<C> {
        match [a, self.addend(b)] {
            [Number::Finite(a), Number::Finite(b)] => {
                let (total, tail) = sum(a, b, context)?;
                finalize(total, tail, context)
            }
            [Number::Infinite(a), Number::Infinite(b)] if a != b => Ok(Outcome::invalid()),
            [Number::Infinite(sign), other] | [other, Number::Infinite(sign)] if !other.is_nan() => {
                Ok(Outcome::infinite(sign))
            }
            operands => propagate_nan(operands, context),
        }
    }
}

/// The exact sum, or else its leading digits and a sticky tail, which is all that `finalize` needs.
#[inline(always)]
pub fn sum<C: Coefficient>(
    a: Finite<C>,
    b: Finite<C>,
    context: &Context,
) -> Result<(Finite<C>, Tail), NoRoom> {
    let subtract = a.sign != b.sign;
    let (high, low, tail) = if a.exponent == b.exponent { (a, b, Tail::Zero) } else { align(a, b, context)? };
    let (coefficient, flipped) = high.coefficient.add_or_subtract(&low.coefficient, subtract)?;
    let mut total = Finite::new(high.sign ^ Sign::new(flipped), low.exponent, coefficient);
    if total.is_zero() {
        cold_path();
        total.sign = sign_of_zero_sum(high.sign, low.sign, context.rounding());
    }
    Ok((total, tail))
}

/// Gives two numbers one exponent. Digits of the lesser that lie too far down to matter become a sticky tail, so
/// the cost does not grow with the gap between the exponents.
#[inline(always)]
fn align<C: Coefficient>(
    a: Finite<C>,
    b: Finite<C>,
    context: &Context,
) -> Result<(Finite<C>, Finite<C>, Tail), NoRoom> {
    let (high, mut low) = if a.exponent > b.exponent { (a, b) } else { (b, a) };
    let mut tail = Tail::Zero;
    let gap = high.exponent - low.exponent;
    // A narrow width cuts only if padding would not fit, since padding is the cheaper.
    if C::IS_GENERAL || (!C::COUNTS_LAZILY && high.digits + gap > C::CAPACITY) {
        // Padded to `length`, `high` has three digits more than the cut `low`. So the sum loses at
        // most one leading digit, and is still longer than what can survive rounding.
        let surviving = if C::IS_GENERAL {
            // With like signs it loses none, so a `high` just above `emax` is sure to overflow.
            context.surviving_digits(high.adjusted() + i64::from(high.sign == low.sign))
        } else {
            context.precision()
        };
        let length = (surviving.max(low.digits) + 2).max(high.digits);
        let beyond = high.digits + gap - length;
        if beyond > 0 && !high.is_zero() {
            let discarded;
            (low, discarded) = low.truncate(beyond);
            tail = discarded.as_tail();
            // Subtracting a whole unit for the digits cut off leaves a positive tail.
            low.coefficient =
                low.coefficient.increment_if((high.sign != low.sign) & (tail == Tail::NonZero))?;
        }
    }
    let places = high.exponent - low.exponent;
    Ok((high.pad(places)?, low, tail))
}

/// The sign of a sum that is zero, given its operands' signs.
pub fn sign_of_zero_sum(a: Sign, b: Sign, mode: Rounding) -> Sign {
    if a == b { a } else { sign_of_cancellation(mode) }
}

/// The sign of a zero sum of operands with opposite signs.
fn sign_of_cancellation(mode: Rounding) -> Sign {
    Sign::new(mode == Rounding::Floor)
}

/// plus, minus and abs: a positive zero is added to the operand, perhaps after a change of sign.
#[derive(Clone, Copy)]
pub enum Prefix {
    Plus,
    Minus,
    Abs,
}

impl Prefix {
    /// The sign of the result for an operand that is not zero.
    pub fn applied_to(self, sign: Sign) -> Sign {
        match self {
            Self::Plus => sign,
            Self::Minus => -sign,
            Self::Abs => Sign::Positive,
        }
    }

    /// The sign of the result for a finite operand.
    pub fn sign<C: IsZero>(self, operand: &Finite<C>, mode: Rounding) -> Sign {
        let sign = self.applied_to(operand.sign);
        if operand.is_zero() && sign.is_negative() { sign_of_cancellation(mode) } else { sign }
    }
}

impl Operation<1> for Prefix {
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(finite) => finalize(
                Finite { sign: self.sign(&finite, context.rounding()), ..finite },
                Tail::Zero,
                context,
            ),
            Number::Infinite(sign) => Ok(Outcome::infinite(self.applied_to(sign))),
            nan => propagate_nan([nan], context),
        }
    }
}

/// [`Prefix`] as decDouble and decQuad have it: a zero result is positive, even when rounding toward minus infinity.
#[derive(Clone, Copy)]
pub struct FloatPrefix(pub Prefix);

impl FloatPrefix {
    /// A number of the format is never rounded, so the mode decides only the sign of a zero.
    pub const ROUNDING: Rounding = Rounding::HalfEven;
}

impl Operation<1> for FloatPrefix {
    fn apply<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        self.0.apply(operands, &context.with_rounding(Self::ROUNDING))
    }
}
