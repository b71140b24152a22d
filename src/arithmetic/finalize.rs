//! From a true result to the one that the context allows: precision, overflow, underflow, clamping.

use core::convert::identity;
use core::ops::RangeInclusive;

use super::operation::{Answer, Outcome, only_in_general};
use super::rounding::{decide, round_kept, round_off};
use crate::arch::keep_branch;
use crate::context::{Conditions, Context, Rounding};
use crate::hint::cold_path;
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

/// Whether a number with this exponent, and an adjusted exponent within `adjusted`, is normal and unclamped, and
/// stays finite even if rounding carries into a new digit.
fn is_within_limits(exponent: i64, adjusted: RangeInclusive<i64>, context: &Context) -> bool {
    *adjusted.start() >= context.emin()
        && *adjusted.end() < context.emax()
        && (!context.clamp() || exponent <= context.etop())
}

/// Whether the value is sure to be neither subnormal, clamped nor overflowed. It errs toward `false`.
pub fn is_clear_of_limits<C: Coefficient>(value: &Finite<C>, context: &Context) -> bool {
    let adjusted = if C::COUNTS_LAZILY {
        value.exponent..=value.exponent + C::CAPACITY
    } else {
        value.adjusted()..=value.adjusted()
    };
    is_within_limits(value.exponent, adjusted, context)
}

/// Whether any value with this exponent and no more digits than the precision is clear of the limits, even if rounding
/// carries into a new digit.
pub fn is_far_from_limits(exponent: i64, context: &Context) -> bool {
    exponent >= context.emin() && exponent + context.precision() <= context.emax()
}

/// `value`, if [`finalize`] would surely leave it as it is.
#[inline(always)]
pub fn if_final<V>(value: Finite<V>, context: &Context) -> Option<Finite<V>> {
    // The first test assumes the worst about the length, which spares counting an encoded number's digits.
    let within = is_far_from_limits(value.exponent, context)
        || is_within_limits(value.exponent, value.adjusted()..=value.adjusted(), context);
    (within && value.digits <= context.precision()).then_some(value)
}

/// [`finalize`] in a narrow width, which leaves results near the exponent limits to the general one. `narrow`
/// converts the rounded coefficient to the result's width.
#[inline(always)]
pub fn finalize_in_narrow<W: Coefficient, C: Coefficient>(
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
    // A width that counts lazily has so far judged the length by comparison alone. Rounding needs the true count,
    // and taking it here keeps it off the exact path above.
    let value = value.with_true_digits();
    let excess = value.digits - digits;
    let (kept, discarded) = value.coefficient.shift_right(excess);
    let kept = Finite { sign, exponent: value.exponent + excess, digits, coefficient: narrow(kept) };
    round_at_precision(kept, discarded.followed_by(tail), context)
}

/// [`finalize`] for a value that has been cut to the precision. It gives up near the exponent limits, and in a narrow
/// width also if rounding carries into a new digit. A value of full precision that is below `emax` is never clamped.
#[inline(always)]
pub fn finalize_cut<C: Coefficient>(
    kept: Finite<C>,
    discarded: Discarded,
    context: &Context,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    if kept.adjusted() < context.emin() || kept.adjusted() >= context.emax() {
        cold_path();
        keep_branch();
        return Err(NoRoom);
    }
    round_at_precision(kept, discarded, context)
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
fn finalize_in_general<C: Width>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if context.is_subset() { finalize_in_subset(value, tail, context) } else { fit(value, tail, context) }
}

/// X3.274 has one zero, and gives an integer that fits the precision exponent 0.
pub(super) fn finalize_in_subset<C: Width>(mut value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    let exponent = value.exponent;
    if value.is_zero() {
        return Ok(Outcome::exact(Finite::zero(Sign::Positive, 0)));
    }
    if exponent > 0 && value.adjusted() < context.precision() {
        value = value.pad(exponent)?;
    }
    fit_in_subset(value, tail, context)
}

/// X3.274 has no subnormal numbers: they underflow to zero.
pub(super) fn fit_in_subset<C: Width>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
    if !value.is_zero() && value.adjusted() < context.emin() {
        let conditions = Conditions::UNDERFLOW | Conditions::SUBNORMAL | Conditions::ROUNDED_INEXACT;
        return Ok(Outcome::finite(Finite::zero(Sign::Positive, 0), conditions));
    }
    fit(value, tail, context)
}

/// The specification's whole rule, for any value.
#[inline]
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
#[inline(never)]
fn subnormal<C: Coefficient>(value: Finite<C>, tail: Tail, context: &Context) -> Answer<C> {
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
    if context.rounding() == Rounding::Unknown || decide(9, sign, Discarded::ABOVE_HALF, context).0 {
        return Ok(Outcome::infinite(sign).raising(conditions));
    }
    Ok(Outcome::finite(largest(sign, context)?, conditions))
}

/// The finite number that is farthest from zero.
pub(super) fn largest<C: Width>(sign: Sign, context: &Context) -> Result<Finite<C>, NoRoom> {
    Ok(Finite::new(sign, context.etop(), C::nines(context.precision())?))
}
