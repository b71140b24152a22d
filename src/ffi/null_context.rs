//! Calls whose context is null. decNumber survives those in which it happens not to look at the context.

use core::ffi::c_void;

use super::context::decContext;
use super::number_type::NumberType;
use super::pointer::{In, Out};
use crate::dispatch::Output;
use crate::number::Number;

/// The first argument of a function that takes a context, which is its result if it writes one.
pub trait FirstArgument: Sized {
    /// The call raised a condition, and there is no status to hold it.
    fn lose_conditions(self) {}
}

impl<T> FirstArgument for In<T> {}

impl FirstArgument for Out<c_void> {}

impl<T: NumberType> FirstArgument for Out<T> {
    /// An encoded result has its format's precision. A decNumber's was made up, so only an exact result stands.
    fn lose_conditions(self) {
        if T::TAKES_PRECISION_FROM_CONTEXT {
            T::output(self).write(&Number::<u64>::nan());
        }
    }
}

/// Half-even rounding, no traps, and the one digit that every decNumber has room for.
pub const STAND_IN: decContext = decContext { digits: 1, ..decContext::UNTRAPPED };

#[inline(always)]
pub fn in_stand_in<R>(first: impl FirstArgument, call: impl FnOnce(*mut decContext) -> R) -> R {
    // SAFETY: `call` gets only a raw pointer, whose every use is its own promise.
    let (returned, status) = unsafe { STAND_IN.lend(|set| call(set.as_ptr())) };
    if status != 0 {
        first.lose_conditions();
    }
    returned
}
