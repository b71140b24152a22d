//! Applies to a comparison of finite operands, unless their exponents are further apart than the word has digits.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::rounded::fall_back;
use crate::arithmetic::compare::{Compare, signed};
use crate::dispatch::{Environment, inquiry};
use crate::encoding::bid::Bid;
use crate::encoding::bid_short::Short;
use crate::encoding::{Codec, Operand};
use crate::hint::cold_path;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Binary, Sign};
use crate::settings::FOR_SIZE;

/// `None` if a NaN leaves the numbers unordered.
#[inline(always)]
pub fn order<W: Binary>(kind: Compare, a: Bid<W>, b: Bid<W>) -> Option<Ordering> {
    deciding(kind, || of_short(a, b)).or_else(|| order_long(a, b, kind))
}

#[inline(never)]
fn order_long<W: Binary>(a: Bid<W>, b: Bid<W>, kind: Compare) -> Option<Ordering> {
    deciding(kind, || of_long(a, b)).or_else(|| inquiry::order(kind, a, b))
}

/// [`order`], with the conditions that a NaN raises.
#[inline(always)]
pub fn compare<W: Binary>(
    kind: Compare,
    a: Bid<W>,
    b: Bid<W>,
    environment: impl Environment,
) -> Option<Ordering> {
    deciding(kind, || of_short(a, b)).or_else(|| compare_long(environment, a, b, kind))
}

#[inline(never)]
fn compare_long<W: Binary>(
    environment: impl Environment,
    a: Bid<W>,
    b: Bid<W>,
    kind: Compare,
) -> Option<Ordering> {
    deciding(kind, || of_long(a, b)).or_else(|| compare_any(environment, a, b, kind))
}

#[inline(never)]
fn compare_any<W: Binary>(
    environment: impl Environment,
    a: Bid<W>,
    b: Bid<W>,
    kind: Compare,
) -> Option<Ordering> {
    let order = inquiry::order(kind, a, b);
    if order.is_none() {
        fall_back(environment, a, b, b, kind);
    }
    order
}

/// The numerical order, if it is the answer to this kind of comparison.
#[inline(always)]
fn deciding(kind: Compare, numerical: impl FnOnce() -> Option<Ordering>) -> Option<Ordering> {
    let order = (!FOR_SIZE && kind != Compare::TotalMagnitude).then(numerical)?;
    order.filter(|order| order.is_ne() || kind != Compare::Total)
}

#[inline(always)]
pub fn of_short<W: Binary>(a: Bid<W>, b: Bid<W>) -> Option<Ordering> {
    if let Some([x, y]) = Short::aligned([a, b]) {
        return Some(a.sign().apply(x.coefficient).cmp(&b.sign().apply(y.coefficient)));
    }
    let [a, b] = Short::all([a, b])?;
    let gap = Some(a.head.exponent() - b.head.exponent()).filter(|gap| gap.abs() <= LIMB_DIGITS)?;
    let padded = |short: Short<W>, places: i64| {
        i128::from(short.signed_coefficient()) * i128::from(power(places.max(0)) as i64)
    };
    Some(padded(a, gap).cmp(&padded(b, -gap)))
}

#[inline(always)]
fn of_long<W: Binary>(a: Bid<W>, b: Bid<W>) -> Option<Ordering> {
    let (a, b) = Operand::fit([a, b], W::PRECISION).then(|| (a.unpack(), b.unpack()))?;
    let is_swapped = a.exponent < b.exponent;
    let (high, low) = (select_unpredictable(is_swapped, b, a), select_unpredictable(is_swapped, a, b));
    let gap = Some(high.exponent - low.exponent).filter(|&gap| gap <= W::MOST_PLACES)?;
    let (padded, other) = (high.coefficient.product(W::power(gap)), W::Double::from(low.coefficient));
    if padded == other {
        cold_path();
        return (a.sign == b.sign || a.is_zero()).then_some(Ordering::Equal);
    }
    // The operand with the greater magnitude decides.
    let is_second = (padded < other) != is_swapped;
    let sign = select_unpredictable(is_second, b.sign, a.sign) ^ Sign::new(is_second);
    Some(signed(Ordering::Greater, sign))
}
