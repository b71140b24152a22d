//! An amount in parts that follow a column of weights, and sum to it exactly: the method of the largest remainder.
//!
//! Each part is its exact share, truncated. The units that this leaves go one each to the parts that lost most, and among
//! equals to the earlier. Shares are worked out again in every pass, so no count of weights needs the heap.

use core::cmp::Ordering;

use super::column::Column;
use crate::arithmetic::Outcome;
use crate::arithmetic::quantize::rescale;
use crate::context::{Conditions, Context, Rounding};
use crate::dispatch::general;
use crate::encoding::Operand;
use crate::limbs;
use crate::number::powers::{BASE, LIMB_DIGITS};
use crate::number::{Finite, General, NoRoom, Number, Sign, Width};
use crate::settings::FOR_SIZE;

/// The exponents of the weights differ by no more, which keeps the products of fixed types off the heap.
const WIDEST_GAP: i64 = 100;

/// Takes a part: its index, sign and limbs. That weight is not read again, so the part may take its place.
pub type Emit<'a> = dyn FnMut(usize, Sign, &[u64]) + 'a;

type Read<'a, C> = dyn Fn(usize) -> Result<Number<C>, NoRoom> + 'a;

enum Failure {
    Invalid,
    NoRoom,
}

impl From<NoRoom> for Failure {
    fn from(_: NoRoom) -> Self {
        Self::NoRoom
    }
}

/// The parts have the exponent `-places`. After an error, some may have been emitted.
pub fn split<S: Operand>(
    amount: S,
    places: i32,
    weights: impl Column<1>,
    context: &Context,
    emit: &mut Emit<'_>,
) -> Result<(), Conditions> {
    if !context.has_valid_precision() {
        return Err(Conditions::INVALID_CONTEXT);
    }
    let (exponent, count, weight) = (-i64::from(places), weights.count(), |index| weights.term(index)[0]);
    let mut done = Err(Failure::NoRoom);
    if !FOR_SIZE && let Ok(amount) = read_limb(amount) {
        done = in_width(amount, exponent, count, &|index| read_limb(weight(index)), context, emit);
    }
    if let (Err(Failure::NoRoom), Ok(amount)) = (&done, general::read(amount)) {
        done = in_width::<General>(
            amount,
            exponent,
            count,
            &|index| general::read(weight(index)),
            context,
            emit,
        );
    }
    done.map_err(|failure| match failure {
        Failure::Invalid => Conditions::INVALID_OPERATION,
        Failure::NoRoom => Conditions::INSUFFICIENT_STORAGE,
    })
}

#[inline(never)]
fn read_limb<S: Operand>(operand: S) -> Result<Number<u64>, NoRoom> {
    let word = S::fit([operand], LIMB_DIGITS).then(|| operand.read_word(LIMB_DIGITS));
    // Only a malformed operand has a greater limb, or leading zeros.
    let word = word.filter(|word| word.coefficient < BASE).ok_or(NoRoom)?;
    Ok(Number::Finite(Finite::new(word.sign, word.exponent, word.coefficient)))
}

/// A narrow width that runs out of room does so before it has emitted anything.
#[inline(never)]
fn in_width<C: Width>(
    amount: Number<C>,
    exponent: i64,
    count: usize,
    weight: &Read<'_, C>,
    context: &Context,
    emit: &mut Emit<'_>,
) -> Result<(), Failure> {
    let weights = Weights::new(count, weight)?;
    let Number::Finite(amount) = amount else { return Err(Failure::Invalid) };
    // Clamping would give the units another exponent. It is left to each part.
    let unclamped = Context::new(context.precision(), context.emax(), context.emin(), Rounding::Down, false);
    let amount = match rescale(amount, exponent, &unclamped)? {
        Outcome { number: Number::Finite(units), conditions }
            if !conditions.contains(Conditions::INEXACT) =>
        {
            units
        }
        _ => return Err(Failure::Invalid),
    };
    if amount.digits + weights.total.digits > C::CAPACITY {
        return Err(Failure::NoRoom);
    }
    let shares = Shares { amount, weights };
    let (threshold, mut ties) = shares.threshold()?;
    for index in 0..count {
        let (whole, remainder) = shares.share(index)?;
        let order = compare(&remainder, &threshold);
        let wins_tie = order.is_eq() && ties > 0;
        ties -= usize::from(wins_tie);
        let part = whole.increment_if(order.is_gt() || wins_tie)?;
        emit(index, if part.is_zero() { Sign::Positive } else { shares.amount.sign }, part.limbs());
    }
    Ok(())
}

struct Weights<'a, C> {
    count: usize,
    weight: &'a Read<'a, C>,
    /// The sum of the weights, with the least exponent of those that are not zero.
    total: Finite<C>,
}

