//! Exact sums and dot products of slices.

use super::context::Context;
use super::number::{HandleOf, Number, Source, Term, handle_of};
use super::parse::Text;
use crate::columns::{self, Column};
use crate::context::Conditions;
use crate::dispatch::Destination;

/// They have one length.
pub struct Slices<'a, T, const N: usize>([&'a [T]; N]);

impl<'a, T, const N: usize> Slices<'a, T, N> {
    pub fn new(slices: [&'a [T]; N]) -> Option<Self> {
        slices.iter().all(|slice| slice.len() == slices[0].len()).then_some(Self(slices))
    }
}

impl<'a, T> From<&'a [T]> for Slices<'a, T, 1> {
    fn from(slice: &'a [T]) -> Self {
        Self([slice])
    }
}

impl<T, const N: usize> Clone for Slices<'_, T, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const N: usize> Copy for Slices<'_, T, N> {}

impl<'a, T: Term, const N: usize> Column<N> for Slices<'a, T, N> {
    type Operand = HandleOf<'a, T>;

    /// The least length, which shows the compiler that no index is out of bounds.
    fn count(self) -> usize {
        self.0[0].len().min(self.0[N - 1].len())
    }

    fn term(self, index: usize) -> [Self::Operand; N] {
        self.0.map(|slice| handle_of(&slice[index]))
    }
}

impl<T: Term, const N: usize> Source for Slices<'_, T, N> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        columns::sum(self, destination)
    }
}

/// # Columns
impl<T: Number> Context<T> {
    /// The exact sum, rounded once, so the order of the values does not matter. It has the exponent and the conditions
    /// of one addition, and is 0 if there are no values. It is also several times as fast as `Iterator::sum`, which rounds
    /// at each step.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64};
    ///
    /// let values: [Decimal64; 3] = ["1E+300".parse()?, "0.10".parse()?, "-1E+300".parse()?];
    /// assert_eq!(Context::default().sum(&values).to_string(), "0.10");
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    pub fn sum(&mut self, values: &[T]) -> T {
        self.exact_sum([values])
    }

    /// The [`sum`](Self::sum) of the exact products `a[i] * b[i]`. Slices of different lengths are invalid.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal128};
    ///
    /// let prices: [Decimal128; 2] = ["19.99".parse()?, "0.50".parse()?];
    /// assert_eq!(Context::default().dot(&prices, &[3.into(), 7.into()]).to_string(), "63.47");
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    pub fn dot(&mut self, a: &[T], b: &[T]) -> T {
        self.exact_sum([a, b])
    }

    fn exact_sum<const N: usize>(&mut self, slices: [&[T]; N]) -> T {
        let Some(column) = Slices::new(slices) else {
            self.state.conditions |= Conditions::INVALID_OPERATION;
            return T::produce(Text(b"NaN"), &mut self.state);
        };
        T::produce(column, &mut self.state)
    }
}
