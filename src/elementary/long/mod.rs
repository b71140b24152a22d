//! The tier of any length, on the heap.

mod circular;
mod exponential;
mod number;
mod radix;
mod series;

use core::cell::Cell;
use core::ptr;

use super::constants::Constant;
use super::decimal_view::DecimalView;
use super::fixed_point::FixedPoint;
use super::tables::{LN10_WORDS, Ratio, Series};
use super::tier::{Computed, Tier};
use crate::limbs::{BinaryRadix, NoRoom, div_limb};
use crate::number::powers::{LIMB_DIGITS, power};
pub use circular::{half_pi, half_root_pi};
pub use exponential::ln_of;
pub use number::{Words, ladder};
use number::{multiply, resized, whole_number};
use series::SERIES_ERROR;

pub struct LongTier {
    fraction_words: usize,
    /// The last constant whose table was too short, and its value with two extra words. It lasts for one attempt.
    computed: Cell<Option<(&'static [u64], Words)>>,
}

impl LongTier {
    /// Makes a trial allocation of the largest table of powers, so that a lack of memory is reported at once
    /// and not after most of the work.
    #[inline]
    pub fn new(fraction_words: usize) -> Result<Self, NoRoom> {
        if fraction_words > LN10_WORDS {
            Words::new().reserve(2 * series::LARGEST_BLOCK * fraction_words)?;
        }
        Ok(Self { fraction_words, computed: Cell::new(None) })
    }
}

impl Tier for &LongTier {
    type Value = Words;

    const IS_IN_LINE: bool = false;

    const PRODUCT_ERROR: u64 = 2;
    const QUOTIENT_ERROR: u64 = 4;
    const KERNEL_ERROR: u64 = exponential::KERNEL_ERROR;
    const EXPANSION_ERROR: u64 = 2;

    const SMALL_PLACES: i64 = 5;

    #[inline]
    fn fraction_words(self) -> usize {
        self.fraction_words
    }

    #[inline]
    fn load(self, words: &[u64]) -> Computed<Self> {
        resized(words, self.fraction_words)
    }

    #[inline]
    fn convert(self, operand: &DecimalView, places: i64) -> Computed<Self> {
        radix::from_decimal(operand.scaled(places), self.fraction_words)
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn multiple(self, constant: &Constant, factor: u64) -> Computed<Self> {
        let mut multiple = whole_number(0, self.fraction_words)?;
        if multiple.len() < constant.table.len() {
            multiple.set_multiple(constant.table, factor);
        } else if factor != 0 {
            let words = match self.computed.take() {
                Some((table, words)) if ptr::eq(table, constant.table) => words,
                _ => (constant.compute)(self.fraction_words + 2)?,
            };
            multiple.set_multiple(&words, factor);
            self.computed.set(Some((constant.table, words)));
        }
        Ok(multiple)
    }

    #[inline]
    fn multiply(self, a: &Words, b: &Words) -> Computed<Self> {
        multiply(a, b)
    }

    #[inline]
    fn divide(self, a: &Words, b: &Words) -> Computed<Self> {
        number::divide(a, b)
    }

    /// A guard word absorbs the error of the power.
    #[inline]
    fn shrink(self, value: &Words, places: u64) -> Computed<Self> {
        if places <= LIMB_DIGITS as u64 {
            let mut quotient = self.load(value)?;
            div_limb::<BinaryRadix>(&mut quotient, power(places as i64));
            return Ok(quotient);
        }
        let wider = self.fraction_words + 1;
        let tenths = radix::from_decimal(DecimalView::ONE.scaled(-(places as i64)), wider)?;
        self.load(&multiply(&resized(value, wider)?, &tenths)?)
    }

    #[inline]
    fn sqrt(self, value: &Words) -> Computed<Self> {
        number::sqrt(value)
    }

    #[inline]
    fn series(self, series: &Series, t: &Words, alternates: bool) -> Result<(Words, u64), NoRoom> {
        let sum = match t.whole() {
            0 => series::sum(series.ratio, t, alternates),
            _ => series::guarded_sum(series.ratio, t),
        };
        Ok((sum?, SERIES_ERROR))
    }

    #[inline]
    fn ln_ratio(self, t: &Words, alternates: bool) -> Result<(Words, u64), NoRoom> {
        Ok((exponential::ln_ratio(t, alternates)?, SERIES_ERROR))
    }

    #[inline]
    fn exp(self, r: Words) -> Computed<Self> {
        exponential::exp(r)
    }

    #[inline]
    fn ln(self, m: Words) -> Computed<Self> {
        exponential::ln(m)
    }

    #[inline]
    fn sin_cos(self, r: &Words, wants_sine: bool) -> Result<[Words; 2], NoRoom> {
        circular::sin_cos(r, wants_sine)
    }

    #[inline]
    fn angle(self, y: &Words, x: &Words) -> Computed<Self> {
        circular::angle(y, x)
    }

    #[inline]
    fn mills_ratio(self, _: &Words) -> Option<Words> {
        None
    }

    /// The least term is about `2^(-1.44 x^2)`, and the bounds by which terms are counted show it below `2^(-1.26 x^2)`.
    #[inline]
    fn asymptotic_from(self) -> u64 {
        64 * self.fraction_words as u64
    }

    #[inline]
    fn asymptotic_sum(self, t: &Words) -> Computed<Self> {
        series::guarded_sum(Ratio::ASYMPTOTIC, t)
    }

    #[inline]
    fn take_digits(self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom> {
        radix::take_digits(fraction, places, limbs)
    }
}
