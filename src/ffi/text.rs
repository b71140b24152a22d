//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::pointer::{In, Out};
use crate::dispatch::parse::parse;
use crate::encoding::text::put;
use crate::settings::CHECK_OPERANDS;

/// What `DECCHECK` prints for a malformed number.
pub const MALFORMED: [u8; 1] = *b"?";

/// to-number, for text that must be a numeral from end to end.
///
/// # Safety
///
/// `string` ends in a NUL.
#[inline(always)]
pub unsafe fn from_string<T: NumberType>(result: Out<T>, string: In<c_char>, set: Out<decContext>) -> *mut T {
    if check::rejects_result(result, set) {
        return result.as_ptr();
    }
    let text = match CHECK_OPERANDS && string.is_null() {
        true => c"",
        // SAFETY: as above.
        false => unsafe { CStr::from_ptr(string.as_ptr()) },
    };
    parse(text.to_bytes(), CResult::<T>::new(result, set))
}

/// Lets `print` write the number's text, ends that with a NUL, and returns `string`.
///
/// # Safety
///
/// `string` has the bytes that `room` gives for this number, and at least two. They hold the text and its NUL.
#[inline(always)]
pub unsafe fn to_string<T: NumberType>(
    number: In<T>,
    string: Out<c_char>,
    room: impl FnOnce(T::Operand) -> usize,
    print: impl FnOnce(T::Operand, &mut [MaybeUninit<u8>]) -> usize,
) -> *mut c_char {
    let operand = (!check::is_malformed(number)).then(|| T::operand(number));
    // SAFETY: as above.
    let buffer = unsafe { string.cells(operand.map_or(MALFORMED.len() + 1, room)) };
    let length = match operand {
        Some(operand) => print(operand, buffer),
        None => {
            put(buffer, 0, MALFORMED);
            MALFORMED.len()
        }
    };
    put(buffer, length, [0]);
    string.as_ptr()
}
