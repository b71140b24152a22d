//! Sixteen bytes of a numeral at a time.

use crate::arch::eight_digits::eight_digits;

/// Sixteen bytes of a numeral, in the order of the text.
pub type Block = [u8; 16];

/// A bit for each byte that is not an ASCII digit; the first byte has the lowest bit.
pub fn non_digits(block: &Block) -> u32 {
    block.iter().rev().fold(0, |bits, byte| bits << 1 | u32::from(!byte.is_ascii_digit()))
}

/// A bit for each byte that is a decimal point; the first byte has the lowest bit.
pub fn points(block: &Block) -> u32 {
    block.iter().rev().fold(0, |bits, &byte| bits << 1 | u32::from(byte == b'.'))
}

/// The little-endian bytes of `first`, followed by those of `second`.
pub fn of_words(first: u64, second: u64) -> Block {
    (u128::from(second) << 64 | u128::from(first)).to_le_bytes()
}

/// The digit `0`, followed by all but the last byte of `block`.
pub fn after_zero(block: &Block) -> Block {
    (u128::from_le_bytes(*block) << 8 | u128::from(b'0')).to_le_bytes()
}

/// The bits of `first` where `mask` has ones, and of `second` where it has zeros.
pub fn blend(mask: &Block, first: &Block, second: &Block) -> Block {
    core::array::from_fn(|at| mask[at] & first[at] | !mask[at] & second[at])
}

/// The number that sixteen digits denote, each either ASCII or from 0 to 9.
pub fn value(block: &Block) -> u64 {
    let digits = u128::from_le_bytes(*block) & (u128::MAX / 255 * 15);
    eight_digits(digits as u64) * 100_000_000 + eight_digits((digits >> 64) as u64)
}

/// The ASCII digits of two values below 10^8. A word holds the parts of each side by side.
pub fn digits(upper: u32, lower: u32) -> Block {
    let [first, second] = [upper, lower].map(|eight| {
        let fours = u64::from(eight / 10_000) | u64::from(eight % 10_000) << 32;
        let hundreds = fours.wrapping_mul(5243) >> 19 & 0x7f_0000_007f;
        let pairs = hundreds | fours.wrapping_sub(100 * hundreds) << 16;
        let tens = pairs.wrapping_mul(103) >> 10 & 0xf_000f_000f_000f;
        tens | pairs.wrapping_sub(10 * tens) << 8 | u64::from_le_bytes([b'0'; 8])
    });
    of_words(first, second)
}
