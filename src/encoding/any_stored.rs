//! One type for every stored coefficient, so that code which is long and seldom hot is compiled once.

use super::triples::{Stored, ascii_of_limbs};
use crate::number::{IsZero, Number};

#[derive(Clone, Copy)]
pub struct AnyStored<'a> {
    limb: &'a dyn Fn(usize) -> u64,
    is_zero: bool,
}

/// Calls `read` with the same number.
#[inline(always)]
pub fn with_any_stored<T>(number: Number<impl Stored>, read: impl FnOnce(Number<AnyStored<'_>>) -> T) -> T {
    let mut stored = None;
    let number = number.map(|coefficient| stored.insert(coefficient).is_zero());
    let limb = |index| stored.map_or(0, |coefficient| coefficient.limb(index));
    read(number.map(|is_zero| AnyStored { limb: &limb, is_zero }))
}

impl IsZero for AnyStored<'_> {
    fn is_zero(&self) -> bool {
        self.is_zero
    }
}

impl Stored for AnyStored<'_> {
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32 {
        ascii_of_limbs(digits, self.limb)
    }

    fn limb(self, index: usize) -> u64 {
        (self.limb)(index)
    }
}
