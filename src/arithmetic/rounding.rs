//! The rounding modes: the one decision of whether a shortened coefficient goes up.

use core::hint::cold_path;

use super::only_in_general;
use crate::context::{Conditions, Rounding};
use crate::number::{Coefficient, Discarded, Finite, NoRoom, Sign, Tail};

/// Whether the magnitude goes up by a unit, given the last digit that is kept.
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
const fn case_number(sign: Sign, parity: u64, discarded: Discarded) -> u64 {
    discarded as u64 * 4 + sign as u64 * 2 + parity
}

/// `rounds_away` with a bit for each case, so that random digits cause no mispredicted branch. It
/// covers the modes before `ZeroFiveUp`, which need only the last digit's parity.
static DECISIONS: [u32; Rounding::ZeroFiveUp as usize] = {
    let mut decisions = [0; Rounding::ZeroFiveUp as usize];
    let mut index = 0;
    while index < decisions.len() * 16 {
        let (mode, parity) = (index / 16, index as u64 % 2);
        let (sign, discarded) = (Sign::new(index / 2 % 2 == 1), Discarded::from_rank((index / 4 % 4) as u8));
        let away = rounds_away(Rounding::from_code(mode as u32), sign, parity, discarded);
        decisions[mode] |= (away as u32) << case_number(sign, parity, discarded);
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
    mode: Rounding,
) -> Result<(C, Conditions), NoRoom> {
    let inexact = discarded != Discarded::Nothing;
    let mut conditions = Conditions::ROUNDED | Conditions::INEXACT.when(inexact);
    let away = if let Some(decisions) = DECISIONS.get(mode as usize) {
        decisions >> case_number(sign, kept.low_word() % 2, discarded) & 1 == 1
    } else {
        cold_path();
        if mode == Rounding::Unknown {
            only_in_general::<C>()?;
            conditions |= Conditions::INVALID_CONTEXT.when(inexact);
        }
        rounds_away(mode, sign, kept.low_word() % 10, discarded)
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
    mode: Rounding,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let (kept, discarded) = value.truncate(places);
    let (coefficient, conditions) =
        round_kept(kept.coefficient, kept.sign, discarded.followed_by(tail), mode)?;
    Ok((Finite::new(kept.sign, kept.exponent, coefficient), conditions))
}
