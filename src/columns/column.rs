//! The terms of a sum, wherever a caller keeps them.

use crate::encoding::Operand;
use crate::number::{Finite, Sign};

/// Each term has `N` factors: one in a plain sum, and two in a dot product.
pub trait Column<const N: usize>: Copy {
    type Operand: Operand;

    fn count(self) -> usize;

    /// Panics unless the index is below the count.
    fn term(self, index: usize) -> [Self::Operand; N];
}

/// The sign and the exponent of the product of finite factors, and the most digits that it can have.
pub fn header_of<const N: usize>(factors: [impl Operand; N]) -> Finite<()> {
    let mut term = Finite { sign: Sign::Positive, exponent: 0, digits: 0, coefficient: () };
    for factor in factors {
        let Finite { sign, exponent, digits, .. } = factor.view_finite();
        (term.sign, term.exponent, term.digits) =
            (term.sign ^ sign, term.exponent + exponent, term.digits + digits);
    }
    term
}
