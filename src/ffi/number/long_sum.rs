//! The door to [`UnitVector`], which adds long decNumbers in their own units.

use core::borrow::Borrow;

use super::decNumber;
use crate::arch::Simd;
use crate::arithmetic::Outcome;
use crate::arithmetic::add::narrow_sum;
use crate::context::Conditions;
use crate::encoding::units::{self, Rows, Unit, UnitVector, Units};
use crate::ffi::context::decContext;
use crate::ffi::general::fail;
use crate::ffi::stored::{Destination, Operand};
use crate::limbs::Buffer;
use crate::number::{Finite, Number, Sign};

const UNITS_PER_WORD: usize = size_of::<u64>() / size_of::<Unit>();

/// Operands that span this many digits need no heap.
const DIGITS_ON_STACK: i64 = 1500;

/// Writes the sum of `a` and `b` with this further sign, unless that takes another width.
#[inline(always)]
pub unsafe fn attempt(
    result: *mut decNumber,
    a: *const decNumber,
    b: *const decNumber,
    set: *const decContext,
    sign: Sign,
) -> Option<Conditions> {
    let cpu = Simd::detect().filter(|_| decNumber::is_finite(a) && decNumber::is_finite(b))?;
    // In one function with the kernels, the steps between them need no calls.
    cpu.run(
        #[inline(always)]
        move || add_finite(cpu, result, [a, b], set, sign),
    )
}

#[inline(always)]
unsafe fn add_finite(
    cpu: Simd,
    result: *mut decNumber,
    [a, b]: [*const decNumber; 2],
    set: *const decContext,
    sign: Sign,
) -> Option<Conditions> {
    let (a, mut b) = (decNumber::view_finite(a), decNumber::view_finite(b));
    b.sign = b.sign ^ sign;
    let span = a.adjusted().max(b.adjusted()) + 1 - a.exponent.min(b.exponent);
    // The cost must follow the operands, not the gap between them.
    if span > 2 * (a.digits + b.digits) {
        return None;
    }
    let mut zeros = Buffer::<{ Rows::room_for(DIGITS_ON_STACK).div_ceil(UNITS_PER_WORD) }>::new();
    if zeros.resize(Rows::room_for(span).div_ceil(UNITS_PER_WORD)).is_err() {
        return Some(fail(result, Conditions::INSUFFICIENT_STORAGE));
    }
    // SAFETY: a word is a whole number of units, and as strictly aligned.
    let zeros = core::slice::from_raw_parts_mut(zeros.as_mut_ptr().cast(), zeros.len() * UNITS_PER_WORD);
    let (rows, [a_row, b_row]) = Rows::new(cpu, zeros, span);
    let a = a.map(|units| UnitVector::new(&rows, a_row, units.as_slice()));
    let b = b.map(|units| UnitVector::new(&rows, b_row, units.as_slice()));
    let Ok(Outcome { number: Number::Finite(sum), conditions }) =
        narrow_sum(a, b, decNumber::context(set).borrow())
    else {
        return None;
    };
    let Finite { sign, exponent, digits, coefficient } = sum;
    let coefficient = Units::new(coefficient.units().get(..units::count(digits))?, digits);
    decNumber::write_view(result, Finite { sign, exponent, digits, coefficient });
    Some(conditions)
}
