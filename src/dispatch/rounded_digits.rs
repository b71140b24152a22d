//! Rounding a number where it lies, so that no length needs the heap.

use crate::arithmetic::most_ignored;
use crate::context::Rounding;
use crate::encoding::triples::{Stored, ascii_digits};
use crate::number::powers::{LIMB_DIGITS, limbs_and_digits, split};
use crate::number::{Discarded, Finite, Tail};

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
    #[inline(never)]
    pub fn new(source: Finite<V>, exponent: i64, mode: Rounding) -> Self {
        let cut = (exponent - source.exponent).max(0);
        if cut == 0 || !goes_up(source, cut, mode).0 {
            let copied = if source.is_zero() { 0 } else { (source.digits - cut).max(0) };
            let adjusted = if copied == 0 { 0 } else { source.adjusted() };
            return Self { source, copied, raised: None, adjusted };
        }
        let stop = cut + (cut..).take_while(|&place| digit(source, place) == 9).count() as i64;
        Self {
            source,
            copied: (source.digits - stop - 1).max(0),
            raised: Some(b'1' + digit(source, stop) as u8),
            adjusted: source.adjusted().max(source.exponent + stop),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.copied == 0 && self.raised.is_none()
    }

    /// Yields in ASCII the digits from that of `10^highest`, which is not below the first.
    pub fn digits_from(&self, highest: i64) -> impl FnMut() -> u8 {
        let leading = (self.adjusted..highest).map(|_| b'0');
        let mut digits =
            leading.chain(ascii_digits(self.source).take(self.copied as usize)).chain(self.raised).fuse();
        move || digits.next().unwrap_or(b'0')
    }
}

/// Whether the magnitude goes up a unit when its last `cut` digits, at least one, are rounded away; and whether any of
/// those is not zero.
#[inline(never)]
pub fn goes_up(source: Finite<impl Stored>, cut: i64, mode: Rounding) -> (bool, bool) {
    let discarded = Discarded::of(digit(source, cut - 1), 1).followed_by(tail_below(source, cut - 1));
    (discarded > most_ignored(mode, source.sign, digit(source, cut)), discarded.is_something())
}

/// The coefficient's digit that has `place` others after it.
#[inline(never)]
fn digit(source: Finite<impl Stored>, place: i64) -> u64 {
    let (index, within) = limbs_and_digits(place);
    if place < source.digits { split(source.coefficient.limb(index), within).0 % 10 } else { 0 }
}

/// Whether any of the coefficient's last `places` digits is not zero.
fn tail_below(source: Finite<impl Stored>, places: i64) -> Tail {
    let starts = (0..places.min(source.digits)).step_by(LIMB_DIGITS as usize);
    Tail::new(starts.enumerate().any(|(index, start)| {
        split(source.coefficient.limb(index), (places - start).min(LIMB_DIGITS)).1 != 0
    }))
}
