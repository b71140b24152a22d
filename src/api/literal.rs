//! `dec!`, and the constant functions that it calls.

use super::amount::Amount;
use crate::number::{Finite, Sign};
use crate::text::literal::scan_literal;

/// An [`Amount`](crate::Amount) with just the digits that are written, which never pass through `f64`. With `as`, it is any
/// other type. It is a constant.
///
/// ```
/// use rdecimal::{Amount, Bid64, dec};
///
/// const RATE: Amount = dec!(0.0825);
/// const LIMIT: Bid64 = dec!(-1_000.50 as Bid64);
/// assert_eq!(format!("{RATE} {LIMIT} {}", dec!(2e3 as Amount<Bid64>)), "0.0825 -1000.50 2000");
/// assert_eq!(rdecimal::Context::<rdecimal::Bid128>::default().log10(&dec!(100)), 2.into());
/// ```
///
/// A literal that the type would have to round does not compile. Nor does one of more than 38 digits.
///
/// ```compile_fail
/// let pi = rdecimal::dec!(3.1415926535897932 as rdecimal::Bid64);
/// ```
#[macro_export]
macro_rules! dec {
    ($value:literal) => {
        $crate::dec!($value as $crate::Amount)
    };
    // A bare block would have to have the type that its place expects, so `&dec!(2)` could not dereference to a `Bid128`.
    ($value:literal as $type:ty) => {
        ({
            const LITERAL: $type = <$type>::__from_literal(::core::stringify!($value));
            LITERAL
        },)
            .0
    };
}

macro_rules! from_literal {
    ($type:ident) => {
        impl $type {
            #[doc(hidden)]
            #[inline]
            pub const fn __from_literal(text: &str) -> Self {
                Self::constant(scan_literal(text.as_bytes()))
            }
        }
    };
}

for_each_type!(from_literal);

/// The same value in the form that an amount with this precision keeps.
#[inline]
const fn as_amount(mut number: Finite<u128>, precision: u32) -> Finite<u128> {
    if number.coefficient == 0 {
        return Finite {
            sign: Sign::Positive,
            exponent: if number.exponent > 0 { 0 } else { number.exponent },
            ..number
        };
    }
    while number.exponent > 0 && number.digits < precision as i64 {
        number = Finite {
            exponent: number.exponent - 1,
            digits: number.digits + 1,
            coefficient: number.coefficient * 10,
            ..number
        };
    }
    number
}

macro_rules! amount_from_literal {
    ($type:ident) => {
        impl Amount<$type> {
            #[doc(hidden)]
            #[inline]
            pub const fn __from_literal(text: &str) -> Self {
                Self($type::constant(as_amount(scan_literal(text.as_bytes()), $type::PRECISION)))
            }
        }
    };
}

for_each_fixed_type!(amount_from_literal);
