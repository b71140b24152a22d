//! Which operation gets which widths and short cuts. [`Plan`] explains the columns, and gives what holds where a row
//! leaves one out.

use super::call::Call;
use super::destination::Destination;
use super::encoded::EncodedDestination;
use super::operand::Operand;
use super::plan::{Length, Plan, Widths};
use super::short_cuts::{
    comparison, declet_sum, declets, fewer_places, fused, kept_operand, log_b, neighbour, quotient, root,
    running_total, short_root, sticky_digit, unit_sum, well_formed, word,
};
use crate::arithmetic::Answer;
use crate::context::Context;
use crate::number::{Number, ROOT_GUARD_DIGITS, Width};

/// Calls each short cut with the next as its fallback.
macro_rules! in_turn {
    ($call:ident, $fallback:ident;) => { $fallback($call) };
    ($call:ident, $fallback:ident; $first:path $(, $rest:path)*) => {
        $first($call, #[inline(always)] move |$call| in_turn!($call, $fallback; $($rest),*))
    };
}

macro_rules! plans {
    ($($($module:ident)::+ [$operation:ident; $count:literal] {
        $(widths: $($widths:ident)|+,)?
        $(length: $length:expr,)?
        $(encoded: [$($encoded:path),+],)?
        $(short_cuts: [$($short_cut:path),+],)?
        $(narrow: $narrow:path,)?
        $(long: [$($long:path),+],)?
    })*) => {
        /// Everything that `operate` can carry out.
        pub mod operations {
            $(pub use crate::$($module)::+::$operation;)*
        }

        $(impl Plan<$count> for operations::$operation {
            $(const WIDTHS: Widths = Widths::NONE$(.union(Widths::$widths))+;)?

            $(const LENGTH: Length = $length;)?

            $(#[inline(always)]
            fn encoded_short_cuts<D: EncodedDestination<BITS>, const BITS: u32>(
                call: Call<Self, D, $count>,
                fallback: impl FnOnce(Call<Self, D, $count>) -> D::Return,
            ) -> D::Return {
                in_turn!(call, fallback; $($encoded),+)
            })?

            $(#[inline(always)]
            fn short_cuts<D: Destination>(
                call: Call<Self, D, $count>,
                fallback: impl FnOnce(Call<Self, D, $count>) -> D::Return,
            ) -> D::Return {
                in_turn!(call, fallback; $($short_cut),+)
            })?

            $(#[inline(always)]
            fn apply_in_narrow<C: Width>(self, operands: [Number<C>; $count], context: &Context) -> Answer<C> {
                $narrow(self, operands, context)
            })?

            $(#[inline(always)]
            fn long_short_cuts<D: Destination, S: Operand>(
                call: Call<Self, D, $count, S>,
                fallback: impl FnOnce(Call<Self, D, $count, S>) -> D::Return,
            ) -> D::Return {
                in_turn!(call, fallback; $($long),+)
            })?
        })*
    };
}

plans! {
    arithmetic::add [Sum; 2] {
        widths: FORMATS | THREE_LIMBS | FIVE_LIMBS | POOLED,
        encoded: [declet_sum::add],
        short_cuts: [running_total::add, word::add],
        long: [unit_sum::add],
    }
    arithmetic::add [Prefix; 1] { widths: FORMATS | FIVE_LIMBS, short_cuts: [kept_operand::copy], }
    arithmetic::add [FloatPrefix; 1] { widths: NONE, encoded: [declets::prefix], }
    arithmetic::multiply [Multiply; 2] {
        widths: TWO_LIMBS | THREE_LIMBS | FIVE_LIMBS | POOLED,
        length: Length::Product,
        short_cuts: [word::multiply],
    }
    arithmetic::multiply [FusedMultiplyAdd; 3] { widths: ALL, narrow: fused::multiply_add, }
    arithmetic::divide [Divide; 2] {
        widths: ALL,
        length: Length::Inexact { guard_digits: 0 },
        narrow: quotient::divide,
    }
    arithmetic::remainder [DivideInteger; 2] {}
    arithmetic::remainder [Remainder; 2] {}
    arithmetic::square_root [SquareRoot; 1] {
        widths: THREE_LIMBS | FIVE_LIMBS | POOLED,
        length: Length::Inexact { guard_digits: ROOT_GUARD_DIGITS },
        short_cuts: [short_root::square_root],
        narrow: root::square_root,
    }

    arithmetic::quantize [Quantize; 2] {
        widths: REGISTERS,
        short_cuts: [fewer_places::quantize, sticky_digit::round],
    }
    arithmetic::quantize [Rescale; 2] {}
    arithmetic::quantize [Round; 1] { short_cuts: [fewer_places::quantize], }
    arithmetic::quantize [ToIntegral; 1] {
        widths: SMALL | FORMATS | FIVE_LIMBS,
        short_cuts: [kept_operand::copy, sticky_digit::round],
    }
    arithmetic::reduce [Reduce; 1] { encoded: [declets::reduce], short_cuts: [kept_operand::copy], }

    arithmetic::compare [Compare; 2] { widths: NONE, short_cuts: [comparison::compare], }
    arithmetic::extremum [Extremum; 2] { widths: NONE, short_cuts: [kept_operand::copy], }
    arithmetic::next [Next; 1] { length: Length::Precision, narrow: neighbour::step, }
    arithmetic::next [NextToward; 2] { length: Length::Precision, narrow: neighbour::step, }

    arithmetic::exponent [LogB; 1] { widths: NONE, short_cuts: [log_b::from_header], }
    arithmetic::exponent [ScaleB; 2] { widths: NONE, short_cuts: [kept_operand::copy], }
    arithmetic::shift [Move; 2] { encoded: [declets::shift], }
    arithmetic::logical [Logical; 2] { widths: TWO_LIMBS, encoded: [declets::logical], }
    arithmetic::logical [Invert; 1] { widths: TWO_LIMBS, length: Length::Precision, encoded: [declets::logical], }

    arithmetic::convert [Narrow; 1] {}
    arithmetic::convert [Export; 1] { widths: SMALL | FORMATS, }
    arithmetic::convert [SetExponent; 1] { widths: NONE, short_cuts: [kept_operand::copy], }

    elementary [Exp; 1] { length: Length::Precision, narrow: well_formed::apply, }
    elementary [Logarithm; 1] { length: Length::Precision, narrow: well_formed::apply, }
    elementary [Power; 2] { length: Length::Inexact { guard_digits: 0 }, narrow: well_formed::apply, }
}
