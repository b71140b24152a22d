//! The one rounding step. Whatever cuts digits off a coefficient, fast paths included, asks [`decide`] whether the rest
//! goes up and which conditions that raises.

use core::hint::select_unpredictable;

use super::operation::only_in_general;
use crate::arch::keep_branch;
use crate::context::{Conditions, Context, Rounding};
use crate::hint::cold_path;
use crate::number::{Coefficient, Discarded, Finite, NoRoom, Sign, Tail};

/// The most that can be discarded without the magnitude going up by a unit, given a word that ends in
/// the last digit kept.
const fn most_ignored(mode: Rounding, sign: Sign, kept: u64) -> Discarded {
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

/// Padded so that a mask can stand in for a bounds check.
const MODES: usize = (Rounding::ZeroFiveUp as usize).next_power_of_two();

/// [`most_ignored`] by sign and mode: its value for an even last digit, and whether it is one less for an odd one.
/// The modes before `ZeroFiveUp` need no more of that digit, and a table has no branch to mispredict.
static MOST_IGNORED: [[(Discarded, bool); MODES]; 2] = {
    let mut table = [[(Discarded::NOTHING, false); _]; _];
    let mut index = 0;
    while index < 2 * Rounding::ZeroFiveUp as usize {
        let (mode, sign) = (Rounding::from_code(index as u32 / 2), Sign::new(index % 2 == 1));
        let if_even = most_ignored(mode, sign, 0);
        table[index % 2][index / 2] = (if_even, if_even.above(most_ignored(mode, sign, 1)) == 1);
        index += 1;
    }
    table
};

/// Whether the mode with this code is in the table, as all are but `ZeroFiveUp` and an unknown one.
pub const fn is_usual_mode(rounding_code: u32) -> bool {
    rounding_code < Rounding::ZeroFiveUp as u32
}

/// Whether a magnitude goes up by a unit when `discarded` is cut off it, and what that raises. `kept` is a word that ends in
/// the last digit kept. An unknown mode truncates.
#[cfg_attr(not(for_size), inline(always))]
pub fn decide(kept: u64, sign: Sign, discarded: Discarded, context: &Context) -> (bool, Conditions) {
    let is_inexact = discarded.is_something();
    let conditions = select_unpredictable(is_inexact, Conditions::ROUNDED_INEXACT, Conditions::ROUNDED);
    if is_usual_mode(context.rounding_code()) {
        let (if_even, step) = MOST_IGNORED[sign as usize][context.rounding_code() as usize % MODES];
        return (discarded > if_even.less(kept & u64::from(step)), conditions);
    }
    cold_path();
    if context.rounding_code() == Rounding::ZeroFiveUp as u32 {
        return (discarded > most_ignored(Rounding::ZeroFiveUp, sign, kept), conditions);
    }
    (false, conditions | Conditions::INVALID_CONTEXT.when(is_inexact))
}

/// Rounds a coefficient from which `discarded` has been cut. The result may be one digit longer.
#[inline(always)]
pub fn round_kept<C: Coefficient>(
    kept: C,
    sign: Sign,
    discarded: Discarded,
    context: &Context,
) -> Result<(C, Conditions), NoRoom> {
    if !is_usual_mode(context.rounding_code()) {
        // The usual modes then pay for one test, which is also that of `decide`.
        cold_path();
        keep_branch();
        if context.rounding() == Rounding::Unknown {
            only_in_general::<C>()?;
        }
    }
    let (goes_up, conditions) = decide(kept.low_word(), sign, discarded, context);
    Ok((kept.increment_if(goes_up)?, conditions))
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
pub fn with_exponent<C: Coefficient>(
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
