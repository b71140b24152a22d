//! The shortest numerals, read a byte at a time.
//!
//! For amounts of money this is less work than filling a block. The branch at the point may be mispredicted, but it
//! waits for nothing else, so that costs little.

use super::scan::scan_sign;
use crate::number::Finite;

/// The longest text that is read so: a sign, nine digits and a point.
pub const BYTEWISE_BYTES: usize = 11;

/// What [`scan`](super::scan::scan) would give for a text that is one numeral with no exponent, or nothing. The text has at
/// most [`BYTEWISE_BYTES`].
#[inline]
pub fn bytewise_numeral(text: &[u8]) -> Option<Finite<u64>> {
    let (sign, unsigned) = scan_sign(text);
    let (whole, rest) = append_digits(0, unsigned);
    let (word, places) = match rest {
        [] if !unsigned.is_empty() => (whole, 0),
        [b'.', fraction @ ..] if unsigned.len() > 1 => match append_digits(whole, fraction) {
            (word, []) => (word, fraction.len()),
            _ => return None,
        },
        _ => return None,
    };
    Some(Finite::new(sign, -(places as i64), word))
}

#[inline]
pub(super) fn append_digits(mut word: u64, mut text: &[u8]) -> (u64, &[u8]) {
    while let [byte, rest @ ..] = text
        && let digit @ 0..10 = u64::from(*byte).wrapping_sub(b'0'.into())
    {
        (word, text) = (word * 10 + digit, rest);
    }
    (word, text)
}
