//! The text of any number, by a format specification. It is passed on in pieces, so no length needs the heap, and its
//! length is computed, so only the part that is wanted costs time.

use core::ops::Range;

use super::format_spec::{Align, FormatSpec, Style};
use super::punctuation::Punctuation;
use super::thousands::{self, Marks};
use crate::arithmetic::with_exponent;
use crate::context::{Context, Rounding};
use crate::dispatch::rounded_view::{Rounded, round};
use crate::encoding::triples::{ascii_triple, of_limb};
use crate::encoding::{AnyStored, Byte, Stored, fill_from, put};
use crate::number::powers::{BASE, LIMB_DIGITS, digit_count, limb_count};
use crate::number::{Finite, Nan, Number};
use crate::settings::FOR_SIZE;

/// Takes the next whole characters of a text, or gives `None` if it wants no more.
type Emit<'a> = dyn FnMut(&[u8]) -> Option<()> + 'a;

/// Returns the length of the whole text in bytes, or the most that a `usize` holds. `locale` is the caller's punctuation, if
/// there is any.
#[inline(never)]
pub fn format(
    number: Number<impl Stored>,
    spec: &FormatSpec,
    locale: Option<Punctuation<'_>>,
    mode: Rounding,
    emit: &mut Emit<'_>,
) -> usize {
    AnyStored::lend(number, |number| format_any(number, spec, locale, mode, emit))
}

#[inline(never)]
fn format_any(
    number: Number<AnyStored<'_>>,
    spec: &FormatSpec,
    locale: Option<Punctuation<'_>>,
    mode: Rounding,
    emit: &mut Emit<'_>,
) -> usize {
    let mut buffer = [0; thousands::MOST_BYTES];
    let text = Text::of_amount(number, spec, locale, mode, &mut buffer)
        .unwrap_or_else(|| Text::new(number, spec, locale, mode));
    text.write(emit);
    text.length()
}

/// [`format()`] as `snprintf` would: it keeps as much of the text as the buffer holds before a NUL.
#[inline(never)]
pub fn format_truncated(
    number: Number<impl Stored>,
    spec: &FormatSpec,
    locale: Option<Punctuation<'_>>,
    mode: Rounding,
    cells: &mut [impl Byte],
) -> usize {
    let before_nul = cells.len().saturating_sub(1);
    let mut rest = &mut cells[..before_nul];
    let length = format(number, spec, locale, mode, &mut |piece| fill_from(&mut rest, piece));
    put(cells, length.min(before_nul), [0]);
    length
}

type Digits<'a> = Finite<Rounded<AnyStored<'a>>>;

/// A text in its parts.
struct Text<'a> {
    spec: &'a FormatSpec,
    punctuation: Punctuation<'a>,
    sign: Option<u8>,
    /// The name of a special value, or all that the fast path has written. Each byte is a character.
    word: &'a [u8],
    /// Those of the coefficient or payload.
    digits: Option<Digits<'a>>,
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

impl<'a> Text<'a> {
    fn new(
        number: Number<AnyStored<'a>>,
        spec: &'a FormatSpec,
        locale: Option<Punctuation<'a>>,
        mode: Rounding,
    ) -> Self {
        let (word, digits, layout) = match number {
            Number::Finite(finite) => {
                let (digits, layout) = lay_out(finite, spec, mode);
                ("", Some(digits), layout)
            }
            Number::Infinite(_) => ("Infinity", None, Layout::default()),
            Number::Nan(Nan { signaling, payload }) => {
                let whole = if payload.is_zero() { 0 } else { payload.digits };
                let layout = Layout { highest: payload.adjusted(), whole, ..Layout::default() };
                (if signaling { "sNaN" } else { "NaN" }, Some(round(payload, 0, mode).0), layout)
            }
        };
        let is_finite = word.is_empty();
        let sign = spec.sign_of(number.sign(), is_finite && digits.is_some_and(|digits| digits.is_zero()));
        let punctuation =
            if is_finite { spec.punctuation(locale) } else { spec.punctuation(locale).ungrouped() };
        let mut text = Self { spec, punctuation, sign, word: word.as_bytes(), digits, layout, padding: 0 };
        if spec.align == Align::Zeros && is_finite {
            text.add_leading_zeros();
        }
        if spec.width > 0 {
            text.padding = (spec.width - text.unpadded(text.layout.whole, characters)).max(0);
        }
        text
    }

