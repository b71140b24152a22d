//! What the number types have in common, and how they appear to `dispatch`.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};
use core::str::FromStr;

use super::environment::{Environment, Rules, State};
use super::error::ParseDecimalError;
use crate::context::Conditions;
use crate::dispatch::operations::Compare;
use crate::dispatch::{Destination, Dispatch};
use crate::encoding::Operand;
use crate::number::Sign;

/// A type that a [`Context`](crate::Context) computes with: `Bid64`, `Bid128`, `Decimal64`, `Decimal128` or `Decimal`.
///
/// It lets one function serve them all. No other crate can implement it.
///
/// ```
/// use rdecimal::{Decimal64, Number};
///
/// fn mean<T: Number>(values: &[T]) -> T {
///     let mut sum = T::ZERO;
///     values.iter().for_each(|value| sum += value);
///     sum / T::from(values.len() as i32)
/// }
///
/// assert_eq!(mean::<Decimal64>(&[1.into(), 4.into()]).to_string(), "2.5");
/// ```
pub trait Number:
    Representation
    + Clone
    + Debug
    + Default
    + Display
    + LowerExp
    + UpperExp
    + FromStr<Err = ParseDecimalError>
    + From<i32>
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + RemAssign
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
    + for<'a> DivAssign<&'a Self>
    + for<'a> RemAssign<&'a Self>
    + Sum
    + Product
    + Send
    + Sync
    + 'static
{
    /// Zero, with exponent 0.
    const ZERO: Self;

    /// One, with exponent 0.
    const ONE: Self;
}

/// A [`Number`] of fixed size, which an [`Amount`](crate::Amount) can hold: any but `Decimal`.
///
/// ```
/// use rdecimal::{Amount, Fixed, dec};
///
/// fn doubled<T: Fixed>(amount: Amount<T>) -> Amount<T> {
///     amount + amount
/// }
///
/// assert_eq!(doubled(dec!(1.25)), dec!(2.5));
/// ```
pub trait Fixed: Number + Copy {}

/// An element of a column: a [`Number`] or an [`Amount`](crate::Amount). No other crate can implement it.
///
/// ```
/// use rdecimal::{Bid64, Context, GroupSum, dec};
///
/// let mut sum = GroupSum::new();
/// sum.add(&dec!(0.50));
/// sum.add(&Bid64::from(2));
/// assert_eq!(Context::<Bid64>::default().group_total(&sum).to_string(), "2.50");
/// ```
pub trait Term: HoldsNumber {}

/// The private part of [`Term`].
pub trait HoldsNumber {
    type Held: Number;

    fn held(term: &Self) -> &Self::Held;
}

impl<T: Number> Term for T {}

impl<T: Number> HoldsNumber for T {
    type Held = T;

    #[inline]
    fn held(term: &T) -> &T {
        term
    }
}

pub type HandleOf<'a, T> = <<T as HoldsNumber>::Held as Representation>::Handle<'a>;

#[inline]
pub fn handle_of<T: Term>(term: &T) -> HandleOf<'_, T> {
    T::Held::handle(T::held(term))
}

/// The private part of [`Number`]. Nothing takes `self`, so that no name here can hide a method of a user's trait.
pub trait Representation: Sized {
    type Handle<'a>: Operand
    where
        Self: 'a;

    /// Those of `Context::default`.
    const DEFAULT_RULES: Rules;

    /// They hold every value of the type, and round half-even.
    const WIDEST_RULES: Rules;

    /// The conditions that its contexts never raise.
    const UNREPORTED: Conditions = Conditions::NONE;

    fn handle(number: &Self) -> Self::Handle<'_>;

    /// The rules for a result that is seldom exact, such as a quotient, where there is no context.
    fn inexact_rules(_operands: &[&Self]) -> Rules {
        Self::DEFAULT_RULES
    }

    fn operate<const N: usize>(
        operation: impl Dispatch<N>,
        operands: [&Self; N],
        environment: impl Environment,
    ) -> Self;

    fn produce(source: impl Source, environment: impl Environment) -> Self;

    /// A densely packed encoding that is not canonical stays so.
    fn copy_with_sign(number: &Self, sign: Sign, environment: impl Environment) -> Self;

    fn canonical_copy(number: &Self, environment: impl Environment) -> Self;

    fn ordering_by_kind(kind: Compare, a: &Self, b: &Self) -> Option<Ordering>;
}

/// A call to `dispatch` that makes a number of any type: a closure that is generic over its destination.
pub trait Source {
    fn write_to<D: Destination>(self, destination: D) -> D::Return;
}

/// The nearest value that the type has, and what the rounding raised.
pub fn nearest<T: Representation>(source: impl Source) -> (T, Conditions) {
    let mut state = State::new(T::WIDEST_RULES);
    (T::produce(source, &mut state), state.conditions)
}

pub fn sign_of<T: Representation>(number: &T) -> Sign {
    T::handle(number).view().sign()
}
