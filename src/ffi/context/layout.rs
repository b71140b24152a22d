//! The `decContext` struct: how it is read, and how flags are raised in it.

use core::ffi::c_uint;

use crate::arch::c_runtime::{SIGFPE, raise};
use crate::arch::opaque;
use crate::context::{Context, LIMIT, Rounding};
use crate::ffi::pointer::{Argument, In, Out};

/// A value of `enum rounding`, or whatever else a caller passes as one.
pub type RoundingCode = c_uint;

/// Its fields are reached through raw pointers, one at a time: callers leave unused ones uninitialised.
#[repr(C)]
pub struct decContext {
    pub digits: i32,
    pub emax: i32,
    pub emin: i32,
    pub round: RoundingCode,
    pub traps: u32,
    pub status: u32,
    pub clamp: u8,
    #[cfg(decsubset = "1")]
    pub extended: u8,
}

const _: () = assert!(
    size_of::<decContext>() == size_of::<Context>() && align_of::<decContext>() == align_of::<Context>()
);

/// The widest legal context.
pub const WIDEST: Context = Context::new(LIMIT, LIMIT, -LIMIT, Rounding::HalfEven, false);

impl decContext {
    /// For calls that come without a context.
    pub(in crate::ffi) const UNTRAPPED: Self = Self::new(&WIDEST, 0);

    #[inline(always)]
    pub(in crate::ffi) const fn new(context: &Context, traps: u32) -> Self {
        Self {
            digits: context.precision() as i32,
            emax: context.emax() as i32,
            emin: context.emin() as i32,
            round: context.rounding_code(),
            traps,
            status: 0,
            clamp: context.clamp() as u8,
            #[cfg(decsubset = "1")]
            extended: !context.is_subset() as u8,
        }
    }

    /// Runs `call` in this context, and also returns the status that it leaves.
    ///
    /// # Safety
    ///
    /// `call` neither returns nor stores the context.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn lend<T>(mut self, call: impl FnOnce(Out<Self>) -> T) -> (T, u32) {
        // SAFETY: every field is initialised, and the context outlives its one use.
        let result = call(unsafe { (&raw mut self).wrap() });
        (result, self.status)
    }
}

impl Out<decContext> {
    /// A copy, since the call will write the status. The compiler loads only the fields that are used.
    #[inline(always)]
    pub fn read(self) -> Context {
        // SAFETY: the two structs have one layout, and a decNumber function's caller initialises all that it reads.
        unsafe { self.as_ptr().cast::<Context>().read() }
    }

    #[inline(always)]
    pub fn initialise(self, context: decContext) {
        // SAFETY: there is room for a context.
        unsafe { self.as_ptr().write(context) }
    }

    #[inline(always)]
    pub fn emin(self) -> i64 {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).emin }.into()
    }

    #[inline(always)]
    pub fn round(self) -> RoundingCode {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).round }
    }

    #[inline(always)]
    pub fn set_round(self, round: RoundingCode) {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).round = round }
    }

    #[inline(always)]
    fn traps(self) -> u32 {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).traps }
    }

    #[inline(always)]
    pub fn status(self) -> u32 {
        self.as_operand().status()
    }

    #[inline(always)]
    pub fn set_status(self, status: u32) {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).status = status }
    }

    /// A call that raises nothing does not write to its context, so threads may share one for such calls.
    #[inline(always)]
    pub fn raise_quietly(self, flags: u32) {
        if flags != 0 {
            self.set_status(self.status() | flags);
        }
    }

    /// Returns `result`, so that the call which traps can be a jump.
    #[inline(always)]
    pub fn raise<T>(self, result: *mut T, flags: u32) -> *mut T {
        if flags != 0 {
            self.raise_quietly(flags);
            if flags & self.traps() != 0 {
                return trap(result.cast()).cast();
            }
        }
        result
    }
}

impl In<decContext> {
    #[inline(always)]
    pub fn status(self) -> u32 {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).status }
    }
}

#[cold]
#[inline(never)]
fn trap(result: *mut ()) -> *mut () {
    // SAFETY: no frame of the library has anything left to drop, should the handler jump out.
    unsafe { raise(SIGFPE) };
    opaque(result)
}
