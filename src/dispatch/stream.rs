//! The text of a number's magnitude, passed on in pieces, so that no length needs the heap.

use super::encoded::LoadDpd;
use super::operand::Operand;
use super::print::{print, print_encoded};
use super::rounded_digits::RoundedDigits;
use crate::encoding::text::{self, Notation, Pieces};
use crate::encoding::triples::Stored;
use crate::number::Sign;

/// The most digits of a text that is printed in one piece.
const PIECE_DIGITS: i64 = 48;

/// Besides the digits: a sign, a point, an exponent of twelve bytes, and the byte that a printer may overwrite.
const PIECE_BYTES: usize = PIECE_DIGITS as usize + 16;

/// Scientific or engineering notation, for a type that stores its digit count.
#[inline(always)]
pub fn magnitude(number: impl Operand, notation: Notation, mut emit: impl FnMut(&[u8])) {
    if !number.is_finite() || number.digit_count() > PIECE_DIGITS {
        return long_magnitude(number, notation, emit);
    }
    let mut buffer = [0u8; PIECE_BYTES];
    let length = print(number, notation, &mut buffer[..]);
    emit(&buffer[number.view_finite().sign as usize..length]);
}

/// Scientific or engineering notation, for an IEEE 754 format.
#[inline(always)]
pub fn encoded_magnitude<const BITS: u32>(
    number: impl Operand + LoadDpd<BITS>,
    notation: Notation,
    mut emit: impl FnMut(&[u8]),
) {
    let mut buffer = [0u8; PIECE_BYTES];
    let length = print_encoded(number, notation, &mut buffer[..]);
    emit(&buffer[number.load().sign() as usize..length]);
}

#[inline(never)]
fn long_magnitude<S: Operand>(number: S, notation: Notation, emit: impl FnMut(&[u8])) {
    const { assert!(!S::View::PRINTS_IN_BULK) };
    Pieces::gather(emit, |sink| text::print(number.view().with_sign(Sign::Positive), notation, sink));
}

/// The digits from that of `10^highest`, with a point after `whole` of them if `places` more follow.
pub fn with_point(
    rounded: &RoundedDigits<impl Stored>,
    highest: i64,
    whole: i64,
    places: i64,
    emit: impl FnMut(&[u8]),
) {
    let mut next_digit = rounded.digits_from(highest);
    Pieces::gather(emit, |sink| {
        for index in 0..whole + places {
            if index == whole {
                sink.push(b'.');
            }
            sink.push(next_digit());
        }
    });
}
