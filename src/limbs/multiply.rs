//! Multiplication.

use super::word::mul_wide;
use super::{NoRoom, Radix};

/// Writes the product to `out`, which has `a.len() + b.len()` limbs.
pub fn mul<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64]) -> Result<(), NoRoom> {
    debug_assert_eq!(out.len(), a.len() + b.len());
    out.fill(0);
    for (row, &factor) in b.iter().enumerate() {
        let mut carry = 0;
        for (out, &limb) in out[row..].iter_mut().zip(a) {
            (carry, *out) = R::split(mul_wide(limb, factor) + u128::from(*out) + u128::from(carry));
        }
        out[row + a.len()] = carry;
    }
    Ok(())
}
