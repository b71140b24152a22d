//! Comparisons, which look at operands where they lie and seldom need more than their headers.

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hint::cold_path;

use super::context::decContext;
use super::stored::Destination;
use super::{check, door};
use crate::arithmetic::compare::Compare;
use crate::number::{Number, Sign, Small};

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
        return door::general(comparison, result, [lhs, rhs], set);
    }
    if D::KNOWS_ITS_DIGITS {
        return by_rank(result, lhs, rhs, set, comparison);
    }
    if D::fits::<Small>(lhs)
        && D::fits::<Small>(rhs)
        && let (Ok(a), Ok(b)) = (D::read_finite::<Small>(lhs), D::read_finite::<Small>(rhs))
        && let Some(order) = comparison.order_if_aligned(&a, &b)
    {
        return write_order(result, order);
    }
    match comparison {
        // The everyday comparison has a copy of its own, in which its kind is a constant.
        Compare::Quiet => quietly_by_rank(result, lhs, rhs, set),
        _ => by_digits(result, lhs, rhs, set, comparison),
    }
}

#[inline(never)]
unsafe fn quietly_by_rank<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
) -> *mut D {
    door::hand_back(by_rank(result, lhs, rhs, set, Compare::Quiet))
}

#[inline(always)]
unsafe fn by_rank<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
    comparison: Compare,
) -> *mut D {
    if D::is_finite(lhs)
        && D::is_finite(rhs)
        && let Some(is_less) = comparison.is_less_by_rank(&D::view_finite(lhs), &D::view_finite(rhs))
    {
        D::write_digit(result, Sign::new(is_less), 1);
        return result;
    }
    by_digits(result, lhs, rhs, set, comparison)
}

#[inline(never)]
unsafe fn by_digits<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
    comparison: Compare,
) -> *mut D {
    if D::is_finite(lhs)
        && D::is_finite(rhs)
        && let Some(order) =
            comparison.order(&Number::Finite(D::view_finite(lhs)), &Number::Finite(D::view_finite(rhs)))
    {
        return door::hand_back(write_order(result, order));
    }
    cold_path();
    by_class(result, lhs, rhs, set, comparison)
}

/// Only a NaN in a numerical comparison needs the context, or any memory.
#[inline(never)]
unsafe fn by_class<D: Destination>(
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
    comparison: Compare,
) -> *mut D {
    match comparison.order(&D::view(lhs), &D::view(rhs)) {
        Some(order) => door::hand_back(write_order(result, order)),
        None => door::general(comparison, result, [lhs, rhs], set),
    }
}

#[inline(always)]
unsafe fn write_order<D: Destination>(result: *mut D, order: Ordering) -> *mut D {
    D::write_digit(result, Sign::new(order.is_lt()), order.is_ne().into());
    result
}
