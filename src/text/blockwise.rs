//! Numerals of up to 36 digits, read sixteen at a time with no branch on where the point is. Each reader
//! gives what [`scan`](super::scan::scan) would, or nothing.

use super::scan::{scan_exponent, scan_sign};
use crate::arch::sixteen::{self, Block, blend, non_digits, points};
use crate::limbs::word::mul_wide;
use crate::number::powers::{power, split_column};
use crate::number::{Coefficient, Finite, Fixed, Small};

const BLOCK: usize = size_of::<Block>();
const MOST_DIGITS: usize = Fixed::<2>::CAPACITY as usize;

/// The longest texts that the two readers take: a sign, the digits and a point; and then an exponent.
pub const ONE_BLOCK_BYTES: usize = BLOCK + 2;
pub const TWO_LIMB_BYTES: usize = MOST_DIGITS + 2 + EXPONENT_BYTES;
const EXPONENT_BYTES: usize = 6;

/// Ones in the first `count` bytes, which may be fewer than none or more than all, by up to 48.
#[inline]
fn first_bytes(count: isize) -> &'static Block {
    static RAMP: [u8; 256 + BLOCK] = {
        let mut ramp = [0; _];
        *ramp.first_chunk_mut().unwrap() = [u8::MAX; 64];
        ramp
    };
    RAMP[(64 - count) as u8 as usize..].first_chunk().unwrap_or(&[0; BLOCK])
}

fn ending_at(text: &[u8], end: usize) -> Block {
    let mut block = [0; BLOCK];
    block.copy_from_slice(&text[end - BLOCK..end]);
    block
}

/// A text of 1 to 16 bytes at the end of a block of zeros, unless it is a lone point. It is put together in
/// registers, since a load that spans several recent stores has to wait for them.
#[inline]
fn padded(text: &[u8]) -> Option<Block> {
    const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
    let length = text.len();
    let (first, second) = if length < 4 {
        if text == b"." {
            return None;
        }
        (0, text.iter().fold(0, |word, &byte| word >> 8 | u64::from(byte ^ b'0') << 56))
    } else {
        let four = |at: usize| {
            u64::from(u32::from_le_bytes(*text[at..at + 4].first_chunk().unwrap_or(&[0; 4])) ^ ZEROS as u32)
        };
        let start = (four(0) | four(4.min(length - 4)) << 32).unbounded_shl(8 * (BLOCK - length) as u32);
        let middle = (four(length.saturating_sub(8)) << (8 * 8usize.saturating_sub(length))) as u32;
        (start, u64::from(middle) | four(length - 4) << 32)
    };
    Some(sixteen::of_words(first ^ ZEROS, second ^ ZEROS))
}

/// The coefficient and exponent of up to sixteen digits, perhaps with a point.
#[inline(always)]
fn one_block(text: &[u8]) -> Option<(u64, i64)> {
    let (earlier, last) = match text.len() {
        1..=BLOCK => padded(text).map(|block| (sixteen::after_zero(&block), block))?,
        17 if points(&ending_at(text, 17)) != 0 => (ending_at(text, BLOCK), ending_at(text, 17)),
        _ => return None,
    };
    // The digits before the point move up to close the gap.
    let through_point = (points(&last) << 1 | 1).ilog2() as usize;
    let digits = blend(first_bytes(through_point as isize), &earlier, &last);
    let places = (BLOCK - through_point) % BLOCK;
    (non_digits(&digits) == 0).then(|| (sixteen::value(&digits), -(places as i64)))
}

/// The same for a text of more than one block.
#[inline(always)]
fn several_blocks(text: &[u8]) -> Option<(Fixed<2>, i64)> {
    let length = Some(text.len()).filter(|length| (BLOCK + 1..=MOST_DIGITS + 1).contains(length))?;
    let points_before = |end: usize| u64::from(points(&ending_at(text, end))) << (end - BLOCK);
    let mut found = points_before(BLOCK);
    if found == 0 {
        found = points_before(length.min(2 * BLOCK)) | points_before(length);
    }
    let (point, gap) = ((found | 1 << length).trailing_zeros() as isize, usize::from(found != 0));
    let count = length - gap;
    let digits_before = |end: usize| {
        let is_before_point = first_bytes(point - (end - BLOCK) as isize);
        blend(is_before_point, &ending_at(text, end), &ending_at(text, end + gap))
    };

    // The last block overlaps those before it, and counts only for the rest.
    let (first, last) = (digits_before(BLOCK), digits_before(count));
    let mut others = non_digits(&first) | non_digits(&last);
    let (leading, rest) = if count <= 2 * BLOCK {
        (mul_wide(sixteen::value(&first), power((count - BLOCK) as i64)), count - BLOCK)
    } else if count <= MOST_DIGITS {
        let (second, rest) = (digits_before(2 * BLOCK), count - 2 * BLOCK);
        others |= non_digits(&second);
        // The first block's places are shared between two factors, so that each fits a word.
        let first = mul_wide(sixteen::value(&first) * 10, power((BLOCK + rest - 1) as i64));
        (first + mul_wide(sixteen::value(&second), power(rest as i64)), rest)
    } else {
        return None;
    };
    let last = sixteen::value(&blend(first_bytes((BLOCK - rest) as isize), &[0; _], &last));
    let (high, low) = (others == 0).then(|| split_column(leading + u128::from(last)))?;
    Some((Fixed([low, high]), (point - count as isize) as i64))
}

/// The value of a text that is one numeral of at most sixteen digits, with no exponent.
#[inline(always)]
pub fn one_block_numeral(text: &[u8]) -> Option<Finite<Small>> {
    let (sign, unsigned) = scan_sign(text);
    one_block(unsigned).map(|(word, exponent)| Finite::new(sign, exponent, Small(word)))
}

/// The value of a text that is one finite numeral of at most 36 digits.
#[inline(never)]
pub fn two_limb_numeral(text: &[u8]) -> Option<Finite<Fixed<2>>> {
    let (sign, unsigned) = scan_sign(text);
    let (coefficient, exponent) = several_blocks(unsigned).or_else(|| in_parts(unsigned))?;
    Some(Finite::new(sign, exponent, coefficient))
}

/// Sets any exponent aside first.
#[inline(never)]
fn in_parts(text: &[u8]) -> Option<(Fixed<2>, i64)> {
    let ending = text.iter().rev().take(EXPONENT_BYTES).position(|byte| byte.eq_ignore_ascii_case(&b'e'));
    let (digits, ending) = text.split_at(text.len() - ending.map_or(0, |after| after + 1));
    let (scale, []) = scan_exponent(ending) else { return None };
    let short = one_block(digits).map(|(word, exponent)| (Fixed::from_limb(word), exponent));
    short.or_else(|| several_blocks(digits)).map(|(coefficient, exponent)| (coefficient, exponent + scale))
}
