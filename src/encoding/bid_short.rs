//! A short number in binary integer decimal. Its sign and exponent stay one field, which spares taking them apart.

use core::marker::PhantomData;

use super::bid::Bid;
use super::codec::Codec;
use crate::number::{Sign, Word};

/// A sign and an exponent that is far from the limits, as the encoding has them.
#[derive(Clone, Copy, PartialEq)]
pub struct Head<W>(u32, PhantomData<W>);

#[derive(Clone, Copy)]
pub struct Short<W> {
    pub head: Head<W>,
    /// It is never negative.
    pub coefficient: i64,
}

impl<W: Word> Short<W> {
    /// The numbers, if their exponents are middling and their coefficients below 2^63.
    #[inline(always)]
    pub fn all<const N: usize>(numbers: [Bid<W>; N]) -> Option<[Self; N]> {
        (Bid::are_middling(numbers) && Bid::are_below(numbers, 63)).then(|| numbers.map(Self::of))
    }

    /// As [`Short::all`], for two numbers with one exponent.
    #[inline(always)]
    pub fn aligned([a, b]: [Bid<W>; 2]) -> Option<[Self; 2]> {
        Bid::are_short_and_aligned(a, b).then(|| [a, b].map(Self::of))
    }

    #[inline(always)]
    fn of(number: Bid<W>) -> Self {
        Self { head: Head(number.head(), PhantomData), coefficient: number.word() as i64 }
    }

    #[inline(always)]
    pub fn signed_coefficient(self) -> i64 {
        self.head.sign().apply(self.coefficient)
    }
}

impl<W: Word> Head<W> {
    const SIGN: u32 = Bid::<W>::HEAD_SIGN;

    #[inline(always)]
    pub fn sign(self) -> Sign {
        Sign::new(self.0 & Self::SIGN != 0)
    }

    #[inline(always)]
    pub fn exponent(self) -> i64 {
        i64::from(self.0 % Self::SIGN) - Bid::<W>::FORMAT.bias()
    }

    /// Zero if the two differ in just their signs.
    #[inline(always)]
    pub fn distance_from_opposite(self, other: Self) -> i64 {
        (self.0 ^ other.0 ^ Self::SIGN).into()
    }

    #[inline(always)]
    pub fn times(self, sign: Sign) -> Self {
        Self(self.0 ^ (Self::SIGN * sign as u32), PhantomData)
    }

    /// With the exponent higher by `places`.
    #[inline(always)]
    pub fn scaled(self, places: i64) -> Self {
        Self(self.0.wrapping_add(places as u32), PhantomData)
    }

    /// That of a product of numbers with middling exponents, whose sum does not carry into the sign.
    #[inline(always)]
    pub fn of_product(self, other: Self) -> Self {
        Self((self.0 + other.0 - Bid::<W>::FORMAT.bias() as u32) % (2 * Self::SIGN), PhantomData)
    }

    /// The number with this coefficient, which is no longer than an operand's.
    #[inline(always)]
    pub fn with_shorter(self, coefficient: u128) -> Bid<W> {
        Bid::from_bits(u128::from(self.0) << Bid::<W>::COEFFICIENT_BITS | coefficient)
    }

    /// The number with this coefficient, if that is sure to fit.
    #[inline(always)]
    pub fn with(self, coefficient: u128) -> Option<Bid<W>> {
        (coefficient >> Bid::<W>::LIMIT.ilog2() == 0).then(|| self.with_shorter(coefficient))
    }
}
