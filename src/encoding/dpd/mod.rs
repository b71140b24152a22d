//! The codec for densely packed decimal.
//!
//! From the top: the sign, a five-bit combination field, the rest of the exponent, and the declets.

mod coefficient;
pub mod declet;
mod digits;
mod head;
mod pack;
mod unpack;

pub use coefficient::Declets;
pub use head::Dpd;
