//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;

use super::check;
use super::context::decContext;
use super::number_type::{CResult, NumberType};
use super::operate::produce;
use super::pointer::{In, Out};
use crate::context::LIMIT;
use crate::encoding::{Operand, put};
use crate::hint::cold_path;
use crate::settings::CHECK_OPERANDS;
use crate::text::{Notation, print, print_truncated};

/// What `DECCHECK` prints for a malformed number.
const MALFORMED: u8 = b'?';

/// to-number by `parse`, for text that must be a numeral from end to end.
///
/// # Safety
///
/// `string` ends in a NUL.
#[inline(always)]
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

/// The bytes that a type's `ToString` and `ToEngString` ask for at the least.
#[inline(always)]
fn least_room<S: Operand>(number: S) -> usize {
    (if S::IS_FIXED { S::MOST_DIGITS + 9 } else { number.view_finite().digits + 14 }) as usize
}

/// All the bytes that they ask for.
pub fn room_for<S: Operand>(number: S, notation: Notation) -> usize {
    let view = number.view_finite();
    let padding = if notation == Notation::Engineering { (3 - view.digits).max(0) as usize } else { 0 };
    let more = padding + usize::from(!(-LIMIT..=LIMIT).contains(&view.adjusted()));
    least_room(number) + if S::IS_FIXED { 0 } else { more }
}

/// Writes the number's text in this notation, and returns `string`.
///
/// # Safety
///
/// `string` has the room that the type's `ToString` or `ToEngString` asks for.
#[inline(always)]
pub unsafe fn to_string<T: NumberType>(
    number: In<T>,
    string: Out<c_char>,
    notation: Notation,
) -> *mut c_char {
    let operand = T::Operand::from(number);
    // SAFETY: as above.
    unsafe {
        if check::is_malformed(number) {
            put(string.cells(2), 0, [MALFORMED, 0]);
        } else if print(operand, notation, string.cells(least_room(operand))).is_none() {
            cold_path();
            print_truncated(operand, notation, string.cells(room_for(operand, notation)));
        }
    }
    string.as_ptr()
}

/// Lets `print` fill the buffer as `snprintf` does, and return the length of its whole text.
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
    if !check::is_malformed(number) {
        return print(number.into(), buffer);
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
    #[inline(always)]
    pub unsafe fn string<'a>(self) -> Option<&'a [u8]> {
        // SAFETY: as above.
        (!self.is_null()).then(|| unsafe { CStr::from_ptr(self.as_ptr()) }.to_bytes())
    }
}
