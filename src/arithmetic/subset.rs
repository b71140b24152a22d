//! Where the arithmetic of ANSI X3.274 departs from the full specification, operation by operation.
//!
//! The operations themselves know nothing of the subset. Its rules for any result (one zero, no subnormal numbers)
//! are in `finalize`, and those for exp, ln, log10 and power in `elementary::subset`.

use core::cmp::Ordering;
use core::convert::identity;
use core::mem;

use super::add::{FloatPrefix, Prefix, Sum, sum};
use super::compare::{Compare, magnitude_order, numerical_order};
use super::convert::{Export, Narrow, SetExponent};
use super::divide::Divide;
use super::exponent::{LogB, ScaleB};
use super::extremum::Extremum;
use super::finalize::{finalize, fit_in_subset, overflow, round_to_precision};
use super::increment::RoundToIncrement;
use super::logical::{Invert, Logical};
use super::multiply::{FusedMultiplyAdd, Multiply};
use super::next::{Next, NextToward, Stepping, directed, step_by_rounding};
use super::operation::{Answer, Operation, Outcome, apply_out_of_line};
use super::quantize::{Quantize, Rescale, Round, SetsExponent, ToIntegral, set_exponent};
use super::reduce::{Reduce, trim};
use super::remainder::{DivideInteger, Remainder};
use super::rounding::round_off;
use super::shift::Move;
use super::square_root::SquareRoot;
use crate::context::{Conditions, Context};
use crate::number::{Finite, General, NoRoom, Number, Sign, Tail, Width};

/// The subset runs in the general width only.
pub type Operands<const N: usize> = [Number<General>; N];

/// What an operation does in the subset.
#[diagnostic::on_unimplemented(
    note = "say in `arithmetic/subset.rs` what `{Self}` does in the X3.274 subset"
)]
pub trait SubsetRules<const N: usize>: Operation<N> {
    /// Unless an operation says otherwise, it rounds its operands first and is then the same.
    #[inline]
    fn apply_in_subset(self, operands: Operands<N>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |operands| apply_out_of_line(self, operands, context))
    }
}

/// Runs an operation on any operands, in any context with a valid precision.
pub fn apply_in_general<const N: usize>(
    operation: impl SubsetRules<N>,
    operands: Operands<N>,
    context: &Context,
) -> Answer<General> {
    if context.is_subset() {
        return operation.apply_in_subset(operands, context);
    }
    apply_out_of_line(operation, operands, context)
}

/// to-number for a finite numeral, of which `value` holds all digits or more than the precision.
#[inline]
pub fn from_finite_numeral(value: Finite<General>, tail: Tail, context: &Context) -> Answer<General> {
    if context.is_subset() { keeping_exponent(value, tail, context) } else { finalize(value, tail, context) }
}

/// The subset has no text for an infinity or a NaN.
pub fn admits_special_numerals(context: &Context) -> bool {
    !context.is_subset()
}

/// Rounds the operands to the precision, and then computes.
pub fn with_rounded<const N: usize>(
    mut operands: Operands<N>,
    context: &Context,
    compute: impl FnOnce(Operands<N>) -> Answer<General>,
) -> Answer<General> {
    let mut conditions = Conditions::NONE;
    for operand in &mut operands {
        conditions |= round_operand(operand, context)?;
    }
    Ok(compute(operands)?.raising(conditions))
}

/// An operand that is inexact once rounded has lost digits.
#[inline]
fn round_operand(operand: &mut Number<General>, context: &Context) -> Result<Conditions, NoRoom> {
    let Number::Finite(finite) = operand else { return Ok(Conditions::NONE) };
    let adjusted = finite.adjusted();
    let value = mem::replace(finite, Finite::zero(Sign::Positive, 0));
    let (rounded, conditions) = round_to_precision(value, Tail::Zero, context, identity)?;
    let outcome = if rounded.adjusted() > adjusted.max(context.emax()) {
        overflow(rounded.sign, context)?.raising(conditions)
    } else {
        Outcome::finite(rounded, conditions)
    };
    *operand = outcome.number;
    Ok(outcome.conditions | Conditions::LOST_DIGITS.when(conditions.contains(Conditions::INEXACT)))
}

