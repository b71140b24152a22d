//! Applies to sums and products of operands that fit one word each, which is up to 19 digits.
//!
//! The exact result fits two words, so nothing is cut off before `exact` rounds it. Short operands, as amounts of
//! money are, get a copy of their own.

use core::hint::select_unpredictable;

use crate::arithmetic::add::{Sum, sign_of_zero_sum};
use crate::arithmetic::multiply::Multiply;
use crate::dispatch::widths;
use crate::dispatch::{Destination, exact, general};
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Finite, Sign};

#[inline(always)]
pub fn add<D: Destination>(sum: Sum, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
    if general::is_required(&destination.context()) {
        return widths::choose(sum, [a, b], destination);
    }
    let short = D::Operand::SHORT_DIGITS;
    if Operand::fit([a, b], short) {
        let gap = a.exponent_within(short) - b.exponent_within(short);
        if gap == 0 && !D::Operand::IS_FIXED {
            return add_aligned(destination, a, b, sum);
        }
        if pad_within_limb([a, b], gap) {
            return add_short(destination, a, b, sum);
        }
    } else if !Operand::fit([a, b], WORD_DIGITS) {
        return widths::choose(sum, [a, b], destination);
    }
    add_words(destination, a, b, sum)
}

/// Both operands are short, and have one exponent.
#[inline(never)]
fn add_aligned<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    let (a, b) = (a.read_word(D::Operand::SHORT_DIGITS), b.read_word(D::Operand::SHORT_DIGITS));
    let (sign, total) =
        sum_of_words([a.sign, b.sign ^ sum.sign()], [a.coefficient, b.coefficient], &destination);
    exact::finish_short(destination, sign, a.exponent, total)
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
fn add_short<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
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

pub fn multiply<D: Destination>([a, b]: [D::Operand; 2], destination: D) -> D::Return {
    if general::is_required(&destination.context()) {
        widths::choose(Multiply, [a, b], destination)
    } else if Operand::fit([a, b], D::Operand::SHORT_DIGITS) {
        multiply_short(destination, a, b)
    } else if Operand::fit([a, b], WORD_DIGITS) {
        multiply_words(destination, a, b)
    } else {
        widths::choose(Multiply, [a, b], destination)
    }
}

#[inline(never)]
fn multiply_short<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    let (a, b) = (a.read_word(D::Operand::SHORT_DIGITS), b.read_word(D::Operand::SHORT_DIGITS));
    let (sign, exponent) = (a.sign ^ b.sign, a.exponent + b.exponent);
    if const { 2 * D::Operand::SHORT_DIGITS <= LIMB_DIGITS } {
        exact::finish_short(destination, sign, exponent, a.coefficient.wrapping_mul(b.coefficient))
    } else {
        exact::finish_short(destination, sign, exponent, mul_wide(a.coefficient, b.coefficient))
    }
}

#[inline(never)]
fn multiply_words<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    let (a, b) = (a.read_word(WORD_DIGITS), b.read_word(WORD_DIGITS));
    exact::finish(
        destination,
        a.sign ^ b.sign,
        a.exponent + b.exponent,
        mul_wide(a.coefficient, b.coefficient),
    )
}
