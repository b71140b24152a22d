//! The binary form of PostgreSQL's `NUMERIC`: four words, and then groups of four digits, all 16 bits and big-endian.

use core::iter::repeat_n;

use super::{Refusal, Written};
use crate::arithmetic::{Answer, Outcome, finalize};
use crate::context::{Conditions, Context, Rounding};
use crate::dispatch::rounded_view::round;
use crate::encoding::{AnyStored, Byte, ascii_digits, put, zeros_at_end};
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, digit_count, power, split};
use crate::number::{Finite, General, Nan, Number, Sign};

const HEAD_BYTES: usize = 8;
const GROUP_DIGITS: i64 = 4;
const GROUP_BASE: u16 = 10_000;
const MOST_PLACES: i64 = 0x3fff;

// The values of the third word.
const POSITIVE: u16 = 0;
const NEGATIVE: u16 = 0x4000;
const NAN: u16 = 0xc000;
const PLUS_INFINITY: u16 = 0xd000;
const MINUS_INFINITY: u16 = 0xf000;

/// The format has one zero and one NaN.
pub fn write(number: Number<AnyStored<'_>>, mode: Rounding, buffer: &mut [impl Byte]) -> Written {
    let finite = match number {
        Number::Finite(finite) => finite,
        Number::Infinite(Sign::Positive) => {
            return write_head([0, 0, PLUS_INFINITY, 0], Conditions::NONE, buffer);
        }
        Number::Infinite(Sign::Negative) => {
            return write_head([0, 0, MINUS_INFINITY, 0], Conditions::NONE, buffer);
        }
        Number::Nan(_) => return write_head([0, 0, NAN, 0], Conditions::NONE, buffer),
    };
    let places = (-finite.exponent).clamp(0, MOST_PLACES) as u16;
    let (finite, conditions) = round(finite, -MOST_PLACES, mode);
    if finite.is_zero() {
        return write_head([0, 0, POSITIVE, places], conditions, buffer);
    }
    let weight =
        i16::try_from(finite.adjusted().div_euclid(GROUP_DIGITS)).map_err(|_| Refusal::OutOfRange)?;
    let last_weight = (finite.exponent + zeros_at_end(finite)).div_euclid(GROUP_DIGITS);
    let count = (i64::from(weight) - last_weight + 1) as u16;
    let kind = if finite.sign.is_negative() { NEGATIVE } else { POSITIVE };
    let written = write_head([count, weight.cast_unsigned(), kind, places], conditions, buffer)?;

    let leading_zeros = GROUP_DIGITS - 1 - finite.adjusted().rem_euclid(GROUP_DIGITS);
    let mut digits = repeat_n(0, leading_zeros as usize).chain(ascii_digits(finite));
    for at in (HEAD_BYTES..written.0).step_by(2) {
        let group =
            (0..GROUP_DIGITS).fold(0, |group, _| group * 10 + u16::from(digits.next().unwrap_or(0) % 16));
        put(buffer, at, group.to_be_bytes());
    }
    Ok(written)
}

/// The words are the count of groups, the power of 10,000 of the first, the kind of number, and its places.
fn write_head(words: [u16; 4], conditions: Conditions, buffer: &mut [impl Byte]) -> Written {
    let length = HEAD_BYTES + 2 * usize::from(words[0]);
    if buffer.len() < length {
        return Err(Refusal::TooLong(length));
    }
    (0..).step_by(2).zip(words).for_each(|(at, word)| put(buffer, at, word.to_be_bytes()));
    Ok((length, conditions))
}

/// A finite number's groups, without zeros at either end. So zero has none.
#[derive(Clone, Copy)]
struct Groups<'a> {
    words: &'a [[u8; 2]],
    /// How many zeros follow them, down to the number's last place. If it is negative, the last group has too many.
    zeros: i64,
}

/// Refuses digits beyond the number's places, which the server never sends.
#[inline]
fn scan(bytes: &[u8]) -> Option<Number<Groups<'_>>> {
    let (words, []) = bytes.as_chunks() else { return None };
    let (head, mut words) = words.split_first_chunk()?;
    let [count, weight, kind, places] = head.map(u16::from_be_bytes);
    let is_group = |word: &[u8; 2]| u16::from_be_bytes(*word) < GROUP_BASE;
    if words.len() != count.into() || !words.iter().all(is_group) || i64::from(places) > MOST_PLACES {
        return None;
    }
    let sign = Sign::new(matches!(kind, NEGATIVE | MINUS_INFINITY));
    let mut finite = Finite {
        sign,
        exponent: -i64::from(places),
        digits: 0,
        coefficient: Groups { words: &[], zeros: 0 },
    };
    match (kind, count) {
        (POSITIVE | NEGATIVE, _) => {}
        (PLUS_INFINITY | MINUS_INFINITY, 0) => return Some(Number::Infinite(sign)),
        (NAN, 0) => return Some(Number::Nan(Nan { signaling: false, payload: finite })),
        _ => return None,
    }
    while let [rest @ .., [0, 0]] = words {
        words = rest;
    }
    let zeros = (i64::from(weight.cast_signed()) + 1 - words.len() as i64) * GROUP_DIGITS - finite.exponent;
    while let [[0, 0], rest @ ..] = words {
        words = rest;
    }
    let (Some(&first), Some(&last)) = (words.first(), words.last()) else {
        return Some(Number::Finite(Finite { sign: Sign::Positive, ..finite }));
    };
    if zeros <= -GROUP_DIGITS || split(u16::from_be_bytes(last).into(), (-zeros).max(0)).1 != 0 {
        return None;
    }
    finite.digits =
        digit_count(u16::from_be_bytes(first).into()) + (words.len() as i64 - 1) * GROUP_DIGITS + zeros;
    Some(Number::Finite(finite.map(|_| Groups { words, zeros })))
}

/// The fast path, for a finite number whose groups fit a limb.
#[inline]
pub fn read_short(bytes: &[u8]) -> Option<Finite<u128>> {
    let Number::Finite(finite) = scan(bytes)? else { return None };
    let Groups { words, zeros } = finite.coefficient;
    if words.len() as i64 * GROUP_DIGITS > LIMB_DIGITS || zeros > LIMB_DIGITS {
        return None;
    }
    let limb = words
        .iter()
        .fold(0, |limb, &word| limb * u64::from(GROUP_BASE) + u64::from(u16::from_be_bytes(word)));
    Some(Finite::new(
        finite.sign,
        finite.exponent,
        mul_wide(split(limb, (-zeros).max(0)).0, power(zeros.max(0))),
    ))
}

#[inline]
pub fn read(bytes: &[u8], context: &Context) -> Answer<General> {
    let finite = match scan(bytes) {
        Some(Number::Finite(finite)) => finite,
        Some(Number::Infinite(sign)) => return Ok(Outcome::infinite(sign)),
        Some(Number::Nan(_)) => return Ok(Outcome::failed(Conditions::NONE)),
        None => return Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX)),
    };
    let digits_of = |&word| [1000, 100, 10, 1].map(|place| (u16::from_be_bytes(word) / place % 10) as u8);
    let digits = finite.coefficient.words.iter().flat_map(digits_of).skip_while(|&digit| digit == 0);
    // A few bytes may stand for many zeros, which are not worked out only to overflow.
    let deciding = context.surviving_digits(finite.adjusted() + 1) + 1;
    let (value, tail) = General::from_digits(finite.header(), deciding, digits)?;
    finalize(value, tail, context)
}
