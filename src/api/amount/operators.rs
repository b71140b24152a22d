//! An amount's arithmetic: the `checked_` methods, and the operators that panic where those fail.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::Amount;
use crate::api::conditions::Conditions;
use crate::api::environment::{Implicit, State};
use crate::api::number::Fixed;
use crate::context::Conditions as Flags;
use crate::dispatch::{Dispatch, operations as engine};
use crate::encoding::Operand;

impl<T: Fixed> Amount<T> {
    /// The result that `compute` gives in a new context, or else why it is not finite.
    #[inline]
    pub(super) fn computed(compute: impl FnOnce(&mut State) -> T) -> Result<Self, Conditions> {
        let mut state = State::new(T::DEFAULT_RULES);
        Self::of(compute(&mut state)).ok_or(Conditions::from_engine(state.conditions & Flags::ERRORS))
    }

    /// Only a result that is not finite is computed again, to find its conditions.
    #[inline(always)]
    fn checked(
        self,
        operation: impl Dispatch<2>,
        other: Self,
        of: impl Fn(T) -> Option<Self>,
    ) -> Result<Self, Conditions> {
        of(T::operate(operation, [&self.0, &other.0], Implicit)).ok_or_else(|| self.reason(operation, other))
    }

    #[cold]
    #[inline(never)]
    fn reason(self, operation: impl Dispatch<2>, other: Self) -> Conditions {
        Self::computed(|state| T::operate(operation, [&self.0, &other.0], state)).err().unwrap_or_default()
    }

    /// Under half-even only two negative zeros sum to one.
    #[inline(always)]
    fn of_sum(sum: T) -> Option<Self> {
        Self::reformed_unless(T::handle(&sum).has_places(), sum)
    }

    #[inline(always)]
    #[track_caller]
    pub(super) fn expect(result: Result<Self, Conditions>) -> Self {
        match result {
            Ok(amount) => amount,
            Err(reason) => fail(reason),
        }
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn fail(reason: Conditions) -> ! {
    panic!("the result is no amount: {reason}")
}

macro_rules! operators {
    ($(
        $(#[$doc:meta])*
        $checked:ident = $operation:expr, $of:ident, $trait:ident $method:ident, $assign:ident $assign_method:ident;
    )*) => {$(
        impl<T: Fixed> Amount<T> {
            $(#[$doc])*
            #[inline(always)]
            pub fn $checked(self, other: Self) -> Result<Self, Conditions> {
                self.checked($operation, other, Self::$of)
            }
        }

        operators!(@one $checked, $trait $method, Amount<T>, Amount<T>);
        operators!(@one $checked, $trait $method, Amount<T>, &Amount<T>);
        operators!(@one $checked, $trait $method, &Amount<T>, Amount<T>);
        operators!(@one $checked, $trait $method, &Amount<T>, &Amount<T>);
        operators!(@assign $method, $assign $assign_method, Amount<T>);
        operators!(@assign $method, $assign $assign_method, &Amount<T>);
    )*};
    (@one $checked:ident, $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl<T: Fixed> $trait<$right> for $left {
            type Output = Amount<T>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: $right) -> Amount<T> {
                Amount::expect(Amount(self.0).$checked(Amount(other.0)))
            }
        }
    };
    (@assign $method:ident, $assign:ident $assign_method:ident, $right:ty) => {
        impl<T: Fixed> $assign<$right> for Amount<T> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, other: $right) {
                *self = (*self).$method(other);
            }
        }
    };
}

operators! {
    /// The sum.
    ///
    /// # Errors
    ///
    /// It overflows.
    ///
    /// ```
    /// use rdecimal::{Amount, Conditions};
    ///
    /// assert_eq!(Amount::MAX.checked_add(Amount::MAX), Err(Conditions::OVERFLOW));
    /// ```
    checked_add = engine::Sum::Add, of_sum, Add add, AddAssign add_assign;

    /// The difference.
    ///
    /// # Errors
    ///
    /// It overflows.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(1.30).checked_sub(dec!(1.07)), Ok(dec!(0.23)));
    /// ```
    checked_sub = engine::Sum::Subtract, of_sum, Sub sub, SubAssign sub_assign;

    /// The product.
    ///
    /// # Errors
    ///
    /// It overflows.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(0.00).checked_mul(dec!(-3))?.to_string(), "0.00");
    /// # Ok::<(), rdecimal::Conditions>(())
    /// ```
    checked_mul = engine::Multiply, of, Mul mul, MulAssign mul_assign;

    /// The quotient.
    ///
    /// # Errors
    ///
    /// `other` is zero, or the quotient overflows.
    ///
    /// ```
    /// use rdecimal::{Conditions, dec};
    ///
    /// assert_eq!(dec!(1).checked_div(dec!(0)), Err(Conditions::DIVISION_BY_ZERO));
    /// ```
    checked_div = engine::Divide, of, Div div, DivAssign div_assign;

    /// The remainder, which has the sign of `self`.
    ///
    /// # Errors
    ///
    /// `other` is zero. For `Decimal64` and `Decimal128`, also if the integer quotient has more digits than the precision.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-10.5).checked_rem(dec!(3)), Ok(dec!(-1.5)));
    /// ```
    checked_rem = engine::Remainder::Truncating, of, Rem rem, RemAssign rem_assign;
}

impl<T: Fixed> Neg for Amount<T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        if self.0 == T::ZERO { self } else { Self(-self.0) }
    }
}

impl<T: Fixed> Neg for &Amount<T> {
    type Output = Amount<T>;

    #[inline]
    fn neg(self) -> Amount<T> {
        -*self
    }
}

macro_rules! fold {
    ($trait:ident $method:ident, $start:ident, $operator:ident, $item:ty $(, $lifetime:lifetime)?) => {
        /// Applies the operator from the first item to the last.
        impl<$($lifetime,)? T: Fixed> $trait<$item> for Amount<T> {
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                items.fold(Self(T::$start), |result, item| result.$operator(item))
            }
        }
    };
}

fold!(Sum sum, ZERO, add, Amount<T>);
fold!(Sum sum, ZERO, add, &'a Amount<T>, 'a);
fold!(Product product, ONE, mul, Amount<T>);
fold!(Product product, ONE, mul, &'a Amount<T>, 'a);
