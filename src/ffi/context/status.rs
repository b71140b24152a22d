//! The status flags that stand for the conditions, and their names.

use core::ffi::CStr;

use crate::context::Conditions;
use crate::settings::{EXTENDED_FLAGS, SUBSET};

/// The status flags for these conditions. With `DECEXTFLAG=0` there are only those of IEEE 754.
pub const fn flags(conditions: Conditions) -> u32 {
    if EXTENDED_FLAGS {
        return conditions.bits();
    }
    conditions.intersects(Conditions::INEXACT) as u32
        | (conditions.intersects(Conditions::DIVISION_BY_ZERO) as u32) << 1
        | (conditions.intersects(Conditions::UNDERFLOW) as u32) << 2
        | (conditions.intersects(Conditions::OVERFLOW) as u32) << 3
        | (conditions.intersects(Conditions::INVALID) as u32) << 4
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

pub fn names() -> impl Iterator<Item = (u32, &'static CStr)> {
    let known = NAMES.into_iter().filter(|&(condition, _)| SUBSET || condition != Conditions::LOST_DIGITS);
    known.map(|(condition, name)| (flags(condition), name))
}

pub fn flags_named(wanted: &CStr) -> Option<u32> {
    names().find(|&(_, name)| name == wanted).map(|(flags, _)| flags)
}
