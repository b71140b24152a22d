//! The syntax of a numeric string, and its digits as a coefficient.

use crate::arch::sixteen::non_digits;
use crate::encoding::bcd;
use crate::number::powers::{LIMB_DIGITS, limb_count, power};
use crate::number::{Finite, NoRoom, Sign, Tail, Width};

/// A longer exponent counts as this. No text is long enough for its digits to make up the difference.
const EXPONENT_LIMIT: i64 = 1 << 58;

/// A well-formed number, still as text.
#[derive(Clone, Copy)]
pub enum Numeral<'a> {
    Finite(FiniteNumeral<'a>),
    Infinite(Sign),
    Nan { signaling: bool, payload: FiniteNumeral<'a> },
}

#[derive(Clone, Copy)]
pub struct FiniteNumeral<'a> {
    sign: Sign,
    /// The digits before and after the point, without leading zeros.
    whole: &'a [u8],
    fraction: &'a [u8],
    /// That of the last digit.
    exponent: i64,
}

/// The longest numeral that `text` starts with, and the text that follows it.
pub fn scan(text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    let (sign, unsigned) = scan_sign(text);
    let (whole, rest) = split_digits(unsigned);
    let (fraction, rest) = rest.strip_prefix(b".").map_or((&[][..], rest), split_digits);
    if whole.is_empty() && fraction.is_empty() {
        return scan_special(sign, unsigned);
    }
    let (exponent, rest) = scan_exponent(rest);
    Some((Numeral::Finite(FiniteNumeral::new(sign, whole, fraction, exponent - fraction.len() as i64)), rest))
}

/// The length of the longest numeral that `text` starts with: zero if there is none.
pub fn numeral_length(text: &[u8]) -> usize {
    scan(text).map_or(0, |(_, rest)| text.len() - rest.len())
}

/// The length of the longest start of `text` that more text could make into a numeral.
pub fn viable_length(text: &[u8]) -> usize {
    let is_mark = |byte: &u8| byte.eq_ignore_ascii_case(&b'e');
    let rest = match scan(text) {
        Some((Numeral::Finite(_), rest @ [mark, after @ ..]))
            if is_mark(mark) && !text[..text.len() - rest.len()].iter().any(is_mark) =>
        {
            scan_sign(after).1
        }
        Some((Numeral::Finite(_) | Numeral::Nan { .. }, rest)) => rest,
        _ => {
            let unsigned = scan_sign(text).1;
            let shared = |word: &str| {
                word.bytes().zip(unsigned).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count()
            };
            &unsigned[[".", "infinity", "nan", "snan"].into_iter().map(shared).max().unwrap_or(0)..]
        }
    };
    text.len() - rest.len()
}

/// The sign, and the text after it.
#[inline]
pub(super) fn scan_sign(text: &[u8]) -> (Sign, &[u8]) {
    let Some(&first) = text.first() else { return (Sign::Positive, text) };
    // The two signs are two apart. One test for both leaves no branch to mispredict.
    let is_sign = first.wrapping_sub(b'+') & !2 == 0;
    (Sign::new(first == b'-'), &text[usize::from(is_sign)..])
}

/// The digits that start a text, and what follows them.
pub(super) fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    let (blocks, rest) = text.as_chunks();
    let mut count = 0;
    for block in blocks {
        match non_digits(block) {
            0 => count += block.len(),
            others => return text.split_at(count + others.trailing_zeros() as usize),
        }
    }
    text.split_at(match text.last_chunk() {
        // The last block's first bytes have been read, and are digits.
        Some(last) => {
            text.len() - last.len() + (non_digits(last) | 1 << last.len()).trailing_zeros() as usize
        }
        None => rest.iter().take_while(|byte| byte.is_ascii_digit()).count(),
    })
}

fn skip_zeros(digits: &[u8]) -> &[u8] {
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

/// The exponent part that `text` starts with, or else zero, and the text that follows.
pub(super) fn scan_exponent(text: &[u8]) -> (i64, &[u8]) {
    let [b'e' | b'E', after @ ..] = text else { return (0, text) };
    let (sign, unsigned) = scan_sign(after);
    let (mut value, mut rest) = (0, unsigned);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (value, rest) = ((value * 10 + i64::from(digit - b'0')).min(EXPONENT_LIMIT), after);
    }
    if rest.len() == unsigned.len() { (0, text) } else { (sign.apply(value), rest) }
}

#[cold]
pub(super) fn scan_special(sign: Sign, text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    let after = |word: &[u8]| {
        text.split_at_checked(word.len())
            .filter(|(start, _)| start.eq_ignore_ascii_case(word))
            .map(|(_, rest)| rest)
    };
    if let Some(rest) = after(b"infinity").or_else(|| after(b"inf")) {
        return Some((Numeral::Infinite(sign), rest));
    }
    let quiet = after(b"nan");
    let (payload, rest) = split_digits(quiet.or_else(|| after(b"snan"))?);
    Some((
        Numeral::Nan { signaling: quiet.is_none(), payload: FiniteNumeral::new(sign, payload, &[], 0) },
        rest,
    ))
}

impl<'a> FiniteNumeral<'a> {
    fn new(sign: Sign, whole: &'a [u8], fraction: &'a [u8], exponent: i64) -> Self {
        let whole = skip_zeros(whole);
        Self {
            sign,
            whole,
            fraction: if whole.is_empty() { skip_zeros(fraction) } else { fraction },
            exponent,
        }
    }

    /// Zero has none.
    pub fn digits(&self) -> i64 {
        (self.whole.len() + self.fraction.len()) as i64
    }

    /// The number with its digits still as text, unless it is zero.
    pub fn as_text(self) -> Option<Finite<[&'a [u8]; 2]>> {
        let (Self { sign, whole, fraction, exponent }, digits) = (self, self.digits());
        (digits > 0).then_some(Finite { sign, exponent, digits, coefficient: [whole, fraction] })
    }

    /// The value of the first `most` digits, which are within the width's capacity.
    #[inline(always)]
    pub fn value<C: Width>(self, most: i64) -> Result<(Finite<C>, Tail), NoRoom> {
        let Self { sign, mut whole, mut fraction, mut exponent } = self;
        let (mut digits, mut tail) = (self.digits(), Tail::Zero);
        if digits > most {
            let (cut_whole, cut_fraction);
            (whole, cut_whole) = whole.split_at(whole.len().min(most as usize));
            (fraction, cut_fraction) = fraction.split_at(most as usize - whole.len());
            tail = Tail::new(!skip_zeros(cut_whole).is_empty() || !skip_zeros(cut_fraction).is_empty());
            exponent += digits - most;
            digits = most;
        }
        let digits = digits.max(1);
        // Limbs are asked for in rising order, so each takes its digits off the ends.
        let coefficient = C::from_limbs(
            limb_count(digits),
            #[inline(always)]
            |_| {
                if let Some((rest, limb)) = fraction.split_last_chunk::<{ LIMB_DIGITS as usize }>() {
                    fraction = rest;
                    return bcd::word(limb);
                }
                let low = take_last(&mut fraction, LIMB_DIGITS as usize);
                let high = take_last(&mut whole, LIMB_DIGITS as usize - low.len());
                bcd::word(high) * power(low.len() as i64) + bcd::word(low)
            },
        )?;
        Ok((Finite { sign, exponent, digits, coefficient }, tail))
    }
}

fn take_last<'a>(digits: &mut &'a [u8], most: usize) -> &'a [u8] {
    let last;
    (*digits, last) = digits.split_at(digits.len().saturating_sub(most));
    last
}
