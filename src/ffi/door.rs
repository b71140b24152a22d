//! The way into the engine: choose a width from the operands' lengths, run the operation, store its
//! result and report its conditions.

use core::hint::cold_path;

use super::check;
use super::context::decContext;
use super::stored::{Destination, NOT_NARROW, Operand};
use crate::arithmetic::compare::{Compare, as_number};
use crate::arithmetic::{Answer, Operation, Outcome, Reach, apply_in_general};
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Fixed, Long, NoRoom, Number, Sign, Width};

/// Whether a narrow width may work in this context.
#[inline(always)]
pub fn is_ordinary(context: &Context) -> bool {
    context.precision >= 1 && !context.is_subset()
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
    let context = D::context(set);
    let mut longest = S::length(operands[0]);
    for &operand in &operands[1..] {
        longest = longest.max(S::length(operand));
    }
    let digits =
        if is_ordinary(&context) { O::likely_digits(longest, context.precision) } else { NOT_NARROW };
    if const { !matches!(O::REACH, Reach::General) } && digits <= u64::CAPACITY {
        return in_narrow::<u64, O, S, D, N>(operation, result, operands, set);
    }
    in_wider(digits, operation, result, operands, set)
}

/// Goes on in the first width beyond one word that holds `digits` and has a copy of the operation.
#[inline(always)]
unsafe fn in_wider<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    digits: i64,
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    // A type of one word has its rare failures mended in the general width, to keep the library small.
    if const { !matches!(O::REACH, Reach::General) && S::MOST_DIGITS > u64::CAPACITY }
        && digits <= Fixed::<2>::CAPACITY
    {
        return out_of_line::<Fixed<2>, O, S, D, N>(operation, result, operands, set);
    }
    if const { matches!(O::REACH, Reach::All) && S::MOST_DIGITS > Fixed::<2>::CAPACITY } {
        if digits <= Fixed::<3>::CAPACITY {
            return out_of_line::<Fixed<3>, O, S, D, N>(operation, result, operands, set);
        }
        if digits <= Fixed::<5>::CAPACITY {
            return out_of_line::<Fixed<5>, O, S, D, N>(operation, result, operands, set);
        }
    }
    in_general(operation, result, operands, set)
}

#[inline(never)]
unsafe fn out_of_line<C: Width, O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    in_narrow::<C, O, S, D, N>(operation, result, operands, set)
}

#[inline(always)]
unsafe fn in_narrow<C: Width, O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    let context = D::context(set);
    // SAFETY: `operate` lets no other context reach a narrow width.
    core::hint::assert_unchecked(is_ordinary(&context));
    if let Ok(numbers) = read_all(
        operands,
        #[inline(always)]
        |operand| S::read_finite::<C>(operand).map(Number::Finite),
    ) && let Ok(Outcome { number: Number::Finite(finite), conditions }) =
        operation.apply(numbers, &context)
    {
        D::write_finite(result, &finite);
        D::report(set, conditions);
        return result;
    }
    cold_path();
    in_wider(C::CAPACITY + 1, operation, result, operands, set)
}

#[inline(never)]
unsafe fn in_general<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
) -> *mut D {
    let conditions = answer_in_general(result, set, |context| {
        apply_in_general(operation, read_all(operands, |operand| S::read(operand))?, context)
    });
    D::report(set, conditions);
    result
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
    if context.precision < 1 {
        return fail(result, Conditions::INVALID_CONTEXT);
    }
    match &answer(&context) {
        Ok(outcome) => {
            write_long(result, outcome);
            outcome.conditions
        }
        Err(NoRoom) => fail(result, Conditions::INSUFFICIENT_STORAGE),
    }
}

#[inline(never)]
unsafe fn write_long<D: Destination>(result: *mut D, outcome: &Outcome<Long>) {
    D::write(result, &outcome.number, outcome.conditions);
}

/// Writes a NaN and hands back the reason.
#[cold]
#[inline(never)]
pub unsafe fn fail<D: Destination>(result: *mut D, reason: Conditions) -> Conditions {
    D::write(result, &Number::<u64>::nan(), reason);
    reason
}

#[inline(always)]
fn read_all<S, C, const N: usize>(
    operands: [*const S; N],
    read: impl Fn(*const S) -> Result<Number<C>, NoRoom>,
) -> Result<[Number<C>; N], NoRoom> {
    let mut numbers = [const { Number::Infinite(Sign::Positive) }; N];
    // Written out, since a loop would keep the numbers in memory.
    const { assert!(N <= 3) };
    for index in [0, 1, 2] {
        if index < N {
            numbers[index] = read(operands[index])?;
        }
    }
    Ok(numbers)
}

/// [`operate`] for a comparison, which looks at finite operands where they lie.
#[inline(always)]
pub unsafe fn compare<D: Destination>(
    comparison: Compare,
    result: *mut D,
    lhs: *const D,
    rhs: *const D,
    set: *mut decContext,
) -> *mut D {
    if check::rejects(result, &[lhs, rhs], set) {
        return result;
    }
    if (D::length(lhs) | D::length(rhs)) < NOT_NARROW
        && !D::context(set).is_subset()
        && let Some(order) =
            comparison.order(&Number::Finite(D::view_finite(lhs)), &Number::Finite(D::view_finite(rhs)))
    {
        D::write_finite(result, &as_number::<u64>(order));
        return result;
    }
    cold_path();
    in_general(comparison, result, [lhs, rhs], set)
}
