//! The one error of the arithmetic.

#![forbid(unsafe_code)]

/// An allocation failed, or a value does not fit the storage chosen for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoRoom;
