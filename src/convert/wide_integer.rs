//! To and from binary integers of up to 256 bits.

use core::array;

use crate::dispatch::{Destination, exact, general};
use crate::encoding::Stored;
use crate::limbs::word::{BASE, halves, join};
use crate::limbs::{self, BinaryRadix, significant};
use crate::number::powers::{LIMB_DIGITS, limb_count, limbs_and_digits, power, split};
use crate::number::{Finite, Fixed, Sign};

/// The digits of 2^256.
const MOST_DIGITS: i64 = 78;

/// They hold any integer of `MOST_DIGITS`, and a sign bit.
const WORDS: usize = 5;

#[derive(Clone, Copy)]
pub struct WideInteger {
    pub sign: Sign,
    /// The least significant word comes first.
    magnitude: [u64; WORDS],
}

impl WideInteger {
    pub const fn new(sign: Sign, magnitude: u128) -> Self {
        let (high, low) = halves(magnitude);
        Self { sign, magnitude: [low, high, 0, 0, 0] }
    }

    /// The digits before the point, unless they are more than `MOST_DIGITS`. It reads no others.
    pub fn whole_part(view: Finite<impl Stored>) -> Option<Self> {
        let mut integer = Self::new(view.sign, 0);
        if view.is_zero() || view.adjusted() < 0 {
            return Some(integer);
        }
        if view.adjusted() >= MOST_DIGITS {
            return None;
        }
        let (lowest, fraction_digits) = limbs_and_digits((-view.exponent).max(0));
        for index in (lowest + 1..limb_count(view.digits)).rev() {
            integer.append(LIMB_DIGITS, view.coefficient.limb(index));
        }
        integer
            .append(LIMB_DIGITS - fraction_digits, split(view.coefficient.limb(lowest), fraction_digits).0);
        integer.append_zeros(view.exponent);
        Some(integer)
    }

    fn append(&mut self, digits: i64, limb: u64) {
        limbs::mul_limb::<BinaryRadix>(&mut self.magnitude, power(digits));
        limbs::add_assign::<BinaryRadix>(&mut self.magnitude, &[limb]);
    }

    /// `10^digits`, for up to `MOST_DIGITS`.
    pub fn power_of_ten(digits: i64) -> Self {
        let mut power = Self::new(Sign::Positive, 1);
        power.append_zeros(digits);
        power
    }

    fn append_zeros(&mut self, zeros: i64) {
        for zeros_left in (1..=zeros).rev().step_by(LIMB_DIGITS as usize) {
            self.append(zeros_left.min(LIMB_DIGITS), 0);
        }
    }

    /// The magnitude, from its least significant word.
    #[inline]
    pub fn words(&self) -> &[u64] {
        &self.magnitude
    }

    #[inline]
    pub fn is_nearer_to_zero_than(mut self, other: &Self) -> bool {
        limbs::sub_assign::<BinaryRadix>(&mut self.magnitude, &other.magnitude)
    }

    #[inline]
    pub fn magnitude(self) -> Option<u128> {
        let [low, high, rest @ ..] = self.magnitude;
        limbs::is_zero(&rest).then_some(join(high, low))
    }

    /// Rounds the integer times `10^exponent` to the context.
    #[inline]
    pub fn finish<D: Destination>(self, exponent: i64, destination: D) -> D::Return {
        match self
            .magnitude()
            .filter(|&magnitude| magnitude >> 127 == 0 && general::is_ordinary(&destination.context()))
        {
            Some(magnitude) => exact::finish_short(destination, self.sign, exponent, magnitude),
            None => general::finish(destination, |context| {
                exact::finalize_limbs(self.sign, exponent, &self.to_limbs().0, context)
            }),
        }
    }

    /// The magnitude is below 10^90.
    #[inline(never)]
    pub fn to_limbs(mut self) -> Fixed<WORDS> {
        Fixed(array::from_fn(|_| {
            let length = significant(&self.magnitude).len();
            limbs::div_limb::<BinaryRadix>(&mut self.magnitude[..length], BASE)
        }))
    }

    /// From two's complement in the machine's byte order. `SIZE` is at most 32.
    #[inline]
    pub fn from_bytes<const SIZE: usize>(bytes: [u8; SIZE]) -> Self {
        TwosComplement::from_bytes(bytes).into()
    }

    /// The inverse of [`WideInteger::from_bytes`], if the integer is in range.
    #[inline]
    pub fn to_bytes<const SIZE: usize>(self) -> Option<[u8; SIZE]> {
        let words = negate_if(self.sign, self.magnitude);
        // It is in range if every bit from the sign bit up is the same.
        let (sign_word, sign_bit) = ((8 * SIZE - 1) / 64, (8 * SIZE - 1) % 64);
        let extension = (words[sign_word].cast_signed() >> sign_bit).cast_unsigned();
        let differences = words[sign_word + 1..].iter().fold(0, |any, word| any | word ^ extension);
        let bytes = array::from_fn(|index| words[index / 8].to_le_bytes()[index % 8]);
        (differences == 0 && extension.wrapping_add(1) <= 1).then_some(swap_unless_little_endian(bytes))
    }
}

/// The form in which integers are added. It holds the sum of 2^64 of them.
#[derive(Clone, Copy, Default)]
pub struct TwosComplement([u64; WORDS]);

impl TwosComplement {
    /// As [`WideInteger::from_bytes`].
    #[inline]
    pub fn from_bytes<const SIZE: usize>(bytes: [u8; SIZE]) -> Self {
        let bytes = swap_unless_little_endian(bytes);
        let mut extended = [[(bytes[SIZE - 1].cast_signed() >> 7).cast_unsigned(); 8]; WORDS];
        extended.as_flattened_mut()[..SIZE].copy_from_slice(&bytes);
        Self(extended.map(u64::from_le_bytes))
    }

    #[inline]
    pub fn sign(self) -> Sign {
        Sign::new(self.0[WORDS - 1].cast_signed() < 0)
    }

    #[inline]
    pub fn add(&mut self, other: Self) {
        limbs::add_assign::<BinaryRadix>(&mut self.0, &other.0);
    }

    #[inline]
    pub fn as_i128(self) -> Option<i128> {
        let [low, high, rest @ ..] = self.0;
        let extension = (high.cast_signed() >> 63).cast_unsigned();
        rest.iter().all(|&word| word == extension).then_some(join(high, low).cast_signed())
    }
}

impl From<TwosComplement> for WideInteger {
    #[inline]
    fn from(integer: TwosComplement) -> Self {
        Self { sign: integer.sign(), magnitude: negate_if(integer.sign(), integer.0) }
    }
}

#[inline]
fn negate_if(sign: Sign, words: [u64; WORDS]) -> [u64; WORDS] {
    let (mask, mut carry) = ((sign as u64).wrapping_neg(), sign.is_negative());
    words.map(|word| {
        let negated;
        (negated, carry) = (word ^ mask).overflowing_add(carry.into());
        negated
    })
}

fn swap_unless_little_endian<const SIZE: usize>(mut bytes: [u8; SIZE]) -> [u8; SIZE] {
    if cfg!(target_endian = "big") {
        bytes.reverse();
    }
    bytes
}
