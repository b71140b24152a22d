//! What an entry of `table` says of an operation, and the choice of width that follows from it.
//!
//! [`choose`] only compares lengths, and then jumps to that width's copy of the operation. A copy that runs out of room has
//! written nothing, and jumps on to the next.

use super::by_value::{Environment, Returned};
use super::destination::{DecletDestination, Destination, Output, UnitDestination};
use super::exact::{if_it_fits, write_shared};
use super::general::{self, first_of, is_ordinary, read_all};
use crate::arithmetic::Answer;
use crate::arithmetic::subset::SubsetRules;
use crate::context::{Conditions, Context};
use crate::encoding::bid::Bid;
use crate::encoding::{Operand, decode_in};
use crate::hint::cold_path;
use crate::limbs::{Buffer, LONGEST_ON_STACK};
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{Binary, Coefficient, Finite, Fixed, NoRoom, Number, Pool, Pooled, Small, Width};
use crate::settings::FOR_SIZE;

/// A set of narrow widths. Each costs the code of one more copy of the operation, for each type.
#[derive(Clone, Copy)]
pub struct Widths(u8);

bitflags::bitflags! {
    impl Widths: u8 {
        const SMALL = 1 << 0;
        const ONE_LIMB = 1 << 1;
        const TWO_LIMBS = 1 << 2;
        const THREE_LIMBS = 1 << 3;
        const FIVE_LIMBS = 1 << 4;
        const POOLED = 1 << 5;

        const NONE = 0;
        /// Those that hold the interchange formats.
        const FORMATS = Self::ONE_LIMB.bits() | Self::TWO_LIMBS.bits();
        /// Those beyond, which only a type of any precision has.
        const LONGER = Self::THREE_LIMBS.bits() | Self::FIVE_LIMBS.bits() | Self::POOLED.bits();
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

/// How an operation is carried out. None of this has any bearing on an answer, only on how soon it comes.
///
/// A caller enters by the method for the way in which its type stores digits.
#[diagnostic::on_unimplemented(note = "give `{Self}` an entry in `dispatch/table.rs`")]
pub trait Dispatch<const N: usize>: SubsetRules<N> {
    /// The narrow widths that get a compiled copy of the operation.
    const WIDTHS: Widths = Widths::FORMATS;

    const LENGTH: Length = Length::Operands;

    /// A width of up to so many digits unpacks and packs in line. A longer one calls code that all operations share,
    /// unless the type stores limbs.
    const IN_LINE_DIGITS: i64 = u64::CAPACITY;

    #[inline(always)]
    fn on_units<D: UnitDestination>(self, operands: [D::Operand; N], destination: D) -> D::Return {
        self.on_any(operands, destination)
    }

    #[inline(always)]
    fn on_declets<D: DecletDestination<BITS>, const BITS: u32>(
        self,
        operands: [D::Operand; N],
        destination: D,
    ) -> D::Return {
        self.on_any(operands, destination)
    }

    /// These numbers go by value, and no [`Returned`] is made until the fast paths have given up: it would not fit two
    /// registers.
    #[inline(always)]
    fn on_binary<W: Binary>(self, operands: [Bid<W>; N], environment: impl Environment) -> Bid<W> {
        self.on_any(operands, Returned::new(environment))
    }

    #[inline(always)]
    fn on_any<D: Destination>(self, operands: [D::Operand; N], destination: D) -> D::Return {
        choose(self, operands, destination)
    }

    /// Stands in for the operation in the narrow widths, which get finite operands and an ordinary context.
    #[inline(always)]
    fn in_width<C: Width>(self, operands: [Number<C>; N], context: &Context) -> Answer<C> {
        self.apply(operands, context)
    }
}

/// Carries out the operation in the narrowest width that can.
#[inline(always)]
pub fn choose<O: Dispatch<N>, D: Destination, S: Operand, const N: usize>(
    operation: O,
    operands: [S; N],
    destination: D,
) -> D::Return {
    first_width::<false, Small, O, D, S, N>(operation, operands, destination)
}

/// [`choose`] for a stage that seldom needs it.
#[inline(never)]
pub fn fall_back<O: Dispatch<N>, D: Destination, S: Operand, const N: usize>(
    destination: D,
    first: S,
    last: S,
    operation: O,
) -> D::Return {
    choose(operation, first_of([first, last, last]), destination)
}

/// Jumps to the first width that has a copy of the operation, takes the operands, and is likely to hold the result. A retry
/// starts after the width `Tried`.
#[inline(always)]
fn first_width<
    const IS_RETRY: bool,
    Tried: Width,
    O: Dispatch<N>,
    D: Destination,
    S: Operand,
    const N: usize,
>(
    operation: O,
    operands: [S; N],
    destination: D,
) -> D::Return {
    let (context, [a, b, c]) = (destination.context(), [operands[0], operands[N / 2], operands[N - 1]]);
    if FOR_SIZE || !IS_RETRY && context.is_subset() {
        return general::operate(destination, a, b, c, operation);
    }
    if const { !IS_RETRY && has_copy::<O, S, N>(Widths::SMALL) }
        && suits::<IS_RETRY, Small, O, S, N>(operands, &context)
    {
        return in_registers::<Small, O, D, S, N>(destination, a, b, c, operation);
    }
    if const { Tried::OPERAND_DIGITS < u64::CAPACITY && has_copy::<O, S, N>(Widths::ONE_LIMB) }
        && suits::<IS_RETRY, u64, O, S, N>(operands, &context)
    {
        return in_registers::<u64, O, D, S, N>(destination, a, b, c, operation);
    }
    if const { Tried::CAPACITY < Fixed::<2>::CAPACITY && has_copy::<O, S, N>(Widths::TWO_LIMBS) }
        && suits::<IS_RETRY, Fixed<2>, O, S, N>(operands, &context)
    {
        return in_registers::<Fixed<2>, O, D, S, N>(destination, a, b, c, operation);
    }
    if const { Tried::CAPACITY < Fixed::<3>::CAPACITY && has_copy::<O, S, N>(Widths::THREE_LIMBS) }
        && suits::<IS_RETRY, Fixed<3>, O, S, N>(operands, &context)
    {
        return in_registers::<Fixed<3>, O, D, S, N>(destination, a, b, c, operation);
    }
    if const { Tried::CAPACITY < Fixed::<5>::CAPACITY && has_copy::<O, S, N>(Widths::FIVE_LIMBS) }
        && suits::<IS_RETRY, Fixed<5>, O, S, N>(operands, &context)
    {
        return in_registers::<Fixed<5>, O, D, S, N>(destination, a, b, c, operation);
    }
    if const { has_copy::<O, S, N>(Widths::POOLED) } {
        return in_pool(destination, a, b, c, operation);
    }
    general::operate(destination, a, b, c, operation)
}

/// Whether an operand is too long for every width in registers.
#[cfg(any(decdpun = "3", decdpun = "18"))]
pub fn exceed_registers<S: Operand>([a, b]: [S; 2]) -> bool {
    !FOR_SIZE && a.digit_count().max(b.digit_count()) > Fixed::<5>::CAPACITY
}

/// An IEEE 754 format gets no width beyond the first that holds all its numbers. The general width takes the few results
/// that this one gives up on. Nine digits of a binary coefficient are no quicker to read than 18.
const fn has_copy<O: Dispatch<N>, S: Operand, const N: usize>(width: Widths) -> bool {
    let useful = match S::MOST_DIGITS {
        _ if !S::IS_FIXED => Widths::ALL,
        ..=u64::CAPACITY if O::WIDTHS.contains(Widths::ONE_LIMB) || matches!(O::LENGTH, Length::Product) => {
            Widths::SMALL.union(Widths::ONE_LIMB)
        }
        _ => Widths::SMALL.union(Widths::FORMATS),
    };
    let needless = if S::IS_FIXED && S::SHORT_DIGITS == LIMB_DIGITS { Widths::SMALL } else { Widths::NONE };
    O::WIDTHS.intersection(useful).difference(needless).contains(width)
}

/// Whether the width takes the operands, which it does on a retry, and is likely to hold the result.
fn suits<const IS_RETRY: bool, C: Width, O: Dispatch<N>, S: Operand, const N: usize>(
    operands: [S; N],
    context: &Context,
) -> bool {
    let widest =
        if O::WIDTHS.contains(Widths::FIVE_LIMBS) { Fixed::<5>::CAPACITY } else { Fixed::<2>::CAPACITY };
    let likely = match O::LENGTH {
        Length::Product if !IS_RETRY && !S::IS_FIXED => {
            (operands[0].digit_count() + operands[N / 2].digit_count() - 1).min(context.precision())
        }
        Length::Operands | Length::Product => 0,
        Length::Precision => context.precision(),
        // Where no registers hold the precision, one attempt may still find an exact result.
        Length::Inexact { guard_digits } if context.precision() + guard_digits > widest && !IS_RETRY => 0,
        Length::Inexact { guard_digits } => context.precision() + guard_digits,
    };
    likely <= C::CAPACITY && (IS_RETRY || S::fit(operands, C::OPERAND_DIGITS))
}

#[inline(never)]
fn in_registers<C: Width, O: Dispatch<N>, D: Destination, S: Operand, const N: usize>(
    mut destination: D,
    a: S,
    b: S,
    c: S,
    operation: O,
) -> D::Return {
    let (operands, is_shared) =
        (first_of([a, b, c]), C::CAPACITY > O::IN_LINE_DIGITS && S::SHORT_DIGITS < LIMB_DIGITS);
    if is_ordinary(&destination.context())
        && let Ok(numbers) = read_all(
            operands,
            #[inline(always)]
            |operand| if is_shared { read_shared(operand) } else { operand.read::<C>() }.map(Number::Finite),
        )
        && let answer = operation.in_width(numbers, &destination.context())
        && let Some((result, conditions)) = if_it_fits(answer, &destination)
    {
        if is_shared {
            write_shared(destination.output(), &result);
        } else {
            destination.output().write_finite(&result);
        }
        return destination.finish(conditions);
    }
    cold_path();
    first_width::<true, C, O, D, S, N>(operation, operands, destination)
}

#[inline(never)]
fn read_shared<C: Width>(operand: impl Operand) -> Result<Finite<C>, NoRoom> {
    operand.read()
}

#[inline(never)]
fn in_pool<O: Dispatch<N>, D: Destination, S: Operand, const N: usize>(
    mut destination: D,
    a: S,
    b: S,
    c: S,
    operation: O,
) -> D::Return {
    match try_in_pool(operation, first_of([a, b, c]), &mut destination) {
        Some(conditions) => destination.finish(conditions),
        None => general::operate(destination, a, b, c, operation),
    }
}

/// Two operands need room for themselves, a shifted copy of one, and a product, each with a carry. A third operand
/// is aligned with that product, which doubles the need.
const fn pool_len(operands: usize, limbs: usize) -> usize {
    (if operands < 3 { 5 } else { 10 }) * limbs + 8
}

const LONGEST_POOL: usize = pool_len(2, LONGEST_ON_STACK);

/// It is not inlined, so that the pool has left the stack before the general width needs that.
#[inline(never)]
fn try_in_pool<O: Dispatch<N>, D: Destination, S: Operand, const N: usize>(
    operation: O,
    operands: [S; N],
    destination: &mut D,
) -> Option<Conditions> {
    let context = destination.context();
    if !is_ordinary(&context) || !S::fit(operands, Pooled::CAPACITY) {
        return None;
    }
    let digits =
        operands.map(S::digit_count).into_iter().fold(context.precision().min(Pooled::CAPACITY), i64::max);
    let mut zeros = Buffer::<LONGEST_POOL>::new();
    zeros.resize(pool_len(N, limb_count(digits)).min(LONGEST_POOL)).ok()?;
    let pool = Pool::new(&mut zeros);
    let numbers = read_all(
        operands,
        #[inline(always)]
        |operand| decode_in(&pool, operand.view_finite()).map(Number::Finite),
    );
    let (result, conditions) = if_it_fits(operation.in_width(numbers.ok()?, &context), destination)?;
    destination.output().write_finite(&result);
    Some(conditions)
}
