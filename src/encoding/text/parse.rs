//! The syntax of a numeric string, and its digits as a coefficient.

use super::reader::{Gather, after_digits};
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
    /// The digits before and after the point. [`scan`] leaves out leading zeros.
    whole: &'a [u8],
    fraction: &'a [u8],
    /// That of the last digit.
    exponent: i64,
}

/// The longest finite numeral that `text` starts with, leading zeros and all, and the text that follows it.
#[inline(always)]
fn scan_finite<'a, G: Gather>(text: &'a [u8], gathered: &mut G) -> Option<(FiniteNumeral<'a>, &'a [u8])> {
    let (sign, unsigned) = scan_sign(text);
    let (whole, mut rest) = split_digits(text, unsigned, gathered);
    let mut fraction = &rest[..0];
    if let [b'.', after @ ..] = rest {
        (fraction, rest) = split_digits(text, after, gathered);
    }
    let (exponent, rest) = if rest.is_empty() { (0, rest) } else { scan_exponent(rest) };
    let numeral = FiniteNumeral { sign, whole, fraction, exponent: exponent - fraction.len() as i64 };
    (numeral.digits() > 0).then_some((numeral, rest))
}

/// The longest numeral that `text` starts with, and the text that follows it.
pub fn scan(text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    match scan_finite(text, &mut ()) {
        Some((numeral, rest)) => Some((Numeral::Finite(numeral.without_leading_zeros()), rest)),
        None => scan_special(text),
    }
}

/// A text that is one finite numeral of at most `most` digits, leading zeros included, read in one pass.
#[inline(always)]
fn short_numeral<G: Gather>(text: &[u8], most: i64) -> Option<(Sign, i64, G)> {
    let mut gathered = G::EMPTY;
    let (numeral, rest) = scan_finite(text, &mut gathered)?;
    (rest.is_empty() && numeral.digits() <= most).then_some((numeral.sign, numeral.exponent, gathered))
}

/// The value of a text that is one finite numeral of at most 18 digits. For [`Small`](crate::number::Small),
/// the text has fewer than 20 bytes.
#[inline(always)]
pub fn one_limb_numeral<C: Coefficient + Gather>(text: &[u8]) -> Option<Finite<C>> {
    let (sign, exponent, word) = short_numeral(text, C::CAPACITY)?;
    Some(Finite::new(sign, exponent, word))
}

/// The value of a text that is one finite numeral of at most 36 digits.
#[inline(never)]
pub fn two_limb_numeral(text: &[u8]) -> Option<Finite<Fixed<2>>> {
    let (sign, exponent, words) = short_numeral(text, Fixed::<2>::CAPACITY)?;
    let (high, low) = split_column(words);
    Some(Finite::new(sign, exponent, Fixed([low, high])))
}

/// The sign, and the text after it.
#[inline(always)]
fn scan_sign(text: &[u8]) -> (Sign, &[u8]) {
    let Some(&first) = text.first() else { return (Sign::Positive, text) };
    // The two signs are two apart. One test for both leaves no branch to mispredict.
    let is_sign = first.wrapping_sub(b'+') & !2 == 0;
    (Sign::new(first == b'-'), &text[usize::from(is_sign)..])
}

/// The digits that start `end`, which is the end of `text`, and what follows them.
#[inline(always)]
fn split_digits<'a>(text: &[u8], end: &'a [u8], gathered: &mut impl Gather) -> (&'a [u8], &'a [u8]) {
    let rest = after_digits(text, end, gathered);
    (end.get(..end.len() - rest.len()).unwrap_or(end), rest)
}

#[inline(always)]
fn skip_zeros(digits: &[u8]) -> &[u8] {
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

/// The exponent part that `text` starts with, or else zero, and the text that follows.
#[inline(always)]
fn scan_exponent(text: &[u8]) -> (i64, &[u8]) {
    let [b'e' | b'E', after @ ..] = text else { return (0, text) };
    let (sign, unsigned) = scan_sign(after);
    let (mut value, mut rest) = (0, unsigned);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (value, rest) = ((value * 10 + i64::from(digit - b'0')).min(EXPONENT_LIMIT), after);
    }
    if rest.len() == unsigned.len() { (0, text) } else { (sign.apply(value), rest) }
}

#[cold]
fn scan_special(text: &[u8]) -> Option<(Numeral<'_>, &[u8])> {
    let (sign, text) = scan_sign(text);
    let after = |word: &[u8]| {
        text.split_at_checked(word.len())
            .filter(|(start, _)| start.eq_ignore_ascii_case(word))
            .map(|(_, rest)| rest)
    };
    if let Some(rest) = after(b"infinity").or_else(|| after(b"inf")) {
        return Some((Numeral::Infinite(sign), rest));
    }
    let quiet = after(b"nan");
    let (whole, rest) = split_digits(text, quiet.or_else(|| after(b"snan"))?, &mut ());
    let payload = FiniteNumeral { sign, whole, fraction: &[], exponent: 0 }.without_leading_zeros();
    Some((Numeral::Nan { signaling: quiet.is_none(), payload }, rest))
}

impl<'a> FiniteNumeral<'a> {
    #[inline(always)]
    fn without_leading_zeros(self) -> Self {
        let whole = skip_zeros(self.whole);
        Self {
            whole,
            fraction: if whole.is_empty() { skip_zeros(self.fraction) } else { self.fraction },
            ..self
        }
    }

    /// A zero that [`scan`] returns has none.
    #[inline(always)]
    pub fn digits(&self) -> i64 {
        (self.whole.len() + self.fraction.len()) as i64
    }

    /// The number with its digits still as text, unless it is zero.
    #[inline(always)]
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

#[inline(always)]
fn take_last<'a>(digits: &mut &'a [u8], most: usize) -> &'a [u8] {
    let last;
    (*digits, last) = digits.split_at(digits.len().saturating_sub(most));
    last
}
