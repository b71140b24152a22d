//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::pointer::{In, Out};
use crate::arch::opaque;
use crate::context::LIMIT;
use crate::dispatch::Operand;
use crate::dispatch::parse::parse;
use crate::dispatch::print::TextBuffer;
use crate::encoding::text::{Notation, put};
use crate::hint::cold_path;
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
pub struct CText {
    start: Out<c_char>,
    room: usize,
}

impl TextBuffer for CText {
    type Byte = MaybeUninit<u8>;
    type Return = *mut c_char;

    #[inline(always)]
    fn cells(&mut self, count: usize) -> &mut [MaybeUninit<u8>] {
        if count > self.room {
            cold_path();
            return &mut [];
        }
        // SAFETY: `to_string` was promised that room.
        unsafe { self.start.cells(count) }
    }

    #[inline(always)]
    fn finish(mut self, count: usize, length: usize) -> *mut c_char {
        put(self.cells(count), length, [0]);
        opaque(self.start.as_ptr())
    }
}

/// The bytes that each type's `ToString` and `ToEngString` ask for.
#[inline(always)]
fn room_for<S: Operand>(number: S, notation: Notation) -> usize {
    if !S::STORES_DIGIT_COUNT {
        return S::MOST_DIGITS as usize + 9;
    }
    let view = number.view_finite();
    let digits = if notation == Notation::Engineering { view.digits.max(3) } else { view.digits };
    digits as usize + 14 + usize::from(!(-LIMIT..=LIMIT).contains(&view.adjusted()))
}

/// Lets `print` write the number's text in this notation, and returns `string`.
///
/// # Safety
///
/// `string` has the room that the type's `ToString` or `ToEngString` asks for.
#[inline(always)]
pub unsafe fn to_string<T: NumberType>(
    number: In<T>,
    string: Out<c_char>,
    notation: Notation,
    print: impl FnOnce(T::Operand, Notation, CText) -> *mut c_char,
) -> *mut c_char {
    if check::is_malformed(number) {
        let room = MALFORMED.len() + 1;
        let mut buffer = CText { start: string, room };
        put(buffer.cells(room), 0, MALFORMED);
        return buffer.finish(room, MALFORMED.len());
    }
    let number = T::operand(number);
    print(number, notation, CText { start: string, room: room_for(number, notation) })
}

/// Lets `print` fill the cells before the buffer's last, and return the length of its whole text, which it ends with a
/// NUL.
///
/// # Safety
///
/// `buffer` has room for `size` bytes.
#[inline(always)]
pub unsafe fn as_snprintf<T: NumberType>(
    number: In<T>,
    buffer: Out<c_char>,
    size: usize,
    print: impl FnOnce(T::Operand, &mut [MaybeUninit<u8>]) -> usize,
) -> usize {
    // SAFETY: as above.
    let buffer = unsafe { buffer.cells(size.min(isize::MAX as usize)) };
    let before_nul = buffer.len().saturating_sub(1);
    let length = if check::is_malformed(number) {
        put(buffer, 0, MALFORMED);
        MALFORMED.len()
    } else {
        print(T::operand(number), &mut buffer[..before_nul])
    };
    put(buffer, length.min(before_nul), [0]);
    length
}

impl In<c_char> {
    /// The bytes before the NUL, unless the pointer is null.
    ///
    /// # Safety
    ///
    /// Otherwise it points to a string that is not written while they are in use.
    #[inline(always)]
    pub unsafe fn string<'a>(self) -> Option<&'a [u8]> {
        // SAFETY: as above.
        (!self.is_null()).then(|| unsafe { CStr::from_ptr(self.as_ptr()) }.to_bytes())
    }
}
