//! Groups of three digits, which is how units, declets and text are converted to one another.

use crate::limbs::word::{halves, mul_wide};
use crate::number::powers::{BASE, limb_count, trailing_zeros};
use crate::number::{Finite, IsZero};
use crate::settings::FOR_SIZE;

/// The triples in one limb.
pub const PER_LIMB: usize = 6;

/// The digits in one of the blocks that a vector kernel prints.
pub const BULK_DIGITS: usize = if cfg!(decdpun = "18") { 18 } else { 48 };

/// A triple as three ASCII digits, the first in the lowest byte.
pub const fn to_ascii(triple: u32) -> u32 {
    let digits = [(triple / 100) as u8, (triple / 10 % 10) as u8, (triple % 10) as u8];
    u32::from_le_bytes([b'0' + digits[0], b'0' + digits[1], b'0' + digits[2], 0])
}

/// Padded so that a mask can stand in for a bounds check.
static ASCII_TRIPLES: [u32; 1024] = {
    let mut table = [0; 1024];
    let mut triple = 0;
    while triple < table.len() {
        table[triple] = to_ascii(triple as u32 % 1000);
        triple += 1;
    }
    table
};

/// [`to_ascii`] of the low ten bits.
#[cfg_attr(not(for_size), inline(always))]
pub fn ascii_triple(triple: usize) -> u32 {
    if FOR_SIZE { to_ascii(triple as u32 % 1024 % 1000) } else { ASCII_TRIPLES[triple % ASCII_TRIPLES.len()] }
}

/// A coefficient's triples, numbered from the least significant.
pub trait Indexed {
    /// Gives in ASCII the `count` triples from `lowest` up, by their offset from it. They lie within one limb
    /// of the coefficient, or are at most six of its first seven triples.
    fn ascii(&self, lowest: usize, count: usize) -> Option<impl Fn(usize) -> u32>;
}

impl Indexed for &[u16] {
    #[inline(always)]
    fn ascii(&self, lowest: usize, count: usize) -> Option<impl Fn(usize) -> u32> {
        let triples = self.get(lowest..lowest.wrapping_add(count))?;
        Some(
            #[inline(always)]
            move |offset: usize| ascii_triple(triples[offset].into()),
        )
    }
}

/// The triples of a coefficient that is read a limb at a time.
struct ByLimb<S> {
    coefficient: S,
    /// Those of its two highest limbs, and the number of limbs below them.
    top: [u16; 2 * PER_LIMB],
    below_top: usize,
}

impl<S: Stored> ByLimb<S> {
    #[inline(always)]
    fn new(coefficient: S, digits: i64) -> Self {
        let (limbs, mut top) = (limb_count(digits), [0; _]);
        let below_top = limbs.saturating_sub(2);
        top[..PER_LIMB].copy_from_slice(&Self::rising(coefficient, below_top));
        if limbs > 1 {
            top[PER_LIMB..].copy_from_slice(&Self::rising(coefficient, limbs - 1));
        }
        Self { coefficient, top, below_top }
    }

    #[inline(always)]
    fn rising(coefficient: S, index: usize) -> [u16; PER_LIMB] {
        let [f, e, d, c, b, a] = coefficient.triples(index);
        [a as u16, b as u16, c as u16, d as u16, e as u16, f as u16]
    }
}

impl<S: Stored> Indexed for ByLimb<S> {
    #[inline(always)]
    fn ascii(&self, lowest: usize, count: usize) -> Option<impl Fn(usize) -> u32> {
        let limb;
        let source = match lowest.checked_sub(PER_LIMB * self.below_top) {
            Some(start) => self.top.get(start..start.wrapping_add(count))?,
            None => {
                limb = Self::rising(self.coefficient, lowest / PER_LIMB);
                limb.get(lowest % PER_LIMB..)?.get(..count)?
            }
        };
        // They are copied one at a time, as they were stored, so that each load is forwarded.
        let mut triples = [0; PER_LIMB];
        for offset in 0..count {
            triples[offset] = usize::from(source[offset]);
        }
        Some(
            #[inline(always)]
            move |offset: usize| ascii_triple(triples[offset]),
        )
    }
}

/// A stored coefficient, which can be read without being converted as a whole.
pub trait Stored: IsZero + Copy {
    const PRINTS_IN_BULK: bool = false;

    /// With `PRINTS_IN_BULK`: fills the blocks with the last digits, in ASCII.
    #[inline(always)]
    fn print_in_bulk<B>(self, _blocks: &mut [[B; BULK_DIGITS]], _cell: impl Fn(u8) -> B) {}

    /// Yields in ASCII the triples that hold the last `digits` digits, most significant first.
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32;

