//! Natural numbers on slices of limbs, least significant first, in a decimal or the binary radix.
//!
//! Nothing here allocates while the operands have at most 16 limbs.

mod buffer;
mod divide;
mod linear;
pub mod memory;
mod multiply;
mod radix;
mod root;
#[cfg(test)]
mod tests;
pub mod word;

pub use buffer::Buffer;
pub use divide::div_rem;
pub use linear::{add_assign, compare, div_limb, is_zero, mul_limb, significant, sub_assign};
pub use memory::{NoRoom, set_allocator};
pub use multiply::mul;
pub use radix::{Binary, Decimal, Radix};
pub use root::sqrt;
