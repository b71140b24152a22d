//! What a `DECCHECK=1` build verifies before an operation. In any other build it all compiles away.

use super::context::{Set, decContext};
use super::number_type::NumberType;
use super::pointer::{In, Out};
use crate::context::{Conditions, Context, Rounding};
use crate::dispatch::Output;
use crate::number::Number;
use crate::settings::CHECK_OPERANDS;

pub fn is_malformed<S: NumberType>(operand: In<S>) -> bool {
    CHECK_OPERANDS && (operand.is_null() || !S::is_well_formed(operand))
}

/// Reports a null or malformed operand or context as Invalid_operation.
pub fn rejects_operand<T: NumberType>(operand: In<T>, set: Set) -> bool {
    let rejected = is_bad_call::<T, T>(&[operand], set);
    if rejected {
        T::report(set, Conditions::INVALID_OPERATION);
    }
    rejected
}

/// [`rejects_operand`] for a call with a result, which must not be null, and becomes a NaN.
pub fn rejects<S: NumberType, T: NumberType>(result: Out<T>, operands: &[In<S>], set: Set) -> bool {
    let rejected = CHECK_OPERANDS && result.is_null() || is_bad_call::<S, T>(operands, set);
    if rejected {
        if !result.is_null() {
            T::Output::from(result).write(&Number::<u64>::nan());
        }
        T::report(set, Conditions::INVALID_OPERATION);
    }
    rejected
}

/// [`rejects`] for a call that has no context.
pub fn rejects_quietly<T: NumberType>(result: Out<T>, operands: &[In<T>]) -> bool {
    // SAFETY: `rejects` does not keep the context.
    CHECK_OPERANDS && unsafe { Set::lend(decContext::UNTRAPPED, |set| rejects(result, operands, set)) }.0
}

fn is_bad_call<S: NumberType, T: NumberType>(operands: &[In<S>], set: Set) -> bool {
    is_bad_context::<T>(set) || operands.iter().any(|&operand| is_malformed(operand))
}

pub fn is_bad_context<T: NumberType>(set: Set) -> bool {
    let is_illegal =
        |context: &Context| !context.has_valid_precision() || context.rounding() == Rounding::Unknown;
    CHECK_OPERANDS && (set.is_stand_in() || is_illegal(&T::context(set)))
}