    /// The triples in ASCII of a coefficient of at most nine digits, of which any that it lacks may be anything.
    #[inline(always)]
    fn last_nine(self) -> [u32; 3] {
        of_half_limb(self.limb(0)).map(ascii_triple)
    }

    /// The triples of a coefficient that has `digits` digits.
    #[inline(always)]
    fn indexed(self, digits: i64) -> impl Indexed {
        ByLimb::new(self, digits)
    }

    /// A limb of 18 digits. `index` lies within the coefficient.
    fn limb(self, index: usize) -> u64;

    /// That limb's triples, most significant first.
    #[inline(always)]
    fn triples(self, index: usize) -> [usize; PER_LIMB] {
        of_limb(self.limb(index))
    }

    /// Writes the coefficient's limbs from index `first` up, of which there are enough.
    #[inline(always)]
    fn fill_from(self, first: usize, limbs: &mut [u64]) {
        limbs.iter_mut().enumerate().for_each(|(index, limb)| *limb = self.limb(first + index));
    }

    /// Writes all of its limbs. If it is malformed, they still make a number, which would fit where it lies.
    #[inline(always)]
    fn fill_well_formed(self, limbs: &mut [u64]) {
        self.fill_from(0, limbs);
    }
}

/// How many triples hold `digits` digits, and how many digits the first of them lacks.
#[inline(always)]
pub fn count(digits: i64) -> (usize, usize) {
    let count = (digits as u32).wrapping_sub(1) / 3 + 1;
    (count as usize, (count * 3 - digits as u32) as usize)
}

/// A coefficient's digits in ASCII, from the first.
#[inline(always)]
pub fn ascii_digits(finite: Finite<impl Stored>) -> impl Iterator<Item = u8> {
    let mut next_triple = finite.coefficient.ascii_triples(finite.digits);
    let mut pending = next_triple() >> (8 * count(finite.digits).1);
    (0..finite.digits).map(move |_| {
        let digits = if pending == 0 { next_triple() } else { pending };
        pending = digits >> 8;
        digits as u8
    })
}

/// How many zeros end a coefficient: none if it is zero. They are fewer than its digits, even if it is malformed.
pub fn zeros_at_end(finite: Finite<impl Stored>) -> i64 {
    let limbs = (0..limb_count(finite.digits)).map(|index| finite.coefficient.limb(index));
    trailing_zeros(limbs).min(finite.digits - 1)
}

/// [`Stored::ascii_triples`] of a coefficient that is read a limb at a time.
#[inline(always)]
pub fn ascii_of_limbs(digits: i64, limb: impl Fn(usize) -> u64) -> impl FnMut() -> u32 {
    let (mut index, in_top) = crate::number::powers::limbs_and_digits(digits - 1);
    let mut pending = of_limb(limb(index));
    let mut next = PER_LIMB - 1 - in_top as usize / 3;
    move || {
        if next == PER_LIMB {
            index = index.saturating_sub(1);
            (pending, next) = (of_limb(limb(index)), 0);
        }
        next += 1;
        ascii_triple(pending[next - 1])
    }
}

/// A limb's triples, most significant first.
///
/// The limb becomes a binary fraction of 10^18, too large by at most 4 / 2^64. That is less than
/// 1 / 10^18, so its first 18 decimals are the limb's digits, and each product by 1,000 lifts out three.
#[cfg_attr(not(for_size), inline(always))]
pub fn of_limb(limb: u64) -> [usize; PER_LIMB] {
    const RECIPROCAL: u64 = (1u128 << 123).div_ceil(BASE as u128) as u64;
    lift((halves(mul_wide(limb << 4, RECIPROCAL)).0 + 1) << 1)
}

/// [`of_limb`] for nine digits. The remainders are taken modulo 1,024, where the factor -1,000 is only 24.
#[inline(always)]
pub fn of_half_limb(half: u64) -> [usize; PER_LIMB / 2] {
    let (half, millions, thousands) = (half as u32, half as u32 / 1_000_000, half as u32 / 1000);
    [millions, thousands.wrapping_add(24 * millions), half.wrapping_add(24 * thousands)]
        .map(|triple| triple as usize % 1024)
}

/// Triples are lifted in pairs, each pair from its own multiple of the fraction, so that no product
/// waits for more than one other.
#[inline(always)]
fn lift<const COUNT: usize>(fraction: u64) -> [usize; COUNT] {
    let (mut triples, mut rest) = ([0; COUNT], 0);
    for (index, triple) in triples.iter_mut().enumerate() {
        if index % 2 == 0 {
            rest = fraction.wrapping_mul(1000u64.pow(index as u32));
        }
        let lifted;
        (lifted, rest) = halves(mul_wide(rest, 1000));
        *triple = lifted as usize;
    }
    triples
}
