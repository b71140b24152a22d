//! `decimal32.h`, `decimal64.h` and `decimal128.h`

macro_rules! export_interchange_format {
    ($module:ident, $type:ident, $float:ident) => {
        pub mod $module {
            use core::ffi::c_char;

            use crate::ffi::context::decContext;
            use crate::ffi::float::{Encoded, $float, $type};
            use crate::ffi::number::decNumber;
            use crate::ffi::text;

            export! {
                stringify!($type);

                /// Reads a number, in the syntax of decNumberFromString. Rounds to the format in the mode of
                /// `set`, and sets its status and traps as decNumber functions do.
                fn FromString(result: *mut $type, string: *const c_char, set: *mut decContext) -> *mut $type {
                    text::from_string(result, string, set)
                }

                /// Prints in scientific notation and returns `string`. That needs the bytes that the format's
                /// _String constant gives, but 25 for decimal64, whose constant is one short, and 16 for decimal32.
                fn ToString(number: *const $type, string: *mut c_char) -> *mut c_char {
                    $float::ToString(number.cast(), string)
                }

                /// As ToString, but any exponent is a multiple of three.
                fn ToEngString(number: *const $type, string: *mut c_char) -> *mut c_char {
                    $float::ToEngString(number.cast(), string)
                }

                /// Rounds a decNumber to the format, using `set` as FromString does. A NaN's payload that is too
                /// long becomes zero.
                fn FromNumber(result: *mut $type, number: *const decNumber, set: *mut decContext) -> *mut $type {
                    super::from_number(result, number, set)
                }

                /// Converts exactly. The result needs room for the format's _Pmax digits.
                fn ToNumber(number: *const $type, result: *mut decNumber) -> *mut decNumber {
                    super::to_number(number, result)
                }

                /// 1 if the encoding is canonical, and otherwise 0.
                fn IsCanonical(number: *const $type) -> u32 {
                    let value = Encoded::load(number);
                    (value == value.canonical()).into()
                }

                /// The canonical encoding of the same number.
                fn Canonical(result: *mut $type, source: *const $type) -> *mut $type {
                    Encoded::store(result, Encoded::load(source).canonical())
                }
            }
        }
    };
}

use core::borrow::Borrow;

use super::context::decContext;
use super::float::Encoded;
use super::number::decNumber;
use super::stored::{Destination, Operand};
use super::{check, door};
use crate::arithmetic::convert::{Export, if_unchanged};
use crate::context::Conditions;
use crate::encoding::dpd::Dpd;
use crate::encoding::triples::Stored;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Fixed, NoRoom, Number, Small};

/// Units that need no rounding become declets directly, but for a few: the narrowest width reads those with
/// no branch on their count.
#[inline(always)]
unsafe fn from_number<D: Destination + Encoded<BITS>, const BITS: u32>(
    result: *mut D,
    number: *const decNumber,
    set: *mut decContext,
) -> *mut D {
    if check::accepts(result, &[number], set)
        && !decNumber::fits::<Small>(number)
        && decNumber::is_finite(number)
        && let Some(finite) = if_unchanged(decNumber::view_finite(number), D::context(set).borrow())
    {
        return D::store(result, Dpd::encode_stored(finite));
    }
    door::operate(Export, result, [number], set)
}

#[inline(always)]
unsafe fn to_number<S: Operand>(number: *const S, result: *mut decNumber) -> *mut decNumber {
    let view = S::view(number);
    if let Number::Finite(finite) = view
        && finite.digits <= LIMB_DIGITS
    {
        decNumber::write_finite(result, &finite.map(|declets| declets.limb(0)));
    } else {
        let upper = |declets: S::View<'_>| if S::MOST_DIGITS > LIMB_DIGITS { declets.limb(1) } else { 0 };
        let decoded = view.try_map(|finite| {
            Ok::<_, NoRoom>(finite.map(|declets| Fixed([declets.limb(0), upper(declets)])))
        });
        if let Ok(decoded) = decoded {
            decNumber::write(result, &decoded, Conditions::NONE);
        }
    }
    result
}

export_interchange_format!(bits32, decimal32, single);
export_interchange_format!(bits64, decimal64, double);
export_interchange_format!(bits128, decimal128, quad);
