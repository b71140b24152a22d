//! Calls that name their rounding mode in an argument.

use crate::context::Conditions;
use crate::ffi::context::{RoundingCode, decContext, flags};
use crate::ffi::pointer::Out;

/// Runs `call` in that mode, and passes on only its Invalid_operation.
#[inline(always)]
pub fn in_mode<T>(set: Out<decContext>, round: RoundingCode, call: impl FnOnce(Out<decContext>) -> T) -> T {
    let (result, status) = decContext { round, ..decContext::UNTRAPPED }.lend(call);
    // With `DECEXTFLAG=0`, an inexact result in an unknown mode sets the same flag. That is not passed on.
    if status & flags(Conditions::INEXACT) == 0 {
        set.raise_quietly(status & flags(Conditions::INVALID_OPERATION));
    }
    result
}
