//! The operations of decDouble and decQuad.

macro_rules! export_float_arithmetic {
    ($family:expr, $type:ty) => {
        use $crate::context::Conditions;
        use $crate::ffi::context::{RoundingCode, Set, flags};
        use $crate::ffi::operate::operate_in;
        use $crate::ffi::to_integer::to_integer;

        export_common_operations!($family, $type);

        export! {
            $family;

            /// The operand, but a zero is positive and a signaling NaN is Invalid_operation.
            fn Plus(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                operate(engine::FloatPrefix(engine::Prefix::Plus), result, [operand], set)
            }

            /// As Plus, for the operand with the opposite sign.
            fn Minus(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                operate(engine::FloatPrefix(engine::Prefix::Minus), result, [operand], set)
            }

            /// As Plus, for the absolute value.
            fn Abs(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                operate(engine::FloatPrefix(engine::Prefix::Abs), result, [operand], set)
            }

            /// The operand without the zeros that end its coefficient, as far as the exponent's range allows.
            fn Reduce(result: *mut $type, operand: *const $type, set: *mut decContext) -> *mut $type {
                operate(engine::Reduce, result, [operand], set)
            }

            /// The operand rounded to an integer in the given mode, without Inexact.
            fn ToIntegralValue(result: *mut $type, operand: *const $type, set: *mut decContext, round: RoundingCode) -> *mut $type {
                let own = decContext { round, ..decContext::UNTRAPPED };
                let (result, status) = operate_in(own, engine::ToIntegral, result, [operand]);
                // With `DECEXTFLAG=0`, an inexact result in an unknown mode sets the same flag. That is not passed on.
                if status & flags(Conditions::INEXACT) == 0 {
                    Set::new(set).raise_quietly(status & flags(Conditions::INVALID_OPERATION));
                }
                result
            }

            /// -1, 0 or 1 by the total order, in which exponents, signs of zero and NaNs all count.
            fn CompareTotal(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                operate_in(decContext::UNTRAPPED, engine::Compare::Total, result, [lhs, rhs]).0
            }

            /// CompareTotal of the absolute values.
            fn CompareTotalMag(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                operate_in(decContext::UNTRAPPED, engine::Compare::TotalMagnitude, result, [lhs, rhs]).0
            }

            /// The canonical encoding of the same number.
            fn Canonical(result: *mut $type, source: *const $type) -> *mut $type {
                result.set_to(source.load().canonical())
            }

            /// Copies the bits.
            fn Copy(result: *mut $type, source: *const $type) -> *mut $type {
                result.set_to(source.load())
            }

            /// As Copy, with a positive sign.
            fn CopyAbs(result: *mut $type, source: *const $type) -> *mut $type {
                result.set_to(source.load().with_sign(Sign::Positive))
            }

            /// As Copy, with the opposite sign.
            fn CopyNegate(result: *mut $type, source: *const $type) -> *mut $type {
                let value = source.load();
                result.set_to(value.with_sign(-value.sign()))
            }

            /// As Copy, with the sign of `pattern`.
            fn CopySign(result: *mut $type, source: *const $type, pattern: *const $type) -> *mut $type {
                result.set_to(source.load().with_sign(pattern.load().sign()))
            }

            /// Converts exactly.
            fn FromInt32(result: *mut $type, value: i32) -> *mut $type {
                result.set_to_integer(value)
            }

            /// Converts exactly.
            fn FromUInt32(result: *mut $type, value: u32) -> *mut $type {
                result.set_to_integer(value)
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
