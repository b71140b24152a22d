//! exp, ln, log10 and power in the X3.274 subset, whose classic algorithms work at a fixed, slightly greater
//! precision.

use super::approximation::{FAR_EXPONENT, Goal};
use super::decimal_view::DecimalView;
use super::functions::exp::Exp;
use super::functions::power::{Power, integer_exponent};
use super::rule::{Classic, OfOne, OfTwo, WithInteger};
use super::search::Search;
use crate::arithmetic::divide::Divide;
use crate::arithmetic::multiply::Multiply;
use crate::arithmetic::subset::{Operands, SubsetRules, trimmed, with_rounded};
use crate::arithmetic::{Answer, Operation, Outcome, finalize};
use crate::context::{Conditions, Context, Rounding};
use crate::number::powers::digit_count;
use crate::number::{Finite, General, NoRoom, Number, Sign, Tail};

impl SubsetRules<1> for OfOne {
    /// The classic logarithm of zero is invalid, as that of a negative number is.
    #[inline]
    fn apply_in_subset(self, operands: Operands<1>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |operands| match (self.0.classic, &operands) {
            (Some(Classic::Exp), [Number::Finite(x)]) => {
                let outcome = self.apply([Number::Finite(x.try_clone()?)], context)?;
                if outcome.conditions.contains(Conditions::UNDERFLOW) {
                    return Ok(outcome.raising(exp_underflow(DecimalView::of(x), context)?));
                }
                Ok(outcome)
            }
            (Some(Classic::Ln | Classic::Log10), [x]) if x.is_zero() => {
                self.apply([Number::Infinite(Sign::Negative)], context)
            }
            _ => self.apply(operands, context),
        })
    }
}

impl SubsetRules<1> for WithInteger {}
impl SubsetRules<2> for OfTwo {}

impl SubsetRules<2> for Power {
    /// Zero to the power of zero is one, and to a negative power is invalid.
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |operands| match &operands {
            [x, y] if x.is_zero() && y.is_zero() => Ok(Outcome::exact(Finite::one(Sign::Positive, 0))),
            [x, Number::Finite(y)] if x.is_zero() && y.sign.is_negative() => Ok(Outcome::invalid()),
            [Number::Finite(x), Number::Finite(y)] if !x.is_zero() && !y.is_zero() => {
                if y.is_integer()
                    && let Some(n) = integer_exponent(DecimalView::of(y))
                    && let Some(power) = integer_power(x, n, context)?
                {
                    return Ok(trimmed(power));
                }
                self.apply(operands, context).map(trimmed)
            }
            _ => self.apply(operands, context),
        })
    }
}

/// An exponential that underflows is also Clamped if it would vanish even at the working precision.
#[cold]
#[inline]
fn exp_underflow(x: DecimalView, context: &Context) -> Result<Conditions, NoRoom> {
    let working_precision = context.precision() + (x.adjusted + 1).max(0) + 4;
    let mut first_digit = Search::new(Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(1) });
    first_digit.find(&Exp(&x))?;
    Ok(Conditions::CLAMPED.when(first_digit.digits.exponent < context.emin() - working_precision))
}

/// `x^n` by the steps that X3.274 prescribes, so it need not be correctly rounded: square and multiply from the
/// first bit of `n`, and take the reciprocal last. `None` if a step leaves the exponent range.
#[cold]
#[inline]
fn integer_power(x: &Finite<General>, n: i64, context: &Context) -> Result<Option<Outcome<General>>, NoRoom> {
    let magnitude = n.unsigned_abs();
    let working = &context.with_more_digits(digit_count(magnitude) + 1).with_rounding(Rounding::HalfEven);
    let mut conditions = Conditions::NONE;
    let mut in_range = |step: Outcome<General>| {
        conditions |= step.conditions;
        let is_out = step.conditions.intersects(Conditions::OVERFLOW | Conditions::UNDERFLOW);
        if let (Number::Finite(finite), false) = (step.number, is_out) { Some(finite) } else { None }
    };
    let mut power = Finite::one(Sign::Positive, 0);
    for bit in (0..=magnitude.ilog2()).rev() {
        let factors =
            [Some(power.try_clone()?), (magnitude >> bit & 1 == 1).then(|| x.try_clone()).transpose()?];
        for factor in factors.into_iter().flatten() {
            let Some(product) = in_range(Multiply.apply([power, factor].map(Number::Finite), working)?)
            else {
                return Ok(None);
            };
            power = product;
        }
    }
    if n < 0 {
        let operands = [Finite::one(Sign::Positive, 0), power].map(Number::Finite);
        let Some(reciprocal) = in_range(Divide.apply_in_subset(operands, working)?) else { return Ok(None) };
        power = reciprocal;
    }
    Ok(Some(finalize(power, Tail::Zero, context)?.raising(conditions)))
}
