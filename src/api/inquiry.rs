//! What can be asked of a number without a context.

use super::number::Representation;
use crate::dispatch::inquiry;
use crate::encoding::Operand;
use crate::number::{Number, Sign};

macro_rules! predicates {
    ($type:ident; $($(#[$doc:meta])* $name:ident, $yes:literal, $no:literal: $test:expr;)*) => {$(
        $(#[$doc])*
        #[doc = concat!(
            "\n```\nuse rdecimal::", stringify!($type), " as D;\n\n",
            "assert!(\"", $yes, "\".parse::<D>()?.", stringify!($name), "());\n",
            "assert!(!\"", $no, "\".parse::<D>()?.", stringify!($name), "());\n",
            "# Ok::<(), rdecimal::ParseDecimalError>(())\n```"
        )]
        #[must_use]
        #[inline]
        pub fn $name(&self) -> bool {
            ask(Self::handle(self), $test)
        }
    )*};
}

/// Gives a closure the type of its argument.
fn ask<S: Operand>(number: S, question: impl FnOnce(S) -> bool) -> bool {
    question(number)
}

macro_rules! inquiries {
    ($type:ident) => {
        impl $type {
            predicates! {
                $type;
                /// Whether the number is neither an infinity nor a NaN.
                is_finite, "1.5", "NaN": Operand::is_finite;
                /// Whether the number is an infinity of either sign.
                is_infinite, "-Inf", "NaN": |number| matches!(number.view(), Number::Infinite(_));
                /// Whether the number is a NaN, quiet or signaling.
                is_nan, "sNaN", "Inf": |number| number.view().is_nan();
                /// Whether the number is a signaling NaN.
                is_signaling_nan, "sNaN", "NaN": |number| number.view().is_signaling();
                /// Whether the number is a zero, of any sign and exponent.
                is_zero, "-0.00", "0.01": inquiry::is_zero;
                /// Whether the number is above zero.
                is_positive, "0.01", "0": |number| inquiry::is_beyond_zero(number, Sign::Positive);
                /// Whether the number is below zero.
                is_negative, "-0.01", "-0": |number| inquiry::is_beyond_zero(number, Sign::Negative);
                /// Whether the sign is plus, even on a zero or a NaN.
                is_sign_positive, "0", "-0": |number| !number.view().sign().is_negative();
                /// Whether the sign is minus, even on a zero or a NaN.
                is_sign_negative, "-0", "0": |number| number.view().sign().is_negative();
                /// Whether the number is finite and has no fractional part, whatever its exponent.
                is_integer, "12.00", "12.01": inquiry::is_integer;
            }

            /// The length of the coefficient or of a NaN's payload, without leading zeros. It is 1 for a zero or an
            /// infinity.
            #[doc = example_for!($type)]
            /// assert_eq!("0.0120".parse::<D>()?.digits(), 3);
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn digits(&self) -> u32 {
                inquiry::digits(Self::handle(self)) as u32
            }

            /// The exponent of a finite number's last digit, which is the negative of SQL's scale.
            #[doc = example_for!($type)]
            /// assert_eq!("0.0120".parse::<D>()?.exponent(), Some(-4));
            /// assert_eq!(D::INFINITY.exponent(), None);
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn exponent(&self) -> Option<i32> {
                self.is_finite().then(|| Self::handle(self).view_finite().exponent as i32)
            }
        }
    };
}

for_each_type!(inquiries);
