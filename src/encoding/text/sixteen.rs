//! Sixteen bytes of a numeral at a time. Every x86-64 processor has the instructions, so nothing is detected.

#![allow(unsafe_code)]

pub type Block = [u8; 16];

#[cfg(not(target_arch = "x86_64"))]
pub use portable::*;
#[cfg(target_arch = "x86_64")]
pub use sse2::*;

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable {
    use super::Block;

    /// A bit for each byte that is not a digit, the first lowest.
    pub fn non_digits(block: &Block) -> u32 {
        block.iter().rev().fold(0, |bits, byte| bits << 1 | u32::from(!byte.is_ascii_digit()))
    }

    /// The same for each point.
    pub fn points(block: &Block) -> u32 {
        block.iter().rev().fold(0, |bits, &byte| bits << 1 | u32::from(byte == b'.'))
    }

    pub fn of_words(first: u64, second: u64) -> Block {
        crate::limbs::word::join(second, first).to_le_bytes()
    }

    /// The digit 0, and all but the last byte.
    pub fn after_zero(block: &Block) -> Block {
        (u128::from_le_bytes(*block) << 8 | u128::from(b'0')).to_le_bytes()
    }

    /// The bytes of `first` where `mask` has ones, and of `second` where it has zeros.
    pub fn blend(mask: &Block, first: &Block, second: &Block) -> Block {
        core::array::from_fn(|at| mask[at] & first[at] | !mask[at] & second[at])
    }

    /// The value of a block of digits.
    pub fn value(block: &Block) -> u64 {
        crate::encoding::bcd::word(block)
    }
}

#[cfg(target_arch = "x86_64")]
mod sse2 {
    use core::arch::x86_64::*;
    use core::mem::transmute;

    use super::Block;

    #[inline(always)]
    fn vector(block: &Block) -> __m128i {
        // SAFETY: both types are sixteen bytes of any value.
        unsafe { transmute(*block) }
    }

    #[inline(always)]
    fn bytes(vector: __m128i) -> Block {
        // SAFETY: as above.
        unsafe { transmute(vector) }
    }

    #[inline(always)]
    pub fn non_digits(block: &Block) -> u32 {
        // SAFETY: SSE2 is part of x86-64.
        unsafe {
            // The digits move to the ten lowest signed values.
            let moved = _mm_add_epi8(vector(block), _mm_set1_epi8(i8::MIN.wrapping_sub(b'0' as i8)));
            _mm_movemask_epi8(_mm_cmpgt_epi8(moved, _mm_set1_epi8(i8::MIN + 9))) as u32
        }
    }

    #[inline(always)]
    pub fn points(block: &Block) -> u32 {
        // SAFETY: SSE2 is part of x86-64.
        unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(vector(block), _mm_set1_epi8(b'.' as i8))) as u32 }
    }

    #[inline(always)]
    pub fn of_words(first: u64, second: u64) -> Block {
        // SAFETY: SSE2 is part of x86-64.
        bytes(unsafe { _mm_set_epi64x(second as i64, first as i64) })
    }

    #[inline(always)]
    pub fn after_zero(block: &Block) -> Block {
        // SAFETY: SSE2 is part of x86-64.
        bytes(unsafe { _mm_or_si128(_mm_slli_si128::<1>(vector(block)), _mm_cvtsi32_si128(b'0'.into())) })
    }

    #[inline(always)]
    pub fn blend(mask: &Block, first: &Block, second: &Block) -> Block {
        let (mask, first, second) = (vector(mask), vector(first), vector(second));
        // SAFETY: SSE2 is part of x86-64.
        bytes(unsafe { _mm_or_si128(_mm_and_si128(mask, first), _mm_andnot_si128(mask, second)) })
    }

    #[inline(always)]
    pub fn value(block: &Block) -> u64 {
        // SAFETY: SSE2 is part of x86-64.
        let eights = unsafe {
            let digits = _mm_and_si128(vector(block), _mm_set1_epi8(15));
            let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)));
            let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
            _mm_cvtsi128_si64(_mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000)))
                as u64
        };
        u64::from(eights as u32) * 100_000_000 + (eights >> 32)
    }
}

#[cfg(test)]
proptest::proptest! {
    #[test]
    fn the_kernels_equal_their_scalar_twins(mask: Block, first: Block, second: Block, words: (u64, u64)) {
        let digits = first.map(|byte| b'0' + byte % 10);
        assert_eq!(non_digits(&first), portable::non_digits(&first));
        assert_eq!(points(&first), portable::points(&first));
        assert_eq!(of_words(words.0, words.1), portable::of_words(words.0, words.1));
        assert_eq!(after_zero(&first), portable::after_zero(&first));
        assert_eq!(blend(&mask, &first, &second), portable::blend(&mask, &first, &second));
        assert_eq!(value(&digits), portable::value(&digits));
    }
}
