//! The IEEE 754 interchange formats in the binary integer decimal encoding.
//!
//! From the top: the sign, the exponent and a binary coefficient. If that would begin with the bits
//! 100 they are left out, and the bits 11 stand before the exponent instead. Infinities and NaNs are
//! marked as in the densely packed encoding, through which all conversions go.

use super::dpd::Dpd;
use super::triples::Stored;
use crate::number::powers::{BASE, LIMB_DIGITS, split_column};
use crate::number::{Finite, Fixed, Nan, Number};

/// An encoded number of 32, 64 or 128 bits. Any bit pattern is valid.
#[derive(Clone, Copy)]
pub struct Bid<const BITS: u32>(pub u128);

const fn low_bits(value: u128, count: u32) -> u128 {
    value & ((1 << count) - 1)
}

impl<const BITS: u32> Bid<BITS> {
    const PAYLOAD_BITS: u32 = (Dpd::<BITS>::PRECISION as u32 - 1) / 3 * 10;
    const COEFFICIENT_BITS: u32 = Self::PAYLOAD_BITS + 3;
    const EXPONENT_BITS: u32 = BITS - 1 - Self::COEFFICIENT_BITS;
    const LARGE: u128 = 3 << (BITS - 3);

    #[inline(never)]
    pub fn from_dpd(value: Dpd<BITS>) -> Self {
        let value = value.canonical();
        let declets = value.declets();
        let upper = if Dpd::<BITS>::PRECISION > LIMB_DIGITS { declets.limb(1) } else { 0 };
        let coefficient = u128::from(upper) * u128::from(BASE) + u128::from(declets.limb(0));
        if !value.is_finite() {
            return Self(value.0 - low_bits(value.0, Self::PAYLOAD_BITS) + coefficient);
        }
        let biased = (value.exponent() + Dpd::<BITS>::BIAS) as u128;
        let magnitude = if coefficient >> Self::COEFFICIENT_BITS == 0 {
            biased << Self::COEFFICIENT_BITS | coefficient
        } else {
            Self::LARGE
                | biased << (Self::COEFFICIENT_BITS - 2)
                | low_bits(coefficient, Self::COEFFICIENT_BITS - 2)
        };
        Self(value.0 & Dpd::<BITS>::SIGN_BIT | magnitude)
    }

    /// A coefficient or payload that is too long for the format counts as zero.
    #[inline(never)]
    pub fn to_dpd(self) -> Dpd<BITS> {
        let marks = Dpd::<BITS>(self.0);
        let finite = |exponent: i64, coefficient: u128, digits: i64| {
            let (high, low) =
                split_column(if coefficient < 10u128.pow(digits as u32) { coefficient } else { 0 });
            Finite::new(marks.sign(), exponent, Fixed([low, high]))
        };
        let precision = Dpd::<BITS>::PRECISION;
        Dpd::encode(&match marks.view() {
            Number::Infinite(sign) => Number::Infinite(sign),
            Number::Nan(Nan { signaling, .. }) => Number::Nan(Nan {
                signaling,
                payload: finite(0, low_bits(self.0, Self::PAYLOAD_BITS), precision - 1),
            }),
            Number::Finite(_) => {
                let is_large = self.0 & Self::LARGE == Self::LARGE;
                let stored = if is_large { Self::COEFFICIENT_BITS - 2 } else { Self::COEFFICIENT_BITS };
                let coefficient = u128::from(is_large) << Self::COEFFICIENT_BITS | low_bits(self.0, stored);
                let biased = low_bits(self.0 >> stored, Self::EXPONENT_BITS) as i64;
                Number::Finite(finite(biased - Dpd::<BITS>::BIAS, coefficient, precision))
            }
        })
    }
}
