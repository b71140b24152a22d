//! Applies to any product, and to a fused-multiply-add whose sum `sum` finds exactly. Others of those are common
//! enough for the narrow widths.

use super::rounded::{Exact, fall_back};
use super::sum;
use crate::arithmetic::multiply::{FusedMultiplyAdd, Multiply};
use crate::context::Rounding;
use crate::dispatch::by_value::finish;
use crate::dispatch::{Environment, Returned, widths};
use crate::encoding::Operand;
use crate::encoding::bid::Bid;
use crate::encoding::bid_short::Short;
use crate::limbs::word::mul_wide;
use crate::number::{Binary, Finite};
use crate::settings::FOR_SIZE;

#[inline(always)]
pub fn multiply<W: Binary>([a, b]: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
    if FOR_SIZE {
        return fall_back(environment, a, b, b, Multiply);
    }
    if let Some([x, y]) = Short::all([a, b])
        && let Some(product) =
            x.head.of_product(y.head).with(mul_wide(x.coefficient as u64, y.coefficient as u64))
    {
        return product;
    }
    multiply_long(environment, a, b)
}

#[inline(never)]
fn multiply_long<W: Binary>(environment: impl Environment, a: Bid<W>, b: Bid<W>) -> Bid<W> {
    if Operand::fit([a, b], W::PRECISION)
        && let Some((result, conditions)) = exact(a.unpack(), b.unpack()).rounded(&environment)
    {
        return finish(result, conditions, environment);
    }
    fall_back(environment, a, b, b, Multiply)
}

#[inline(always)]
fn exact<W: Binary>(a: Finite<W>, b: Finite<W>) -> Exact<W> {
    let coefficient = a.coefficient.product(b.coefficient);
    Exact { sign: a.sign ^ b.sign, exponent: a.exponent + b.exponent, coefficient }
}

#[inline(always)]
pub fn multiply_add<W: Binary>([a, b, c]: [Bid<W>; 3], environment: impl Environment) -> Bid<W> {
    if FOR_SIZE {
        return fall_back(environment, a, b, c, FusedMultiplyAdd);
    }
    if let Some([x, y, addend]) = Short::all([a, b, c])
        && let Some(coefficient) = x.coefficient.checked_mul(y.coefficient)
        && let Some(total) = sum::of_short(Short { head: x.head.of_product(y.head), coefficient }, addend)
    {
        return total;
    }
    multiply_add_long(environment, a, b, c)
}

#[inline(never)]
fn multiply_add_long<W: Binary>(environment: impl Environment, a: Bid<W>, b: Bid<W>, c: Bid<W>) -> Bid<W> {
    if Operand::fit([a, b, c], W::PRECISION)
        && let mode = (|| Rounding::from_code(environment.rounding_code()))
        && let Some(total) = exact_sum(exact(a.unpack(), b.unpack()), c.unpack(), mode)
        && let Some((result, conditions)) = total.rounded(&environment)
    {
        return finish(result, conditions, environment);
    }
    widths::choose(FusedMultiplyAdd, [a, b, c], Returned::new(environment))
}

/// A long product cannot be padded. Adding one may carry into a further digit, so the addend is padded by one place less.
#[inline(always)]
fn exact_sum<W: Binary>(
    product: Exact<W>,
    c: Finite<W>,
    mode: impl FnOnce() -> Rounding,
) -> Option<Exact<W>> {
    let (low, high) = if product.exponent <= c.exponent {
        (product, c)
    } else {
        (Exact::of(c), Finite::new(product.sign, product.exponent, W::if_short(product.coefficient)?))
    };
    sum::with_higher(low, high, W::MOST_PLACES - 1, mode)
}
