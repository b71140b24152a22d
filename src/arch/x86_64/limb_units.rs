//! Four limbs at a time to and from their 24 units of three digits.

use core::arch::x86_64::*;
use core::mem::{MaybeUninit, transmute};

use super::simd::Simd;

const UNITS_PER_LIMB: usize = 6;
const LIMBS: usize = 4;
const UNITS: usize = LIMBS * UNITS_PER_LIMB;

/// Joins each six units into a limb. There must be at least four limbs.
pub fn to_limbs(simd: Simd, limbs: &mut [u64], units: &[u16]) {
    let units = &units[..limbs.len() * UNITS_PER_LIMB];
    simd.run(
        #[inline(always)]
        || {
            for (limbs, units) in limbs.as_chunks_mut().0.iter_mut().zip(units.as_chunks().0) {
                *limbs = join(simd, units);
            }
            // Any limbs left over are converted with the last four, which repeats some work but needs no
            // scalar loop.
            if let (Some(limbs), Some(units)) = (limbs.last_chunk_mut(), units.last_chunk()) {
                *limbs = join(simd, units);
            }
        },
    );
}

/// Splits each limb into six units. There must be at least four limbs.
pub fn from_limbs(simd: Simd, cells: &mut [MaybeUninit<u16>], limbs: &[u64]) {
    let cells = &mut cells[..limbs.len() * UNITS_PER_LIMB];
    simd.run(
        #[inline(always)]
        || {
            for (cells, limbs) in cells.as_chunks_mut().0.iter_mut().zip(limbs.as_chunks().0) {
                split(simd, cells, limbs);
            }
            if let (Some(cells), Some(limbs)) = (cells.last_chunk_mut(), limbs.last_chunk()) {
                split(simd, cells, limbs);
            }
        },
    );
}

#[inline(always)]
fn join(_: Simd, units: &[u16; UNITS]) -> [u64; LIMBS] {
    // SAFETY: the `Simd` token proves AVX2, and the last load of eight units starts at the 16th.
    unsafe {
        let at = |index| units.as_ptr().add(index).cast();
        let weights = _mm256_set1_epi32(1000 << 16 | 1);
        // Each half of a register gets one limb's three pairs of units, and a pair that is ignored.
        let even = _mm256_madd_epi16(_mm256_loadu2_m128i(at(12), at(0)), weights);
        let odd = _mm256_srli_si256::<4>(_mm256_madd_epi16(_mm256_loadu2_m128i(at(16), at(4)), weights));
        let (lower, upper) = (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd));
        let first = _mm256_blend_epi32::<0xaa>(lower, _mm256_setzero_si256());
        let second = _mm256_mul_epu32(_mm256_srli_epi64::<32>(lower), _mm256_set1_epi64x(1_000_000));
        let third = _mm256_slli_epi64::<12>(_mm256_mul_epu32(upper, _mm256_set1_epi64x(5i64.pow(12))));
        transmute(_mm256_add_epi64(_mm256_add_epi64(first, second), third))
    }
}

#[inline(always)]
fn split(simd: Simd, cells: &mut [MaybeUninit<u16>; UNITS], limbs: &[u64; LIMBS]) {
    // SAFETY: the `Simd` token proves AVX2. Each pair of limbs is stored as eight units and then
    // four, which end at the 12th and the 24th.
    unsafe {
        let [high, low] = half_limbs(simd, limbs);
        let (high, low) = (three_units(simd, high), three_units(simd, low));

        let pick = |from, bytes: [i8; 16]| {
            _mm256_shuffle_epi8(from, _mm256_broadcastsi128_si256(transmute::<[i8; 16], __m128i>(bytes)))
        };
        let front = _mm256_or_si256(
            pick(low, [0, 1, 2, 3, 4, 5, -1, -1, -1, -1, -1, -1, 8, 9, 10, 11]),
            pick(high, [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, -1, -1, -1, -1]),
        );
        let back = _mm256_or_si256(
            _mm256_srli_si256::<12>(low),
            _mm256_slli_epi64::<16>(_mm256_srli_si256::<8>(high)),
        );
        let start = cells.as_mut_ptr();
        _mm256_storeu2_m128i(start.add(12).cast(), start.cast(), front);
        _mm_storel_epi64(start.add(8).cast(), _mm256_castsi256_si128(back));
        _mm_storel_epi64(start.add(20).cast(), _mm256_extracti128_si256::<1>(back));
    }
}

/// The upper and the lower nine digits of each limb.
#[inline(always)]
pub(super) fn half_limbs(_: Simd, limbs: &[u64; LIMBS]) -> [__m256i; 2] {
    const BILLION: i64 = 1_000_000_000;
    // SAFETY: the `Simd` token proves AVX2.
    unsafe {
        let (limbs, billion) = (transmute::<[u64; LIMBS], __m256i>(*limbs), _mm256_set1_epi64x(BILLION));
        // The bits dropped from the limb lose under 0.27 of the quotient, and the reciprocal's under 0.1.
        let scaled =
            _mm256_mul_epu32(_mm256_srli_epi64::<28>(limbs), _mm256_set1_epi64x((1 << 61) / BILLION));
        let high = _mm256_srli_epi64::<33>(scaled);
        let low = _mm256_sub_epi64(limbs, _mm256_mul_epu32(high, billion));
        let is_short = _mm256_cmpgt_epi64(low, _mm256_set1_epi64x(BILLION - 1));
        [_mm256_sub_epi64(high, is_short), _mm256_sub_epi64(low, _mm256_and_si256(is_short, billion))]
    }
}

/// Splits each value below 10^9 into three units, in the low three 16-bit fields of its word. Adding
/// `2^16 - 1000` for each thousand moves the thousands to the second field, and the millions move on to the
/// third in the same way.
#[inline(always)]
fn three_units(_: Simd, values: __m256i) -> __m256i {
    // SAFETY: the `Simd` token proves AVX2.
    unsafe {
        let times = |vector, factor: u64| _mm256_mul_epu32(vector, _mm256_set1_epi64x(factor as i64));
        // Each reciprocal of a divisor `d` is too large by less than `2^shift / (2^30 d)`. A value is below
        // 2^30, so its quotient is too large by less than `1 / d` and has the right floor.
        let thousands = _mm256_srli_epi64::<38>(times(values, (1u64 << 38).div_ceil(1000)));
        let millions = _mm256_srli_epi64::<50>(times(values, (1u64 << 50).div_ceil(1_000_000)));
        let moved =
            _mm256_add_epi64(times(thousands, (1 << 16) - 1000), times(millions, (1 << 32) - (1000 << 16)));
        _mm256_add_epi64(values, moved)
    }
}
