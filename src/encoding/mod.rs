//! Units, densely packed decimal, BID, BCD and text, to and from a value. Nothing here rounds.

#![forbid(unsafe_code)]

pub mod bcd;
pub mod bid;
pub mod binary64;
pub mod dpd;
#[cfg(not(feature = "capi"))]
pub mod limb_slice;
pub mod packed;
pub mod text;
pub mod triples;
pub mod units;
