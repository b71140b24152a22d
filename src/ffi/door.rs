//! The way into the engine: choose a width from the operands' lengths, run the operation, store its
//! result and report its conditions.
//!
//! An exported function only chooses, and then jumps to that width's copy of the operation. A copy
//! that runs out of room has written nothing, and jumps on to the next.

use core::borrow::Borrow;
use core::hint::cold_path;

use super::context::decContext;
use super::registers::{gather, hand_back, read_all, spread};
use super::stored::{Destination, Operand};
use super::{check, general, leased};
use crate::arithmetic::{Answer, Operation, Outcome, Reach, finalize};
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, Fixed, Number, Sign, Small, Tail, Width};

/// Whether a narrow width may work in this context.
#[inline(always)]
pub fn is_ordinary(context: &Context) -> bool {
    context.precision() >= 1 && !context.is_subset()
}

/// [`operate`], but a result that is one of the operands' coefficients is copied and never decoded.
#[inline(always)]
pub unsafe fn copy_or_operate<O: Operation<N>, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const D; N],
    set: *mut decContext,
) -> *mut D {
    if O::MAY_KEEP_AN_OPERAND
        && check::accepts(result, &operands, set)
        && is_ordinary(D::context(set).borrow())
        && operands.iter().all(|&operand| D::is_finite(operand))
    {
        let mut views = [D::view_finite(operands[0]); N];
        views[N - 1] = D::view_finite(operands[N - 1]);
        const { assert!(N <= 2 || !O::MAY_KEEP_AN_OPERAND) };
        if let Some(kept) = operation.kept_operand(views, D::context(set).borrow()) {
            D::write_view(result, kept);
            return result;
        }
    }
    operate(operation, result, operands, set)
}

/// Carries out an operation and returns `result`.
#[inline(always)]
pub unsafe fn operate<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    if check::rejects(result, &operands, set) {
        return result;
    }
    if !is_ordinary(D::context(set).borrow()) {
        cold_path();
        return general::operate(operation, result, operands, set);
    }
    let fit = S::fit_test(operands);
    // One limb of units is as quick to read whole.
    let is_short =
        || if S::KNOWS_ITS_DIGITS { fit(u64::OPERAND_DIGITS) } else { S::fits::<Small>(operands[0]) };
    if O::ROUNDS_TO.is_some() && !is_short() && S::is_finite(operands[0]) && S::is_finite(operands[N - 1]) {
        return coarsely::<O, S, D, N>(result, operands[0], operands[N - 1], set, operation);
    }
    climb::<0, O, S, D, N>(operation, result, operands, set, fit)
}

/// Rounds to an exponent without decoding the digits far below it. Two digits below it are kept: the
/// rounding digit, and one that stands for the rest by being zero only if they all are.
#[inline(never)]
unsafe fn coarsely<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    result: *mut D,
    a: *const S,
    b: *const S,
    set: *mut decContext,
    operation: O,
) -> *mut D {
    let context = D::context(set);
    // SAFETY: `operate` lets no other context come here.
    core::hint::assert_unchecked(is_ordinary(context.borrow()));
    let mut exponents = [S::view_finite(a).exponent; N];
    exponents[N - 1] = S::view_finite(b).exponent;
    if let Some(rounds_to) = O::ROUNDS_TO
        && let Some(value) = S::read_coarsely(a, rounds_to(exponents) - exponents[0] - 2)
    {
        let mut numbers = [Number::Finite(Finite::zero(Sign::Positive, exponents[N - 1])); N];
        numbers[0] = Number::Finite(value);
        if let Some(conditions) = write_if_finite(result, operation.apply(numbers, context.borrow())) {
            return hand_back(D::conclude(result, set, conditions));
        }
    }
    let operands = gather([a, b, b]);
    climb::<0, O, S, D, N>(operation, result, operands, set, S::fit_test(operands))
}

/// Fits a number that was not computed but converted, if a narrow width can.
#[inline(always)]
pub unsafe fn write_narrow<C: Width, D: Destination>(
    result: *mut D,
    value: Option<Finite<C>>,
    set: *const decContext,
) -> Option<Conditions> {
    let context = D::context(set);
    if !is_ordinary(context.borrow()) {
        return None;
    }
    write_if_finite(result, finalize(value?, Tail::Zero, context.borrow()))
}

