//! What a caller asks of a function's value, and the decimal digits that it gets.

use super::operand::{Limbs, Operand};
use crate::arithmetic::{Answer, Outcome, finalize, round_kept};
use crate::context::{Context, Rounding};
use crate::limbs::{Decimal, NoRoom, mul_limb, significant};
use crate::number::powers::{BASE, limbs_and_digits, power};
use crate::number::{Discarded, Finite, Long, Sign, Tail, Width};

/// An exponent that is beyond every context's, and safe to compute with.
pub const FAR_EXPONENT: i64 = 1 << 40;

#[derive(Clone, Copy, Debug)]
pub struct Goal {
    /// The precision to which the digits will be rounded.
    pub digits: u64,
    /// All results whose leading exponent is below this round alike, and so do all those above `highest`.
    pub lowest: i64,
    pub highest: i64,
    /// From this leading exponent up, the result will be rounded to nearest at the full precision and called
    /// inexact. It then does not matter on which side of a representable number it lies.
    pub nearest_from: i64,
}

impl Goal {
    /// Fails before any work is done if the result would not fit `C`.
    #[inline(always)]
    pub fn within<C: Width>(context: &Context) -> Result<Self, NoRoom> {
        let to_nearest =
            matches!(context.rounding, Rounding::HalfEven | Rounding::HalfUp | Rounding::HalfDown);
        let goal = Self {
            digits: context.precision as u64,
            lowest: context.etiny() - 1,
            highest: context.emax.max(context.emin),
            nearest_from: if to_nearest { context.emin } else { FAR_EXPONENT },
        };
        if context.precision <= C::CAPACITY { Ok(goal) } else { Err(NoRoom) }
    }

    /// Rounding to nearest, with no limits on the exponent.
    pub fn unbounded(digits: u64) -> Self {
        Self { digits, lowest: -FAR_EXPONENT, highest: FAR_EXPONENT, nearest_from: -FAR_EXPONENT }
    }
}

/// A value that rounds as the true one does. Unless it is exact, it has at least the goal's digits or a far
/// exponent.
#[derive(Debug)]
pub struct Digits {
    pub negative: bool,
    pub coefficient: Limbs,
    pub exponent: i64,
    pub rest: Discarded,
}

impl Digits {
    pub fn exact(coefficient: u64, exponent: i64) -> Result<Self, NoRoom> {
        let coefficient = Limbs::from_slice(&[coefficient])?;
        Ok(Self { negative: false, coefficient, exponent, rest: Discarded::Nothing })
    }

    #[cold]
    pub fn beyond_range(too_small: bool) -> Result<Self, NoRoom> {
        let exponent = if too_small { -FAR_EXPONENT } else { FAR_EXPONENT };
        Ok(Self { rest: Discarded::BelowHalf, ..Self::exact(1, exponent)? })
    }

    /// A number less than `10^-(digits + 1)` from one.
    #[cold]
    pub fn next_to_one(below: bool, digits: u64) -> Result<Self, NoRoom> {
        let mut one = Self { rest: Discarded::BelowHalf, ..Self::exact(1, 0)? };
        one.append_zeros(digits - u64::from(!below))?;
        if below {
            let (top, rest) = one.coefficient.split_last_mut().ok_or(NoRoom)?;
            *top -= 1;
            rest.fill(BASE - 1);
            one.coefficient.trim();
            one.rest = Discarded::AboveHalf;
        }
        Ok(one)
    }

    /// Lengthens the coefficient and keeps the value.
    pub fn append_zeros(&mut self, count: u64) -> Result<(), NoRoom> {
        if count == 0 {
            return Ok(());
        }
        let (len, (zero_limbs, zeros)) = (self.coefficient.len(), limbs_and_digits(count as i64));
        self.coefficient.resize(zero_limbs + len + 1)?;
        self.coefficient.copy_within(..len, zero_limbs);
        self.coefficient[..zero_limbs].fill(0);
        mul_limb::<Decimal>(&mut self.coefficient[zero_limbs..], power(zeros));
        self.coefficient.trim();
        self.exponent -= count as i64;
        Ok(())
    }

    #[inline(always)]
    pub fn length(&self) -> i64 {
        Operand::new(false, &self.coefficient, 0).digits()
    }

    #[inline(always)]
    fn to_finite<C: Width>(&self) -> Result<Finite<C>, NoRoom> {
        let limbs = significant(&self.coefficient);
        let coefficient = C::from_limbs(limbs.len(), |index| limbs[index])?;
        Ok(Finite::new(Sign::new(self.negative), self.exponent, coefficient))
    }

    /// Fits the value to a context whose precision fits `C`.
    #[inline(always)]
    pub fn round<C: Width>(&mut self, context: &Context) -> Answer<C> {
        let (length, exact) = (self.length(), self.rest == Discarded::Nothing);
        let adjusted = self.exponent + length - 1;
        if length <= context.precision && adjusted >= context.emin && adjusted < context.emax - 1 {
            let mut value = self.to_finite::<C>()?;
            if exact {
                return finalize(value, Tail::Zero, context);
            }
            let (rounded, conditions) =
                round_kept(value.coefficient, value.sign, self.rest, context.rounding)?;
            value = Finite::new(value.sign, value.exponent, rounded);
            return Ok(finalize(value, Tail::Zero, context)?.raising(conditions));
        }
        let Outcome { number, conditions } = self.round_in_general(context)?;
        let number = number.try_map(|Finite { sign, exponent, digits, coefficient }| {
            let limbs = coefficient.limbs();
            Ok(Finite {
                sign,
                exponent,
                digits,
                coefficient: C::from_limbs(limbs.len(), |index| limbs[index])?,
            })
        })?;
        Ok(Outcome { number, conditions })
    }

    /// Stands in for the rest with one more digit, as `finalize` needs more than it keeps.
    #[inline(never)]
    fn round_in_general(&mut self, context: &Context) -> Answer<Long> {
        if self.rest != Discarded::Nothing && self.length() <= context.precision {
            self.append_zeros(1)?;
            self.coefficient[0] += if self.rest == Discarded::AboveHalf { 5 } else { 0 };
        }
        finalize(self.to_finite()?, self.rest.as_tail(), context)
    }
}
