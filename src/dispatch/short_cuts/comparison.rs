//! Applies to every comparison but a numerical one with a NaN. Operands are compared where they lie: short ones of one
//! exponent by value, and others by their signs, exponents and first digits, which mostly decide.

use core::borrow::Borrow;
use core::hint::select_unpredictable;

use crate::arithmetic::compare::{Compare, signed};
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::operand::Operand;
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
    let kind = call.operation;
    let is_quick_to_read = !D::Operand::STORES_DIGIT_COUNT || D::Operand::STORES_LIMBS;
    // The total order tells zeros of opposite signs apart.
    if (kind == Compare::Quiet || (kind != Compare::TotalMagnitude && is_quick_to_read))
        && let Some(difference) = D::Operand::aligned_difference(call.operands)
        && (kind != Compare::Total || difference != 0)
    {
        return finish(call, difference);
    }
    if kind != Compare::Quiet {
        return unaligned(call, fallback);
    }
    call.out_of_line(
        #[inline(always)]
        |call| unaligned(Call { operation: Compare::Quiet, ..call }, fallback),
    )
}

#[inline(always)]
fn unaligned<D: Destination>(
    call: Comparison<D>,
    fallback: impl FnOnce(Comparison<D>) -> D::Return,
) -> D::Return {
    if D::Operand::STORES_DIGIT_COUNT {
        return by_headers(call, fallback);
    }
    match D::Operand::rough_difference(call.operands, |sign| call.operation.sign(sign)) {
        Some(difference) => finish(call, difference),
        None => in_full(call, fallback),
    }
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
    (of_magnitudes != 0).then_some(a_sign.orient(of_magnitudes))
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
