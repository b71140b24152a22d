//! Square root, exp, ln, log10 and power for decDouble and decQuad, which read no limits from the context.

use crate::ffi::number::elementary::export_elementary;

pub mod double {
    super::export_elementary!("rdecDouble", crate::ffi::float::decDouble);
}

pub mod quad {
    super::export_elementary!("rdecQuad", crate::ffi::float::decQuad);
}
