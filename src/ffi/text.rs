//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::operate::produce;
use super::pointer::{In, Out};
use crate::arch::opaque;
use crate::context::LIMIT;
use crate::encoding::{Operand, put};
use crate::settings::CHECK_OPERANDS;
use crate::text::{Notation, Printed, print};

/// What `DECCHECK` prints for a malformed number.
const MALFORMED: u8 = b'?';

/// to-number by `parse`, for text that must be a numeral from end to end.
///
/// # Safety
///
/// `string` ends in a NUL.
pub unsafe fn from_string<T: NumberType>(
    result: Out<T>,
    string: In<c_char>,
    set: Out<decContext>,
    parse: impl FnOnce(&[u8], CResult<T>) -> *mut T,
) -> *mut T {
    let text = match CHECK_OPERANDS && string.is_null() {
        true => c"",
        // SAFETY: as above.
        false => unsafe { CStr::from_ptr(string.as_ptr()) },
    };
    produce(result, set, |destination| parse(text.to_bytes(), destination))
}

/// The bytes that each type's `ToString` and `ToEngString` ask for.
pub fn room_for<S: Operand>(number: S, notation: Notation) -> usize {
    if S::IS_FIXED {
        return S::MOST_DIGITS as usize + 9;
    }
    let view = number.view_finite();
    let padding = if notation == Notation::Engineering { (3 - view.digits).max(0) as usize } else { 0 };
    view.digits as usize + 14 + padding + usize::from(!(-LIMIT..=LIMIT).contains(&view.adjusted()))
}

/// A caller's buffer, which has the [`room_for`] this number.
struct CText<S> {
    start: Out<c_char>,
    number: S,
}

impl<S: Operand> Printed for CText<S> {
    type Number = S;
    type Byte = MaybeUninit<u8>;
    type Return = *mut c_char;

    fn number(&self) -> S {
        self.number
    }

    fn cells(&mut self, notation: Notation) -> &mut [MaybeUninit<u8>] {
        // SAFETY: `to_string` was promised that room, and `print` passes on its notation.
        unsafe { self.start.cells(room_for(self.number, notation)) }
    }

    fn finish(self, _: usize) -> *mut c_char {
        opaque(self.start.as_ptr())
    }
}

/// Writes the number's text in this notation, and returns `string`.
///
/// # Safety
///
/// `string` has the room that the type's `ToString` or `ToEngString` asks for.
pub unsafe fn to_string<T: NumberType>(
    number: In<T>,
    string: Out<c_char>,
    notation: Notation,
) -> *mut c_char {
    if check::is_malformed(number) {
        // SAFETY: as above.
        put(unsafe { string.cells(2) }, 0, [MALFORMED, 0]);
        return string.as_ptr();
    }
    print(CText { start: string, number: T::loaded(number) }, notation)
}

/// Lets `print` fill the buffer as `snprintf` does, and return the length of its whole text.
///
/// # Safety
///
/// `buffer` has room for `size` bytes.
pub unsafe fn as_snprintf<T: NumberType>(
    number: In<T>,
    buffer: Out<c_char>,
    size: usize,
    print: impl FnOnce(T::Loaded, &mut [MaybeUninit<u8>]) -> usize,
) -> usize {
    // SAFETY: as above.
    let buffer = unsafe { buffer.cells(size.min(isize::MAX as usize)) };
    if !check::is_malformed(number) {
        return print(T::loaded(number), buffer);
    }
    put(buffer, 0, [0]);
    put(buffer, 0, [MALFORMED, 0]);
    1
}

impl In<c_char> {
    /// The bytes before the NUL, unless the pointer is null.
    ///
    /// # Safety
    ///
    /// Otherwise it points to a string that is not written while they are in use.
    pub unsafe fn string<'a>(self) -> Option<&'a [u8]> {
        // SAFETY: as above.
        (!self.is_null()).then(|| unsafe { CStr::from_ptr(self.as_ptr()) }.to_bytes())
    }
}
