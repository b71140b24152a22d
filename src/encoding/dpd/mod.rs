//! The IEEE 754 interchange formats in the densely packed decimal encoding.
//!
//! From the top: the sign, a five-bit combination field, the rest of the exponent, and the declets.

mod coefficient;
pub mod declet;
mod digits;
mod encode;

use core::cmp::Ordering;
use core::hint::cold_path;

pub use self::coefficient::Declets;
use self::coefficient::{declet_at, decode_limb};
use self::declet::decode_combination;
use super::triples::Stored;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Nan, NoRoom, Number, Sign, Small, Width};

/// An encoded number of 32, 64 or 128 bits. Any bit pattern is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dpd<const BITS: u32>(pub u128);

const INFINITY: u32 = 0b11110;
const NAN: u32 = 0b11111;
/// The combination field for a leading zero and an exponent in the middle third of the range.
const SHORT_AND_MIDDLING: u32 = 0b01000;

struct Combinations {
    leading_digit: [u8; 32],
    /// For each format: the exponent when its low bits are zero.
    least_exponent: [[i32; 32]; 3],
    /// By 16 times the exponent's top bits, plus the leading digit.
    field: [u8; 64],
}

static COMBINATIONS: Combinations = {
    let mut tables = Combinations { leading_digit: [0; 32], least_exponent: [[0; 32]; 3], field: [0; 64] };
    let mut field = 0;
    while field < INFINITY as usize {
        let (digit, top) = decode_combination(field as u32);
        tables.leading_digit[field] = digit as u8;
        tables.least_exponent[0][field] = Dpd::<32>::least_exponent(top);
        tables.least_exponent[1][field] = Dpd::<64>::least_exponent(top);
        tables.least_exponent[2][field] = Dpd::<128>::least_exponent(top);
        tables.field[(top * 16 + digit) as usize] = field as u8;
        field += 1;
    }
    tables
};

impl<const BITS: u32> Dpd<BITS> {
    pub const PRECISION: i64 = (9 * BITS / 32 - 2) as i64;
    pub const EMAX: i64 = 3 << (BITS / 16 + 3);
    pub const BIAS: i64 = Self::EMAX + Self::PRECISION - 2;
    pub const SIGN_BIT: u128 = 1 << (BITS - 1);

    const DECLETS: usize = (Self::PRECISION as usize - 1) / 3;
    const DECLET_BITS: u32 = 10 * Self::DECLETS as u32;
    const DECLET_MASK: u128 = (1 << Self::DECLET_BITS) - 1;
    const LOW_EXPONENT_BITS: u32 = BITS - 6 - Self::DECLET_BITS;
    const SIGNALING_BIT: u128 = 1 << (BITS - 7);

    #[inline(always)]
    pub fn sign(self) -> Sign {
        Sign::new(self.0 & Self::SIGN_BIT != 0)
    }

    #[inline(always)]
    pub fn with_sign(self, sign: Sign) -> Self {
        Self(self.0 & !Self::SIGN_BIT | (sign as u128) << (BITS - 1))
    }

    #[inline(always)]
    fn combination(self) -> usize {
        (self.0 >> (BITS - 6)) as usize % 32
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.combination() < INFINITY as usize
    }

    /// Whether the number is positive, with exponent 0 and no digit above 1.
    #[inline(always)]
    pub fn is_logical(self) -> bool {
        self == Self::logical(self.0)
    }

    /// The logical number whose digits are 1 where `bits` has the bit that encodes that.
    #[inline(always)]
    pub fn logical(bits: u128) -> Self {
        let ones = (Self::DECLET_MASK / 1023 * 0b00_1001_0001) | (1 << (BITS - 6));
        Self(Self::encode_digit(0).0 | bits & ones)
    }

    /// Meaningless unless the number is finite.
    #[inline(always)]
    pub fn exponent(self) -> i64 {
        self.exponent_above(COMBINATIONS.least_exponent[BITS as usize / 64][self.combination()])
    }

    /// The exponent of a number whose combination field is `SHORT_AND_MIDDLING`.
    #[inline(always)]
    fn middling_exponent(self) -> i64 {
        self.exponent_above(Self::least_exponent(SHORT_AND_MIDDLING >> 3))
    }

    #[inline(always)]
    fn exponent_above(self, least: i32) -> i64 {
        i64::from(least) + ((self.0 >> Self::DECLET_BITS) as i64 & ((1 << Self::LOW_EXPONENT_BITS) - 1))
    }

    /// The least exponent that has these top two bits.
    #[inline(always)]
    const fn least_exponent(top: u32) -> i32 {
        (top << Self::LOW_EXPONENT_BITS) as i32 - Self::BIAS as i32
    }

    /// Zero for an infinity or a NaN.
    #[inline(always)]
    pub fn leading_digit(self) -> usize {
        COMBINATIONS.leading_digit[self.combination()].into()
    }

    /// The coefficient or payload. An infinity's is whatever its spare bits hold.
    #[inline(always)]
    pub fn declets(self) -> Declets<BITS> {
        Declets(self.0 & Self::DECLET_MASK | (self.leading_digit() as u128) << Self::DECLET_BITS)
    }

    /// Whether the number is finite and sure to have at most `digits` digits. Short of the whole
    /// precision it is told by one mask, which also wants an exponent in the middle third of the range.
    #[inline(always)]
    pub fn has_at_most(self, digits: i64) -> bool {
        if digits >= Self::PRECISION {
            return self.is_finite();
        }
        let upper_declets = Self::DECLET_MASK & !((1 << (10 * (digits / 3))) - 1);
        self.0 & (31 << (BITS - 6) | upper_declets) == u128::from(SHORT_AND_MIDDLING) << (BITS - 6)
    }

    /// Decodes a number, of which [`Dpd::has_at_most`] holds for the width's operands.
    #[inline(always)]
    pub fn decode_finite<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let is_short = C::OPERAND_DIGITS < Self::PRECISION;
        let declet = |position: usize| match position.cmp(&Self::DECLETS) {
            _ if is_short && position >= C::OPERAND_DIGITS as usize / 3 => None,
            Ordering::Less => Some(declet_at(self.0, position)),
            Ordering::Equal => Some(self.leading_digit()),
            Ordering::Greater => None,
        };
        let has_upper_limb = Self::PRECISION > LIMB_DIGITS && !is_short && self.declets().0 >> 60 != 0;
        let coefficient = C::from_limbs(
            1 + usize::from(has_upper_limb),
            #[inline(always)]
            |index| decode_limb(index, declet),
        )?;
        let exponent = if is_short { self.middling_exponent() } else { self.exponent() };
        Ok(Finite::new(self.sign(), exponent, coefficient))
    }

    /// Decodes a finite number without up to `ignorable` of its last digits, and with its last digit
    /// made odd if any of those is not zero. There is nothing if more than 18 digits remain.
    #[inline(always)]
    pub fn decode_coarsely(self, ignorable: i64) -> Option<Finite<Small>> {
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

    /// The top 32 bits, in which decNumber's constants for special values are expressed.
    #[inline(always)]
    pub fn top_word(self) -> u32 {
        (self.0 >> (BITS - 32)) as u32
    }
}
