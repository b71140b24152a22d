//! Applies to every comparison but a numerical one with a NaN. Operands that fit a word are compared by value, with no
//! branch. Longer ones are compared where they lie, and their signs and exponents often decide.

use core::borrow::Borrow;
use core::hint::{cold_path, select_unpredictable};

use crate::arithmetic::compare::{Compare, signed};
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::operand::{Operand, Size};
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Finite, Ordered};

type Comparison<D> = Call<Compare, D, 2>;

#[inline(always)]
pub fn compare<D: Destination>(
    call: Comparison<D>,
    fallback: impl FnOnce(Comparison<D>) -> D::Return,
) -> D::Return {
    if call.destination.context().borrow().is_subset() {
        return fallback(call);
    }
    let (kind, [a, b]) = (call.operation, call.operands);
    if kind == Compare::Quiet && D::Operand::are_short_and_aligned([a, b]) {
        return by_coefficients(call);
    }
    if D::Operand::STORES_DIGIT_COUNT {
        return by_headers(call, fallback);
    }
    if let Some(difference) = difference_of_ranks(kind, a, b) {
        return finish(call, difference);
    }
    match (kind, call.size()) {
        (Compare::Quiet, Size::Short | Size::Word) => call.out_of_line(by_words),
        (Compare::Quiet, Size::Other) => call.out_of_line(
            #[inline(always)]
            |call| by_headers(Call { operation: Compare::Quiet, ..call }, fallback),
        ),
        _ => in_full(call, fallback),
    }
}

/// For short numbers of one exponent, as the values of a column are.
#[inline(always)]
fn by_coefficients<D: Destination>(call: Comparison<D>) -> D::Return {
    let (a, b) = (call.operands[0].read_short(), call.operands[1].read_short());
    // With opposite signs the mask is -1, and the two operations on it negate `b`.
    let mask = -((a.sign ^ b.sign) as i64);
    let difference = (a.coefficient as i64).wrapping_add(mask).wrapping_sub(b.coefficient as i64 ^ mask);
    if difference == 0 {
        cold_path();
        return finish(call, 0);
    }
    finish(call, difference ^ -(a.sign as i64) | 1)
}

/// For finite numbers of up to 18 digits, with no branch. Padding by more places than that would change no order.
#[inline(always)]
fn by_words<D: Destination>(call: Comparison<D>) -> D::Return {
    let read = if D::Operand::STORES_DIGIT_COUNT { D::Operand::read_short } else { D::Operand::read_word };
    let (a, b) = (read(call.operands[0]), read(call.operands[1]));
    let places = (a.exponent - b.exponent).clamp(-LIMB_DIGITS, LIMB_DIGITS);
    let padded = |word: Finite<u64>, places: i64| {
        i128::from(word.sign.apply(word.coefficient as i64)) * i128::from(power(places.max(0)) as i64)
    };
    let difference = padded(a, places).wrapping_sub(padded(b, -places));
    if difference == 0 {
        cold_path();
        return finish(call, 0);
    }
    finish(call, (difference >> 64) as i64 | 1)
}

/// For two numbers of the full precision that differ in sign, exponent or first digit.
#[inline(always)]
fn difference_of_ranks<S: Operand>(kind: Compare, a: S, b: S) -> Option<i64> {
    let ((a_sign, a), (b_sign, b)) = (a.full_length_rank()?, b.full_length_rank()?);
    Some(kind.sign(a_sign).apply(a) - kind.sign(b_sign).apply(b)).filter(|&difference| difference != 0)
}

/// The everyday comparison gets a function for each way in which the headers can fail to decide it.
#[inline(always)]
fn by_headers<D: Destination>(
    call: Comparison<D>,
    fallback: impl FnOnce(Comparison<D>) -> D::Return,
) -> D::Return {
    let (kind, [a, b]) = (call.operation, call.operands);
    let are_plain = D::Operand::are_finite_and_not_zero([a, b]);
    if are_plain && let Some(order) = order_of_headers(kind, &a.view_finite(), &b.view_finite()) {
        return finish(call, order);
    }
    match (kind, are_plain) {
        (Compare::Quiet, true) if D::Operand::STORES_DIGIT_COUNT && matches!(call.size(), Size::Short) => {
            call.out_of_line(by_words)
        }
        (Compare::Quiet, true) => by_digits(call),
        (Compare::Quiet, false) => beside_zero(call, fallback),
        _ => in_full(call, fallback),
    }
}

/// An integer with the sign of `a - b`, if their signs or their adjusted exponents decide that. Neither is zero.
#[inline(always)]
fn order_of_headers<V>(kind: Compare, a: &Finite<V>, b: &Finite<V>) -> Option<i64> {
    let (a_sign, b_sign) = (kind.sign(a.sign), kind.sign(b.sign));
    let of_magnitudes = select_unpredictable(a_sign == b_sign, a.adjusted() - b.adjusted(), 1);
    (of_magnitudes != 0).then_some(of_magnitudes ^ -(a_sign as i64) | 1)
}

/// The operands have one sign and one adjusted exponent.
#[inline(always)]
fn by_digits<D: Destination>(call: Comparison<D>) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| {
            let (a, b) = (call.operands[0].view_finite(), call.operands[1].view_finite());
            finish(call, signed(Ordered::compare_leading(&a, &b), a.sign) as i64)
        },
    )
}

/// An operand is zero, or else special.
#[inline(always)]
fn beside_zero<D: Destination>(
    call: Comparison<D>,
    fallback: impl FnOnce(Comparison<D>) -> D::Return,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| match call.operands {
            [a, b] if a.is_finite() && b.is_finite() => {
                finish(call, a.view_finite().signum() - b.view_finite().signum())
            }
            _ => in_full(call, fallback),
        },
    )
}

/// Only a NaN in a numerical comparison needs the context, or any memory.
#[inline(always)]
fn in_full<D: Destination>(
    call: Comparison<D>,
    fallback: impl FnOnce(Comparison<D>) -> D::Return,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| match call.operation.order(&call.operands[0].view(), &call.operands[1].view()) {
            Some(order) => finish(call, order as i64),
            None => fallback(call),
        },
    )
}

/// `difference` has the sign of the first operand less the second.
#[inline(always)]
fn finish<D: Destination>(call: Comparison<D>, difference: i64) -> D::Return {
    call.finish_exact(
        #[inline(always)]
        |output| output.write_signum(difference),
    )
}
