//! The door to the general width, which takes any operands in any context.

use core::borrow::Borrow;

use super::context::decContext;
use super::registers::{gather, hand_back, read_all, spread};
use super::stored::{Destination, Operand};
use crate::arithmetic::{Answer, Operation, apply_in_general};
use crate::context::{Conditions, Context};
use crate::number::{General, NoRoom, Number};

/// Carries out an operation and returns `result`.
#[inline(always)]
pub unsafe fn operate<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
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

type Apply<'a, const N: usize> = dyn Fn([Number<General>; N], &Context) -> Answer<General> + 'a;

/// All operations share one copy for each type.
#[inline(never)]
unsafe fn any_in_general<S: Operand, D: Destination, const N: usize>(
    result: *mut D,
    operands: [*const S; N],
    set: *mut decContext,
    apply: &Apply<N>,
) -> *mut D {
    let conditions =
        answer(result, set, |context| apply(read_all(operands, |operand| S::read(operand))?, context));
    hand_back(D::conclude(result, set, conditions))
}

/// Writes what `compute` returns, or the NaN for a context with no precision or for a lack of memory.
/// Everything is dropped by the time that the conditions are returned.
#[inline(always)]
pub unsafe fn answer<D: Destination>(
    result: *mut D,
    set: *const decContext,
    compute: impl FnOnce(&Context) -> Answer<General>,
) -> Conditions {
    let context = D::context(set);
    if context.borrow().precision() < 1 {
        return fail(result, Conditions::INVALID_CONTEXT);
    }
    write_answer(result, compute(context.borrow()))
}

#[inline(never)]
unsafe fn write_answer<D: Destination>(result: *mut D, answer: Answer<General>) -> Conditions {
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
