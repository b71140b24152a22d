//! A C caller's arrays of numbers. A decNumber has no fixed size, so an array holds pointers to those.

use crate::columns::Column;
use crate::ffi::check;
use crate::ffi::float::{decDouble, decQuad, rdecBid64, rdecBid128};
use crate::ffi::number::decNumber;
use crate::ffi::number_type::NumberType;
use crate::ffi::pointer::{Argument, In, Out};
use crate::settings::CHECK_OPERANDS;

pub trait Element: Sized {
    type Number: NumberType;

    /// # Safety
    ///
    /// `element` lies in an array of the caller's.
    unsafe fn number(element: *const Self) -> *const Self::Number;
}

impl Element for *const decNumber {
    type Number = decNumber;

    unsafe fn number(element: *const Self) -> *const decNumber {
        // SAFETY: it is the caller's pointer to a number.
        unsafe { element.read() }
    }
}

macro_rules! stored_in_place {
    ($($type:ty),*) => {$(
        impl Element for $type {
            type Number = Self;

            unsafe fn number(element: *const Self) -> *const Self {
                element
            }
        }
    )*};
}

stored_in_place!(decDouble, decQuad, rdecBid64, rdecBid128);

/// One array, or several of one length.
pub struct Arrays<E, const N: usize> {
    starts: [*const E; N],
    count: usize,
}

impl<E: Element, const N: usize> Arrays<E, N> {
    /// # Safety
    ///
    /// Each has `count` elements, which keep the contract of the [module](crate::ffi) while this value is in use.
    pub unsafe fn new(starts: [*const E; N], count: usize) -> Self {
        Self { starts, count }
    }

    /// Panics unless the index is below the count.
    fn operands(self, index: usize) -> [In<E::Number>; N] {
        assert!(index < self.count);
        // SAFETY: `new` was promised this element.
        self.starts.map(|start| unsafe { E::number(start.add(index)).wrap() })
    }

    /// As [`Arrays::operands`], for an array that the caller gave as one of results.
    pub fn result(self, index: usize) -> Out<E::Number> {
        // SAFETY: `new` was promised this element.
        unsafe { self.operands(index)[0].as_ptr().cast_mut().wrap() }
    }

    /// Whether `DECCHECK` finds an array that is null, or an element that `is_bad`.
    pub fn any(self, is_bad: impl Fn(In<E::Number>) -> bool) -> bool {
        let is_missing = self.count > 0 && self.starts.iter().any(|start| start.is_null());
        CHECK_OPERANDS && (is_missing || (0..self.count).flat_map(|index| self.operands(index)).any(is_bad))
    }

    pub fn are_malformed(self) -> bool {
        self.any(check::is_malformed)
    }
}

impl<E, const N: usize> Clone for Arrays<E, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E, const N: usize> Copy for Arrays<E, N> {}

impl<E: Element, const N: usize> Column<N> for Arrays<E, N> {
    type Operand = <E::Number as NumberType>::Operand;

    fn count(self) -> usize {
        self.count
    }

    fn term(self, index: usize) -> [Self::Operand; N] {
        self.operands(index).map(Into::into)
    }
}
