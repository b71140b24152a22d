//! Limbs of 18 digits, four at a time, read from and written as text.

use core::arch::x86_64::*;
use core::mem::{MaybeUninit, transmute};

use super::limb_units::half_limbs;
use super::simd::Simd;
use super::units::{TENTH, high_products};

/// The limbs that a kernel converts at once, and the fewest that it takes.
pub const LIMBS: usize = 4;

/// Writes a limb for each group of ASCII digits. The text starts with its most significant digit, and the limbs with
/// their least.
pub fn from_text(simd: Simd, cells: &mut [MaybeUninit<u64>], groups: &[[u8; 18]]) {
    simd.run(
        #[inline(always)]
        move || {
            for (cells, text) in cells.as_chunks_mut().0.iter_mut().zip(groups.as_rchunks().1.iter().rev()) {
                *cells = four_from_text(simd, text);
            }
            if let (Some(cells), Some(text)) = (cells.last_chunk_mut(), groups.first_chunk()) {
                *cells = four_from_text(simd, text);
            }
        },
    );
}

#[inline(always)]
fn four_from_text(_: Simd, groups: &[[u8; 18]; LIMBS]) -> [MaybeUninit<u64>; LIMBS] {
    // SAFETY: the `Simd` token proves AVX2, and each load of 16 bytes starts at most two bytes into a group.
    unsafe {
        // The halves of a register get every other group, so that packing two registers leaves the last group first.
        let load = |low_half: usize, skipped: usize| {
            let at = |group: usize| groups[group].as_ptr().add(skipped).cast();
            _mm256_loadu2_m128i(at(low_half - 2), at(low_half))
        };
        let pairs =
            |text, mask| _mm256_maddubs_epi16(_mm256_and_si256(text, mask), _mm256_set1_epi16(1 << 8 | 10));
        let fours =
            |text| _mm256_madd_epi16(pairs(text, _mm256_set1_epi8(15)), _mm256_set1_epi32(1 << 16 | 100));
        let times = |words, factor| _mm256_mul_epu32(words, _mm256_set1_epi64x(factor));

        let packed = _mm256_packus_epi32(fours(load(3, 2)), fours(load(2, 2)));
        let eights = _mm256_madd_epi16(packed, _mm256_set1_epi32(1 << 16 | 10_000));
        let sixteen = _mm256_add_epi64(times(eights, 100_000_000), _mm256_srli_epi64::<32>(eights));
        let first_two = pairs(_mm256_unpacklo_epi64(load(3, 0), load(2, 0)), _mm256_set1_epi64x(0x0f0f));
        // A factor has only 32 bits, so 10^16 is taken as 5^8 * 5^8 * 2^16.
        let top = _mm256_slli_epi64::<16>(times(times(first_two, 5i64.pow(8)), 5i64.pow(8)));
        transmute(_mm256_add_epi64(top, sixteen))
    }
}

/// Writes the digits of each limb to a group, in the order that [`from_text`] reads them.
#[inline(always)]
pub fn to_text<B>(simd: Simd, groups: &mut [[B; 18]], limbs: &[u64], cell: impl Fn(u8) -> B) {
    let limbs = &limbs[..groups.len()];
    simd.run(
        #[inline(always)]
        move || {
            for (text, limbs) in groups.as_rchunks_mut().1.iter_mut().rev().zip(limbs.as_chunks().0) {
                four_to_text(simd, text, limbs, &cell);
            }
            if let (Some(text), Some(limbs)) = (groups.first_chunk_mut(), limbs.last_chunk()) {
                four_to_text(simd, text, limbs, &cell);
            }
        },
    );
}

#[inline(always)]
fn four_to_text<B>(simd: Simd, groups: &mut [[B; 18]; LIMBS], limbs: &[u64; LIMBS], cell: impl Fn(u8) -> B) {
    let [high, low] = half_limbs(simd, limbs);
    let ((first, upper_eight), (tenth, lower_eight)) = (nine_digits(simd, high), nine_digits(simd, low));
    // SAFETY: the `Simd` token proves AVX2, and each change of type keeps 32 bytes of any value.
    let (starts, [end_0, end_2], [end_1, end_3]) = unsafe {
        let ascii = |digits| _mm256_or_si256(digits, _mm256_set1_epi8(b'0' as i8));
        let starts = ascii(_mm256_or_si256(first, _mm256_slli_epi64::<8>(upper_eight)));
        let middles = _mm256_or_si256(_mm256_srli_epi64::<8>(upper_eight), _mm256_slli_epi64::<56>(tenth));
        (
            transmute::<__m256i, [[u8; 8]; LIMBS]>(starts),
            transmute::<__m256i, [[u8; 16]; 2]>(ascii(_mm256_unpacklo_epi64(middles, lower_eight))),
            transmute::<__m256i, [[u8; 16]; 2]>(ascii(_mm256_unpackhi_epi64(middles, lower_eight))),
        )
    };
    for ((group, start), end) in groups.iter_mut().rev().zip(starts).zip([end_0, end_1, end_2, end_3]) {
        let [first, second, rest @ ..] = group;
        (*first, *second, *rest) = (cell(start[0]), cell(start[1]), end.map(&cell));
    }
}

/// Of each value below 10^9: its first digit, and the other eight as bytes in the order of text.
#[inline(always)]
fn nine_digits(_: Simd, values: __m256i) -> (__m256i, __m256i) {
    // SAFETY: the `Simd` token proves AVX2.
    unsafe {
        let times = |words, factor: u64| _mm256_mul_epu32(words, _mm256_set1_epi64x(factor as i64));
        // Each reciprocal of a divisor `d` is too large by less than `2^shift / (2^30 d)`, so a quotient of a value
        // below 2^30 has the right floor.
        let first = _mm256_srli_epi64::<57>(times(values, (1u64 << 57).div_ceil(100_000_000)));
        let first_five = _mm256_srli_epi64::<44>(times(values, (1u64 << 44).div_ceil(10_000)));
        let upper_four = _mm256_sub_epi64(first_five, times(first, 10_000));
        let lower_four = _mm256_sub_epi64(values, times(first_five, 10_000));
        let fours = _mm256_or_si256(upper_four, _mm256_slli_epi64::<32>(lower_four));

        // The same holds of `2^19 / 100` for values below 10,000, and of `2^16 / 10` for those below 100.
        let rest = |fields, quotients, divisor| {
            _mm256_sub_epi16(fields, _mm256_mullo_epi16(quotients, _mm256_set1_epi16(divisor)))
        };
        let hundreds = _mm256_srli_epi16::<3>(high_products(fours, _mm256_set1_epi16(5243)));
        let pairs = _mm256_or_si256(hundreds, _mm256_slli_epi32::<16>(rest(fours, hundreds, 100)));
        let tens = high_products(pairs, _mm256_set1_epi16(TENTH));
        (first, _mm256_or_si256(tens, _mm256_slli_epi16::<8>(rest(pairs, tens, 10))))
    }
}
