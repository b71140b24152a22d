//! `Amount`: the form in which it keeps a number, and its order, hash and text.

mod convert;
mod methods;
mod operators;

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::construct::scale;
use super::environment::Implicit;
use super::fixed::Bid128;
use super::format::write_plain;
use super::methods::round_dp;
use super::number::{Fixed, HoldsNumber, Term};
use super::rounding::Rounding;
use crate::dispatch::inquiry;
use crate::dispatch::operations::Compare;
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::number::Sign;

/// A number for money: 34 digits in 16 bytes, and never an infinity, a NaN or a negative zero.
///
/// So it is `Eq`, `Ord` and `Hash`, all by value: 100.5 and 100.50 are one key. It keeps its places, and never prints an
/// exponent. The operators round half-even where the digits run out. As an integer's do, they panic on a division by zero
/// or an overflow, for which the `checked_` methods return errors.
///
/// ```
/// use rdecimal::{Amount, dec};
///
/// const TAX: Amount = dec!(0.0825);
///
/// let net = Amount::from(3) * "19.99".parse::<Amount>()?;
/// assert_eq!((net + net * TAX).round_dp(2).to_string(), "64.92");
/// assert!(net.checked_div(Amount::ZERO).is_err());
/// assert!("NaN".parse::<Amount>().is_err());
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
///
/// It dereferences to the number that it holds. That gives it methods such as `is_zero` and `to_f64`, and lets a
/// [`Context`](crate::Context) take it as an operand.
///
/// `T` may be any [`Fixed`] type: `Amount<Bid64>` has 16 digits in 8 bytes. Only the default has constants and constructors, so
/// that `Amount::new(1999, 2)` needs no type named. Make the others by [`dec!`](crate::dec), `parse`, `into` or `try_from`.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Amount<T = Bid128>(
    /// It is finite, no negative zero, and has an exponent above 0 only if the precision leaves no room for more zeros.
    pub(super) T,
);

impl<T: Fixed> Amount<T> {
    /// The same value, unless it is not finite.
    #[inline(always)]
    pub(super) fn of(number: T) -> Option<Self> {
        let handle = T::handle(&number);
        Self::reformed_unless(handle.has_places() && !handle.view_finite().is_zero(), number)
    }

    #[inline(always)]
    fn reformed_unless(is_in_form: bool, number: T) -> Option<Self> {
        if is_in_form {
            return Some(Self(number));
        }
        cold_path();
        Some(Self(reformed(number))).filter(|amount| T::handle(&amount.0).is_finite())
    }
}

#[inline(never)]
fn reformed<T: Fixed>(mut number: T) -> T {
    if inquiry::is_zero(T::handle(&number)) {
        number = T::copy_with_sign(&number, Sign::Positive, Implicit);
    }
    let has_exponent = scale(&number).is_some_and(|scale| scale < 0);
    if has_exponent { round_dp(&number, 0, Rounding::Down, Implicit) } else { number }
}

impl<T: Fixed> Deref for Amount<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Fixed> Term for Amount<T> {}

impl<T: Fixed> HoldsNumber for Amount<T> {
    type Held = T;

    #[inline]
    fn held(term: &Self) -> &T {
        &term.0
    }
}

impl<T: Fixed> PartialEq for Amount<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: Fixed> Eq for Amount<T> {}

impl<T: Fixed> PartialOrd for Amount<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Fixed> Ord for Amount<T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        T::ordering_by_kind(Compare::Quiet, &self.0, &other.0).unwrap_or(Ordering::Equal)
    }
}

/// By value. It may change between releases: store `stable_hash` instead.
impl<T: Fixed> Hash for Amount<T> {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u128(inquiry::fingerprint(T::handle(&self.0)));
    }
}

/// Every digit, and never an exponent. A precision rounds half-even, and what it rounds to zero has no minus sign.
impl<T: Fixed> fmt::Display for Amount<T> {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_plain(&self.0, true, formatter)
    }
}

/// The same as `Display`.
impl<T: Fixed> fmt::Debug for Amount<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl<T: Fixed> fmt::LowerExp for Amount<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(&self.0, formatter)
    }
}

impl<T: Fixed> fmt::UpperExp for Amount<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::UpperExp::fmt(&self.0, formatter)
    }
}
