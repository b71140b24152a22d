//! The General Decimal Arithmetic specification: a file for each family of operations, and one
//! [`finalize()`].
//!
//! Every operation reads alike: special operands, then an exact result, then `finalize`. Each is
//! written once, generic over the [`Width`](crate::number::Width) of its coefficients.

#![forbid(unsafe_code)]

pub mod add;
pub mod class;
pub mod compare;
pub mod convert;
pub mod divide;
pub mod exponent;
pub mod extremum;
mod finalize;
pub mod integer;
pub mod logical;
pub mod multiply;
mod nan;
pub mod next;
mod operation;
pub mod quantize;
pub mod reduce;
pub mod remainder;
pub mod restrictions;
mod rounding;
pub mod shift;
pub mod square_root;
pub mod subset;
#[cfg(test)]
mod tests;

pub use finalize::{finalize, finalize_wide};
pub use nan::propagate_nan;
pub use operation::{Answer, Operation, Outcome, Reach, apply_in_general, only_in_general};
pub use rounding::round_kept;
