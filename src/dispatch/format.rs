//! A number's text by a format specification. Its length is computed, so only the part that is wanted costs time.

use super::rounded_digits::RoundedDigits;
use crate::context::Rounding;
use crate::encoding::text::format_spec::{Align, FormatSpec, Style};
use crate::encoding::text::{Byte, LEAST_PLAIN_ADJUSTED, Punctuation, fill_from};
use crate::encoding::triples::Stored;
use crate::number::powers::{digit_count, power};
use crate::number::{Finite, Nan, Number};

/// Takes the next whole characters of a text, or gives `None` if it wants no more.
pub trait Emit: FnMut(&[u8]) -> Option<()> {}

impl<F: FnMut(&[u8]) -> Option<()>> Emit for F {}

/// Keeps as much of the text as the buffer holds, and returns the length of all of it.
#[inline(never)]
pub fn format_truncated(
    number: Number<impl Stored>,
    spec: FormatSpec,
    locale: Option<Punctuation<'_>>,
    mode: Rounding,
    mut buffer: &mut [impl Byte],
) -> usize {
    let text = Formatted::new(number, spec, locale, mode);
    text.write(&mut |piece: &[u8]| fill_from(&mut buffer, piece));
    text.length()
}

/// A text in its parts.
pub struct Formatted<'a, V> {
    spec: FormatSpec,
    punctuation: Punctuation<'a>,
    sign: Option<u8>,
    /// The name of a special value.
    word: &'static str,
    /// Those of the coefficient or payload.
    digits: Option<RoundedDigits<V>>,
    layout: Layout,
    /// In characters.
    padding: i64,
}

/// The digits start with that of `10^highest`. `whole` of them stand before the point, and `places` after it.
#[derive(Clone, Copy, Default)]
struct Layout {
    highest: i64,
    whole: i64,
    places: i64,
    exponent: Option<i64>,
}

impl<'a, V: Stored> Formatted<'a, V> {
    /// `locale` is the caller's punctuation, if there is any.
    #[inline]
    pub fn new(number: Number<V>, spec: FormatSpec, locale: Option<Punctuation<'a>>, mode: Rounding) -> Self {
        let (word, digits, layout) = match number {
            Number::Finite(finite) => {
                let (digits, layout) = lay_out(finite, &spec, mode);
                ("", Some(digits), layout)
            }
            Number::Infinite(_) => ("Infinity", None, Layout::default()),
            Number::Nan(Nan { signaling, payload }) => {
                let whole = if payload.is_zero() { 0 } else { payload.digits };
                let layout = Layout { highest: payload.adjusted(), whole, ..Layout::default() };
                (if signaling { "sNaN" } else { "NaN" }, Some(RoundedDigits::new(payload, 0, mode)), layout)
            }
        };
        let is_finite = word.is_empty();
        let loses_sign =
            spec.unsigned_zero && is_finite && digits.as_ref().is_some_and(RoundedDigits::is_zero);
        let sign = if number.sign().is_negative() && !loses_sign { Some(b'-') } else { spec.plus };
        let is_grouped = is_finite && (spec.is_grouped || spec.is_local && locale.is_some());
        let punctuation = locale.unwrap_or(Punctuation::ENGLISH);
        let punctuation = if is_grouped { punctuation } else { punctuation.ungrouped() };
        let mut text = Self { spec, punctuation, sign, word, digits, layout, padding: 0 };
        if spec.align == Align::Zeros && is_finite {
            text.add_leading_zeros();
        }
        text.padding = (spec.width - text.unpadded(text.layout.whole, characters)).max(0);
        text
    }

    fn add_leading_zeros(&mut self) {
        let width = self.spec.width - self.unpadded(0, characters);
        let separator = characters(self.punctuation.separator) as i64;
        let whole = self.punctuation.digits_to_fill(width, separator).max(self.layout.whole);
        self.layout.highest += whole - self.layout.whole;
        self.layout.whole = whole;
    }

    /// The length with so many digits before the point. `measure` gives that of a point or a separator.
    #[inline(never)]
    fn unpadded(&self, whole: i64, measure: fn(&[u8]) -> usize) -> i64 {
        let Layout { places, exponent, .. } = self.layout;
        let ascii = i64::from(self.sign.is_some())
            + self.word.len() as i64
            + whole
            + places
            + exponent.map_or(0, |exponent| 2 + digit_count(exponent.unsigned_abs()))
            + i64::from(self.spec.style == Style::Percent);
        let point = if places > 0 { measure(self.punctuation.point) as i64 } else { 0 };
        let separators =
            self.punctuation.groups(whole).0.saturating_mul(measure(self.punctuation.separator) as i64);
        separators.saturating_add(ascii + point)
    }

