//! To and from `f64`.

use super::number::{Storage, nearest};
use super::parse::Text;
use crate::dispatch::Operand;
use crate::encoding::binary_float::{self, Expansion, text_of};

macro_rules! float_conversions {
    ($type:ident) => {
        impl $type {
            /// The exact value of a float, rounded half-even if the type has too few digits for it. For a float that
            /// stands for a number which someone wrote, use [`from_f64_shortest`](Self::from_f64_shortest).
            #[doc = example_for!($type)]
            /// assert_eq!(D::from_f64(0.375).to_string(), "0.375");
            /// assert!(D::from_f64(0.1).to_string().starts_with("0.1000000000000000"));
            /// ```
            #[must_use]
            pub fn from_f64(float: f64) -> Self {
                nearest(Text(text_of(float, Expansion::Exact).as_bytes())).0
            }

            /// The number with the fewest digits that converts back to this float: the nearest such, and the even one
            /// in a tie. That can take 17 digits, which a `Decimal64` rounds half-even.
            #[doc = example_for!($type)]
            /// assert_eq!(D::from_f64_shortest(0.1).to_string(), "0.1");
            /// ```
            #[must_use]
            pub fn from_f64_shortest(float: f64) -> Self {
                nearest(Text(text_of(float, Expansion::Shortest).as_bytes())).0
            }

            /// The nearest float, and the even one in a tie. Beyond the range of floats it is an infinity. A NaN keeps
            /// only its sign.
            #[doc = example_for!($type)]
            /// assert_eq!("19.99".parse::<D>()?.to_f64(), 19.99);
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            pub fn to_f64(&self) -> f64 {
                binary_float::nearest(Self::handle(self).view())
            }
        }
    };
}

for_each_type!(float_conversions);
