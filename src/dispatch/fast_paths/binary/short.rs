//! The operations that have only a first stage. What that leaves goes on to the paths of any type.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::order;
use crate::arithmetic::add::Prefix;
use crate::arithmetic::extremum::Extremum;
use crate::arithmetic::remainder::Remainder;
use crate::dispatch::{Dispatch, Environment, Returned};
use crate::encoding::Codec;
use crate::encoding::bid::Bid;
use crate::encoding::bid_short::Short;
use crate::number::Binary;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::settings::FOR_SIZE;

/// The result of `stage`, if it has one.
#[inline(always)]
pub fn try_first<W: Binary, O: Dispatch<N>, const N: usize>(
    operation: O,
    operands: [Bid<W>; N],
    environment: impl Environment,
    stage: impl FnOnce(O, [Bid<W>; N]) -> Option<Bid<W>>,
) -> Bid<W> {
    match (!FOR_SIZE).then(|| stage(operation, operands)).flatten() {
        Some(result) => result,
        None => on_any(environment, operands[0], operands[N - 1], operation),
    }
}

#[inline(never)]
fn on_any<W: Binary, const N: usize>(
    environment: impl Environment,
    first: Bid<W>,
    last: Bid<W>,
    operation: impl Dispatch<N>,
) -> Bid<W> {
    operation.on_any(core::array::from_fn(|index| [first, last][index]), Returned::new(environment))
}

/// It leaves a zero, whose sign depends on the mode.
#[inline(always)]
pub fn prefix<W: Binary>(prefix: Prefix, [number]: [Bid<W>; 1]) -> Option<Bid<W>> {
    let [_] = Short::all([number]).filter(|[short]| short.coefficient != 0)?;
    Some(number.with_sign(prefix.applied_to(number.sign())))
}

/// It leaves equal values, and the order of magnitudes.
#[inline(always)]
pub fn extremum<W: Binary>(extremum: Extremum, [a, b]: [Bid<W>; 2]) -> Option<Bid<W>> {
    let wanted = match extremum {
        Extremum::Max => Ordering::Greater,
        Extremum::Min => Ordering::Less,
        _ => return None,
    };
    let order = order::of_short(a, b).filter(|order| order.is_ne())?;
    Some(select_unpredictable(order == wanted, a, b))
}

/// For a truncating division of operands that fit a word once they have one exponent.
#[inline(always)]
pub fn remainder<W: Binary>(kind: Remainder, operands: [Bid<W>; 2]) -> Option<Bid<W>> {
    let [a, b] = Short::all(operands).filter(|_| matches!(kind, Remainder::Truncating))?;
    let gap = Some(a.head.exponent() - b.head.exponent()).filter(|gap| gap.abs() <= LIMB_DIGITS)?;
    let padded = |short: Short<W>, places: i64| (short.coefficient as u64).checked_mul(power(places.max(0)));
    let rest = padded(a, gap)?.checked_rem(padded(b, -gap)?)?;
    Some(a.head.scaled(-gap.max(0)).with_shorter(rest.into()))
}