/// `finalize`, except that an integer other than zero is not padded to exponent 0.
#[inline]
fn keeping_exponent(value: Finite<General>, tail: Tail, context: &Context) -> Answer<General> {
    if value.is_zero() { finalize(value, tail, context) } else { fit_in_subset(value, tail, context) }
}

fn without_negative_zero(outcome: Outcome<General>) -> Outcome<General> {
    let sign = if outcome.number.is_zero() { Sign::Positive } else { outcome.number.sign() };
    Outcome { number: outcome.number.with_sign(sign), ..outcome }
}

/// A quotient or a power loses the zeros that end its fraction.
#[inline]
pub fn trimmed(outcome: Outcome<General>) -> Outcome<General> {
    Outcome { number: trim(outcome.number), ..outcome }
}

impl SubsetRules<1> for Prefix {}
impl SubsetRules<1> for Reduce {}
impl SubsetRules<1> for Round {}
impl SubsetRules<2> for RoundToIncrement {}
impl SubsetRules<2> for DivideInteger {}
impl SubsetRules<2> for Remainder {}

// These run in the context of an interchange format, which is never the subset.
impl SubsetRules<1> for FloatPrefix {}
impl SubsetRules<1> for Narrow {}
impl SubsetRules<1> for Export {}
impl SubsetRules<1> for SetExponent {}

macro_rules! same_as_in_full_arithmetic {
    ($($operation:ty: $count:literal),*) => {$(
        impl SubsetRules<$count> for $operation {
            #[inline]
            fn apply_in_subset(self, operands: Operands<$count>, context: &Context) -> Answer<General> {
                apply_out_of_line(self, operands, context)
            }
        }
    )*};
}

same_as_in_full_arithmetic!(Logical: 2, Invert: 1, Move: 2);

impl SubsetRules<2> for Sum {
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |[a, b]| match [a, self.addend(b)] {
            [Number::Finite(a), Number::Finite(b)] => add(a, b, context),
            operands => apply_out_of_line(Self::Add, operands, context),
        })
    }
}

/// A zero leaves the other operand as it is. Otherwise the precision counts from the first digit of
/// the larger operand, even where the sum has lost that digit, unless the smaller lies far below.
#[inline]
fn add(a: Finite<General>, b: Finite<General>, context: &Context) -> Answer<General> {
    if a.is_zero() || b.is_zero() {
        return finalize(if a.is_zero() { b } else { a }, Tail::Zero, context);
    }
    let first_digit = a.adjusted().max(b.adjusted());
    let far_apart = (a.adjusted() - b.adjusted()).abs() > context.precision() + 1;
    let (total, tail) = sum(a, b, context)?;
    let excess = first_digit + 1 - context.precision() - total.exponent;
    if far_apart || excess <= 0 || total.adjusted() >= first_digit {
        return finalize(total, tail, context);
    }
    let (rounded, conditions) = round_off(total, excess, tail, context)?;
    Ok(finalize(rounded, Tail::Zero, context)?.raising(conditions))
}

impl SubsetRules<2> for Multiply {
    /// Beside a special operand, the other is not rounded.
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        let multiply = |operands| apply_out_of_line(self, operands, context);
        match operands {
            [Number::Finite(_), Number::Finite(_)] => with_rounded(operands, context, multiply),
            _ => multiply(operands),
        }
    }
}

impl SubsetRules<3> for FusedMultiplyAdd {
    #[inline]
    fn apply_in_subset(self, _: Operands<3>, _: &Context) -> Answer<General> {
        Ok(Outcome::invalid())
    }
}

