//! Units, densely packed decimal, BID, BCD, binary numbers, sort keys and text, to and from a value. Nothing here rounds.

#![forbid(unsafe_code)]

pub mod any_stored;
pub mod bcd;
pub mod bid;
pub mod binary_float;
pub mod dpd;
pub mod limb_slice;
pub mod packed;
pub mod sort_key;
pub mod sum_state;
pub mod text;
pub mod triples;
pub mod units;
pub mod wide_integer;
