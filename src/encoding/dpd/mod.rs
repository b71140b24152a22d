//! The IEEE 754 interchange formats in the densely packed decimal encoding.
//!
//! From the top: the sign, a five-bit combination field, the rest of the exponent, and the declets.

mod coefficient;
pub mod declet;
mod decode;
mod digits;
mod encode;
mod fields;
mod format;
mod rank;

pub use coefficient::Declets;
pub use format::Dpd;