impl SubsetRules<2> for Divide {
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |operands| apply_out_of_line(self, operands, context).map(trimmed))
    }
}

impl SubsetRules<1> for SquareRoot {
    #[inline]
    fn apply_in_subset(self, operands: Operands<1>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |[operand]| self.apply_with(operand, context, keeping_exponent))
    }
}

impl SubsetRules<2> for Compare {
    /// Magnitudes are rounded as positive numbers.
    #[inline]
    fn apply_in_subset(self, mut operands: Operands<2>, context: &Context) -> Answer<General> {
        for operand in &mut operands {
            if let Number::Finite(finite) = operand {
                finite.sign = if self == Self::TotalMagnitude { Sign::Positive } else { finite.sign };
            }
        }
        with_rounded(operands, context, |operands| apply_out_of_line(self, operands, context))
    }
}

impl SubsetRules<2> for Extremum {
    /// A tie goes to the first operand.
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        with_rounded(operands, context, |[a, b]| {
            let order = numerical_order(&a, &b).map(|by_value| match self.is_by_magnitude() {
                true => magnitude_order(&a, &b),
                false => by_value,
            });
            // Any number is preferred to a quiet NaN.
            let b = if order == Some(Ordering::Equal) { Number::nan() } else { b };
            apply_out_of_line(self, [a, b], context)
        })
    }
}

impl SubsetRules<1> for LogB {
    /// The exponent counts as an operand, which can lose digits.
    #[inline]
    fn apply_in_subset(self, operands: Operands<1>, context: &Context) -> Answer<General> {
        let exponent = if let [Number::Finite(finite)] = &operands { Self::of(finite) } else { None };
        let loses_digits = exponent.map(Finite::<u64>::integer).is_some_and(|exponent| {
            exponent.digits - Width::trailing_zeros(&exponent.coefficient) > context.precision()
        });
        Ok(apply_out_of_line(self, operands, context)?.raising(Conditions::LOST_DIGITS.when(loses_digits)))
    }
}

impl SubsetRules<2> for ScaleB {
    /// The result keeps its exponent, even if it is zero.
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        Self::apply_with(operands, context, fit_in_subset)
    }
}

/// The operand is rounded in the direction of the step.
#[inline]
fn step(operand: Number<General>, direction: Sign, context: &Context) -> Answer<General> {
    with_rounded([operand], &directed(context, direction), |[operand]| {
        step_by_rounding(operand, direction, context)
    })
}

impl SubsetRules<1> for Next {
    #[inline]
    fn apply_in_subset(self, operands: Operands<1>, context: &Context) -> Answer<General> {
        self.apply_with(operands, context, step)
    }
}

impl SubsetRules<2> for NextToward {
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        self.apply_with(operands, context, step)
    }
}

/// The exponent is read before the operands are rounded, and may not be below `emin`.
fn rescale<O: SetsExponent>(operands: Operands<2>, context: &Context) -> Answer<General> {
    let exponent = O::exponent_from(&operands[1])?.filter(|&exponent| exponent >= context.emin());
    with_rounded(operands, context, |operands| {
        set_exponent(exponent, operands, context).map(without_negative_zero)
    })
}

impl SubsetRules<2> for Quantize {
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        rescale::<Self>(operands, context)
    }
}

impl SubsetRules<2> for Rescale {
    #[inline]
    fn apply_in_subset(self, operands: Operands<2>, context: &Context) -> Answer<General> {
        rescale::<Self>(operands, context)
    }
}

impl SubsetRules<1> for ToIntegral {
    /// An operand that is already an integer stays as it is, even a negative zero.
    #[inline]
    fn apply_in_subset(self, operands: Operands<1>, context: &Context) -> Answer<General> {
        let has_fraction = matches!(&operands, [Number::Finite(finite)] if finite.exponent < 0);
        let outcome = apply_out_of_line(self, operands, context)?;
        Ok(if has_fraction { without_negative_zero(outcome) } else { outcome })
    }
}
