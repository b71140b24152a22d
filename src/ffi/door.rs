//! The way into the engine: choose a width from the operands' lengths, run the operation, store its
//! result and report its conditions.
//!
//! An exported function only chooses, and then jumps to that width's copy of the operation. A copy
//! that runs out of room has written nothing, and jumps on to the next.

use core::borrow::Borrow;
use core::hint::cold_path;
use core::ptr;

use super::context::decContext;
use super::stored::{Destination, Operand};
use super::{check, leased};
use crate::arithmetic::{Answer, Operation, Outcome, Reach, apply_in_general, finalize};
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, Fixed, Long, NoRoom, Number, Sign, Small, Tail, Width};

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
        return general(operation, result, operands, set);
    }
    if O::ROUNDS_TO.is_some()
        && !(O::REACH.contains(Reach::SMALL) && S::fits::<Small>(operands[0]))
        && !(S::KNOWS_ITS_DIGITS && S::fits::<u64>(operands[0]))
        && S::is_finite(operands[0])
        && S::is_finite(operands[N - 1])
    {
        return coarsely::<O, S, D, N>(result, operands[0], operands[N - 1], set, operation);
    }
    climb::<0, O, S, D, N>(operation, result, operands, set)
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
    climb::<0, O, S, D, N>(operation, result, gather([a, b, b]), set)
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
) -> *mut D {
    let precision = D::context(set).borrow().precision();
    let likely = if AFTER > 0 && O::FILLS_PRECISION { precision } else { O::likely_digits(precision) };
    let [a, b, c] = spread(operands);
    macro_rules! rungs {
        ($($width:ty, $reach:ident, $below:expr;)*) => {$(
            // A type that an earlier width holds whole has its rare failures mended in the general
            // one, to keep the library small.
            if const { AFTER < <$width>::OPERAND_DIGITS && O::REACH.contains(Reach::$reach) && S::MOST_DIGITS > $below }
                && likely <= <$width>::CAPACITY
                && (AFTER > 0 || S::all_fit::<$width>(&operands))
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
    general(operation, result, operands, set)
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
    #[cfg(all(decdpun = "3", target_arch = "x86_64"))]
    if const { S::IS_DECNUMBER && D::IS_DECNUMBER }
        && let Some(sign) = operation.addend_sign()
        && let Some(conditions) =
            super::number::long_sum::attempt(result.cast(), a.cast(), b.cast(), set, sign)
    {
        return hand_back(D::conclude(result, set, conditions));
    }
    match leased::attempt(operation, result, operands, set) {
        Some(conditions) => hand_back(D::conclude(result, set, conditions)),
        None => general(operation, result, operands, set),
    }
}

/// Operands travel as separate arguments, so that they stay in registers across a jump.
#[inline(always)]
fn spread<S, const N: usize>(operands: [*const S; N]) -> [*const S; 3] {
    const { assert!(N <= 3) };
    let operand = |index: usize| operands.get(index).copied().unwrap_or(ptr::null());
    [operand(0), operand(1), operand(2)]
}

#[inline(always)]
fn gather<S, const N: usize>(spread: [*const S; 3]) -> [*const S; N] {
    *spread.first_chunk().unwrap_or(&[ptr::null(); N])
}

/// Returns `result`. If the compiler knew that, it would keep the pointer across each call to a
/// function that ends so, and none of those calls could be a jump.
#[inline(always)]
pub fn hand_back<D>(mut result: *mut D) -> *mut D {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[allow(clippy::pointers_in_nomem_asm_block)]
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) result, options(pure, nomem, nostack, preserves_flags));
    }
    result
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
    climb::<DIGITS, O, S, D, N>(operation, result, operands, set)
}

/// Carries out an operation in the general width, whatever the operands and the context.
#[inline(always)]
pub unsafe fn general<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    let [a, b, c] = spread(operands);
    in_general(result, a, b, set, c, operation)
}

#[inline(never)]
unsafe fn in_general<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    result: *mut D,
    a: *const S,
    b: *const S,
    set: *mut decContext,
    c: *const S,
    operation: O,
) -> *mut D {
    let apply = |operands, context: &Context| apply_in_general(operation, operands, context);
    any_in_general(result, gather([a, b, c]), set, &apply)
}

type General<'a, const N: usize> = dyn Fn([Number<Long>; N], &Context) -> Answer<Long> + 'a;

/// All operations share one copy for each type.
#[inline(never)]
unsafe fn any_in_general<S: Operand, D: Destination, const N: usize>(
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
    apply: &General<N>,
) -> *mut D {
    let conditions = answer_in_general(result, set, |context| {
        apply(read_all(operands, |operand| S::read(operand))?, context)
    });
    hand_back(D::conclude(result, set, conditions))
}

/// Writes what `answer` returns, or the NaN for a context with no precision or for a lack of memory.
/// Everything is dropped by the time that the conditions are returned.
#[inline(always)]
pub unsafe fn answer_in_general<D: Destination>(
    result: *mut D,
    set: *const decContext,
    answer: impl FnOnce(&Context) -> Answer<Long>,
) -> Conditions {
    let context = D::context(set);
    if context.borrow().precision() < 1 {
        return fail(result, Conditions::INVALID_CONTEXT);
    }
    write_answer(result, answer(context.borrow()))
}

#[inline(never)]
unsafe fn write_answer<D: Destination>(result: *mut D, answer: Answer<Long>) -> Conditions {
    match &answer {
        Ok(outcome) => {
            D::write(result, &outcome.number, outcome.conditions);
            outcome.conditions
        }
        Err(NoRoom) => fail(result, Conditions::INSUFFICIENT_STORAGE),
    }
}

/// Writes a NaN and hands back the reason.
#[cold]
#[inline(never)]
pub unsafe fn fail<D: Destination>(result: *mut D, reason: Conditions) -> Conditions {
    D::write(result, &Number::<u64>::nan(), reason);
    reason
}

#[inline(always)]
pub fn read_all<S, C, const N: usize>(
    operands: [*const S; N],
    read: impl Fn(*const S) -> Result<Number<C>, NoRoom>,
) -> Result<[Number<C>; N], NoRoom> {
    let mut numbers = [const { Number::Infinite(Sign::Positive) }; N];
    // Written out, since a loop would keep the numbers in memory. What is replaced needs no drop.
    macro_rules! read {
        ($($index:literal),*) => {$(
            if let (Some(slot), Some(&operand)) = (numbers.get_mut($index), operands.iter().nth($index)) {
                core::mem::forget(core::mem::replace(slot, read(operand)?));
            }
        )*};
    }
    read!(0, 1, 2);
    Ok(numbers)
}
