//! The exact sum of one group of rows. It takes three words, and a block on the heap only once its terms outgrow those.

use super::accumulator::{Accumulator, Contents};
use super::partial_sum::{Bounded, PartialSum};
use super::register::{Register, Span};
use super::short_sum::{ShortSum, with_sign};
use crate::arithmetic::Outcome;
use crate::arithmetic::summation::{Seen, Tally};
use crate::context::{Context, LIMIT, Rounding};
use crate::convert::wide_integer::{TwosComplement, WideInteger};
use crate::dispatch::{Destination, exact, general};
use crate::encoding::Operand;
use crate::limbs::memory::Boxed;
use crate::limbs::{DecimalRadix, Radix};
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{Finite, Fixed, Number, Width};
use crate::settings::FOR_SIZE;

type LongSum = PartialSum<Fixed<2>, Span>;

/// It gives what an [`Accumulator`] would. If every byte is zero it is empty.
#[repr(u32)]
pub enum GroupSum {
    Short(ShortSum) = 0,
    Long(Boxed<LongSum>),
}

impl GroupSum {
    pub const fn new() -> Self {
        Self::Short(ShortSum::EMPTY)
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Short(short) if short.seen().is_empty())
    }

    #[inline(always)]
    pub fn add<S: Operand>(&mut self, operand: S) {
        if !FOR_SIZE
            && let Self::Short(short) = self
            && S::fit([operand], S::SHORT_DIGITS)
            && let term = operand.read_word(S::SHORT_DIGITS)
            && short.add_word(term.sign, term.exponent, term.sign.apply(term.coefficient as i64))
        {
            return;
        }
        self.add_any(operand);
    }

    #[inline(never)]
    fn add_any(&mut self, operand: impl Operand) {
        if !self.stays_short(|short| short.add_operand(operand))
            && let Some(long) = self.grown()
        {
            long.add_term([operand]);
        }
    }

    /// Adds integers of these kinds that come to `integer * 10^exponent`.
    #[inline(always)]
    pub fn add_integer(&mut self, seen: Seen, exponent: i64, integer: TwosComplement) {
        if !self
            .stays_short(|short| integer.as_i128().is_some_and(|integer| short.add(seen, exponent, integer)))
        {
            self.add_wide(seen, exponent, integer.into());
        }
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn add_wide(&mut self, seen: Seen, exponent: i64, integer: WideInteger) {
        if let Some(long) = self.grown() {
            long.add_integer(seen, exponent, integer);
        }
    }

    #[inline]
    pub fn merge(&mut self, other: &Self) {
        if !self.stays_short(|short| matches!(other, Self::Short(other) if short.merge(*other))) {
            other.with_contents(|contents| self.add_contents(contents));
        }
    }

    #[inline]
    fn add_contents(&mut self, Contents { tally, total }: Contents<'_>) {
        if let Some(long) = self.grown() {
            long.tally.merge(tally);
            let added =
                total.balanced().try_for_each(|(index, limb)| long.register.add_limbs(index, 1, |_| limb));
            long.note(added);
        }
    }

    #[inline(always)]
    fn stays_short(&mut self, add: impl FnOnce(&mut ShortSum) -> bool) -> bool {
        if let Self::Short(short) = self { add(short) } else { false }
    }

    /// `None` if there is no memory for the long form. The sum then remembers that.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn grown(&mut self) -> Option<&mut LongSum> {
        if let Self::Short(short) = self {
            match Boxed::new(LongSum::from(*short)) {
                Ok(long) => *self = Self::Long(long),
                Err(_) => short.note(Seen::LOST),
            }
        }
        if let Self::Long(long) = self { Some(long) } else { None }
    }

    #[inline]
    pub fn with_contents<T>(&self, read: impl FnOnce(Contents<'_>) -> T) -> T {
        let long: &LongSum = match self {
            Self::Short(short) => &LongSum::from(*short),
            Self::Long(long) => long,
        };
        read(Contents::new(long.tally, long.register.cells()))
    }

    /// Rounds the sum so far to the destination's context.
    pub fn total<D: Destination>(&self, destination: D) -> D::Return {
        if let Self::Short(short) = self
            && general::is_ordinary(&destination.context())
            && let Some(total) = short.settled()
        {
            return exact::finish_short(destination, total.sign, total.exponent, total.coefficient);
        }
        self.with_contents(|contents| contents.round(destination))
    }

    /// Merges the state that these bytes hold. If they hold none, the sum is invalid.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn merge_bytes(&mut self, bytes: &[u8]) -> bool {
        let mut accumulator = Accumulator::new();
        let is_good = accumulator.read_bytes(bytes);
        let contents = accumulator.contents();
        match as_short(contents) {
            Some(short) => self.merge(&Self::Short(short)),
            None => self.add_contents(contents),
        }
        is_good
    }
}

#[inline]
fn as_short(Contents { tally, total }: Contents<'_>) -> Option<ShortSum> {
    let two_limbs = Context::new(2 * LIMB_DIGITS, LIMIT, -LIMIT, Rounding::Down, false);
    let Ok(Outcome { number: Number::Finite(value), conditions }) = tally.sum(total, &two_limbs) else {
        return None;
    };
    let magnitude = DecimalRadix::join(value.coefficient.limb(1), value.coefficient.limb(0));
    let mut short = ShortSum::EMPTY;
    (conditions.is_empty() && short.add(tally.seen, value.exponent, with_sign(value.sign, magnitude)))
        .then_some(short)
}

impl From<ShortSum> for LongSum {
    /// It needs no heap, since the total takes at most five cells.
    #[inline(never)]
    fn from(short: ShortSum) -> Self {
        let mut long = Self { tally: Tally::new(), register: Span::default() };
        if !short.seen().is_empty() {
            let total = short.value();
            long.add_integer(short.seen(), total.exponent, WideInteger::new(total.sign, total.coefficient));
        }
        long
    }
}

impl LongSum {
    fn add_integer(&mut self, seen: Seen, exponent: i64, integer: WideInteger) {
        let total = Finite::new(integer.sign, exponent, integer.to_limbs());
        if !Bounded::admits(total.header()) {
            self.tally.seen |= Seen::INVALID;
            return;
        }
        self.tally.note_terms(seen, exponent);
        let added =
            self.register.add_slice(total.sign, exponent, &total.coefficient.0[..limb_count(total.digits)]);
        self.note(added);
    }
}
