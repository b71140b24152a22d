//! decNumber's square root, exp, ln, log10 and power.

use super::decNumber;

/// Exports the five for one type.
macro_rules! export_elementary {
    ($family:expr, $type:ty) => {
        use $crate::arithmetic::square_root::SquareRoot as Root;
        use $crate::elementary;

        export_operations! {
            $family, $type;

            /// The square root, correctly rounded half-even whatever the context's mode. An exact root has half
            /// the operand's exponent, rounded down. Invalid_operation for an operand below zero.
            SquareRoot(operand) = Root;

            /// e to the power of the operand, correctly rounded half-even whatever the context's mode. Inexact
            /// unless the operand is zero or infinite. The DEC_MAX_MATH limits apply.
            Exp(operand) = elementary::Exp;

            /// The natural logarithm, correctly rounded half-even whatever the context's mode. A zero gives
            /// -Infinity; Invalid_operation for a negative operand. The DEC_MAX_MATH limits apply.
            Ln(operand) = elementary::Logarithm::Natural;

            /// The logarithm to base ten, which is exact for a power of ten; otherwise as Ln.
            Log10(operand) = elementary::Logarithm::BaseTen;

            /// lhs to the power of rhs, correctly rounded in the context's mode. Invalid_operation for two
            /// zeros. Unless rhs is an integer from -1999999997 to 999999999, the DEC_MAX_MATH limits apply, a
            /// negative lhs is Invalid_operation, and the result counts as Inexact.
            Power(lhs, rhs) = elementary::Power;
        }
    };
}
pub(in crate::ffi) use export_elementary;

export_elementary!("decNumber", decNumber);
