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

/// `rounds_away` as a table, so that random digits cause no mispredicted branch: by mode, sign and the
/// last digit's parity, the most that can be discarded without going up. It covers the modes before
/// `ZeroFiveUp`, which need no more of that digit.
static MOST_IGNORED: [[[u8; 2]; 2]; Rounding::ZeroFiveUp as usize] = {
    let mut table = [[[0; _]; _]; _];
    let mut case = 0;
    while case < Rounding::ZeroFiveUp as u64 * 16 {
        let (mode, parity) = (Rounding::from_code(case as u32 / 16), case / 4 % 2);
        let (sign, discarded) = (Sign::new(case / 8 % 2 == 1), Discarded::from_rank(case));
        if !rounds_away(mode, sign, parity, discarded) {
            table[mode as usize][sign as usize][parity as usize] = discarded as u8;
        }
        case += 1;
    }
    table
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
    let away = if let Some(most_ignored) = MOST_IGNORED.get(context.rounding_code() as usize) {
        discarded as u64 > most_ignored[sign as usize][kept.low_word() as usize % 2].into()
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
