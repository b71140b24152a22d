//! What the X3.274 subset keeps of its classic algorithms, which work at a fixed, slightly greater precision.

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decimal_view::DecimalView;
use super::estimate::Function;
use super::search::evaluate;
use crate::arithmetic::divide::Divide;
use crate::arithmetic::multiply::Multiply;
use crate::arithmetic::{Operation, Outcome, finalize};
use crate::context::{Conditions, Context, Rounding};
use crate::number::powers::digit_count;
use crate::number::{Finite, NoRoom, Number, Sign, Tail, Width};

/// An exponential that underflows is also Clamped if it would vanish even at the working precision.
#[cold]
pub fn exp_underflow(x: DecimalView, context: &Context) -> Result<Conditions, NoRoom> {
    let working_precision = context.precision() + (x.adjusted + 1).max(0) + 4;
    let mut first_digit = Approximation::empty();
    evaluate(
        &Function::Exp(x),
        &Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(1) },
        &mut first_digit,
    )?;
    Ok(Conditions::CLAMPED.when(first_digit.exponent < context.emin() - working_precision))
}

/// `x^n` by the steps that X3.274 prescribes, so it need not be correctly rounded: square and multiply from the
/// first bit of `n`, and take the reciprocal last. `None` if a step leaves the exponent range.
#[cold]
pub fn integer_power<C: Width>(
    x: &Finite<C>,
    n: i64,
    context: &Context,
) -> Result<Option<Outcome<C>>, NoRoom> {
    let magnitude = n.unsigned_abs();
    let working = &context.with_more_digits(digit_count(magnitude) + 1).with_rounding(Rounding::HalfEven);
    let mut conditions = Conditions::NONE;
    let mut in_range = |step: Outcome<C>| {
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
        let Some(reciprocal) = in_range(Divide.apply(operands, working)?) else { return Ok(None) };
        power = reciprocal;
    }
    Ok(Some(finalize(power, Tail::Zero, context)?.raising(conditions)))
}
