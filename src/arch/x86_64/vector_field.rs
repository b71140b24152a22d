//! Residues as whole numbers in doubles, multiplied exactly with fused multiply-add.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::simd::Simd;
use crate::arch::field::{Field, FieldCell};

/// Doubles from 2^52 to 2^53 are the whole numbers, so adding this rounds anything below 2^51 to one.
const ROUNDER: f64 = (3u64 << 51) as f64;
const TWO_TO_52: f64 = (1u64 << 52) as f64;
const TWO_TO_84: f64 = (1u128 << 84) as f64;

/// The [`Field`] on four doubles in an AVX register.
#[derive(Clone, Copy)]
pub struct Doubles {
    simd: Simd,
    modulus: f64,
    inverse: f64,
}

/// Runs `job` rounding to nearest with exceptions masked, whatever the calling program has chosen, and then
/// restores that program's choices and flags. The field has no modulus until `job` gives it one.
pub fn with_vector_field(simd: Simd, job: impl FnOnce(Doubles)) {
    const DEFAULT_CONTROL: u32 = 0x1f80;
    let mut saved = 0u32;
    // SAFETY: this installs the environment that Rust assumes, and writes only `saved`.
    unsafe {
        asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut saved, in(reg) &DEFAULT_CONTROL, options(nostack))
    };
    simd.run(|| job(Doubles { simd, modulus: 0.0, inverse: 0.0 }));
    // SAFETY: this restores what was there on entry.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &saved, options(nostack)) };
}

impl Field for Doubles {
    type Vector = __m256d;

    fn with_modulus(self, modulus: u64) -> Self {
        Self { simd: self.simd, modulus: modulus as f64, inverse: 1.0 / modulus as f64 }
    }

    fn run(self, kernel: impl FnOnce()) {
        self.simd.run(kernel);
    }

    fn load(self, cell: &FieldCell) -> __m256d {
        // SAFETY: both types are 32 bytes of any value.
        unsafe { transmute(*cell) }
    }

    fn store(self, vector: __m256d) -> FieldCell {
        // SAFETY: both types are 32 bytes of any value.
        unsafe { transmute(vector) }
    }

    fn splat(self, stored: u64) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe { _mm256_set1_pd(f64::from_bits(stored)) }
    }

    /// AVX2 cannot convert 64-bit integers to doubles. So each half of a word is placed in the low mantissa
    /// bits of a power of two, and that power is then subtracted.
    #[inline(always)]
    fn residues(self, words: &[u64; 4]) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe {
            let words = _mm256_castpd_si256(self.load(words));
            let (low_unit, high_unit) = (_mm256_set1_pd(TWO_TO_52), _mm256_set1_pd(TWO_TO_84));
            let low = _mm256_castsi256_pd(_mm256_blend_epi32::<0xaa>(words, _mm256_castpd_si256(low_unit)));
            let high = _mm256_or_pd(_mm256_castsi256_pd(_mm256_srli_epi64::<32>(words)), high_unit);
            self.add(self.reduce(self.sub(high, high_unit)), self.sub(low, low_unit))
        }
    }

    fn integers(self, vector: __m256d) -> [u64; 4] {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe {
            let negative = _mm256_cmp_pd::<_CMP_LT_OQ>(vector, _mm256_setzero_pd());
            let least = self.add(vector, _mm256_and_pd(negative, _mm256_set1_pd(self.modulus)));
            let unit = _mm256_set1_pd(TWO_TO_52);
            self.store(_mm256_xor_pd(self.add(least, unit), unit))
        }
    }

    fn add(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe { _mm256_add_pd(a, b) }
    }

    fn sub(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe { _mm256_sub_pd(a, b) }
    }

    /// The product is exactly `rounded + error`. Rounding it and rounding the inverse each move the quotient
    /// by a relative 2^-53, and the prime is below 2^49: hence the `x / 8` in the bound of [`Field::mul`].
    #[inline(always)]
    fn mul(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe {
            let rounded = _mm256_mul_pd(a, b);
            let error = _mm256_fmsub_pd(a, b, rounded);
            self.add(self.reduce(rounded), error)
        }
    }

    /// Exact for any quotient below 2^51, since the result is a whole number below 2^53.
    fn reduce(self, a: __m256d) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe {
            let rounder = _mm256_set1_pd(ROUNDER);
            let quotient = self.sub(_mm256_fmadd_pd(a, _mm256_set1_pd(self.inverse), rounder), rounder);
            _mm256_fnmadd_pd(quotient, _mm256_set1_pd(self.modulus), a)
        }
    }

    #[inline(always)]
    fn transpose(self, [a, b, c, d]: [__m256d; 4]) -> [__m256d; 4] {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe {
            let (even_ab, odd_ab) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            let (even_cd, odd_cd) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
            [
                _mm256_permute2f128_pd::<0x20>(even_ab, even_cd),
                _mm256_permute2f128_pd::<0x20>(odd_ab, odd_cd),
                _mm256_permute2f128_pd::<0x31>(even_ab, even_cd),
                _mm256_permute2f128_pd::<0x31>(odd_ab, odd_cd),
            ]
        }
    }

    fn with_negatives(self, x: __m256d, y: __m256d) -> __m256d {
        // SAFETY: the token `self.simd` proves AVX2 and FMA.
        unsafe { _mm256_xor_pd(_mm256_blend_pd::<0b1100>(x, y), _mm256_setr_pd(0.0, -0.0, 0.0, -0.0)) }
    }
}
