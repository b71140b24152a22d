//! A long coefficient's units, printed sixteen at a time.

use super::view::Units;
use crate::arch::Simd;
use crate::arch::units::{LANES, to_text};
use crate::encoding::triples::{BULK_DIGITS, Stored};
use crate::number::{Finite, IsZero};

#[derive(Clone, Copy)]
pub struct BulkUnits<'a>(Units<'a>, Simd);

impl<'a> BulkUnits<'a> {
    /// Below this length the table of triples is as quick.
    pub const LEAST_DIGITS: i64 = 2 * BULK_DIGITS as i64;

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
        simd.run(
            #[inline(always)]
            move || {
                for (text, block) in blocks.iter_mut().rev().zip(units.as_slice().as_chunks::<LANES>().0) {
                    *text = to_text(simd, block).map(&cell);
                }
            },
        );
    }
}
