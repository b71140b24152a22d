//! The `decContext` struct: its fields.

use core::ffi::c_uint;

use crate::context::{Context, LIMIT, Rounding};
use crate::ffi::pointer::{In, Out};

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
}

impl Out<decContext> {
    pub fn initialise(self, context: decContext) {
        // SAFETY: there is room for a context.
        unsafe { self.as_ptr().write(context) }
    }

    pub fn round(self) -> RoundingCode {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).round }
    }

    pub fn set_round(self, round: RoundingCode) {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).round = round }
    }

    pub fn status(self) -> u32 {
        self.as_operand().status()
    }

    pub fn set_status(self, status: u32) {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).status = status }
    }
}

impl In<decContext> {
    pub fn status(self) -> u32 {
        // SAFETY: it points to a context.
        unsafe { (*self.as_ptr()).status }
    }
}
