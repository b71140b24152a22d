//! The operations of decDouble and decQuad.

macro_rules! export_float_arithmetic {
    ($family:expr, $type:ty) => {
        use $crate::context::Conditions;
        use $crate::ffi::context::RoundingCode;
        use $crate::ffi::float::own_mode::in_mode;
        use $crate::ffi::integer::{from_integer, to_integer};
        use $crate::ffi::operate::operate_in;
        use $crate::number::Sign;

        export_common_operations!($family, $type);

        export_operations! {
            $family, $type;

            /// The operand, but a zero is positive and a signaling NaN is Invalid_operation.
            Plus(operand) = engine::FloatPrefix(engine::Prefix::Plus);

            /// As Plus, for the operand with the opposite sign.
            Minus(operand) = engine::FloatPrefix(engine::Prefix::Minus);

            /// As Plus, for the absolute value.
            Abs(operand) = engine::FloatPrefix(engine::Prefix::Abs);

            /// The operand without the zeros that end its coefficient, as far as the exponent's range allows.
            Reduce(operand) = engine::Reduce;
        }

        export! {
            $family;

            /// The operand rounded to an integer in the given mode, without Inexact.
            fn ToIntegralValue(result: *mut $type, operand: *const $type, set: *mut decContext, round: RoundingCode) -> *mut $type {
                in_mode(set, round, |own| operate_in(own, engine::ToIntegral, result, [operand]))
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
