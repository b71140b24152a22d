//! The codec for binary integer decimal.
//!
//! From the top: the sign, the exponent and a binary coefficient. If that would begin with the bits 100 they are left
//! out, and the bits 11 stand before the exponent instead.
//!
//! An exponent is *middling* if its field starts with the bits 01. That is the middle third of the range, so a sum of two
//! such exponents is far from the limits.

use core::cmp::Ordering;

use super::codec::{Codec, INFINITY, Store};
use super::format::Format;
use super::operand::Operand;
use super::stored::Stored;
use crate::context::Standard;
use crate::hint::cold_path;
use crate::limbs::word::{halves, mul_wide};
use crate::number::powers::{BASE, LIMB_DIGITS, WORD_DIGITS, split_column};
use crate::number::{Binary, Finite, IsZero, NoRoom, Number, Ordered, Sign, Width, Word};

/// The format is as wide as the word.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Bid<W>(pub W);

const fn low_bits(value: u128, count: u32) -> u128 {
    value & ((1 << count) - 1)
}

impl<W: Word> Bid<W> {
    pub(super) const COEFFICIENT_BITS: u32 = Self::FORMAT.trailing_bits() + 3;
    const LARGE: u128 = 3 << (W::BITS - 3);

    /// The sign bit of a [`Bid::head`].
    pub(super) const HEAD_SIGN: u32 = 1 << (W::BITS - 1 - Self::COEFFICIENT_BITS);

    /// The least coefficient that is too long, and so counts as zero.
    pub(super) const LIMIT: u128 = 10u128.pow(Self::MOST_DIGITS as u32);

    /// Whether a canonical coefficient can begin with the bits 100.
    const MAY_BE_LARGE: bool = Self::LIMIT >> Self::COEFFICIENT_BITS != 0;

    /// The number is finite.
    #[inline(always)]
    fn exponent_and_coefficient(self) -> (i64, u128) {
        let fields = |stored| {
            let biased = low_bits(self.bits() >> stored, W::BITS - 1 - Self::COEFFICIENT_BITS) as i64;
            (biased - Self::FORMAT.bias(), low_bits(self.bits(), stored))
        };
        if self.bits() & Self::LARGE != Self::LARGE {
            let (exponent, coefficient) = fields(Self::COEFFICIENT_BITS);
            if Self::MAY_BE_LARGE || coefficient < Self::LIMIT {
                return (exponent, coefficient);
            }
            cold_path();
            return (exponent, 0);
        }
        cold_path();
        let (exponent, rest) = fields(Self::COEFFICIENT_BITS - 2);
        let coefficient = 1 << Self::COEFFICIENT_BITS | rest;
        (exponent, if coefficient < Self::LIMIT { coefficient } else { 0 })
    }

    #[inline(always)]
    fn assemble(sign: Sign, exponent: i64, coefficient: u128) -> Self {
        Self::from_bits(Self::bits_of(sign, exponent, coefficient))
    }

    /// The encoding of a number that the format holds.
    #[inline(always)]
    pub const fn bits_of(sign: Sign, exponent: i64, coefficient: u128) -> u128 {
        let (biased, stored) = ((exponent + Self::FORMAT.bias()) as u64 as u128, Self::COEFFICIENT_BITS);
        let magnitude = if Self::MAY_BE_LARGE && coefficient >> stored != 0 {
            cold_path();
            Self::LARGE | biased << (stored - 2) | low_bits(coefficient, stored - 2)
        } else {
            biased << stored | coefficient
        };
        (sign as u128) << (W::BITS - 1) | magnitude
    }

    #[inline]
    fn joined(limbs: &[u64]) -> u128 {
        let upper = limbs.get(1).filter(|_| Self::MOST_DIGITS > LIMB_DIGITS);
        mul_wide(upper.copied().unwrap_or(0), BASE) + u128::from(limbs[0])
    }

    /// The sign bit and the exponent field, unless the coefficient is large.
    #[inline(always)]
    pub(super) fn head(self) -> u32 {
        (self.bits() >> Self::COEFFICIENT_BITS) as u32
    }

