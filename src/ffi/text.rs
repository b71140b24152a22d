//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::pointer::{In, Out};
use crate::arch::opaque;
use crate::dispatch::parse::parse;
use crate::dispatch::print::TextBuffer;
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

/// A caller's buffer for the text of one number.
pub struct CText(Out<c_char>);

impl TextBuffer for CText {
    type Byte = MaybeUninit<u8>;
    type Return = *mut c_char;

    #[inline(always)]
    fn cells(&mut self, count: usize) -> &mut [MaybeUninit<u8>] {
        // SAFETY: `to_string` was promised as much room as a printer asks for.
        unsafe { self.0.cells(count) }
    }

    #[inline(always)]
    fn finish(mut self, length: usize) -> *mut c_char {
        put(self.cells(length + 1), length, [0]);
        opaque(self.0.as_ptr())
    }
}

/// Lets `print` write the number's text, and returns `string`.
///
/// # Safety
///
/// `string` has the room that the type's `ToString` or `ToEngString` asks for.
#[inline(always)]
pub unsafe fn to_string<T: NumberType>(
    number: In<T>,
    string: Out<c_char>,
    print: impl FnOnce(T::Operand, CText) -> *mut c_char,
) -> *mut c_char {
    let mut buffer = CText(string);
    if check::is_malformed(number) {
        put(buffer.cells(MALFORMED.len()), 0, MALFORMED);
        return buffer.finish(MALFORMED.len());
    }
    print(T::operand(number), buffer)
}
