//! An encoded number as a C string.

use core::ffi::c_char;

use crate::dispatch::LoadDpd;
use crate::dispatch::print::print_encoded;
use crate::encoding::text::Notation;
use crate::ffi::number_type::NumberType;
use crate::ffi::pointer::{In, Out};
use crate::ffi::text;

/// # Safety
///
/// `string` has the bytes that the format's `_String` constant gives.
#[inline(always)]
pub unsafe fn to_string<T: NumberType<Operand: LoadDpd<BITS>>, const BITS: u32>(
    number: In<T>,
    string: Out<c_char>,
    notation: Notation,
) -> *mut c_char {
    // SAFETY: as above.
    unsafe { text::to_string(number, string, notation, print_encoded) }
}
