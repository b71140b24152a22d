//! The end of a call whose exact result is known, and how a narrow width's answer is written.
//!
//! The operands are no longer needed, which frees their registers: a result that one stage cannot write goes on to
//! the next, and at last to `finalize` in the general width.

use super::destination::{Destination, Output};
use super::general::{self, is_ordinary};
use crate::arithmetic::{Answer, Outcome, finalize, finalize_cut, is_far_from_limits};
use crate::context::{Conditions, Context};
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::limbs::word::{div_wide, halves};
use crate::number::powers::{BASE, LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Coefficient, Discarded, Finite, Fixed, General, Number, Sign, Small, Tail, Width};

/// [`finish`] for a result that is likely to be short, and to need no rounding.
#[inline(always)]
pub fn finish_short<D: Destination>(
    mut destination: D,
    sign: Sign,
    exponent: i64,
    coefficient: impl Into<u128> + Copy,
) -> D::Return {
    if coefficient.into() < 10u128.pow(D::Operand::SHORT_DIGITS.min(D::Operand::MOST_DIGITS) as u32)
        && let short = Finite::new(sign, exponent, coefficient.into() as u64)
        && (D::Operand::IS_FIXED || short.digits <= destination.context().precision())
        && is_far_from_limits(exponent, &destination.context())
    {
        destination.output().write_short(&short);
        return destination.finish(Conditions::NONE);
    }
    finish_longer(destination, sign, exponent, coefficient)
}

/// [`finish`], out of line. A coefficient that is known to fit one word gets a copy of its own.
#[inline(never)]
pub fn finish_longer<D: Destination>(
    destination: D,
    sign: Sign,
    exponent: i64,
    coefficient: impl Into<u128>,
) -> D::Return {
    finish(destination, sign, exponent, coefficient.into())
}

/// Rounds and writes a result of up to two words. If it is to fit one word, at most one division rounds it.
#[inline(always)]
pub fn finish<D: Destination>(mut destination: D, sign: Sign, exponent: i64, coefficient: u128) -> D::Return {
    let ((high, low), digits) = (halves(coefficient), destination.context().precision());
    let excess = coefficient.digits() - digits;
    // A format's precision is a constant, so an exact result need not be counted.
    let is_exact = match D::Operand::IS_FIXED {
        true => high == 0 && (digits > WORD_DIGITS || low < power(digits)),
        false => excess <= 0,
    };
    if is_exact {
        if high == 0 && is_far_from_limits(exponent, &destination.context()) {
            write_word(
                &mut destination,
                Finite { sign, exponent, digits: digits + excess, coefficient: low },
            );
            return destination.finish(Conditions::NONE);
        }
    } else if (1..=WORD_DIGITS).contains(&digits) && excess <= WORD_DIGITS {
        let (kept, discarded) = if coefficient >> 63 == 0 {
            low.shift_right(excess)
        } else {
            // The quotient has no more digits than a word holds.
            let (kept, cut) = div_wide(high, low, power(excess));
            (kept, Discarded::of(cut, excess))
        };
        let kept = Finite { sign, exponent: exponent + excess, digits, coefficient: kept };
        if let Ok((rounded, conditions)) = finalize_cut(kept, discarded, &destination.context()) {
            write_full_word(&mut destination, rounded);
            return destination.finish(conditions);
        }
    }
    finish_in_limbs(destination, sign, exponent, coefficient)
}

#[inline(never)]
fn finish_in_limbs<D: Destination>(
    mut destination: D,
    sign: Sign,
    exponent: i64,
    coefficient: u128,
) -> D::Return {
    let Fixed(limbs) = Fixed::of_double_word(coefficient);
    let written = match limbs {
        [low, high, 0] if D::Operand::MOST_DIGITS > WORD_DIGITS => {
            write_rounded(&mut destination, Some(Finite::new(sign, exponent, Fixed([low, high]))))
        }
        _ if !D::Operand::IS_FIXED => {
            write_rounded(&mut destination, Some(Finite::new(sign, exponent, Fixed(limbs))))
        }
        _ => None,
    };
    if let Some(conditions) = written {
        return destination.finish(conditions);
    }
    cold_path();
    general::finish(destination, |context| finalize_limbs(sign, exponent, &limbs, context))
}

/// Rounds and writes a result with these limbs, in any context.
#[inline(never)]
pub fn finish_limbs<D: Destination>(destination: D, sign: Sign, exponent: i64, limbs: &[u64]) -> D::Return {
    match *limbs {
        [limb] if is_ordinary(&destination.context()) => finish_short(destination, sign, exponent, limb),
        _ => general::finish(destination, |context| finalize_limbs(sign, exponent, limbs, context)),
    }
}

/// Fits a value with these limbs to the context.
#[inline(never)]
pub fn finalize_limbs(sign: Sign, exponent: i64, limbs: &[u64], context: &Context) -> Answer<General> {
    let coefficient = General::from_limbs(limbs.len(), |index| limbs[index])?;
    finalize(Finite::new(sign, exponent, coefficient), Tail::Zero, context)
}

/// Writes a number whose coefficient may be any word.
#[inline(always)]
pub fn write_word<D: Destination>(destination: &mut D, word: Finite<u64>) {
    if D::Operand::MOST_DIGITS <= LIMB_DIGITS || word.coefficient < BASE {
        return destination.output().write_finite(&word.map(Small));
    }
    destination.output().write_finite(&word.map(|word| Fixed([word % BASE, word / BASE])));
}

/// [`write_word`] for a number that has the precision's digits, so that its length is known sooner than its value.
#[inline(always)]
pub fn write_full_word<D: Destination>(destination: &mut D, word: Finite<u64>) {
    match word.digits <= LIMB_DIGITS {
        true => destination.output().write_finite(&word),
        false => destination.output().write_finite(&word.map(|word| Fixed([word % BASE, word / BASE]))),
    }
}

/// Fits an exact value to the context and writes it, if there is one and its narrow width can.
#[inline(always)]
pub fn write_rounded<C: Width>(
    destination: &mut impl Destination,
    value: Option<Finite<C>>,
) -> Option<Conditions> {
    let context = destination.context();
    let value = value.filter(|_| is_ordinary(&context))?;
    let Ok(Outcome { number: Number::Finite(finite), conditions }) = finalize(value, Tail::Zero, &context)
    else {
        return None;
    };
    match C::CAPACITY > Fixed::<2>::CAPACITY {
        true => write_shared(destination.output(), &finite),
        false => destination.output().write_finite(&finite),
    }
    Some(conditions)
}

/// An answer that a narrow width made from operands, whose units it does not test. Anything but a finite result is left to
/// the general width. So is one that is longer than the precision, which may come from a malformed operand.
#[inline(always)]
pub fn if_it_fits<C: Width, D: Destination>(
    answer: Answer<C>,
    destination: &D,
) -> Option<(Finite<C>, Conditions)> {
    let Ok(Outcome { number: Number::Finite(finite), conditions }) = answer else { return None };
    (D::Operand::IS_FIXED || finite.digits <= destination.context().precision())
        .then_some((finite, conditions))
}

/// [`Output::write_finite`], in one copy for each type and width.
#[inline(never)]
pub fn write_shared<C: Width>(output: &mut impl Output, finite: &Finite<C>) {
    output.write_finite(finite);
}
