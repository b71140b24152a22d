//! How each C type is read as an operand and written as a result.

use core::borrow::Borrow;

use super::context::decContext;
use crate::context::{Conditions, Context};
use crate::encoding::triples::Stored;
use crate::number::{Finite, General, InPlace, NoRoom, Number, Sign, Small, Width};

/// A C type that holds a number.
pub trait Operand: Sized {
    /// The coefficient where it lies.
    type View<'a>: Stored + InPlace;

    /// The most digits that the type can hold.
    const MOST_DIGITS: i64;

    /// Whether a view's length is stored, and so costs nothing to find.
    const KNOWS_ITS_DIGITS: bool;

    /// Whether this is `decNumber`, whose units some long operations work on directly.
    const IS_DECNUMBER: bool = false;

    unsafe fn is_finite(this: *const Self) -> bool;

    #[inline(always)]
    unsafe fn are_finite_and_not_zero([a, b]: [*const Self; 2]) -> bool {
        Self::is_finite(a)
            && Self::is_finite(b)
            && !Self::view_finite(a).is_zero()
            && !Self::view_finite(b).is_zero()
    }

    /// Tells whether these are finite numbers that a width with so many `OPERAND_DIGITS` can take. Numbers that
    /// one width takes, every wider one takes too.
    unsafe fn fit_test<const N: usize>(operands: [*const Self; N]) -> impl Fn(i64) -> bool;

    #[inline(always)]
    unsafe fn fits<C: Width>(this: *const Self) -> bool {
        Self::fit_test([this])(C::OPERAND_DIGITS)
    }

    /// For a number that uses all of the type's digits: its sign, and a positive value that rises with its
    /// exponent and then with its first digit.
    #[inline(always)]
    unsafe fn full_length_rank(_this: *const Self) -> Option<(Sign, i64)> {
        None
    }

    /// The view must not be used once a result has been written.
    unsafe fn view<'a>(this: *const Self) -> Number<Self::View<'a>>;

    /// [`Operand::view`] of a number that is known to be finite.
    unsafe fn view_finite<'a>(this: *const Self) -> Finite<Self::View<'a>>;

    /// Answers a question about the view. A finite number gets a copy of it that the others do not slow.
    #[inline(always)]
    unsafe fn ask<'a, T>(this: *const Self, question: impl Fn(&Number<Self::View<'a>>) -> T) -> T {
        if Self::is_finite(this) {
            return question(&Number::Finite(Self::view_finite(this)));
        }
        core::hint::cold_path();
        question(&Self::view(this))
    }

    /// The number [`Operand::fits`] the width.
    unsafe fn read_finite<C: Width>(this: *const Self) -> Result<Finite<C>, NoRoom>;

    /// Reads a finite number without up to `ignorable` of its last digits, and with its last digit made
    /// odd if any of those is not zero. There is nothing if more than 18 digits remain.
    unsafe fn read_coarsely(this: *const Self, ignorable: i64) -> Option<Finite<Small>>;

    unsafe fn read(this: *const Self) -> Result<Number<General>, NoRoom>;

    /// Whether `DECCHECK` accepts the operand.
    #[inline(always)]
    unsafe fn is_well_formed(this: *const Self) -> bool {
        !this.is_null()
    }
}

/// A C type that receives results, with its family's way of using a context.
pub trait Destination: Operand {
    /// False of the types that only store numbers.
    const HAS_ARITHMETIC: bool;

    /// It must not be used once conditions have been reported.
    unsafe fn context<'a>(set: *const decContext) -> impl Borrow<Context> + 'a;

    unsafe fn write_finite<C: Width>(this: *mut Self, finite: &Finite<C>);

    /// [`Destination::write_finite`] for a number of up to three digits.
    #[inline(always)]
    unsafe fn write_triple(this: *mut Self, finite: &Finite<Small>) {
        Self::write_finite(this, finite);
    }

    /// Writes -1, 0 or 1 with the sign of `value`. Its top bit is moved into place, since the compiler would
    /// turn a test of it into an unpredictable branch.
    unsafe fn write_signum(this: *mut Self, value: i64);

    /// Writes a number whose coefficient lies in an operand, which may be `this`.
    unsafe fn write_view(this: *mut Self, finite: Finite<Self::View<'_>>);

    /// Writes any result, given what the operation raised.
    unsafe fn write<C: Width>(this: *mut Self, number: &Number<C>, conditions: Conditions);

    /// Sets the status flags and returns `result`. This may raise SIGFPE, whose handler may never
    /// return, so it is a call's last act and nothing may be left to drop.
    unsafe fn conclude(result: *mut Self, set: *mut decContext, conditions: Conditions) -> *mut Self;

    /// [`Destination::conclude`] for a call that has no result of this type.
    #[inline(always)]
    unsafe fn report(set: *mut decContext, conditions: Conditions) {
        Self::conclude(core::ptr::null_mut(), set, conditions);
    }
}
