//! The BID encodings, in the machine's byte order and at any address.

macro_rules! export_bid {
    ($module:ident, $float:ident, $family:literal, $interchange:ident, $to:ident, $from:ident) => {
        pub mod $module {
            use core::ffi::c_void;
            use core::mem::MaybeUninit;

            use crate::encoding::bid::Bid;
            use crate::encoding::dpd::Dpd;
            use crate::ffi::context::decContext;
            use crate::ffi::float::{Encoded, $float};
            use crate::ffi::interchange::$interchange;
            use crate::ffi::number::decNumber;

            export! {
                $family;

                /// Writes the same number to `bid` in the BID encoding of the same size: that of GCC's _Decimal64
                /// and _Decimal128 on x86-64, and of BSON. Returns `bid`.
                fn ToBID(number: *const $float, bid: *mut c_void) -> *mut c_void {
                    $float::store(bid.cast(), Dpd(Bid::from_dpd($float::load(number)).0)).cast()
                }

                /// Reads the BID encoding of the same size, exactly. A coefficient beyond the precision counts as zero.
                fn FromBID(result: *mut $float, bid: *const c_void) -> *mut $float {
                    $float::store(result, Bid($float::load(bid.cast()).0).to_dpd())
                }
            }

            export! {
                "rdecNumber";

                /// Rounds as decimal64FromNumber or decimal128FromNumber does, and writes the BID encoding of that
                /// many bits. Returns `bid`.
                fn $to(number: *const decNumber, bid: *mut c_void, set: *mut decContext) -> *mut c_void {
                    let mut untrapped = decContext::new(&crate::context::Context::interchange(1, 1, (*set).round), 0);
                    $interchange::FromNumber(bid.cast(), number, &mut untrapped);
                    decContext::raise(ToBID(bid.cast(), bid), set, untrapped.status)
                }

                /// Reads the BID encoding of that many bits, exactly. The result needs room for 16 or 34 digits.
                fn $from(result: *mut decNumber, bid: *const c_void) -> *mut decNumber {
                    let mut dpd = MaybeUninit::<$float>::uninit();
                    $interchange::ToNumber(FromBID(dpd.as_mut_ptr(), bid).cast(), result)
                }
            }
        }
    };
}

export_bid!(double, decDouble, "rdecDouble", bits64, ToBID64, FromBID64);
export_bid!(quad, decQuad, "rdecQuad", bits128, ToBID128, FromBID128);
