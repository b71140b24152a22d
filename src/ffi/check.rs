//! What a `DECCHECK=1` build verifies before an operation. In any other build it all compiles away.

use core::borrow::Borrow;

use super::context::decContext;
use super::general::fail;
use super::stored::{Destination, Operand};
use crate::context::{Conditions, Rounding};
use crate::settings::CHECK_OPERANDS;

#[inline(always)]
pub unsafe fn is_malformed<S: Operand>(operand: *const S) -> bool {
    CHECK_OPERANDS && !S::is_well_formed(operand)
}

/// Reports a null or malformed operand or context as Invalid_operation, if there is a context.
#[inline(always)]
pub unsafe fn rejects_operands<S: Operand, D: Destination>(
    operands: &[*const S],
    set: *mut decContext,
) -> bool {
    let rejected = is_bad_call::<S, D>(operands, set);
    if rejected && !set.is_null() {
        D::report(set, Conditions::INVALID_OPERATION);
    }
    rejected
}

#[inline(always)]
pub unsafe fn accepts<S: Operand, D: Destination>(
    result: *mut D,
    operands: &[*const S],
    set: *mut decContext,
) -> bool {
    !(CHECK_OPERANDS && result.is_null() || is_bad_call::<S, D>(operands, set))
}

/// [`rejects_operands`] for a call with a result, which must not be null, and becomes a NaN.
#[inline(always)]
pub unsafe fn rejects<S: Operand, D: Destination>(
    result: *mut D,
    operands: &[*const S],
    set: *mut decContext,
) -> bool {
    if accepts(result, operands, set) {
        return false;
    }
    if !result.is_null() {
        fail(result, Conditions::INVALID_OPERATION);
    }
    if !set.is_null() {
        D::report(set, Conditions::INVALID_OPERATION);
    }
    true
}

/// [`rejects`] for a call that has no context.
#[inline(always)]
pub unsafe fn rejects_quietly<D: Destination>(result: *mut D, operands: &[*const D]) -> bool {
    CHECK_OPERANDS && rejects(result, operands, &mut decContext::untrapped())
}

#[inline(always)]
unsafe fn is_bad_call<S: Operand, D: Destination>(operands: &[*const S], set: *const decContext) -> bool {
    let is_bad_context = || {
        let context = *D::context(set).borrow();
        context.precision() < 1 || context.rounding() == Rounding::Unknown
    };
    CHECK_OPERANDS
        && (set.is_null() || is_bad_context() || operands.iter().any(|&operand| is_malformed(operand)))
}
