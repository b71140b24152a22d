//! Questions about a number, which are answered from where it lies.

use core::cmp::Ordering;

use crate::arithmetic::compare::Compare;
use crate::arithmetic::{class, reduce};
use crate::encoding::{Operand, Stored, zeros_at_end};
use crate::hint::cold_path;
use crate::limbs::word::join;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Fixed, Nan, NoRoom, Number, Sign, Width};

pub use crate::arithmetic::class::Class;

/// Calls `question` on the view. It is compiled twice, so that its copy for finite numbers has no other cases.
#[inline(always)]
fn inspect<S: Operand, T>(number: S, question: impl Fn(&Number<S::View>) -> T) -> T {
    if number.is_finite() {
        return question(&Number::Finite(number.view_finite()));
    }
    cold_path();
    question(&number.view())
}

/// `None` if a NaN leaves the numbers unordered.
#[inline(never)]
pub fn order<S: Operand>(kind: Compare, a: S, b: S) -> Option<Ordering> {
    kind.order(&a.view(), &b.view())
}

pub fn class(number: impl Operand, emin: i64) -> Class {
    inspect(number, |view| Class::of(view, emin))
}

pub fn is_normal(number: impl Operand, emin: i64) -> bool {
    inspect(number, |view| class::is_normal(view, emin))
}

pub fn is_subnormal(number: impl Operand, emin: i64) -> bool {
    inspect(number, |view| class::is_subnormal(view, emin))
}

pub fn is_zero(number: impl Operand) -> bool {
    inspect(number, Number::is_zero)
}

/// Whether the number lies on this side of zero.
pub fn is_beyond_zero(number: impl Operand, side: Sign) -> bool {
    let view = number.view();
    view.sign() == side && !view.is_zero() && !view.is_nan()
}

pub fn same_quantum<S: Operand>(a: S, b: S) -> bool {
    inspect(a, |a| inspect(b, |b| class::same_quantum(a, b)))
}

/// The length of the coefficient or payload: 1 for a zero or an infinity.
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

/// A word that equal finite numbers of a fixed type have in common, and others seldom. It is no stored format.
#[inline]
pub fn fingerprint<S: Operand>(number: S) -> u128 {
    fn of<C: Width>(number: Result<Finite<C>, NoRoom>) -> u128 {
        number.ok().filter(|number| !number.is_zero()).map_or(0, |number| {
            let Finite { sign, exponent, coefficient, .. } = number.strip_zeros(C::CAPACITY);
            join(coefficient.limb(1) ^ ((2 * exponent + sign as i64) << 48) as u64, coefficient.limb(0))
        })
    }
    if S::fit([number], LIMB_DIGITS) { of(number.read::<u64>()) } else { of(number.read::<Fixed<2>>()) }
}
