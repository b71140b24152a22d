//! The text of a number's magnitude, passed on in pieces, so that no length needs the heap.

use core::iter;

use super::encoded::LoadDpd;
use super::operand::Operand;
use super::print::{print, print_encoded};
use crate::arithmetic::most_ignored;
use crate::context::Rounding;
use crate::encoding::text::{self, Notation, Pieces};
use crate::encoding::triples::{self, Stored};
use crate::number::powers::{LIMB_DIGITS, limbs_and_digits, split};
use crate::number::{Discarded, Finite, Sign, Tail};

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

/// A number rounded for printing. Its digits are the first `copied` of the coefficient, then any digit that a
/// carry stopped at, and then zeros without end.
pub struct RoundedDigits<V> {
    source: Finite<V>,
    copied: i64,
    raised: Option<u8>,
    /// The exponent of the first digit, or 0 for a zero.
    pub adjusted: i64,
}

impl<V: Stored> RoundedDigits<V> {
    /// Rounds away the digits below `10^exponent`.
    pub fn new(source: Finite<V>, exponent: i64, mode: Rounding) -> Self {
        let digit = |place: i64| {
            let (index, within) = limbs_and_digits(place);
            if place < source.digits { split(source.coefficient.limb(index), within).0 % 10 } else { 0 }
        };
        let cut = (exponent - source.exponent).max(0);
        let goes_up = cut > 0 && {
            let discarded = Discarded::of(digit(cut - 1), 1).followed_by(tail_below(source, cut - 1));
            discarded > most_ignored(mode, source.sign, digit(cut))
        };
        if !goes_up {
            let copied = if source.is_zero() { 0 } else { (source.digits - cut).max(0) };
            let adjusted = if copied == 0 { 0 } else { source.adjusted() };
            return Self { source, copied, raised: None, adjusted };
        }
        let stop = cut + (cut..).take_while(|&place| digit(place) == 9).count() as i64;
        Self {
            source,
            copied: (source.digits - stop - 1).max(0),
            raised: Some(b'1' + digit(stop) as u8),
            adjusted: source.adjusted().max(source.exponent + stop),
        }
    }

    /// Prints the digits from that of `10^highest`, which is not below the first, with a point after `whole` of them
    /// if `places` more follow.
    pub fn print(&self, highest: i64, whole: i64, places: i64, emit: impl FnMut(&[u8])) {
        let triples = iter::repeat_with(self.source.coefficient.ascii_triples(self.source.digits));
        let stored = triples.flat_map(|triple| triple.to_le_bytes().into_iter().take(3));
        let copied = stored.skip(triples::count(self.source.digits).1).take(self.copied as usize);
        let leading = iter::repeat_n(b'0', (highest - self.adjusted) as usize);
        let mut digits = leading.chain(copied).chain(self.raised).fuse();
        Pieces::gather(emit, |sink| {
            for index in 0..whole + places {
                if index == whole {
                    sink.push(b'.');
                }
                sink.push(digits.next().unwrap_or(b'0'));
            }
        });
    }
}

/// Whether any of the coefficient's last `places` digits is not zero.
fn tail_below(source: Finite<impl Stored>, places: i64) -> Tail {
    let starts = (0..places.min(source.digits)).step_by(LIMB_DIGITS as usize);
    Tail::new(starts.enumerate().any(|(index, start)| {
        split(source.coefficient.limb(index), (places - start).min(LIMB_DIGITS)).1 != 0
    }))
}
