//! How each C type is read as an operand and written as a result.

use super::context::decContext;
use crate::context::{Conditions, Context};
use crate::encoding::triples::Stored;
use crate::number::{Finite, Long, NoRoom, Number, Ordered, Width};

/// A C type that holds a number.
pub trait Operand: Sized {
    /// The coefficient where it lies.
    type View<'a>: Stored + Ordered;

    /// The most digits that the type can hold.
    const MOST_DIGITS: i64;

    /// At least the digits of a finite number, and beyond every narrow width for any other.
    unsafe fn length(this: *const Self) -> i64;

    /// The view must not be used once a result has been written.
    unsafe fn view<'a>(this: *const Self) -> Number<Self::View<'a>>;

    /// [`Operand::view`] of a number that is known to be finite.
    unsafe fn view_finite<'a>(this: *const Self) -> Finite<Self::View<'a>>;

    /// The number is finite, and its `length` within the width's capacity.
    unsafe fn read_finite<C: Width>(this: *const Self) -> Result<Finite<C>, NoRoom>;

    unsafe fn read(this: *const Self) -> Result<Number<Long>, NoRoom>;

    /// Whether `DECCHECK` accepts the operand.
    #[inline(always)]
    unsafe fn is_well_formed(this: *const Self) -> bool {
        !this.is_null()
    }
}

/// A C type that receives results, with its family's way of using a context.
pub trait Destination: Operand {
    unsafe fn context(set: *const decContext) -> Context;

    unsafe fn write_finite<C: Width>(this: *mut Self, finite: &Finite<C>);

    /// Writes any result, given what the operation raised.
    unsafe fn write<C: Width>(this: *mut Self, number: &Number<C>, conditions: Conditions);

    /// Sets the status flags. This may raise SIGFPE, whose handler may never return, so it is a call's
    /// last act and nothing may be left to drop.
    unsafe fn report(set: *mut decContext, conditions: Conditions);
}

/// Beyond every narrow width.
pub const NOT_NARROW: i64 = 1 << 32;
