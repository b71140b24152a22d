//! Questions about a number, which are answered from where it lies.

use super::operand::Operand;
pub use crate::arithmetic::class::Class;
use crate::arithmetic::{class, reduce};
use crate::encoding::triples::{Stored, zeros_at_end};
use crate::number::{Finite, Nan, Number, Sign};

#[inline(always)]
pub fn class(number: impl Operand, emin: i64) -> Class {
    number.inspect(|view| Class::of(view, emin))
}

#[inline(always)]
pub fn is_normal(number: impl Operand, emin: i64) -> bool {
    number.inspect(|view| class::is_normal(view, emin))
}

#[inline(always)]
pub fn is_subnormal(number: impl Operand, emin: i64) -> bool {
    number.inspect(|view| class::is_subnormal(view, emin))
}

#[inline(always)]
pub fn is_zero(number: impl Operand) -> bool {
    number.inspect(Number::is_zero)
}

/// Whether the number lies on this side of zero.
#[inline(always)]
pub fn is_beyond_zero(number: impl Operand, side: Sign) -> bool {
    let view = number.view();
    view.sign() == side && !view.is_zero() && !view.is_nan()
}

#[inline(always)]
pub fn same_quantum<S: Operand>(a: S, b: S) -> bool {
    a.inspect(|a| b.inspect(|b| class::same_quantum(a, b)))
}

/// The length of the coefficient or payload: 1 for a zero or an infinity.
#[inline(always)]
pub fn digits(number: impl Operand) -> i64 {
    match number.view() {
        Number::Finite(finite) | Number::Nan(Nan { payload: finite, .. }) => finite.digits,
        Number::Infinite(_) => 1,
    }
}

/// Whether the number is finite and has no fractional part, whatever its exponent.
pub fn is_integer(number: impl Operand) -> bool {
    matches!(number.view(), Number::Finite(view) if view.is_integer_given(|| zeros_at_end(view)))
}

/// How many digits trim removes from a number other than zero.
pub fn zeros_to_trim(view: Finite<impl Stored>) -> i64 {
    zeros_at_end(view).min(reduce::trimmable_zeros(&view))
}
