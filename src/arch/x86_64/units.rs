//! Sixteen units of three digits at a time: shifted, added, and read from or written as text.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::{MaybeUninit, transmute};

use super::simd::Simd;
use crate::arch::ripple::ripple;

/// The units in a [`UnitBlock`].
pub const LANES: usize = 16;

/// The bits of a `movemask` result that hold the signs of 16-bit lanes.
const SIGN_BYTES: i32 = 0xaaaa_aaaa_u32.cast_signed();

/// Reciprocals of 10 and 100, times 2^16. Each is too large by less than 0.65, which is too little to change
/// the floor of a quotient of a value below 1,000.
pub(super) const TENTH: i16 = 6554;
const HUNDREDTH: i16 = 656;

/// Units of three digits, the least significant first.
pub type UnitBlock = [u16; LANES];

/// Pairs each block of `units` with the block that starts one unit higher, so that a lane of the second holds
/// a unit and the same lane of the first holds the unit below it.
fn with_next(units: &[u16]) -> impl Iterator<Item = (__m256i, __m256i)> {
    // SAFETY: both types are 32 bytes of any value.
    let vector = |block: &UnitBlock| unsafe { transmute::<UnitBlock, __m256i>(*block) };
    units.as_chunks().0.iter().map(vector).zip(units[1..].as_chunks().0.iter().map(vector))
}

/// `_mm256_mulhi_epu16`, which in a loop the compiler would widen to 32 bits and back.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn high_products(a: __m256i, b: __m256i) -> __m256i {
    let high;
    // SAFETY: the instruction touches only these registers.
    unsafe {
        asm!("vpmulhuw {}, {}, {}", lateout(ymm_reg) high, in(ymm_reg) a, in(ymm_reg) b, options(pure, nomem, nostack))
    };
    high
}

/// Multiplies by `10^places`, for `places` from 0 to 2. `out` receives the product's units from `units[1]`
/// up; `units[0]` is read only for the digits that it carries into the first of them.
pub fn scale(simd: Simd, out: &mut [UnitBlock], units: &[u16], places: usize) {
    const FACTORS: &[(i16, i16); 3] = &[(1, 0), (10, HUNDREDTH), (100, TENTH)];
    let (factor, reciprocal) = FACTORS[places];
    simd.run(
        #[inline(always)]
        // SAFETY: the `Simd` token proves AVX2.
        move || unsafe {
            let carry = |units| high_products(units, _mm256_set1_epi16(reciprocal));
            for (out, (below, units)) in out.iter_mut().zip(with_next(units)) {
                let product = _mm256_mullo_epi16(units, _mm256_set1_epi16(factor));
                let kept =
                    _mm256_sub_epi16(product, _mm256_mullo_epi16(carry(units), _mm256_set1_epi16(1000)));
                *out = transmute::<__m256i, UnitBlock>(_mm256_add_epi16(kept, carry(below)));
            }
        },
    );
}

/// Writes `a + b` or `a - b`, which must fit `out` and not be negative. `a` and `b` each have one extra zero
/// before their lowest unit, so that every unit has one below it from which to take a carry.
pub fn add_or_subtract(simd: Simd, out: &mut [UnitBlock], a: &[u16], b: &[u16], subtract: bool) {
    simd.run(
        #[inline(always)]
        // SAFETY: the `Simd` token proves AVX2.
        move || unsafe {
            let (sign, most) = (_mm256_set1_epi16(1 - 2 * i16::from(subtract)), _mm256_set1_epi16(999));
            let sum = |a, b| _mm256_add_epi16(a, _mm256_sign_epi16(b, sign));
            let carry = |sum| _mm256_sub_epi16(_mm256_srai_epi16::<15>(sum), _mm256_cmpgt_epi16(sum, most));
            let mut rippling = 0;
            for ((out, (a_below, a)), (b_below, b)) in out.iter_mut().zip(with_next(a)).zip(with_next(b)) {
                let total = sum(a, b);
                let kept = _mm256_sub_epi16(total, _mm256_mullo_epi16(carry(total), _mm256_set1_epi16(1000)));
                let units = _mm256_add_epi16(kept, carry(sum(a_below, b_below)));
                *out = transmute::<__m256i, UnitBlock>(units);
                // Each carry has moved only one unit up. If it met 999, or a borrow met 0, that unit is now
                // out of range and scalar code carries on.
                if _mm256_movemask_epi8(_mm256_or_si256(units, _mm256_cmpgt_epi16(units, most))) & SIGN_BYTES
                    != 0
                    || rippling != 0
                {
                    rippling = ripple(out, rippling);
                }
            }
        },
    );
}

