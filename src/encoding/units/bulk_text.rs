//! A long coefficient's units, printed in blocks by a vector kernel.

use super::unit::Unit;
use super::view::Units;
use crate::arch::Simd;
use crate::encoding::triples::{BULK_DIGITS, Stored};
use crate::number::{Finite, IsZero};

#[derive(Clone, Copy)]
pub struct BulkUnits<'a>(Units<'a>, Simd);

impl<'a> BulkUnits<'a> {
    /// Below this length the table of triples is as quick.
    pub const LEAST_DIGITS: i64 = 96;

    /// Only digits after any point are printed in blocks, so a later point must be inserted afterwards.
    pub const MOST_BEFORE_POINT: i64 = 18;

    #[inline(always)]
    pub fn new(finite: Finite<Units<'a>>) -> Option<Finite<Self>> {
        Simd::detect().map(|simd| finite.map(|units| Self(units, simd)))
    }
}

impl IsZero for BulkUnits<'_> {
    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl Stored for BulkUnits<'_> {
    const PRINTS_IN_BULK: bool = true;

    #[inline(always)]
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32 {
        self.0.ascii_triples(digits)
    }

    #[inline(always)]
    fn limb(self, index: usize) -> u64 {
        self.0.limb(index)
    }

    #[inline(always)]
    fn print_in_bulk<B>(self, blocks: &mut [[B; BULK_DIGITS]], cell: impl Fn(u8) -> B) {
        let Self(units, simd) = self;
        print_blocks(simd, units.as_slice(), blocks, cell);
    }
}

#[cfg(decdpun = "3")]
#[inline(always)]
fn print_blocks<B>(simd: Simd, units: &[Unit], blocks: &mut [[B; BULK_DIGITS]], cell: impl Fn(u8) -> B) {
    simd.run(
        #[inline(always)]
        move || {
            for (text, block) in blocks.iter_mut().rev().zip(units.as_chunks().0) {
                *text = crate::arch::units::to_text(simd, block).map(&cell);
            }
        },
    );
}

#[cfg(decdpun = "18")]
#[inline(always)]
fn print_blocks<B>(simd: Simd, limbs: &[Unit], blocks: &mut [[B; BULK_DIGITS]], cell: impl Fn(u8) -> B) {
    use crate::arch::limb_text::{LIMBS, to_text};

    debug_assert!(blocks.len() >= LIMBS, "few enough of `LEAST_DIGITS` digits come before the blocks");
    to_text(simd, blocks, limbs, cell);
}