    #[inline(always)]
    pub(super) fn are_middling<const N: usize>(numbers: [Self; N]) -> bool {
        let middling = Self::HEAD_SIGN >> 2;
        numbers.iter().fold(0, |any, number| any | number.head().wrapping_sub(middling)) & (3 * middling) == 0
    }

    /// Whether coefficients that are not large are all below `2^bits`.
    #[inline(always)]
    pub(super) fn are_below<const N: usize>(numbers: [Self; N], bits: u32) -> bool {
        low_bits(numbers.iter().fold(0, |any, number| any | number.bits()), Self::COEFFICIENT_BITS) >> bits
            == 0
    }

    /// Whether they have one middling exponent, and coefficients below 2^63.
    #[inline(always)]
    pub(super) fn are_short_and_aligned(a: Self, b: Self) -> bool {
        let low = low_bits(u128::MAX, Self::COEFFICIENT_BITS.min(63));
        let upper = low_bits(!low, Self::COEFFICIENT_BITS);
        let unlike = (a.bits() ^ b.bits()) & !(Self::SIGN_BIT | low);
        unlike | (a.bits() & (Self::LARGE | upper) ^ Self::SIGN_BIT >> 2) == 0
    }

    /// The low word of a coefficient that is not large.
    #[inline(always)]
    pub(super) fn word(self) -> u64 {
        low_bits(self.bits(), Self::COEFFICIENT_BITS) as u64
    }

    /// The same number in a wider format.
    #[inline]
    pub fn widen<Wider: Word>(self) -> Bid<Wider> {
        if !self.is_finite() {
            return self.transcode();
        }
        let (exponent, coefficient) = self.exponent_and_coefficient();
        Bid::assemble(self.sign(), exponent, coefficient)
    }
}

impl<W: Binary> Bid<W> {
    /// The number is finite.
    #[inline(always)]
    pub fn unpack(self) -> Finite<W> {
        let (exponent, coefficient) = self.exponent_and_coefficient();
        Finite::new(self.sign(), exponent, W::wrapped(coefficient))
    }

    /// As [`Codec::pack_finite`].
    #[inline(always)]
    pub fn pack_binary(finite: Finite<W>) -> Self {
        Self::assemble(finite.sign, finite.exponent, finite.coefficient.into())
    }
}

impl<W: Word> Operand for Bid<W> {
    type View = Integer<W>;

    const MOST_DIGITS: i64 = Self::FORMAT.precision;

    #[inline]
    fn is_finite(self) -> bool {
        self.combination() < INFINITY
    }

    #[inline]
    fn view(self) -> Number<Integer<W>> {
        if self.is_finite() {
            return Number::Finite(self.view_finite());
        }
        cold_path();
        let payload = Some(low_bits(self.bits(), Self::FORMAT.trailing_bits()));
        let payload = payload.filter(|&payload| payload < Self::LIMIT / 10).unwrap_or(0);
        self.view_special(Integer::view(self.sign(), 0, payload))
    }

    #[inline(always)]
    fn view_within(self, digits: i64) -> Finite<Integer<W>> {
        if digits >= Self::MOST_DIGITS - 1 || digits > WORD_DIGITS {
            let (exponent, coefficient) = self.exponent_and_coefficient();
            return Integer::view(self.sign(), exponent, coefficient);
        }
        // The masks tell the compiler what `fit` has found.
        let bits = 10u64.pow(digits as u32).ilog2() + 1;
        let biased = self.head() % Self::HEAD_SIGN;
        Integer::view(self.sign(), i64::from(biased) - Self::FORMAT.bias(), low_bits(self.bits(), bits))
    }

