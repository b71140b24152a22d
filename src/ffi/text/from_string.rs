//! C strings to numbers.

use core::borrow::Borrow;
use core::ffi::{CStr, c_char};

use crate::arithmetic::convert::{admits_special_numeral, from_finite_numeral, if_unchanged};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::encoding::text::{
    Numeral, ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, scan, two_limb_numeral,
};
use crate::ffi::context::decContext;
use crate::ffi::door::write_narrow;
use crate::ffi::number::decNumber;
use crate::ffi::registers::hand_back;
use crate::ffi::stored::Destination;
use crate::ffi::{check, general};
use crate::number::{Coefficient, Finite, Fixed, General, Nan, Number};
use crate::settings::CHECK_OPERANDS;

/// to-number, for text that must be a numeral from end to end.
#[inline(always)]
pub unsafe fn from_string<D: Destination>(
    result: *mut D,
    string: *const c_char,
    set: *mut decContext,
) -> *mut D {
    if check::rejects::<D, D>(result, &[], set) {
        return result;
    }
    let text = if CHECK_OPERANDS && string.is_null() { &[] } else { CStr::from_ptr(string).to_bytes() };
    // decSingle and the types that only convert share the one path, to keep the library small.
    if D::HAS_ARITHMETIC
        && text.len() <= ONE_BLOCK_BYTES
        && let Some(conditions) = write_narrow(result, one_block_numeral(text), set)
    {
        return D::conclude(result, set, conditions);
    }
    from_any_text(result, text, set)
}

#[inline(never)]
pub unsafe fn from_any_text<D: Destination>(result: *mut D, text: &[u8], set: *mut decContext) -> *mut D {
    if check::rejects::<D, D>(result, &[], set) {
        return result;
    }
    let short = match text.len() {
        ..=TWO_LIMB_BYTES if D::MOST_DIGITS > u64::CAPACITY && D::HAS_ARITHMETIC => two_limb_numeral(text),
        ..=TWO_LIMB_BYTES => shared_two_limb_numeral(text),
        _ => None,
    };
    let conditions = write_narrow(result, short, set).unwrap_or_else(|| write_long(result, text, set));
    hand_back(D::conclude(result, set, conditions))
}

/// For the types that seldom meet such a numeral.
#[inline(never)]
fn shared_two_limb_numeral(text: &[u8]) -> Option<Finite<Fixed<2>>> {
    two_limb_numeral(text)
}

/// Digits that need no rounding go straight into a decNumber's units.
#[inline(never)]
unsafe fn write_long<D: Destination>(result: *mut D, text: &[u8], set: *const decContext) -> Conditions {
    let numeral = scan(text).and_then(|(numeral, rest)| rest.is_empty().then_some(numeral));
    if D::IS_DECNUMBER
        && let Some(Numeral::Finite(numeral)) = &numeral
        && let Some(finite) =
            numeral.as_text().and_then(|value| if_unchanged(value, D::context(set).borrow()))
    {
        decNumber::write_text(result.cast(), finite);
        return Conditions::NONE;
    }
    general::answer(result, set, |context| value(numeral, context))
}

#[inline(never)]
fn value(numeral: Option<Numeral<'_>>, context: &Context) -> Answer<General> {
    match numeral {
        Some(Numeral::Finite(numeral)) => {
            // One digit beyond the precision, and whether any further one is not zero, decide the rounding.
            let (value, tail) = numeral.value(context.precision() + 1)?;
            from_finite_numeral(value, tail, context)
        }
        Some(Numeral::Infinite(sign)) if admits_special_numeral(0, context) => Ok(Outcome::infinite(sign)),
        Some(Numeral::Nan { signaling, payload }) if admits_special_numeral(payload.digits(), context) => {
            let (payload, _) = payload.value(context.precision())?;
            Ok(Outcome { number: Number::Nan(Nan { signaling, payload }), conditions: Conditions::NONE })
        }
        _ => Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX)),
    }
}
