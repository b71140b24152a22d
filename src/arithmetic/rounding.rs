//! The rounding modes: the one decision of whether a shortened coefficient goes up.

use core::hint::cold_path;

use super::only_in_general;
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Coefficient, Discarded, Finite, NoRoom, Sign, Tail};

/// Whether the magnitude goes up by a unit, given the last digit that is kept.
#[inline(always)]
pub const fn rounds_away(mode: Rounding, sign: Sign, last_digit: u64, discarded: Discarded) -> bool {
    use Discarded::{AboveHalf, Half, Nothing};
    match (mode, discarded) {
        (_, Nothing) | (Rounding::Down | Rounding::Unknown, _) => false,
        (Rounding::Up, _) => true,
        (Rounding::Ceiling, _) => !sign.is_negative(),
        (Rounding::Floor, _) => sign.is_negative(),
        (Rounding::ZeroFiveUp, _) => last_digit.is_multiple_of(5),
        (Rounding::HalfUp, Half) => true,
        (Rounding::HalfEven, Half) => last_digit % 2 == 1,
        (Rounding::HalfUp | Rounding::HalfEven | Rounding::HalfDown, _) => matches!(discarded, AboveHalf),
    }
}

#[inline(always)]
const fn case_number(sign: Sign, parity: u64, discarded: Discarded) -> usize {
    (discarded as u64 * 4 + sign as u64 * 2 + parity) as usize % 16
}

/// `rounds_away` for each case, so that random digits cause no mispredicted branch. It covers the
/// modes before `ZeroFiveUp`, which need only the last digit's parity.
static DECISIONS: [[bool; 16]; Rounding::ZeroFiveUp as usize] = {
    let mut decisions = [[false; _]; _];
    let mut index = 0;
    while index < Rounding::ZeroFiveUp as u64 * 16 {
        let (mode, parity) = (Rounding::from_code(index as u32 / 16), index % 2);
        let (sign, discarded) = (Sign::new(index / 2 % 2 == 1), Discarded::from_rank(index / 4));
        decisions[mode as usize][case_number(sign, parity, discarded)] =
            rounds_away(mode, sign, parity, discarded);
        index += 1;
    }
    decisions
};

/// Rounds a coefficient from which `discarded` has been cut. The result may be one digit longer.
#[inline(always)]
pub fn round_kept<C: Coefficient>(
    kept: C,
    sign: Sign,
    discarded: Discarded,
    context: &Context,
) -> Result<(C, Conditions), NoRoom> {
    let inexact = discarded != Discarded::Nothing;
    let mut conditions = Conditions::ROUNDED | Conditions::INEXACT.when(inexact);
    let away = if let Some(decisions) = DECISIONS.get(context.rounding_code() as usize) {
        decisions[case_number(sign, kept.low_word() % 2, discarded)]
    } else if !C::IS_LEAN && context.rounding_code() == Rounding::ZeroFiveUp as u32 {
        cold_path();
        rounds_away(Rounding::ZeroFiveUp, sign, kept.low_word() % 10, discarded)
    } else {
        cold_path();
        only_in_general::<C>()?;
        conditions |= Conditions::INVALID_CONTEXT.when(inexact);
        rounds_away(Rounding::Unknown, sign, 0, discarded)
    };
    Ok((kept.increment_if(away)?, conditions))
}

/// Rounds off `places` digits, at least one and perhaps more than there are. The result's exponent
/// is that much higher, even if it carries into a new digit.
#[inline(always)]
pub fn round_off<C: Coefficient>(
    value: Finite<C>,
    places: i64,
    tail: Tail,
    context: &Context,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let (kept, discarded) = value.truncate(places);
    let (coefficient, conditions) =
        round_kept(kept.coefficient, kept.sign, discarded.followed_by(tail), context)?;
    Ok((Finite::new(kept.sign, kept.exponent, coefficient), conditions))
}
