//! The type of one unit, which depends on `DECDPUN`.

use crate::settings::DIGITS_PER_UNIT;

#[cfg(any(decdpun = "1", decdpun = "2"))]
pub type Unit = u8;
#[cfg(any(decdpun = "3", decdpun = "4"))]
pub type Unit = u16;
#[cfg(not(any(decdpun = "1", decdpun = "2", decdpun = "3", decdpun = "4")))]
pub type Unit = u32;

/// How many units hold `digits` digits, at least one. Written so that the compiler sees that it is never zero.
#[inline(always)]
pub fn count(digits: i64) -> usize {
    ((digits as u32).wrapping_sub(1) / DIGITS_PER_UNIT as u32) as usize + 1
}
