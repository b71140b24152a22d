//! Runs of digits in a text, which is never read past its end.

use crate::encoding::bcd::eight_digits;
use crate::number::Small;
use crate::number::powers::power;

const EACH_BYTE: u64 = u64::MAX / 255;

/// What a run of digits is gathered into as it is read. A value that overflows is of no use.
pub trait Gather: Copy {
    const EMPTY: Self;

    /// The most bytes to read at once, which suits the length of text that this is used for.
    const STRIDE: usize;

    fn append(self, value: u64, digits: usize) -> Self;
}

/// Only the end of the run matters, and that may be far away.
impl Gather for () {
    const EMPTY: Self = ();
    const STRIDE: usize = 32;

    #[inline(always)]
    fn append(self, _: u64, _: usize) {}
}

impl Gather for Small {
    const EMPTY: Self = Self(0);
    const STRIDE: usize = 1;

    #[inline(always)]
    fn append(self, value: u64, digits: usize) -> Self {
        Self(self.0.append(value, digits))
    }
}

impl Gather for u64 {
    const EMPTY: Self = 0;
    const STRIDE: usize = 8;

    #[inline(always)]
    fn append(self, value: u64, digits: usize) -> Self {
        self.wrapping_mul(power(digits as i64)).wrapping_add(value)
    }
}

impl Gather for u128 {
    const EMPTY: Self = 0;
    const STRIDE: usize = 8;

    #[inline(always)]
    fn append(self, value: u64, digits: usize) -> Self {
        self.wrapping_mul(power(digits as i64).into()).wrapping_add(value.into())
    }
}

/// Each byte's difference from '0'.
#[inline(always)]
fn values_of(eight: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*eight) ^ (EACH_BYTE * u64::from(b'0'))
}

/// Zero only if every value is a digit's.
#[inline(always)]
fn non_digits(values: u64) -> u64 {
    (values | values.wrapping_add(EACH_BYTE * (128 - 10))) & (EACH_BYTE * 128)
}

/// Appends the digits that start `rest`, which is the end of `text`, to `gathered`, and returns what follows
/// them. With a stride of one byte there must be fewer than 20.
#[inline(always)]
pub fn after_digits<'a, G: Gather>(text: &[u8], mut rest: &'a [u8], gathered: &mut G) -> &'a [u8] {
    while G::STRIDE >= 32
        && let Some((block, after)) = rest.split_first_chunk::<32>()
        && block.as_chunks().0.iter().fold(0, |others, eight| others | non_digits(values_of(eight))) == 0
    {
        rest = after;
    }
    while G::STRIDE >= 8
        && let Some((eight, after)) = rest.split_first_chunk()
        && non_digits(values_of(eight)) == 0
    {
        (*gathered, rest) = (gathered.append(eight_digits(values_of(eight)), 8), after);
    }
    if G::STRIDE >= 8
        && rest.len() < 8
        && let Some(last) = text.last_chunk()
    {
        // Zeros stand in for the bytes that have been read.
        let values = values_of(last) & !(u64::MAX >> (8 * rest.len()));
        if non_digits(values) == 0 {
            *gathered = gathered.append(eight_digits(values), rest.len());
            return &[];
        }
    }
    let (mut value, mut count) = (0, 0);
    while let Some(digit @ 0..10) = rest.get(count).map(|&byte| u64::from(byte).wrapping_sub(b'0'.into())) {
        (value, count) = (value * 10 + digit, count + 1);
    }
    *gathered = gathered.append(value, count);
    &rest[count..]
}
