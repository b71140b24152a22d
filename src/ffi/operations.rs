//! The operations that decNumber, decDouble and decQuad all have, under the same names.

/// Exports them for one type.
macro_rules! export_common_operations {
    ($family:expr, $type:ty) => {
        use $crate::dispatch::operations as engine;
        use $crate::ffi::context::decContext;

        export_operations! {
            $family, $type;

            /// lhs + rhs. Rounds. Invalid_operation for infinities of opposite signs.
            Add(lhs, rhs) = engine::Sum::Add;

            /// lhs - rhs. Rounds. Invalid_operation for infinities of the same sign.
            Subtract(lhs, rhs) = engine::Sum::Subtract;

            /// lhs * rhs. Rounds. Invalid_operation for zero times an infinity.
            Multiply(lhs, rhs) = engine::Multiply;

            /// lhs * rhs + addend, with one rounding. Invalid_operation as for Multiply and Add. The
            /// DEC_MAX_MATH limits apply.
            FMA(lhs, rhs, addend) = engine::FusedMultiplyAdd;

            /// lhs / rhs. Rounds. Division_by_zero; Division_undefined for 0 / 0; Invalid_operation for two
            /// infinities.
            Divide(lhs, rhs) = engine::Divide;

            /// The integer part of lhs / rhs. Division_impossible if it has more digits than the precision;
            /// otherwise as Divide.
            DivideInteger(lhs, rhs) = engine::DivideInteger;

            /// What DivideInteger leaves, with the sign of lhs. Rounds. Division_impossible as there;
            /// Division_undefined for two zeros; Invalid_operation for an infinite lhs or a zero rhs.
            Remainder(lhs, rhs) = engine::Remainder::Truncating;

            /// lhs - n * rhs, where n is the integer nearest to lhs / rhs, and even in a tie. Conditions as
            /// for Remainder.
            RemainderNear(lhs, rhs) = engine::Remainder::Near;

            /// lhs, rounded or padded to the exponent of rhs. Inexact, Rounded, Subnormal, Clamped.
            /// Invalid_operation if the result does not fit the context, or just one operand is infinite.
            Quantize(lhs, rhs) = engine::Quantize;

            /// The operand rounded to an integer in the context's mode, with Inexact and Rounded. A decNumber
            /// result needs room for the operand's digits, whatever the precision.
            ToIntegralExact(operand) = engine::ToIntegral;

            /// The greater operand; a number is preferred to a quiet NaN. Rounds.
            Max(lhs, rhs) = engine::Extremum::Max;

            /// The lesser operand; a number is preferred to a quiet NaN. Rounds.
            Min(lhs, rhs) = engine::Extremum::Min;

            /// The operand with the greater absolute value, or else as Max.
            MaxMag(lhs, rhs) = engine::Extremum::MaxMagnitude;

            /// The operand with the lesser absolute value, or else as Min.
            MinMag(lhs, rhs) = engine::Extremum::MinMagnitude;

            /// The least number that the context holds above the operand.
            NextPlus(operand) = engine::Next($crate::number::Sign::Positive);

            /// The greatest number that the context holds below the operand.
            NextMinus(operand) = engine::Next($crate::number::Sign::Negative);

            /// The neighbour of lhs on the side of rhs. A result that is not normal raises what rounding to
            /// it would. Equal operands give lhs with the sign of rhs, so a decNumber result needs room
            /// for the digits of lhs too.
            NextToward(lhs, rhs) = engine::NextToward;

            /// lhs * 10^rhs. Rounds. Invalid_operation unless rhs is an integer with exponent 0, within
            /// 2 * (emax + precision) of zero.
            ScaleB(lhs, rhs) = engine::ScaleB;

            /// The digits of lhs moved left by rhs places, or right if rhs is negative, in a field as long as
            /// the precision. Invalid_operation unless rhs is an integer with exponent 0, within the
            /// precision of zero.
            Shift(lhs, rhs) = engine::Move::Shift;

            /// As Shift, but digits that leave the field come back at its other end.
            Rotate(lhs, rhs) = engine::Move::Rotate;

            /// Digit-wise and. Invalid_operation unless the operands are logical: positive, with exponent 0
            /// and no digit above 1.
            And(lhs, rhs) = engine::Logical::And;

            /// Digit-wise or. Invalid_operation as for And.
            Or(lhs, rhs) = engine::Logical::Or;

            /// Digit-wise exclusive or. Invalid_operation as for And.
            Xor(lhs, rhs) = engine::Logical::Xor;

            /// Digit-wise not, over the whole precision. Invalid_operation as for And.
            Invert(operand) = engine::Invert;

            /// The exponent of the operand's first digit. Rounds. Division_by_zero for a zero.
            LogB(operand) = engine::LogB;

            /// -1, 0 or 1 as lhs is below, equal to or above rhs, and a NaN if either is one. A decNumber
            /// result needs room for one digit, or for a NaN's payload up to the precision.
            Compare(lhs, rhs) = engine::Compare::Quiet;

            /// As Compare, but a quiet NaN is Invalid_operation too.
            CompareSignal(lhs, rhs) = engine::Compare::Signal;
        }
    };
}
