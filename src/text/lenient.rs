//! Numerals as people type them and spreadsheets export them.

use core::iter::successors;

use super::punctuation::Punctuation;
use super::scan::{Numeral, scan_exponent, scan_sign, scan_special, split_digits};
use super::thousands::Marks;
use crate::number::{Finite, General, NoRoom, Sign, Tail};
use crate::settings::FOR_SIZE;

/// The ordinary space, the no-break one, the thin one, and the narrow no-break one.
const SPACES: [&str; 4] = [" ", "\u{a0}", "\u{2009}", "\u{202f}"];

/// Any of one set stands for a separator that is in it, since a keyboard has only the first.
const LOOKALIKES: [&[&str]; 2] = [&SPACES, &["'", "\u{2019}"]];

/// These may surround a number too. The last three are the figure space, the ideographic one and the byte order mark.
const OTHER_BLANKS: [&str; 8] = ["\t", "\n", "\x0b", "\x0c", "\r", "\u{2007}", "\u{3000}", "\u{feff}"];

/// The left-to-right mark, the right-to-left mark and the Arabic letter mark. They stand around a number or after its
/// sign. Among digits they would change the order in which those are shown, so there they are refused.
const DIRECTION_MARKS: [&str; 3] = ["\u{200e}", "\u{200f}", "\u{61c}"];

pub const MINUS_SIGN: &str = "\u{2212}";

pub enum Lenient<'a> {
    Finite(Punctuated<'a>),
    Special(Numeral<'a>),
}

pub struct Punctuated<'a> {
    sign: Sign,
    /// The digits, with their separators and their point.
    text: &'a [u8],
    /// That of the last digit.
    exponent: i64,
    /// The coefficient, if the fast path has read it.
    word: Option<u64>,
}

/// The whole text must be one numeral, between blanks.
#[inline]
pub fn scan_lenient<'a>(text: &'a [u8], punctuation: &Punctuation<'_>) -> Option<Lenient<'a>> {
    let text = trim(text);
    let (sign, mut unsigned) = text
        .strip_prefix(MINUS_SIGN.as_bytes())
        .map_or_else(|| scan_sign(text), |rest| (Sign::Negative, rest));
    if !unsigned.first().is_some_and(u8::is_ascii_digit) {
        while let Some(rest) = DIRECTION_MARKS.iter().find_map(|mark| unsigned.strip_prefix(mark.as_bytes()))
        {
            unsigned = rest;
        }
        if let Some((special, [])) = scan_special(sign, unsigned) {
            return Some(Lenient::Special(special));
        }
    }
    scan_unsigned(sign, unsigned, punctuation).map(Lenient::Finite)
}

/// The whole text must be the digits of a finite number, and any exponent.
#[inline]
pub fn scan_unsigned<'a>(
    sign: Sign,
    unsigned: &'a [u8],
    punctuation: &Punctuation<'_>,
) -> Option<Punctuated<'a>> {
    match Marks::of(punctuation).filter(|_| !FOR_SIZE).and_then(|marks| marks.read(unsigned)) {
        Some((word, places)) => {
            Some(Punctuated { sign, text: unsigned, exponent: -places, word: Some(word) })
        }
        None => scan_any_unsigned(sign, unsigned, punctuation),
    }
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn scan_any_unsigned<'a>(
    sign: Sign,
    unsigned: &'a [u8],
    punctuation: &Punctuation<'_>,
) -> Option<Punctuated<'a>> {
    let (whole_digits, is_grouped, rest) = scan_whole(unsigned, punctuation)?;
    let (fraction, rest) = rest.strip_prefix(punctuation.point).map_or((&[][..], rest), split_digits);
    let text = &unsigned[..unsigned.len() - rest.len()];
    // Nobody groups 0,123 or 1,234E5. Their writer took the separator for a point.
    let (exponent, rest) = match is_grouped {
        true if text.starts_with(b"0") => return None,
        true => (0, rest),
        false => scan_exponent(rest),
    };
    let numeral = Punctuated { sign, text, exponent: exponent - fraction.len() as i64, word: None };
    (rest.is_empty() && whole_digits + fraction.len() > 0).then_some(numeral)
}

/// Without the blanks and direction marks at either end.
#[inline]
pub fn trim(text: &[u8]) -> &[u8] {
    let is_bare = [text.first(), text.last()].iter().all(|end| end.is_some_and(u8::is_ascii_graphic));
    if is_bare { text } else { trim_blanks(text) }
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn trim_blanks(mut text: &[u8]) -> &[u8] {
    let blanks = || SPACES.iter().chain(&OTHER_BLANKS).chain(&DIRECTION_MARKS).map(|blank| blank.as_bytes());
    let may_be_blank = |byte: Option<&u8>| !byte.is_some_and(u8::is_ascii_graphic);
    while may_be_blank(text.first())
        && let Some(rest) = blanks().find_map(|blank| text.strip_prefix(blank))
    {
        text = rest;
    }
    while may_be_blank(text.last())
        && let Some(rest) = blanks().find_map(|blank| text.strip_suffix(blank))
    {
        text = rest;
    }
    text
}

/// How many digits the integer part has, whether they are grouped, and the text after them. There is nothing if they
/// have separators, but not just those that the punctuation gives them.
#[inline]
fn scan_whole<'a>(text: &'a [u8], punctuation: &Punctuation<'_>) -> Option<(usize, bool, &'a [u8])> {
    let lookalikes =
        LOOKALIKES.iter().find(|set| set.iter().any(|one| one.as_bytes() == punctuation.separator));
    let after_separator = |text: &'a [u8]| match lookalikes {
        _ if text.starts_with(punctuation.point) => None,
        Some(set) => set.iter().find_map(|one| text.strip_prefix(one.as_bytes())),
        None => text.strip_prefix(punctuation.separator).filter(|rest| rest.len() < text.len()),
    };
    let groups = || successors(Some(split_digits(text)), |(_, rest)| after_separator(rest).map(split_digits));
    let (digits, count, rest) = groups()
        .fold((0, 0, text), |(digits, count, _), (group, rest)| (digits + group.len(), count + 1, rest));
    let (mut left, mut ends) = (digits as i64, punctuation.group_ends(digits as i64));
    let is_in_place = |(group, _): (&[u8], _)| {
        left -= group.len() as i64;
        !group.is_empty() && ends.next() == Some(left)
    };
    (count == 1 || groups().all(is_in_place)).then_some((digits, count > 1, rest))
}

impl Punctuated<'_> {
    #[inline]
    pub fn as_word(&self) -> Option<Finite<u64>> {
        self.word.map(|word| Finite::new(self.sign, self.exponent, word))
    }

    /// The value of the first `most` digits.
    #[inline]
    pub fn value(&self, most: i64) -> Result<(Finite<General>, Tail), NoRoom> {
        let digits = self
            .text
            .iter()
            .map(|byte| byte.wrapping_sub(b'0'))
            .filter(|&digit| digit < 10)
            .skip_while(|&digit| digit == 0);
        let count = digits.clone().count() as i64;
        General::from_digits(
            Finite { sign: self.sign, exponent: self.exponent, digits: count, coefficient: () },
            most,
            digits,
        )
    }
}
