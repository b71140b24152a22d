//! Applies to the root of a positive number that is clearly inexact, or that is exact and needs no rounding.
//!
//! Up to 38 digits the root is found in binary. Beyond that a narrow width estimates it, if it holds two digits more than
//! the precision.

use crate::arithmetic::square_root::{SquareRoot, most_exact_digits, padding, root_with_digits};
use crate::arithmetic::{Answer, Outcome, finalize, finalize_cut, if_final};
use crate::context::{Conditions, Context};
use crate::dispatch::exact::{write_full_word, write_word};
use crate::dispatch::general::is_ordinary;
use crate::dispatch::{Destination, Output, widths};
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::number::powers::{BASE, WORD_DIGITS, power, split_column};
use crate::number::root::exact::{is_likely_square, may_be_square};
use crate::number::root::inexact::ROOT_GUARD_DIGITS;
use crate::number::root::short::{self, ONE_WORD_DIGITS, THREE_WORD_DIGITS, TWO_WORD_DIGITS};
use crate::number::root::two_words::sqrt_wide;
use crate::number::{Coefficient, Discarded, Finite, Fixed, NoRoom, Number, Sign, Tail, Width};

#[inline]
pub fn of_short<D: Destination>(operation: SquareRoot, operand: D::Operand, destination: D) -> D::Return {
    let (context, fits) = (destination.context(), |digits| Operand::fit([operand], digits));
    if !is_ordinary(&context) {
        widths::choose(operation, [operand], destination)
    } else if context.precision() <= ONE_WORD_DIGITS && fits(ONE_WORD_DIGITS) {
        in_one_word(destination, operand, operation)
    } else if context.precision() <= TWO_WORD_DIGITS && fits(Fixed::<2>::CAPACITY) {
        in_limbs::<Fixed<2>, D>(destination, operand, operation)
    } else if D::Operand::IS_FIXED || !fits(THREE_WORD_DIGITS) {
        widths::choose(operation, [operand], destination)
    } else if context.precision() > THREE_WORD_DIGITS {
        if_exact::<false, D>(destination, operand, operation)
    } else if fits(WORD_DIGITS) {
        // A short operand is the likeliest to be a square, and trying that costs little beside a long root.
        if_exact::<true, D>(destination, operand, operation)
    } else {
        in_limbs::<Fixed<3>, D>(destination, operand, operation)
    }
}

#[inline(never)]
fn in_one_word<D: Destination>(mut destination: D, operand: D::Operand, operation: SquareRoot) -> D::Return {
    let radicand = operand.read_word(ONE_WORD_DIGITS);
    let find = |length| short::in_one_word(radicand.coefficient, radicand.digits, length);
    let Some((root, conditions)) = rounded_root(radicand.header(), find, operation, &destination.context())
    else {
        cold_path();
        return if_exact::<false, D>(destination, operand, operation);
    };
    write_full_word(&mut destination, root);
    destination.finish(conditions)
}

#[inline(never)]
fn in_limbs<C: Width, D: Destination>(
    mut destination: D,
    operand: D::Operand,
    operation: SquareRoot,
) -> D::Return {
    if let Ok(radicand) = operand.read::<C>()
        && let find = (|length| short_root_in_limbs(&radicand, length))
        && let Some((root, conditions)) =
            rounded_root(radicand.header(), find, operation, &destination.context())
    {
        destination.output().write_finite(&root);
        return destination.finish(conditions);
    }
    cold_path();
    if_exact::<false, D>(destination, operand, operation)
}

#[inline(always)]
fn short_root_in_limbs<C: Width>(radicand: &Finite<C>, length: i64) -> Option<(C, Discarded)> {
    let (coefficient, digits) = (as_two_words(&radicand.coefficient), radicand.digits);
    let ((high, middle), low, discarded) = if C::CAPACITY < THREE_WORD_DIGITS {
        let (upper, low, discarded) = short::in_two_words(coefficient, digits, length)?;
        ((0, upper as u64), low, discarded)
    } else {
        let (upper, low, discarded) = short::in_three_words(coefficient, digits, length)?;
        (split_column(upper), low, discarded)
    };
    Some((C::from_limbs(3, |index| [low, middle, high][index]).ok()?, discarded))
}

