//! Applies to every comparison but a numerical one with a NaN. Operands are compared where they lie: short ones of one
//! exponent by value, and others by their signs, exponents and first digits, which mostly decide.
//!
//! A difference here is any integer with the sign of the first operand less the second.

use core::hint::select_unpredictable;

use super::declet_rank::difference_of_ranks;
use crate::arithmetic::compare::{Compare, signed};
use crate::context::Conditions;
use crate::dispatch::{DecletDestination, Destination, Output, general, inquiry};
use crate::encoding::dpd::Dpd;
use crate::encoding::{Load, Operand, Stored};
use crate::hint::cold_path;
use crate::number::{Finite, IsZero, Ordered};
use crate::settings::DIGITS_PER_UNIT;

#[inline(always)]
pub fn compare<D: Destination>(kind: Compare, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
    if general::is_required(&destination.context()) {
        return general::operate(destination, a, b, b, kind);
    }
    if kind == Compare::TotalMagnitude {
        return in_full(destination, a, b, kind);
    }
    match of_aligned(kind, [a, b]) {
        Some(difference) => finish(destination, difference),
        None => by_headers(destination, a, b, kind),
    }
}

#[inline(always)]
pub fn compare_declets<D: DecletDestination<BITS>, const BITS: u32>(
    kind: Compare,
    [a, b]: [D::Operand; 2],
    destination: D,
) -> D::Return {
    if general::is_required(&destination.context()) {
        return general::operate(destination, a, b, b, kind);
    }
    if kind == Compare::TotalMagnitude {
        return in_full(destination, a, b, kind);
    }
    match of_aligned_declets(kind, a.load(), b.load()) {
        Some(difference) => finish(destination, difference),
        None => by_ranks(destination, a, b, kind),
    }
}

#[inline(always)]
fn by_headers<D: Destination>(destination: D, a: D::Operand, b: D::Operand, kind: Compare) -> D::Return {
    if !a.is_finite() || !b.is_finite() {
        cold_path();
        return in_full(destination, a, b, kind);
    }
    match of_nonzero(a.view_finite(), b.view_finite()) {
        Some(difference) => finish(destination, difference),
        None => by_digits(destination, a, b, kind),
    }
}

/// The operands are finite. One is zero, or else they have one sign and one adjusted exponent.
#[inline(never)]
fn by_digits<D: Destination>(destination: D, a: D::Operand, b: D::Operand, kind: Compare) -> D::Return {
    let (x, y) = (a.view_finite(), b.view_finite());
    match of_one_zero(x, y) {
        Some(difference) => finish(destination, difference),
        None if kind == Compare::Quiet => {
            finish(destination, signed(Ordered::compare_leading(&x, &y), x.sign) as i64)
        }
        None => in_full(destination, a, b, kind),
    }
}

#[inline(never)]
fn by_ranks<D: DecletDestination<BITS>, const BITS: u32>(
    destination: D,
    a: D::Operand,
    b: D::Operand,
    kind: Compare,
) -> D::Return {
    match difference_of_ranks(a.load(), b.load()) {
        Some(difference) => finish(destination, difference),
        None => in_full(destination, a, b, kind),
    }
}

/// Only a NaN in a numerical comparison needs the context, or any memory.
#[inline(never)]
fn in_full<D: Destination>(destination: D, a: D::Operand, b: D::Operand, kind: Compare) -> D::Return {
    match inquiry::order(kind, a, b) {
        Some(order) => finish(destination, order as i64),
        None => general::operate(destination, a, b, b, kind),
    }
}

fn finish<D: Destination>(mut destination: D, difference: i64) -> D::Return {
    destination.output().write_signum(difference);
    destination.finish(Conditions::NONE)
}

/// For operands that are short and have one exponent, as the values of a column do. Like the functions below, it takes
/// them with their signs.
#[inline(always)]
pub fn of_aligned<S: Operand>(kind: Compare, [a, b]: [S; 2]) -> Option<i64> {
    let short = S::SHORT_DIGITS;
    if !S::fit([a], short) || a.exponent_within(short) != b.exponent_within(short) || !S::fit([b], short) {
        return None;
    }
    of_keys(kind, key_of(a), key_of(b))
}

#[inline]
pub fn of_aligned_declets<const BITS: u32>(kind: Compare, a: Dpd<BITS>, b: Dpd<BITS>) -> Option<i64> {
    if b.is_short_like(a) && Dpd::fit([a], Dpd::<BITS>::SHORT_DIGITS) {
        of_keys(kind, key_of(a), key_of(b))
    } else {
        None
    }
}

/// A short number with a key in place of its coefficient. Keys are in the order of coefficients, and that of zero is zero.
///
/// Units of three digits need no change of radix: the length comes first, and then the last, the middle and the first unit,
/// which are all that there are.
fn key_of<S: Operand>(number: S) -> Finite<u64> {
    let view = number.view_within(S::SHORT_DIGITS);
    let Some(units @ [lowest, ..]) = view.coefficient.as_units().filter(|_| DIGITS_PER_UNIT == 3) else {
        return number.read_word(S::SHORT_DIGITS);
    };
    let (last, middle) = (u64::from(units[units.len() - 1]), u64::from(units[(units.len() - 1) / 2]));
    view.header().map(|()| ((view.digits - 1) as u64) << 48 | last << 32 | middle << 16 | u64::from(*lowest))
}

/// The total order tells zeros of opposite signs apart, so it gets no zero.
fn of_keys(kind: Compare, a: Finite<u64>, b: Finite<u64>) -> Option<i64> {
    let total = (a.coefficient as i64).wrapping_sub((a.sign ^ b.sign).apply(b.coefficient as i64));
    if total == 0 {
        cold_path();
        return (kind != Compare::Total).then_some(0);
    }
    Some(a.sign.orient(total))
}

/// For finite numbers that differ in their signs or their adjusted exponents, or of which just one is zero.
pub fn of_headers<S: Operand>(a: S, b: S) -> Option<i64> {
    if !a.is_finite() || !b.is_finite() {
        return None;
    }
    let (a, b) = (a.view_finite(), b.view_finite());
    of_nonzero(a, b).or_else(|| of_one_zero(a, b))
}

fn of_nonzero<V: IsZero>(a: Finite<V>, b: Finite<V>) -> Option<i64> {
    let of_magnitudes = select_unpredictable(a.sign == b.sign, a.adjusted() - b.adjusted(), 1);
    (!a.is_zero() && !b.is_zero() && of_magnitudes != 0).then_some(a.sign.orient(of_magnitudes))
}

fn of_one_zero<V: IsZero>(a: Finite<V>, b: Finite<V>) -> Option<i64> {
    (a.is_zero() != b.is_zero()).then(|| a.signum() - b.signum())
}
