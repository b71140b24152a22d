//! A coefficient in declets: to and from limbs, and what can be learnt without decoding it.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::declet::{self, ascii_triple, placed};
use super::head::Dpd;
use crate::encoding::stored::{Indexed, Stored};
use crate::encoding::triples::{self, PER_LIMB};
use crate::limbs::word::halves;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Fixed, IsZero, Ordered, Sign, Small};

pub(super) const BILLION: u64 = 1_000_000_000;

/// A coefficient still in declets. The leading digit is one more declet, as 0 to 9 encode themselves.
#[derive(Clone, Copy, Debug)]
pub struct Declets<const BITS: u32>(pub u128);

impl<const BITS: u32> Dpd<BITS> {
    /// Mends the declets among these bits. One is non-canonical if bits 6, 5, 3, 2 and 1 are set, and
    /// either of the top two.
    pub(super) fn canonical_declets(bits: u128) -> u128 {
        let neighbours = bits & bits >> 1;
        let large = (neighbours >> 4 & neighbours >> 1 & neighbours) >> 1 & (Self::DECLET_MASK / 1023);
        bits & !(large << 8 | large << 9)
    }

    /// The declets and the leading digit.
    #[inline(always)]
    pub(super) fn encode_limbs(limbs: &[u64]) -> (u128, usize) {
        let upper = limbs.get(1).filter(|_| Self::PRECISION > LIMB_DIGITS);
        Self::encode_triples(triples::of_limb(limbs[0]), upper.map(|&limb| triples::of_limb(limb)))
    }

    /// The same from the triples of one limb or two.
    #[inline]
    pub(super) fn encode_triples(
        lower: [usize; PER_LIMB],
        upper: Option<[usize; PER_LIMB]>,
    ) -> (u128, usize) {
        // In every format the leading digit comes first in a group of nine.
        let mut leading_digit = 0;
        let mut nine =
            |group: usize, [first, second, third]: [usize; 3]| match (3 * group + 2).cmp(&Self::DECLETS) {
                Ordering::Less => encode_nine([first, second, third]),
                Ordering::Equal => {
                    leading_digit = first;
                    u64::from(placed(second % 1024, 1) | placed(third % 1024, 0))
                }
                Ordering::Greater => 0,
            };
        let [a, b, c, d, e, f] = lower;
        let mut declets = u128::from(nine(1, [a, b, c]) << 30 | nine(0, [d, e, f]));
        if let Some([a, b, c, d, e, f]) = upper {
            declets |= u128::from(nine(3, [a, b, c]) << 30 | nine(2, [d, e, f])) << 60;
        }
        (declets, leading_digit)
    }
}

/// For a constant position. It shifts one word where it can, since shifts of two are slow.
pub(super) fn declet_at(bits: u128, position: usize) -> usize {
    let ((high, low), shift) = (halves(bits), 10 * position as u32);
    let shifted = match position {
        ..6 => low >> shift,
        6 => low >> shift | high << (64 - shift),
        _ => high.wrapping_shr(shift - 64),
    };
    shifted as usize % 1024
}

/// Three triples, the most significant first.
pub(super) fn encode_nine([first, second, third]: [usize; 3]) -> u64 {
    u64::from(placed(first % 1024, 2) | placed(second % 1024, 1) | placed(third % 1024, 0))
}

/// `declet` gives nothing for a position that is known to hold zeros.
#[inline(always)]
pub(super) fn decode_limb(index: usize, declet: impl Fn(usize) -> Option<usize>) -> u64 {
    let first = index * PER_LIMB;
    let value = |offset: usize| declet(first + offset).map_or(0, |declet| declet::value(declet, offset % 3));
    u64::from(value(0) + value(1) + value(2)) + u64::from(value(3) + value(4) + value(5)) * BILLION
}

impl<const BITS: u32> Declets<BITS> {
    pub(super) fn declet(self, position: usize) -> usize {
        declet_at(self.0, position)
    }

    #[inline(always)]
    pub(super) fn digits(self) -> i64 {
        let upper = if BITS <= 64 { 0 } else { (self.0 >> 60) as u64 };
        let (word, below) = select_unpredictable(upper != 0, (upper, LIMB_DIGITS), (self.0 as u64, 0));
        // 205 / 2048 is near enough to a tenth for the positions of 64 bits.
        let position = ((word | 1).ilog2() * 205) >> 11;
        let top = (word >> (10 * position)) as usize % 1024;
        below + i64::from(3 * position + u32::from(declet::length(top)))
    }
}

impl<const BITS: u32> IsZero for Declets<BITS> {
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const BITS: u32> Ordered for Declets<BITS> {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        Self::decode_and_compare(a.coefficient, b.coefficient, a.digits, b.digits)
    }
}

impl<const BITS: u32> Declets<BITS> {
    #[inline(never)]
    fn decode_and_compare(a: Self, b: Self, a_digits: i64, b_digits: i64) -> Ordering {
        let integer = |coefficient, digits| Finite { sign: Sign::Positive, exponent: 0, digits, coefficient };
        let (a, b) = (&integer(a, a_digits), &integer(b, b_digits));
        if BITS <= 64 || a.digits.max(b.digits) <= LIMB_DIGITS {
            let decode = |finite: &Finite<Self>| finite.map(|declets| declets.limb(0));
            return u64::compare_leading(&decode(a), &decode(b));
        }
        let decode = |finite: &Finite<Self>| finite.map(|declets| Fixed([declets.limb(0), declets.limb(1)]));
        Fixed::compare_leading(&decode(a), &decode(b))
    }
}

impl<const BITS: u32> Stored for Declets<BITS> {
    fn triples(self, index: usize) -> [usize; PER_LIMB] {
        let word = if index == 0 { self.0 as u64 } else { (self.0 >> 60) as u64 };
        [5, 4, 3, 2, 1, 0].map(|at| declet::value((word >> (10 * at)) as usize % 1024, 0) as usize)
    }

    fn last_triple(self) -> u32 {
        declet::value(self.declet(0), 0)
    }

    fn with_sticky_digit(finite: Finite<Self>, ignorable: i64) -> Option<Finite<Small>> {
        let dropped = if BITS > 64 { ignorable.clamp(0, Dpd::<BITS>::PRECISION) as u32 / 3 } else { 0 };
        let (declets, exponent) = (finite.coefficient.0, finite.exponent + 3 * i64::from(dropped));
        let kept = declets >> (10 * dropped);
        let word = Self(kept).limb(0) | u64::from(declets != kept << (10 * dropped));
        (kept >> 60 == 0).then(|| Finite::new(finite.sign, exponent, Small(word)))
    }

    fn last_nine(self) -> [u32; 3] {
        [ascii_triple(self.declet(2)), ascii_triple(self.declet(1)), ascii_triple(self.declet(0))]
    }

    fn indexed(self) -> Option<impl Indexed> {
        Some(self)
    }

    #[inline(always)]
    fn limb(self, index: usize) -> u64 {
        decode_limb(index, |position| (position <= Dpd::<BITS>::DECLETS).then(|| self.declet(position)))
    }
}
