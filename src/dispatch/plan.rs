//! The columns of `table`. None of them has any bearing on an answer, only on how soon it comes.

use super::call::Call;
use super::destination::Destination;
use super::encoded::EncodedDestination;
use super::operand::Operand;
use crate::arithmetic::Answer;
use crate::arithmetic::subset::SubsetRules;
use crate::context::Context;
use crate::number::{Coefficient, Fixed, Number, Width};

bitflags::bitflags! {
    /// A set of narrow widths. Each costs the code of one more copy of the operation, for each type.
    #[derive(Clone, Copy)]
    pub struct Widths: u8 {
        const SMALL = 1 << 0;
        const ONE_LIMB = 1 << 1;
        const TWO_LIMBS = 1 << 2;
        const THREE_LIMBS = 1 << 3;
        const FIVE_LIMBS = 1 << 4;
        const POOLED = 1 << 5;

        const NONE = 0;
        /// Those that hold the interchange formats.
        const FORMATS = Self::ONE_LIMB.bits() | Self::TWO_LIMBS.bits();
        const REGISTERS = Self::POOLED.bits() - 1;
        const ALL = Self::REGISTERS.bits() | Self::POOLED.bits();
    }
}

/// How long a result is likely to be. A width that is too narrow for it is not tried.
#[derive(Clone, Copy)]
pub enum Length {
    /// As the longest operand.
    Operands,
    /// As the first two operands together, up to the precision.
    Product,
    /// The precision.
    Precision,
    /// The precision and these guard digits, unless the result is exact.
    Inexact { guard_digits: i64 },
}

/// How an operation is dispatched.
#[diagnostic::on_unimplemented(note = "give `{Self}` a row in `dispatch/table.rs`")]
pub trait Plan<const N: usize>: SubsetRules<N> {
    /// The narrow widths that get a compiled copy of the operation.
    const WIDTHS: Widths = Widths::FORMATS;

    const LENGTH: Length = Length::Operands;

    /// Tried first, on the IEEE 754 formats only.
    #[inline(always)]
    fn encoded_short_cuts<D: EncodedDestination<BITS>, const BITS: u32>(
        call: Call<Self, D, N>,
        fallback: impl FnOnce(Call<Self, D, N>) -> D::Return,
    ) -> D::Return {
        fallback(call)
    }

    /// Tried before any width.
    #[inline(always)]
    fn short_cuts<D: Destination>(
        call: Call<Self, D, N>,
        fallback: impl FnOnce(Call<Self, D, N>) -> D::Return,
    ) -> D::Return {
        fallback(call)
    }

    /// Tried on operands that are too long for registers, if the operation has the pooled width.
    #[inline(always)]
    fn long_short_cuts<D: Destination, S: Operand>(
        call: Call<Self, D, N, S>,
        fallback: impl FnOnce(Call<Self, D, N, S>) -> D::Return,
    ) -> D::Return {
        fallback(call)
    }

    /// Stands in for the operation in the narrow widths, which get finite operands and an ordinary context.
    #[inline(always)]
    fn apply_in_narrow<C: Width>(self, operands: [Number<C>; N], context: &Context) -> Answer<C> {
        self.apply(operands, context)
    }

    /// The digits that the work needs even if the operands are short. `is_retry` says that a narrower width has
    /// already run out of room.
    #[inline(always)]
    fn likely_digits(precision: i64, is_retry: bool) -> i64 {
        let widest = match Self::WIDTHS.contains(Widths::FIVE_LIMBS) {
            true => Fixed::<5>::CAPACITY,
            false => Fixed::<2>::CAPACITY,
        };
        match Self::LENGTH {
            Length::Operands | Length::Product => 0,
            Length::Precision => precision,
            // Where no registers hold the precision, one attempt may still find an exact result.
            Length::Inexact { guard_digits } if precision + guard_digits > widest && !is_retry => 0,
            Length::Inexact { guard_digits } => precision + guard_digits,
        }
    }
}
