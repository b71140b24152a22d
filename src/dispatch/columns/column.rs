//! The terms of a sum, wherever a caller keeps them.

use crate::dispatch::operand::Operand;

/// Each term has `N` factors: one in a plain sum, and two in a dot product.
pub trait Column<const N: usize>: Copy {
    type Operand: Operand;

    fn count(self) -> usize;

    /// Panics unless the index is below the count.
    fn term(self, index: usize) -> [Self::Operand; N];
}
