//! Which operation gets which fast paths and widths. [`Dispatch`] says what holds where an entry is silent.

use super::by_value::Environment;
use super::destination::{DecletDestination, Destination, UnitDestination};
use super::fast_paths::one_word::Size;
use super::fast_paths::*;
use super::widths::{self, Dispatch, Length, Widths};
use crate::arithmetic::Answer;
use crate::context::Context;
use crate::encoding::bid::Bid;
use crate::number::root::inexact::ROOT_GUARD_DIGITS;
use crate::number::{Binary, Coefficient, Fixed, Number, Width};
use operations::*;

/// Every operation that has an entry.
pub mod operations {
    pub use crate::arithmetic::add::{FloatPrefix, Prefix, Sum};
    pub use crate::arithmetic::compare::Compare;
    pub use crate::arithmetic::convert::{Export, Narrow, SetExponent};
    pub use crate::arithmetic::divide::Divide;
    pub use crate::arithmetic::exponent::{LogB, ScaleB};
    pub use crate::arithmetic::extremum::Extremum;
    pub use crate::arithmetic::increment::RoundToIncrement;
    pub use crate::arithmetic::logical::{Invert, Logical};
    pub use crate::arithmetic::multiply::{FusedMultiplyAdd, Multiply};
    pub use crate::arithmetic::next::{Next, NextToward};
    pub use crate::arithmetic::quantize::{Quantize, Rescale, Round, ToIntegral};
    pub use crate::arithmetic::reduce::Reduce;
    pub use crate::arithmetic::remainder::{DivideInteger, Remainder};
    pub use crate::arithmetic::shift::Move;
    pub use crate::arithmetic::square_root::SquareRoot;
    pub use crate::elementary::*;
}

impl Dispatch<2> for Sum {
    const WIDTHS: Widths = Widths::TWO_LIMBS.union(Widths::LONGER);
    const IN_LINE_DIGITS: i64 = Fixed::<5>::CAPACITY;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::sum::add(self, operands, environment)
    }

    #[inline(always)]
    fn on_units<D: UnitDestination>(self, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
        #[cfg(decdpun = "3")]
        if running_total::applies([a, b], &destination) {
            return running_total::add(destination, a, b, self);
        }
        match one_word::size([a, b], &destination) {
            Size::Short => one_word::add_short(destination, a, b, self),
            Size::Word => one_word::add_words(destination, a, b, self),
            #[cfg(decdpun = "3")]
            Size::Other if widths::exceed_registers([a, b]) => unit_sum::add(destination, a, b, self),
            #[cfg(decdpun = "18")]
            Size::Other if widths::exceed_registers([a, b]) => limb_sum::add(destination, a, b, self),
            Size::Other => widths::choose(self, [a, b], destination),
        }
    }

    #[inline(always)]
    fn on_declets<D: DecletDestination<B>, const B: u32>(
        self,
        operands: [D::Operand; 2],
        to: D,
    ) -> D::Return {
        declet_sum::add(self, operands, to)
    }

    fn on_any<D: Destination>(self, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
        match one_word::size([a, b], &destination) {
            Size::Short => one_word::add_short(destination, a, b, self),
            Size::Word => one_word::add_words(destination, a, b, self),
            Size::Other => widths::choose(self, [a, b], destination),
        }
    }

    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        full_length::add(self, operands, context)
    }
}

impl Dispatch<2> for Multiply {
    const WIDTHS: Widths = Widths::TWO_LIMBS.union(Widths::LONGER);
    const LENGTH: Length = Length::Product;
    const IN_LINE_DIGITS: i64 = Fixed::<5>::CAPACITY;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::product::multiply(operands, environment)
    }

    fn on_any<D: Destination>(self, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
        match one_word::size([a, b], &destination) {
            Size::Short => one_word::multiply_short(destination, a, b),
            Size::Word => one_word::multiply_words(destination, a, b),
            Size::Other => full_length::multiply(destination, a, b),
        }
    }
}

impl Dispatch<3> for FusedMultiplyAdd {
    const WIDTHS: Widths = Widths::ALL;
    const IN_LINE_DIGITS: i64 = Fixed::<2>::CAPACITY;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 3], environment: impl Environment) -> Bid<W> {
        binary::product::multiply_add(operands, environment)
    }

    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; 3], context: &Context) -> Answer<C> {
        fused::multiply_add(operands, context)
    }
}

