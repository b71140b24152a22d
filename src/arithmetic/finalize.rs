//! From a true result to the one that the context allows: precision, overflow, underflow, clamping.

use core::convert::identity;
use core::hint::cold_path;
use core::ops::RangeInclusive;

use super::rounding::{most_ignored, round_kept, round_off};
use super::{Answer, Outcome, only_in_general, subset};
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Coefficient, Discarded, Finite, NoRoom, Sign, Tail, Width};

/// Fits `value` to the context.
///
/// With `Tail::NonZero` the true magnitude lies strictly between `value` and the next unit in its
/// last place, and `value` must have more digits than can survive: more than the precision, or than
/// [`Context::surviving_digits`].
#[inline(always)]
pub fn finalize<C: Width>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if C::IS_GENERAL {
        return finalize_in_general(value, tail, context);
    }
    finalize_in_narrow(value, tail, context, identity)
}

/// [`finalize`] for a product.
#[inline(always)]
pub fn finalize_wide<C: Width>(value: Finite<C::Wide>, tail: Tail, context: &Context) -> Answer<C> {
    if C::IS_GENERAL {
        return finalize_in_general(value.map(C::narrow), tail, context);
    }
    finalize_in_narrow(value, tail, context, C::narrow)
}

/// Whether the exponent limits have no say over a number with this exponent and a first digit within
/// `adjusted`, even if rounding carries into a new digit.
#[inline(always)]
fn is_within_limits(exponent: i64, adjusted: RangeInclusive<i64>, context: &Context) -> bool {
    *adjusted.start() >= context.emin()
        && *adjusted.end() < context.emax()
        && (!context.clamp() || exponent <= context.etop())
}

/// Whether the exponent limits surely have no say.
#[inline(always)]
pub(super) fn is_clear_of_limits<C: Coefficient>(value: &Finite<C>, context: &Context) -> bool {
    let adjusted = if C::COUNTS_LAZILY {
        value.exponent..=value.exponent + C::CAPACITY
    } else {
        value.adjusted()..=value.adjusted()
    };
    is_within_limits(value.exponent, adjusted, context)
}

/// `value`, if [`finalize`] would surely leave it as it is.
#[inline(always)]
pub(super) fn if_final<V>(value: Finite<V>, context: &Context) -> Option<Finite<V>> {
    // The first test needs no count of an encoded number's digits.
    let within =
        is_within_limits(value.exponent, value.exponent..=value.exponent + context.precision(), context)
            || is_within_limits(value.exponent, value.adjusted()..=value.adjusted(), context);
    (within && value.digits <= context.precision()).then_some(value)
}

#[inline(always)]
pub(super) fn finalize_in_narrow<W: Coefficient, C: Coefficient>(
    value: Finite<W>,
    tail: Tail,
    context: &Context,
    narrow: impl FnOnce(W) -> C,
) -> Answer<C> {
    if !is_clear_of_limits(&value, context) {
        cold_path();
        return Err(NoRoom);
    }
    let (rounded, conditions) = round_to_precision(value, tail, context, narrow)?;
    Ok(Outcome::finite(rounded, conditions))
}

#[inline(always)]
pub(super) fn round_to_precision<W: Coefficient, C: Coefficient>(
    value: Finite<W>,
    tail: Tail,
    context: &Context,
    narrow: impl FnOnce(W) -> C,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let (sign, digits) = (value.sign, context.precision());
    if value.has_at_most(digits.min(C::CAPACITY)) {
        debug_assert_eq!(tail, Tail::Zero);
        return Ok((value.map(narrow).with_true_digits(), Conditions::NONE));
    }
    if digits > C::CAPACITY {
        return Err(NoRoom);
    }
    // Counting only here leaves the usual way of a lean width with no use for the count that it came with.
    let value = value.with_true_digits();
    let excess = value.digits - digits;
    let (kept, discarded) = value.coefficient.shift_right(excess);
    let kept = Finite { sign, exponent: value.exponent + excess, digits, coefficient: narrow(kept) };
    round_at_precision(kept, discarded.followed_by(tail), context)
}

/// [`finalize`] in a narrow width, for a value that has been cut to the precision.
#[inline(always)]
pub(super) fn finalize_cut<C: Coefficient>(
    kept: Finite<C>,
    discarded: Discarded,
    context: &Context,
) -> Answer<C> {
    if !is_clear_of_limits(&kept, context) {
        cold_path();
        return Err(NoRoom);
    }
    let (rounded, conditions) = round_at_precision(kept, discarded, context)?;
    Ok(Outcome::finite(rounded, conditions))
}

