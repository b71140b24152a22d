//! Applies when quantize or `Round` cuts from 1 to 18 digits off a number that has no more than 18, as in rounding to
//! cents. Everything is tested before the coefficient is read, so that there is no way back to keep registers for.

use core::borrow::Borrow;

use crate::arithmetic::quantize::{Quantize, Round};
use crate::arithmetic::{Outcome, TabulatedMode, is_far_from_limits};
use crate::context::{Conditions, Context};
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::general;
use crate::dispatch::operand::{Operand, Size};
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Coefficient, Finite, cut_half_limb};

/// An operation that rounds its first operand to an exponent.
pub trait ToFewerPlaces<const N: usize>: Copy {
    /// Whether a result that is longer than the precision is invalid.
    const REFUSES_LONG: bool;

    /// The operands fit `digits`.
    fn exponent<S: Operand>(self, operands: [S; N], digits: i64) -> i64;

    /// The context with the mode in which it rounds.
    fn in_mode(self, context: &Context) -> impl Borrow<Context>;
}

impl ToFewerPlaces<2> for Quantize {
    const REFUSES_LONG: bool = true;

    #[inline(always)]
    fn exponent<S: Operand>(self, [_, pattern]: [S; 2], digits: i64) -> i64 {
        pattern.exponent_within(digits)
    }

    #[inline(always)]
    fn in_mode(self, context: &Context) -> impl Borrow<Context> {
        context
    }
}

impl ToFewerPlaces<1> for Round {
    const REFUSES_LONG: bool = false;

    #[inline(always)]
    fn exponent<S: Operand>(self, _: [S; 1], _: i64) -> i64 {
        -i64::from(self.places)
    }

    #[inline(always)]
    fn in_mode(self, context: &Context) -> impl Borrow<Context> {
        context.with_rounding(self.mode)
    }
}

#[inline(always)]
pub fn quantize<O: ToFewerPlaces<N>, D: Destination, const N: usize>(
    call: Call<O, D, N>,
    fallback: impl FnOnce(Call<O, D, N>) -> D::Return,
) -> D::Return {
    let (short, word) = (D::Operand::SHORT_DIGITS, D::Operand::WORD_DIGITS);
    let fits_limb = || word == LIMB_DIGITS || call.operands[0].digit_count() <= LIMB_DIGITS;
    match call.size() {
        Size::Short if applies(&call, short) => {
            call.in_line_if(D::Operand::STORES_LIMBS, round::<true, O, D, N>)
        }
        Size::Word if !D::Operand::STORES_LIMBS && fits_limb() => call.out_of_line(
            #[inline(always)]
            |call| {
                if applies(&call, D::Operand::WORD_DIGITS) {
                    round::<false, O, D, N>(call)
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
fn applies<O: ToFewerPlaces<N>, D: Destination, const N: usize>(call: &Call<O, D, N>, digits: i64) -> bool {
    let (value, context) = (call.operands[0], call.destination.context());
    let exponent = call.operation.exponent(call.operands, digits);
    (1..=digits.min(LIMB_DIGITS)).contains(&(exponent - value.exponent_within(digits)))
        && TabulatedMode::covers(call.operation.in_mode(context.borrow()).borrow())
        && is_far_from_limits(exponent, context.borrow())
        && (O::REFUSES_LONG
            || !D::Operand::STORES_DIGIT_COUNT
            || value.digit_count() <= context.borrow().precision())
}

#[inline(always)]
fn round<const IS_SHORT: bool, O: ToFewerPlaces<N>, D: Destination, const N: usize>(
    mut call: Call<O, D, N>,
) -> D::Return {
    let (value, context) = (call.operands[0], call.destination.context());
    let short = D::Operand::SHORT_DIGITS;
    let (value, exponent) = match IS_SHORT {
        true => (value.read_short(), call.operation.exponent(call.operands, short)),
        false => (value.read_word(), call.operation.exponent(call.operands, D::Operand::WORD_DIGITS)),
    };
    let places = exponent - value.exponent;
    let (kept, discarded) = match IS_SHORT && 2 * short <= LIMB_DIGITS {
        true => cut_half_limb(value.coefficient, places),
        false => value.coefficient.shift_right(places),
    };
    let mode = TabulatedMode::of(call.operation.in_mode(context.borrow()).borrow());
    let rounded = kept + u64::from(mode.goes_up(kept, value.sign, discarded));
    let result = Finite::new(value.sign, exponent, rounded);
    // An interchange format's operand fits the precision, and no result is longer than its operand. Only a malformed
    // operand brings `Round` here.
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
