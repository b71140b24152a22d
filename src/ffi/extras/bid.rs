//! The BID encodings, in the machine's byte order and at any address.

macro_rules! export_bid {
    ($module:ident, $float:ident, $family:literal, $interchange:ident, $bits:literal, $to:ident, $from:ident) => {
        pub mod $module {
            use core::ffi::c_void;

            use crate::dispatch::{Encoded, LoadDpd, convert};
            use crate::encoding::bid::Bid;
            use crate::encoding::dpd::Dpd;
            use crate::ffi::context::decContext;
            use crate::ffi::float::{$float, $interchange};
            use crate::ffi::interchange::from_number;
            use crate::ffi::number::decNumber;
            use crate::ffi::number_type::NumberType;
            use crate::ffi::pointer::{Argument, In, Out};

            /// A BID encoding is read and written as any other of its size is.
            fn as_bits(bid: Out<c_void>) -> Out<$interchange> {
                // SAFETY: each function below asks for room for an encoding.
                unsafe { bid.as_ptr().cast::<$interchange>().wrap() }
            }

            fn write(bid: Out<c_void>, value: Dpd<$bits>) -> *mut c_void {
                as_bits(bid).set_to(Dpd(Bid::from_dpd(value).0)).cast()
            }

            fn read(bid: In<c_void>) -> Dpd<$bits> {
                // SAFETY: each function below asks for an encoding.
                Bid(unsafe { bid.as_ptr().cast::<$interchange>().wrap() }.load().0).to_dpd()
            }

            export! {
                $family;

                /// Writes the same number to `bid` in the BID encoding of the same size: that of GCC's _Decimal64
                /// and _Decimal128 on x86-64, and of BSON. Returns `bid`.
                fn ToBID(number: *const $float, bid: *mut c_void) -> *mut c_void {
                    write(bid, number.load())
                }

                /// Reads the BID encoding of the same size, exactly. A coefficient beyond the precision counts as zero.
                fn FromBID(result: *mut $float, bid: *const c_void) -> *mut $float {
                    result.set_to(read(bid))
                }
            }

            export! {
                "rdecNumber";

                /// Rounds as decimal64FromNumber or decimal128FromNumber does, and writes the BID encoding of that
                /// many bits. Returns `bid`.
                fn $to(number: *const decNumber, bid: *mut c_void, set: *mut decContext) -> *mut c_void {
                    let untrapped = decContext { round: set.round(), ..decContext::UNTRAPPED };
                    let (_, status) = untrapped.lend(|own| from_number(as_bits(bid), number, own));
                    set.raise(write(bid, as_bits(bid).as_operand().load()), status)
                }

                /// Reads the BID encoding of that many bits, exactly. The result needs room for 16 or 34 digits.
                fn $from(result: *mut decNumber, bid: *const c_void) -> *mut decNumber {
                    convert::import(Encoded(read(bid)), &mut decNumber::output(result));
                    result.as_ptr()
                }
            }
        }
    };
}

export_bid!(double, decDouble, "rdecDouble", decimal64, 64, ToBID64, FromBID64);
export_bid!(quad, decQuad, "rdecQuad", decimal128, 128, ToBID128, FromBID128);
