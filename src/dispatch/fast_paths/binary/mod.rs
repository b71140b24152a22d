//! The fast paths for a binary coefficient, which need no limbs. Each has two stages:
//!
//! 1. In line, for [`Short`](crate::encoding::bid_short::Short) operands whose result is short too.
//! 2. Out of line, for any finite operands whose exact result fits twice the word. `rounded` cuts that to the precision.
//!
//! What these leave is rare, and goes straight to the general width. A build for size has only that.

pub mod order;
pub mod product;
pub mod rescaling;
mod rounded;
pub mod short;
pub mod sum;

pub use rounded::fall_back;
