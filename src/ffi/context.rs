//! `decContext.h`

use core::ffi::{CStr, c_char, c_uint};
use core::ptr;

use super::registers::hand_back;
use crate::context::{Conditions, Context, Rounding};
use crate::encoding::dpd::Dpd;
use crate::settings::{EXTENDED_FLAGS, SUBSET};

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

/// The largest precision, and the bound of the exponent limits on both sides.
pub(super) const LIMIT: i64 = 999_999_999;

/// The conditions that IEEE 754 knows as an invalid operation.
const INVALID: Conditions = Conditions::CONVERSION_SYNTAX
    .union(Conditions::DIVISION_IMPOSSIBLE)
    .union(Conditions::DIVISION_UNDEFINED)
    .union(Conditions::INSUFFICIENT_STORAGE)
    .union(Conditions::INVALID_CONTEXT)
    .union(Conditions::INVALID_OPERATION);

const ERRORS: Conditions =
    INVALID.union(Conditions::DIVISION_BY_ZERO).union(Conditions::OVERFLOW).union(Conditions::UNDERFLOW);

/// The status flags for these conditions. With `DECEXTFLAG=0` there are only those of IEEE 754.
#[inline(always)]
pub(super) const fn flags(conditions: Conditions) -> u32 {
    if EXTENDED_FLAGS {
        return conditions.bits();
    }
    conditions.intersects(Conditions::INEXACT) as u32
        | (conditions.intersects(Conditions::DIVISION_BY_ZERO) as u32) << 1
        | (conditions.intersects(Conditions::UNDERFLOW) as u32) << 2
        | (conditions.intersects(Conditions::OVERFLOW) as u32) << 3
        | (conditions.intersects(INVALID) as u32) << 4
}

/// Where conditions share a flag, the first is the flag's name.
const NAMES: [(Conditions, &CStr); 15] = [
    (Conditions::INVALID_OPERATION, c"Invalid operation"),
    (Conditions::DIVISION_BY_ZERO, c"Division by zero"),
    (Conditions::OVERFLOW, c"Overflow"),
    (Conditions::UNDERFLOW, c"Underflow"),
    (Conditions::INEXACT, c"Inexact"),
    (Conditions::NONE, c"No status"),
    (Conditions::DIVISION_IMPOSSIBLE, c"Division impossible"),
    (Conditions::DIVISION_UNDEFINED, c"Division undefined"),
    (Conditions::ROUNDED, c"Rounded"),
    (Conditions::CLAMPED, c"Clamped"),
    (Conditions::SUBNORMAL, c"Subnormal"),
    (Conditions::CONVERSION_SYNTAX, c"Conversion syntax"),
    (Conditions::INSUFFICIENT_STORAGE, c"Insufficient storage"),
    (Conditions::INVALID_CONTEXT, c"Invalid context"),
    (Conditions::LOST_DIGITS, c"Lost digits"),
];

fn names() -> impl Iterator<Item = (u32, &'static CStr)> {
    let known = NAMES.into_iter().filter(|&(condition, _)| SUBSET || condition != Conditions::LOST_DIGITS);
    known.map(|(condition, name)| (flags(condition), name))
}

unsafe fn flags_named(string: *const c_char) -> Option<u32> {
    let wanted = CStr::from_ptr(string);
    names().find(|&(_, name)| name == wanted).map(|(flags, _)| flags)
}

const _: () = assert!(
    size_of::<decContext>() == size_of::<Context>() && align_of::<decContext>() == align_of::<Context>()
);

/// The widest legal context.
const WIDEST: Context = Context::new(LIMIT, LIMIT, -LIMIT, Rounding::HalfEven, false);

