//! To and from the scaled integers of Arrow and DuckDB: a value times `10^scale`, in two's complement.

use super::wide_integer::WideInteger;
use crate::context::{Conditions, Rounding};
use crate::dispatch::{Destination, rounded_view};
use crate::encoding::Operand;
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Finite, Number};
use crate::settings::FOR_SIZE;

/// Rounds in this mode. A number that is special or out of range is zero, with Invalid_operation alone.
#[inline]
pub fn to_scaled<const SIZE: usize>(
    number: impl Operand,
    scale: i32,
    mode: Rounding,
) -> ([u8; SIZE], Conditions) {
    match by_one_product(number, scale).and_then(WideInteger::to_bytes) {
        Some(bytes) => (bytes, Conditions::NONE),
        None => in_range(by_rounding(number, scale, mode)),
    }
}

#[inline(never)]
fn in_range<const SIZE: usize>(rounded: Option<(WideInteger, Conditions)>) -> ([u8; SIZE], Conditions) {
    let bytes = rounded.and_then(|(integer, conditions)| Some((integer.to_bytes()?, conditions)));
    bytes.unwrap_or(([0; SIZE], Conditions::INVALID_OPERATION))
}

/// The fast path, for up to 18 digits that need no rounding.
#[inline(always)]
fn by_one_product(number: impl Operand, scale: i32) -> Option<WideInteger> {
    let word = (!FOR_SIZE && Operand::fit([number], LIMB_DIGITS)).then(|| number.read_word(LIMB_DIGITS))?;
    let zeros = Some(word.exponent + i64::from(scale)).filter(|zeros| (0..=WORD_DIGITS).contains(zeros))?;
    Some(WideInteger::new(word.sign, mul_wide(word.coefficient, power(zeros))))
}

#[inline(never)]
fn by_rounding(number: impl Operand, scale: i32, mode: Rounding) -> Option<(WideInteger, Conditions)> {
    let Number::Finite(view) = number.view() else { return None };
    let (rounded, conditions) =
        rounded_view::round(Finite { exponent: view.exponent + i64::from(scale), ..view }, 0, mode);
    Some((WideInteger::whole_part(rounded)?, conditions))
}

/// Rounds to the destination's context.
pub fn from_scaled<D: Destination, const SIZE: usize>(
    bytes: [u8; SIZE],
    scale: i32,
    destination: D,
) -> D::Return {
    from_any_size(WideInteger::from_bytes(bytes), scale, destination)
}

/// The four sizes share one copy of this.
#[inline(never)]
fn from_any_size<D: Destination>(integer: WideInteger, scale: i32, destination: D) -> D::Return {
    integer.finish(-i64::from(scale), destination)
}
