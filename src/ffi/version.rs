//! The versions that the library reports.

use core::ffi::CStr;

/// The release whose interface this is.
pub const DECNUMBER: &CStr = c"decNumber 3.68";
