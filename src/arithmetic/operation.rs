//! The shape that every operation has.

use super::subset;
use crate::context::{Conditions, Context};
use crate::number::{Coefficient, Finite, General, InPlace, NoRoom, Number, Sign, Width};

/// A result, and what the operation has to report with it.
#[derive(Debug)]
pub struct Outcome<C> {
    pub number: Number<C>,
    pub conditions: Conditions,
}

/// `NoRoom` passes the work on to the next width.
pub type Answer<C> = Result<Outcome<C>, NoRoom>;

impl<C: Coefficient> Outcome<C> {
    #[inline(always)]
    pub fn finite(finite: Finite<C>, conditions: Conditions) -> Self {
        Self { number: Number::Finite(finite), conditions }
    }

    /// A result that needs no rounding and raises nothing.
    #[inline(always)]
    pub fn exact(finite: Finite<C>) -> Self {
        Self::finite(finite, Conditions::NONE)
    }

    #[inline(always)]
    pub fn infinite(sign: Sign) -> Self {
        Self { number: Number::Infinite(sign), conditions: Conditions::NONE }
    }

    /// A NaN, for this reason.
    #[inline(always)]
    pub fn failed(conditions: Conditions) -> Self {
        Self { number: Number::nan(), conditions }
    }

    #[inline(always)]
    pub fn invalid() -> Self {
        Self::failed(Conditions::INVALID_OPERATION)
    }

    #[inline(always)]
    pub fn raising(mut self, conditions: Conditions) -> Self {
        self.conditions |= conditions;
        self
    }
}

bitflags::bitflags! {
    /// The narrow widths that get a compiled copy of an operation.
    pub struct Reach: u8 {
        const SMALL = 1 << 0;
        const ONE_LIMB = 1 << 1;
        const TWO_LIMBS = 1 << 2;
        const THREE_LIMBS = 1 << 3;
        const FIVE_LIMBS = 1 << 4;
        const LEASED = 1 << 5;
        /// Those that hold the interchange formats.
        const FORMATS = Self::ONE_LIMB.bits() | Self::TWO_LIMBS.bits();
    }
}

/// An operation on `N` operands.
pub trait Operation<const N: usize>: Copy {
    const REACH: Reach = Reach::FORMATS;

    /// Whether a result that outgrows one width is likely to take the whole precision.
    const FILLS_PRECISION: bool = false;

    /// Whether an exact result is about as long as the two operands together.
    const JOINS_LENGTHS: bool = false;

    /// Whether the X3.274 subset rounds the operands to the precision first.
    const SUBSET_ROUNDS_OPERANDS: bool = true;

    /// Whether [`Operation::kept_operand`] ever returns anything.
    const MAY_KEEP_AN_OPERAND: bool = false;

    /// A guess at the digits that the work needs even if the operands are short. It saves failed
    /// attempts, and has no bearing on the answer.
    #[inline(always)]
    fn likely_digits(_precision: i64) -> i64 {
        0
    }

    /// Of an operation that only adds its two operands: what the second one's sign is multiplied by.
    #[inline(always)]
    fn addend_sign(self) -> Option<Sign> {
        None
    }

    /// What `apply` would return, if that has an operand's coefficient and raises nothing.
    #[inline(always)]
    fn kept_operand<V: InPlace>(self, _operands: [Finite<V>; N], _context: &Context) -> Option<Finite<V>> {
        None
    }

    /// For an operation that rounds its first operand to an exponent that the operands' own exponents
    /// give, and reads nothing else of the others: that exponent.
    const ROUNDS_TO: Option<fn([i64; N]) -> i64> = None;

    /// What the subset does to the operands before the operation, and what that raises.
    fn prepare_for_subset(
        self,
        operands: &mut [Number<General>; N],
        context: &Context,
    ) -> Result<Conditions, NoRoom> {
        if Self::SUBSET_ROUNDS_OPERANDS {
            subset::round_operands(operands, context)
        } else {
            Ok(Conditions::NONE)
        }
    }

    /// Every width that answers gives the same answer. The narrow ones are offered finite operands
    /// only, and never a subset context.
    fn apply<C: Width>(self, operands: [Number<C>; N], context: &Context) -> Answer<C>;
}

/// Leaves a rare case to the general width, which keeps it out of the narrow widths' code.
#[inline(always)]
pub fn only_in_general<C: Coefficient>() -> Result<(), NoRoom> {
    if C::IS_GENERAL { Ok(()) } else { Err(NoRoom) }
}

/// Keeps one copy of an operation that others call in their rare cases.
#[inline(never)]
pub fn apply_apart<C: Width, const N: usize>(
    operation: impl Operation<N>,
    operands: [Number<C>; N],
    context: &Context,
) -> Answer<C> {
    operation.apply(operands, context)
}

/// Runs an operation on any operands in any context.
#[inline(always)]
pub fn apply_in_general<const N: usize, O: Operation<N>>(
    operation: O,
    mut operands: [Number<General>; N],
    context: &Context,
) -> Answer<General> {
    if !context.is_subset() {
        return apply_apart(operation, operands, context);
    }
    let conditions = operation.prepare_for_subset(&mut operands, context)?;
    Ok(apply_apart(operation, operands, context)?.raising(conditions))
}
