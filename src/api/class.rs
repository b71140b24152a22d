//! The ten classes of number.

use core::fmt;

use crate::dispatch::inquiry;

macro_rules! classes {
    ($($(#[$doc:meta])* $class:ident $name:literal,)*) => {
        /// The kind of a number. It is displayed under the specification's name.
        ///
        /// ```
        /// use rdecimal::{Class, Context, Decimal64};
        ///
        /// let class = Context::default().class(&Decimal64::MIN);
        /// assert_eq!(class, Class::NegativeNormal);
        /// assert_eq!(class.to_string(), "-Normal");
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Class {
            $($(#[$doc])* $class,)*
        }

        impl Class {
            #[inline]
            pub(super) fn from_engine(class: inquiry::Class) -> Self {
                match class {
                    $(inquiry::Class::$class => Self::$class,)*
                }
            }
        }

        impl fmt::Display for Class {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(match self {
                    $(Self::$class => $name,)*
                })
            }
        }
    };
}

classes! {
    /// A NaN that makes any arithmetic on it an invalid operation.
    SignalingNan "sNaN",
    /// A NaN that passes through arithmetic.
    QuietNan "NaN",
    /// Negative infinity.
    NegativeInfinity "-Infinity",
    /// A finite number at or below -10^emin.
    NegativeNormal "-Normal",
    /// A number between -10^emin and zero.
    NegativeSubnormal "-Subnormal",
    /// Zero with a minus sign.
    NegativeZero "-Zero",
    /// Zero without a minus sign.
    PositiveZero "+Zero",
    /// A number between zero and 10^emin.
    PositiveSubnormal "+Subnormal",
    /// A finite number at or above 10^emin.
    PositiveNormal "+Normal",
    /// Positive infinity.
    PositiveInfinity "+Infinity",
}
