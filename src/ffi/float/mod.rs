//! `decSingle.h`, `decDouble.h` and `decQuad.h`

#[macro_use]
mod arithmetic;
#[macro_use]
mod conversion;
#[macro_use]
mod inquiry;

mod fields;
mod layout;
mod logical;
mod show;

pub(super) use layout::Encoded;
pub use layout::{decDouble, decQuad, decSingle, decimal32, decimal64, decimal128};

/// decSingle is for storage, so it has conversions and no arithmetic.
pub mod single {
    use super::{decDouble, decSingle};
    use crate::ffi::context::decContext;

    export_float_conversions!("decSingle", decSingle, 32);
    export_float_widening!("decSingle", decSingle, decDouble);
}

pub mod double {
    use super::{decDouble, decQuad};

    export_float_conversions!("decDouble", decDouble, 64);
    export_float_widening!("decDouble", decDouble, decQuad);
    export_float_arithmetic!("decDouble", decDouble);
    export_float_inquiries!("decDouble", decDouble, 64);
}

pub mod quad {
    use super::decQuad;

    export_float_conversions!("decQuad", decQuad, 128);
    export_float_arithmetic!("decQuad", decQuad);
    export_float_inquiries!("decQuad", decQuad, 128);
}