impl<'a, C: Width> Weights<'a, C> {
    fn new(count: usize, weight: &'a Read<'a, C>) -> Result<Self, Failure> {
        let mut least = None;
        for index in 0..count {
            if let Number::Finite(weight) = weight(index)?
                && !weight.is_zero()
            {
                least = Some(weight.exponent.min(least.unwrap_or(i64::MAX)));
            }
        }
        let exponent = least.ok_or(Failure::Invalid)?;
        let mut weights = Self { count, weight, total: Finite::zero(Sign::Positive, exponent) };
        for index in 0..count {
            let (total, _) = weights.aligned(index)?.add_or_subtract(&weights.total.coefficient, false)?;
            weights.total = Finite::new(Sign::Positive, exponent, total);
            if weights.total.digits > C::CAPACITY {
                return Err(Failure::NoRoom);
            }
        }
        Ok(weights)
    }

    /// At the exponent of the total.
    fn aligned(&self, index: usize) -> Result<C, Failure> {
        let Number::Finite(weight) = (self.weight)(index)? else { return Err(Failure::Invalid) };
        match (weight.signum(), weight.exponent - self.total.exponent) {
            (0, _) => Ok(weight.coefficient),
            (1, gap @ 0..=WIDEST_GAP) => Ok(weight.pad(gap)?.coefficient),
            _ => Err(Failure::Invalid),
        }
    }
}

/// The width holds the product of the amount and the total of the weights.
struct Shares<'a, C> {
    amount: Finite<C>,
    weights: Weights<'a, C>,
}

impl<C: Width> Shares<'_, C> {
    /// The quotient and the remainder of `amount * weight / total`.
    #[inline(never)]
    fn share(&self, index: usize) -> Result<(C, C), Failure> {
        let weight = self.weights.aligned(index)?;
        // Only a result that overlaps another weight than its own can have changed this one.
        if compare(&weight, &self.weights.total.coefficient).is_gt() {
            return Err(Failure::Invalid);
        }
        Ok(divide(C::narrow(self.amount.coefficient.widening_mul(&weight)?), &self.weights.total)?)
    }

    /// The parts that get a unit are those whose remainder is above this, and the first so many of those equal to it.
    ///
    /// It is found by bisection, with each bound moved to the nearest remainder. So equal weights take one step.
    fn threshold(&self) -> Result<(C, usize), Failure> {
        let (mut low, mut high) = (self.weights.total.coefficient.try_clone()?, C::from_limb(0));
        let mut left = self.amount.coefficient.try_clone()?;
        for index in 0..self.weights.count {
            let (whole, remainder) = self.share(index)?;
            (left, _) = left.add_or_subtract(&whole, true)?;
            keep_if(Ordering::Less, &mut low, &remainder)?;
            keep_if(Ordering::Greater, &mut high, &remainder)?;
        }
        // Each part lost less than a unit, so fewer units are left than there are parts.
        let (units, mut above_high) = (left.limb(0) as usize, 0);
        while units > 0 && compare(&low, &high).is_lt() {
            let (sum, _) = low.try_clone()?.add_or_subtract(&high, false)?;
            let (middle, _) = divide(sum, &Finite::integer(2))?;
            let (mut above, mut next_above, mut next_below) = (0, high.try_clone()?, low.try_clone()?);
            for index in 0..self.weights.count {
                let (_, remainder) = self.share(index)?;
                if compare(&remainder, &middle).is_gt() {
                    above += 1;
                    keep_if(Ordering::Less, &mut next_above, &remainder)?;
                } else {
                    keep_if(Ordering::Greater, &mut next_below, &remainder)?;
                }
            }
            match above.cmp(&units) {
                Ordering::Equal => return Ok((middle, 0)),
                Ordering::Greater => low = next_above,
                Ordering::Less => (high, above_high) = (next_below, above),
            }
        }
        Ok((high, units - above_high))
    }
}

fn divide<C: Width>(dividend: C, divisor: &Finite<C>) -> Result<(C, C), NoRoom> {
    let dividend = Finite::new(Sign::Positive, 0, dividend);
    if dividend.digits < divisor.digits {
        return Ok((C::from_limb(0), dividend.coefficient));
    }
    let (quotient, _) = C::quotient(&dividend, 0, divisor)?;
    let taken = C::narrow(quotient.widening_mul(&divisor.coefficient)?);
    Ok((quotient, dividend.coefficient.add_or_subtract(&taken, true)?.0))
}

fn compare<C: Width>(a: &C, b: &C) -> Ordering {
    limbs::compare(a.limbs(), b.limbs())
}

/// Replaces `kept` by a candidate that lies on this side of it.
fn keep_if<C: Width>(side: Ordering, kept: &mut C, candidate: &C) -> Result<(), NoRoom> {
    if compare(candidate, kept) == side {
        *kept = candidate.try_clone()?;
    }
    Ok(())
}
