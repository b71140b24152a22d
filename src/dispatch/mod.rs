//! The way from a caller's operands to the arithmetic and back.
//!
//! A caller supplies [`Operand`](crate::encoding::Operand)s and a [`Destination`], and calls a method of [`Dispatch`]. The
//! operation's entry in `table` then tries, in this order:
//!
//! 1. its `fast_paths`, which answer the common cases;
//! 2. the narrow `widths`, from the first that holds the operands;
//! 3. the `general` width, which takes everything else. A build for size has only this.
//!
//! Each stage gives what the general width would, or else writes nothing and calls the next. It has read all that it needs
//! before it writes, so a result may lie where an operand does.
//!
//! A stage that is `#[inline(never)]` is reached by a jump, so only its own callers pay for the registers that it saves. It
//! takes each operand as an argument of its own, since an array would be passed in memory.

#![forbid(unsafe_code)]

mod by_value;
mod destination;
pub mod exact;
pub mod fast_paths;
pub mod general;
pub mod inquiry;
pub mod rounded_view;
mod table;
pub mod widths;

pub use by_value::{Environment, Returned};
pub use destination::{DecletDestination, Destination, Output, UnitDestination};
pub use table::operations;
pub use widths::Dispatch;
