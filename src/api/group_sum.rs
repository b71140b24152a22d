//! Exact sums by group.

use core::fmt;

use super::accumulator::write_state;
use super::columns::Slices;
use super::context::Context;
use super::error::{ColumnError, StateError};
use super::fixed::Bid128;
use super::number::{Number, Source, Term, handle_of};
use super::scaled::Scaled;
use crate::columns::{self, HoldsSum, NoSuchGroup, Rows};
use crate::dispatch::Destination;

/// The exact sum of one group of many, as in SQL's `GROUP BY`. It gives what an [`Accumulator`](crate::Accumulator) would,
/// in 24 bytes.
///
/// It allocates once its total outgrows 38 digits, or it meets an infinity or a NaN. If that fails, its total is a NaN with
/// `INSUFFICIENT_STORAGE`.
///
/// ```
/// use rdecimal::{Bid128, Context, GroupSum, dec};
///
/// let mut sums = vec![GroupSum::new(); 2];
/// GroupSum::add_column(&mut sums, &[dec!(1.10), dec!(5), dec!(2.25)], Some(&[0, 1, 0]), None)?;
/// assert_eq!(Context::<Bid128>::default().group_total(&sums[0]).to_string(), "3.35");
/// # Ok::<(), rdecimal::ColumnError>(())
/// ```
pub struct GroupSum(columns::GroupSum);

/// An example for a method, whose lines leave this total in `sums[0]`.
macro_rules! example {
    ($($line:literal)+ => $total:literal) => {
        concat!(
            "\n```\nuse rdecimal::{Bid128, Context, GroupSum, dec};\n\nlet mut sums = [GroupSum::new()];\n",
            $($line, "\n",)+
            "assert_eq!(Context::<Bid128>::default().group_total(&sums[0]).to_string(), \"", $total, "\");\n",
            "# Ok::<(), Box<dyn core::error::Error>>(())\n```"
        )
    };
}

impl GroupSum {
    /// The sum of no terms, which is 0.
    #[doc = example!("assert!(sums[0].is_empty());" => "0")]
    #[must_use]
    #[inline]
    pub const fn new() -> Self {
        Self(columns::GroupSum::new())
    }

    /// Whether it has had no term, as when SQL's `SUM` is null.
    #[doc = example!("sums[0].add(&dec!(0));" "assert!(!sums[0].is_empty());" => "0")]
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds one value.
    #[doc = example!("sums[0].add(&dec!(7.50));" => "7.50")]
    #[inline]
    pub fn add(&mut self, value: &impl Term) {
        self.0.add(handle_of(value));
    }

    /// Adds each value to the sum of its row's group, or without `groups` to the first sum. `validity` is Arrow's bitmap,
    /// and the position of the first row's bit in it. A row with 0 there is passed over.
    ///
    /// # Errors
    ///
    /// The lengths do not match, or a valid row's group has no sum.
    #[doc = example!("GroupSum::add_column(&mut sums, &[dec!(1), dec!(20), dec!(300)], None, Some((&[0b101], 0)))?;" => "301")]
    pub fn add_column(
        sums: &mut [Self],
        values: &[impl Term],
        groups: Option<&[u32]>,
        validity: Option<(&[u8], usize)>,
    ) -> Result<(), ColumnError> {
        add_rows(Rows::new(values.len(), groups, validity), |rows| rows.add_terms(sums, Slices::from(values)))
    }

    /// [`add_column`](Self::add_column) for the values `integer * 10^-scale`, which need not be converted first.
    ///
    /// # Errors
    ///
    /// As for `add_column`.
    #[doc = example!("GroupSum::add_scaled_column(&mut sums, &[1999i128, 1], 2, None, None)?;" => "20.00")]
    pub fn add_scaled_column<I: Scaled>(
        sums: &mut [Self],
        integers: &[I],
        scale: i32,
        groups: Option<&[u32]>,
        validity: Option<(&[u8], usize)>,
    ) -> Result<(), ColumnError> {
        add_rows(Rows::new(integers.len(), groups, validity), |rows| I::add_rows(rows, sums, integers, scale))
    }

    /// Adds all that `other` has taken.
    #[doc = example!("sums[0].add(&dec!(7));" "let other = sums[0].clone();" "sums[0].merge(&other);" => "14")]
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.0.merge(&other.0);
    }

    /// As [`Accumulator::to_bytes`](crate::Accumulator::to_bytes), which gives the same bytes for the same terms.
    ///
    /// # Errors
    ///
    /// The buffer is too short. 52 bytes are enough while the sum has not allocated.
    #[doc = example!("sums[0].add(&dec!(7));" "assert_eq!(sums[0].to_bytes(&mut [0; 52])?.len(), 22);" => "7")]
    #[inline]
    pub fn to_bytes<'a>(&self, buffer: &'a mut [u8]) -> Result<&'a [u8], StateError> {
        self.0.with_contents(|contents| write_state(contents, buffer))
    }

    /// Reads the bytes of a group's sum or of an accumulator.
    ///
    /// # Errors
    ///
    /// Neither can have written them.
    #[doc = example!(
        "let mut whole = rdecimal::Accumulator::new();"
        "whole.add(&dec!(7));"
        "sums[0] = GroupSum::from_bytes(whole.to_bytes(&mut [0; 52])?)?;" => "7"
    )]
    #[inline]
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, StateError> {
        let mut sum = Self::new();
        if sum.0.merge_bytes(bytes) { Ok(sum) } else { Err(StateError::BadBytes) }
    }
}

fn add_rows(
    rows: Option<Rows<'_>>,
    add: impl FnOnce(Rows<'_>) -> Result<(), NoSuchGroup>,
) -> Result<(), ColumnError> {
    add(rows.ok_or(ColumnError::Length)?).map_err(|NoSuchGroup(row)| ColumnError::NoSuchGroup { row })
}

impl HoldsSum for GroupSum {
    #[inline]
    fn sum(element: &mut Self) -> &mut columns::GroupSum {
        &mut element.0
    }
}

impl Default for GroupSum {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Clone for GroupSum {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::new();
        copy.merge(self);
        copy
    }
}

/// Shows the total as a `Bid128`.
impl fmt::Debug for GroupSum {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("GroupSum").field(&Context::<Bid128>::default().group_total(self)).finish()
    }
}

impl Source for &GroupSum {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        self.0.total(destination)
    }
}

impl<T: Number> Context<T> {
    /// The [`sum`](Self::sum) of all that the group has taken.
    #[doc = example!("sums[0].add(&dec!(-0.5));" => "-0.5")]
    #[inline]
    pub fn group_total(&mut self, sum: &GroupSum) -> T {
        T::produce(sum, &mut self.state)
    }
}
