//! Putting an encoded number together.

use super::coefficient::{BILLION, Declets, encode_nine};
use super::format::{COMBINATIONS, Dpd, INFINITY, NAN};
use crate::arch::opaque_word;
use crate::encoding::triples::{self, Stored};
use crate::number::powers::{BASE, LIMB_DIGITS};
use crate::number::{Finite, Fixed, Nan, Number, Sign, Small, Width};

impl<const BITS: u32> Dpd<BITS> {
    /// The number must lie within the format's precision and exponent range. If it does not, only the
    /// low digits and the exponent's low bits count.
    #[inline(always)]
    pub fn encode_finite<C: Width>(finite: &Finite<C>) -> Self {
        let limbs = finite.coefficient.limbs();
        if C::COUNTS_LAZILY && Self::PRECISION > Small::OPERAND_DIGITS && limbs[0] < BILLION {
            return Self::encode_short(&finite.header().map(|()| limbs[0]));
        }
        let (declets, leading_digit) = Self::encode_limbs(limbs);
        Self::assemble(finite.sign, finite.exponent, Some(leading_digit), declets)
    }

    /// [`Dpd::encode_finite`] for a number of up to nine digits.
    #[inline(always)]
    pub fn encode_short(short: &Finite<u64>) -> Self {
        let declets = encode_nine(triples::of_half_limb(short.coefficient));
        let head = Self::assemble(short.sign, short.exponent, None, 0).0;
        Self(if BITS == 64 { opaque_word(head as u64).into() } else { head } | u128::from(declets))
    }

    /// [`Dpd::encode_finite`] for a coefficient that may be any word.
    #[inline(always)]
    pub fn encode_word(word: &Finite<u64>) -> Self {
        if Self::PRECISION <= LIMB_DIGITS || word.coefficient < BASE {
            return Self::encode_finite(&word.map(Small));
        }
        Self::encode_finite(&word.map(|word| Fixed([word % BASE, word / BASE])))
    }

    /// [`Dpd::encode_finite`] for a coefficient that is stored in another form.
    #[inline(always)]
    pub fn encode_stored(Finite { sign, exponent, digits, coefficient }: Finite<impl Stored>) -> Self {
        let upper = (Self::PRECISION > LIMB_DIGITS && digits > LIMB_DIGITS).then(|| coefficient.triples(1));
        let (declets, leading_digit) = Self::encode_triples(coefficient.triples(0), upper);
        Self::assemble(sign, exponent, Some(leading_digit), declets)
    }

    /// [`Dpd::encode_finite`] for a coefficient that is in declets already.
    #[inline(always)]
    pub fn encode_view(finite: Finite<Declets<BITS>>) -> Self {
        let Finite { sign, exponent, coefficient, .. } = finite;
        Self::of_declets(sign, exponent, coefficient).canonical_finite()
    }

    /// The declets are taken as they are.
    #[inline(always)]
    pub fn of_declets(sign: Sign, exponent: i64, declets: Declets<BITS>) -> Self {
        Self::assemble(sign, exponent, Some(declets.declet(Self::DECLETS)), declets.0 & Self::DECLET_MASK)
    }

    /// [`Dpd::encode_finite`] for a number of up to three digits.
    #[inline(always)]
    pub fn encode_triple(finite: &Finite<Small>) -> Self {
        let declet = encode_nine([0, 0, finite.coefficient.0 as usize]);
        Self::assemble(finite.sign, finite.exponent, None, declet.into())
    }

    #[inline(always)]
    pub fn encode_digit(digit: u8) -> Self {
        Self::assemble(Sign::Positive, 0, None, digit.into())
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

    /// -1, 0 or 1, with the sign of `value`. Its top bit is moved into place, since the compiler would turn a test
    /// of it into an unpredictable branch.
    #[inline(always)]
    pub fn encode_signum(value: i64) -> Self {
        Self(Self::encode_digit((value != 0).into()).0 | u128::from(value as u64 >> 63) << (BITS - 1))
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

    /// [`Dpd::canonical`] of a finite number.
    #[inline(always)]
    pub fn canonical_finite(self) -> Self {
        Self(Self::canonical_declets(self.0))
    }

    /// The canonical encoding of the same number.
    #[inline(always)]
    pub fn canonical(self) -> Self {
        let bits = Self::canonical_declets(self.0);
        match self.view() {
            Number::Finite(_) => Self(bits),
            Number::Infinite(sign) => Self::special(INFINITY, false, 0).with_sign(sign),
            Number::Nan(nan) => {
                Self::special(NAN, nan.signaling, bits & Self::DECLET_MASK).with_sign(self.sign())
            }
        }
    }

    #[inline(always)]
    pub fn is_canonical(self) -> bool {
        self == self.canonical()
    }

    /// The same number in a wider format. The declets are carried over as they are.
    #[inline(always)]
    pub fn widen<const WIDER: u32>(self) -> Dpd<WIDER> {
        if self.is_finite() {
            return Dpd::assemble(self.sign(), self.exponent(), None, self.declets().0);
        }
        Dpd(self.0 >> (BITS - 7) << (WIDER - 7) | self.declets().0)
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
    fn assemble(sign: Sign, exponent: i64, leading_digit: Option<usize>, declets: u128) -> Self {
        let biased = (exponent + Self::BIAS) as usize;
        let top = biased >> Self::LOW_EXPONENT_BITS;
        // Without a leading digit, the combination field is the exponent's top bits and three zeros.
        let field = leading_digit.map_or(top % 4 * 8, |digit| {
            COMBINATIONS.field[top.wrapping_mul(16).wrapping_add(digit) % 64].into()
        });
        let head = ((sign as usize) << 5 | field) << Self::LOW_EXPONENT_BITS
            | biased & ((1 << Self::LOW_EXPONENT_BITS) - 1);
        Self((head as u128) << Self::DECLET_BITS | declets)
    }
}
