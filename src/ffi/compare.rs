//! Comparisons, which look at operands where they lie and seldom need more than their headers.

use core::borrow::Borrow;

use super::context::decContext;
use super::registers::hand_back;
use super::stored::Destination;
use super::{check, general};
use crate::arithmetic::compare::{Compare, order_beside_zero, order_by_digits};
use crate::number::Small;

/// Carries out a comparison and returns `result`.
#[inline(always)]
pub unsafe fn compare<D: Destination>(
    comparison: Compare,
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
) -> *mut D {
    if check::rejects(result, &[lhs, rhs], set) {
        return result;
    }
    if D::context(set).borrow().is_subset() {
        return general::operate(comparison, result, [lhs, rhs], set);
    }
    if D::KNOWS_ITS_DIGITS {
        return by_headers(result, lhs, rhs, set, comparison);
    }
    if D::fits::<Small>(lhs)
        && D::fits::<Small>(rhs)
        && let (Ok(a), Ok(b)) = (D::read_finite::<Small>(lhs), D::read_finite::<Small>(rhs))
        && let Some(difference) = comparison.difference_if_aligned(&a, &b)
    {
        return write_order(result, difference);
    }
    if let (Some((a_sign, a)), Some((b_sign, b))) = (D::full_length_rank(lhs), D::full_length_rank(rhs)) {
        let (a, b) = (comparison.sign(a_sign).apply(a), comparison.sign(b_sign).apply(b));
        if a != b {
            return write_order(result, a - b);
        }
    }
    match comparison {
        // The everyday comparison has a copy of its own, in which its kind is a constant.
        Compare::Quiet => quietly_by_headers(result, lhs, rhs, set),
        _ => by_digits(result, lhs, rhs, set, comparison),
    }
}

#[inline(never)]
unsafe fn quietly_by_headers<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
) -> *mut D {
    hand_back(by_headers(result, lhs, rhs, set, Compare::Quiet))
}

#[inline(always)]
unsafe fn by_headers<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
    comparison: Compare,
) -> *mut D {
    if D::are_finite_and_not_zero([lhs, rhs]) {
        if let Some(order) = comparison.order_by_headers(&D::view_finite(lhs), &D::view_finite(rhs)) {
            return write_order(result, order);
        }
        if comparison == Compare::Quiet {
            return quietly_by_digits(result, lhs, rhs);
        }
    } else if comparison == Compare::Quiet {
        return quietly_beside_zero(result, lhs, rhs, set);
    }
    by_digits(result, lhs, rhs, set, comparison)
}

/// An operand is zero, or else special.
#[inline(never)]
unsafe fn quietly_beside_zero<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
) -> *mut D {
    if D::is_finite(lhs) && D::is_finite(rhs) {
        return hand_back(write_order(result, order_beside_zero(&D::view_finite(lhs), &D::view_finite(rhs))));
    }
    by_digits(result, lhs, rhs, set, Compare::Quiet)
}

/// Both operands are finite.
#[inline(never)]
unsafe fn quietly_by_digits<D: Destination>(result: *mut D, lhs: *const D, rhs: *const D) -> *mut D {
    hand_back(write_order(result, order_by_digits(&D::view_finite(lhs), &D::view_finite(rhs)) as i64))
}

/// Only a NaN in a numerical comparison needs the context, or any memory.
#[inline(never)]
unsafe fn by_digits<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
    comparison: Compare,
) -> *mut D {
    match comparison.order(&D::view(lhs), &D::view(rhs)) {
        Some(order) => hand_back(write_order(result, order as i64)),
        None => general::operate(comparison, result, [lhs, rhs], set),
    }
}

/// `difference` has the sign of the first operand less the second.
#[inline(always)]
unsafe fn write_order<D: Destination>(result: *mut D, difference: i64) -> *mut D {
    D::write_signum(result, difference);
    result
}
