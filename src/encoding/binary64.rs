//! C's `double`, by way of text: `core` converts that with correct rounding and no allocation.

use core::fmt::{self, Write};

use super::triples::{self, Stored};
use crate::number::{Finite, Number};

/// Room for the longest exact expansion: a sign, "0." and 1,074 decimals.
const CAPACITY: usize = 1080;

/// No midpoint between two doubles has more than 768 digits, so beyond these it matters only whether
/// any digit is not zero.
const DECIDING_TRIPLES: usize = 258;

pub struct Text {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl Text {
    fn new() -> Self {
        Self { bytes: [0; CAPACITY], length: 0 }
    }

    /// Every text that this module makes fits.
    fn append(&mut self, bytes: &[u8]) {
        if let Some(room) = self.bytes.get_mut(self.length..self.length + bytes.len()) {
            room.copy_from_slice(bytes);
            self.length += bytes.len();
        }
    }

    fn format(&mut self, arguments: fmt::Arguments<'_>) {
        let written = self.write_fmt(arguments);
        debug_assert!(written.is_ok(), "neither the writer nor a number's formatter fails");
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text.as_bytes());
        Ok(())
    }
}

/// Which decimal number stands for a double.
#[derive(Clone, Copy)]
pub enum Expansion {
    /// Its value, with no more decimals than that takes.
    Exact,
    /// The fewest digits that round back to it. An integer below 10^15 is written out.
    Shortest,
}

pub fn text_of(value: f64, expansion: Expansion) -> Text {
    let (mut text, magnitude) = (Text::new(), value.abs());
    text.append(if value.is_sign_negative() { b"-" } else { b"" });
    match expansion {
        Expansion::Exact => text.format(format_args!("{magnitude:.*}", binary_places(magnitude))),
        Expansion::Shortest if magnitude < 1e15 => text.format(format_args!("{magnitude}")),
        Expansion::Shortest => text.format(format_args!("{magnitude:e}")),
    }
    text
}

/// The places after the point that a double needs, which are as many in decimal as in binary.
fn binary_places(magnitude: f64) -> usize {
    let (biased, fraction) = (magnitude.to_bits() >> 52, magnitude.to_bits() & ((1 << 52) - 1));
    let last_bit = biased.max(1) as usize + (fraction | 1 << 52).trailing_zeros() as usize;
    if magnitude == 0.0 { 0 } else { 1075usize.saturating_sub(last_bit) }
}

/// The nearest double, and the even one in a tie. A NaN loses its payload.
pub fn nearest<C: Stored>(number: Number<C>) -> f64 {
    let magnitude = match number {
        Number::Finite(finite) => quickly(finite).unwrap_or_else(|| by_text(finite)),
        Number::Infinite(_) => f64::INFINITY,
        Number::Nan(_) => f64::NAN,
    };
    magnitude.copysign(if number.sign().is_negative() { -1.0 } else { 1.0 })
}

/// Up to 15 digits and the powers up to 10^22 are exact doubles, so one operation rounds once.
fn quickly<C: Stored>(finite: Finite<C>) -> Option<f64> {
    const POWERS: [f64; 23] = {
        let mut powers = [1.0; _];
        let mut exponent = 1;
        while exponent < powers.len() {
            powers[exponent] = powers[exponent - 1] * 10.0;
            exponent += 1;
        }
        powers
    };
    let power = POWERS.get(finite.exponent.unsigned_abs() as usize).filter(|_| finite.digits <= 15)?;
    let coefficient = finite.coefficient.limb(0) as f64;
    Some(if finite.exponent < 0 { coefficient / power } else { coefficient * power })
}

fn by_text<C: Stored>(finite: Finite<C>) -> f64 {
    let (mut text, mut next_triple) = (Text::new(), finite.coefficient.ascii_triples(finite.digits));
    let count = triples::count(finite.digits).0;
    let kept = count.min(DECIDING_TRIPLES);
    for _ in 0..kept {
        text.append(&next_triple().to_le_bytes()[..3]);
    }
    let mut exponent = finite.exponent + 3 * (count - kept) as i64;
    if (kept..count).any(|_| next_triple() != triples::to_ascii(0)) {
        text.append(b"1");
        exponent -= 1;
    }
    text.format(format_args!("e{exponent}"));
    str::from_utf8(text.as_bytes()).ok().and_then(|text| text.parse().ok()).unwrap_or(f64::NAN)
}
