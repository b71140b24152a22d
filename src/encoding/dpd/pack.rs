//! Putting an encoded number together.

use super::coefficient::{BILLION, Declets, encode_nine};
use super::declet;
use super::head::{COMBINATIONS, Dpd};
use crate::arch::opaque_word;
use crate::encoding::codec::Codec;
use crate::encoding::format::Format;
use crate::encoding::operand::Operand;
use crate::encoding::stored::Stored;
use crate::encoding::triples;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Sign, Width};

impl<const BITS: u32> Codec for Dpd<BITS> {
    const FORMAT: Format = Format::of(BITS);
    const ZERO: u128 = Self::assemble(Sign::Positive, 0, None, 0).0;

    fn from_bits(bits: u128) -> Self {
        Self(bits)
    }

    fn bits(self) -> u128 {
        self.0
    }

    #[inline(always)]
    fn pack_finite<C: Width>(finite: &Finite<C>) -> Self {
        let limbs = finite.coefficient.limbs();
        if C::COUNTS_LAZILY && Self::PRECISION > Self::SHORT_DIGITS && limbs[0] < BILLION {
            return Self::pack_short(&finite.header().map(|()| limbs[0]));
        }
        let (declets, leading_digit) = Self::encode_limbs(limbs);
        Self::assemble(finite.sign, finite.exponent, Some(leading_digit), declets)
    }

    fn pack_payload(limbs: &[u64]) -> u128 {
        Self::encode_limbs(limbs).0
    }

    #[inline(always)]
    fn pack_short(short: &Finite<u64>) -> Self {
        if Self::PRECISION < Self::SHORT_DIGITS {
            return Self::pack_finite(short);
        }
        let declets = encode_nine(triples::of_half_limb(short.coefficient));
        let head = Self::assemble(short.sign, short.exponent, None, 0).0;
        Self(if BITS == 64 { opaque_word(head as u64).into() } else { head } | u128::from(declets))
    }

    fn pack_stored(Finite { sign, exponent, digits, coefficient }: Finite<impl Stored>) -> Self {
        let upper = (Self::PRECISION > LIMB_DIGITS && digits > LIMB_DIGITS).then(|| coefficient.triples(1));
        let (declets, leading_digit) = Self::encode_triples(coefficient.triples(0), upper);
        Self::assemble(sign, exponent, Some(leading_digit), declets)
    }

    fn pack_view(finite: Finite<Declets<BITS>>) -> Self {
        Self::of_declets(finite.sign, finite.exponent, finite.coefficient).canonical_finite()
    }

    fn canonical(self) -> Self {
        if self.is_finite() { self.canonical_finite() } else { self.transcode() }
    }
}

impl<const BITS: u32> Dpd<BITS> {
    /// The declets are taken as they are.
    pub fn of_declets(sign: Sign, exponent: i64, declets: Declets<BITS>) -> Self {
        Self::assemble(sign, exponent, Some(declets.declet(Self::DECLETS)), declets.0 & Self::DECLET_MASK)
    }

    /// The encoding of a number that the format holds. It is slow, and meant for constants.
    pub const fn bits_of(sign: Sign, exponent: i64, mut coefficient: u128) -> u128 {
        let (mut declets, mut index) = (0, 0);
        while index < Self::DECLETS {
            declets |= (declet::encode((coefficient % 1000) as u32) as u128) << (10 * index);
            (coefficient, index) = (coefficient / 1000, index + 1);
        }
        Self::assemble(sign, exponent, Some(coefficient as usize), declets).0
    }

    /// Whether the number is positive, with exponent 0 and no digit above 1.
    pub fn is_logical(self) -> bool {
        self.0 == Self::logical(self.0).0
    }

    /// The logical number whose digits are 1 where `bits` has the bit that encodes that.
    pub fn logical(bits: u128) -> Self {
        let ones = (Self::DECLET_MASK / 1023 * 0b00_1001_0001) | (1 << (BITS - 6));
        Self(Self::ZERO | bits & ones)
    }

    /// [`Codec::canonical`] of a finite number.
    pub fn canonical_finite(self) -> Self {
        Self(Self::canonical_declets(self.0))
    }

    /// The same number in a wider format. The declets are carried over as they are.
    pub fn widen<const WIDER: u32>(self) -> Dpd<WIDER> {
        if self.is_finite() {
            return Dpd::assemble(self.sign(), self.exponent(), None, self.declets().0);
        }
        Dpd(self.0 >> (BITS - 7) << (WIDER - 7) | self.declets().0)
    }

    const fn assemble(sign: Sign, exponent: i64, leading_digit: Option<usize>, declets: u128) -> Self {
        let biased = (exponent + Self::BIAS) as usize;
        let top = biased >> Self::LOW_EXPONENT_BITS;
        // Without a leading digit, the combination field is the exponent's top bits and three zeros.
        let field = match leading_digit {
            None => top % 4 * 8,
            Some(digit) => COMBINATIONS.field[top.wrapping_mul(16).wrapping_add(digit) % 64] as usize,
        };
        let head = ((sign as usize) << 5 | field) << Self::LOW_EXPONENT_BITS
            | biased & ((1 << Self::LOW_EXPONENT_BITS) - 1);
        Self((head as u128) << Self::DECLET_BITS | declets)
    }
}
