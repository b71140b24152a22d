//! `decPacked.h`

use core::ptr;

use super::number::decNumber;
use crate::context::LIMIT;
use crate::dispatch::Output;
use crate::encoding::Operand;
use crate::encoding::packed::{self, Packed};
use crate::number::{Finite, Number};

export! {
    "decPacked";

    /// Writes a number as `length` bytes of packed decimal, with leading zeros and a sign of DECPPLUS or
    /// DECPMINUS, and sets `*scale` to minus its exponent. Returns `bytes`, or NULL if the number is
    /// not finite or has more than 2 * length - 1 digits.
    fn FromNumber(bytes: *mut u8, length: i32, scale: *mut i32, number: *const decNumber) -> *mut u8 {
        match number.view() {
            Number::Finite(view) if view.digits < 2 * i64::from(length) => {
                // SAFETY: the caller gives that room.
                packed::write(unsafe { bytes.cells(length as usize) }, view.sign, view.coefficient, view.digits);
                scale.write(-view.exponent as i32);
                bytes.as_ptr()
            }
            _ => ptr::null_mut(),
        }
    }

    /// Reads `length` bytes of packed decimal, with minus `*scale` as the exponent. The result needs room
    /// for the digits after the leading zeros. For a bad digit or sign, or an adjusted exponent beyond
    /// 999,999,999 either way, it sets the result to 0 and returns NULL.
    fn ToNumber(bytes: *const u8, length: i32, scale: *const i32, result: *mut decNumber) -> *mut decNumber {
        // SAFETY: the caller gives that many.
        let packed = Packed(unsafe { bytes.bytes(length.max(0) as usize) });
        let (digits, exponent) = (packed.significant_digits(), -i64::from(scale.read()));
        let adjusted = exponent + digits - 1;
        let in_range = digits <= LIMIT && adjusted >= -LIMIT && (exponent <= 0 || adjusted <= LIMIT);
        if !(packed.has_sign() && packed.has_valid_digits() && in_range) {
            result.set_to_integer(0);
            return ptr::null_mut();
        }
        { result }.write_finite(&Finite::<u64>::zero(packed.sign(), exponent));
        // SAFETY: the caller gives that room.
        unsafe { result.replace_coefficient(digits, |index| packed.limb(index)) };
        result.as_ptr()
    }
}
