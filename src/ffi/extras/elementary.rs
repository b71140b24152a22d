//! Square root, exp, ln, log10 and power for the formats, which read no limits from the context.

use crate::ffi::number::elementary::export_elementary;

macro_rules! export_for_format {
    ($family:tt, $type:ty, $operand:ty, $($arrays:ty),*) => {
        export_elementary!($family, $type, $operand);
    };
}

for_each_family!(export_for_format, formats);
