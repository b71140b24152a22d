//! What can be asked of a decDouble or a decQuad. Predicates return exactly 0 or 1.

macro_rules! export_float_inquiries {
    ($family:expr, $type:ty, $bits:literal) => {
        use $crate::ffi::class::{self, ClassCode};
        use $crate::ffi::stored::Operand;
        use $crate::number::{Nan, Number};

        const EMIN: i64 = 1 - Dpd::<$bits>::EMAX;

        #[inline(always)]
        unsafe fn has_sign(number: *const $type, sign: Sign) -> u32 {
            let view = Operand::view(number);
            (view.sign() == sign && !view.is_zero() && !view.is_nan()).into()
        }

        export! {
            $family;

            /// Returns the number's class.
            fn Class(number: *const $type) -> ClassCode {
                Operand::ask(number, |view| engine::class::Class::of(view, EMIN)) as ClassCode
            }

            /// Returns the name of the number's class, such as "+Normal".
            fn ClassString(number: *const $type) -> *const c_char {
                class::name(Class(number))
            }

            /// Returns the digits in the coefficient or payload, without leading zeros: 1 for a zero or an
            /// infinity.
            fn Digits(number: *const $type) -> u32 {
                match Operand::view(number) {
                    Number::Finite(finite) | Number::Nan(Nan { payload: finite, .. }) => finite.digits as u32,
                    Number::Infinite(_) => 1,
                }
            }

            /// 1 if the exponents are equal, or both operands are infinite, or both are NaNs; otherwise 0.
            fn SameQuantum(lhs: *const $type, rhs: *const $type) -> u32 {
                Operand::ask(lhs, |a| Operand::ask(rhs, |b| engine::class::same_quantum(a, b))).into()
            }

            /// 1 if the encoding is canonical, and otherwise 0.
            fn IsCanonical(number: *const $type) -> u32 {
                let value = Encoded::load(number);
                (value == value.canonical()).into()
            }

            /// 1 unless the number is an infinity or a NaN.
            fn IsFinite(number: *const $type) -> u32 {
                Encoded::load(number).is_finite().into()
            }

            /// 1 for an infinity, and otherwise 0.
            fn IsInfinite(number: *const $type) -> u32 {
                matches!(Operand::view(number), Number::Infinite(_)).into()
            }

            /// 1 if the number is finite with exponent 0, and otherwise 0: 1.0 and 1E+1 do not count.
            fn IsInteger(number: *const $type) -> u32 {
                matches!(Operand::view(number), Number::Finite(finite) if finite.exponent == 0).into()
            }

            /// 1 if the number can be an operand of And, and otherwise 0.
            fn IsLogical(number: *const $type) -> u32 {
                Encoded::load(number).is_logical().into()
            }

            /// 1 for a quiet or signaling NaN, and otherwise 0.
            fn IsNaN(number: *const $type) -> u32 {
                Operand::view(number).is_nan().into()
            }

            /// 1 if the number is below zero, and otherwise 0.
            fn IsNegative(number: *const $type) -> u32 {
                has_sign(number, Sign::Negative)
            }

            /// 1 if the number is above zero, and otherwise 0.
            fn IsPositive(number: *const $type) -> u32 {
                has_sign(number, Sign::Positive)
            }

            /// 1 if the number is finite, not zero and not subnormal, and otherwise 0.
            fn IsNormal(number: *const $type) -> u32 {
                Operand::ask(number, |view| engine::class::is_normal(view, EMIN)).into()
            }

            /// 1 if the number is not zero but below 10^_Emin in magnitude, and otherwise 0.
            fn IsSubnormal(number: *const $type) -> u32 {
                Operand::ask(number, |view| engine::class::is_subnormal(view, EMIN)).into()
            }

            /// 1 for a signaling NaN, and otherwise 0.
            fn IsSignaling(number: *const $type) -> u32 {
                Operand::view(number).is_signaling().into()
            }

            /// The same as IsSignaling.
            fn IsSignalling(number: *const $type) -> u32 {
                IsSignaling(number)
            }

            /// 1 if the sign is minus, even on a zero or a NaN, and otherwise 0.
            fn IsSigned(number: *const $type) -> u32 {
                Encoded::load(number).sign().is_negative().into()
            }

            /// 1 for a zero of either sign, and otherwise 0.
            fn IsZero(number: *const $type) -> u32 {
                Operand::ask(number, |view| view.is_zero()).into()
            }
        }
    };
}
