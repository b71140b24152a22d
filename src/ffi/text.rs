//! C strings, for all the number types.

use core::borrow::Borrow;
use core::ffi::{CStr, c_char};

use super::check;
use super::context::decContext;
use super::door::{answer_in_general, hand_back, write_narrow};
use super::float::Encoded;
use super::number::decNumber;
use super::stored::{Destination, Operand};
use crate::arithmetic::convert::{admits_special_numeral, from_finite_numeral, if_unchanged};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::encoding::text::{
    CHUNK, Notation, Numeral, ONE_BLOCK_BYTES, QuickSink, Sink, TWO_LIMB_BYTES, one_block_numeral, print,
    print_quickly, scan, two_limb_numeral,
};
use crate::number::{Coefficient, Finite, Fixed, Long, Nan, Number};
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

impl QuickSink for Unbounded {
    /// Two overlapping stores.
    #[inline(always)]
    fn append_last(&mut self, bytes: u128, count: usize) {
        let last = (bytes >> 64) as u64;
        // SAFETY: both stores lie within the `count` bytes, which are part of the text.
        unsafe {
            let end = self.0.add(count);
            if count > 8 {
                let first = (bytes >> (8 * (16 - count) % 64)) as u64;
                self.0.cast::<[u8; 8]>().write(first.to_le_bytes());
                end.sub(8).cast::<[u8; 8]>().write(last.to_le_bytes());
            } else {
                self.0.cast::<[u8; 4]>().write(((last >> (8 * (8 - count) % 64)) as u32).to_le_bytes());
                end.sub(4).cast::<[u8; 4]>().write(((last >> 32) as u32).to_le_bytes());
            }
            self.0 = end;
        }
    }
}

/// [`to_string`] for an encoded number.
#[inline(always)]
pub unsafe fn encoded_to_string<S: Operand + Encoded<BITS>, const BITS: u32>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    if check::is_malformed(number) {
        return to_string(number, string, notation);
    }
    if S::MOST_DIGITS > CHUNK as i64 && S::load(number).has_at_most(CHUNK as i64) {
        return quickly_to_string::<S, BITS, true>(number, string, notation);
    }
    quickly_to_string::<S, BITS, false>(number, string, notation)
}

#[inline(never)]
unsafe fn quickly_to_string<S: Operand + Encoded<BITS>, const BITS: u32, const IS_ONE_CHUNK: bool>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    let (value, mut sink) = (S::load(number), Unbounded(string.cast()));
    let is_printed = if IS_ONE_CHUNK {
        print_quickly::<BITS, CHUNK>(value.view_within(CHUNK as i64), &mut sink)
    } else {
        // With one digit more than a chunk, any other number has an exponent to print.
        let may_be_plain =
            if S::MOST_DIGITS == CHUNK as i64 + 1 { value.leading_digit() != 0 } else { value.is_finite() };
        may_be_plain && print_quickly::<BITS, { 3 * CHUNK }>(value.view_finite(), &mut sink)
    };
    if !is_printed {
        return to_string(number, string, notation);
    }
    sink.0.write(0);
    hand_back(string)
}

/// Prints in scientific or engineering notation, and returns `string`.
#[inline(never)]
pub unsafe fn to_string<S: Operand>(
    number: *const S,
    string: *mut c_char,
    notation: Notation,
) -> *mut c_char {
    #[cfg(all(decdpun = "3", target_arch = "x86_64"))]
    if S::IS_DECNUMBER
        && !check::is_malformed(number)
        && i64::from((*number.cast::<decNumber>()).digits) >= crate::encoding::units::LongUnits::LEAST_DIGITS
    {
        return to_long_string(number.cast(), string, notation);
    }
    let mut sink = Unbounded(string.cast());
    if check::is_malformed(number) {
        sink.append_all(b"?");
    } else {
        print(S::view(number), notation, &mut sink);
    }
    sink.0.write(0);
    hand_back(string)
}

#[cfg(all(decdpun = "3", target_arch = "x86_64"))]
#[inline(never)]
unsafe fn to_long_string(number: *const decNumber, string: *mut c_char, notation: Notation) -> *mut c_char {
    let mut sink = Unbounded(string.cast());
    match decNumber::view(number).try_map(|view| crate::encoding::units::LongUnits::new(view).ok_or(())) {
        Ok(long) => print(long, notation, &mut sink),
        Err(()) => print(decNumber::view(number), notation, &mut sink),
    }
    sink.0.write(0);
    hand_back(string)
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
    answer_in_general(result, set, |context| value(numeral, context))
}

#[inline(never)]
fn value(numeral: Option<Numeral<'_>>, context: &Context) -> Answer<Long> {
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
