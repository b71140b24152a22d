//! Sixteen bytes of a numeral at a time. Every x86-64 processor has SSE2, so nothing is detected.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::units::TENTH;

/// Sixteen bytes of a numeral, in the order of the text.
pub type Block = [u8; 16];

fn vector(block: &Block) -> __m128i {
    // SAFETY: both types are sixteen bytes of any value.
    unsafe { transmute(*block) }
}

fn bytes(vector: __m128i) -> Block {
    // SAFETY: both types are sixteen bytes of any value.
    unsafe { transmute(vector) }
}

/// A bit for each byte that is not an ASCII digit; the first byte has the lowest bit.
#[inline]
pub fn non_digits(block: &Block) -> u32 {
    // SAFETY: this module is compiled only for targets with SSE2.
    unsafe {
        // SSE2 compares only signed bytes, so the digits are first moved to the ten lowest signed values.
        let moved = _mm_add_epi8(vector(block), _mm_set1_epi8(i8::MIN.wrapping_sub(b'0' as i8)));
        _mm_movemask_epi8(_mm_cmpgt_epi8(moved, _mm_set1_epi8(i8::MIN + 9))) as u32
    }
}

/// A bit for each byte that is a decimal point; the first byte has the lowest bit.
#[inline]
pub fn points(block: &Block) -> u32 {
    // SAFETY: this module is compiled only for targets with SSE2.
    unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(vector(block), _mm_set1_epi8(b'.' as i8))) as u32 }
}

/// The little-endian bytes of `first`, followed by those of `second`.
#[inline]
pub fn of_words(first: u64, second: u64) -> Block {
    // SAFETY: this module is compiled only for targets with SSE2.
    bytes(unsafe { _mm_set_epi64x(second as i64, first as i64) })
}

/// The digit `0`, followed by all but the last byte of `block`.
#[inline]
pub fn after_zero(block: &Block) -> Block {
    // SAFETY: this module is compiled only for targets with SSE2.
    bytes(unsafe { _mm_or_si128(_mm_slli_si128::<1>(vector(block)), _mm_cvtsi32_si128(b'0'.into())) })
}

/// The bits of `first` where `mask` has ones, and of `second` where it has zeros.
#[inline]
pub fn blend(mask: &Block, first: &Block, second: &Block) -> Block {
    let (mask, first, second) = (vector(mask), vector(first), vector(second));
    // SAFETY: this module is compiled only for targets with SSE2.
    bytes(unsafe { _mm_or_si128(_mm_and_si128(mask, first), _mm_andnot_si128(mask, second)) })
}

/// The number that sixteen digits denote, each either ASCII or from 0 to 9.
pub fn value(block: &Block) -> u64 {
    // SAFETY: this module is compiled only for targets with SSE2.
    let eights = unsafe {
        let digits = _mm_and_si128(vector(block), _mm_set1_epi8(15));
        let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)));
        let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
        _mm_cvtsi128_si64(_mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000)))
            as u64
    };
    u64::from(eights as u32) * 100_000_000 + (eights >> 32)
}

/// The ASCII digits of two values below 10^8.
#[inline(always)]
pub fn digits(upper: u32, lower: u32) -> Block {
    // SAFETY: this module is compiled only for targets with SSE2.
    bytes(unsafe {
        let rest = |fields, quotients, divisor| {
            _mm_sub_epi16(fields, _mm_mullo_epi16(quotients, _mm_set1_epi16(divisor)))
        };
        // Each reciprocal is too large by too little to change the floor of a quotient of the values that it meets.
        let eights = _mm_set_epi64x(lower.into(), upper.into());
        let first_four = _mm_srli_epi64::<40>(_mm_mul_epu32(eights, _mm_set1_epi64x(109_951_163)));
        let last_four = _mm_sub_epi64(eights, _mm_mul_epu32(first_four, _mm_set1_epi64x(10_000)));
        let fours = _mm_or_si128(first_four, _mm_slli_epi64::<32>(last_four));
        let hundreds = _mm_srli_epi16::<3>(high_products(fours, _mm_set1_epi16(5243)));
        let pairs = _mm_or_si128(hundreds, _mm_slli_epi32::<16>(rest(fours, hundreds, 100)));
        let tens = high_products(pairs, _mm_set1_epi16(TENTH));
        _mm_or_si128(
            _mm_or_si128(tens, _mm_set1_epi8(b'0' as i8)),
            _mm_slli_epi16::<8>(rest(pairs, tens, 10)),
        )
    })
}

/// `_mm_mulhi_epu16`, which the compiler would widen to 32 bits and back.
#[inline]
fn high_products(mut a: __m128i, b: __m128i) -> __m128i {
    // SAFETY: the instruction touches only these registers.
    unsafe { asm!("pmulhuw {}, {}", inout(xmm_reg) a, in(xmm_reg) b, options(pure, nomem, nostack)) };
    a
}
