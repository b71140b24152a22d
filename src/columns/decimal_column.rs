//! From a column of numbers to one of scaled integers, and its validity bitmap.

use super::column::Column;
use crate::context::{Conditions, Rounding};
use crate::convert::scaled::ColumnType;
use crate::encoding::{Byte, put};

/// Hands each row's integer to `store`, which may put it where the value was. Returns how many rows are null, and all that
/// was raised. A bitmap that is too short is written as far as it goes.
#[inline(never)]
pub fn write_column<const SIZE: usize>(
    values: impl Column<1>,
    column_type: &ColumnType,
    mode: Rounding,
    validity: &mut [impl Byte],
    mut store: impl FnMut(usize, [u8; SIZE]),
) -> (usize, Conditions) {
    let (mut nulls, mut conditions, mut bits) = (0, Conditions::NONE, 0);
    for row in 0..values.count() {
        let (integer, raised) = column_type.element(values.term(row)[0], mode);
        store(row, integer);
        let is_null = raised.contains(Conditions::INVALID_OPERATION);
        bits = if row % 8 == 0 { 0 } else { bits } | u8::from(!is_null) << (row % 8);
        put(validity, row / 8, [bits]);
        (nulls, conditions) = (nulls + usize::from(is_null), conditions | raised);
    }
    (nulls, conditions)
}
