//! The operations of decDouble and decQuad.

use crate::arithmetic::add::Prefix;
use crate::arithmetic::reduce::{Reduce, is_reduced};
use crate::context::{Conditions, Rounding};
use crate::encoding::dpd::Dpd;
use crate::ffi::context::{RoundingCode, decContext, flags};
use crate::ffi::float::Encoded;
use crate::ffi::stored::Destination;
use crate::ffi::{check, door, general};

/// Runs `call` with another rounding mode, and passes on only its Invalid_operation.
#[inline(always)]
pub unsafe fn in_mode<T>(
    set: *mut decContext,
    round: RoundingCode,
    call: impl FnOnce(*mut decContext) -> T,
) -> T {
    let mut own = decContext { round, ..decContext::untrapped() };
    let result = call(&mut own);
    if own.status & flags(Conditions::INEXACT) == 0 {
        decContext::raise_quietly(set, own.status & flags(Conditions::INVALID_OPERATION));
    }
    result
}

/// By decNumber's convention a zero comes out positive, even when rounding toward minus infinity.
#[inline(always)]
pub unsafe fn prefix<D: Destination + Encoded<BITS>, const BITS: u32>(
    operation: Prefix,
    result: *mut D,
    operand: *const D,
    set: *mut decContext,
) -> *mut D {
    if check::rejects(result, &[operand], set) {
        return result;
    }
    // A finite number of the format needs no rounding, so its declets can stay as they are.
    if D::load(operand).is_finite() {
        let value: Dpd<BITS> = D::load(operand);
        let sign = operation.sign(&value.view_finite(), Rounding::HalfEven);
        return D::store(result, value.canonical().with_sign(sign));
    }
    in_mode(set, Rounding::HalfEven as RoundingCode, |set| {
        general::operate(operation, result, [operand], set)
    })
}

/// Most numbers are reduced already, and any of the format needs no rounding.
#[inline(always)]
pub unsafe fn reduce<D: Destination + Encoded<BITS>, const BITS: u32>(
    result: *mut D,
    operand: *const D,
    set: *mut decContext,
) -> *mut D {
    if check::accepts(result, &[operand], set)
        && D::is_finite(operand)
        && is_reduced(D::load(operand).declets())
    {
        return D::store(result, D::load(operand).canonical());
    }
    door::operate(Reduce, result, [operand], set)
}

macro_rules! export_float_arithmetic {
    ($family:expr, $type:ty) => {
        use $crate::context::Conditions;
        use $crate::ffi::context::RoundingCode;
        use $crate::ffi::float::arithmetic::{in_mode, prefix, reduce};
        use $crate::ffi::integer::{from_integer, to_integer};
        use $crate::number::Sign;

        export_common_operations!($family, $type, $crate::ffi::float::logical::operate);

        export! {
            $family;

            /// The operand, but a zero is positive and a signaling NaN is Invalid_operation.
            fn Plus(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                prefix(engine::add::Prefix::Plus, result, operand, set)
            }

            /// As Plus, for the operand with the opposite sign.
            fn Minus(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                prefix(engine::add::Prefix::Minus, result, operand, set)
            }

            /// As Plus, for the absolute value.
            fn Abs(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                prefix(engine::add::Prefix::Abs, result, operand, set)
            }

            /// The operand without the zeros that end its coefficient, as far as the exponent's range allows.
            fn Reduce(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                reduce(result, operand, set)
            }

            /// The operand rounded to an integer in the given mode, without Inexact.
            fn ToIntegralValue(result: *mut $type, operand: *const $type, set: *mut decContext, round: RoundingCode) -> *mut $type {
                in_mode(set, round, |set| ToIntegralExact(result, operand, set))
            }

            /// -1, 0 or 1 by the total order, in which exponents, signs of zero and NaNs all count.
            fn CompareTotal(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                $crate::ffi::compare::compare(engine::compare::Compare::Total, result, lhs, rhs, &mut decContext::untrapped())
            }

            /// CompareTotal of the absolute values.
            fn CompareTotalMag(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                $crate::ffi::compare::compare(engine::compare::Compare::TotalMagnitude, result, lhs, rhs, &mut decContext::untrapped())
            }

            /// The canonical encoding of the same number.
            fn Canonical(result: *mut $type, source: *const $type) -> *mut $type {
                Encoded::store(result, Encoded::load(source).canonical())
            }

            /// Copies the bits.
            fn Copy(result: *mut $type, source: *const $type) -> *mut $type {
                Encoded::store(result, Encoded::load(source))
            }

            /// As Copy, with a positive sign.
            fn CopyAbs(result: *mut $type, source: *const $type) -> *mut $type {
                Encoded::store(result, Encoded::load(source).with_sign(Sign::Positive))
            }

            /// As Copy, with the opposite sign.
            fn CopyNegate(result: *mut $type, source: *const $type) -> *mut $type {
                let value = Encoded::load(source);
                Encoded::store(result, value.with_sign(-value.sign()))
            }

            /// As Copy, with the sign of `pattern`.
            fn CopySign(result: *mut $type, source: *const $type, pattern: *const $type) -> *mut $type {
                Encoded::store(result, Encoded::load(source).with_sign(Encoded::load(pattern).sign()))
            }

            /// Converts exactly.
            fn FromInt32(result: *mut $type, value: i32) -> *mut $type {
                from_integer(result, value)
            }

            /// Converts exactly.
            fn FromUInt32(result: *mut $type, value: u32) -> *mut $type {
                from_integer(result, value)
            }

            /// Rounds in the given mode, without Inexact. Returns 0 with Invalid_operation if the number is
            /// not finite or the integer is out of range.
            fn ToInt32(number: *const $type, set: *mut decContext, round: RoundingCode) -> i32 {
                to_integer(number, set, round, Conditions::NONE)
            }

            /// As ToInt32, with Inexact, which can come together with Invalid_operation.
            fn ToInt32Exact(number: *const $type, set: *mut decContext, round: RoundingCode) -> i32 {
                to_integer(number, set, round, Conditions::all())
            }

            /// As ToInt32, for an unsigned integer.
            fn ToUInt32(number: *const $type, set: *mut decContext, round: RoundingCode) -> u32 {
                to_integer(number, set, round, Conditions::NONE)
            }

            /// As ToInt32Exact, for an unsigned integer.
            fn ToUInt32Exact(number: *const $type, set: *mut decContext, round: RoundingCode) -> u32 {
                to_integer(number, set, round, Conditions::all())
            }
        }
    };
}
