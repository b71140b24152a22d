//! From an exported function's pointers to the engine.

use super::check;
use super::context::{Set, decContext};
use super::number_type::{CResult, Computes, NumberType};
use super::pointer::{In, Out};
use crate::dispatch::Dispatch;

/// Carries out an operation and returns `result`.
#[inline(always)]
pub fn operate<T: Computes, const N: usize>(
    operation: impl Dispatch<N>,
    result: Out<T>,
    operands: [In<T>; N],
    set: Out<decContext>,
) -> *mut T {
    let set = Set::new(set);
    if check::rejects(result, &operands, set) {
        return result.as_ptr();
    }
    T::dispatch(operation, operands, CResult::new(result, set))
}

/// [`operate`] in a context of the library's own, which has no traps. Also returns the status that it leaves.
pub fn operate_in<T: Computes, const N: usize>(
    context: decContext,
    operation: impl Dispatch<N>,
    result: Out<T>,
    operands: [In<T>; N],
) -> (*mut T, u32) {
    let call = |set| match check::rejects(result, &operands, set) {
        true => result.as_ptr(),
        false => T::dispatch(operation, operands, CResult::new(result, set)),
    };
    // SAFETY: an operation does not keep the context.
    unsafe { Set::lend(context, call) }
}

/// Lets `write` make a result from something other than a number of its type, and returns `result`.
pub fn produce<T: NumberType>(
    result: Out<T>,
    set: Out<decContext>,
    write: impl FnOnce(CResult<T>) -> *mut T,
) -> *mut T {
    convert::<T, T>(result, &[], set, write)
}

/// [`produce`] from numbers of another type.
#[inline(always)]
pub fn convert<S: NumberType, T: NumberType>(
    result: Out<T>,
    operands: &[In<S>],
    set: Out<decContext>,
    write: impl FnOnce(CResult<T>) -> *mut T,
) -> *mut T {
    let set = Set::new(set);
    if check::rejects(result, operands, set) { result.as_ptr() } else { write(CResult::new(result, set)) }
}
