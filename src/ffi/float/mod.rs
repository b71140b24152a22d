//! `decSingle.h`, `decDouble.h` and `decQuad.h`, and in `bid` their counterparts with a binary coefficient.

#[macro_use]
mod arithmetic;
#[macro_use]
mod conversion;
#[macro_use]
mod dec_float;
#[macro_use]
mod inquiry;

pub mod bid;
mod layout;
mod show;

pub use bid::{rdecBid64, rdecBid128};
pub use layout::{Bid32, Bid64, Bid128, Dpd32, Dpd64, Dpd128, EncodedType, decDouble, decQuad, decSingle};

/// decSingle is for storage, so it has conversions and no arithmetic.
pub mod single {
    use super::layout::{decDouble, decSingle};
    use crate::ffi::context::decContext;

    export_float_conversions!("decSingle", decSingle, *const decSingle, 32);
    export_version!("decSingle");
    export_float_widening!("decSingle", decSingle, decDouble);
}

pub mod double {
    use super::layout::{decDouble, decQuad};

    export_float_conversions!("decDouble", decDouble, *const decDouble, 64);
    export_version!("decDouble");
    export_float_widening!("decDouble", decDouble, decQuad);
    export_float_arithmetic!("decDouble", decDouble, *const decDouble);
    export_float_inquiries!("decDouble", decDouble, *const decDouble, 64);
    export_dec_float_ways!("decDouble", decDouble);
}

pub mod quad {
    use super::layout::decQuad;

    export_float_conversions!("decQuad", decQuad, *const decQuad, 128);
    export_version!("decQuad");
    export_float_arithmetic!("decQuad", decQuad, *const decQuad);
    export_float_inquiries!("decQuad", decQuad, *const decQuad, 128);
    export_dec_float_ways!("decQuad", decQuad);
}
