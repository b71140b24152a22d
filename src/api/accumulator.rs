//! An exact sum of a stream.

use core::{fmt, slice};

use super::columns::Slices;
use super::context::Context;
use super::error::StateError;
use super::fixed::Decimal128;
use super::number::{Number, Source, Term};
use crate::columns::{self, Contents};
use crate::dispatch::Destination;

/// An exact sum of any number of terms, of any of the types. Partial sums from threads or machines merge to the
/// same result in any order.
///
/// It takes 11 KB, and never allocates but for a product of long `Decimal`s. A `Decimal` with a digit outside 10^-12352
/// to 10^12289, the range of the products of two `Decimal128`s, makes the sum invalid.
///
/// ```
/// use rdecimal::{Accumulator, Context, Decimal64};
///
/// let mut sum = Accumulator::new();
/// for text in ["1E+100", "0.05", "-1E+100"] {
///     sum.add(&text.parse::<Decimal64>()?);
/// }
/// assert_eq!(Context::<Decimal64>::default().total(&sum).to_string(), "0.05");
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
#[derive(Clone)]
pub struct Accumulator(columns::Accumulator);

/// An example for a method, whose lines leave this total in `sum`.
macro_rules! example {
    ($($line:literal)+ => $total:literal) => {
        concat!(
            "\n```\nuse rdecimal::{Accumulator, Context, Decimal64 as D};\n\nlet mut sum = Accumulator::new();\n",
            $($line, "\n",)+
            "assert_eq!(Context::<D>::default().total(&sum), D::from(", $total, "));\n```"
        )
    };
}

impl Accumulator {
    /// The most bytes of a state.
    ///
    /// ```
    /// assert_eq!(rdecimal::Accumulator::MAX_BYTES, 13_752);
    /// ```
    pub const MAX_BYTES: usize = columns::Accumulator::MOST_BYTES;

    /// The sum of no terms, which is 0.
    #[doc = example!("sum.add_all::<D>(&[]);" => 0)]
    #[must_use]
    pub fn new() -> Self {
        Self(columns::Accumulator::new())
    }

    /// Adds one value.
    #[doc = example!("sum.add(&D::from(7));" => 7)]
    pub fn add<T: Term>(&mut self, value: &T) {
        self.add_all(slice::from_ref(value));
    }

    /// Adds the values, faster than one by one.
    #[doc = example!("sum.add_all(&[D::from(7), D::from(-2)]);" => 5)]
    pub fn add_all<T: Term>(&mut self, values: &[T]) {
        self.add_terms([values]);
    }

    /// Adds the exact products `a[i] * b[i]`. Slices of different lengths make the sum invalid.
    #[doc = example!("sum.add_products(&[D::from(7), D::from(2)], &[D::from(10), D::from(3)]);" => 76)]
    pub fn add_products<T: Term>(&mut self, a: &[T], b: &[T]) {
        self.add_terms([a, b]);
    }

    fn add_terms<T: Term, const N: usize>(&mut self, slices: [&[T]; N]) {
        match Slices::new(slices) {
            Some(column) => self.0.add(column),
            None => self.0.invalidate(),
        }
    }

    /// Adds all that `other` has taken.
    #[doc = example!("sum.add(&D::from(7));" "sum.merge(&sum.clone());" => 14)]
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.0.merge(&other.0);
    }

    /// Writes the state to the start of `buffer`, and returns that part. The same terms give the same bytes in any
    /// order, on any platform, in every release, and from C.
    ///
    /// # Errors
    ///
    /// The buffer is too short. One of [`MAX_BYTES`](Self::MAX_BYTES) never is.
    #[doc = example!(
        "sum.add(&D::from(7));"
        "let mut buffer = [0; Accumulator::MAX_BYTES];"
        "let sum = Accumulator::from_bytes(sum.to_bytes(&mut buffer).unwrap()).unwrap();" => 7
    )]
    #[inline]
    pub fn to_bytes<'a>(&self, buffer: &'a mut [u8]) -> Result<&'a [u8], StateError> {
        write_state(self.0.contents(), buffer)
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    ///
    /// # Errors
    ///
    /// It cannot have written these bytes.
    ///
    /// ```
    /// use rdecimal::{Accumulator, StateError};
    ///
    /// assert_eq!(Accumulator::from_bytes(&[0; 12]).unwrap_err(), StateError::BadBytes);
    /// ```
    #[inline]
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, StateError> {
        let mut sum = Self::new();
        if sum.0.read_bytes(bytes) { Ok(sum) } else { Err(StateError::BadBytes) }
    }
}

#[inline]
pub fn write_state<'a>(contents: Contents<'_>, buffer: &'a mut [u8]) -> Result<&'a [u8], StateError> {
    let state = buffer.get_mut(..contents.byte_count()).ok_or(StateError::BufferTooShort)?;
    contents.write_bytes(state);
    Ok(state)
}

impl Default for Accumulator {
    fn default() -> Self {
        Self::new()
    }
}

/// Shows the total as a `Decimal128`.
impl fmt::Debug for Accumulator {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Accumulator").field(&Context::<Decimal128>::default().total(self)).finish()
    }
}

impl<'a, T: Term> Extend<&'a T> for Accumulator {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, values: I) {
        values.into_iter().for_each(|value| self.add(value));
    }
}

impl Source for &Accumulator {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        self.0.contents().round(destination)
    }
}

impl<T: Number> Context<T> {
    /// The [`sum`](Self::sum) of all that the accumulator has taken.
    #[doc = example!("sum.extend(&[D::from(1), D::from(2)]);" => 3)]
    pub fn total(&mut self, accumulator: &Accumulator) -> T {
        T::produce(accumulator, &mut self.state)
    }
}
