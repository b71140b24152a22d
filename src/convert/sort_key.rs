//! Sort keys and hashes. Users store both, so neither may ever change: docs/formats.md defines them.

use core::hash::Hasher;
use core::iter;

use twox_hash::XxHash64;

use crate::encoding::{Stored, ascii_digits, zeros_at_end};
use crate::number::Number;

// The first byte of a key that is not inverted.
const ZERO: u8 = 0x80;
const TINY: u8 = 0x81;
const ADJUSTED_ZERO: u8 = 0xbf;
const HUGE: u8 = 0xfd;
const INFINITY: u8 = 0xfe;
const NAN: u8 = 0xff;

pub const NAN_KEY: [u8; 1] = [NAN];

/// The adjusted exponents up to this, either way, fit between `TINY` and `HUGE`.
const NEAR: i64 = (HUGE - 1 - ADJUSTED_ZERO) as i64;

/// The bytes of the number's key.
pub fn sort_key(number: Number<impl Stored>) -> impl Iterator<Item = u8> {
    let inversion = if number.sign().is_negative() && !number.is_zero() && !number.is_nan() { !0 } else { 0 };
    // The head is the first byte, and any exponent after it, in the lowest bytes of a word.
    let far = |first: u8, exponent: u32| (u64::from(first) << 32 | u64::from(exponent), 5);
    let ((head, mut head_left), finite) = match number {
        Number::Finite(finite) if !finite.is_zero() => match finite.adjusted() {
            adjusted if adjusted > NEAR => (far(HUGE, adjusted as u32), Some(finite)),
            adjusted if adjusted < -NEAR => (far(TINY, !(-adjusted as u32)), Some(finite)),
            adjusted => (((i64::from(ADJUSTED_ZERO) + adjusted) as u64, 1), Some(finite)),
        },
        Number::Finite(_) => ((ZERO.into(), 1), None),
        Number::Infinite(_) => ((INFINITY.into(), 1), None),
        Number::Nan(_) => ((NAN.into(), 1), None),
    };
    let mut pairs_left = finite.map_or(0, |finite| (finite.digits - zeros_at_end(finite) + 1) / 2);
    let mut digits = finite.map(ascii_digits);
    iter::from_fn(move || {
        if head_left > 0 {
            head_left -= 1;
            return Some((head >> (8 * head_left)) as u8 ^ inversion);
        }
        let digits = digits.as_mut().filter(|_| pairs_left > 0)?;
        let mut digit = || digits.next().map_or(0, |ascii| ascii % 16);
        pairs_left -= 1;
        // The last bit says that more follows, so no key is the start of another, and the longer is the greater.
        Some((2 * (10 * digit() + digit()) + u8::from(pairs_left > 0)) ^ inversion)
    })
}

/// XXH64 of a key.
#[inline]
pub fn hash(mut key: impl Iterator<Item = u8>, seed: u64) -> u64 {
    let mut hasher = XxHash64::with_seed(seed);
    let mut piece = [0; 64];
    loop {
        let length = piece.iter_mut().zip(&mut key).map(|(cell, byte)| *cell = byte).count();
        hasher.write(&piece[..length]);
        if length < piece.len() {
            return hasher.finish();
        }
    }
}
