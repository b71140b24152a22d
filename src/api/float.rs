//! To and from `f64` and `f32`.

use super::number::{Representation, Source, nearest};
use crate::convert::binary_float::{self, Expansion, Float};
use crate::dispatch::Destination;
use crate::encoding::Operand;

pub struct Binary<F>(pub F, pub Expansion);

impl<F: Float> Source for Binary<F> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        binary_float::from_float(self.0, self.1, destination)
    }
}

macro_rules! float_conversions {
    ($type:ident) => {
        float_conversions!($type, f64: from_f64, from_f64_shortest, to_f64, "17 digits, which a type of 16 rounds half-even");
        float_conversions!($type, f32: from_f32, from_f32_shortest, to_f32, "9 digits");
    };
    ($type:ident, $float:ty: $exact:ident, $shortest:ident, $nearest:ident, $most:literal) => {
        impl $type {
            /// The exact value of a float, rounded half-even if the type has too few digits for it. For a float that
            /// stands for a number which someone wrote, use
            #[doc = concat!("[`", stringify!($shortest), "`](Self::", stringify!($shortest), ").")]
            #[doc = example_for!($type)]
            #[doc = concat!("assert_eq!(D::", stringify!($exact), "(0.375).to_string(), \"0.375\");")]
            #[doc = concat!("assert!(D::", stringify!($exact), "(0.1).to_string().starts_with(\"0.10000000\"));")]
            /// ```
            #[must_use]
            #[inline]
            pub fn $exact(float: $float) -> Self {
                nearest(Binary(float, Expansion::Exact)).0
            }

            /// The number with the fewest digits that converts back to this float: the nearest such, and the even one
            #[doc = concat!("in a tie. That can take ", $most, ".")]
            #[doc = example_for!($type)]
            #[doc = concat!("assert_eq!(D::", stringify!($shortest), "(0.1).to_string(), \"0.1\");")]
            /// ```
            #[must_use]
            #[inline]
            pub fn $shortest(float: $float) -> Self {
                nearest(Binary(float, Expansion::Shortest)).0
            }

            /// The nearest float, and the even one in a tie. Beyond the range of floats it is an infinity. A NaN keeps
            /// only its sign.
            #[doc = example_for!($type)]
            #[doc = concat!("assert_eq!(\"19.99\".parse::<D>()?.", stringify!($nearest), "(), 19.99);")]
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn $nearest(&self) -> $float {
                binary_float::nearest(Self::handle(self).view())
            }
        }
    };
}

for_each_type!(float_conversions);
