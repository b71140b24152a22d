//! Applies to sums and products of operands that fit one word each, which is up to 19 digits.
//!
//! The exact result fits two words, so nothing is cut off before `exact` rounds it. Short operands, as amounts of
//! money are, get a copy of their own.

use core::borrow::Borrow;
use core::hint::select_unpredictable;

use crate::arithmetic::add::{Sum, sign_of_zero_sum};
use crate::arithmetic::multiply::Multiply;
use crate::dispatch::call::Call;
use crate::dispatch::destination::Destination;
use crate::dispatch::exact::Exact;
use crate::dispatch::operand::{Operand, Size};
use crate::hint::cold_path;
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Finite, Sign};

#[inline(always)]
pub fn multiply<D: Destination>(
    call: Call<Multiply, D, 2>,
    fallback: impl FnOnce(Call<Multiply, D, 2>) -> D::Return,
) -> D::Return {
    match call.size() {
        Size::Short => call.in_line_if(
            D::Operand::STORES_LIMBS,
            #[inline(always)]
            |Call { operands: [a, b], destination, .. }| {
                let mut exact = product(a.read_short(), b.read_short());
                if 2 * D::Operand::SHORT_DIGITS <= LIMB_DIGITS {
                    exact.coefficient = (exact.coefficient as u64).into();
                }
                exact.finish_short(destination)
            },
        ),
        Size::Word => call.out_of_line(
            #[inline(always)]
            |Call { operands: [a, b], destination, .. }| {
                product(a.read_word(), b.read_word()).finish(destination)
            },
        ),
        Size::Other => fallback(call),
    }
}

#[inline(always)]
fn product(a: Finite<u64>, b: Finite<u64>) -> Exact {
    let coefficient = mul_wide(a.coefficient, b.coefficient);
    Exact { sign: a.sign ^ b.sign, exponent: a.exponent + b.exponent, coefficient }
}

/// The exponents differ by at most 19.
#[inline(always)]
pub fn add<D: Destination>(
    call: Call<Sum, D, 2>,
    fallback: impl FnOnce(Call<Sum, D, 2>) -> D::Return,
) -> D::Return {
    let short_gap = || D::Operand::gap(call.operands, D::Operand::SHORT_DIGITS);
    match call.size() {
        Size::Other => fallback(call),
        // The interchange formats add numbers of one exponent in declets.
        Size::Short if D::Operand::STORES_DIGIT_COUNT && short_gap() == 0 => {
            call.in_line_if(D::Operand::STORES_LIMBS, add_short::<false, D>)
        }
        Size::Short if pad_within_limb(call.operands, short_gap()) => call.out_of_line(add_short::<true, D>),
        _ => call.out_of_line(
            #[inline(always)]
            |call| match D::Operand::gap(call.operands, D::Operand::WORD_DIGITS).abs() {
                ..=WORD_DIGITS => add_words(call),
                _ => fallback(call),
            },
        ),
    }
}

/// Whether two short operands keep within 18 digits when they are padded to the lesser exponent.
#[inline(always)]
fn pad_within_limb<S: Operand>([a, b]: [S; 2], gap: i64) -> bool {
    match S::STORES_LIMBS {
        true => (a.digit_count() + gap).max(b.digit_count() - gap) <= LIMB_DIGITS,
        false => gap.abs() <= LIMB_DIGITS - S::SHORT_DIGITS,
    }
}

/// The operands [`pad_within_limb`]. Without `PADS` they have one exponent.
#[inline(always)]
fn add_short<const PADS: bool, D: Destination>(call: Call<Sum, D, 2>) -> D::Return {
    let (a, b) = (call.operands[0].read_short(), call.operands[1].read_short());
    let exponent = if PADS { a.exponent.min(b.exponent) } else { a.exponent };
    let padded = |short: Finite<u64>| {
        short.coefficient.wrapping_mul(if PADS { power(short.exponent - exponent) } else { 1 })
    };
    sum_of_words(&call, [a.sign, b.sign], exponent, [padded(a), padded(b)]).finish_short(call.destination)
}

/// One operand is padded to at most 38 digits, and the other has at most 19, so the sum is below 2^127.
#[inline(always)]
fn add_words<D: Destination>(call: Call<Sum, D, 2>) -> D::Return {
    let (a, b) = (call.operands[0].read_word(), call.operands[1].read_word());
    let exponent = a.exponent.min(b.exponent);
    let padded = |word: Finite<u64>| mul_wide(word.coefficient, power(word.exponent - exponent));
    let (signs, x, y) = ([a.sign, b.sign], padded(a), padded(b));
    if (x | y) >> 62 == 0 {
        return sum_of_words(&call, signs, exponent, [x as u64, y as u64]).finish(call.destination);
    }
    let is_sum = a.sign == b.sign ^ call.operation.sign();
    let total = x.wrapping_add(select_unpredictable(is_sum, y, y.wrapping_neg())) as i128;
    Exact { sign: sign_of_sum(&call, signs, total), exponent, coefficient: total.unsigned_abs() }
        .finish(call.destination)
}

/// Both coefficients are below 2^62.
#[inline(always)]
fn sum_of_words<D: Destination>(
    call: &Call<Sum, D, 2>,
    signs: [Sign; 2],
    exponent: i64,
    [a, b]: [u64; 2],
) -> Exact {
    let total = (a as i64).wrapping_add((signs[0] ^ signs[1] ^ call.operation.sign()).apply(b as i64));
    let coefficient = total.unsigned_abs().into();
    Exact { sign: sign_of_sum(call, signs, total.into()), exponent, coefficient }
}

/// `total` is the sum times the first operand's sign.
#[inline(always)]
fn sign_of_sum<D: Destination>(call: &Call<Sum, D, 2>, [a, b]: [Sign; 2], total: i128) -> Sign {
    if total == 0 {
        cold_path();
        return sign_of_zero_sum(
            a,
            b ^ call.operation.sign(),
            call.destination.context().borrow().rounding(),
        );
    }
    a ^ Sign::new(total < 0)
}