    /// In bytes, or the most that a `usize` holds.
    fn length(&self) -> usize {
        let fill = self.padding * self.spec.fill.len_utf8() as i64;
        let length = self.unpadded(self.layout.whole, <[u8]>::len).saturating_add(fill);
        usize::try_from(length).ok().filter(|_| length < i64::MAX).unwrap_or(usize::MAX)
    }

    /// `None` if `emit` stopped it.
    pub fn write(&self, emit: &mut impl Emit) -> Option<()> {
        let (before, inside) = match self.spec.align {
            Align::Left => (0, 0),
            Align::Center => (self.padding / 2, 0),
            Align::AfterSign => (0, self.padding),
            Align::Right | Align::Zeros => (self.padding, 0),
        };
        self.write_fill(before, emit)?;
        emit(self.sign.as_slice())?;
        self.write_fill(inside, emit)?;
        emit(self.word.as_bytes())?;
        if let Some(digits) = &self.digits {
            self.write_digits(digits, emit)?;
        }
        if let Some(exponent) = self.layout.exponent {
            emit(&[self.spec.exponent_mark, if exponent < 0 { b'-' } else { b'+' }])?;
            for place in (0..digit_count(exponent.unsigned_abs())).rev() {
                emit(&[b'0' + (exponent.unsigned_abs() / power(place) % 10) as u8])?;
            }
        }
        if self.spec.style == Style::Percent {
            emit(b"%")?;
        }
        self.write_fill(self.padding - before - inside, emit)
    }

    #[inline(never)]
    fn write_fill(&self, count: i64, emit: &mut impl Emit) -> Option<()> {
        (0..count).try_for_each(|_| emit(self.spec.fill.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    fn write_digits(&self, digits: &RoundedDigits<V>, emit: &mut impl Emit) -> Option<()> {
        let Layout { highest, whole, places, .. } = self.layout;
        let mut next_digit = digits.digits_from(highest);
        let mut group_ends = self.punctuation.group_ends(whole);
        let mut group_end = group_ends.next();
        // `place` digits follow this one before the point.
        for place in (-places..whole).rev() {
            if place == -1 {
                emit(self.punctuation.point)?;
            }
            emit(&[next_digit()])?;
            if Some(place) == group_end && place > 0 {
                emit(self.punctuation.separator)?;
                group_end = group_ends.next();
            }
        }
        Some(())
    }
}

fn lay_out<V: Stored>(
    mut finite: Finite<V>,
    spec: &FormatSpec,
    mode: Rounding,
) -> (RoundedDigits<V>, Layout) {
    let plain = |digits: RoundedDigits<V>, places| {
        let highest = digits.adjusted.max(0);
        (digits, Layout { highest, whole: highest + 1, places, exponent: None })
    };
    if let Style::Fixed | Style::Percent = spec.style {
        finite.exponent += if spec.style == Style::Percent { 2 } else { 0 };
        let places = spec.precision.unwrap_or((-finite.exponent).max(0));
        return plain(RoundedDigits::new(finite, -places, mode), places);
    }
    let after_first = match (spec.style, spec.precision) {
        (_, None) => finite.digits - 1,
        (Style::Exponent, Some(precision)) => precision,
        (_, Some(precision)) => precision.clamp(1, finite.digits) - 1,
    };
    let digits = RoundedDigits::new(finite, finite.adjusted() - after_first, mode);
    // A zero keeps the exponent of its last digit.
    let adjusted = if finite.is_zero() { finite.exponent + after_first } else { digits.adjusted };
    if spec.style == Style::General && (LEAST_PLAIN_ADJUSTED..=after_first).contains(&adjusted) {
        return plain(digits, after_first - adjusted);
    }
    let layout = Layout { highest: digits.adjusted, whole: 1, places: after_first, exponent: Some(adjusted) };
    (digits, layout)
}

/// Counts UTF-8's characters. A text in another encoding has at least one.
fn characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte & 0xc0 != 0x80).count().max(1)
}
