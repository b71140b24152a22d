//! The scaled integers of Arrow and DuckDB.

use super::context::Context;
use super::number::{Number, Source};
use crate::context::Conditions;
use crate::convert::scaled::{from_scaled, to_scaled};
use crate::dispatch::Destination;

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
    fn of<T: Number>(number: &T, scale: i32, context: &Context<T>) -> (Self, Conditions);

    fn write_to<D: Destination>(integer: Self, scale: i32, destination: D) -> D::Return;
}

macro_rules! scaled_types {
    ($($type:ty: $from_bytes:path, $to_bytes:path;)*) => {$(
        impl Scaled for $type {}

        impl Bytes for $type {
            #[inline]
            fn of<T: Number>(number: &T, scale: i32, context: &Context<T>) -> (Self, Conditions) {
                let (bytes, conditions) = to_scaled(T::handle(number), scale, context.state.rules.rounding());
                ($from_bytes(bytes), conditions)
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

struct WithScale<I>(I, i32);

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
        let (integer, conditions) = I::of(a, scale, self);
        self.state.conditions |= conditions - T::UNREPORTED;
        integer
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