impl Dispatch<2> for Divide {
    const WIDTHS: Widths = Widths::ALL;
    const LENGTH: Length = Length::Inexact { guard_digits: 0 };
    const IN_LINE_DIGITS: i64 = Fixed::<5>::CAPACITY;

    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        quotient::divide(operands, context)
    }
}

impl Dispatch<1> for SquareRoot {
    const WIDTHS: Widths = Widths::LONGER;
    const LENGTH: Length = Length::Inexact { guard_digits: ROOT_GUARD_DIGITS };

    fn on_any<D: Destination>(self, [operand]: [D::Operand; 1], destination: D) -> D::Return {
        square_root::of_short(self, operand, destination)
    }

    fn in_width<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        square_root::in_width(self, operands, context)
    }
}

impl Dispatch<2> for Quantize {
    const WIDTHS: Widths = Widths::REGISTERS;
    const IN_LINE_DIGITS: i64 = Fixed::<2>::CAPACITY;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::rescaling::rescale(self, operands, environment)
    }

    fn on_any<D: Destination>(self, operands: [D::Operand; 2], destination: D) -> D::Return {
        fewer_places::quantize(operands, destination)
    }
}

impl Dispatch<1> for Round {
    const WIDTHS: Widths = Widths::TWO_LIMBS;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 1], environment: impl Environment) -> Bid<W> {
        binary::rescaling::rescale(self, operands, environment)
    }

    fn on_any<D: Destination>(self, [operand]: [D::Operand; 1], destination: D) -> D::Return {
        fewer_places::round(self, operand, destination)
    }
}

impl Dispatch<1> for ToIntegral {
    const WIDTHS: Widths = Widths::SMALL.union(Widths::FORMATS).union(Widths::FIVE_LIMBS);

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 1], environment: impl Environment) -> Bid<W> {
        binary::rescaling::rescale(self, operands, environment)
    }

    #[inline(always)]
    fn on_any<D: Destination>(self, [operand]: [D::Operand; 1], destination: D) -> D::Return {
        sticky_digit::to_integral(self, operand, destination)
    }
}

impl Dispatch<2> for Compare {
    const WIDTHS: Widths = Widths::NONE;

    #[inline(always)]
    fn on_declets<D: DecletDestination<B>, const B: u32>(
        self,
        operands: [D::Operand; 2],
        to: D,
    ) -> D::Return {
        comparison::compare_declets(self, operands, to)
    }

    #[inline(always)]
    fn on_any<D: Destination>(self, operands: [D::Operand; 2], destination: D) -> D::Return {
        comparison::compare(self, operands, destination)
    }
}

impl Dispatch<1> for Prefix {
    const WIDTHS: Widths = Widths::TWO_LIMBS.union(Widths::FIVE_LIMBS);

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 1], environment: impl Environment) -> Bid<W> {
        binary::short::try_first(self, operands, environment, binary::short::prefix)
    }

    #[inline(always)]
    fn on_any<D: Destination>(self, operands: [D::Operand; 1], destination: D) -> D::Return {
        kept_operand::copy(self, operands, destination)
    }
}

impl Dispatch<1> for FloatPrefix {
    const WIDTHS: Widths = Widths::NONE;

    fn on_declets<D: DecletDestination<B>, const B: u32>(self, [a]: [D::Operand; 1], to: D) -> D::Return {
        declets::prefix(self, a, to)
    }
}

impl Dispatch<1> for Reduce {
    #[inline]
    fn on_declets<D: DecletDestination<B>, const B: u32>(self, [a]: [D::Operand; 1], to: D) -> D::Return {
        declets::reduce(a, to)
    }

    fn on_any<D: Destination>(self, operands: [D::Operand; 1], destination: D) -> D::Return {
        kept_operand::copy(self, operands, destination)
    }
}

impl Dispatch<2> for Extremum {
    const WIDTHS: Widths = Widths::NONE;

    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::short::try_first(self, operands, environment, binary::short::extremum)
    }

    #[inline(always)]
    fn on_any<D: Destination>(self, [a, b]: [D::Operand; 2], destination: D) -> D::Return {
        kept_operand::extremum(destination, a, b, self)
    }
}

