//! The binary coefficients of decimal64 and decimal128, and how an exact result of twice their width is cut to the
//! precision.
//!
//! Such a result has one of two lengths, given the position of its top bit. So one table entry has all that cutting needs:
//! the bound between the lengths, and for each a reciprocal of the power of ten.

use core::hint::select_unpredictable;

use super::coefficient::Coefficient;
use super::discarded::Discarded;
use super::double_word::{as_discarded, double_power};
use super::powers::{WORD_DIGITS, power};
use super::quad_word::QuadWord;
use crate::hint::cold_path;
use crate::limbs::word::{halves, join, mul_wide};

/// An unsigned integer that holds a whole encoding.
pub trait Word: Copy + Default + Into<u128> {
    const BITS: u32 = 8 * size_of::<Self>() as u32;

    /// The low bits.
    fn wrapped(value: u128) -> Self;
}

macro_rules! words {
    ($($type:ty),*) => {$(
        impl Word for $type {
            #[inline]
            fn wrapped(value: u128) -> Self {
                value as Self
            }
        }
    )*};
}

words!(u32, u64, u128);

/// The first digits of a value.
pub struct Cut<W> {
    /// They are as many as the precision. A value that is within a unit of them above a power of ten may get one more.
    pub kept: W,
    pub places: i64,
    pub discarded: Discarded,
}

/// A word as the coefficient of the format that it encodes.
pub trait Binary: Word + Coefficient + Ord {
    /// Holds any product.
    type Double: Copy + Ord + From<Self>;

    const PRECISION: i64;

    /// The greatest power of ten that the word holds.
    const MOST_PLACES: i64;

    fn power(places: i64) -> Self;

    fn product(self, other: Self) -> Self::Double;

    /// As [`Coefficient::add_or_subtract`].
    fn double_sum(a: Self::Double, b: Self::Double, subtract: bool) -> (Self::Double, bool);

    /// The value, if it has no more digits than the precision.
    fn if_short(value: Self::Double) -> Option<Self>;

    /// For a value that has from 1 to [`Binary::MOST_PLACES`] digits more than the precision.
    fn cut(value: Self::Double) -> Cut<Self>;
}

/// For the values that have their top bit at one position, once that has been shifted to the top of a word.
#[derive(Clone, Copy)]
struct Scale<W> {
    /// Above this a value is a digit longer than the least of them.
    greatest: W,
    /// `2^(bits + FRACTION_BITS) / 10^places`, rounded down, for the shorter values and for the longer.
    reciprocals: [W; 2],
}

/// The digits of `2^bit`, for bits below 681. The fraction is log10(2).
const fn least_digits(bit: u32) -> i64 {
    ((bit * 1233) >> 12) as i64 + 1
}

/// Estimates have so many bits below the last digit kept. That leaves room for twice the greatest coefficient.
const fn fraction_bits(word_bits: u32, precision: i64) -> u32 {
    word_bits - 2 - 10u128.pow(precision as u32).ilog2()
}

const fn scale(bit: u32, word_bits: u32, precision: i64) -> Scale<u128> {
    let (digits, numerator) =
        (least_digits(bit) as u32, QuadWord::power_of_two(bit + 1 + fraction_bits(word_bits, precision)));
    let shorter = numerator.without_digits(digits - precision as u32);
    let greatest = if least_digits(bit + 1) == digits as i64 {
        u128::MAX
    } else {
        // The leading bits of the power of ten, rounded up, less one.
        let QuadWord { high, low } =
            QuadWord::product(10u128.pow(digits / 2), 10u128.pow(digits.div_ceil(2)));
        let (high, low) = (high - (low == 0) as u128, low.wrapping_sub(1));
        match (bit + 1).checked_sub(word_bits) {
            Some(shift) => high.unbounded_shl(128 - shift) | low >> shift,
            None => ((low + 1) << (word_bits - bit - 1)) - 1,
        }
    };
    Scale { greatest, reciprocals: [shorter.low, shorter.without_digits(1).low] }
}

/// A table whose index is the top bit's position, modulo its length.
macro_rules! scales {
    ($word:ty) => {{
        let first = 10u128.pow(<$word>::PRECISION as u32).ilog2();
        let mut table = [Scale { greatest: 0, reciprocals: [0; 2] }; _];
        let mut bit = first;
        while bit < first + <$word>::BITS {
            let Scale { greatest, reciprocals: [shorter, longer] } =
                scale(bit, <$word>::BITS, <$word>::PRECISION);
            table[(bit % <$word>::BITS) as usize] =
                Scale { greatest: greatest as $word, reciprocals: [shorter as $word, longer as $word] };
            bit += 1;
        }
        table
    }};
}

static WORD_SCALES: [Scale<u64>; 64] = scales!(u64);
static DOUBLE_WORD_SCALES: [Scale<u128>; 128] = scales!(u128);

