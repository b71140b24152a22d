//! 64-bit integers, doubles, and text of a given length, for decNumber, decDouble and decQuad.

use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::slice;

use crate::arithmetic::finalize;
use crate::encoding::binary64::{Expansion, text_of};
use crate::encoding::text::{Notation, Sink, print};
use crate::encoding::triples::Stored;
use crate::ffi::context::decContext;
use crate::ffi::stored::{Destination, Operand};
use crate::ffi::{check, door, general, text};
use crate::number::powers::{limb_count, trailing_zeros};
use crate::number::{Finite, Number, Sign, Tail};

/// A buffer that keeps what it has room for, and counts all of the text.
struct Bounded<'a> {
    room: &'a mut [MaybeUninit<u8>],
    length: usize,
}

impl Bounded<'_> {
    /// Counts `count` more bytes, and returns the cells for those that fit.
    fn advance(&mut self, count: usize) -> &mut [MaybeUninit<u8>] {
        let start = self.length.min(self.room.len());
        self.length += count;
        let end = self.length.min(self.room.len());
        &mut self.room[start..end]
    }
}

impl Sink for Bounded<'_> {
    #[inline(never)]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        for (cell, byte) in self.advance(count).iter_mut().zip(bytes) {
            cell.write(byte);
        }
    }

    fn append_zeros(&mut self, count: usize) {
        self.advance(count).fill(MaybeUninit::new(b'0'));
    }
}

#[inline(never)]
unsafe fn print_bounded<S: Operand>(
    number: *const S,
    buffer: *mut c_char,
    size: usize,
    notation: Notation,
) -> usize {
    let room = if size == 0 {
        &mut []
    } else {
        slice::from_raw_parts_mut(buffer.cast(), (size - 1).min(isize::MAX as usize))
    };
    let mut sink = Bounded { room, length: 0 };
    if check::is_malformed(number) {
        sink.append_all(b"?");
    } else {
        print(S::view(number), notation, &mut sink);
    }
    if size > 0 {
        buffer.add(sink.length.min(size - 1)).write(0);
    }
    sink.length
}

unsafe fn parse_prefix<D: Destination>(
    result: *mut D,
    start: *const c_char,
    length: usize,
    set: *mut decContext,
) -> *const c_char {
    let whole = if length == 0 { &[] } else { slice::from_raw_parts(start.cast(), length) };
    let used = crate::encoding::text::scan(whole).map_or(0, |(_, rest)| length - rest.len());
    text::from_any_text(result, &whole[..used], set);
    start.wrapping_add(used)
}

unsafe fn from_double<D: Destination>(
    result: *mut D,
    value: f64,
    expansion: Expansion,
    set: *mut decContext,
) -> *mut D {
    text::from_any_text(result, text_of(value, expansion).as_bytes(), set)
}

#[inline(never)]
unsafe fn from_64_bits<D: Destination>(
    result: *mut D,
    sign: Sign,
    magnitude: u64,
    set: *mut decContext,
) -> *mut D {
    if check::rejects::<D, D>(result, &[], set) {
        return result;
    }
    let conditions = door::write_narrow(result, Finite::<u64>::from_magnitude(sign, magnitude).ok(), set)
        .unwrap_or_else(|| {
            general::answer(result, set, |context| {
                finalize(Finite::from_magnitude(sign, magnitude)?, Tail::Zero, context)
            })
        });
    D::conclude(result, set, conditions)
}

unsafe fn is_integer<S: Operand>(number: *const S) -> bool {
    let Number::Finite(view) = S::view(number) else { return false };
    view.is_integer_given(|| {
        trailing_zeros((0..limb_count(view.digits)).map(|index| view.coefficient.limb(index)))
    })
}

