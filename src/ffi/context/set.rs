//! The context of one call: how it is read, and how flags are raised in it.

use core::mem::MaybeUninit;

use super::layout::{RoundingCode, decContext};
use crate::arch::c_runtime::{SIGFPE, raise};
use crate::arch::keep_branch;
use crate::context::{Context, Standard};
use crate::ffi::pointer::Out;
use crate::hint::cold_path;

/// What a call has for a null context, which decNumber survives wherever it happens not to look at it. It rounds half-even
/// to the one digit that every decNumber has room for. Every flag is set already, so it is never written. Every trap is set
/// too, so that a call which raises anything leaves the usual path.
static STAND_IN: decContext = decContext { digits: 1, traps: !0, status: !0, ..decContext::UNTRAPPED };

/// A pointer to a context that is never null.
#[derive(Clone, Copy)]
pub struct Set(*mut decContext);

impl Set {
    pub fn new(set: Out<decContext>) -> Self {
        if set.is_null() {
            cold_path();
            keep_branch();
            return Self((&raw const STAND_IN).cast_mut());
        }
        Self(set.as_ptr())
    }

    /// Runs `call` in a context of the library's own, and also returns the status that it leaves.
    ///
    /// # Safety
    ///
    /// `call` neither returns nor stores the context.
    pub unsafe fn lend<T>(mut context: decContext, call: impl FnOnce(Self) -> T) -> (T, u32) {
        (call(Self(&raw mut context)), context.status)
    }

    pub fn is_stand_in(self) -> bool {
        core::ptr::eq(self.0, &STAND_IN)
    }

    /// A copy, since the call will write the status. The compiler loads only the fields that are used.
    pub fn read(self) -> Context {
        // SAFETY: the two structs have one layout, and a decNumber function's caller initialises all that it reads, which
        // leaves the field in the padding.
        unsafe {
            let mut copy = self.0.cast::<MaybeUninit<Context>>().read();
            (&raw mut (*copy.as_mut_ptr()).standard).write(Standard::DecNumber);
            copy.assume_init()
        }
    }

    pub fn emin(self) -> i64 {
        // SAFETY: it points to a context.
        unsafe { (*self.0).emin }.into()
    }

    pub fn round(self) -> RoundingCode {
        // SAFETY: it points to a context.
        unsafe { (*self.0).round }
    }

    /// A call that raises no new flag does not write to its context, so threads may share one for such calls.
    pub fn raise_quietly(self, flags: u32) {
        // SAFETY: it points to a context, which is the caller's unless it has every flag.
        unsafe {
            if flags & !(*self.0).status != 0 {
                (*self.0).status |= flags;
            }
        }
    }

    /// Also says whether one of the flags is trapped. If so, [`Set::trap`] must be the call's last act.
    #[must_use]
    pub fn raise(self, flags: u32) -> bool {
        self.raise_quietly(flags);
        // SAFETY: it points to a context.
        flags & unsafe { (*self.0).traps } != 0
    }

    /// Raises SIGFPE, whose handler may never return, unless the caller gave no context.
    #[cold]
    #[inline(never)]
    pub fn trap(self) {
        if !self.is_stand_in() {
            // SAFETY: no frame of the library has anything left to drop, should the handler jump out.
            unsafe { raise(SIGFPE) };
        }
    }
}
