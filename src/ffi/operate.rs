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
