//! Text read eight bytes at a time, and never past its end.

use crate::encoding::bcd::eight_digits;
use crate::number::powers::power;

/// What a run of digits is gathered into as it is read. A value that overflows is of no use.
pub trait Gather: Copy + Default {
    fn append(self, value: u64, digits: usize) -> Self;
}

impl Gather for () {
    #[inline(always)]
    fn append(self, _: u64, _: usize) {}
}

impl Gather for u64 {
    #[inline(always)]
    fn append(self, value: u64, digits: usize) -> Self {
        self.wrapping_mul(power(digits as i64)).wrapping_add(value)
    }
}

impl Gather for u128 {
    #[inline(always)]
    fn append(self, value: u64, digits: usize) -> Self {
        self.wrapping_mul(power(digits as i64).into()).wrapping_add(value.into())
    }
}

const EACH_BYTE: u64 = u64::MAX / 255;

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    text: &'a [u8],
    /// The text's last seven bytes, or as many as it has, ending just below a top byte of zero.
    last: u64,
}

impl<'a> Reader<'a> {
    #[inline(always)]
    pub fn new(text: &'a [u8]) -> Self {
        let last = match (text.last_chunk(), text.first_chunk(), text.last_chunk()) {
            (Some(eight), _, _) => u64::from_le_bytes(*eight),
            (None, Some(first), Some(last)) => {
                u64::from(u32::from_le_bytes(*first)) << (64 - 8 * text.len())
                    | u64::from(u32::from_le_bytes(*last)) << 32
            }
            _ => text.iter().fold(0, |last, &byte| last >> 8 | u64::from(byte) << 56),
        };
        Self { text, last: last >> 8 }
    }

    /// Zero at the end of the text.
    #[inline(always)]
    pub fn byte(self, at: usize) -> u8 {
        self.text.get(at).copied().unwrap_or(0)
    }

    /// The eight bytes from `at`, which is within the text or at its end; zeros stand in for any beyond.
    #[inline(always)]
    fn window(self, at: usize) -> u64 {
        match self.text.get(at..).and_then(<[u8]>::first_chunk) {
            Some(eight) => u64::from_le_bytes(*eight),
            None => self.last.wrapping_shr(8 * (at + 7 - self.text.len()) as u32),
        }
    }

    /// Appends the digits that start at `at` to `gathered`, and returns where they end.
    #[inline(always)]
    pub fn digits<G: Gather>(self, mut at: usize, gathered: &mut G) -> usize {
        loop {
            let values = self.window(at) ^ (EACH_BYTE * u64::from(b'0'));
            // This flags the first byte that is not a digit; a carry disturbs only the bytes after it.
            let others = (values | values.wrapping_add(EACH_BYTE * (128 - 10))) & (EACH_BYTE * 128);
            if others != 0 {
                let bits = others.trailing_zeros() & 56;
                *gathered = gathered.append(eight_digits(values << 8 << (56 - bits)), bits as usize / 8);
                return at + bits as usize / 8;
            }
            *gathered = gathered.append(eight_digits(values), 8);
            at += 8;
        }
    }
}
