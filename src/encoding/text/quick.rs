//! The commonest text of an encoded number, with no exponent and no leading zero, put together in
//! registers: fifteen digits and a point make sixteen bytes.

use super::Sink;
use crate::encoding::dpd::{Declets, Dpd};
use crate::number::Finite;

const CHUNK: usize = 15;

/// A sink that can end a text without storing past it.
pub trait QuickSink: Sink {
    /// Appends the last `count` of sixteen bytes, the first of them lowest in `bytes`; at least four.
    fn append_last(&mut self, bytes: u128, count: usize);
}

/// By the digits after the point: a mask for their bytes, and the point just before them.
static FRACTIONS: [(u128, u128); CHUNK + 1] = {
    let mut fractions = [(0, 0); _];
    let mut places = 1;
    while places <= CHUNK {
        fractions[places] = (u128::MAX << (8 * (16 - places)), (b'.' as u128) << (8 * (15 - places)));
        places += 1;
    }
    fractions
};

/// Does what [`print`](super::print()) would and returns true, or else prints nothing.
#[inline(always)]
pub fn print_quickly<const BITS: u32>(finite: Finite<Declets<BITS>>, sink: &mut impl QuickSink) -> bool {
    let (places, digits) = (finite.exponent.wrapping_neg() as usize, finite.digits as usize);
    if places >= digits || digits + usize::from(places > 0) < 4 {
        return false;
    }
    sink.append(*b"-", finite.sign as usize);
    let most = Dpd::<BITS>::PRECISION as usize;
    if most > 2 * CHUNK && digits > 2 * CHUNK {
        append_leading(finite.coefficient, 2, digits.min(most), places, sink);
    }
    if most > CHUNK && digits > CHUNK {
        append_leading(finite.coefficient, 1, digits.min(most), places, sink);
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
    let (text, length) = (declets.fifteen_digits(index), (digits - index * CHUNK).min(CHUNK));
    match places.wrapping_sub(index * CHUNK) {
        places @ 1..=CHUNK if index * CHUNK + 1 < Dpd::<BITS>::PRECISION as usize => {
            let (mask, point) = FRACTIONS[places];
            ((text & !mask) >> 8 | point | text & mask, length + 1)
        }
        _ => (text, length),
    }
}
