//! The codec for binary integer decimal.
//!
//! From the top: the sign, the exponent and a binary coefficient. If that would begin with the bits 100 they are left
//! out, and the bits 11 stand before the exponent instead.

use core::cmp::Ordering;

use super::codec::{Codec, INFINITY};
use super::format::Format;
use super::operand::Operand;
use super::stored::Stored;
use crate::limbs::word::mul_wide;
use crate::number::powers::{BASE, LIMB_DIGITS, split_column};
use crate::number::{Finite, Fixed, IsZero, Number, Ordered, Width};

#[derive(Clone, Copy)]
pub struct Bid<const BITS: u32>(u128);

const fn low_bits(value: u128, count: u32) -> u128 {
    value & ((1 << count) - 1)
}

impl<const BITS: u32> Bid<BITS> {
    const COEFFICIENT_BITS: u32 = Self::FORMAT.trailing_bits() + 3;
    const LARGE: u128 = 3 << (BITS - 3);

    /// A coefficient that is not below `limit` counts as zero.
    fn finite(self, exponent: i64, coefficient: u128, limit: u128) -> Finite<TwoLimbs> {
        let (high, low) = split_column(if coefficient < limit { coefficient } else { 0 });
        Finite::new(self.sign(), exponent, Fixed([low, high])).map(TwoLimbs)
    }
}

impl<const BITS: u32> Operand for Bid<BITS> {
    type View = TwoLimbs;

    const MOST_DIGITS: i64 = Self::FORMAT.precision;

    fn is_finite(self) -> bool {
        self.combination() < INFINITY
    }

    fn view(self) -> Number<TwoLimbs> {
        if self.is_finite() {
            return Number::Finite(self.view_finite());
        }
        let payload = low_bits(self.0, Self::FORMAT.trailing_bits());
        self.view_special(self.finite(0, payload, const { 10u128.pow(Self::MOST_DIGITS as u32 - 1) }))
    }

    fn view_within(self, _: i64) -> Finite<TwoLimbs> {
        let is_large = self.0 & Self::LARGE == Self::LARGE;
        let stored = if is_large { Self::COEFFICIENT_BITS - 2 } else { Self::COEFFICIENT_BITS };
        let coefficient = u128::from(is_large) << Self::COEFFICIENT_BITS | low_bits(self.0, stored);
        let biased = low_bits(self.0 >> stored, BITS - 1 - Self::COEFFICIENT_BITS) as i64;
        self.finite(biased - Self::FORMAT.bias(), coefficient, const { 10u128.pow(Self::MOST_DIGITS as u32) })
    }
}

impl<const BITS: u32> Codec for Bid<BITS> {
    const FORMAT: Format = Format::of(BITS);
    const ZERO: u128 = (Self::FORMAT.bias() as u128) << Self::COEFFICIENT_BITS;

    fn from_bits(bits: u128) -> Self {
        Self(bits)
    }

    fn bits(self) -> u128 {
        self.0
    }

    fn pack_finite<C: Width>(finite: &Finite<C>) -> Self {
        let coefficient = Self::pack_payload(finite.coefficient.limbs());
        let (biased, stored) = ((finite.exponent + Self::FORMAT.bias()) as u128, Self::COEFFICIENT_BITS);
        let magnitude = match coefficient >> stored {
            0 => biased << stored | coefficient,
            _ => Self::LARGE | biased << (stored - 2) | low_bits(coefficient, stored - 2),
        };
        Self(magnitude).with_sign(finite.sign)
    }

    fn pack_payload(limbs: &[u64]) -> u128 {
        let upper = limbs.get(1).filter(|_| Self::MOST_DIGITS > LIMB_DIGITS);
        mul_wide(upper.copied().unwrap_or(0), BASE) + u128::from(limbs[0])
    }
}

#[derive(Clone, Copy)]
pub struct TwoLimbs(Fixed<2>);

impl IsZero for TwoLimbs {
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl Ordered for TwoLimbs {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        Fixed::compare_leading(&a.map(|limbs| limbs.0), &b.map(|limbs| limbs.0))
    }
}

impl Stored for TwoLimbs {
    fn limb(self, index: usize) -> u64 {
        self.0.limb(index)
    }
}
