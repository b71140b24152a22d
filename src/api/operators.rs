//! The arithmetic operators, `Sum` and `Product`.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::environment::Implicit;
#[cfg(feature = "alloc")]
use super::environment::State;
use super::number::{Representation, sign_of};
use crate::dispatch::operations as engine;

/// The forms of an operator that every type has, given the one on two references.
///
/// There is no `value + &reference` among them. While a value has a single kind of right operand, the compiler
/// infers that operand's type, as in `price * "1.0825".parse()?`.
macro_rules! operator {
    ($type:ident, $trait:ident $method:ident, $assign:ident $assign_method:ident, $compute:expr) => {
        impl $trait<&$type> for &$type {
            type Output = $type;

            #[inline]
            fn $method(self, other: &$type) -> $type {
                $compute([self, other])
            }
        }

        operator!(@forward $type, $trait $method, $type, $type);
        operator!(@forward $type, $trait $method, &$type, $type);

        impl $assign<&$type> for $type {
            #[inline]
            fn $assign_method(&mut self, other: &$type) {
                *self = <&$type as $trait>::$method(self, other);
            }
        }

        impl $assign for $type {
            #[inline]
            fn $assign_method(&mut self, other: $type) {
                self.$assign_method(&other);
            }
        }
    };
    (@forward $type:ident, $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl $trait<$right> for $left {
            type Output = $type;

            #[inline]
            fn $method(self, other: $right) -> $type {
                <&$type as $trait>::$method(&self, &other)
            }
        }
    };
}

macro_rules! fold {
    ($type:ident, $trait:ident $method:ident, $start:ident, $assign:ident, $item:ty $(, $lifetime:lifetime)?) => {
        /// Applies the operator from the first item to the last, so a step may round.
        impl$(<$lifetime>)? $trait<$item> for $type {
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                let mut result = Self::$start;
                items.for_each(|item| result.$assign(item));
                result
            }
        }
    };
}

macro_rules! operators {
    ($type:ident) => {
        operator!($type, Add add, AddAssign add_assign, |pair| $type::operate(engine::Sum::Add, pair, Implicit));
        operator!($type, Sub sub, SubAssign sub_assign, |pair| $type::operate(engine::Sum::Subtract, pair, Implicit));
        operator!($type, Mul mul, MulAssign mul_assign, |pair| $type::operate(engine::Multiply, pair, Implicit));
        operator!($type, Div div, DivAssign div_assign, <$type as Operators>::quotient);
        operator!($type, Rem rem, RemAssign rem_assign, |pair| {
            $type::operate(engine::Remainder::Truncating, pair, Implicit)
        });

        /// Inverts the sign and nothing else, as `f64` does, so the negative of 0 is -0.
        impl Neg for $type {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                self.negative()
            }
        }

        impl Neg for &$type {
            type Output = $type;

            #[inline]
            fn neg(self) -> $type {
                $type::copy_with_sign(self, -sign_of(self), Implicit)
            }
        }

        fold!($type, Sum sum, ZERO, add_assign, $type);
        fold!($type, Sum sum, ZERO, add_assign, &'a $type, 'a);
        fold!($type, Product product, ONE, mul_assign, $type);
        fold!($type, Product product, ONE, mul_assign, &'a $type, 'a);
    };
}

for_each_type!(operators);

/// The operators that `Decimal` carries out in its own way.
trait Operators: Representation {
    fn quotient(pair: [&Self; 2]) -> Self {
        Self::operate(engine::Divide, pair, Implicit)
    }

    fn negative(self) -> Self {
        Self::copy_with_sign(&self, -sign_of(&self), Implicit)
    }
}

impl Operators for Bid64 {}

impl Operators for Bid128 {}

impl Operators for Decimal64 {}

impl Operators for Decimal128 {}

#[cfg(feature = "alloc")]
impl Operators for Decimal {
    #[inline]
    fn quotient(pair: [&Self; 2]) -> Self {
        Self::operate(engine::Divide, pair, &mut State::new(Self::inexact_rules(&pair)))
    }

    #[inline]
    fn negative(self) -> Self {
        self.negated()
    }
}

macro_rules! borrowed_right_operand {
    ($type:ident) => {
        operator!(@forward $type, Add add, $type, &$type);
        operator!(@forward $type, Sub sub, $type, &$type);
        operator!(@forward $type, Mul mul, $type, &$type);
        operator!(@forward $type, Div div, $type, &$type);
        operator!(@forward $type, Rem rem, $type, &$type);
    };
}

// `Decimal64` and `Decimal128` cannot have this form: released programs rely on that inference.
borrowed_right_operand!(Bid64);
borrowed_right_operand!(Bid128);
#[cfg(feature = "alloc")]
borrowed_right_operand!(Decimal);
