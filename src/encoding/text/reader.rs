//! Text read eight bytes at a time, and never past its end.

use crate::encoding::bcd::eight_digits;
use crate::number::powers::power;

/// What a run of digits is gathered into as it is read. A value that overflows is of no use.
pub trait Gather: Copy + Default {
    /// Whether only the end of the run matters, which may then be far away.
    const SKIPS: bool = false;

    fn append(self, value: u64, digits: usize) -> Self;
}

impl Gather for () {
    const SKIPS: bool = true;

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

/// Flags the first byte that is not a digit, given each byte's difference from '0'. A carry disturbs only
/// the bytes after it.
#[inline(always)]
fn non_digits(values: u64) -> u64 {
    (values | values.wrapping_add(EACH_BYTE * (128 - 10))) & (EACH_BYTE * 128)
}

/// The bytes in the whole blocks of digits that start the text.
#[inline(always)]
fn digit_blocks(text: &[u8]) -> usize {
    const BLOCK: usize = 32;
    let mut count = 0;
    for block in text.as_chunks::<BLOCK>().0 {
        let values = block
            .as_chunks()
            .0
            .iter()
            .map(|&eight| u64::from_le_bytes(eight) ^ (EACH_BYTE * u64::from(b'0')));
        if values.fold(0, |others, values| others | non_digits(values)) != 0 {
            break;
        }
        count += BLOCK;
    }
    count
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
        if G::SKIPS {
            at += digit_blocks(self.text.get(at..).unwrap_or_default());
        }
        loop {
            let values = self.window(at) ^ (EACH_BYTE * u64::from(b'0'));
            let others = non_digits(values);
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
