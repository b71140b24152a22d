//! The rounding modes: the one decision of whether a shortened coefficient goes up.

use core::hint::cold_path;

use super::operation::only_in_general;
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Coefficient, Discarded, Finite, NoRoom, Sign, Tail};

/// The most that can be discarded without the magnitude going up by a unit, given a word that ends in
/// the last digit kept.
#[inline(always)]
pub const fn most_ignored(mode: Rounding, sign: Sign, kept: u64) -> Discarded {
    const ANYTHING: Discarded = Discarded::ABOVE_HALF;
    match mode {
        Rounding::Up => Discarded::NOTHING,
        Rounding::Ceiling if !sign.is_negative() => Discarded::NOTHING,
        Rounding::Floor if sign.is_negative() => Discarded::NOTHING,
        Rounding::ZeroFiveUp if kept.is_multiple_of(5) => Discarded::NOTHING,
        Rounding::HalfUp => Discarded::BELOW_HALF,
        Rounding::HalfEven if kept % 2 == 1 => Discarded::BELOW_HALF,
        Rounding::HalfEven | Rounding::HalfDown => Discarded::HALF,
        Rounding::Down | Rounding::Ceiling | Rounding::Floor | Rounding::ZeroFiveUp | Rounding::Unknown => {
            ANYTHING
        }
    }
}

/// [`most_ignored`] by mode, sign and the last digit's parity, so that random digits cause no mispredicted
/// branch. It covers the modes before `ZeroFiveUp`, which need no more of that digit.
static MOST_IGNORED: [[[Discarded; 2]; 2]; Rounding::ZeroFiveUp as usize] = {
    const fn by_parity(code: usize, sign: Sign) -> [Discarded; 2] {
        let mode = Rounding::from_code(code as u32);
        [most_ignored(mode, sign, 0), most_ignored(mode, sign, 1)]
    }
    let mut table = [[[Discarded::NOTHING; _]; _]; _];
    let mut code = 0;
    while code < Rounding::ZeroFiveUp as usize {
        table[code] = [by_parity(code, Sign::Positive), by_parity(code, Sign::Negative)];
        code += 1;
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
    let inexact = discarded != Discarded::NOTHING;
    let mut conditions = Conditions::ROUNDED | Conditions::INEXACT.when(inexact);
    let limit = if let Some(limits) = MOST_IGNORED.get(context.rounding_code() as usize) {
        limits[sign as usize][kept.low_word() as usize % 2]
    } else if context.rounding_code() == Rounding::ZeroFiveUp as u32 {
        cold_path();
        most_ignored(Rounding::ZeroFiveUp, sign, kept.low_word())
    } else {
        cold_path();
        only_in_general::<C>()?;
        conditions |= Conditions::INVALID_CONTEXT.when(inexact);
        most_ignored(Rounding::Unknown, sign, 0)
    };
    Ok((kept.increment_if(discarded > limit)?, conditions))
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

/// Pads or rounds to this exponent. A zero has no digits to lose, so it raises nothing.
#[inline(always)]
pub(super) fn with_exponent<C: Coefficient>(
    value: Finite<C>,
    exponent: i64,
    context: &Context,
) -> Result<(Finite<C>, Conditions), NoRoom> {
    let places = exponent - value.exponent;
    if places <= 0 || value.is_zero() {
        return Ok((value.pad(-places)?, Conditions::NONE));
    }
    round_off(value, places, Tail::Zero, context)
}
