//! The commonest text of an encoded number, with no exponent and no leading zero, put together in
//! registers: fifteen digits and a point make sixteen bytes.

use super::Sink;
use crate::encoding::dpd::{Declets, Dpd};
use crate::number::Finite;

pub const CHUNK: usize = 15;

/// A sink that can end a text without storing past it.
pub trait QuickSink: Sink {
    /// Appends the last `count` of sixteen bytes, the first of them lowest in `bytes`; at least four.
    fn append_last(&mut self, bytes: u128, count: usize);
}

/// How a chunk's digits become text.
#[derive(Clone, Copy)]
struct Pattern {
    /// The bytes that stay, and those that take the next byte's digit to make room for the point.
    staying: u128,
    moving: u128,
    /// What the digits are added to: zeros and the point.
    text: u128,
}

/// By the digits after the point. The first has no point.
static PATTERNS: [Pattern; CHUNK + 1] = {
    let zeros = u128::from_le_bytes([b'0'; 16]);
    let mut patterns = [Pattern { staying: u128::MAX, moving: 0, text: zeros }; _];
    let mut places = 1;
    while places <= CHUNK {
        let point = 8 * (CHUNK - places);
        let text = zeros ^ ((b'0' ^ b'.') as u128) << point;
        patterns[places] = Pattern { staying: u128::MAX << (point + 8), moving: (1 << point) - 1, text };
        places += 1;
    }
    patterns
};

/// Does what [`print`](super::print()) would and returns true, or else prints nothing. The number has no
/// more than `MOST` digits.
#[inline(always)]
pub fn print_quickly<const BITS: u32, const MOST: usize>(
    finite: Finite<Declets<BITS>>,
    sink: &mut impl QuickSink,
) -> bool {
    let most = MOST.min(Dpd::<BITS>::PRECISION as usize);
    let (places, digits) = (finite.exponent.wrapping_neg() as usize, (finite.digits as usize).min(most));
    if places >= digits || digits + usize::from(places > 0) < 4 {
        return false;
    }
    sink.append(*b"-", finite.sign as usize);
    if digits > 2 * CHUNK {
        append_leading(finite.coefficient, 2, digits, places, sink);
    }
    if digits > CHUNK {
        append_leading(finite.coefficient, 1, digits, places, sink);
    }
    let (text, length) = chunk(finite.coefficient, 0, digits, places);
    sink.append_last(text, length);
    true
}

/// A whole chunk follows, which covers whatever this stores too much.
#[inline(always)]
fn append_leading<const BITS: u32>(
    declets: Declets<BITS>,
    index: usize,
    digits: usize,
    places: usize,
    sink: &mut impl Sink,
) {
    let (text, length) = chunk(declets, index, digits, places);
    if Dpd::<BITS>::PRECISION as usize - index * CHUNK < 8 {
        return sink
            .append(((text >> 64) as u64).wrapping_shr(8 * (8 - length) as u32).to_le_bytes(), length);
    }
    sink.append(text.wrapping_shr(8 * (16 - length) as u32).to_le_bytes(), length);
}

/// The chunk at `index` from the end, with the point if that comes just before one of its digits: the
/// last bytes of sixteen, and how many.
#[inline(always)]
fn chunk<const BITS: u32>(
    declets: Declets<BITS>,
    index: usize,
    digits: usize,
    places: usize,
) -> (u128, usize) {
    let (values, length) = (declets.fifteen_digits(index), (digits - index * CHUNK).min(CHUNK));
    let places = places.checked_sub(index * CHUNK).filter(|&places| places <= CHUNK).unwrap_or(0);
    let is_one_of_three = Dpd::<BITS>::PRECISION as usize > 2 * CHUNK && digits > CHUNK;
    // No point comes before a first digit, and a branch is quicker where most chunks have none.
    if index * CHUNK + 1 == Dpd::<BITS>::PRECISION as usize || (is_one_of_three && places == 0) {
        return (values | PATTERNS[0].text, length);
    }
    let Pattern { staying, moving, text } = PATTERNS[places];
    (values & staying | values >> 8 & moving | text, length + usize::from(places > 0))
}
