//! `enum decClass` and the names of its values.

use core::ffi::{CStr, c_char, c_uint};

/// A value of `enum decClass`, or whatever else a caller passes as one.
pub type ClassCode = c_uint;

/// In the order of [`crate::dispatch::inquiry::Class`].
const NAMES: [&CStr; 10] = [
    c"sNaN",
    c"NaN",
    c"-Infinity",
    c"-Normal",
    c"-Subnormal",
    c"-Zero",
    c"+Zero",
    c"+Subnormal",
    c"+Normal",
    c"+Infinity",
];

pub fn name(class: ClassCode) -> *const c_char {
    NAMES.get(class as usize).unwrap_or(&c"Invalid").as_ptr()
}
