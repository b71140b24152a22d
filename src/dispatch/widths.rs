//! The choice of width.
//!
//! The entry point only compares lengths, and then jumps to that width's copy of the operation. A copy that runs out
//! of room has written nothing, and jumps on to the next.

use core::borrow::Borrow;

use super::call::{Call, read_all};
use super::destination::Destination;
use super::general::{self, is_ordinary};
use super::operand::Operand;
use super::plan::{Length, Plan, Widths};
use super::pooled;
use crate::hint::cold_path;
use crate::number::{Coefficient, Fixed, Number, Small, Width};
use crate::settings::FOR_SIZE;

/// Carries out the call in the narrowest width that can.
#[inline(always)]
pub fn choose<O: Plan<N>, D: Destination, S: Operand, const N: usize>(call: Call<O, D, N, S>) -> D::Return {
    if FOR_SIZE || call.destination.context().borrow().is_subset() {
        return general::operate(call);
    }
    let fit = S::fit_test(call.operands);
    first_after::<0, O, D, S, N>(call, fit)
}

/// Jumps to the first width that takes operands of more than `TRIED` digits, has a copy of the operation, and is
/// likely to hold the result.
#[inline(always)]
fn first_after<const TRIED: i64, O: Plan<N>, D: Destination, S: Operand, const N: usize>(
    call: Call<O, D, N, S>,
    fit: impl Fn(i64) -> bool,
) -> D::Return {
    let precision = call.destination.context().borrow().precision();
    let likely = O::likely_digits(precision, TRIED > 0);
    let product_digits = || match O::LENGTH {
        Length::Product if S::STORES_DIGIT_COUNT && TRIED == 0 => {
            let [a, b] = [call.operands[0], call.operands[N / 2]].map(S::digit_count);
            (a + b - 1).min(precision)
        }
        _ => 0,
    };
    // The last column leaves a width out for the types of up to so many digits. A narrower width holds any number of
    // such a type, so the general one can take the few results that it gives up on.
    macro_rules! try_in_turn {
        ($($width:ty, $flag:ident, $needless_up_to:expr;)*) => {$(
            if const {
                TRIED < <$width>::OPERAND_DIGITS && O::WIDTHS.contains(Widths::$flag) && S::MOST_DIGITS > $needless_up_to
            }
                && likely <= <$width>::CAPACITY
                && fit(<$width>::OPERAND_DIGITS)
                && (2 * <$width>::OPERAND_DIGITS <= <$width>::CAPACITY || product_digits() <= <$width>::CAPACITY)
            {
                return in_registers::<$width, { <$width>::OPERAND_DIGITS }, O, D, S, N>(call);
            }
        )*};
    }
    try_in_turn! {
        Small, SMALL, 0;
        u64, ONE_LIMB, 0;
        Fixed<2>, TWO_LIMBS, u64::CAPACITY;
        Fixed<3>, THREE_LIMBS, Fixed::<2>::CAPACITY;
        Fixed<5>, FIVE_LIMBS, Fixed::<2>::CAPACITY;
    }
    if const { O::WIDTHS.contains(Widths::POOLED) && S::MOST_DIGITS > Fixed::<2>::CAPACITY } {
        return beyond_registers(call);
    }
    general::operate(call)
}

/// The operands fit the width `C`, whose `OPERAND_DIGITS` are `DIGITS`.
#[inline(always)]
fn in_registers<C: Width, const DIGITS: i64, O: Plan<N>, D: Destination, S: Operand, const N: usize>(
    call: Call<O, D, N, S>,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |mut call| {
            if is_ordinary(call.destination.context().borrow())
                && let Ok(numbers) = read_all(
                    call.operands,
                    #[inline(always)]
                    |operand| operand.read_finite::<C>().map(Number::Finite),
                )
                && let context = call.destination.context()
                && let answer = call.operation.apply_in_narrow(numbers, context.borrow())
                && let Some(conditions) = call.write_if_it_fits(answer, context.borrow())
            {
                return call.destination.finish(conditions);
            }
            cold_path();
            first_after::<DIGITS, O, D, S, N>(call, |_| true)
        },
    )
}

#[inline(always)]
fn beyond_registers<O: Plan<N>, D: Destination, S: Operand, const N: usize>(
    call: Call<O, D, N, S>,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| {
            O::long_short_cuts(call, |mut call| match pooled::attempt(&mut call) {
                Some(conditions) => call.destination.finish(conditions),
                None => general::operate(call),
            })
        },
    )
}
