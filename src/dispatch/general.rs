//! The general width, which takes any operands in any context. An invalid context and a lack of memory become NaNs
//! here, and nowhere else.

use core::borrow::Borrow;

use super::call::{Call, read_all};
use super::destination::{Destination, Output, UnknownRounding};
use super::operand::Operand;
use crate::arithmetic::subset::SubsetRules;
use crate::arithmetic::{Answer, apply_in_general};
use crate::context::{Conditions, Context};
use crate::number::{General, NoRoom, Number, Sign};

/// Whether anything but the general width may work in this context.
#[inline(always)]
pub fn is_ordinary(context: &Context) -> bool {
    context.has_valid_precision() && !context.is_subset()
}

#[inline(always)]
pub fn operate<O: SubsetRules<N>, D: Destination, S: Operand, const N: usize>(
    call: Call<O, D, N, S>,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |Call { operation, operands, destination }| {
            operate_any(destination, operands, &|numbers, context| {
                apply_in_general(operation, numbers, context)
            })
        },
    )
}

type Apply<'a, const N: usize> = dyn Fn([Number<General>; N], &Context) -> Answer<General> + 'a;

/// All operations share one copy of this for each type.
#[inline(never)]
fn operate_any<D: Destination, S: Operand, const N: usize>(
    destination: D,
    operands: [S; N],
    apply: &Apply<N>,
) -> D::Return {
    finish(destination, |context| apply(read_all(operands, S::read)?, context))
}

/// Ends a call with what `compute` returns, which is called only with a valid precision. Everything has been dropped by
/// the time that the conditions are reported.
#[inline(always)]
pub fn finish<D: Destination>(
    mut destination: D,
    compute: impl FnOnce(&Context) -> Answer<General>,
) -> D::Return {
    let context = destination.context();
    let conditions = if context.borrow().has_valid_precision() {
        write_answer(&mut destination, compute(context.borrow()))
    } else {
        fail(destination.output(), Sign::Positive, Conditions::INVALID_CONTEXT)
    };
    destination.finish(conditions)
}

#[inline(never)]
fn write_answer<D: Destination>(destination: &mut D, answer: Answer<General>) -> Conditions {
    let output = destination.output();
    let (number, conditions) = match &answer {
        Ok(outcome) => (&outcome.number, outcome.conditions),
        Err(NoRoom) => return fail(output, Sign::Positive, Conditions::INSUFFICIENT_STORAGE),
    };
    match (conditions.contains(Conditions::INVALID_CONTEXT), D::UNKNOWN_ROUNDING) {
        (true, UnknownRounding::GivesNan) => fail(output, Sign::Positive, conditions),
        (true, UnknownRounding::GivesSignedNan) => fail(output, number.sign(), conditions),
        _ => {
            output.write(number);
            conditions
        }
    }
}

/// Writes a NaN, and returns `reason`.
#[cold]
#[inline(never)]
pub fn fail(output: &mut impl Output, sign: Sign, reason: Conditions) -> Conditions {
    output.write(&Number::<u64>::nan().with_sign(sign));
    reason
}
