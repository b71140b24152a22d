//! Applies to any sum that is far from the exponent limits.

use core::hint::select_unpredictable;

use super::rounded::{Exact, fall_back};
use crate::arch::keep_branch;
use crate::arithmetic::add::{self, Sum, sign_of_zero_sum};
use crate::arithmetic::{Outcome, finalize_in_narrow};
use crate::context::Rounding;
use crate::dispatch::Environment;
use crate::dispatch::by_value::finish;
use crate::encoding::bid::Bid;
use crate::encoding::bid_short::Short;
use crate::encoding::{Codec, Operand};
use crate::hint::cold_path;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Binary, Finite, Number, Sign};
use crate::settings::FOR_SIZE;

#[inline(always)]
pub fn add<W: Binary>(sum: Sum, [a, b]: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
    if FOR_SIZE {
        return fall_back(environment, a, b, b, sum);
    }
    if let Some([x, y]) = Short::aligned([a, b])
        && let Some(total) = of_aligned(x, Short { head: y.head.times(sum.sign()), ..y })
    {
        return total;
    }
    add_padded(environment, a, b, sum)
}

/// An exported function would save this stage's registers for every call. A Rust caller has room for it in line.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline(always))]
fn add_padded<W: Binary>(environment: impl Environment, a: Bid<W>, b: Bid<W>, sum: Sum) -> Bid<W> {
    if let Some([x, y]) = Short::all([a, b])
        && let Some(total) = of_short(x, Short { head: y.head.times(sum.sign()), ..y })
    {
        return total;
    }
    add_long(environment, a, b, sum)
}

/// It gives up on a sum that cancels to zero, whose sign depends on the mode.
#[inline(always)]
fn of_aligned<W: Binary>(a: Short<W>, b: Short<W>) -> Option<Bid<W>> {
    let difference = a.coefficient - b.coefficient;
    if difference | a.head.distance_from_opposite(b.head) == 0 {
        return None;
    }
    let total =
        select_unpredictable(a.head == b.head, a.coefficient.wrapping_add(b.coefficient), difference.abs());
    select_unpredictable(difference < 0, b.head, a.head).with((total as u64).into())
}

#[inline(always)]
pub fn of_short<W: Binary>(a: Short<W>, b: Short<W>) -> Option<Bid<W>> {
    let gap = a.head.exponent() - b.head.exponent();
    let (high, low, places) = if gap > 0 {
        (a, b, gap)
    } else {
        keep_branch();
        (b, a, -gap)
    };
    let coefficient =
        high.coefficient.checked_mul(power(Some(places).filter(|&places| places <= LIMB_DIGITS)?) as i64)?;
    of_aligned(low, Short { head: high.head.scaled(-places), coefficient })
}

#[inline(always)]
fn addends<W: Binary>(a: Bid<W>, b: Bid<W>, sum: Sum) -> Option<[Finite<W>; 2]> {
    let addend = |b: Finite<W>| Finite { sign: b.sign ^ sum.sign(), ..b };
    Operand::fit([a, b], W::PRECISION).then(|| [a.unpack(), addend(b.unpack())])
}

#[inline(never)]
fn add_long<W: Binary>(environment: impl Environment, a: Bid<W>, b: Bid<W>, sum: Sum) -> Bid<W> {
    if let Some([x, y]) = addends(a, b, sum)
        && let Some(total) = exact(x, y, || Rounding::from_code(environment.rounding_code()))
        && let Some((result, conditions)) = total.rounded(&environment)
    {
        return finish(result, conditions, environment);
    }
    add_far_apart(environment, a, b, sum)
}

/// The lesser operand is cut, as in any other width.
#[inline(never)]
fn add_far_apart<W: Binary>(environment: impl Environment, a: Bid<W>, b: Bid<W>, sum: Sum) -> Bid<W> {
    let context = Bid::<W>::context(environment.rounding_code());
    if let Some([x, y]) = addends(a, b, sum)
        && let Ok((total, tail)) = add::sum::<u128>(x.map(W::into), y.map(W::into), &context)
        && let Ok(Outcome { number: Number::Finite(total), conditions }) =
            finalize_in_narrow(total, tail, &context, W::wrapped)
    {
        return finish(Bid::pack_binary(total), conditions, environment);
    }
    fall_back(environment, a, b, b, sum)
}

/// For exponents that differ by no more than the word has digits.
#[inline(always)]
fn exact<W: Binary>(a: Finite<W>, b: Finite<W>, mode: impl FnOnce() -> Rounding) -> Option<Exact<W>> {
    let (high, low) = if a.exponent >= b.exponent { (a, b) } else { (b, a) };
    with_higher(Exact::of(low), high, W::MOST_PLACES, mode)
}

/// Adds a number whose exponent is higher by up to `most_places`.
#[inline(always)]
pub fn with_higher<W: Binary>(
    low: Exact<W>,
    high: Finite<W>,
    most_places: i64,
    mode: impl FnOnce() -> Rounding,
) -> Option<Exact<W>> {
    let gap = Some(high.exponent - low.exponent).filter(|gap| (0..=most_places).contains(gap))?;
    let padded = high.coefficient.product(W::power(gap));
    let (coefficient, flipped) = W::double_sum(padded, low.coefficient, high.sign != low.sign);
    let mut total = Exact { sign: high.sign ^ Sign::new(flipped), exponent: low.exponent, coefficient };
    if total.is_zero() {
        cold_path();
        total.sign = sign_of_zero_sum(high.sign, low.sign, mode());
    }
    Some(total)
}
