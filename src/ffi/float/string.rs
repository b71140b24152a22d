//! An encoded number as a C string.

use core::ffi::c_char;

use crate::dispatch::LoadDpd;
use crate::dispatch::print::print_encoded;
use crate::encoding::dpd::Dpd;
use crate::encoding::text::Notation;
use crate::ffi::number_type::NumberType;
use crate::ffi::pointer::{In, Out};
use crate::ffi::text;

/// The format's `_String` constant. The longest text has a sign, "0." and five zeros before its digits, and a NUL.
pub const fn room<const BITS: u32>() -> usize {
    Dpd::<BITS>::PRECISION as usize + 9
}

/// # Safety
///
/// `string` has [`room`] bytes.
#[inline(always)]
pub unsafe fn to_string<T: NumberType<Operand: LoadDpd<BITS>>, const BITS: u32>(
    number: In<T>,
    string: Out<c_char>,
    notation: Notation,
) -> *mut c_char {
    // SAFETY: as above.
    unsafe {
        text::to_string(
            number,
            string,
            |_| room::<BITS>(),
            #[inline(always)]
            |number, buffer| print_encoded(number, notation, buffer),
        )
    }
}
