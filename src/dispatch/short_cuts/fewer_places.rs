//! Applies when quantize cuts from 1 to 18 digits off a number that has no more than 18, as in rounding to cents.
//! Everything is tested before the coefficient is read, so that there is no way back to keep registers for.

use core::borrow::Borrow;

use crate::arithmetic::quantize::Quantize;
use crate::arithmetic::{Outcome, TabulatedMode, is_far_from_limits};
use crate::context::Conditions;
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::general;
use crate::dispatch::operand::{Operand, Size};
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Coefficient, Finite, cut_half_limb};

#[inline(always)]
pub fn quantize<D: Destination>(
    call: Call<Quantize, D, 2>,
    fallback: impl FnOnce(Call<Quantize, D, 2>) -> D::Return,
) -> D::Return {
    let (short, word) = (D::Operand::SHORT_DIGITS, D::Operand::WORD_DIGITS);
    let fits_limb = || word == LIMB_DIGITS || call.operands[0].digit_count() <= LIMB_DIGITS;
    match call.size() {
        Size::Short if applies(&call, short) => call.in_line_if(D::Operand::STORES_LIMBS, round::<true, D>),
        Size::Word if !D::Operand::STORES_LIMBS && fits_limb() => call.out_of_line(
            #[inline(always)]
            |call| {
                if applies(&call, D::Operand::WORD_DIGITS) {
                    round::<false, D>(call)
                } else {
                    call.out_of_line(fallback)
                }
            },
        ),
        _ => call.out_of_line(fallback),
    }
}

/// The operands fit `digits`, and no more places than that are cut off.
#[inline(always)]
fn applies<D: Destination>(call: &Call<Quantize, D, 2>, digits: i64) -> bool {
    let ([value, pattern], context) = (call.operands, call.destination.context());
    (1..=digits.min(LIMB_DIGITS)).contains(&D::Operand::gap([pattern, value], digits))
        && TabulatedMode::covers(context.borrow())
        && is_far_from_limits(pattern.exponent_within(digits), context.borrow())
}

#[inline(always)]
fn round<const IS_SHORT: bool, D: Destination>(mut call: Call<Quantize, D, 2>) -> D::Return {
    let ([value, pattern], context) = (call.operands, call.destination.context());
    let short = D::Operand::SHORT_DIGITS;
    let (value, exponent) = match IS_SHORT {
        true => (value.read_short(), pattern.exponent_within(short)),
        false => (value.read_word(), pattern.exponent_within(D::Operand::WORD_DIGITS)),
    };
    let places = exponent - value.exponent;
    let (kept, discarded) = match IS_SHORT && 2 * short <= LIMB_DIGITS {
        true => cut_half_limb(value.coefficient, places),
        false => value.coefficient.shift_right(places),
    };
    let rounded = kept + u64::from(TabulatedMode::of(context.borrow()).goes_up(kept, value.sign, discarded));
    let result = Finite::new(value.sign, exponent, rounded);
    // An interchange format's operand fits the precision, and no result is longer than its operand.
    if D::Operand::STORES_DIGIT_COUNT && result.digits > context.borrow().precision() {
        return too_long(call.destination);
    }
    match IS_SHORT || rounded < power(short) {
        true => call.destination.output().write_short(&result),
        false => call.destination.output().write_finite(&result),
    }
    // A zero has no digits to lose.
    let conditions = Conditions::of_rounding(discarded.is_something());
    call.destination.finish(if value.is_zero() { conditions - Conditions::ROUNDED } else { conditions })
}

#[cold]
#[inline(never)]
fn too_long<D: Destination>(destination: D) -> D::Return {
    general::finish(destination, |_| Ok(Outcome::invalid()))
}
