//! Applies to sums and products of operands that fit one word each, which is up to 19 digits.
//!
//! The exact result fits two words, so nothing is cut off before `exact` rounds it. Short operands, as amounts of
//! money are, get a copy of their own.

use core::hint::select_unpredictable;

use crate::arithmetic::add::{Sum, sign_of_zero_sum};
use crate::dispatch::widths;
use crate::dispatch::{Destination, exact, general};
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Finite, Sign, Small, Width};

/// How the longer of two operands can be read.
pub enum Size {
    /// Both fit [`Operand::SHORT_DIGITS`].
    Short,
    Word,
    /// This fast path does not apply.
    Other,
}

#[inline(always)]
pub fn size<D: Destination>(operands: [D::Operand; 2], destination: &D) -> Size {
    if general::is_required(&destination.context()) {
        Size::Other
    } else if Operand::fit(operands, D::Operand::SHORT_DIGITS) {
        Size::Short
    } else if Operand::fit(operands, WORD_DIGITS) {
        Size::Word
    } else {
        Size::Other
    }
}

#[inline(always)]
pub fn add_short<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    let short = D::Operand::SHORT_DIGITS;
    match a.exponent_within(short) - b.exponent_within(short) {
        0 if short == LIMB_DIGITS => add_aligned(destination, a, b, sum),
        0 if !D::Operand::IS_FIXED => add_units(destination, a, b, sum),
        gap if pad_within_limb([a, b], gap) => add_padded(destination, a, b, sum),
        _ => add_words(destination, a, b, sum),
    }
}

/// Both operands are short, and have one exponent.
#[inline(always)]
fn add_aligned<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    let (a, b) = (a.read_word(D::Operand::SHORT_DIGITS), b.read_word(D::Operand::SHORT_DIGITS));
    let (sign, total) =
        sum_of_words([a.sign, b.sign ^ sum.sign()], [a.coefficient, b.coefficient], &destination);
    exact::finish_short(destination, sign, a.exponent, total)
}

/// Decoding takes registers, which an exported function would save for its longer operands too.
#[inline(never)]
fn add_units<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    add_aligned(destination, a, b, sum)
}

/// Whether two short operands keep within 18 digits when they are padded to the lesser exponent.
fn pad_within_limb<S: Operand>([a, b]: [S; 2], gap: i64) -> bool {
    match S::SHORT_DIGITS < LIMB_DIGITS {
        true => gap.abs() <= LIMB_DIGITS - S::SHORT_DIGITS,
        false => (a.digit_count() + gap).max(b.digit_count() - gap) <= LIMB_DIGITS,
    }
}

/// The operands [`pad_within_limb`].
#[inline(never)]
fn add_padded<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    let (a, b) = (a.read_word(D::Operand::SHORT_DIGITS), b.read_word(D::Operand::SHORT_DIGITS));
    let exponent = a.exponent.min(b.exponent);
    let padded = |short: Finite<u64>| short.coefficient.wrapping_mul(power(short.exponent - exponent));
    let (sign, total) = sum_of_words([a.sign, b.sign ^ sum.sign()], [padded(a), padded(b)], &destination);
    exact::finish_short(destination, sign, exponent, total)
}

/// If the exponents differ by at most 19, one operand is padded to at most 38 digits. The other has at most 19, so the sum
/// is below 2^127.
#[inline(never)]
pub fn add_words<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    if (a.exponent_within(WORD_DIGITS) - b.exponent_within(WORD_DIGITS)).abs() > WORD_DIGITS {
        return widths::fall_back(destination, a, b, sum);
    }
    let (a, b) = (a.read_word(WORD_DIGITS), b.read_word(WORD_DIGITS));
    let exponent = a.exponent.min(b.exponent);
    let padded = |word: Finite<u64>| mul_wide(word.coefficient, power(word.exponent - exponent));
    let (signs, x, y) = ([a.sign, b.sign ^ sum.sign()], padded(a), padded(b));
    if (x | y) >> 62 == 0 {
        let (sign, total) = sum_of_words(signs, [x as u64, y as u64], &destination);
        return exact::finish(destination, sign, exponent, total.into());
    }
    let total = x.wrapping_add(select_unpredictable(signs[0] == signs[1], y, y.wrapping_neg())) as i128;
    let sign = sign_of_sum(signs, total, &destination);
    exact::finish_longer(destination, sign, exponent, total.unsigned_abs())
}

/// Both magnitudes are below 2^62.
fn sum_of_words(signs: [Sign; 2], [a, b]: [u64; 2], destination: &impl Destination) -> (Sign, u64) {
    let total = (a as i64).wrapping_add((signs[0] ^ signs[1]).apply(b as i64));
    (sign_of_sum(signs, total.into(), destination), total.unsigned_abs())
}

/// `total` is the sum times the first operand's sign.
fn sign_of_sum([a, b]: [Sign; 2], total: i128, destination: &impl Destination) -> Sign {
    if total == 0 {
        cold_path();
        return sign_of_zero_sum(a, b, destination.context().rounding());
    }
    a ^ Sign::new(total < 0)
}

#[inline(always)]
pub fn multiply_short<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    if const { D::Operand::SHORT_DIGITS < LIMB_DIGITS } {
        return multiply_halves(destination, a, b);
    }
    let (a, b) = (a.read_word(LIMB_DIGITS), b.read_word(LIMB_DIGITS));
    exact::finish_short(
        destination,
        a.sign ^ b.sign,
        a.exponent + b.exponent,
        mul_wide(a.coefficient, b.coefficient),
    )
}

/// Both coefficients are below 10^9, so their product fits one word.
#[inline(never)]
fn multiply_halves<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    let (a, b) = (a.read_word(Small::OPERAND_DIGITS), b.read_word(Small::OPERAND_DIGITS));
    let (sign, exponent) = (a.sign ^ b.sign, a.exponent + b.exponent);
    match a.coefficient.wrapping_mul(b.coefficient) {
        product @ ..1_000_000_000 => exact::finish_short(destination, sign, exponent, product),
        product => exact::finish(destination, sign, exponent, product.into()),
    }
}

#[inline(never)]
pub fn multiply_words<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    let (a, b) = (a.read_word(WORD_DIGITS), b.read_word(WORD_DIGITS));
    exact::finish(
        destination,
        a.sign ^ b.sign,
        a.exponent + b.exponent,
        mul_wide(a.coefficient, b.coefficient),
    )
}
