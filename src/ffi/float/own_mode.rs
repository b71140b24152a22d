//! Calls that name their rounding mode in an argument.

use crate::context::Conditions;
use crate::ffi::context::{RoundingCode, decContext, flags};
use crate::ffi::pointer::Out;

/// Gives `call` a context with that mode. Of the status that it returns, only Invalid_operation is passed on.
#[inline(always)]
pub fn in_mode<T>(set: Out<decContext>, round: RoundingCode, call: impl FnOnce(decContext) -> (T, u32)) -> T {
    let (result, status) = call(decContext { round, ..decContext::UNTRAPPED });
    // With `DECEXTFLAG=0`, an inexact result in an unknown mode sets the same flag. That is not passed on.
    if status & flags(Conditions::INEXACT) == 0 {
        set.raise_quietly(status & flags(Conditions::INVALID_OPERATION));
    }
    result
}