/// `find` gives the root's integer part and fraction, if so many of the radicand's digits stand before its point.
fn rounded_root<C: Coefficient>(
    radicand: Finite<()>,
    find: impl FnOnce(i64) -> Option<(C, Discarded)>,
    operation: SquareRoot,
    context: &Context,
) -> Option<(Finite<C>, Conditions)> {
    let (digits, before_point) = (context.precision(), radicand.exponent + radicand.digits);
    let (coefficient, discarded) =
        find(2 * digits - (before_point & 1)).filter(|_| radicand.sign == Sign::Positive)?;
    let root =
        Finite { sign: Sign::Positive, exponent: ((before_point + 1) >> 1) - digits, digits, coefficient };
    // Each arm then knows its mode, or that it must look it up.
    match operation {
        SquareRoot::Standard => finalize_cut(root, discarded, &context.for_functions()).ok(),
        SquareRoot::InMode => {
            cold_path();
            finalize_cut(root, discarded, context).ok()
        }
    }
}

/// Any other root goes on to three words or to the widths.
#[inline(never)]
fn if_exact<const TRIES_THREE_WORDS: bool, D: Destination>(
    mut destination: D,
    operand: D::Operand,
    operation: SquareRoot,
) -> D::Return {
    match exact_root(operand).and_then(|root| if_final(root, &destination.context())) {
        Some(root) => write_word(&mut destination, root),
        None if TRIES_THREE_WORDS => return in_limbs::<Fixed<3>, D>(destination, operand, operation),
        None => return widths::fall_back(destination, operand, operand, operation),
    }
    destination.finish(Conditions::NONE)
}

/// The value of a coefficient of up to 38 digits.
fn as_two_words<C: Width>(coefficient: &C) -> u128 {
    let term =
        |index: u32| u128::from(coefficient.limb(index as usize)).wrapping_mul(u128::from(BASE).pow(index));
    term(0).wrapping_add(term(1)).wrapping_add(term(2))
}

/// The root at its ideal exponent, which is half the operand's, rounded down.
#[inline(never)]
fn exact_root<S: Operand>(operand: S) -> Option<Finite<u64>> {
    let radicand = if S::MOST_DIGITS <= WORD_DIGITS || S::fit([operand], WORD_DIGITS) {
        operand.read_word(WORD_DIGITS).map(u128::from)
    } else if S::MOST_DIGITS <= Fixed::<2>::CAPACITY {
        operand.read::<Fixed<2>>().ok()?.map(|limbs| as_two_words(&limbs))
    } else {
        operand.read::<Fixed<3>>().ok()?.map(|limbs| as_two_words(&limbs))
    };
    let square = radicand.coefficient.checked_mul(if radicand.exponent & 1 == 1 { 10 } else { 1 })?;
    // `2^60` leaves 1 when divided by 63.
    let folded = (0..3).map(|part| (square >> (60 * part)) as u64 % (1 << 60)).sum();
    if radicand.sign == Sign::Negative || square == 0 || !may_be_square(square as u64, folded) {
        return None;
    }
    let (root, remainder) = sqrt_wide(square);
    (remainder == 0).then(|| Finite::new(Sign::Positive, radicand.exponent >> 1, root))
}

pub fn in_width<C: Width>(operation: SquareRoot, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
    let Number::Finite(radicand) = operand else { return Err(NoRoom) };
    if radicand.sign == Sign::Negative || radicand.is_zero() {
        return Err(NoRoom);
    }
    let (digits, context) = (context.precision(), &operation.rounding_in(context));
    let places = padding(&radicand, digits);
    // The square of a result is longer than the precision, and estimating its root would be wasted.
    let looks_exact = radicand.digits > digits
        && is_likely_square(radicand.coefficient.limbs(), power(radicand.exponent & 1));
    if digits + ROOT_GUARD_DIGITS <= C::CAPACITY
        && !looks_exact
        && let Some((coefficient, discarded)) = C::inexact_root(&radicand, places, digits)
    {
        let root =
            Finite { sign: Sign::Positive, exponent: (radicand.exponent - places) >> 1, digits, coefficient };
        return finalize_cut(root, discarded, context)
            .map(|(root, conditions)| Outcome::finite(root, conditions));
    }
    cold_path();
    let (root, Tail::Zero) = root_with_digits(&radicand, most_exact_digits(&radicand))? else {
        return Err(NoRoom);
    };
    finalize(root, Tail::Zero, context)
}
