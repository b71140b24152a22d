//! The test for a decNumber that has been read from a file.

use crate::ffi::number::decNumber;

export! {
    "rdecNumber";

    /// 1 if the fields make a number, and otherwise 0, as for NULL: `digits` is the coefficient's length, each unit is
    /// in range, `bits` names one kind of number, and the exponent is one that a context can give, or 0 for a special
    /// value. It reads the units that `digits` names, so first test that the record has room for that many.
    fn IsValid(number: *const decNumber) -> u32 {
        (!number.is_null() && number.is_well_formed() && number.has_known_bits()).into()
    }
}
