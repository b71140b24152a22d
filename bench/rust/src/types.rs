//! Each library's types, behind the few operations that the programs need.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::str::FromStr;

use bigdecimal::{BigDecimal, RoundingMode};

pub trait Money: Clone + Display + FromStr<Err: Debug> + PartialOrd {
    const NAME: &str;

    fn plus(&self, other: &Self) -> Self;

    fn times(&self, other: &Self) -> Self;

    fn over(&self, other: &Self) -> Self;

    fn accumulate(&mut self, other: &Self);

    /// Returns a function that rounds half-up to two places. `decimax` has no other mode.
    fn to_cents() -> impl FnMut(&Self) -> Self;

    fn read(text: &str) -> Self {
        text.parse().unwrap()
    }

    fn order(&self, other: &Self) -> Ordering {
        self.partial_cmp(other).unwrap()
    }
}

/// `$operand` puts a reference in the form that the type's operators take.
macro_rules! money {
    ($type:ty, $name:literal, $operand:expr, $to_cents:expr) => {
        impl Money for $type {
            const NAME: &str = $name;

            #[inline]
            fn plus(&self, other: &Self) -> Self {
                $operand(self) + $operand(other)
            }

            #[inline]
            fn times(&self, other: &Self) -> Self {
                $operand(self) * $operand(other)
            }

            #[inline]
            fn over(&self, other: &Self) -> Self {
                $operand(self) / $operand(other)
            }

            #[inline]
            fn accumulate(&mut self, other: &Self) {
                *self += $operand(other);
            }

            fn to_cents() -> impl FnMut(&Self) -> Self {
                $to_cents
            }
        }
    };
}

fn borrowed<T>(number: &T) -> &T {
    number
}

fn copied<T: Copy>(number: &T) -> T {
    *number
}

fn our_cents<T: rdecimal::Number + Money>() -> impl FnMut(&T) -> T {
    let (mut context, cent) =
        (rdecimal::Context::default().with_rounding(rdecimal::Rounding::HalfUp), T::read("0.01"));
    move |number| context.quantize(number, &cent)
}

macro_rules! dec_cents {
    () => {{
        let (mut context, cent) = (dec::Context::<Self>::default(), Self::read("0.01"));
        context.set_rounding(dec::Rounding::HalfUp);
        move |number| context.quantize(*number, cent)
    }};
}

money!(rdecimal::Amount, "Amount", copied, |number| number.round_dp_with(2, rdecimal::Rounding::HalfUp));
money!(rdecimal::Bid64, "Bid64", copied, our_cents());
money!(rdecimal::Bid128, "Bid128", copied, our_cents());
money!(rdecimal::Decimal64, "Decimal64", copied, our_cents());
money!(rdecimal::Decimal128, "Decimal128", copied, our_cents());
money!(rdecimal::Decimal, "Decimal", borrowed, our_cents());
money!(dec::Decimal64, "dec64", copied, dec_cents!());
money!(dec::Decimal128, "dec128", copied, dec_cents!());
money!(dec::Decimal<12>, "decNumber", copied, {
    let (mut context, cent) = (dec::Context::<Self>::default(), Self::read("0.01"));
    context.set_rounding(dec::Rounding::HalfUp);
    move |number| {
        let mut rounded = *number;
        context.quantize(&mut rounded, &cent);
        rounded
    }
});
money!(rust_decimal::Decimal, "rust_decimal", copied, |number| number
    .round_dp_with_strategy(2, rust_decimal::RoundingStrategy::MidpointAwayFromZero));
money!(decimax::Dec128, "decimax", copied, |number| number.round_to(2));
money!(fastnum::D128, "fastnum", copied, |number| number.round(2));
money!(BigDecimal, "bigdecimal", borrowed, |number| number.with_scale_round(2, RoundingMode::HalfUp));