/// Writes a unit for each triple of ASCII digits, of which there are at least sixteen. The text starts with
/// its most significant digit, and the units with their least.
pub fn from_text(simd: Simd, cells: &mut [MaybeUninit<u16>], triples: &[[u8; 3]]) {
    simd.run(
        #[inline(always)]
        move || {
            for (cells, text) in cells.as_chunks_mut().0.iter_mut().zip(triples.as_rchunks().1.iter().rev()) {
                *cells = block_from_text(simd, text);
            }
            if let (Some(cells), Some(text)) = (cells.last_chunk_mut(), triples.first_chunk()) {
                *cells = block_from_text(simd, text);
            }
        },
    );
}

#[inline(always)]
fn block_from_text(_: Simd, triples: &[[u8; 3]; LANES]) -> [MaybeUninit<u16>; LANES] {
    // SAFETY: the `Simd` token proves AVX2, and the last load of 16 bytes starts at the 32nd of 48.
    unsafe {
        // Each half of a register takes four triples, the last first, and weighs their digits in two parts.
        let weighed = |low_half: usize, high_half: usize, skipped: i8| {
            let at = |index| triples.as_flattened().as_ptr().add(index).cast();
            let digits =
                _mm256_and_si256(_mm256_loadu2_m128i(at(high_half), at(low_half)), _mm256_set1_epi8(15));
            let order = _mm_setr_epi8(9, 10, 11, 0, 6, 7, 8, 0, 3, 4, 5, 0, 0, 1, 2, 0);
            let order = _mm256_broadcastsi128_si256(_mm_add_epi8(order, _mm_set1_epi8(skipped)));
            _mm256_maddubs_epi16(
                _mm256_shuffle_epi8(digits, order),
                _mm256_set1_epi32(1 << 16 | 10 << 8 | 100),
            )
        };
        transmute(_mm256_hadd_epi16(weighed(32, 8, 4), weighed(24, 0, 0)))
    }
}

/// The digits of a block, most significant first.
pub fn to_text(_: Simd, block: &UnitBlock) -> [u8; 3 * LANES] {
    /// For the 24 digits of eight units: where each lies among pairs of hundreds and tens, or among ones.
    const fn order(ones: bool) -> [[i8; 16]; 2] {
        let mut order = [[-1; 16]; 2];
        let mut digit = 0;
        while digit < 24 {
            if (digit % 3 == 2) == ones {
                order[digit / 16][digit % 16] = (2 * (7 - digit / 3) + digit % 3 % 2) as i8;
            }
            digit += 1;
        }
        order
    }
    let mut text = [0; 3 * LANES];
    // SAFETY: the `Simd` token proves AVX2, and each change of type keeps 32 bytes of any value.
    unsafe {
        let units = transmute::<UnitBlock, __m256i>(*block);
        let hundreds = high_products(units, _mm256_set1_epi16(HUNDREDTH));
        let all_tens = high_products(units, _mm256_set1_epi16(TENTH));
        let ones = _mm256_sub_epi16(units, _mm256_mullo_epi16(all_tens, _mm256_set1_epi16(10)));
        let tens = _mm256_sub_epi16(all_tens, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(10)));
        let pairs = _mm256_or_si256(hundreds, _mm256_slli_epi16::<8>(tens));
        let (of_pairs, of_ones) = const { (order(false), order(true)) };
        for part in 0..2 {
            let digits = _mm256_or_si256(
                _mm256_shuffle_epi8(pairs, transmute::<[[i8; 16]; 2], __m256i>([of_pairs[part]; 2])),
                _mm256_shuffle_epi8(ones, transmute::<[[i8; 16]; 2], __m256i>([of_ones[part]; 2])),
            );
            let [low, high] =
                transmute::<__m256i, [[u8; 16]; 2]>(_mm256_or_si256(digits, _mm256_set1_epi8(b'0' as i8)));
            let (start, len) = (16 * part, 16 - 8 * part);
            text[start..][..len].copy_from_slice(&high[..len]);
            text[24 + start..][..len].copy_from_slice(&low[..len]);
        }
    }
    text
}
