//! The IEEE 754 interchange formats in the densely packed decimal encoding.
//!
//! From the top: the sign, a five-bit combination field, the rest of the exponent, and the declets.

use core::cmp::Ordering;

use super::declets::{TABLES, decode_combination};
use super::triples::{self, Stored};
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{Digits, Finite, Fixed, Nan, Number, Ordered, Sign, Width};

/// An encoded number of 32, 64 or 128 bits. Any bit pattern is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dpd<const BITS: u32>(pub u128);

/// A coefficient still in declets. The leading digit is one more declet, as 0 to 9 encode themselves.
#[derive(Clone, Copy, Debug)]
pub struct Declets<const BITS: u32>(u128);

const BILLION: u64 = 1_000_000_000;
const INFINITY: u32 = 0b11110;
const NAN: u32 = 0b11111;

struct Combinations {
    leading_digit: [u8; 32],
    exponent_top: [u8; 32],
    /// By 16 times the exponent's top bits, plus the leading digit.
    field: [u8; 64],
}

static COMBINATIONS: Combinations = {
    let mut tables = Combinations { leading_digit: [0; 32], exponent_top: [0; 32], field: [0; 64] };
    let mut field = 0;
    while field < INFINITY as usize {
        let (digit, top) = decode_combination(field as u32);
        (tables.leading_digit[field], tables.exponent_top[field]) = (digit as u8, top as u8);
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

    /// Meaningless unless the number is finite.
    #[inline(always)]
    pub fn exponent(self) -> i64 {
        let top = i64::from(COMBINATIONS.exponent_top[self.combination()]);
        let low = (self.0 >> Self::DECLET_BITS) as i64 & ((1 << Self::LOW_EXPONENT_BITS) - 1);
        (top << Self::LOW_EXPONENT_BITS) + low - Self::BIAS
    }

    #[inline(always)]
    fn leading_digit(self) -> usize {
        COMBINATIONS.leading_digit[self.combination()].into()
    }

    /// The coefficient or payload. An infinity's is whatever its spare bits hold.
    #[inline(always)]
    pub fn declets(self) -> Declets<BITS> {
        Declets(self.0 & Self::DECLET_MASK | (self.leading_digit() as u128) << Self::DECLET_BITS)
    }

    /// A bound on a finite number's digits: one limb's worth if they fit that.
    #[inline(always)]
    pub fn digits_at_most(self) -> i64 {
        if BITS <= 64 || self.declets().0 >> 60 != 0 { Self::PRECISION } else { LIMB_DIGITS }
    }

    /// Meaningless unless the number is finite.
    #[inline(always)]
    pub fn view_finite(self) -> Finite<Declets<BITS>> {
        let coefficient = self.declets();
        Finite { sign: self.sign(), exponent: self.exponent(), digits: coefficient.digits(), coefficient }
    }

    #[inline(always)]
    pub fn view(self) -> Number<Declets<BITS>> {
        match self.combination() as u32 {
            INFINITY => Number::Infinite(self.sign()),
            NAN => Number::Nan(Nan {
                signaling: self.0 & Self::SIGNALING_BIT != 0,
                payload: Finite { exponent: 0, ..self.view_finite() },
            }),
            _ => Number::Finite(self.view_finite()),
        }
    }

    /// A limb of the coefficient or payload, decoded.
    #[inline(always)]
    pub fn limb(self, index: usize) -> u64 {
        decode_limb(index, |position| match position.cmp(&Self::DECLETS) {
            Ordering::Less => (self.0 >> (10 * position)) as usize % 1024,
            Ordering::Equal => self.leading_digit(),
            Ordering::Greater => 0,
        })
    }

    /// The number must lie within the format's precision and exponent range. If it does not, only the
    /// low digits and the exponent's low bits count.
    #[inline(always)]
    pub fn encode_finite<C: Width>(finite: &Finite<C>) -> Self {
        let (declets, leading_digit) = Self::encode_limbs(finite.coefficient.limbs());
        Self::assemble(finite.sign, finite.exponent, leading_digit, declets)
    }

    /// A payload has one digit fewer than the precision.
    #[inline(always)]
    pub fn encode<C: Width>(number: &Number<C>) -> Self {
        match number {
            Number::Finite(finite) => Self::encode_finite(finite),
            Number::Infinite(sign) => Self::special(INFINITY, false, 0).with_sign(*sign),
            Number::Nan(Nan { signaling, payload }) => {
                Self::special(NAN, *signaling, Self::encode_limbs(payload.coefficient.limbs()).0)
                    .with_sign(payload.sign)
            }
        }
    }

    /// The canonical encoding of the same number.
    #[inline(always)]
    pub fn canonical(self) -> Self {
        // A declet is non-canonical if bits 6, 5, 3, 2 and 1 are set, and either of the top two.
        let each_declet = Self::DECLET_MASK / 1023;
        let large = (self.0 >> 6 & self.0 >> 5 & self.0 >> 3 & self.0 >> 2 & self.0 >> 1) & each_declet;
        let bits = self.0 & !(large << 8 | large << 9);
        match self.view() {
            Number::Finite(_) => Self(bits),
            Number::Infinite(sign) => Self::special(INFINITY, false, 0).with_sign(sign),
            Number::Nan(nan) => {
                Self::special(NAN, nan.signaling, bits & Self::DECLET_MASK).with_sign(self.sign())
            }
        }
    }

    /// The same number in a wider format. The declets are carried over as they are.
    #[inline(always)]
    pub fn widen<const WIDER: u32>(self) -> Dpd<WIDER> {
        if self.is_finite() {
            return Dpd::assemble(self.sign(), self.exponent(), 0, self.declets().0);
        }
        Dpd(self.0 >> (BITS - 7) << (WIDER - 7) | self.declets().0)
    }

    /// The top 32 bits, in which decNumber's constants for special values are expressed.
    #[inline(always)]
    pub fn top_word(self) -> u32 {
        (self.0 >> (BITS - 32)) as u32
    }

    /// These declets under the top 32 bits of a special value.
    #[inline(always)]
    pub fn with_top_word(self, word: u32) -> Self {
        Self(u128::from(word) << (BITS - 32) | self.0 & Self::DECLET_MASK)
    }

    #[inline(always)]
    fn special(field: u32, signaling: bool, declets: u128) -> Self {
        Self(u128::from(field) << (BITS - 6) | (Self::SIGNALING_BIT * u128::from(signaling)) | declets)
    }

    #[inline(always)]
    fn assemble(sign: Sign, exponent: i64, leading_digit: usize, declets: u128) -> Self {
        let biased = (exponent + Self::BIAS) as usize;
        let top = biased >> Self::LOW_EXPONENT_BITS;
        let field = usize::from(COMBINATIONS.field[top.wrapping_mul(16).wrapping_add(leading_digit) % 64]);
        let head = ((sign as usize) << 5 | field) << Self::LOW_EXPONENT_BITS
            | biased & ((1 << Self::LOW_EXPONENT_BITS) - 1);
        Self((head as u128) << Self::DECLET_BITS | declets)
    }

    /// The declets and the leading digit.
    #[inline(always)]
    fn encode_limbs(limbs: &[u64]) -> (u128, usize) {
        let (mut declets, mut leading_digit) = (0, 0);
        for (index, &limb) in limbs.iter().enumerate().take(limb_count(Self::PRECISION)) {
            let mut word = 0;
            let mut place = |position: usize, triple: usize| match (index * triples::PER_LIMB + position)
                .cmp(&Self::DECLETS)
            {
                Ordering::Less => word |= u64::from(TABLES.declets[triple % 1024]) << (10 * position),
                Ordering::Equal => leading_digit = triple,
                Ordering::Greater => {}
            };
            if limb < BILLION {
                triples::of_half_limb(limb)
                    .into_iter()
                    .rev()
                    .enumerate()
                    .for_each(|(at, triple)| place(at, triple));
            } else {
                triples::of_limb(limb)
                    .into_iter()
                    .rev()
                    .enumerate()
                    .for_each(|(at, triple)| place(at, triple));
            }
            declets |= u128::from(word) << (60 * index);
        }
        (declets, leading_digit)
    }
}

#[inline(always)]
fn decode_limb(index: usize, declet: impl Fn(usize) -> usize) -> u64 {
    let nine_digits = |first: usize| {
        let [ones, thousands, millions] = &TABLES.values;
        u64::from(ones[declet(first)] + thousands[declet(first + 1)] + millions[declet(first + 2)])
    };
    let first = index * triples::PER_LIMB;
    nine_digits(first) + nine_digits(first + 3) * BILLION
}

impl<const BITS: u32> Declets<BITS> {
    /// Narrow formats stay in one register.
    #[inline(always)]
    fn declet(self, position: usize) -> usize {
        let shift = 10 * position as u32;
        (if BITS <= 64 { (self.0 as u64).wrapping_shr(shift) } else { self.0.wrapping_shr(shift) as u64 })
            as usize
            % 1024
    }

    #[inline(always)]
    fn digits(self) -> i64 {
        let top_bit = if BITS <= 64 { (self.0 as u64 | 1).ilog2() } else { (self.0 | 1).ilog2() };
        // 205 / 2048 is near enough to a tenth for the positions of 128 bits.
        let position = (top_bit * 205) >> 11;
        let in_top = TABLES.spellings[self.declet(position as usize)] >> 24;
        i64::from(3 * position + in_top.max(1))
    }
}

impl<const BITS: u32> Digits for Declets<BITS> {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const BITS: u32> Ordered for Declets<BITS> {
    #[inline(always)]
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        if BITS <= 64 || a.digits.max(b.digits) <= LIMB_DIGITS {
            let decode = |finite: &Finite<Self>| finite.map(|declets| declets.limb(0));
            return u64::compare_leading(&decode(a), &decode(b));
        }
        let decode = |finite: &Finite<Self>| finite.map(|declets| Fixed([declets.limb(0), declets.limb(1)]));
        Fixed::compare_leading(&decode(a), &decode(b))
    }
}

impl<const BITS: u32> Stored for Declets<BITS> {
    #[inline(always)]
    fn spellings(self, digits: i64) -> impl FnMut() -> u32 {
        // The next declet is kept at the top, where a constant shift reaches it.
        let used = 10 * triples::count(digits).0 as u32;
        let (mut narrow, mut wide) =
            ((self.0 as u64).wrapping_shl(64u32.wrapping_sub(used)), self.0.wrapping_shl(128 - used));
        move || {
            let declet = if BITS <= 64 { (narrow >> 54) as usize } else { (wide >> 118) as usize };
            (narrow, wide) = (narrow << 10, wide << 10);
            TABLES.spellings[declet]
        }
    }

    #[inline(always)]
    fn limb(self, index: usize) -> u64 {
        decode_limb(index, |position| self.declet(position))
    }
}
