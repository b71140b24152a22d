//! to-number: from text to a result.

use core::borrow::Borrow;

use super::convert::write_narrow;
use super::destination::Destination;
use super::exact::Exact;
use super::general;
use super::operand::Operand;
use crate::arithmetic::convert::admits_payload;
use crate::arithmetic::subset::{admits_special_numerals, from_finite_numeral};
use crate::arithmetic::{Answer, Outcome, if_final};
use crate::context::{Conditions, Context};
use crate::encoding::text::{
    BYTEWISE_BYTES, Lenient, Numeral, ONE_BLOCK_BYTES, Punctuation, TWO_LIMB_BYTES, bytewise_numeral,
    one_block_numeral, scan, scan_lenient, two_limb_numeral,
};
use crate::encoding::units;
use crate::number::{Coefficient, Finite, Fixed, General, Nan, Number};
use crate::settings::FOR_SIZE;

/// The text must be a numeral from end to end.
#[inline(always)]
pub fn parse<D: Destination>(text: &[u8], mut destination: D) -> D::Return {
    if FOR_SIZE {
        return parse_out_of_line(text, destination);
    }
    if D::HAS_ARITHMETIC
        && text.len() <= BYTEWISE_BYTES
        && !destination.context().borrow().is_subset()
        && let Some(Finite { sign, exponent, coefficient, .. }) = bytewise_numeral(text)
    {
        return Exact { sign, exponent, coefficient: coefficient.into() }.finish_short(destination);
    }
    if D::HAS_ARITHMETIC
        && (BYTEWISE_BYTES + 1..=ONE_BLOCK_BYTES).contains(&text.len())
        && let Some(conditions) = write_narrow(one_block_numeral(text), &mut destination)
    {
        return destination.finish(conditions);
    }
    parse_out_of_line(text, destination)
}

/// [`parse`] without its inlined path for the shortest texts.
#[inline(never)]
pub fn parse_out_of_line<D: Destination>(text: &[u8], mut destination: D) -> D::Return {
    if FOR_SIZE {
        return parse_any(text, destination);
    }
    let often_has_two_limbs = D::HAS_ARITHMETIC && D::Operand::MOST_DIGITS > u64::CAPACITY;
    let short = match text.len() {
        ..=TWO_LIMB_BYTES if often_has_two_limbs => two_limb_numeral(text),
        ..=TWO_LIMB_BYTES => shared_two_limb_numeral(text),
        _ => None,
    };
    match write_narrow(short, &mut destination) {
        Some(conditions) => destination.finish(conditions),
        None => parse_any(text, destination),
    }
}

/// [`parse`] for what people type.
#[inline(never)]
pub fn parse_lenient<D: Destination>(
    text: &[u8],
    punctuation: &Punctuation<'_>,
    destination: D,
) -> D::Return {
    general::finish(destination, |context| lenient_value(text, punctuation, context))
}

#[inline(never)]
fn lenient_value(text: &[u8], punctuation: &Punctuation<'_>, context: &Context) -> Answer<General> {
    match scan_lenient(text, punctuation) {
        Some(Lenient::Finite(numeral)) => {
            let (value, tail) = numeral.value(deciding_digits(context))?;
            from_finite_numeral(value, tail, context)
        }
        Some(Lenient::Special(special)) => value(Some(special), context),
        None => value(None, context),
    }
}

/// One digit beyond the precision, and whether any further one is not zero, decide the rounding.
fn deciding_digits(context: &Context) -> i64 {
    context.precision() + 1
}

/// The length of the longest numeral that `text` starts with: zero if there is none.
pub fn numeral_length(text: &[u8]) -> usize {
    scan(text).map_or(0, |(_, rest)| text.len() - rest.len())
}

#[inline(never)]
fn shared_two_limb_numeral(text: &[u8]) -> Option<Finite<Fixed<2>>> {
    two_limb_numeral(text)
}

/// Digits that need no rounding go straight into a decNumber's units.
#[inline(never)]
fn parse_any<D: Destination>(text: &[u8], mut destination: D) -> D::Return {
    let numeral = scan(text).and_then(|(numeral, rest)| rest.is_empty().then_some(numeral));
    if !FOR_SIZE
        && let Some(Numeral::Finite(numeral)) = &numeral
        && let Some(finite) = numeral.as_text()
        && let Some(finite) = if_final(finite, destination.context().borrow())
        && let Some(cells) = destination.unit_cells(finite.header())
    {
        units::bulk::from_text(cells, finite.coefficient[0], finite.coefficient[1]);
        return destination.finish(Conditions::NONE);
    }
    general::finish(destination, |context| value(numeral, context))
}

#[inline(never)]
fn value(numeral: Option<Numeral<'_>>, context: &Context) -> Answer<General> {
    match numeral {
        Some(Numeral::Finite(numeral)) => {
            let (value, tail) = numeral.value(deciding_digits(context))?;
            from_finite_numeral(value, tail, context)
        }
        _ if !admits_special_numerals(context) => Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX)),
        Some(Numeral::Infinite(sign)) => Ok(Outcome::infinite(sign)),
        Some(Numeral::Nan { signaling, payload }) if admits_payload(payload.digits(), context) => {
            let (payload, _) = payload.value(context.precision())?;
            Ok(Outcome { number: Number::Nan(Nan { signaling, payload }), conditions: Conditions::NONE })
        }
        _ => Ok(Outcome::failed(Conditions::CONVERSION_SYNTAX)),
    }
}
