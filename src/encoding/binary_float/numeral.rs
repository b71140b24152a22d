//! From a double or a float to a numeral, which the parser then rounds with no allocation.

use super::fields::{Float, Magnitude};
use super::natural::Natural;
use super::shortest::shortest;
use crate::encoding::triples::{self, ascii_of_limbs};
use crate::limbs::DecimalRadix;
use crate::number::powers::{LIMB_DIGITS, digit_count, power};

/// Room for a sign, the 767 digits of the longest exact value, and an exponent such as "E-1074".
const CAPACITY: usize = 1 + 767 + 6;

/// Which decimal number stands for a binary one.
#[derive(Clone, Copy)]
pub enum Expansion {
    /// Its value, with no more decimals than that takes.
    Exact,
    /// The fewest digits that round back to it. An integer of up to [`Float::INTEGER_DIGITS`] is written out.
    Shortest,
}

pub fn text_of<F: Float>(value: F, expansion: Expansion) -> Text {
    let mut text = Text { bytes: [0; CAPACITY], length: 0 };
    text.append(if value.to_word() & F::SIGN_BIT == 0 { b"" } else { b"-" });
    match (value.to_word() & !F::SIGN_BIT, expansion) {
        (0, _) => text.append(b"0"),
        (bits, _) if bits == F::INFINITY => text.append(b"Inf"),
        (bits, _) if bits > F::INFINITY => text.append(b"NaN"),
        (bits, Expansion::Exact) => text.append_exact(Magnitude::from_bits::<F>(bits)),
        (bits, Expansion::Shortest) => text.append_shortest::<F>(Magnitude::from_bits::<F>(bits)),
    }
    text
}

pub struct Text {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl Text {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    /// An odd significand over 2^n is itself times 5^n over 10^n, and that does not end in a zero.
    fn append_exact(&mut self, Magnitude { significand, exponent }: Magnitude) {
        let zeros = significand.trailing_zeros();
        let exponent = exponent + i64::from(zeros);
        let mut natural = Natural::<DecimalRadix>::new(significand >> zeros);
        natural.multiply_by_twos(exponent);
        natural.multiply_by_fives(-exponent);
        self.append_integer(natural.limbs());
        self.append_exponent(exponent.min(0));
    }

    fn append_shortest<F: Float>(&mut self, magnitude: Magnitude) {
        let (coefficient, exponent) = shortest(magnitude, magnitude.starts_a_binade::<F>());
        let zeros =
            if exponent + digit_count(coefficient) <= F::INTEGER_DIGITS { exponent.max(0) } else { 0 };
        self.append_integer(&[coefficient * power(zeros)]);
        self.append_exponent(exponent - zeros);
    }

    fn append_exponent(&mut self, exponent: i64) {
        if exponent != 0 {
            self.append(if exponent < 0 { b"E-" } else { b"E" });
            self.append_integer(&[exponent.unsigned_abs()]);
        }
    }

    /// The top limb is not zero.
    fn append_integer(&mut self, limbs: &[u64]) {
        let top = limbs.len() - 1;
        let digits = top as i64 * LIMB_DIGITS + digit_count(limbs[top]);
        let (count, lacking) = triples::count(digits);
        let mut next = ascii_of_limbs(digits, |index| limbs[index]);
        self.append(&next().to_le_bytes()[lacking..3]);
        for _ in 1..count {
            self.append(&next().to_le_bytes()[..3]);
        }
    }

    #[inline(always)]
    fn append(&mut self, bytes: &[u8]) {
        self.bytes[self.length..][..bytes.len()].copy_from_slice(bytes);
        self.length += bytes.len();
    }
}
