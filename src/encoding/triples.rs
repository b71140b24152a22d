//! Groups of three digits, which is how units, declets and text are converted to one another.

use crate::limbs::word::{halves, mul_wide};
use crate::number::IsZero;
use crate::number::powers::BASE;

/// The triples in one limb.
pub const PER_LIMB: usize = 6;

/// The digits that a vector kernel prints at once.
pub const BULK_DIGITS: usize = 48;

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

/// [`to_ascii`], by table.
#[inline(always)]
pub fn ascii_triple(triple: usize) -> u32 {
    ASCII_TRIPLES[triple % ASCII_TRIPLES.len()]
}

/// A stored coefficient, which can be read without being converted as a whole.
pub trait Stored: IsZero + Copy {
    const PRINTS_IN_BULK: bool = false;

    /// With `PRINTS_IN_BULK`: fills the blocks with the last digits, in ASCII.
    #[inline(always)]
    fn print_in_bulk<B>(self, _blocks: &mut [[B; BULK_DIGITS]], _cell: impl Fn(u8) -> B) {}

    /// Yields in ASCII the triples that hold the last `digits` digits, most significant first.
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32;

    /// [`Stored::ascii_triples`] of a coefficient that has `digits` digits.
    #[inline(always)]
    fn all_ascii_triples(self, digits: i64) -> impl Iterator<Item = u32> {
        core::iter::repeat_with(self.ascii_triples(digits)).take(count(digits).0)
    }

    /// The last three triples in ASCII, with zeros for any that the coefficient lacks.
    #[inline(always)]
    fn last_nine(self) -> [u32; 3] {
        let [.., high, middle, low] = of_limb(self.limb(0));
        [ascii_triple(high), ascii_triple(middle), ascii_triple(low)]
    }

    /// Yields groups of three triples in ASCII, from the least significant. Only those within the coefficient may be
    /// asked for.
    #[inline(always)]
    fn ascii_nines(self) -> impl Iterator<Item = [u32; 3]> {
        (0..).flat_map(move |index| {
            let [a, b, c, d, e, f] = self.triples(index).map(ascii_triple);
            [[d, e, f], [a, b, c]]
        })
    }

    /// A limb of 18 digits. `index` lies within the coefficient.
    fn limb(self, index: usize) -> u64;

    /// That limb's triples, most significant first.
    #[inline(always)]
    fn triples(self, index: usize) -> [usize; PER_LIMB] {
        of_limb(self.limb(index))
    }

    /// Writes all of the coefficient's limbs.
    #[inline(always)]
    fn fill(self, limbs: &mut [u64]) {
        limbs.iter_mut().enumerate().for_each(|(index, limb)| *limb = self.limb(index));
    }
}

/// How many triples hold `digits` digits, and how many digits the first of them lacks.
#[inline(always)]
pub fn count(digits: i64) -> (usize, usize) {
    let count = (digits as u32).wrapping_sub(1) / 3 + 1;
    (count as usize, (count * 3 - digits as u32) as usize)
}

/// [`Stored::ascii_triples`] of a coefficient that is read a limb at a time.
#[cfg(any(not(feature = "capi"), not(any(decdpun = "1", decdpun = "3"))))]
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
#[inline(always)]
pub fn of_limb(limb: u64) -> [usize; PER_LIMB] {
    const RECIPROCAL: u64 = (1u128 << 123).div_ceil(BASE as u128) as u64;
    lift((halves(mul_wide(limb << 4, RECIPROCAL)).0 + 1) << 1)
}

/// [`of_limb`] for nine digits, whose fraction is too large by at most 10^9 / 2^64 < 1 / 10^9.
#[inline(always)]
pub fn of_half_limb(half: u64) -> [usize; PER_LIMB / 2] {
    lift(half.wrapping_mul(u64::MAX / 1_000_000_000 + 1))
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