macro_rules! export_conversions {
    ($module:ident, $family:literal, $type:ty) => {
        pub mod $module {
            use super::*;
            use crate::context::Conditions;
            use crate::ffi::context::RoundingCode;
            use crate::ffi::integer::to_integer;

            export! {
                $family;

                /// Converts a 64-bit integer. Rounds, if the precision is below its 19 digits.
                fn FromInt64(result: *mut $type, value: i64, set: *mut decContext) -> *mut $type {
                    from_64_bits(result, Sign::new(value < 0), value.unsigned_abs(), set)
                }

                /// As FromInt64, for an unsigned integer, which has up to 20 digits.
                fn FromUInt64(result: *mut $type, value: u64, set: *mut decContext) -> *mut $type {
                    from_64_bits(result, Sign::Positive, value, set)
                }

                /// Rounds to an integer in the given mode, without Inexact. Returns 0 with Invalid_operation if the
                /// number is not finite or the integer is out of range.
                fn ToInt64(number: *const $type, set: *mut decContext, round: RoundingCode) -> i64 {
                    to_integer(number, set, round, Conditions::INVALID_CONTEXT)
                }

                /// As ToInt64, with Inexact, and for a decNumber with Rounded.
                fn ToInt64Exact(number: *const $type, set: *mut decContext, round: RoundingCode) -> i64 {
                    to_integer(number, set, round, Conditions::all())
                }

                /// As ToInt64, for an unsigned integer.
                fn ToUInt64(number: *const $type, set: *mut decContext, round: RoundingCode) -> u64 {
                    to_integer(number, set, round, Conditions::INVALID_CONTEXT)
                }

                /// As ToInt64Exact, for an unsigned integer.
                fn ToUInt64Exact(number: *const $type, set: *mut decContext, round: RoundingCode) -> u64 {
                    to_integer(number, set, round, Conditions::all())
                }

                /// Returns the nearest double, and the even one in a tie; beyond the range of doubles, an infinity.
                /// A NaN keeps only its sign.
                fn ToDouble(number: *const $type) -> f64 {
                    if check::is_malformed(number) { f64::NAN } else { crate::encoding::binary64::nearest(Operand::view(number)) }
                }

                /// Converts the exact value of a double, which has up to 767 digits: 0.1 is
                /// 0.1000000000000000055511151231257827... Rounds.
                fn FromDouble(result: *mut $type, value: f64, set: *mut decContext) -> *mut $type {
                    from_double(result, value, Expansion::Exact, set)
                }

                /// Converts to the number with the fewest digits, 17 at most, that ToDouble turns back into `value`:
                /// 0.1 is 0.1. An integer below 10^15 gets exponent 0. Rounds.
                fn FromDoubleShortest(result: *mut $type, value: f64, set: *mut decContext) -> *mut $type {
                    from_double(result, value, Expansion::Shortest, set)
                }

                /// 1 if the number is finite and has no fractional part, whatever its exponent, and otherwise 0.
                fn IsInteger(number: *const $type) -> u32 {
                    (!check::is_malformed(number) && is_integer(number)).into()
                }

                /// FromString for the longest number that the `length` bytes at `text` start with; they need no NUL.
                /// Returns where that number ends. If there is none, it returns `text` with Conversion_syntax.
                fn Parse(result: *mut $type, text: *const c_char, length: usize, set: *mut decContext) -> *const c_char {
                    parse_prefix(result, text, length, set)
                }

                /// ToString as snprintf would do it: writes at most `size` bytes, the NUL included, and returns the
                /// length of the whole text. With a size of 0, `buffer` may be NULL.
                fn Print(number: *const $type, buffer: *mut c_char, size: usize) -> usize {
                    print_bounded(number, buffer, size, Notation::Scientific)
                }

                /// As Print, in engineering notation.
                fn PrintEng(number: *const $type, buffer: *mut c_char, size: usize) -> usize {
                    print_bounded(number, buffer, size, Notation::Engineering)
                }

                /// As Print, but never with an exponent: 1.2E+3 is 1200, and 1E-9 is 0.000000001.
                fn PrintPlain(number: *const $type, buffer: *mut c_char, size: usize) -> usize {
                    print_bounded(number, buffer, size, Notation::Plain)
                }
            }
        }
    };
}

export_conversions!(number, "rdecNumber", crate::ffi::number::decNumber);
export_conversions!(double, "rdecDouble", crate::ffi::float::decDouble);
export_conversions!(quad, "rdecQuad", crate::ffi::float::decQuad);
