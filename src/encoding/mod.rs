//! How numbers are stored: units, DPD, BID, BCD and packed decimal, each unpacked to a value and packed from one. There
//! is no arithmetic here.
//!
//! Every type of number is read as an [`Operand`], whose coefficient is [`Stored`]. An IEEE 754 type is a [`Format`] in
//! one [`Codec`].

#![forbid(unsafe_code)]

pub mod bcd;
pub mod bid;
pub mod bid_short;
mod byte;
mod codec;
pub mod dpd;
mod format;
pub mod limb_slice;
mod operand;
pub mod packed;
mod stored;
pub mod triples;
mod unit;
pub mod units;

pub use byte::{Byte, fill_from, put};
pub use codec::{Codec, Load, Store};
pub use format::Format;
pub use operand::{Operand, decode, decode_in};
pub use stored::{AnyStored, Indexed, Stored, ascii_digits, zeros_at_end};
