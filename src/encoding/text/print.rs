//! to-scientific-string, to-engineering-string and plain notation.

use super::sink::{Byte, Sink};
use crate::encoding::triples::{self, BULK_DIGITS, Stored};
use crate::hint::cold_path;
use crate::number::powers::digit_count;
use crate::number::{Finite, IsZero, Number};

/// A number whose adjusted exponent is lower is shown with an exponent.
pub const LEAST_PLAIN_ADJUSTED: i64 = -6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Scientific,
    Engineering,
    /// Never an exponent, however many zeros that takes.
    Plain,
}

#[inline(always)]
pub fn print<C: Stored>(number: Number<C>, notation: Notation, sink: &mut impl Sink) {
    sink.append(*b"-", number.sign() as usize);
    let finite = match number {
        Number::Finite(finite) => finite,
        Number::Infinite(_) => {
            cold_path();
            return sink.append_all(b"Infinity");
        }
        Number::Nan(nan) => {
            cold_path();
            sink.append(*b"s", nan.signaling.into());
            sink.append_all(b"NaN");
            if nan.payload.is_zero() {
                return;
            }
            nan.payload
        }
    };
    let (before_point, exponent) = layout(&finite, notation);
    let mut point = before_point;
    if before_point <= 0 {
        sink.append_all(b"0.");
        sink.append_zeros(-before_point as usize);
        point = finite.digits;
    }
    // Blocks come from the end. `print_digits` keeps the digit after any point, and a whole triple if there is none.
    let unbroken = if point < finite.digits { finite.digits - point - 1 } else { finite.digits - 3 };
    let blocks = if C::PRINTS_IN_BULK { unbroken.max(0) as usize / BULK_DIGITS } else { 0 };
    let leading = finite.digits - (blocks * BULK_DIGITS) as i64;
    print_digits(finite.coefficient.ascii_triples(finite.digits), leading, point, sink);
    if C::PRINTS_IN_BULK {
        finite.coefficient.print_in_bulk(sink.advance(blocks * BULK_DIGITS).as_chunks_mut().0, Byte::new);
    }
    if before_point > finite.digits {
        sink.append_zeros((before_point - finite.digits) as usize);
    }
    if exponent != 0 {
        sink.append_all(if exponent < 0 { b"E-" } else { b"E+" });
        print_exponent(exponent.unsigned_abs(), sink);
    }
}

/// Enough cells for the number in scientific or engineering notation, and one more.
#[inline(always)]
pub fn room<C>(number: &Number<C>, notation: Notation) -> usize {
    let (digits, adjusted) = match number {
        Number::Finite(finite) => (finite.digits, finite.adjusted()),
        Number::Nan(nan) => (nan.payload.digits, 0),
        Number::Infinite(_) => (1, 0),
    };
    // Engineering notation may pad the coefficient to three digits, and move the exponent by two, but never past a multiple
    // of three, which each run of nines is.
    let digits = if notation == Notation::Engineering { digits.max(3) } else { digits };
    // Beside a sign and the last cell there are a point, "E+" and an exponent, or else as much as "0.00000" or "Infinity".
    (digits + 2 + (3 + digit_count(adjusted.unsigned_abs())).max(7)) as usize
}

/// The digits before the point, which may be more than there are or fewer than none, and the exponent
/// to show.
#[inline(always)]
fn layout<C: IsZero>(finite: &Finite<C>, notation: Notation) -> (i64, i64) {
    let adjusted = finite.adjusted();
    if finite.exponent <= 0 && adjusted >= LEAST_PLAIN_ADJUSTED {
        return (adjusted + 1, 0);
    }
    let excess = adjusted.rem_euclid(3);
    match notation {
        Notation::Scientific => (1, adjusted),
        // A zero cannot gain digits before the point, so it takes the next exponent and gains them after.
        Notation::Engineering if finite.is_zero() && excess != 0 => (excess - 2, adjusted + 3 - excess),
        Notation::Engineering => (1 + excess, adjusted - excess),
        Notation::Plain if finite.is_zero() => ((adjusted + 1).min(1), 0),
        Notation::Plain => (adjusted + 1, 0),
    }
}

/// Prints `digits` digits, with a point after the first `point` of them if any are left.
#[inline(always)]
fn print_digits(mut next_triple: impl FnMut() -> u32, digits: i64, point: i64, sink: &mut impl Sink) {
    let (mut triples_left, lacking) = triples::count(digits);
    let (mut ascii, mut count) = (next_triple() >> (8 * lacking), 3 - lacking);
    let mut until_point = point as usize;
    if point >= digits {
        if digits < 3 {
            return sink.append((ascii as u16).to_le_bytes(), count);
        }
    } else {
        if until_point >= count {
            sink.append(ascii.to_le_bytes(), count);
            let whole = ((until_point - count) as u32 / 3) as usize;
            for _ in 0..whole {
                sink.append(next_triple().to_le_bytes(), 3);
            }
            (until_point, triples_left) = (until_point - count - 3 * whole, triples_left - whole - 1);
            (ascii, count) = (next_triple(), 3);
        }
        let position = 1 << (8 * until_point);
        let before = ascii & (position - 1);
        (ascii, count) = (before | (u32::from(b'.') * position) | (ascii ^ before) << 8, count + 1);
    }
    sink.append(ascii.to_le_bytes(), count);
    for _ in 1..triples_left {
        sink.append(next_triple().to_le_bytes(), 3);
    }
}

#[inline(always)]
fn print_exponent(magnitude: u64, sink: &mut impl Sink) {
    let digits = digit_count(magnitude);
    let mut left = triples::count(digits).0 as u32;
    let next_triple = || {
        left -= 1;
        triples::ascii_triple((0..left).fold(magnitude, |rest, _| rest / 1000) as usize % 1000)
    };
    print_digits(next_triple, digits, digits, sink);
}
