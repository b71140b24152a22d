//! logb and scaleb.

use super::finalize::{fit, if_final};
use super::{Answer, Operation, Outcome, Reach, finalize, propagate_nan, restrictions};
use crate::context::{Conditions, Context};
use crate::number::{Finite, InPlace, IsZero, Number, Sign, Small, Tail, Width};

#[derive(Clone, Copy)]
pub struct LogB;

#[derive(Clone, Copy)]
pub struct ScaleB;

impl LogB {
    /// The result before rounding. A zero has none.
    #[inline(always)]
    fn of<C: IsZero>(finite: &Finite<C>) -> Option<i64> {
        (!finite.is_zero()).then(|| finite.adjusted())
    }

    /// What `apply` would return, if that has up to three digits and raises nothing.
    #[inline(always)]
    pub fn short_result<C: IsZero>(finite: &Finite<C>, context: &Context) -> Option<Finite<Small>> {
        let exponent = Self::of(finite)?;
        let magnitude = exponent.unsigned_abs();
        if magnitude >= 1000 {
            return None;
        }
        let digits = 1 + i64::from(magnitude >= 10) + i64::from(magnitude >= 100);
        if_final(
            Finite { sign: Sign::new(exponent < 0), exponent: 0, digits, coefficient: Small(magnitude) },
            context,
        )
    }
}

impl Operation<1> for LogB {
    const REACH: Reach = Reach::empty();
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        match operand {
            Number::Finite(finite) => {
                let Some(exponent) = Self::of(&finite).map(Finite::<C>::integer) else {
                    return Ok(Outcome::infinite(Sign::Negative).raising(Conditions::DIVISION_BY_ZERO));
                };
                let lost = context.is_subset()
                    && exponent.digits - exponent.coefficient.trailing_zeros() > context.precision();
                Ok(finalize(exponent, Tail::Zero, context)?.raising(Conditions::LOST_DIGITS.when(lost)))
            }
            Number::Infinite(_) => Ok(Outcome::infinite(Sign::Positive)),
            nan => propagate_nan([nan], context),
        }
    }
}

#[inline(always)]
fn scale_of<C: Width>(operand: Finite<C>, context: &Context) -> Option<i64> {
    restrictions::count_operand(operand, 2 * (context.emax() + context.precision()))
}

impl Operation<2> for ScaleB {
    const REACH: Reach = Reach::empty();
    const SUBSET_ROUNDS_OPERANDS: bool = false;
    const MAY_KEEP_AN_OPERAND: bool = true;

    #[inline(always)]
    fn kept_operand<V: InPlace>(
        self,
        [value, scale]: [Finite<V>; 2],
        context: &Context,
    ) -> Option<Finite<V>> {
        let scale = (scale.digits <= 3).then(|| scale.map(|digits| u64::from(digits.last_triple())))?;
        if_final(Finite { exponent: value.exponent + scale_of(scale, context)?, ..value }, context)
    }

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match operands {
            [value, Number::Finite(scale)] if !value.is_nan() => match (value, scale_of(scale, context)) {
                (Number::Finite(value), Some(scale)) => {
                    let scaled = Finite { exponent: value.exponent + scale, ..value };
                    if context.is_subset() {
                        fit(scaled, Tail::Zero, context)
                    } else {
                        finalize(scaled, Tail::Zero, context)
                    }
                }
                (infinite, Some(_)) => Ok(Outcome::infinite(infinite.sign())),
                (_, None) => Ok(Outcome::invalid()),
            },
            operands => propagate_nan(operands, context),
        }
    }
}
