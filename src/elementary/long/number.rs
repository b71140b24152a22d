//! Fixed-point numbers of any length, and their products, quotients and roots.

use core::iter::successors;

use crate::elementary::fixed_point::FixedPoint;
use crate::limbs::{BinaryRadix, Buffer, NoRoom, Radix, div_rem, mul_high, mul_limb, multiply, significant};
use crate::settings::FOR_SIZE;

/// Words on the heap. Where this tier also takes the short precisions, their words lie inline.
pub type Words = Buffer<{ if FOR_SIZE { 18 } else { 0 } }>;

impl FixedPoint for Words {
    #[inline]
    fn words(&self) -> &[u64] {
        self
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [u64] {
        self
    }
}

/// The number cut or padded to this many fraction words.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn resized(number: &[u64], fraction_words: usize) -> Result<Words, NoRoom> {
    let mut result = whole_number(0, fraction_words)?;
    let kept = number.len().min(result.len());
    result[fraction_words + 1 - kept..].copy_from_slice(&number[number.len() - kept..]);
    Ok(result)
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn whole_number(value: u64, fraction_words: usize) -> Result<Words, NoRoom> {
    let mut number = Words::zeroed(fraction_words + 1)?;
    number[fraction_words] = value;
    Ok(number)
}

/// Divides by `2^bits`, with an error under 2.
#[inline]
pub fn halve_repeatedly(number: &mut [u64], bits: usize) {
    for done in (0..bits).step_by(63) {
        number.shift_down((bits - done).min(63) as u32);
    }
}

#[inline]
pub fn one_minus(mut number: Words) -> Words {
    number.negate_if(true);
    *number.whole_mut() = number.whole().wrapping_add(1);
    number
}

/// Multiplies numbers as long as `out`, with an error under 2: one unit for the truncation, and a tiny part
/// of one for the partial products that lie three columns or more below it.
#[inline]
pub fn multiply_into(out: &mut [u64], a: &[u64], b: &[u64]) -> Result<(), NoRoom> {
    const GUARD: usize = 2;
    let point = out.len() - 1;
    let (a, b) = (significant(a), significant(b));
    // How many low words of a factor are zero, or so low that all their products lie below the guard words.
    let negligible = |words: &[u64], other: &[u64]| {
        let too_low = (point + 1).saturating_sub(GUARD + other.len()).min(words.len());
        too_low + words[too_low..].iter().take_while(|&&word| word == 0).count()
    };
    let (a_skipped, b_skipped) = (negligible(a, b), negligible(b, a));
    let (a, b) = (&a[a_skipped..], &b[b_skipped..]);

    out.fill(0);
    let first = point.saturating_sub(a_skipped + b_skipped);
    let out = &mut out[(a_skipped + b_skipped).saturating_sub(point).min(point + 1)..];
    let count = (a.len() + b.len()).saturating_sub(first);
    if count > 0 && !a.is_empty() && !b.is_empty() {
        let guard = first.min(GUARD);
        let mut high = Buffer::<64>::zeroed(guard + count)?;
        mul_high::<BinaryRadix>(&mut high, a, b)?;
        let count = count.min(out.len());
        out[..count].copy_from_slice(&high[guard..guard + count]);
    }
    Ok(())
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn multiply(a: &[u64], b: &[u64]) -> Result<Words, NoRoom> {
    let mut product = Words::zeroed(a.len())?;
    multiply_into(&mut product, a, b)?;
    Ok(product)
}

/// The exact product of natural numbers.
pub fn product<R: Radix>(a: &[u64], b: &[u64]) -> Result<Words, NoRoom> {
    multiply::product::<R, _>(a, b)
}

/// The low `len` words of `floor(dividend * 2^(64 shift) / divisor)`.
#[inline]
pub fn shifted_quotient(
    dividend: &[u64],
    shift: usize,
    divisor: &[u64],
    len: usize,
) -> Result<Words, NoRoom> {
    let (dividend, divisor) = (significant(dividend), significant(divisor));
    let mut rest = Words::zeroed((shift + dividend.len()).max(divisor.len()))?;
    rest[shift..shift + dividend.len()].copy_from_slice(dividend);
    let quotient_len = rest.len() - divisor.len() + 1;
    let mut quotient = Words::zeroed(quotient_len.max(len))?;
    div_rem::<BinaryRadix>(&mut quotient[..quotient_len], &mut rest, divisor)?;
    quotient.truncate(len);
    Ok(quotient)
}

/// `a / b` in the units of `a`, with an error under 1.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn divide(a: &[u64], b: &[u64]) -> Result<Words, NoRoom> {
    shifted_quotient(a, b.len() - 1, b, a.len())
}

/// The lengths through which a result is refined, from one of at most `shortest` fraction words up to `longest`. Each is one more
/// than the next divided by `growth`. A recursion would take too much stack.
#[inline]
pub fn ladder(shortest: usize, growth: usize, longest: usize) -> impl Iterator<Item = usize> {
    let downward = successors(Some(longest), move |&len| (len > shortest).then_some(len / growth + 1));
    (0..downward.clone().count()).rev().filter_map(move |rung| downward.clone().nth(rung))
}

/// See `Tier::sqrt`, though any number from `2^-60` will do. Each of Heron's steps nearly doubles the length.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn sqrt(number: &[u64]) -> Result<Words, NoRoom> {
    let (fraction_words, pairs) = (number.fraction_words(), number.leading_zeros().max(0) as u32 / 2);
    let mut square = Words::from_slice(number)?;
    mul_limb::<BinaryRadix>(&mut square, 1 << (2 * pairs));
    let mut root = Words::from_slice(&square.rough_root())?;
    for len in ladder(2, 2, fraction_words) {
        let mut sum = divide(&square[fraction_words - len..], &root)?;
        sum[len + 1 - root.len()..].add(&root);
        sum.shift_down(1);
        root = sum;
    }
    root.shift_down(pairs);
    Ok(root)
}
