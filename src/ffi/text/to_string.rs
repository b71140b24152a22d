//! Numbers to C strings.

use core::ffi::c_char;

use crate::encoding::text::{Notation, Page, SHORT_DIGITS, Sink, print, print_long, print_short};
#[cfg(unit_kernels)]
use crate::encoding::units::BulkUnits;
use crate::ffi::check;
use crate::ffi::float::Encoded;
use crate::ffi::number::decNumber;
use crate::ffi::registers::hand_back;
use crate::ffi::stored::Operand;
use crate::number::{Finite, Small};

/// A caller's buffer that is large enough for the text and its NUL.
struct Unbounded(*mut u8);

impl Sink for Unbounded {
    #[inline(always)]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        // SAFETY: the text and its NUL go on to cover all of `bytes`.
        unsafe {
            self.0.cast::<[u8; SIZE]>().write(bytes);
            self.0 = self.0.add(count);
        }
    }

    /// Scientific and engineering notation need five at most, too few for a call to `memset`.
    #[inline(always)]
    fn append_zeros(&mut self, count: usize) {
        for _ in 0..count.div_ceil(2) {
            self.append_all(b"00");
        }
        self.0 = self.0.wrapping_sub(count % 2);
    }
}

impl Page for Unbounded {
    #[inline(always)]
    fn put<const SIZE: usize>(&mut self, at: usize, bytes: [u8; SIZE]) {
        // SAFETY: the text and its NUL go on to cover all of `bytes`.
        unsafe { self.0.add(at).cast::<[u8; SIZE]>().write(bytes) }
    }
}

/// Ends the text that a quick printer wrote, or else prints it in full.
#[inline(always)]
unsafe fn finish<S: Operand>(
    length: Option<usize>,
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    let Some(length) = length else { return to_string(number, string, notation) };
    string.add(length).write(0);
    hand_back(string)
}

/// [`to_string`] for an encoded number.
#[inline(always)]
pub unsafe fn encoded_to_string<S: Operand + Encoded<BITS>, const BITS: u32>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    if check::is_malformed(number) {
        return to_string(number, string, notation);
    }
    if S::load(number).has_at_most(SHORT_DIGITS) {
        let length = print_short(S::load(number).view_within(SHORT_DIGITS), &mut Unbounded(string.cast()));
        return finish(length, number, string, notation);
    }
    if S::MOST_DIGITS > SHORT_DIGITS && S::load(number).leading_digit() != 0 {
        return full_length_to_string(number, string, notation);
    }
    medium_to_string(number, string, notation)
}

/// The length is a constant, so the digits need no loop.
#[inline(never)]
unsafe fn full_length_to_string<S: Operand>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    let finite = Finite { digits: S::MOST_DIGITS, ..S::view_finite(number) };
    finish(print_long(finite, &mut Unbounded(string.cast())), number, string, notation)
}

#[inline(never)]
unsafe fn medium_to_string<S: Operand>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    let finite =
        S::is_finite(number).then(|| S::view_finite(number)).filter(|finite| finite.digits > SHORT_DIGITS);
    finish(
        finite.and_then(|finite| print_long(finite, &mut Unbounded(string.cast()))),
        number,
        string,
        notation,
    )
}

/// Prints in scientific or engineering notation, and returns `string`.
#[inline(never)]
unsafe fn to_string<S: Operand>(number: *const S, string: *mut c_char, notation: Notation) -> *mut c_char {
    let mut sink = Unbounded(string.cast());
    if check::is_malformed(number) {
        sink.append_all(b"?");
    } else {
        print(S::view(number), notation, &mut sink);
    }
    sink.0.write(0);
    hand_back(string)
}

/// [`to_string`] for a decNumber.
#[inline(always)]
pub unsafe fn number_to_string(
    number: *const decNumber,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    if check::is_malformed(number) {
        return to_string(number, string, notation);
    }
    if decNumber::fits::<Small>(number) {
        let length = print_short(decNumber::view_finite(number), &mut Unbounded(string.cast()));
        return finish(length, number, string, notation);
    }
    #[cfg(unit_kernels)]
    if i64::from((*number).digits) >= BulkUnits::LEAST_DIGITS {
        return long_to_string(number, string, notation);
    }
    medium_to_string(number, string, notation)
}

#[cfg(unit_kernels)]
#[inline(never)]
unsafe fn long_to_string(number: *const decNumber, string: *mut c_char, notation: Notation) -> *mut c_char {
    let Ok(long) = decNumber::view(number).try_map(|view| BulkUnits::new(view).ok_or(())) else {
        return to_string(number, string, notation);
    };
    let mut sink = Unbounded(string.cast());
    print(long, notation, &mut sink);
    sink.0.write(0);
    hand_back(string)
}
