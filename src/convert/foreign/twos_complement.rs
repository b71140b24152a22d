//! A number times `10^scale` as a big-endian integer of any length, as in Parquet, Avro and Java's `BigDecimal`.

use super::{Refusal, Written};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context, Rounding};
use crate::convert::scaled::round_at_scale;
use crate::convert::wide_integer::WideInteger;
use crate::dispatch::exact::finalize_limbs;
use crate::encoding::{AnyStored, Byte, decode};
use crate::limbs::change_radix::{to_binary, to_decimal};
use crate::limbs::{self, BinaryRadix, Buffer, significant};
use crate::number::{Finite, General, Sign, Width};

/// An integer of up to 100 bytes needs no heap.
type Words = Buffer<18>;

pub fn write(finite: Finite<AnyStored<'_>>, scale: i32, mode: Rounding, buffer: &mut [impl Byte]) -> Written {
    let (rounded, conditions) = round_at_scale(finite, scale.into(), mode);
    if let Some(integer) = WideInteger::whole_part(rounded) {
        return Ok((write_words(finite.sign, integer.words(), buffer)?, conditions));
    }
    // A digit takes between 0.41524 and 0.41525 bytes. An integer that cannot fit is not worked out.
    let (least, most) =
        (rounded.adjusted() * 41_524 / 100_000, (rounded.adjusted() + 1) * 41_525 / 100_000 + 2);
    if least as u64 > buffer.len() as u64 {
        return Err(Refusal::TooLong(usize::try_from(most).unwrap_or(usize::MAX)));
    }
    let integer = match (decode(rounded)?, rounded.exponent) {
        (value, zeros @ 0..) => value.pad(zeros)?,
        (value, exponent) => value.truncate(-exponent).0,
    };
    let words: Words = to_binary(integer.coefficient.limbs())?;
    Ok((write_words(finite.sign, &words, buffer)?, conditions))
}

/// Fills the buffer, and returns the fewest bytes that would hold the integer.
fn write_words(sign: Sign, magnitude: &[u64], buffer: &mut [impl Byte]) -> Result<usize, Refusal> {
    let magnitude = significant(magnitude);
    let is_negative = sign.is_negative() && !magnitude.is_empty();
    // A negative integer is the complement of its magnitude less one. The borrow ends at the first word that is not zero.
    let borrowing = if is_negative { magnitude.iter().take_while(|&&word| word == 0).count() + 1 } else { 0 };
    let word =
        |index: usize| magnitude.get(index).map_or(0, |word| word.wrapping_sub((index < borrowing).into()));
    let top = (0..magnitude.len()).rfind(|&index| word(index) != 0);
    let length = top.map_or(1, |top| 8 * top + (word(top).ilog2() as usize + 1) / 8 + 1);
    if buffer.len() < length {
        return Err(Refusal::TooLong(length));
    }
    for (index, cells) in buffer.rchunks_mut(8).enumerate() {
        let bytes = if is_negative { !word(index) } else { word(index) }.to_le_bytes();
        cells.iter_mut().rev().zip(bytes).for_each(|(cell, byte)| *cell = Byte::new(byte));
    }
    Ok(length)
}

/// The sign, and the bytes after those that only repeat it.
fn without_extension(bytes: &[u8]) -> Option<(Sign, &[u8])> {
    let sign = Sign::new(*bytes.first()? >= 0x80);
    Some((sign, &bytes[bytes.iter().take_while(|&&byte| byte == extension(sign)).count()..]))
}

fn extension(sign: Sign) -> u8 {
    (sign as u8).wrapping_neg()
}

/// The fast path, for an integer of up to 15 bytes and a sign.
pub fn read_short(bytes: &[u8], scale: i32) -> Option<Finite<u128>> {
    let (sign, bytes) = without_extension(bytes).filter(|(_, bytes)| bytes.len() < size_of::<i128>())?;
    let integer = bytes.iter().fold(-(sign as i128), |integer, &byte| integer << 8 | i128::from(byte));
    Some(Finite::new(sign, -i64::from(scale), integer.unsigned_abs()))
}

#[inline]
pub fn read(bytes: &[u8], scale: i32, context: &Context) -> Answer<General> {
    let Some((sign, bytes)) = without_extension(bytes) else {
        return Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX));
    };
    let mut words = Words::zeroed(bytes.len() / 8 + 1)?;
    for (word, piece) in words.iter_mut().zip(bytes.rchunks(8)) {
        *word = piece.iter().fold(0, |word, byte| word << 8 | u64::from(byte ^ extension(sign)));
    }
    limbs::add_assign::<BinaryRadix>(&mut words, &[sign as u64]);
    let limbs: Words = to_decimal(&words)?;
    finalize_limbs(sign, -i64::from(scale), &limbs, context)
}
