//! decNumber's copies, classes and other functions that neither round nor raise conditions.

use core::ffi::c_char;

use super::decNumber;
use crate::arithmetic::class::{Class as NumberClass, is_normal, is_subnormal, same_quantum};
use crate::arithmetic::reduce;
use crate::encoding::triples::Stored;
use crate::encoding::units::Units;
use crate::ffi::class::{self, ClassCode};
use crate::ffi::context::decContext;
use crate::ffi::stored::{Destination, Operand};
use crate::ffi::{DECNUMBER_VERSION, check};
use crate::number::Number;
use crate::number::powers::{limb_count, trailing_zeros};
use crate::settings::CHECK_OPERANDS;

#[inline(always)]
unsafe fn copy_with_sign(
    result: *mut decNumber,
    source: *const decNumber,
    sign_from: *const decNumber,
    change: impl FnOnce(u8) -> u8,
) -> *mut decNumber {
    if !check::rejects_quietly(result, &[source, sign_from]) {
        decNumber::copy(result, source, change((*sign_from).bits));
    }
    result
}

/// Asks about a number and the context's `emin`. What `DECCHECK` rejects gets the answer `otherwise`.
#[inline(always)]
unsafe fn classify<'a, T>(
    number: *const decNumber,
    set: *mut decContext,
    question: impl Fn(&Number<Units<'a>>, i64) -> T,
    otherwise: T,
) -> T {
    if check::rejects_operands::<_, decNumber>(&[number], set) {
        return otherwise;
    }
    decNumber::ask(number, |view| question(view, (*set).emin.into()))
}

export! {
    "decNumber";

    /// Copies a number exactly. The result needs room for source->digits.
    fn Copy(result: *mut decNumber, source: *const decNumber) -> *mut decNumber {
        if CHECK_OPERANDS && source.is_null() {
            return Zero(result);
        }
        if !core::ptr::eq(result, source) {
            decNumber::copy(result, source, (*source).bits);
        }
        result
    }

    /// As Copy, with a positive sign.
    fn CopyAbs(result: *mut decNumber, source: *const decNumber) -> *mut decNumber {
        copy_with_sign(result, source, source, |_| 0)
    }

    /// As Copy, with the opposite sign.
    fn CopyNegate(result: *mut decNumber, source: *const decNumber) -> *mut decNumber {
        copy_with_sign(result, source, source, |bits| !bits)
    }

    /// As Copy, with the sign of `pattern`.
    fn CopySign(result: *mut decNumber, source: *const decNumber, pattern: *const decNumber) -> *mut decNumber {
        copy_with_sign(result, source, pattern, |bits| bits)
    }

    /// 1 if the exponents are equal, or both operands are infinite, or both are NaNs; otherwise 0. The
    /// result has one digit.
    fn SameQuantum(result: *mut decNumber, lhs: *const decNumber, rhs: *const decNumber) -> *mut decNumber {
        if check::rejects_quietly(result, &[lhs, rhs]) {
            return result;
        }
        let same = decNumber::ask(lhs, |a| decNumber::ask(rhs, |b| same_quantum(a, b)));
        decNumber::write_signum(result, same.into());
        result
    }

    /// Removes, in place, the zeros that end the fraction, or all that end the coefficient if the
    /// exponent is positive. A zero gets exponent 0.
    fn Trim(number: *mut decNumber) -> *mut decNumber {
        // There is no status with which to report a lack of memory, so the digits move where they lie.
        if !check::is_malformed(number) && let Number::Finite(view) = decNumber::view(number) {
            if view.is_zero() {
                (*number).exponent = 0;
                return number;
            }
            let limbs = (0..limb_count(view.digits)).map(|index| view.coefficient.limb(index));
            let places = trailing_zeros(limbs).min(reduce::trimmable_zeros(&view));
            if places > 0 {
                decNumber::shift_right(number, places);
            }
        }
        number
    }

    /// Sets a number to 0.
    fn Zero(number: *mut decNumber) -> *mut decNumber {
        if !(CHECK_OPERANDS && number.is_null()) {
            decNumber::write_signum(number, 0);
        }
        number
    }

    /// Returns the number's class. Subnormal means below 10^set->emin.
    fn Class(number: *const decNumber, set: *mut decContext) -> ClassCode {
        classify(number, set, NumberClass::of, NumberClass::QuietNan) as ClassCode
    }

    /// Returns the name of a class, such as "+Normal", or "Invalid" for any other value.
    fn ClassToString(code: ClassCode) -> *const c_char {
        class::name(code)
    }

    /// Returns 1 if the number is finite and at least 10^set->emin in magnitude, and otherwise 0.
    fn IsNormal(number: *const decNumber, set: *mut decContext) -> i32 {
        classify(number, set, is_normal, false).into()
    }

    /// Returns 1 if the number is not zero but below 10^set->emin in magnitude, and otherwise 0.
    fn IsSubnormal(number: *const decNumber, set: *mut decContext) -> i32 {
        classify(number, set, is_subnormal, false).into()
    }

    /// Returns "decNumber 3.68", the interface that the library has. See also rdecVersion.
    fn Version() -> *const c_char {
        DECNUMBER_VERSION.as_ptr()
    }
}
