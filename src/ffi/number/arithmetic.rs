//! decNumber's operations that take a context.

use super::decNumber;
use crate::context::Conditions;
use crate::ffi::check;
use crate::ffi::compare::compare;
use crate::ffi::context::flags;

export_common_operations!("decNumber", decNumber, crate::ffi::door::operate);

export_operations! {
    "decNumber", decNumber;

    /// 0 + operand. Rounds.
    Plus(operand) = engine::add::Prefix::Plus;

    /// 0 - operand. Rounds.
    Minus(operand) = engine::add::Prefix::Minus;

    /// The absolute value. Rounds.
    Abs(operand) = engine::add::Prefix::Abs;

    /// The operand without the zeros that end its coefficient. Rounds first.
    Reduce(operand) = engine::reduce::Reduce;

    /// As Quantize, but the exponent is the value of rhs, which must be an integer.
    Rescale(lhs, rhs) = engine::quantize::Rescale;
}

export! {
    "decNumber";

    /// The former name of decNumberReduce.
    fn Normalize(result: *mut decNumber, operand: *const decNumber, set: *mut decContext) -> *mut decNumber {
        Reduce(result, operand, set)
    }

    /// As ToIntegralExact, but it raises only Invalid_operation or Insufficient_storage, and never traps.
    fn ToIntegralValue(result: *mut decNumber, operand: *const decNumber, set: *mut decContext) -> *mut decNumber {
        if check::rejects(result, &[operand], set) {
            return result;
        }
        let mut quiet = decContext::new(decContext::read(set), 0);
        ToIntegralExact(result, operand, &mut quiet);
        decContext::raise_quietly(set, quiet.status & flags(Conditions::INVALID_OPERATION | Conditions::INSUFFICIENT_STORAGE));
        result
    }

    /// -1, 0 or 1 by the total order, in which exponents, signs of zero and NaNs all count. The result
    /// has one digit.
    fn CompareTotal(result: *mut decNumber, lhs: *const decNumber, rhs: *const decNumber, set: *mut decContext) -> *mut decNumber {
        compare(engine::compare::Compare::Total, result, lhs, rhs, set)
    }

    /// CompareTotal of the absolute values.
    fn CompareTotalMag(result: *mut decNumber, lhs: *const decNumber, rhs: *const decNumber, set: *mut decContext) -> *mut decNumber {
        compare(engine::compare::Compare::TotalMagnitude, result, lhs, rhs, set)
    }
}
