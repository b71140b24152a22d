//! A coefficient that is stored as limbs of 18 digits, whatever the size of a decNumber's units.

use core::cmp::Ordering;

use super::stored::Stored;
use crate::number::{Finite, IsZero, Ordered, compare_leading_limbs};

#[derive(Clone, Copy, Debug)]
pub struct LimbSlice<'a> {
    limbs: &'a [u64],
    is_zero: bool,
}

impl<'a> LimbSlice<'a> {
    /// `limbs` holds `digits` digits, the least significant limb first. Any further limbs are zero.
    pub fn new(limbs: &'a [u64], digits: i64) -> Self {
        Self { limbs, is_zero: digits == 1 && limbs.first().is_none_or(|&limb| limb == 0) }
    }
}

impl IsZero for LimbSlice<'_> {
    fn is_zero(&self) -> bool {
        self.is_zero
    }
}

impl Ordered for LimbSlice<'_> {
    #[inline]
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        let (a_limbs, b_limbs) = (a.coefficient, b.coefficient);
        if a.digits == b.digits && a_limbs.limbs.len() == b_limbs.limbs.len() {
            return a_limbs.limbs.iter().rev().cmp(b_limbs.limbs.iter().rev());
        }
        compare_leading_limbs(
            (a.digits, |index| a_limbs.limb(index)),
            (b.digits, |index| b_limbs.limb(index)),
        )
    }
}

impl Stored for LimbSlice<'_> {
    fn limb(self, index: usize) -> u64 {
        self.limbs.get(index).copied().unwrap_or(0)
    }
}
