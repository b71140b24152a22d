//! The format specification of Python's `decimal`: `[[fill]align][sign][z][0][width][,][.precision][type]`.

use super::notation::Notation;
use super::punctuation::Punctuation;
use super::scan::split_digits;
use crate::number::Sign;
use crate::number::powers::BASE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
    Center,
    AfterSign,
    /// A finite number gets leading zeros, which are grouped as its digits are. Any other is aligned right.
    Zeros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// The precision counts the digits after the point.
    Fixed,
    /// `Fixed` for a hundred times the number, and a percent sign.
    Percent,
    /// One digit before the point, and the precision after it.
    Exponent,
    /// One of the specification's strings, of at most the precision's digits.
    General(Notation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatSpec {
    pub fill: char,
    pub align: Align,
    /// What stands for a positive sign, if anything does.
    pub plus: Option<u8>,
    /// Whether a negative number that rounds to zero loses its sign.
    pub unsigned_zero: bool,
    /// In characters.
    pub width: i64,
    pub is_grouped: bool,
    /// Whether it asks for the grouping of the caller's locale, if there is one.
    pub is_local: bool,
    pub precision: Option<i64>,
    pub style: Style,
    pub exponent_mark: u8,
    /// What stands before an exponent that is not negative, if anything does.
    pub exponent_plus: Option<u8>,
}

impl FormatSpec {
    /// Every digit, and never an exponent.
    pub const PLAIN: Self = Self {
        fill: ' ',
        align: Align::Right,
        plus: None,
        unsigned_zero: false,
        width: 0,
        is_grouped: false,
        is_local: false,
        precision: None,
        style: Style::Fixed,
        exponent_mark: b'E',
        exponent_plus: Some(b'+'),
    };

    pub const fn of(notation: Notation) -> Self {
        Self { style: Style::General(notation), ..Self::PLAIN }
    }

    /// What stands before a number with this sign, which may have been rounded to zero.
    #[inline]
    pub fn sign_of(&self, sign: Sign, is_zero: bool) -> Option<u8> {
        if sign.is_negative() && !(self.unsigned_zero && is_zero) { Some(b'-') } else { self.plus }
    }

    /// `locale` is the caller's punctuation, if there is any.
    #[inline]
    pub fn punctuation<'a>(&self, locale: Option<Punctuation<'a>>) -> Punctuation<'a> {
        let punctuation = locale.unwrap_or(Punctuation::ENGLISH);
        if self.is_grouped || self.is_local && locale.is_some() {
            punctuation
        } else {
            punctuation.ungrouped()
        }
    }

    #[inline]
    pub fn parse(text: &[u8]) -> Option<Self> {
        let mut rest = text;
        let fill_and_align = take_alignment(&mut rest);
        let plus = take_any(&mut rest, b"+- ").filter(|&sign| sign != b'-');
        let unsigned_zero = take_any(&mut rest, b"z").is_some();
        let (fill, align) = match (fill_and_align, take_any(&mut rest, b"0")) {
            (None, Some(_)) => (' ', Align::Zeros),
            (Some(_), Some(_)) => return None,
            (given, None) => given.unwrap_or((' ', Align::Right)),
        };
        let width = if matches!(rest, [b'1'..=b'9', ..]) { take_count(&mut rest)? } else { 0 };
        let is_grouped = take_any(&mut rest, b",").is_some();
        let precision = if take_any(&mut rest, b".").is_some() { Some(take_count(&mut rest)?) } else { None };
        let letter = take_any(&mut rest, b"eEfFgGnN%").unwrap_or(b'G');
        let style = match letter.to_ascii_lowercase() {
            b'e' => Style::Exponent,
            b'f' => Style::Fixed,
            b'%' => Style::Percent,
            _ => Style::General(Notation::Scientific),
        };
        let is_local = letter.eq_ignore_ascii_case(&b'n');
        let exponent_mark = if letter.is_ascii_uppercase() { b'E' } else { b'e' };
        let spec = Self {
            fill,
            align,
            plus,
            unsigned_zero,
            width,
            is_grouped,
            is_local,
            precision,
            style,
            exponent_mark,
            ..Self::PLAIN
        };
        (rest.is_empty() && !(is_local && is_grouped)).then_some(spec)
    }
}

fn take_any(text: &mut &[u8], choices: &[u8]) -> Option<u8> {
    let (&first, rest) = text.split_first().filter(|(first, _)| choices.contains(first))?;
    *text = rest;
    Some(first)
}

/// Any character is a fill if an alignment follows it.
fn take_alignment(text: &mut &[u8]) -> Option<(char, Align)> {
    let first = first_character(text)?;
    [(first, first.len_utf8()), (' ', 0)].into_iter().find_map(|(fill, position)| {
        let align = match text.get(position)? {
            b'<' => Align::Left,
            b'>' => Align::Right,
            b'^' => Align::Center,
            b'=' => Align::AfterSign,
            _ => return None,
        };
        *text = &text[position + 1..];
        Some((fill, align))
    })
}

/// In UTF-8. `core`'s decoder is precompiled, so MemorySanitizer would not see what it writes.
fn first_character(text: &[u8]) -> Option<char> {
    let ones = text.first()?.leading_ones();
    let (lead, rest) = text.get(..ones.max(1) as usize)?.split_first()?;
    let code =
        rest.iter().fold(u32::from(*lead) & 0xff >> ones, |code, byte| code << 6 | u32::from(byte & 0x3f));
    // Only the shortest form is valid.
    char::from_u32(code).filter(|character| text.starts_with(character.encode_utf8(&mut [0; 4]).as_bytes()))
}

/// One digit or more, for a value below 10^18. So no sum of a few counts and exponents overflows.
fn take_count(text: &mut &[u8]) -> Option<i64> {
    let digits;
    (digits, *text) = split_digits(text);
    let append =
        |count: u64, digit: &u8| Some(count * 10 + u64::from(digit - b'0')).filter(|&count| count < BASE);
    digits.iter().try_fold(0, append).filter(|_| !digits.is_empty()).map(u64::cast_signed)
}