    /// The fast path, for a limb with no exponent and no leading zeros.
    #[inline]
    fn of_amount(
        number: Number<AnyStored<'_>>,
        spec: &'a FormatSpec,
        locale: Option<Punctuation<'a>>,
        mode: Rounding,
        buffer: &'a mut [u8; thousands::MOST_BYTES],
    ) -> Option<Self> {
        let (Number::Finite(finite), Style::Fixed) = (number, spec.style) else { return None };
        let (punctuation, places) =
            (spec.punctuation(locale), spec.precision.unwrap_or((-finite.exponent).max(0)));
        let marks = Marks::of(&punctuation)?;
        if FOR_SIZE
            || finite.digits.max(places) > LIMB_DIGITS
            || spec.align == Align::Zeros
            || mode == Rounding::Unknown
        {
            return None;
        }
        // Only a malformed operand has a limb of 10^18 or more.
        let limb = Finite::new(finite.sign, finite.exponent, finite.coefficient.limb(0).min(BASE - 1));
        let (rounded, _) = with_exponent(limb, -places, &Context::rounding_by(mode as u32)).ok()?;
        let (sign, word) =
            (spec.sign_of(finite.sign, rounded.is_zero()), marks.write(rounded.coefficient, places, buffer));
        let padding = (spec.width - i64::from(sign.is_some()) - word.len() as i64).max(0);
        Some(Self { spec, punctuation, sign, word, digits: None, layout: Layout::default(), padding })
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
            + exponent.map_or(0, |exponent| {
                1 + i64::from(self.exponent_sign().is_some()) + digit_count(exponent.unsigned_abs())
            })
            + i64::from(self.spec.style == Style::Percent);
        let point = if places > 0 { measure(self.punctuation.point) as i64 } else { 0 };
        let separators =
            self.punctuation.groups(whole).0.saturating_mul(measure(self.punctuation.separator) as i64);
        separators.saturating_add(ascii + point)
    }

    /// In bytes, or the most that a `usize` holds.
    fn length(&self) -> usize {
        let fill = self.padding * self.spec.fill.len_utf8() as i64;
        let length = match self.digits {
            // `unpadded` would give the same, but calling it takes a twentieth of the fast path's time.
            None if self.spec.style == Style::Fixed => {
                fill + i64::from(self.sign.is_some()) + self.word.len() as i64
            }
            _ => self.unpadded(self.layout.whole, <[u8]>::len).saturating_add(fill),
        };
        usize::try_from(length).ok().filter(|_| length < i64::MAX).unwrap_or(usize::MAX)
    }

    fn exponent_sign(&self) -> Option<u8> {
        if self.layout.exponent? < 0 { Some(b'-') } else { self.spec.exponent_plus }
    }

    /// `None` if `emit` stopped it.
    fn write(&self, emit: &mut Emit<'_>) -> Option<()> {
        let (before, inside) = match self.spec.align {
            Align::Left => (0, 0),
            Align::Center => (self.padding / 2, 0),
            Align::AfterSign => (0, self.padding),
            Align::Right | Align::Zeros => (self.padding, 0),
        };
        self.write_fill(before, emit)?;
        self.sign.map_or(Some(()), |sign| emit(&[sign]))?;
        self.write_fill(inside, emit)?;
        if !self.word.is_empty() {
            emit(self.word)?;
        }
        if let Some(digits) = &self.digits {
            self.write_number(digits, emit)?;
        }
        if let Some(magnitude) = self.layout.exponent.map(i64::unsigned_abs) {
            emit(&[self.spec.exponent_mark])?;
            emit(self.exponent_sign().as_slice())?;
            write_digits(
                |index| [magnitude % BASE, magnitude / BASE][index as usize],
                0..digit_count(magnitude),
                emit,
            )?;
        }
        if self.spec.style == Style::Percent {
            emit(b"%")?;
        }
        self.write_fill(self.padding - before - inside, emit)
    }

