//! to-number: from text to a result.

use super::accounting::{Currency, scan_accounting};
use super::blockwise::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
use super::bytewise::{BYTEWISE_BYTES, bytewise_numeral};
use super::lenient::{Lenient, scan_lenient};
use super::punctuation::Punctuation;
use super::scan::{Numeral, scan};
use super::unit_text;
use crate::arithmetic::convert::admits_payload;
use crate::arithmetic::subset::{admits_special_numerals, from_finite_numeral};
use crate::arithmetic::{Answer, Outcome, if_final};
use crate::context::{Conditions, Context};
use crate::dispatch::exact::{finish_short, write_rounded};
use crate::dispatch::{Destination, UnitDestination, general};
use crate::number::{Coefficient, Finite, Fixed, General, Nan, Number};
use crate::settings::FOR_SIZE;

/// The text must be a numeral from end to end.
#[inline(always)]
pub fn parse<D: Destination>(text: &[u8], mut destination: D) -> D::Return {
    if text.len() <= BYTEWISE_BYTES
        && !general::is_required(&destination.context())
        && let Some(Finite { sign, exponent, coefficient, .. }) = bytewise_numeral(text)
    {
        return finish_short(destination, sign, exponent, coefficient);
    }
    if !FOR_SIZE
        && (BYTEWISE_BYTES + 1..=ONE_BLOCK_BYTES).contains(&text.len())
        && let Some(conditions) = write_rounded(&mut destination, one_block_numeral(text))
    {
        return destination.finish(conditions);
    }
    parse_out_of_line(text, destination)
}

/// [`parse`] for a decNumber. Many digits that need no rounding go straight into its units.
#[inline(always)]
pub fn parse_into_units<D: UnitDestination>(text: &[u8], destination: D) -> D::Return {
    if !FOR_SIZE && text.len() > Fixed::<2>::CAPACITY as usize + 2 {
        parse_long(text, destination)
    } else {
        parse(text, destination)
    }
}

#[inline(never)]
fn parse_long<D: UnitDestination>(text: &[u8], mut destination: D) -> D::Return {
    let numeral = whole_numeral(text);
    if let Some(Numeral::Finite(numeral)) = &numeral
        && let Some(finite) = numeral.as_text()
        && let Some(finite) = if_final(finite, &destination.context())
        && let Some(cells) = destination.unit_cells(finite.header())
    {
        unit_text::from_text(cells, finite.coefficient[0], finite.coefficient[1]);
        return destination.finish(Conditions::NONE);
    }
    general::finish(destination, |context| value(numeral, context))
}

/// [`parse`] without its inlined paths for the shortest texts.
#[inline(never)]
pub fn parse_out_of_line<D: Destination>(text: &[u8], mut destination: D) -> D::Return {
    if !FOR_SIZE
        && text.len() <= TWO_LIMB_BYTES
        && let Some(conditions) = write_rounded(&mut destination, two_limb_numeral(text))
    {
        return destination.finish(conditions);
    }
    general::finish(destination, |context| value(whole_numeral(text), context))
}

/// [`parse`] for what people type. With a currency, even an empty one, it reads what accountants write.
#[inline(never)]
pub fn parse_lenient<D: Destination>(
    text: &[u8],
    punctuation: &Punctuation<'_>,
    currency: Option<Currency<'_>>,
    destination: D,
) -> D::Return {
    let numeral = match currency {
        Some(currency) => scan_accounting(text, punctuation, currency),
        None => scan_lenient(text, punctuation),
    };
    if general::is_ordinary(&destination.context())
        && let Some(Lenient::Finite(numeral)) = &numeral
        && let Some(Finite { sign, exponent, coefficient, .. }) = numeral.as_word()
    {
        return finish_short(destination, sign, exponent, coefficient);
    }
    general::finish(destination, |context| lenient_value(numeral, context))
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn lenient_value(numeral: Option<Lenient<'_>>, context: &Context) -> Answer<General> {
    match numeral {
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

fn whole_numeral(text: &[u8]) -> Option<Numeral<'_>> {
    scan(text).and_then(|(numeral, rest)| rest.is_empty().then_some(numeral))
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
