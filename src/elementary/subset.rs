//! Conditions that the X3.274 subset raises because its classic algorithms work at a fixed, slightly greater
//! precision. The results themselves are correctly rounded there too.

use super::digits::{Digits, FAR_EXPONENT, Goal};
use super::estimate::Function;
use super::operand::Operand;
use super::search::evaluate;
use crate::context::{Conditions, Context};
use crate::number::powers::digit_count;
use crate::number::{Discarded, NoRoom};

/// An exponential that underflows is also Clamped if it would vanish even at the working precision.
#[cold]
pub fn exp_underflow(x: Operand, context: &Context) -> Result<Conditions, NoRoom> {
    let working_precision = context.precision() + (x.adjusted + 1).max(0) + 4;
    let mut first_digit = Digits::empty();
    evaluate(
        &Function::Exp(x),
        &Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(1) },
        &mut first_digit,
    )?;
    Ok(Conditions::CLAMPED.when(first_digit.exponent < context.emin() - working_precision))
}

/// A negative power is one over the positive power. So even an exact one is Rounded if the coefficient of the
/// positive power is longer than the working precision.
#[inline(always)]
pub fn integer_power(x: Operand, n: i64, power: &Digits, context: &Context) -> Conditions {
    if !context.is_subset() || n > 0 || power.rest != Discarded::Nothing {
        return Conditions::NONE;
    }
    let power = Operand::new(false, &power.coefficient, power.exponent);
    let reciprocal_adjusted = -power.adjusted - i64::from(!power.is_power_of_ten());
    let length = reciprocal_adjusted + 1 + x.exponent * n;
    Conditions::ROUNDED.when(length > context.precision() + digit_count(n.unsigned_abs()) + 1)
}
