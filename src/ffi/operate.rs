//! The path of an exported operation to `dispatch`.

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::pointer::{In, Out};
use crate::dispatch::Plan;

/// Carries out an operation and returns `result`.
#[inline(always)]
pub fn operate<T: NumberType, const N: usize>(
    operation: impl Plan<N>,
    result: Out<T>,
    operands: [In<T>; N],
    set: Out<decContext>,
) -> *mut T {
    if check::rejects(result, &operands, set) {
        return result.as_ptr();
    }
    T::dispatch(operation, operands.map(T::operand), CResult::new(result, set))
}

/// [`operate`] in a context of the library's own, which has no traps. Also returns the status that it leaves.
#[inline(always)]
pub fn operate_in<T: NumberType, const N: usize>(
    context: decContext,
    operation: impl Plan<N>,
    result: Out<T>,
    operands: [In<T>; N],
) -> (*mut T, u32) {
    // SAFETY: `operate` does not keep the context.
    unsafe { context.lend(|set| operate(operation, result, operands, set)) }
}
