//! Natural numbers on slices of limbs, least significant first, in a decimal or the binary radix.
//!
//! Nothing here allocates while the operands have at most 16 limbs. Beyond that, an operation allocates once,
//! before it computes anything, so a failure leaves its operands as they were.
//!
//! `memory` is the only module here that may use `unsafe`. Each of the others forbids it.

pub mod carry_save;
pub mod change_radix;
mod column;
pub mod divide;
pub mod guard;
mod linear;
pub mod memory;
pub mod multiply;
mod no_room;
mod radix;
pub mod recurrence;
#[cfg(test)]
mod tests;
mod thresholds;
mod transform;
pub mod word;

pub use divide::{div, div_rem};
pub use linear::{add_assign, compare, copy_top, div_limb, is_zero, mul_limb, significant, sub_assign};
#[cfg(feature = "capi")]
pub use memory::set_allocator;
pub use memory::{Buffer, LONGEST_ON_STACK};
pub use multiply::{is_mul_high_quicker, mul, mul_high};
pub use no_room::NoRoom;
pub use radix::{BinaryRadix, DecimalRadix, Radix};