    fn write_fill(&self, count: i64, emit: &mut Emit<'_>) -> Option<()> {
        (0..count).try_for_each(|_| emit(self.spec.fill.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    fn write_number(&self, digits: &Digits<'_>, emit: &mut Emit<'_>) -> Option<()> {
        let Layout { highest, whole, places, .. } = self.layout;
        let is_stored = |index| (0..limb_count(digits.digits) as i64).contains(&index);
        let limb = |index| if is_stored(index) { digits.coefficient.limb(index as usize) } else { 0 };
        // So many of the coefficient's digits lie after the point.
        let point = highest + 1 - whole - digits.exponent;
        let mut start = whole;
        for end in self.punctuation.group_ends(whole) {
            write_digits(limb, point + end..point + start, emit)?;
            if end > 0 {
                emit(self.punctuation.separator)?;
            }
            start = end;
        }
        if places > 0 {
            emit(self.punctuation.point)?;
        }
        write_digits(limb, point - places..point, emit)
    }
}

/// Writes the digits that have these numbers of others after them, the highest first. `limb` gives zero beyond either end.
fn write_digits(
    limb: impl Fn(i64) -> u64,
    Range { start, mut end }: Range<i64>,
    emit: &mut Emit<'_>,
) -> Option<()> {
    while end > start {
        let index = (end - 1).div_euclid(LIMB_DIGITS);
        let (above, stop) = ((index + 1) * LIMB_DIGITS, start.max(index * LIMB_DIGITS));
        let mut ascii = [0u8; LIMB_DIGITS as usize + 1];
        for (at, triple) in of_limb(limb(index)).into_iter().enumerate() {
            put(&mut ascii, 3 * at, ascii_triple(triple).to_le_bytes());
        }
        emit(&ascii[(above - end) as usize..(above - stop) as usize])?;
        end = stop;
    }
    Some(())
}

fn lay_out<'a>(mut finite: Finite<AnyStored<'a>>, spec: &FormatSpec, mode: Rounding) -> (Digits<'a>, Layout) {
    let after_first = match (spec.style, spec.precision) {
        (Style::Fixed | Style::Percent, _) => {
            finite.exponent += if spec.style == Style::Percent { 2 } else { 0 };
            let places = spec.precision.unwrap_or((-finite.exponent).max(0));
            let digits = round(finite, -places, mode).0;
            let highest = if digits.is_zero() { 0 } else { digits.adjusted().max(0) };
            return (digits, Layout { highest, whole: highest + 1, places, exponent: None });
        }
        (_, None) => finite.digits - 1,
        (Style::Exponent, Some(precision)) => precision,
        (_, Some(precision)) => precision.clamp(1, finite.digits) - 1,
    };
    let digits = round(finite, finite.adjusted() - after_first, mode).0;
    // A zero keeps the exponent of its last digit.
    let exponent = if finite.is_zero() { finite.exponent } else { digits.adjusted() - after_first };
    let shown = Finite { exponent, digits: after_first + 1, ..finite.header() };
    let (before_point, exponent) = match spec.style {
        Style::General(notation) => notation.layout(shown, finite.is_zero()),
        _ => (1, shown.adjusted()),
    };
    let (whole, places) = (before_point.max(1), (shown.digits - before_point).max(0));
    let exponent = Some(exponent).filter(|&exponent| exponent != 0 || spec.style == Style::Exponent);
    (digits, Layout { highest: digits.adjusted() + whole - before_point, whole, places, exponent })
}

/// Counts UTF-8's characters. A text in another encoding has at least one.
fn characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte & 0xc0 != 0x80).count().max(1)
}
