//! Ziv's strategy: estimate, and try again with more words if the error bound straddles a rounding boundary.

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decide::decide;
use super::decimal_view::{DecimalView, bits_for};
use super::estimate::Estimated;
use super::long::LongTier;
use super::rule::{Found, Value};
use super::short::ShortTier;
use super::tables::SHORT_WORDS;
use super::tier::Tier;
use crate::limbs::NoRoom;
use crate::number::Discarded;
use crate::settings::FOR_SIZE;

/// With this many bits beyond the goal's, a short tier's first attempt succeeds in all but a few cases in a
/// hundred.
const SHORT_GUARD_BITS: u64 = 10;

/// Repeating a long attempt is expensive, so it gets enough guard bits to cover the leading zeros of a small
/// result too. It then fails less than once in a thousand.
const LONG_GUARD_BITS: u64 = 46;

/// From this many words up, a short attempt first checks for overflow and underflow. It costs little beside
/// the long attempt that it may spare.
const RANGE_CHECK_WORDS: usize = 32;

/// Where the long tier stands in for the short ones, a further word makes up for its larger error.
const SPARE_WORDS: usize = FOR_SIZE as usize;

/// A function with its arguments, which are ordinary numbers.
pub trait Function {
    /// Whether the result may overflow or underflow, and a short estimate would show that.
    const CAN_LEAVE_RANGE: bool = false;

    /// Whether the function is used enough to earn a copy of its code for 36 to 54 digits.
    const HAS_THREE_WORD_TIER: bool = false;

    /// The value at the tier's precision. Its error must not grow with that precision.
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T>;

    /// A number to which the value may be so close that no estimate of a sensible length could part them.
    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        None
    }

    /// About how many more bits than usual the estimate loses. This only chooses the first tier.
    #[inline]
    fn bits_lost(&self) -> u64 {
        0
    }

    /// The same in the long tier, which would otherwise have so many bits.
    #[inline]
    fn bits_lost_when_long(&self, _bits: u64) -> u64 {
        self.bits_lost()
    }
}

/// The value differs from `number`, by less than `4 * 10^bound` of it.
pub struct Neighbour<'a> {
    pub number: DecimalView<'a>,
    /// Whether the value's magnitude is the smaller.
    pub is_below: bool,
    pub bound: i64,
}

impl<'a> Neighbour<'a> {
    #[inline]
    pub fn new(number: DecimalView<'a>, is_below: bool, bound: i64) -> Option<Self> {
        Some(Self { number, is_below, bound })
    }

    /// For a function that is `x (1 ± c x^2 + ...)`, with `c <= 1`.
    #[inline]
    pub fn of_odd(x: &DecimalView<'a>, is_below: bool) -> Option<Self> {
        Self::new(*x, is_below, 2 * (x.adjusted + 1))
    }
}

/// A [`Function`] behind a pointer, so that all share one copy of the loop.
pub trait Attempt {
    /// Estimates the function in the tier that suits so many fraction words, and returns whether that decided the digits.
    fn attempt(&self, words: usize, search: &mut Search) -> Result<bool, NoRoom>;
}

impl<F: Function> Attempt for F {
    #[inline(never)]
    fn attempt(&self, words: usize, search: &mut Search) -> Result<bool, NoRoom> {
        if FOR_SIZE {
            return attempt_when_long(self, words + SPARE_WORDS, search);
        }
        match words {
            1 => decide(self.estimate(ShortTier::<2>), search),
            2 => decide(self.estimate(ShortTier::<3>), search),
            3 if F::HAS_THREE_WORD_TIER => decide(self.estimate(ShortTier::<4>), search),
            3..=6 => decide(self.estimate(ShortTier::<7>), search),
            _ => attempt_when_long(self, words, search),
        }
    }
}

#[inline(never)]
fn attempt_when_long(function: &impl Function, words: usize, search: &mut Search) -> Result<bool, NoRoom> {
    decide(function.estimate(&LongTier::new(words)?), search)
}

/// Finds the digits in another way, and returns whether it did.
///
/// An optional one is passed by reference. `None` would otherwise leave its second word open, for the compiler to fill with another
/// function's, which would then be linked too.
pub type Settle<'a> = &'a dyn Fn(&mut Search) -> Result<bool, NoRoom>;

/// What is asked of a function, and the digits once they are found.
pub struct Search {
    pub goal: Goal,
    pub digits: Approximation,
}

