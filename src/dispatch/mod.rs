//! The way from a caller's operands to the arithmetic and back: the choice of width, and every short cut.
//!
//! A caller supplies [`Operand`]s and a [`Destination`]. [`operate()`] then follows the operation's row in `table`:
//!
//! 1. its `short_cuts`, which answer common cases without decoding;
//! 2. the narrow `widths`, from the first that holds the operands;
//! 3. the `general` width, which takes everything else.
//!
//! Each stage either gives what the general width would, or writes nothing and falls back to the next. Every stage
//! has read all that it needs before it writes, so a result may lie where an operand does. A build for size has only the
//! last stage.

#![forbid(unsafe_code)]

mod call;
pub mod columns;
pub mod convert;
mod destination;
mod encoded;
mod exact;
pub mod format;
mod general;
pub mod inquiry;
pub mod integer;
mod operand;
mod operate;
pub mod order;
pub mod parse;
mod plan;
mod pooled;
pub mod print;
pub mod rounded_digits;
pub mod scaled;
mod short_cuts;
pub mod stream;
mod table;
pub mod trim;
pub mod wide_integer;
mod widths;

pub use destination::{Destination, Output, UnknownRounding};
pub use encoded::{Encoded, EncodedDestination, LoadDpd, StoreDpd};
pub use operand::Operand;
pub use operate::{operate, operate_encoded};
pub use plan::Plan;
pub use table::operations;
