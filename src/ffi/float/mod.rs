//! `decSingle.h`, `decDouble.h` and `decQuad.h`

#[macro_use]
mod arithmetic;
#[macro_use]
mod conversion;
#[macro_use]
mod inquiry;

mod layout;
mod show;

pub use layout::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128, EncodedType, decDouble, decQuad, decSingle};

/// decSingle is for storage, so it has conversions and no arithmetic.
pub mod single {
    use super::layout::{decDouble, decSingle};
    use crate::ffi::context::decContext;

    export_float_conversions!("decSingle", decSingle, 32);
    export_float_widening!("decSingle", decSingle, decDouble);
}

pub mod double {
    use super::layout::{decDouble, decQuad};

    export_float_conversions!("decDouble", decDouble, 64);
    export_float_widening!("decDouble", decDouble, decQuad);
    export_float_arithmetic!("decDouble", decDouble);
    export_float_inquiries!("decDouble", decDouble, 64);
}

pub mod quad {
    use super::layout::decQuad;

    export_float_conversions!("decQuad", decQuad, 128);
    export_float_arithmetic!("decQuad", decQuad);
    export_float_inquiries!("decQuad", decQuad, 128);
}
