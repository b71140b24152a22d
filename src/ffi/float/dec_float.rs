//! What decDouble and decQuad do in decNumber's own way, and the types with a binary coefficient in another.

macro_rules! export_dec_float_ways {
    ($family:tt, $type:ty) => {
        export_comparisons!($family, $type);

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

            /// -1, 0 or 1 by the total order, in which exponents, signs of zero and NaNs all count.
            fn CompareTotal(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                operate_in(decContext::UNTRAPPED, engine::Compare::Total, result, [lhs, rhs]).0
            }

            /// CompareTotal of the absolute values.
            fn CompareTotalMag(result: *mut $type, lhs: *const $type, rhs: *const $type) -> *mut $type {
                operate_in(decContext::UNTRAPPED, engine::Compare::TotalMagnitude, result, [lhs, rhs]).0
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

            /// 1 if the number is finite with exponent 0, and otherwise 0: 1.0 and 1E+1 do not count.
            fn IsInteger(number: *const $type) -> u32 {
                matches!(number.load().view(), Number::Finite(finite) if finite.exponent == 0).into()
            }
        }
    };
}
