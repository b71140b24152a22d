//! Applies to every comparison but a numerical one with a NaN. Operands are compared where they lie: short ones of one
//! exponent by value, and others by their signs, exponents and first digits, which mostly decide.
//!
//! A difference here is any integer with the sign of the first operand less the second.

use core::hint::select_unpredictable;

use super::declet_rank::difference_of_ranks;
use crate::arithmetic::compare::Compare;
use crate::context::Conditions;
use crate::dispatch::{Destination, Output, general};
use crate::encoding::dpd::Dpd;
use crate::encoding::units::Units;
use crate::encoding::{Load, Operand};
use crate::hint::cold_path;
use crate::number::Sign;
use crate::settings::{DIGITS_PER_UNIT, FOR_SIZE};

/// Ends the call with the difference that one of the functions below has found, or else compares in full.
#[inline(always)]
pub fn finish<D: Destination>(
    difference: Option<i64>,
    kind: Compare,
    [a, b]: [D::Operand; 2],
    mut destination: D,
) -> D::Return {
    if general::is_required(&destination.context()) {
        return general::operate(destination, a, b, b, kind);
    }
    let Some(difference) = difference else { return in_full(destination, a, b, kind) };
    destination.output().write_signum(difference);
    destination.finish(Conditions::NONE)
}

/// Only a NaN in a numerical comparison needs the context, or any memory.
#[inline(never)]
fn in_full<D: Destination>(mut destination: D, a: D::Operand, b: D::Operand, kind: Compare) -> D::Return {
    let Some(order) = kind.order(&a.view(), &b.view()) else {
        return general::operate(destination, a, b, b, kind);
    };
    destination.output().write_signum(order as i64);
    destination.finish(Conditions::NONE)
}

#[inline(always)]
pub fn of_any<S: Operand>(kind: Compare, operands: [S; 2]) -> Option<i64> {
    if are_aligned(kind, operands) { of_values(kind, operands) } else { of_headers(kind, operands) }
}

#[inline(always)]
pub fn of_declets<S: Load<Codec = Dpd<BITS>>, const BITS: u32>(kind: Compare, [a, b]: [S; 2]) -> Option<i64> {
    let (first, second) = (a.load(), b.load());
    if FOR_SIZE {
        None
    } else if kind != Compare::TotalMagnitude
        && second.is_short_like(first)
        && Dpd::fit([first], S::SHORT_DIGITS)
    {
        of_values(kind, [first, second])
    } else {
        difference_of_ranks(first, second, |sign| kind.sign(sign))
    }
}

/// Up to three units of three digits are compared with no change of radix, if the signs are the same. The lengths decide
/// unless they are equal, and then the first, the middle and the last unit are all that there are.
#[inline(always)]
pub fn of_units<S: Operand<View = Units<'static>>>(kind: Compare, operands: [S; 2]) -> Option<i64> {
    if DIGITS_PER_UNIT != 3 {
        return of_any(kind, operands);
    }
    if kind == Compare::Quiet
        && are_aligned(kind, operands)
        && let (a, b) = (operands[0].view_within(S::SHORT_DIGITS), operands[1].view_within(S::SHORT_DIGITS))
        && a.sign == b.sign
    {
        let (a_units, b_units) = (a.coefficient.as_slice(), b.coefficient.as_slice());
        let last = a_units.len().min(b_units.len()).checked_sub(1)?;
        let at = |index: usize| a_units[index] as i64 - b_units[index] as i64;
        return Some(oriented(
            a.sign,
            ((a.digits - b.digits) << 48) + at(0) + (at(last / 2) << 16) + (at(last) << 32),
        ));
    }
    of_headers(kind, operands)
}

/// Whether both are short and have one exponent, as the values of a column do.
#[inline(always)]
fn are_aligned<S: Operand>(kind: Compare, [a, b]: [S; 2]) -> bool {
    kind != Compare::TotalMagnitude
        && a.exponent_within(S::SHORT_DIGITS) == b.exponent_within(S::SHORT_DIGITS)
        && S::fit([a, b], S::SHORT_DIGITS)
}

/// For operands that [`are_aligned`]. The total order tells zeros of opposite signs apart, so it gets no zero.
#[inline(always)]
fn of_values<S: Operand>(kind: Compare, [a, b]: [S; 2]) -> Option<i64> {
    let (a, b) = (a.read_word(S::SHORT_DIGITS), b.read_word(S::SHORT_DIGITS));
    let total = (a.coefficient as i64).wrapping_sub((a.sign ^ b.sign).apply(b.coefficient as i64));
    (total != 0 || kind != Compare::Total).then(|| oriented(a.sign, total))
}

#[inline(always)]
fn oriented(sign: Sign, difference: i64) -> i64 {
    if difference == 0 {
        cold_path();
        return 0;
    }
    sign.orient(difference)
}

/// For finite numbers that differ in their signs or their adjusted exponents, or of which just one is zero.
#[inline(always)]
fn of_headers<S: Operand>(kind: Compare, operands: [S; 2]) -> Option<i64> {
    if !S::fit(operands, S::MOST_DIGITS) {
        return None;
    }
    let (a, b) = (operands[0].view_finite(), operands[1].view_finite());
    let (a_sign, b_sign) = (kind.sign(a.sign), kind.sign(b.sign));
    if b.is_zero() {
        return (!a.is_zero()).then_some(a_sign.orient(1));
    }
    if a.is_zero() {
        return Some(b_sign.orient(-2));
    }
    let of_magnitudes = select_unpredictable(a_sign == b_sign, a.adjusted() - b.adjusted(), 1);
    (of_magnitudes != 0).then_some(a_sign.orient(of_magnitudes))
}
