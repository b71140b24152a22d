//! The scaled integers of Arrow and DuckDB.

use super::columns::Slices;
use super::context::Context;
use super::error::ColumnError;
use super::number::{Number, Source, Term};
use crate::columns::{Column, HoldsSum, NoSuchGroup, Rows, write_column};
use crate::context::{Conditions, Rounding};
use crate::convert::scaled::{ColumnType, from_scaled};
use crate::dispatch::Destination;
use crate::encoding::Operand;

/// An element of a decimal column in Arrow or DuckDB: `i32`, `i64`, `i128`, or `[u8; 32]` for 256 bits of two's
/// complement in the machine's byte order. No other crate can implement it.
///
/// ```
/// use rdecimal::{Context, Decimal128};
///
/// let mut context = Context::<Decimal128>::default();
/// let wide: [u8; 32] = context.to_scaled(&(-1).into(), 0);
/// assert_eq!(wide, [0xff; 32]);
/// ```
pub trait Scaled: Bytes {}

/// The private part of [`Scaled`].
pub trait Bytes: Copy {
    fn of(number: impl Operand, column_type: &ColumnType, mode: Rounding) -> (Self, Conditions);

    fn write_column(
        values: impl Column<1>,
        column_type: &ColumnType,
        mode: Rounding,
        validity: &mut [u8],
        integers: &mut [Self],
    ) -> (usize, Conditions);

    fn write_to<D: Destination>(integer: Self, scale: i32, destination: D) -> D::Return;

    fn add_rows(
        rows: Rows<'_>,
        sums: &mut [impl HoldsSum],
        integers: &[Self],
        scale: i32,
    ) -> Result<(), NoSuchGroup>;
}

macro_rules! scaled_types {
    ($($type:ty: $from_bytes:path, $to_bytes:path;)*) => {$(
        impl Scaled for $type {}

        impl Bytes for $type {
            #[inline]
            fn of(number: impl Operand, column_type: &ColumnType, mode: Rounding) -> (Self, Conditions) {
                let (bytes, conditions) = column_type.element(number, mode);
                ($from_bytes(bytes), conditions)
            }

            fn write_column(
                values: impl Column<1>,
                column_type: &ColumnType,
                mode: Rounding,
                validity: &mut [u8],
                integers: &mut [Self],
            ) -> (usize, Conditions) {
                write_column(values, column_type, mode, validity, |row, bytes| integers[row] = $from_bytes(bytes))
            }

            fn add_rows(
                rows: Rows<'_>,
                sums: &mut [impl HoldsSum],
                integers: &[Self],
                scale: i32,
            ) -> Result<(), NoSuchGroup> {
                rows.add_scaled(sums, |row| $to_bytes(integers[row]), scale)
            }

            #[inline]
            fn write_to<D: Destination>(integer: Self, scale: i32, destination: D) -> D::Return {
                from_scaled($to_bytes(integer), scale, destination)
            }
        }
    )*};
}

scaled_types! {
    i32: i32::from_ne_bytes, i32::to_ne_bytes;
    i64: i64::from_ne_bytes, i64::to_ne_bytes;
    i128: i128::from_ne_bytes, i128::to_ne_bytes;
    [u8; 32]: core::convert::identity, core::convert::identity;
}

pub struct WithScale<I>(pub I, pub i32);

impl<I: Scaled> Source for WithScale<I> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        I::write_to(self.0, self.1, destination)
    }
}

/// # Scaled integers
impl<T: Number> Context<T> {
    /// `a * 10^scale`, rounded to an integer. If `a` is not finite or the integer is out of range, it is 0, and invalid.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Decimal128>::default();
    /// assert_eq!(context.to_scaled::<i64>(&"19.995".parse()?, 2), 2000);
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[inline]
    pub fn to_scaled<I: Scaled>(&mut self, a: &T, scale: i32) -> I {
        let (integer, conditions) =
            I::of(T::handle(a), &ColumnType::with_scale(scale), self.state.rules.rounding());
        self.state.conditions |= conditions - T::UNREPORTED;
        integer
    }

    /// [`to_scaled`](Self::to_scaled) for a column of SQL's `DECIMAL(precision, scale)`. A value that needs more digits is
    /// out of range too. `validity` gets Arrow's bitmap, in which such a row has 0. Returns how many rows are null.
    ///
    /// # Errors
    ///
    /// There is not one integer for each value, the bitmap is too short, or the integers cannot have that precision.
    ///
    /// ```
    /// use rdecimal::{Bid128, Context, dec};
    ///
    /// let (mut cents, mut validity) = ([0i128; 3], [0]);
    /// let values = [dec!(88888.88), dec!(166666.65), dec!(-0.125)];
    /// let nulls = Context::<Bid128>::default().to_column(&values, 7, 2, &mut cents, &mut validity)?;
    /// assert_eq!((nulls, cents, validity), (1, [8888888, 0, -12], [0b101]));
    /// # Ok::<(), rdecimal::ColumnError>(())
    /// ```
    pub fn to_column<I: Scaled>(
        &mut self,
        values: &[impl Term],
        precision: u32,
        scale: i32,
        integers: &mut [I],
        validity: &mut [u8],
    ) -> Result<usize, ColumnError> {
        let column_type =
            ColumnType::decimal(precision.into(), scale, size_of::<I>()).ok_or(ColumnError::Precision)?;
        if integers.len() != values.len() || validity.len() < values.len().div_ceil(8) {
            return Err(ColumnError::Length);
        }
        let mode = self.state.rules.rounding();
        let (nulls, conditions) =
            I::write_column(Slices::from(values), &column_type, mode, validity, integers);
        self.state.conditions |= conditions - T::UNREPORTED;
        Ok(nulls)
    }

    /// `integer * 10^-scale`, with that exponent, rounded to the context.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Decimal128>::default();
    /// assert_eq!(context.from_scaled(2000i64, 2).to_string(), "20.00");
    /// ```
    #[inline]
    pub fn from_scaled<I: Scaled>(&mut self, integer: I, scale: i32) -> T {
        T::produce(WithScale(integer, scale), &mut self.state)
    }
}