#[inline(always)]
fn round_at_precision<C: Coefficient>(
    Finite { sign, mut exponent, digits, coefficient }: Finite<C>,
    discarded: Discarded,
    context: &Context,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let (mut coefficient, conditions) = round_kept(coefficient, sign, discarded, context)?;
    if coefficient.is_longer_than(digits) {
        cold_path();
        only_in_general::<C>()?;
        (coefficient, _) = coefficient.shift_right(1);
        exponent += 1;
    }
    Ok((Finite { sign, exponent, digits, coefficient }, conditions))
}

#[inline(never)]
fn finalize_in_general<C: Width>(mut value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if context.is_subset() {
        if value.is_zero() {
            return Ok(subset::zero());
        }
        value = subset::prefer_exponent_zero(value, context)?;
    }
    fit(value, tail, context)
}

/// [`finalize`] without the subset's tidying of zeros and exponents.
#[inline(always)]
pub(super) fn fit<C: Width>(mut value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if value.is_zero() {
        return Ok(clamp_zero(value, context));
    }
    if value.adjusted() < context.emin() {
        return subnormal(value, tail, context);
    }
    let mut conditions = Conditions::NONE;
    if value.adjusted() <= context.emax() {
        (value, conditions) = round_to_precision(value, tail, context, identity)?;
    }
    if value.adjusted() > context.emax() {
        return Ok(overflow(value.sign, context)?.raising(conditions));
    }
    fold_down(value, conditions, context)
}

/// A zero takes the nearest exponent that the context allows.
fn clamp_zero<C: Coefficient>(zero: Finite<C>, context: &Context) -> Outcome<C> {
    let highest = if context.clamp() { context.etop() } else { context.emax() };
    let exponent = zero.exponent.min(highest).max(context.etiny());
    Outcome::finite(Finite { exponent, ..zero }, Conditions::CLAMPED.when(exponent != zero.exponent))
}

/// With `clamp`, zeros on the coefficient stand in for an exponent above `etop`.
#[inline(always)]
fn fold_down<C: Coefficient>(value: Finite<C>, conditions: Conditions, context: &Context) -> Answer<C> {
    let excess = value.exponent - context.etop();
    // No number within `emax` has too many digits afterwards; only `emin > emax` lets another in.
    if context.clamp() && excess > 0 && value.adjusted() <= context.emax() {
        return Ok(Outcome::finite(value.pad(excess)?, conditions | Conditions::CLAMPED));
    }
    Ok(Outcome::finite(value, conditions))
}

/// Tininess is judged before rounding, and the value is rounded once, at `etiny`.
#[cold]
fn subnormal<C: Coefficient>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if context.is_subset() {
        return Ok(subset::underflow());
    }
    let excess = context.etiny() - value.exponent;
    if excess <= 0 {
        debug_assert_eq!(tail, Tail::Zero);
        return fold_down(value, Conditions::SUBNORMAL, context);
    }
    let (rounded, conditions) = round_off(value, excess, tail, context)?;
    let conditions = conditions
        | Conditions::SUBNORMAL
        | Conditions::UNDERFLOW.when(conditions.contains(Conditions::INEXACT))
        | Conditions::CLAMPED.when(rounded.is_zero());
    Ok(Outcome::finite(rounded, conditions))
}

/// An infinity, unless the mode rounds toward zero on this side.
#[cold]
pub(super) fn overflow<C: Width>(sign: Sign, context: &Context) -> Answer<C> {
    let conditions = Conditions::OVERFLOW | Conditions::ROUNDED_INEXACT;
    let mode = context.rounding();
    if mode == Rounding::Unknown || Discarded::ABOVE_HALF > most_ignored(mode, sign, 9) {
        return Ok(Outcome::infinite(sign).raising(conditions));
    }
    Ok(Outcome::finite(largest(sign, context)?, conditions))
}

/// The finite number that is farthest from zero.
pub(super) fn largest<C: Width>(sign: Sign, context: &Context) -> Result<Finite<C>, NoRoom> {
    Ok(Finite::new(sign, context.etop(), C::nines(context.precision())?))
}
