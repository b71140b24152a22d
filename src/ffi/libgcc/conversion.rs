//! Casts between the decimal types, and to and from integers.

use super::registers::{Double, Quad, Register, Single};
use super::thread::Thread;
use crate::context::{Conditions, Rounding};
use crate::convert::between_types::narrow;
use crate::convert::machine_integer::{Rounded, from_64_bits, to_integer};
use crate::dispatch::{Environment, Returned};
use crate::encoding::bid::Bid;
use crate::encoding::{Codec, Operand, Stored};
use crate::number::{Binary, Coefficient, Nan, Number, Sign, Word};

/// A NaN's payload, or `None` for an infinity. A signaling NaN is invalid.
#[cold]
pub fn payload_of<W: Word>(number: Bid<W>) -> Option<u128> {
    let Number::Nan(Nan { signaling, payload }) = number.view() else { return None };
    Thread.raise(Conditions::INVALID_OPERATION.when(signaling));
    Some(Bid::<W>::pack_payload(&[payload.coefficient.limb(0), payload.coefficient.limb(1)]))
}

/// An infinity, or a quiet NaN with this payload.
pub fn special_of<W: Word>(sign: Sign, payload: Option<u128>) -> Bid<W> {
    let kind = if payload.is_some() { Number::<u64>::nan() } else { Number::Infinite(sign) };
    Bid::from_bits(Bid::<W>::pack(&kind).bits() | payload.unwrap_or(0)).with_sign(sign)
}

/// A payload keeps its first digits, counting its leading zeros.
#[inline(always)]
fn resized<From: Word, To: Word>(number: Bid<From>) -> Bid<To> {
    let more_digits = Bid::<To>::MOST_DIGITS - Bid::<From>::MOST_DIGITS;
    if number.is_finite() {
        return if more_digits > 0 { number.widen() } else { narrow(number, Returned::new(Thread)) };
    }
    let scaled = |payload: u128| {
        if more_digits > 0 { payload * u128::power(more_digits) } else { payload.shift_right(-more_digits).0 }
    };
    special_of(number.sign(), payload_of(number).map(scaled))
}

/// `if_invalid` stands for a number that is out of range.
#[inline(always)]
fn truncated<W: Word, I: TryFrom<i128>>(number: Bid<W>, if_invalid: I) -> I {
    to_integer(number, Rounding::Down as u32, |Rounded { integer, conditions }| {
        Thread.raise(integer.as_ref().err().copied().unwrap_or(conditions & Conditions::INEXACT));
        integer.unwrap_or(if_invalid)
    })
}

#[inline(always)]
fn from_integer<R: Register>(integer: i128) -> R {
    let destination = Returned::<Bid<R::Word>, _>::new(Thread);
    R::holding(from_64_bits(Sign::new(integer < 0), integer.unsigned_abs() as u64, destination).0)
}

macro_rules! integers {
    ($($mode:literal, $type:ty;)*) => {$(
        integers!($mode, $type, "", "si", i32);
        integers!($mode, $type, "", "di", i64);
        integers!($mode, $type, "uns", "si", u32);
        integers!($mode, $type, "uns", "di", u64);
    )*};
    ($mode:literal, $type:ty, $unsigned:literal, $size:literal, $integer:ty) => {
        built_in! { "fix" $unsigned $mode $size = fn(a: $type) -> $integer { truncated(a.decimal(), <$integer>::MIN) } }
        built_in! { "float" $unsigned $size $mode = fn(a: $integer) -> $type { from_integer(a.into()) } }
    };
}

integers! { "sd", Single; "dd", Double; "td", Quad; }

macro_rules! sizes {
    ($($name:literal, $from:ty => $to:ty;)*) => {$(
        built_in! { $name = fn(a: $from) -> $to { Register::holding(resized(a.decimal()).0) } }
    )*};
}

sizes! {
    "extendsddd2", Single => Double;
    "extendsdtd2", Single => Quad;
    "extendddtd2", Double => Quad;
    "truncddsd2", Double => Single;
    "trunctdsd2", Quad => Single;
    "trunctddd2", Quad => Double;
}
