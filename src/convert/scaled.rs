//! To and from the scaled integers of Arrow and DuckDB: a value times `10^scale`, in two's complement.

use super::wide_integer::WideInteger;
use crate::context::{Conditions, Rounding};
use crate::dispatch::Destination;
use crate::dispatch::rounded_view::{Rounded, round};
use crate::encoding::{Operand, Stored};
use crate::limbs::word::mul_wide;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Finite, Number, Sign};
use crate::settings::FOR_SIZE;

/// The numbers that a column holds: SQL's DECIMAL(p, s), or with no precision all that its integers have room for.
#[derive(Clone, Copy)]
pub struct ColumnType {
    scale: i32,
    bound: Option<WideInteger>,
}

impl ColumnType {
    /// Every number is out of its range.
    pub const NOTHING: Self = Self { scale: 0, bound: Some(WideInteger::new(Sign::Positive, 0)) };

    #[inline]
    pub fn with_scale(scale: i32) -> Self {
        Self { scale, bound: None }
    }

    /// `None` unless integers of `size` bytes hold that many digits.
    #[inline]
    pub fn decimal(precision: i64, scale: i32, size: usize) -> Option<Self> {
        let most = match size {
            4 => 9,
            8 => 18,
            16 => 38,
            32 => 76,
            _ => 0,
        };
        (1..=most)
            .contains(&precision)
            .then(|| Self { scale, bound: Some(WideInteger::power_of_ten(precision)) })
    }

    /// Rounds in this mode. A number that is special or out of range is zero, with Invalid_operation alone.
    #[inline]
    pub fn element<const SIZE: usize>(
        &self,
        number: impl Operand,
        mode: Rounding,
    ) -> ([u8; SIZE], Conditions) {
        match by_one_product(number, self.scale).and_then(|integer| self.bytes_of(integer)) {
            Some(bytes) => (bytes, Conditions::NONE),
            None => self.in_range(by_rounding(number, self.scale, mode)),
        }
    }

    #[inline(never)]
    fn in_range<const SIZE: usize>(
        &self,
        rounded: Option<(WideInteger, Conditions)>,
    ) -> ([u8; SIZE], Conditions) {
        let bytes = rounded.and_then(|(integer, conditions)| Some((self.bytes_of(integer)?, conditions)));
        bytes.unwrap_or(([0; SIZE], Conditions::INVALID_OPERATION))
    }

    #[inline(always)]
    fn bytes_of<const SIZE: usize>(&self, integer: WideInteger) -> Option<[u8; SIZE]> {
        integer
            .to_bytes()
            .filter(|_| self.bound.as_ref().is_none_or(|bound| integer.is_nearer_to_zero_than(bound)))
    }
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
    let (rounded, conditions) = round_at_scale(view, scale.into(), mode);
    Some((WideInteger::whole_part(rounded)?, conditions))
}

/// The number times `10^scale`, with only zeros after its point.
#[inline]
pub fn round_at_scale<V: Stored>(
    view: Finite<V>,
    scale: i64,
    mode: Rounding,
) -> (Finite<Rounded<V>>, Conditions) {
    round(Finite { exponent: view.exponent + scale, ..view }, 0, mode)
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
