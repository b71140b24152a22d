//! The fast paths for amounts that fit a word, with a point and a separator of one byte, in groups of three or in none.

use super::bytewise::append_digits;
use super::punctuation::Punctuation;
use crate::encoding::triples::ascii_triple;
use crate::number::powers::WORD_DIGITS;

/// Holds 18 digits, zeros that fill the first group, the separators and a point.
pub const MOST_BYTES: usize = 32;

#[derive(Clone, Copy)]
pub struct Marks {
    point: u8,
    separator: Option<u8>,
}

impl Marks {
    #[inline]
    pub fn of(punctuation: &Punctuation<'_>) -> Option<Self> {
        match (punctuation.point, punctuation.separator, punctuation.grouping) {
            (&[point], _, []) => Some(Self { point, separator: None }),
            (&[point], &[separator], [3] | [3, 3]) => Some(Self { point, separator: Some(separator) }),
            _ => None,
        }
    }

    /// The digits and the places of a text that has only digits and these marks, and those where they belong.
    #[inline]
    pub fn read(self, text: &[u8]) -> Option<(u64, i64)> {
        if text.len() > WORD_DIGITS as usize {
            return None;
        }
        let (mut word, mut rest) = append_digits(0, text);
        let may_be_grouped = (1..=3).contains(&(text.len() - rest.len())) && text[0] != b'0';
        while let [mark, after @ ..] = rest
            && may_be_grouped
            && Some(*mark) == self.separator
        {
            let (group, after) = after.split_first_chunk::<3>()?;
            let digits = group.map(|byte| u64::from(byte.wrapping_sub(b'0')));
            if digits.iter().any(|&digit| digit > 9) {
                return None;
            }
            (word, rest) = (word * 1000 + digits[0] * 100 + digits[1] * 10 + digits[2], after);
        }
        match rest {
            [] if !text.is_empty() => Some((word, 0)),
            [mark, fraction @ ..] if *mark == self.point && text.len() > 1 => {
                let (word, rest) = append_digits(word, fraction);
                rest.is_empty().then_some((word, fraction.len() as i64))
            }
            _ => None,
        }
    }

    /// Writes a limb with up to 18 places to the end of the buffer, and returns that part.
    #[inline]
    pub fn write(self, mut limb: u64, places: i64, buffer: &mut [u8; MOST_BYTES]) -> &[u8] {
        let mut start = MOST_BYTES;
        let mut push = |byte: u8| {
            start -= 1;
            buffer[start] = byte;
        };
        for _ in 0..places {
            push(b'0' + (limb % 10) as u8);
            limb /= 10;
        }
        if places > 0 {
            push(self.point);
        }
        loop {
            let [hundreds, tens, ones, _] = ascii_triple((limb % 1000) as usize).to_le_bytes();
            [ones, tens, hundreds].into_iter().for_each(&mut push);
            if limb < 1000 {
                return &buffer[start + usize::from(limb < 100) + usize::from(limb < 10)..];
            }
            limb /= 1000;
            self.separator.into_iter().for_each(&mut push);
        }
    }
}
