//! Taking an encoded number apart.

use core::cmp::Ordering;

use super::coefficient::{Declets, declet_at, decode_limb};
use super::head::{Dpd, SHORT_AND_MIDDLING};
use crate::encoding::codec::{Codec, INFINITY};
use crate::encoding::operand::Operand;
use crate::hint::cold_path;
use crate::limbs::word::halves;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, NoRoom, Number, Small, Width};

impl<const BITS: u32> Operand for Dpd<BITS> {
    type View = Declets<BITS>;

    const MOST_DIGITS: i64 = Self::PRECISION;
    const SHORT_DIGITS: i64 = Small::OPERAND_DIGITS;

    fn is_finite(self) -> bool {
        self.combination() < INFINITY
    }

    #[inline(always)]
    fn view(self) -> Number<Declets<BITS>> {
        if self.is_finite() {
            return Number::Finite(self.view_finite());
        }
        cold_path();
        self.view_special(self.view_finite())
    }

    #[inline(always)]
    fn view_within(self, digits: i64) -> Finite<Declets<BITS>> {
        if digits >= Self::PRECISION {
            let coefficient = self.declets();
            let digits = if self.leading_digit() != 0 { Self::PRECISION } else { coefficient.digits() };
            return Finite { sign: self.sign(), exponent: self.exponent(), digits, coefficient };
        }
        let coefficient = Declets(self.0 & ((1 << (10 * (digits / 3))) - 1));
        let digits = Declets::<64>(coefficient.0).digits();
        Finite { sign: self.sign(), exponent: self.middling_exponent(), digits, coefficient }
    }

    /// Short of the whole precision it is told by masks, for all declets or for up to six. They also want an exponent
    /// in the middle third of the range.
    #[inline]
    fn fit<const N: usize>(numbers: [Self; N], digits: i64) -> bool {
        if digits >= Self::PRECISION {
            return numbers.iter().all(|number| number.is_finite());
        }
        if digits == Self::PRECISION - 1 {
            return numbers.iter().all(|number| number.combination() == SHORT_AND_MIDDLING as usize);
        }
        let declets = digits.min(LIMB_DIGITS) as u32 / 3;
        if BITS > 64 {
            return numbers.iter().all(|number| number.beyond_short_head() == 0)
                && Self::beyond_declets(numbers, declets) == 0;
        }
        let mask = 31 << (BITS - 6) | Self::DECLET_MASK & u128::MAX << (10 * declets);
        numbers.iter().all(|number| number.0 & mask == u128::from(SHORT_AND_MIDDLING) << (BITS - 6))
    }

    /// The two differ only in their signs and their last three declets.
    fn is_short_like(self, short: Self) -> bool {
        let (high, low) = halves(self.0);
        match BITS > 64 {
            true => (high ^ halves(short.0).0) << 1 | low >> 30 == 0,
            false => (low ^ short.0 as u64) << 1 >> 31 == 0,
        }
    }

    #[inline(always)]
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let is_short = C::OPERAND_DIGITS < Self::PRECISION;
        let has_upper_limb = Self::PRECISION > LIMB_DIGITS && !is_short && self.declets().0 >> 60 != 0;
        let coefficient = C::from_limbs(
            1 + usize::from(has_upper_limb),
            #[inline(always)]
            |index| self.limb_within(C::OPERAND_DIGITS, index),
        )?;
        Ok(Finite::new(self.sign(), self.exponent_within(C::OPERAND_DIGITS), coefficient))
    }

    #[inline]
    fn read_word(self, digits: i64) -> Finite<u64> {
        Finite::new(self.sign(), self.exponent_within(digits), self.limb_within(digits, 0))
    }
}

impl<const BITS: u32> Dpd<BITS> {
    /// The coefficient or payload. An infinity's is whatever its spare bits hold.
    pub fn declets(self) -> Declets<BITS> {
        Declets(self.0 & Self::DECLET_MASK | (self.leading_digit() as u128) << Self::DECLET_BITS)
    }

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
}
