//! The tier of any length, on the heap.

mod kernels;
mod number;
mod radix;
mod series;

use super::decimal_view::DecimalView;
use super::fixed_point::{FixedPoint, Tier};
use super::tables::{LN10, LN10_WORDS};
use crate::limbs::NoRoom;
use number::{Words, divide, multiply, whole_number};

pub struct LongTier {
    fraction_words: usize,
    /// `ln 10` for a precision beyond the table's. It is computed on first use, with two extra words.
    ln10: Words,
}

impl LongTier {
    /// Makes a trial allocation of the largest table of powers, so that a lack of memory is reported at once
    /// and not after most of the work.
    pub fn new(fraction_words: usize) -> Result<Self, NoRoom> {
        if fraction_words > LN10_WORDS {
            Words::new().reserve(2 * series::LARGEST_BLOCK * fraction_words)?;
        }
        Ok(Self { fraction_words, ln10: Words::new() })
    }

    /// `ln 10` with one word more than the tier's numbers, and an error under 2 of its own units.
    #[inline]
    fn ln10(&mut self) -> Result<&[u64], NoRoom> {
        let len = self.fraction_words + 2;
        if len <= LN10.len() {
            return Ok(&LN10[LN10.len() - len..]);
        }
        if self.ln10.is_empty() {
            self.ln10 = kernels::ln(whole_number(10, len)?)?;
        }
        Ok(&self.ln10[1..])
    }
}

impl Tier for LongTier {
    type Value = Words;

    const PRODUCT_ERROR: u64 = 2;
    const KERNEL_ERROR: u64 = kernels::KERNEL_ERROR;

    #[inline]
    fn convert(&self, operand: DecimalView) -> Result<Words, NoRoom> {
        radix::from_decimal(operand, self.fraction_words)
    }

    #[inline]
    fn multiply(&self, a: &Words, b: &Words) -> Result<Words, NoRoom> {
        multiply(a, b)
    }

    #[inline]
    fn times_ln10(&mut self, factor: u64) -> Result<Words, NoRoom> {
        let mut multiple = whole_number(0, self.fraction_words)?;
        if factor != 0 {
            multiple.set_multiple(self.ln10()?, factor);
        }
        Ok(multiple)
    }

    #[inline]
    fn over_ln10(&mut self, value: &Words) -> Result<Words, NoRoom> {
        divide(value, self.ln10()?)
    }

    #[inline]
    fn exp(&self, r: Words) -> Result<Words, NoRoom> {
        kernels::exp(r)
    }

    #[inline]
    fn ln(&self, m: Words) -> Result<Words, NoRoom> {
        kernels::ln(m)
    }

    #[inline]
    fn ln_ratio(&self, t: &Words) -> Result<Words, NoRoom> {
        kernels::ln_ratio(t)
    }

    #[inline]
    fn take_digits(&self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom> {
        radix::take_digits(fraction, places, limbs)
    }
}
