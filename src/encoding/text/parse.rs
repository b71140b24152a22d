//! The syntax of a numeric string, and its digits as a coefficient.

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
#[inline(always)]
pub fn scan(text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    let (sign, unsigned) = split_sign(text);
    let (whole, mut rest) = split_digits(unsigned);
    let mut fraction = &rest[..0];
    if let [b'.', after @ ..] = rest {
        (fraction, rest) = split_digits(after);
    }
    if whole.is_empty() && fraction.is_empty() {
        return scan_special(sign, unsigned);
    }
    let (exponent, rest) = if rest.is_empty() { (0, rest) } else { scan_exponent(rest) };
    Some((Numeral::Finite(FiniteNumeral::new(sign, whole, fraction, exponent)), rest))
}

#[inline(always)]
fn split_sign(text: &[u8]) -> (Sign, &[u8]) {
    let first = text.first().copied();
    let signed = usize::from(first == Some(b'-')) | usize::from(first == Some(b'+'));
    (Sign::new(first == Some(b'-')), text.get(signed..).unwrap_or(text))
}

#[inline(always)]
fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    /// The top bit of the first byte that is not a digit; carries disturb only the bytes after it.
    #[inline(always)]
    fn non_digits(bytes: &[u8; 8]) -> u64 {
        const EACH: u64 = u64::MAX / 255;
        let values = u64::from_le_bytes(*bytes) ^ (EACH * b'0' as u64);
        (values | values.wrapping_add(EACH * (128 - 10))) & (EACH * 128)
    }

    let mut count = 0;
    while let Some(eight) = text[count..].first_chunk() {
        let others = non_digits(eight);
        if others != 0 {
            return text.split_at(count + others.trailing_zeros() as usize / 8);
        }
        count += 8;
    }
    count += text[count..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    text.split_at(count)
}

#[inline(always)]
fn skip_zeros(digits: &[u8]) -> &[u8] {
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

/// Zero, and the text as it was, unless that starts with a whole exponent part.
#[inline(always)]
fn scan_exponent(text: &[u8]) -> (i64, &[u8]) {
    let [b'e' | b'E', after @ ..] = text else { return (0, text) };
    let (sign, unsigned) = split_sign(after);
    let (digits, rest) = split_digits(unsigned);
    if digits.is_empty() {
        return (0, text);
    }
    let append = |value: i64, digit: &u8| (value * 10 + i64::from(digit - b'0')).min(EXPONENT_LIMIT);
    (sign.apply(digits.iter().fold(0, append)), rest)
}

#[cold]
fn scan_special(sign: Sign, text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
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
    #[inline(always)]
    fn new(sign: Sign, whole: &'a [u8], fraction: &'a [u8], exponent: i64) -> Self {
        let exponent = exponent - fraction.len() as i64;
        let whole = skip_zeros(whole);
        Self {
            sign,
            whole,
            fraction: if whole.is_empty() { skip_zeros(fraction) } else { fraction },
            exponent,
        }
    }

    /// Zero has none.
    #[inline(always)]
    pub fn significant_digits(&self) -> i64 {
        (self.whole.len() + self.fraction.len()) as i64
    }

    /// The value of the first `most` digits, which are within the width's capacity.
    #[inline(always)]
    pub fn value<C: Width>(self, most: i64) -> Result<(Finite<C>, Tail), NoRoom> {
        let Self { sign, mut whole, mut fraction, mut exponent } = self;
        let (mut digits, mut tail) = (self.significant_digits(), Tail::Zero);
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
                let low = take_last(&mut fraction, LIMB_DIGITS as usize);
                let high = take_last(&mut whole, LIMB_DIGITS as usize - low.len());
                bcd::word(high) * power(low.len() as i64) + bcd::word(low)
            },
        )?;
        Ok((Finite { sign, exponent, digits, coefficient }, tail))
    }
}

#[inline(always)]
fn take_last<'a>(digits: &mut &'a [u8], most: usize) -> &'a [u8] {
    let last;
    (*digits, last) = digits.split_at(digits.len().saturating_sub(most));
    last
}