    /// For up to 19 digits it also wants middling exponents.
    #[inline(always)]
    fn fit<const N: usize>(numbers: [Self; N], digits: i64) -> bool {
        if digits >= Self::MOST_DIGITS {
            return numbers.iter().all(|number| number.is_finite());
        }
        let bound = 10u128.pow(digits as u32);
        if digits > WORD_DIGITS {
            return numbers
                .iter()
                .all(|number| number.is_finite() && number.exponent_and_coefficient().1 < bound);
        }
        Self::are_middling(numbers)
            && Self::are_below(numbers, 64)
            && numbers.iter().all(|number| number.word() < bound as u64)
    }

    /// The field of a large coefficient, or of a special value, is above any such exponent's.
    #[inline(always)]
    fn has_places(self) -> bool {
        i64::from(self.head() % Self::HEAD_SIGN) <= Self::FORMAT.bias()
    }

    #[inline(always)]
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let view = self.view_within(C::OPERAND_DIGITS);
        let is_one_limb = C::OPERAND_DIGITS.min(Self::MOST_DIGITS) <= LIMB_DIGITS;
        let whole = view.coefficient.0.into();
        let (high, low) = if is_one_limb { (0, whole as u64) } else { split_column(whole) };
        let coefficient = C::from_limbs(2 - usize::from(is_one_limb), |index| [low, high][index])?;
        Ok(view.map(|_| coefficient))
    }

    #[inline(always)]
    fn read_word(self, digits: i64) -> Finite<u64> {
        self.view_within(digits).map(|coefficient| coefficient.0.into() as u64)
    }
}

impl<W: Word> Codec for Bid<W> {
    const FORMAT: Format = Format::of(W::BITS);
    const STANDARD: Standard = Standard::Ieee754;
    const ZERO: u128 = (Self::FORMAT.bias() as u128) << Self::COEFFICIENT_BITS;

    #[inline]
    fn from_bits(bits: u128) -> Self {
        Self(W::wrapped(bits))
    }

    #[inline]
    fn bits(self) -> u128 {
        self.0.into()
    }

    #[inline]
    fn pack_finite<C: Width>(finite: &Finite<C>) -> Self {
        Self::assemble(finite.sign, finite.exponent, Self::joined(finite.coefficient.limbs()))
    }

    fn pack_payload(limbs: &[u64]) -> u128 {
        let whole = Self::joined(limbs);
        // A long division would cost every program a routine of the runtime.
        (0..9).fold(whole, |rest, _| rest.checked_sub(Self::LIMIT / 10).unwrap_or(rest))
    }

    #[inline]
    fn pack_view(finite: Finite<Integer<W>>) -> Self {
        Self::assemble(finite.sign, finite.exponent, finite.coefficient.0.into())
    }
}

impl<W: Word> Store for Bid<W> {
    type Codec = Self;

    #[inline]
    fn store(&mut self, value: Self) {
        *self = value;
    }
}

/// A canonical coefficient or payload.
#[derive(Clone, Copy)]
pub struct Integer<W>(W);

impl<W: Word> Integer<W> {
    #[inline(always)]
    fn view(sign: Sign, exponent: i64, value: u128) -> Finite<Self> {
        Finite::new(sign, exponent, value).map(|value| Self(W::wrapped(value)))
    }
}

impl<W: Word> IsZero for Integer<W> {
    #[inline]
    fn is_zero(&self) -> bool {
        self.0.into() == 0
    }
}

impl<W: Word> Ordered for Integer<W> {
    #[inline]
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        let filled = |finite: &Finite<Self>| {
            W::wrapped(finite.coefficient.0.into() * u128::power(Bid::<W>::MOST_DIGITS - finite.digits))
                .into()
        };
        filled(a).cmp(&filled(b))
    }
}

impl<W: Word> Stored for Integer<W> {
    #[inline(always)]
    fn limb(self, index: usize) -> u64 {
        let (high, low) = match halves(self.0.into()) {
            (0, low) if W::BITS <= 64 || low < BASE => (0, low),
            _ => split_column(self.0.into()),
        };
        if index == 0 { low } else { high }
    }

    #[inline(always)]
    fn double_word(self, _: i64) -> u128 {
        self.0.into()
    }
}
