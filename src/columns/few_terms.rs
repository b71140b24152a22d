//! The fast path for a column of a few terms of up to 36 digits, for which clearing a register would be most of the work.
//!
//! They are added in four words, whose window of digits starts at the greatest term and ends in a gap. Terms below the
//! window count only by the sign of their sum. It gives up if that is in doubt, or the window has too few digits to round.

use super::column::Column;
use crate::arithmetic::add::sign_of_zero_sum;
use crate::context::Context;
use crate::encoding::{Operand, Stored};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Binary, Discarded, Finite, Sign};

pub const MOST_TERMS: usize = 16;

/// The digits that a total of so many terms can gain.
const CARRY_DIGITS: i64 = 2;

/// With those, a total has no more digits than [`Binary::cut`] takes.
const WINDOW_DIGITS: i64 = u128::PRECISION + u128::MOST_PLACES - CARRY_DIGITS;

/// Below every exponent, by so much that two such differ by nothing.
const NONE: i64 = i64::MIN / 2;

type Total = <u128 as Binary>::Double;

/// A value that any context with this precision rounds as it would the exact sum.
#[inline(always)]
pub fn sum<const N: usize>(column: impl Column<N>, context: &Context) -> Option<Finite<u128>> {
    let mut terms = [Finite::zero(Sign::Positive, 0); MOST_TERMS];
    let terms = terms.get_mut(..column.count())?;
    for (index, term) in terms.iter_mut().enumerate() {
        let [operand, ..] = column.term(index)[..] else { return None };
        let view = Operand::fit([operand], 2 * LIMB_DIGITS).then(|| operand.view_finite())?;
        *term = Finite::new(view.sign, view.exponent, view.coefficient.double_word(view.digits));
    }
    in_window(terms, context)
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn in_window(terms: &[Finite<u128>], context: &Context) -> Option<Finite<u128>> {
    let least = terms.iter().map(|term| term.exponent).min()?;
    let top = terms.iter().map(|term| if term.is_zero() { NONE } else { term.adjusted() }).max()?;
    // Where terms are left out, the last place is kept free for a unit that stands for them.
    let (mut exponent, mut lowest) = (least, least);
    if top - least >= WINDOW_DIGITS {
        lowest = top + 2 - WINDOW_DIGITS;
        let straddles =
            |term: &Finite<u128>, end| (term.exponent < end) & (term.adjusted() + CARRY_DIGITS >= end);
        while let Some(term) = terms.iter().find(|term| straddles(term, lowest)) {
            lowest = term.adjusted() + CARRY_DIGITS + 1;
        }
        exponent = lowest - 1;
    }

    let (mut totals, mut left_out) = ([Total::from(0); 2], [NONE; 2]);
    for term in terms.iter().filter(|term| !term.is_zero()) {
        let side = term.sign as usize;
        if term.exponent >= lowest {
            totals[side] = u128::double_sum(totals[side], padded(term, term.exponent - exponent), false).0;
        } else {
            left_out[side] = left_out[side].max(term.adjusted());
        }
    }
    if left_out != [NONE; 2] {
        let lead = Some(left_out[0] - left_out[1]).filter(|lead| lead.abs() > CARRY_DIGITS)?;
        let side = usize::from(lead < 0);
        totals[side] = u128::double_sum(totals[side], Total::from(1), false).0;
    }

    let (total, is_negative) = u128::double_sum(totals[0], totals[1], true);
    match u128::if_short(total) {
        Some(_) if lowest > least => None,
        Some(0) => {
            let negatives = terms.iter().filter(|term| term.sign.is_negative()).count();
            let (any, all) = (Sign::new(negatives > 0), Sign::new(negatives == terms.len()));
            Some(Finite::zero(sign_of_zero_sum(any, all, context.rounding()), exponent))
        }
        Some(short) => Some(Finite::new(Sign::new(is_negative), exponent, short)),
        None => with_sticky_digit(Sign::new(is_negative), exponent, total, lowest > least, context),
    }
}

/// The result has at most [`WINDOW_DIGITS`], so each of the two factors fits.
#[inline(always)]
fn padded(term: &Finite<u128>, places: i64) -> Total {
    let second = places.min(u128::MOST_PLACES);
    (term.coefficient * u128::power(places - second)).product(u128::power(second))
}

/// The first 34 digits, and one that is on the same side of a half as the rest. A unit that stands for other terms must lie
/// below the digit that decides the rounding, even if it has taken one off the total.
fn with_sticky_digit(
    sign: Sign,
    exponent: i64,
    total: Total,
    has_unit: bool,
    context: &Context,
) -> Option<Finite<u128>> {
    let cut = u128::cut(total);
    if context.precision() > u128::PRECISION || has_unit && cut.places < 3 {
        return None;
    }
    let digit = match cut.discarded.cmp(&Discarded::HALF) as i64 + 5 {
        _ if !cut.discarded.is_something() => 0,
        digit => digit as u128,
    };
    Some(Finite::new(sign, exponent + cut.places - 1, 10 * cut.kept + digit))
}