impl<W: Binary> Scale<W> {
    /// The reciprocal and the places to cut, for a value with these leading bits.
    #[inline(always)]
    fn of(&self, leading: W, bit: u32) -> (W, i64) {
        let (is_longer, [shorter, longer]) = (leading > self.greatest, self.reciprocals);
        (
            select_unpredictable(is_longer, longer, shorter),
            least_digits(bit) + i64::from(is_longer) - W::PRECISION,
        )
    }
}

/// Takes one from an estimate that is too large. Its remainder is then just below zero, which wraps round to above one.
#[inline(always)]
fn corrected<W: Binary>(estimate: W, low_word: u64, places: i64) -> Cut<W> {
    let cut =
        |kept: W| Cut { kept, places, discarded: Discarded::between(low_word, kept.into() as u64, places) };
    if cut(estimate).discarded.is_fraction() {
        return cut(estimate);
    }
    cold_path();
    cut(W::wrapped(estimate.into() - 1))
}

impl Binary for u64 {
    type Double = u128;

    const PRECISION: i64 = 16;
    const MOST_PLACES: i64 = WORD_DIGITS;

    #[inline]
    fn power(places: i64) -> Self {
        power(places)
    }

    #[inline]
    fn product(self, other: Self) -> u128 {
        mul_wide(self, other)
    }

    #[inline]
    fn double_sum(a: u128, b: u128, subtract: bool) -> (u128, bool) {
        let sum = a.wrapping_add(select_unpredictable(subtract, b.wrapping_neg(), b)) as i128;
        (sum.unsigned_abs(), sum < 0)
    }

    #[inline]
    fn if_short(value: u128) -> Option<Self> {
        (value < const { 10u128.pow(Self::PRECISION as u32) }).then_some(value as Self)
    }

    /// The two factors and their product are each rounded down, which loses less than 3 in all. With that added the
    /// estimate is never too small, so an exact quotient needs no correction.
    #[inline(always)]
    fn cut(value: u128) -> Cut<Self> {
        let (high, low) = halves(value);
        let (first, second, below) = if high == 0 { (low, 0, 0) } else { (high, low, 64) };
        let bit = (first | 1).ilog2();
        let leading = halves(join(first, second) << (63 - bit)).0;
        let (reciprocal, places) = WORD_SCALES[bit as usize].of(leading, below + bit);
        let estimate = halves(mul_wide(leading, reciprocal)).0 + 3;
        corrected(estimate >> const { fraction_bits(64, Self::PRECISION) }, low, places)
    }
}

impl Binary for u128 {
    type Double = QuadWord;

    const PRECISION: i64 = 34;
    const MOST_PLACES: i64 = 2 * WORD_DIGITS;

    #[inline]
    fn power(places: i64) -> Self {
        double_power(places)
    }

    #[inline]
    fn product(self, other: Self) -> QuadWord {
        QuadWord::product(self, other)
    }

    #[inline]
    fn double_sum(a: QuadWord, b: QuadWord, subtract: bool) -> (QuadWord, bool) {
        a.add_or_subtract(b, subtract)
    }

    #[inline]
    fn if_short(value: QuadWord) -> Option<Self> {
        (value.high == 0 && value.low < const { 10u128.pow(Self::PRECISION as u32) }).then_some(value.low)
    }

    /// As for one word. Leaving out the low halves of the partial products loses less than 3 more.
    #[inline(always)]
    fn cut(value: QuadWord) -> Cut<Self> {
        const ERROR: u64 = 6;
        const FRACTION_BITS: u32 = fraction_bits(128, u128::PRECISION);
        let ((w3, w2), (w1, w0)) = (halves(value.high), halves(value.low));
        let ([first, second, third], below) = match (w3, w2) {
            (0, 0) => ([w1, w0, 0], 64),
            (0, _) => ([w2, w1, w0], 128),
            _ => ([w3, w2, w1], 192),
        };
        let bit = (first | 1).ilog2();
        let [l1, l0] = [(first, second), (second, third)].map(|(a, b)| halves(join(a, b) << (63 - bit)).0);
        let (reciprocal, places) =
            DOUBLE_WORD_SCALES[(below + bit) as usize % 128].of(join(l1, l0), below + bit);
        let (r1, r0) = halves(reciprocal);
        let estimate =
            mul_wide(l1, r1) + u128::from(ERROR) + (mul_wide(l1, r0) >> 64) + (mul_wide(l0, r1) >> 64);
        let kept = estimate >> FRACTION_BITS;
        if places <= WORD_DIGITS {
            return corrected(kept, w0, places);
        }
        let half = 1 << (FRACTION_BITS - 1);
        if estimate as u64 % half > ERROR {
            return Cut { kept, places, discarded: Discarded::beside_half(estimate as u64 & half != 0) };
        }
        cold_path();
        let rest = value.low.wrapping_sub(kept.wrapping_mul(double_power(places)));
        let is_over = (rest as i128) < 0;
        let rest = if is_over { rest.wrapping_add(double_power(places)) } else { rest };
        Cut { kept: kept - u128::from(is_over), places, discarded: as_discarded(rest, places) }
    }
}
