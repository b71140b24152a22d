//! The syntax of a numeric string, and its digits as a coefficient.

use core::ops::Range;

use super::reader::{Gather, Reader};
use crate::encoding::bcd;
use crate::number::powers::{LIMB_DIGITS, limb_count, power, split_column};
use crate::number::{Coefficient, Finite, Fixed, NoRoom, Sign, Tail, Width};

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

/// Where the parts of a finite numeral lie.
struct Parts {
    sign: Sign,
    whole: Range<usize>,
    fraction: Range<usize>,
    /// That of the last digit.
    exponent: i64,
    end: usize,
}

/// The longest finite numeral that `text` starts with.
#[inline(always)]
fn scan_finite<G: Gather>(text: &[u8], gathered: &mut G) -> Option<Parts> {
    let reader = Reader::new(text);
    let (sign, start) = scan_sign(reader.byte(0));
    let point = reader.digits(start, gathered);
    let fraction =
        if reader.byte(point) == b'.' { point + 1..reader.digits(point + 1, gathered) } else { point..point };
    let (exponent, end) =
        if fraction.end == text.len() { (0, text.len()) } else { scan_exponent(text, fraction.end) };
    let exponent = exponent - (fraction.end - fraction.start) as i64;
    (start != point || fraction.start != fraction.end).then_some(Parts {
        sign,
        whole: start..point,
        fraction,
        exponent,
        end,
    })
}

/// The longest numeral that `text` starts with, and the text that follows it.
pub fn scan(text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    let Some(Parts { sign, whole, fraction, exponent, end }) = scan_finite(text, &mut ()) else {
        let (sign, start) = scan_sign(*text.first()?);
        return scan_special(sign, &text[start..]);
    };
    Some((Numeral::Finite(FiniteNumeral::new(sign, &text[whole], &text[fraction], exponent)), &text[end..]))
}

/// A text that is one finite numeral of at most `most` digits, leading zeros included, read in one pass.
#[inline(always)]
fn short_numeral<G: Gather>(text: &[u8], most: i64) -> Option<(Sign, i64, G)> {
    let mut gathered = G::default();
    let Parts { sign, whole, fraction, exponent, end } = scan_finite(text, &mut gathered)?;
    let digits = (whole.end - whole.start) + (fraction.end - fraction.start);
    (end == text.len() && digits as i64 <= most).then_some((sign, exponent, gathered))
}

/// The value of a text that is one finite numeral of at most 18 digits.
#[inline(always)]
pub fn one_limb_numeral(text: &[u8]) -> Option<Finite<u64>> {
    let (sign, exponent, word) = short_numeral(text, u64::CAPACITY)?;
    Some(Finite::new(sign, exponent, word))
}

/// The value of a text that is one finite numeral of at most 36 digits.
#[inline(never)]
pub fn two_limb_numeral(text: &[u8]) -> Option<Finite<Fixed<2>>> {
    let (sign, exponent, words) = short_numeral(text, Fixed::<2>::CAPACITY)?;
    let (high, low) = split_column(words);
    Some(Finite::new(sign, exponent, Fixed([low, high])))
}

/// The sign, and how many bytes it takes.
#[inline(always)]
fn scan_sign(first: u8) -> (Sign, usize) {
    (Sign::new(first == b'-'), usize::from(first == b'-') | usize::from(first == b'+'))
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(Reader::new(text).digits(0, &mut ()))
}

#[inline(always)]
fn skip_zeros(digits: &[u8]) -> &[u8] {
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

/// The exponent part that starts at `at` and where it ends; or else zero, and `at`.
#[inline(never)]
fn scan_exponent(text: &[u8], at: usize) -> (i64, usize) {
    let Some([b'e' | b'E', after @ ..]) = text.get(at..) else { return (0, at) };
    let (sign, start) = scan_sign(after.first().copied().unwrap_or(0));
    let (mut value, mut digits) = (0, 0);
    for digit in after[start..].iter().take_while(|byte| byte.is_ascii_digit()) {
        (value, digits) = ((value * 10 + i64::from(digit - b'0')).min(EXPONENT_LIMIT), digits + 1);
    }
    if digits == 0 { (0, at) } else { (sign.apply(value), at + 1 + start + digits) }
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

    /// The number with its digits still as text, unless it is zero.
    #[inline(always)]
    pub fn as_text(self) -> Option<Finite<[&'a [u8]; 2]>> {
        let (Self { sign, whole, fraction, exponent }, digits) = (self, self.significant_digits());
        (digits > 0).then_some(Finite { sign, exponent, digits, coefficient: [whole, fraction] })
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

#[inline(always)]
fn take_last<'a>(digits: &mut &'a [u8], most: usize) -> &'a [u8] {
    let last;
    (*digits, last) = digits.split_at(digits.len().saturating_sub(most));
    last
}