impl Search {
    #[inline]
    pub const fn new(goal: Goal) -> Self {
        Self { goal, digits: Approximation::empty() }
    }

    /// For a value that is not a rounding boundary, that is, a representable number or the midpoint of two. On one of those
    /// the search would never end.
    #[inline(always)]
    pub fn find(&mut self, function: &impl Function) -> Found {
        self.start(function, None)
    }

    /// For a value that may be a boundary. Unless a cheap attempt decides the digits, `settle` is asked, and must answer
    /// for every boundary.
    #[inline(always)]
    pub fn find_unless(&mut self, function: &impl Function, settle: Settle) -> Found {
        self.start(function, Some(&settle))
    }

    /// [`Self::find_unless`] where a representable value is to be reported as exact, and so must be told from its
    /// surroundings in any rounding mode.
    #[inline(always)]
    pub fn find_unless_exact(&mut self, function: &impl Function, settle: Settle) -> Found {
        self.goal.nearest_from = FAR_EXPONENT;
        self.find_unless(function, settle)
    }

    /// Settles a value that lies a hair from `number`, if that is exact and short enough to be a boundary.
    #[inline]
    pub fn next_to_boundary(&mut self, number: &Approximation, is_below: bool) -> Result<bool, NoRoom> {
        let digits = self.goal.digits + 1;
        if number.rest != Discarded::NOTHING || number.length() > digits as i64 {
            return Ok(false);
        }
        self.digits.set_next_to(&number.view(), is_below, digits).map(|()| true)
    }

    /// Brings digits that are exact down to a preferred exponent. If the precision does not reach that far, they get one
    /// digit too many, so that the result is Rounded.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn prefer_exponent(&mut self, exponent: i64) -> Found {
        let room = self.goal.digits as i64 + 1 - self.digits.length();
        if self.digits.rest == Discarded::NOTHING {
            self.digits.append_zeros(self.digits.exponent.saturating_sub(exponent).min(room).max(0) as u64)?;
        }
        Ok(Value::DIGITS)
    }

    #[inline(always)]
    fn start<F: Function>(&mut self, function: &F, settle: Option<&Settle>) -> Found {
        if let Some(Neighbour { number, is_below, bound }) = function.neighbour()
            && bound <= -number.digits().max(self.goal.digits as i64) - 2
        {
            return self.digits.set_next_to(&number, is_below, self.goal.digits).map(|()| Value::DIGITS);
        }
        let bits = bits_for(self.goal.digits);
        let mut words = (bits + function.bits_lost() + SHORT_GUARD_BITS).div_ceil(64) as usize;
        if words > SHORT_WORDS || FOR_SIZE {
            let guard_bits = if words > SHORT_WORDS { LONG_GUARD_BITS } else { SHORT_GUARD_BITS };
            let tier_bits = (bits + guard_bits).next_multiple_of(64) + 64 * SPARE_WORDS as u64;
            words = (bits + function.bits_lost_when_long(tier_bits) + guard_bits).div_ceil(64) as usize;
        }
        if words <= SHORT_WORDS && function.attempt(words, self)? {
            return Ok(Value::DIGITS);
        }
        self.go_on(function, words, F::CAN_LEAVE_RANGE, settle).map(|()| Value::DIGITS)
    }

    /// Follows an attempt with so many words if they are few, and otherwise comes before it. After the other cheap ways, it
    /// makes attempts with more and more words until one decides the digits.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn go_on(
        &mut self,
        function: &dyn Attempt,
        words: usize,
        can_leave_range: bool,
        settle: Option<&Settle>,
    ) -> Result<(), NoRoom> {
        if can_leave_range && words >= RANGE_CHECK_WORDS && self.is_out_of_range(function)?
            || settle.map_or(Ok(false), |settle| settle(self))?
        {
            return Ok(());
        }
        let wider = |words: usize| if words <= 3 { words + 1 } else { words.max(SHORT_WORDS) * 3 / 2 + 1 };
        let mut words = if words <= SHORT_WORDS { wider(words) } else { words };
        while !function.attempt(words, self)? {
            words = wider(words);
        }
        Ok(())
    }

    #[inline]
    fn is_out_of_range(&mut self, function: &dyn Attempt) -> Result<bool, NoRoom> {
        let digits = core::mem::replace(&mut self.goal.digits, 1);
        let found = function.attempt(2, self);
        self.goal.digits = digits;
        Ok(found? && self.digits.exponent.abs() == FAR_EXPONENT)
    }
}
