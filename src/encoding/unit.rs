//! The type of one unit, which depends on `DECDPUN`.

use crate::arch::opaque_word;
use crate::number::{Finite, Small, Width};
use crate::settings::DIGITS_PER_UNIT;

#[cfg(any(decdpun = "1", decdpun = "2"))]
pub type Unit = u8;
#[cfg(any(decdpun = "3", decdpun = "4"))]
pub type Unit = u16;
#[cfg(any(decdpun = "5", decdpun = "6", decdpun = "7", decdpun = "8", decdpun = "9"))]
pub type Unit = u32;
#[cfg(decdpun = "18")]
pub type Unit = u64;

/// The most digits that are loaded and stored with no branch and little work.
pub const SHORT_DIGITS: i64 = if DIGITS_PER_UNIT == 3 { Small::OPERAND_DIGITS } else { u64::OPERAND_DIGITS };

/// How many units hold `digits` digits, at least one. Written so that the compiler sees that it is never zero.
pub fn count(digits: i64) -> usize {
    ((digits as u32).wrapping_sub(1) / DIGITS_PER_UNIT as u32) as usize + 1
}

/// [`count`] for a length from 1 to `most`, and never more than [`count`] for a greater one. A short length is looked up,
/// which is quicker than a division.
pub fn count_within(digits: i64, most: i64) -> usize {
    static LAST_UNIT: [u8; 256] = {
        let mut table = [0; _];
        let mut digits = 1;
        while digits < table.len() {
            table[digits] = ((digits - 1) / DIGITS_PER_UNIT) as u8;
            digits += 1;
        }
        table
    };
    if most <= DIGITS_PER_UNIT as i64 {
        return 1;
    }
    if DIGITS_PER_UNIT == 3 && most <= 16 {
        // 5 / 16 is below a third by 1 / 48, so `digits` times it is below `digits / 3` by a third at most.
        return usize::from(opaque_word(digits as u64 * 5 / 16) as u8) + 1;
    }
    if DIGITS_PER_UNIT.is_power_of_two() || most >= LAST_UNIT.len() as i64 {
        return count(digits);
    }
    usize::from(LAST_UNIT[digits as usize % LAST_UNIT.len()]) + 1
}

/// [`count`] for a number of up to [`SHORT_DIGITS`]. Its value is known sooner than its length.
pub fn count_of_short(short: &Finite<u64>) -> usize {
    match DIGITS_PER_UNIT {
        3 => 1 + usize::from(short.coefficient >= 1000) + usize::from(short.coefficient >= 1_000_000),
        _ => count_within(short.digits, SHORT_DIGITS),
    }
}
