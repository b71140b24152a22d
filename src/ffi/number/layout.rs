//! The `decNumber` struct, whose memory ends with its last unit.

use core::mem::offset_of;

use crate::encoding::units::{HEADROOM, Unit, Units};
use crate::number::{Finite, Sign};

/// Reached only through raw pointers, as a number may be shorter or longer than this declaration.
#[repr(C)]
pub struct decNumber {
    pub digits: i32,
    pub exponent: i32,
    pub bits: u8,
    pub lsu: [Unit; 1],
}

const _: () = assert!(HEADROOM * size_of::<Unit>() <= offset_of!(decNumber, lsu));

pub(super) const NEGATIVE: u8 = 0x80;
pub(super) const INFINITE: u8 = 0x40;
pub(super) const QUIET_NAN: u8 = 0x20;
pub(super) const SIGNALING_NAN: u8 = 0x10;
pub(super) const SPECIAL: u8 = INFINITE | QUIET_NAN | SIGNALING_NAN;

/// A view has no lifetime that the compiler could check. `dispatch` uses none after it has begun to write.
pub(super) type View = Finite<Units<'static>>;

pub(super) fn first_unit(number: *const decNumber) -> *mut Unit {
    number.wrapping_byte_add(offset_of!(decNumber, lsu)).cast::<Unit>().cast_mut()
}

pub(super) fn sign_bit(sign: Sign) -> u8 {
    (sign as u8) << 7
}