impl decContext {
    #[inline(always)]
    pub(super) const fn new(context: &Context, traps: u32) -> Self {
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

    /// For calls that come without a context.
    #[inline(always)]
    pub(super) const fn untrapped() -> Self {
        Self::new(&WIDEST, 0)
    }

    /// The reference must not be used once the status has been written.
    #[inline(always)]
    pub(super) unsafe fn read<'a>(set: *const Self) -> &'a Context {
        &*set.cast()
    }

    /// A call that raises nothing does not write to its context, so threads may share one for such calls.
    #[inline(always)]
    pub(super) unsafe fn raise_quietly(set: *mut Self, flags: u32) {
        if flags != 0 {
            (*set).status |= flags;
        }
    }

    /// Returns `result`, so that the call which traps can be a jump.
    #[inline(always)]
    pub(super) unsafe fn raise<T>(result: *mut T, set: *mut Self, flags: u32) -> *mut T {
        if flags != 0 {
            (*set).status |= flags;
            if flags & (*set).traps != 0 {
                return trap(result.cast()).cast();
            }
        }
        result
    }
}

#[cold]
#[inline(never)]
unsafe fn trap(result: *mut ()) -> *mut () {
    libc::raise(libc::SIGFPE);
    hand_back(result)
}

export! {
    "decContext";

    /// Clears the status flags in `mask`. Returns `context`.
    fn ClearStatus(context: *mut decContext, mask: u32) -> *mut decContext {
        RestoreStatus(context, 0, mask)
    }

    /// Initialises every field and returns `context`. DEC_INIT_BASE gives 9 digits, the widest exponent
    /// range, half-up rounding and traps on DEC_Errors. DEC_INIT_DECIMAL32, 64 and 128 give that
    /// format's limits, half-even rounding, clamping and no traps. Any other kind is DEC_INIT_BASE
    /// with Invalid_operation, which traps.
    fn Default(context: *mut decContext, kind: i32) -> *mut decContext {
        let interchange = |precision, emax| decContext::new(&Context::interchange(precision, emax, Rounding::HalfEven as u32), 0);
        context.write(match kind {
            32 => interchange(Dpd::<32>::PRECISION, Dpd::<32>::EMAX),
            64 => interchange(Dpd::<64>::PRECISION, Dpd::<64>::EMAX),
            128 => interchange(Dpd::<128>::PRECISION, Dpd::<128>::EMAX),
            _ => decContext {
                digits: 9,
                #[cfg(decsubset = "1")]
                extended: 0,
                ..decContext::new(&WIDEST.with_rounding(Rounding::HalfUp), flags(ERRORS))
            },
        });
        SetStatus(context, flags(Conditions::INVALID_OPERATION.when(!matches!(kind, 0 | 32 | 64 | 128))))
    }

    /// Returns the rounding mode.
    fn GetRounding(context: *mut decContext) -> RoundingCode {
        (*context).round
    }

    /// Returns the status flags.
    fn GetStatus(context: *mut decContext) -> u32 {
        (*context).status
    }

    /// Copies the flags in `mask` from `saved` to the status, without trapping. Returns `context`.
    fn RestoreStatus(context: *mut decContext, saved: u32, mask: u32) -> *mut decContext {
        (*context).status = (*context).status & !mask | saved & mask;
        context
    }

    /// Returns those of the status flags that are in `mask`.
    fn SaveStatus(context: *mut decContext, mask: u32) -> u32 {
        (*context).status & mask
    }

    /// Sets the rounding mode. Returns `context`.
    fn SetRounding(context: *mut decContext, round: RoundingCode) -> *mut decContext {
        (*context).round = round;
        context
    }

    /// Sets these status flags, and raises SIGFPE if any of them is trapped. Returns `context`.
    fn SetStatus(context: *mut decContext, status: u32) -> *mut decContext {
        decContext::raise(context, context, status)
    }

    /// decContextSetStatus for the condition that one of the DEC_Condition strings names. Returns
    /// NULL for any other string, and for DEC_Condition_MU.
    fn SetStatusFromString(context: *mut decContext, string: *const c_char) -> *mut decContext {
        flags_named(string).map_or(ptr::null_mut(), |flags| SetStatus(context, flags))
    }

    /// decContextSetStatusFromString, without trapping.
    fn SetStatusFromStringQuiet(context: *mut decContext, string: *const c_char) -> *mut decContext {
        flags_named(string).map_or(ptr::null_mut(), |flags| SetStatusQuiet(context, flags))
    }

    /// Sets these status flags, without trapping. Returns `context`.
    fn SetStatusQuiet(context: *mut decContext, status: u32) -> *mut decContext {
        decContext::raise_quietly(context, status);
        context
    }

    /// Returns the name of the one status flag that is set, or DEC_Condition_ZE for none, or
    /// DEC_Condition_MU for several.
    fn StatusToString(context: *const decContext) -> *const c_char {
        names().find(|&(flags, _)| flags == (*context).status).map_or(c"Multiple status", |(_, name)| name).as_ptr()
    }

    /// Returns 0, meaning that the library has the machine's byte order: it is always built that way.
    fn TestEndian(_quiet: u8) -> i32 {
        0
    }

    /// Returns 1 if any flag in `mask` is set in `saved`, and otherwise 0.
    fn TestSavedStatus(saved: u32, mask: u32) -> u32 {
        (saved & mask != 0).into()
    }

    /// Returns 1 if any status flag in `mask` is set, and otherwise 0.
    fn TestStatus(context: *mut decContext, mask: u32) -> u32 {
        TestSavedStatus((*context).status, mask)
    }

    /// Clears all the status flags. Returns `context`.
    fn ZeroStatus(context: *mut decContext) -> *mut decContext {
        (*context).status = 0;
        context
    }
}