impl Dispatch<2> for ScaleB {
    const WIDTHS: Widths = Widths::NONE;

    fn on_any<D: Destination>(self, operands: [D::Operand; 2], destination: D) -> D::Return {
        kept_operand::copy(self, operands, destination)
    }
}

impl Dispatch<1> for SetExponent {
    const WIDTHS: Widths = Widths::NONE;

    fn on_any<D: Destination>(self, operands: [D::Operand; 1], destination: D) -> D::Return {
        kept_operand::copy(self, operands, destination)
    }
}

impl Dispatch<1> for LogB {
    const WIDTHS: Widths = Widths::NONE;

    #[inline]
    fn on_any<D: Destination>(self, [operand]: [D::Operand; 1], destination: D) -> D::Return {
        log_b::from_header(operand, destination)
    }
}

impl Dispatch<1> for Next {
    const LENGTH: Length = Length::Precision;

    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        neighbour::step(self, operands, context)
    }
}

impl Dispatch<2> for NextToward {
    const LENGTH: Length = Length::Precision;

    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        neighbour::step(self, operands, context)
    }
}

impl Dispatch<2> for Move {
    #[inline(always)]
    fn on_declets<D: DecletDestination<B>, const B: u32>(
        self,
        operands: [D::Operand; 2],
        to: D,
    ) -> D::Return {
        declets::shift(self, operands, to)
    }

    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::fall_back(environment, operands[0], operands[1], operands[1], self)
    }
}

impl Dispatch<2> for Logical {
    const WIDTHS: Widths = Widths::TWO_LIMBS;

    fn on_declets<D: DecletDestination<B>, const B: u32>(
        self,
        operands: [D::Operand; 2],
        to: D,
    ) -> D::Return {
        declets::logical(self, operands, to)
    }

    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::fall_back(environment, operands[0], operands[1], operands[1], self)
    }
}

impl Dispatch<1> for Invert {
    const WIDTHS: Widths = Widths::TWO_LIMBS;
    const LENGTH: Length = Length::Precision;

    fn on_declets<D: DecletDestination<B>, const B: u32>(
        self,
        operands: [D::Operand; 1],
        to: D,
    ) -> D::Return {
        declets::logical(self, operands, to)
    }

    fn on_binary<W: Binary>(self, operands: [Bid<W>; 1], environment: impl Environment) -> Bid<W> {
        binary::fall_back(environment, operands[0], operands[0], operands[0], self)
    }
}

impl Dispatch<1> for OfOne {
    const LENGTH: Length = Length::Precision;
    const IN_LINE_DIGITS: i64 = Fixed::<2>::CAPACITY;

    fn on_any<D: Destination>(self, [operand]: [D::Operand; 1], destination: D) -> D::Return {
        widths::fall_back(destination, operand, operand, self)
    }

    fn in_width<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        well_formed::apply(self, operands, context)
    }
}

impl Dispatch<1> for WithInteger {
    const WIDTHS: Widths = Widths::TWO_LIMBS;
    const LENGTH: Length = Length::Precision;

    fn in_width<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        well_formed::apply(self, operands, context)
    }
}

impl Dispatch<2> for OfTwo {
    const WIDTHS: Widths = Widths::TWO_LIMBS;
    const LENGTH: Length = Length::Precision;

    fn in_width<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        well_formed::apply(self, operands, context)
    }
}

impl Dispatch<2> for Power {
    const WIDTHS: Widths = Widths::TWO_LIMBS;
    const LENGTH: Length = Length::Inexact { guard_digits: 0 };
    const IN_LINE_DIGITS: i64 = Fixed::<2>::CAPACITY;

    fn in_width<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        well_formed::apply(self, operands, context)
    }
}

impl Dispatch<1> for Export {
    const WIDTHS: Widths = Widths::SMALL.union(Widths::TWO_LIMBS);
}

impl Dispatch<2> for Remainder {
    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; 2], environment: impl Environment) -> Bid<W> {
        binary::short::try_first(self, operands, environment, binary::short::remainder)
    }
}

impl Dispatch<2> for DivideInteger {}
impl Dispatch<2> for Rescale {}
impl Dispatch<2> for RoundToIncrement {}
impl Dispatch<1> for Narrow {}
