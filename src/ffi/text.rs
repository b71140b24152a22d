//! C strings, for all the number types.

use core::ffi::{CStr, c_char};
use core::hint::cold_path;

use super::check;
use super::context::decContext;
use super::door::{answer_in_general, is_ordinary};
use super::stored::{Destination, NOT_NARROW, Operand};
use crate::arithmetic::convert::{admits_special_numeral, from_finite_numeral};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::encoding::text::{FiniteNumeral, Notation, Numeral, Sink, print, scan};
use crate::number::{Coefficient, Fixed, Long, Nan, Number, Width};
use crate::settings::CHECK_OPERANDS;

/// A caller's buffer that is large enough for the text and its NUL.
struct Unbounded(*mut u8);

impl Sink for Unbounded {
    #[inline(always)]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        // SAFETY: the text and its NUL go on to cover all of `bytes`.
        unsafe {
            self.0.cast::<[u8; SIZE]>().write(bytes);
            self.0 = self.0.add(count);
        }
    }

    /// Scientific and engineering notation need five at most, too few for a call to `memset`.
    #[inline(always)]
    fn append_zeros(&mut self, count: usize) {
        for _ in 0..count.div_ceil(2) {
            self.append_all(b"00");
        }
        self.0 = self.0.wrapping_sub(count % 2);
    }
}

/// Prints in scientific or engineering notation, and returns `string`.
#[inline(always)]
pub unsafe fn to_string<S: Operand>(
    number: *const S,
    notation: Notation,
    string: *mut c_char,
) -> *mut c_char {
    let mut sink = Unbounded(string.cast());
    if check::is_malformed(number) {
        sink.append_all(b"?");
    } else {
        print(S::view(number), notation, &mut sink);
    }
    sink.0.write(0);
    string
}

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
    from_text(result, text, set)
}

#[inline(always)]
pub unsafe fn from_text<D: Destination>(result: *mut D, text: &[u8], set: *mut decContext) -> *mut D {
    let context = D::context(set);
    if let Some((Numeral::Finite(numeral), [])) = scan(text) {
        let digits = if is_ordinary(&context) {
            numeral.significant_digits().min(context.precision + 1)
        } else {
            NOT_NARROW
        };
        let conditions = if digits <= u64::CAPACITY {
            in_narrow::<u64, D>(result, numeral, &context)
        } else if const { D::MOST_DIGITS > u64::CAPACITY } && digits <= Fixed::<2>::CAPACITY {
            in_narrow::<Fixed<2>, D>(result, numeral, &context)
        } else if const { D::MOST_DIGITS > Fixed::<2>::CAPACITY } && digits <= Fixed::<5>::CAPACITY {
            in_narrow::<Fixed<5>, D>(result, numeral, &context)
        } else {
            None
        };
        D::report(set, conditions.unwrap_or_else(|| in_general(result, Some(Numeral::Finite(numeral)), set)));
    } else {
        cold_path();
        let numeral = scan(text).and_then(|(numeral, rest)| rest.is_empty().then_some(numeral));
        D::report(set, in_general(result, numeral, set));
    }
    result
}

/// One digit beyond the precision, and whether any further one is not zero, decide the rounding.
#[inline(always)]
fn finite_value<C: Width>(numeral: FiniteNumeral<'_>, context: &Context) -> Answer<C> {
    let (value, tail) = numeral.value(context.precision + 1)?;
    from_finite_numeral(value, tail, context)
}

#[inline(always)]
unsafe fn in_narrow<C: Width, D: Destination>(
    result: *mut D,
    numeral: FiniteNumeral<'_>,
    context: &Context,
) -> Option<Conditions> {
    let Ok(Outcome { number: Number::Finite(finite), conditions }) = finite_value::<C>(numeral, context)
    else {
        cold_path();
        return None;
    };
    D::write_finite(result, &finite);
    Some(conditions)
}

#[inline(never)]
unsafe fn in_general<D: Destination>(
    result: *mut D,
    numeral: Option<Numeral<'_>>,
    set: *const decContext,
) -> Conditions {
    answer_in_general(result, set, |context| value(numeral, context))
}

#[inline(never)]
fn value(numeral: Option<Numeral<'_>>, context: &Context) -> Answer<Long> {
    match numeral {
        Some(Numeral::Finite(numeral)) => finite_value(numeral, context),
        Some(Numeral::Infinite(sign)) if admits_special_numeral(0, context) => Ok(Outcome::infinite(sign)),
        Some(Numeral::Nan { signaling, payload })
            if admits_special_numeral(payload.significant_digits(), context) =>
        {
            let (payload, _) = payload.value(context.precision)?;
            Ok(Outcome { number: Number::Nan(Nan { signaling, payload }), conditions: Conditions::NONE })
        }
        _ => Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX)),
    }
}
