//! Applies to the root of a positive number of up to 38 digits, far from the exponent limits: one that is clearly
//! inexact, if the precision is at most 38 too, or one that is exact and needs no rounding.

use core::borrow::Borrow;

use crate::arithmetic::is_far_from_limits;
use crate::arithmetic::square_root::SquareRoot;
use crate::context::Conditions;
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::general::is_ordinary;
use crate::dispatch::operand::Operand;
use crate::hint::cold_path;
use crate::limbs::sqrt_wide;
use crate::number::powers::{BASE, power, split_column};
use crate::number::word_root::{
    ONE_WORD_DIGITS, THREE_WORD_DIGITS, TWO_WORD_DIGITS, in_one_word, in_three_words, in_two_words,
};
use crate::number::{Coefficient, Finite, Fixed, Sign, Width, may_be_square};

type Root<D> = Call<SquareRoot, D, 1>;

#[inline(always)]
pub fn square_root<D: Destination>(call: Root<D>, fallback: impl FnOnce(Root<D>) -> D::Return) -> D::Return {
    let context = call.destination.context();
    if !is_ordinary(context.borrow()) {
        return fallback(call);
    }
    let (precision, fit) = (context.borrow().precision(), D::Operand::fit_test(call.operands));
    if precision <= ONE_WORD_DIGITS && fit(D::Operand::WORD_DIGITS) {
        attempt(call, round_word, fallback)
    } else if precision <= TWO_WORD_DIGITS && fit(Fixed::<2>::CAPACITY) {
        attempt(call, round_limbs::<Fixed<2>, D>, fallback)
    } else if D::Operand::MOST_DIGITS <= TWO_WORD_DIGITS || !fit(THREE_WORD_DIGITS) {
        fallback(call)
    } else {
        // A short operand is the likeliest to be a square, and trying that costs little beside a long root.
        let is_exact_first = precision > THREE_WORD_DIGITS || fit(D::Operand::WORD_DIGITS);
        let rounded = move |call| match precision_of(&call) <= THREE_WORD_DIGITS {
            true => attempt(call, round_limbs::<Fixed<3>, D>, fallback),
            false => fallback(call),
        };
        if is_exact_first { exact(call, rounded) } else { rounded(call) }
    }
}

#[inline(always)]
fn precision_of<D: Destination>(call: &Root<D>) -> i64 {
    call.destination.context().borrow().precision()
}

/// `round` writes an inexact root, or nothing.
#[inline(always)]
fn attempt<D: Destination>(
    call: Root<D>,
    round: impl FnOnce(&mut Root<D>) -> Option<()>,
    fallback: impl FnOnce(Root<D>) -> D::Return,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |mut call| {
            if round(&mut call).is_some() {
                return call.destination.finish(Conditions::of_rounding(true));
            }
            cold_path();
            exact(call, fallback)
        },
    )
}

/// The inexact root's header, and the digits that the radicand has at twice that exponent.
#[inline(always)]
fn header<C, D: Destination>(radicand: &Finite<C>, destination: &D) -> Option<(Finite<()>, i64)> {
    let context = destination.context();
    let digits = context.borrow().precision();
    let before_point = radicand.exponent + radicand.digits;
    let exponent = ((before_point + 1) >> 1) - digits;
    (radicand.sign == Sign::Positive && is_far_from_limits(exponent, context.borrow())).then_some((
        Finite { sign: Sign::Positive, exponent, digits, coefficient: () },
        2 * digits - (before_point & 1),
    ))
}

#[inline(always)]
fn round_word<D: Destination>(call: &mut Root<D>) -> Option<()> {
    let radicand = call.operands[0].read_word();
    let (header, length) = header(&radicand, &call.destination)?;
    let root = in_one_word(radicand.coefficient, radicand.digits, length)?;
    if root >= power(header.digits) {
        return None;
    }
    match header.digits <= u64::CAPACITY {
        true => call.destination.output().write_finite(&header.map(|()| root)),
        false => call.destination.output().write_word(&header.map(|()| root)),
    }
    Some(())
}

#[inline(always)]
fn round_limbs<C: Width, D: Destination>(call: &mut Root<D>) -> Option<()> {
    let radicand = call.operands[0].read_finite::<C>().ok()?;
    let (header, length) = header(&radicand, &call.destination)?;
    let (coefficient, digits) = (as_two_words(&radicand.coefficient), radicand.digits);
    let ((high, middle), low) = if C::CAPACITY < THREE_WORD_DIGITS {
        in_two_words(coefficient, digits, length).map(|(upper, low)| ((0, upper as u64), low))?
    } else {
        in_three_words(coefficient, digits, length).map(|(upper, low)| (split_column(upper), low))?
    };
    let root = C::from_limbs(3, |index| [low, middle, high][index]).ok()?;
    if root.is_longer_than(header.digits) {
        return None;
    }
    call.destination.output().write_finite(&header.map(|()| root));
    Some(())
}

/// The value of a coefficient of up to 38 digits.
#[inline(always)]
fn as_two_words<C: Width>(coefficient: &C) -> u128 {
    let term =
        |index: u32| u128::from(coefficient.limb(index as usize)).wrapping_mul(u128::from(BASE).pow(index));
    term(0).wrapping_add(term(1)).wrapping_add(term(2))
}

#[inline(always)]
fn exact<D: Destination>(call: Root<D>, fallback: impl FnOnce(Root<D>) -> D::Return) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| {
            let context = call.destination.context();
            match exact_root(call.operands[0]) {
                Some(root)
                    if root.digits <= context.borrow().precision()
                        && is_far_from_limits(root.exponent, context.borrow()) =>
                {
                    call.finish_exact(|output| output.write_word(&root))
                }
                _ => fallback(call),
            }
        },
    )
}

/// The root at its ideal exponent, which is half the operand's, rounded down.
#[inline(always)]
fn exact_root<S: Operand>(operand: S) -> Option<Finite<u64>> {
    let radicand = if S::MOST_DIGITS <= S::WORD_DIGITS || S::fit_test([operand])(S::WORD_DIGITS) {
        operand.read_word().map(u128::from)
    } else if S::MOST_DIGITS <= Fixed::<2>::CAPACITY {
        operand.read_finite::<Fixed<2>>().ok()?.map(|limbs| as_two_words(&limbs))
    } else {
        operand.read_finite::<Fixed<3>>().ok()?.map(|limbs| as_two_words(&limbs))
    };
    let square = radicand.coefficient.checked_mul(if radicand.exponent & 1 == 1 { 10 } else { 1 })?;
    // `2^60` leaves 1 when divided by 63.
    let folded = (0..3).map(|part| (square >> (60 * part)) as u64 % (1 << 60)).sum();
    if radicand.sign == Sign::Negative || square == 0 || !may_be_square(square as u64, folded) {
        return None;
    }
    let (root, remainder) = sqrt_wide(square);
    (remainder == 0).then(|| Finite::new(Sign::Positive, radicand.exponent >> 1, root))
}
