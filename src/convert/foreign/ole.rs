//! OLE Automation's `DECIMAL`, which is also .NET's `System.Decimal`: 96 bits, a sign, and up to 28 places.

use super::{Refusal, Written};
use crate::context::{Conditions, Rounding};
use crate::convert::scaled::round_at_scale;
use crate::convert::wide_integer::WideInteger;
use crate::encoding::{AnyStored, Byte, put};
use crate::limbs::word::{halves, join};
use crate::number::{Finite, Sign};

const LENGTH: usize = 16;
const MOST_PLACES: i64 = 28;
const MOST_DIGITS: i64 = 29;
const NEGATIVE: u8 = 0x80;

/// Keeps as many of the number's places as fit, and rounds once.
#[inline]
pub fn fit(finite: Finite<AnyStored<'_>>, mode: Rounding) -> Option<(Finite<u128>, Conditions)> {
    let whole_digits = if finite.is_zero() { 0 } else { finite.adjusted() + 1 };
    let most_places = (-finite.exponent).clamp(0, MOST_PLACES).min(MOST_DIGITS - whole_digits);
    // Only some numbers of 29 digits fit. With one place fewer all do.
    (0..=most_places).rev().find_map(|places| {
        let (rounded, conditions) = round_at_scale(finite, places, mode);
        let integer = WideInteger::whole_part(rounded)?.magnitude().filter(|integer| integer >> 96 == 0)?;
        Some((Finite::new(finite.sign, -places, integer), conditions))
    })
}

pub fn write(finite: Finite<AnyStored<'_>>, mode: Rounding, buffer: &mut [impl Byte]) -> Written {
    let (fitted, conditions) = fit(finite, mode).ok_or(Refusal::OutOfRange)?;
    let (places, (high, low)) = (-fitted.exponent, halves(fitted.coefficient));
    if buffer.len() < LENGTH {
        return Err(Refusal::TooLong(LENGTH));
    }
    put(buffer, 0, [0, 0, places as u8, NEGATIVE * finite.sign as u8]);
    put(buffer, 4, (high as u32).to_le_bytes());
    put(buffer, 8, low.to_le_bytes());
    Ok((LENGTH, conditions))
}

/// The first two bytes may be anything: a `VARIANT` keeps its type there.
#[inline]
pub fn read(bytes: &[u8]) -> Option<Finite<u128>> {
    let [_, _, places, sign @ (0 | NEGATIVE), h0, h1, h2, h3, low @ ..] =
        <[u8; LENGTH]>::try_from(bytes).ok()?
    else {
        return None;
    };
    let integer = join(u32::from_le_bytes([h0, h1, h2, h3]).into(), u64::from_le_bytes(low));
    (i64::from(places) <= MOST_PLACES).then(|| Finite::new(Sign::new(sign != 0), -i64::from(places), integer))
}
