//! decNumber's operations that take a context.

use super::layout::decNumber;
use crate::context::Conditions;
use crate::ffi::check;
use crate::ffi::context::flags;
use crate::ffi::operate::operate_in;

export_common_operations!("decNumber", decNumber);

export_operations! {
    "decNumber", decNumber;

    /// 0 + operand. Rounds.
    Plus(operand) = engine::Prefix::Plus;

    /// 0 - operand. Rounds.
    Minus(operand) = engine::Prefix::Minus;

    /// The absolute value. Rounds.
    Abs(operand) = engine::Prefix::Abs;

    /// The operand without the zeros that end its coefficient. Rounds first.
    Reduce(operand) = engine::Reduce;

    /// As Quantize, but the exponent is the value of rhs, which must be an integer.
    Rescale(lhs, rhs) = engine::Rescale;

    /// The former name of decNumberReduce.
    Normalize(operand) = engine::Reduce;

    /// -1, 0 or 1 by the total order, in which exponents, signs of zero and NaNs all count. The result
    /// has one digit.
    CompareTotal(lhs, rhs) = engine::Compare::Total;

    /// CompareTotal of the absolute values.
    CompareTotalMag(lhs, rhs) = engine::Compare::TotalMagnitude;
}

export! {
    "decNumber";

    /// As ToIntegralExact, but it raises only the conditions that make the result a NaN, and never traps.
    fn ToIntegralValue(result: *mut decNumber, operand: *const decNumber, set: *mut decContext) -> *mut decNumber {
        if !check::rejects(result, &[operand], set) {
            let (_, status) = operate_in(decContext::new(&set.read(), 0), engine::ToIntegral, result, [operand]);
            set.raise_quietly(status & flags(Conditions::INVALID));
        }
        result.as_ptr()
    }
}
