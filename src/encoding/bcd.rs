//! One digit to a byte, the most significant first. ASCII digits read the same way.

use core::mem::MaybeUninit;

use super::stored::{Stored, ascii_triples};
use super::triples;
use crate::arch::eight_digits;
use crate::number::powers::LIMB_DIGITS;

fn low_halves(bytes: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*bytes) & 0x0f0f_0f0f_0f0f_0f0f
}

/// The value of up to 18 digits. Only the low four bits of each byte count.
pub fn word(digits: &[u8]) -> u64 {
    let Some(first) = digits.first_chunk::<8>() else {
        return digits.iter().fold(0, |word, digit| word * 10 + u64::from(digit & 15));
    };
    // The first eight bytes supply the odd digits; shifting the others out leaves leading zeros.
    let odd = (digits.len() - 1) % 8 + 1;
    let head = eight_digits(low_halves(first) << (8 * (8 - odd)));
    let (eights, _) = digits[odd..].as_chunks::<8>();
    let append = |word: u64, eight: &[u8; 8]| word * 100_000_000 + eight_digits(low_halves(eight));
    eights.iter().take(2).fold(head, append)
}

/// The digits from the first that is not zero, or else one zero.
pub fn significant(digits: &[u8]) -> &[u8] {
    digits.iter().position(|digit| digit & 15 != 0).map_or(&[0], |first| &digits[first..])
}

/// The limb at `index`, counted from the end of `digits`.
pub fn limb(digits: &[u8], index: usize) -> u64 {
    let end = digits.len().saturating_sub(index * LIMB_DIGITS as usize);
    word(&digits[end.saturating_sub(LIMB_DIGITS as usize)..end])
}

/// Fills `out` with the coefficient's last digits, of which it must store that many.
pub fn write(out: &mut [MaybeUninit<u8>], coefficient: impl Stored) {
    let digits = out.len() as i64;
    let mut next = ascii_triples(coefficient, digits);
    let mut triple = || next() & 0x000f_0f0f;
    let lacking = triples::count(digits).1;
    let first = (triple() >> (8 * lacking)).to_le_bytes().map(MaybeUninit::new);
    match out.first_chunk_mut() {
        // What this stores beyond the first triple is overwritten below.
        Some(four) => *four = first,
        None => out.iter_mut().zip(first).for_each(|(cell, digit)| *cell = digit),
    }
    let rest = &mut out[3 - lacking..];
    for cells in rest.as_chunks_mut::<3>().0 {
        cells.copy_from_slice(&triple().to_le_bytes().map(MaybeUninit::new)[..3]);
    }
}
