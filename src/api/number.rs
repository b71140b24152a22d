//! What the number types have in common, and how they appear to `dispatch`.

use core::cmp::Ordering;
use core::fmt::{Debug, Display, LowerExp, UpperExp};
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
/// use rdecimal::{Context, Decimal64, Number};
///
/// fn mean<T: Number>(context: &mut Context<T>, a: &T, b: &T) -> T {
///     let sum = context.add(a, b);
///     context.div(&sum, &2.into())
/// }
///
/// let mean: Decimal64 = mean(&mut Context::default(), &1.into(), &4.into());
/// assert_eq!(mean.to_string(), "2.5");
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
    + Send
    + Sync
    + 'static
{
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
