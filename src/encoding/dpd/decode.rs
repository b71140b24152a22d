//! Taking an encoded number apart.

use core::cmp::Ordering;

use super::coefficient::{Declets, declet_at, decode_limb};
use super::format::{Dpd, INFINITY};
use crate::encoding::triples::Stored;
use crate::hint::cold_path;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Nan, NoRoom, Number, Small, Width};

impl<const BITS: u32> Dpd<BITS> {
    /// The coefficient or payload. An infinity's is whatever its spare bits hold.
    #[inline(always)]
    pub fn declets(self) -> Declets<BITS> {
        Declets(self.0 & Self::DECLET_MASK | (self.leading_digit() as u128) << Self::DECLET_BITS)
    }

    /// Decodes a number, of which [`Dpd::has_at_most`] holds for the width's operands.
    #[inline(always)]
    pub fn decode_finite<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let is_short = C::OPERAND_DIGITS < Self::PRECISION;
        let has_upper_limb = Self::PRECISION > LIMB_DIGITS && !is_short && self.declets().0 >> 60 != 0;
        let coefficient = C::from_limbs(
            1 + usize::from(has_upper_limb),
            #[inline(always)]
            |index| self.limb_within(C::OPERAND_DIGITS, index),
        )?;
        Ok(Finite::new(self.sign(), self.exponent_within(C::OPERAND_DIGITS), coefficient))
    }

    /// Decodes a number of which [`Dpd::has_at_most`] holds for these digits, at most 18.
    #[inline(always)]
    pub fn decode_within(self, digits: i64) -> Finite<u64> {
        Finite::new(self.sign(), self.exponent_within(digits), self.limb_within(digits, 0))
    }

    #[inline(always)]
    fn limb_within(self, digits: i64, index: usize) -> u64 {
        decode_limb(
            index,
            #[inline(always)]
            |position| match position.cmp(&Self::DECLETS) {
                _ if digits < Self::PRECISION && position >= digits as usize / 3 => None,
                Ordering::Less => Some(declet_at(self.0, position)),
                Ordering::Equal => Some(self.leading_digit()),
                Ordering::Greater => None,
            },
        )
    }

    #[inline(always)]
    pub fn exponent_within(self, digits: i64) -> i64 {
        if digits < Self::PRECISION { self.middling_exponent() } else { self.exponent() }
    }

    /// Decodes a finite number without up to `ignorable` of its last digits, and with its last digit
    /// made odd if any of those is not zero. There is nothing if more than 18 digits remain.
    #[inline(always)]
    pub fn decode_with_sticky_digit(self, ignorable: i64) -> Option<Finite<Small>> {
        if Self::PRECISION <= LIMB_DIGITS {
            return Some(self.decode_finite::<u64>().ok()?.map(Small));
        }
        let (declets, dropped) = (self.declets().0, ignorable.clamp(0, Self::PRECISION) as u32 / 3);
        let kept = declets >> (10 * dropped);
        let word = Declets::<BITS>(kept).limb(0) | u64::from(declets != kept << (10 * dropped));
        (kept >> 60 == 0)
            .then(|| Finite::new(self.sign(), self.exponent() + 3 * i64::from(dropped), Small(word)))
    }

    /// Meaningless unless the number is finite.
    #[inline(always)]
    pub fn view_finite(self) -> Finite<Declets<BITS>> {
        let coefficient = self.declets();
        let digits = if self.leading_digit() != 0 { Self::PRECISION } else { coefficient.digits() };
        Finite { sign: self.sign(), exponent: self.exponent(), digits, coefficient }
    }

    /// [`Dpd::view_finite`] where [`Dpd::has_at_most`] holds for these digits, at most 18.
    #[inline(always)]
    pub fn view_within(self, digits: i64) -> Finite<Declets<BITS>> {
        if digits >= Self::PRECISION {
            return self.view_finite();
        }
        let coefficient = Declets(self.0 & ((1 << (10 * (digits / 3))) - 1));
        let digits = Declets::<64>(coefficient.0).digits();
        Finite { sign: self.sign(), exponent: self.middling_exponent(), digits, coefficient }
    }

    #[inline(always)]
    pub fn view(self) -> Number<Declets<BITS>> {
        if self.is_finite() {
            return Number::Finite(self.view_finite());
        }
        cold_path();
        if self.combination() == INFINITY as usize {
            return Number::Infinite(self.sign());
        }
        let payload = Finite { exponent: 0, ..self.view_finite() };
        Number::Nan(Nan { signaling: self.0 & Self::SIGNALING_BIT != 0, payload })
    }
}
