//! The numerical order and the total order.

use core::cmp::Ordering;

use super::number::Representation;
use crate::dispatch::inquiry;
use crate::dispatch::operations::Compare;
use crate::encoding::Operand;

/// The order of two numbers, for a type with a fast path that finds an integer with the sign of `a - b`.
#[inline]
pub fn by_difference<S: Operand>(
    kind: Compare,
    [a, b]: [S; 2],
    difference: impl FnOnce() -> Option<i64>,
) -> Option<Ordering> {
    match (kind != Compare::TotalMagnitude).then(difference).flatten() {
        Some(difference) => Some(difference.cmp(&0)),
        None => inquiry::order(kind, a, b),
    }
}

/// `kind` is one of the two total orders, which leave nothing unordered.
#[inline]
pub fn total_order<T: Representation>(kind: Compare, a: &T, b: &T) -> Ordering {
    T::ordering_by_kind(kind, a, b).unwrap_or(Ordering::Equal)
}

macro_rules! comparisons {
    ($type:ident) => {
        /// By value: 1.0 equals 1.00, and 0 equals -0. A NaN equals nothing.
        impl PartialEq for $type {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        /// By value. A NaN is unordered.
        impl PartialOrd for $type {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Self::ordering_by_kind(Compare::Quiet, self, other)
            }
        }

        impl $type {
            /// The total order of IEEE 754, for sorting. It follows the values, but puts -0 below 0 and 1.00 below 1.0,
            /// and NaNs beyond the infinity of their sign.
            #[doc = example_for!($type)]
            /// let mut values = [D::NAN, "1.0".parse()?, "1.00".parse()?, D::from(-2)];
            /// values.sort_by(D::total_cmp);
            /// assert_eq!(format!("{values:?}"), "[-2, 1.00, 1.0, NaN]");
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                total_order(Compare::Total, self, other)
            }
        }
    };
}

for_each_type!(comparisons);
