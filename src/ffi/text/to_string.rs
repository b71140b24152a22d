//! Numbers to C strings.

use core::ffi::c_char;

use crate::encoding::text::{CHUNK, Notation, QuickSink, Sink, print, print_quickly};
#[cfg(unit_kernels)]
use crate::encoding::units::LongUnits;
use crate::ffi::check;
use crate::ffi::float::Encoded;
use crate::ffi::number::decNumber;
use crate::ffi::registers::hand_back;
use crate::ffi::stored::Operand;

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

impl QuickSink for Unbounded {
    /// Two overlapping stores.
    #[inline(always)]
    fn append_last(&mut self, bytes: u128, count: usize) {
        let last = (bytes >> 64) as u64;
        // SAFETY: both stores lie within the `count` bytes, which are part of the text.
        unsafe {
            let end = self.0.add(count);
            if count > 8 {
                let first = (bytes >> (8 * (16 - count) % 64)) as u64;
                self.0.cast::<[u8; 8]>().write(first.to_le_bytes());
                end.sub(8).cast::<[u8; 8]>().write(last.to_le_bytes());
            } else {
                self.0.cast::<[u8; 4]>().write(((last >> (8 * (8 - count) % 64)) as u32).to_le_bytes());
                end.sub(4).cast::<[u8; 4]>().write(((last >> 32) as u32).to_le_bytes());
            }
            self.0 = end;
        }
    }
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
    if S::MOST_DIGITS > CHUNK as i64 && S::load(number).has_at_most(CHUNK as i64) {
        return quickly_to_string::<S, BITS, true>(number, string, notation);
    }
    quickly_to_string::<S, BITS, false>(number, string, notation)
}

#[inline(never)]
unsafe fn quickly_to_string<S: Operand + Encoded<BITS>, const BITS: u32, const IS_ONE_CHUNK: bool>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    let (value, mut sink) = (S::load(number), Unbounded(string.cast()));
    let is_printed = if IS_ONE_CHUNK {
        print_quickly::<BITS, CHUNK>(value.view_within(CHUNK as i64), &mut sink)
    } else {
        // With one digit more than a chunk, any other number has an exponent to print.
        let may_be_plain =
            if S::MOST_DIGITS == CHUNK as i64 + 1 { value.leading_digit() != 0 } else { value.is_finite() };
        may_be_plain && print_quickly::<BITS, { 3 * CHUNK }>(value.view_finite(), &mut sink)
    };
    if !is_printed {
        return to_string(number, string, notation);
    }
    sink.0.write(0);
    hand_back(string)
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
    #[cfg(unit_kernels)]
    if !check::is_malformed(number) && i64::from((*number).digits) >= LongUnits::LEAST_DIGITS {
        return long_to_string(number, string, notation);
    }
    to_string(number, string, notation)
}

#[cfg(unit_kernels)]
#[inline(never)]
unsafe fn long_to_string(number: *const decNumber, string: *mut c_char, notation: Notation) -> *mut c_char {
    let Ok(long) = decNumber::view(number).try_map(|view| LongUnits::new(view).ok_or(())) else {
        return to_string(number, string, notation);
    };
    let mut sink = Unbounded(string.cast());
    print(long, notation, &mut sink);
    sink.0.write(0);
    hand_back(string)
}