/// Anything but a finite result is left to the general width.
#[inline(always)]
pub unsafe fn write_if_finite<C: Width, D: Destination>(
    result: *mut D,
    answer: Answer<C>,
) -> Option<Conditions> {
    let Ok(Outcome { number: Number::Finite(finite), conditions }) = answer else { return None };
    D::write_finite(result, &finite);
    Some(conditions)
}

/// Jumps to the first width whose operands are longer than `AFTER` digits, that has a copy of the
/// operation and that is likely to do.
#[inline(always)]
unsafe fn climb<const AFTER: i64, O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
    fit: impl Fn(i64) -> bool,
) -> *mut D {
    let precision = D::context(set).borrow().precision();
    let likely = if AFTER > 0 && O::FILLS_PRECISION { precision } else { O::likely_digits(precision) };
    let [a, b, c] = spread(operands);
    // The first width holds whatever its own operands give.
    let grown = || match const { S::KNOWS_ITS_DIGITS && O::JOINS_LENGTHS } {
        true => (S::view_finite(a).digits + S::view_finite(b).digits - 1).min(precision),
        false => 0,
    };
    macro_rules! rungs {
        ($($width:ty, $reach:ident, $below:expr;)*) => {$(
            // A type that an earlier width holds whole has its rare failures mended in the general
            // one, to keep the library small.
            if const { AFTER < <$width>::OPERAND_DIGITS && O::REACH.contains(Reach::$reach) && S::MOST_DIGITS > $below }
                && likely <= <$width>::CAPACITY
                && fit(<$width>::OPERAND_DIGITS)
                && (<$width>::COUNTS_LAZILY || AFTER > 0 || grown() <= <$width>::CAPACITY)
            {
                return in_narrow::<$width, { <$width>::OPERAND_DIGITS }, O, S, D, N>(result, a, b, set, c, operation);
            }
        )*};
    }
    rungs! {
        Small, SMALL, 0;
        u64, ONE_LIMB, 0;
        Fixed<2>, TWO_LIMBS, u64::CAPACITY;
        Fixed<3>, THREE_LIMBS, Fixed::<2>::CAPACITY;
        Fixed<5>, FIVE_LIMBS, Fixed::<2>::CAPACITY;
    }
    if const { O::REACH.contains(Reach::LEASED) && S::MOST_DIGITS > Fixed::<2>::CAPACITY } {
        return in_long::<O, S, D, N>(result, a, b, set, c, operation);
    }
    general::operate(operation, result, operands, set)
}

/// The last of the narrow widths. Their storage is gone before the general width needs the stack, and
/// before a trap is raised.
#[inline(never)]
unsafe fn in_long<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    result: *mut D,
    a: *const S,
    b: *const S,
    set: *mut decContext,
    c: *const S,
    operation: O,
) -> *mut D {
    let operands = gather([a, b, c]);
    #[cfg(unit_kernels)]
    if const { S::IS_DECNUMBER && D::IS_DECNUMBER }
        && let Some(sign) = operation.addend_sign()
        && let Some(conditions) =
            super::number::long_sum::attempt(result.cast(), a.cast(), b.cast(), set, sign)
    {
        return hand_back(D::conclude(result, set, conditions));
    }
    match leased::attempt(operation, result, operands, set) {
        Some(conditions) => hand_back(D::conclude(result, set, conditions)),
        None => general::operate(operation, result, operands, set),
    }
}

#[inline(never)]
unsafe fn in_narrow<
    C: Width,
    const DIGITS: i64,
    O: Operation<N>,
    S: Operand,
    D: Destination,
    const N: usize,
>(
    result: *mut D,
    a: *const S,
    b: *const S,
    set: *mut decContext,
    c: *const S,
    operation: O,
) -> *mut D {
    let operands = gather([a, b, c]);
    let context = D::context(set);
    // SAFETY: `operate` lets no other context reach a narrow width.
    core::hint::assert_unchecked(is_ordinary(context.borrow()));
    if let Ok(numbers) = read_all(
        operands,
        #[inline(always)]
        |operand| S::read_finite::<C>(operand).map(Number::Finite),
    ) && let Some(conditions) = write_if_finite(result, operation.apply(numbers, context.borrow()))
    {
        return hand_back(D::conclude(result, set, conditions));
    }
    cold_path();
    climb::<DIGITS, O, S, D, N>(operation, result, operands, set, |_| true)
}
