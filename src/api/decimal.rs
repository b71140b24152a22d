//! `Decimal`: how a number of any length is stored, read and written.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use super::compare::by_difference;
use super::environment::{Environment, LIMIT, MATH_LIMIT, Rules, symmetric_rules};
use super::number::{self as api, Representation, Source};
use crate::context::Conditions;
use crate::dispatch::fast_paths::comparison;
use crate::dispatch::operations::Compare;
use crate::dispatch::{Destination, Dispatch, Output};
use crate::encoding::limb_slice::LimbSlice;
use crate::encoding::{Operand, Stored};
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Finite, Nan, NoRoom, Number, Sign, Width};

/// Enough for any 128-bit integer, so that converting one cannot fail.
const INLINE_LIMBS: usize = 3;
const INLINE_DIGITS: i64 = INLINE_LIMBS as i64 * LIMB_DIGITS;

/// A decimal number of any precision, up to 999,999,999 digits. Up to 54 digits need no allocation.
///
/// Parsing and conversion to this type are exact. The operators never panic, and work as follows:
///
/// - `+`, `-`, `*` and `%` are exact. Only beyond 999,999 digits does a result round, half-even.
/// - `/` rounds half-even to 34 digits, or to the length of the longer operand if that is more.
/// - Exponents range to ±999,999,999. A division by zero or an overflow gives an infinity, and an invalid operation
///   a NaN.
///
/// A [`Context`](crate::Context) has any other precision and rounding mode, and reports what happened. If memory runs
/// out, the result is a NaN, and a context raises
/// [`INSUFFICIENT_STORAGE`](crate::Conditions::INSUFFICIENT_STORAGE). Only `clone` aborts then, as a `Vec`'s does.
///
/// ```
/// use rdecimal::{Context, Decimal};
///
/// let big = Decimal::from(u128::MAX);
/// let square = &big * &big;
/// assert_eq!(square.digits(), 78);
/// assert_eq!(square / &big, big);
///
/// let root = Context::new(50)?.sqrt(&2.into());
/// assert_eq!(root.to_string(), "1.4142135623730950488016887242096980785696718753769");
/// # Ok::<(), rdecimal::ContextError>(())
/// ```
#[derive(Clone)]
pub struct Decimal {
    /// The lowest limbs of the coefficient or payload, with zeros above a short one.
    inline: [u64; INLINE_LIMBS],
    /// All of the limbs, if there are more than `inline` holds.
    heap: Option<Box<[u64]>>,
    exponent: i32,
    digits: u32,
    is_negative: bool,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Finite,
    Infinite,
    QuietNan,
    SignalingNan,
    /// A result for which there was no memory, until `Slot::finish` makes it a NaN.
    Unwritten,
}

impl Decimal {
    /// Zero, with exponent 0. It is also the default.
    ///
    /// ```
    /// assert_eq!(rdecimal::Decimal::ZERO.to_string(), "0");
    /// ```
    pub const ZERO: Self = Self::of_digit(Kind::Finite, false, 0);

    /// One, with exponent 0.
    ///
    /// ```
    /// assert_eq!(rdecimal::Decimal::ONE.to_string(), "1");
    /// ```
    pub const ONE: Self = Self::of_digit(Kind::Finite, false, 1);

    /// Positive infinity.
    ///
    /// ```
    /// assert_eq!(rdecimal::Decimal::INFINITY.to_string(), "Infinity");
    /// ```
    pub const INFINITY: Self = Self::of_digit(Kind::Infinite, false, 0);

    /// Negative infinity.
    ///
    /// ```
    /// assert_eq!(rdecimal::Decimal::NEG_INFINITY.to_string(), "-Infinity");
    /// ```
    pub const NEG_INFINITY: Self = Self::of_digit(Kind::Infinite, true, 0);

    /// A quiet NaN. No NaN is equal to anything, so test for one with [`is_nan`](Self::is_nan).
    ///
    /// ```
    /// assert_eq!(rdecimal::Decimal::NAN.to_string(), "NaN");
    /// ```
    pub const NAN: Self = Self::of_digit(Kind::QuietNan, false, 0);

    const fn of_digit(kind: Kind, is_negative: bool, digit: u64) -> Self {
        Self { inline: [digit, 0, 0], heap: None, exponent: 0, digits: 1, is_negative, kind }
    }

    #[inline]
    pub(super) const fn constant(Finite { sign, exponent, digits, coefficient }: Finite<u128>) -> Self {
        assert!(exponent.abs() + digits <= LIMIT, "the literal's exponent is out of range");
        let (base, is_negative) = (BASE as u128, sign.is_negative());
        let inline = [
            (coefficient % base) as u64,
            (coefficient / base % base) as u64,
            (coefficient / base / base) as u64,
        ];
        Self {
            inline,
            heap: None,
            exponent: exponent as i32,
            digits: digits as u32,
            is_negative,
            kind: Kind::Finite,
        }
    }

    #[inline]
    pub(super) fn negated(mut self) -> Self {
        self.is_negative ^= true;
        self
    }

    /// Lets `write` fill a new number, and reports the conditions that it returns.
    #[inline]
    fn written(environment: impl Environment, write: impl FnOnce(&mut Self, &Rules) -> Conditions) -> Self {
        let mut result = Self::ZERO;
        let conditions = write(&mut result, environment.rules());
        environment.raise(conditions);
        result
    }
}

impl Default for Decimal {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

#[derive(Clone, Copy)]
pub struct Handle<'a>(&'a Decimal);

impl<'a> Operand for Handle<'a> {
    type View = LimbSlice<'a>;

    fn is_finite(self) -> bool {
        self.0.kind == Kind::Finite
    }

    #[inline]
    fn view(self) -> Number<Self::View> {
        let finite = self.view_finite();
        match self.0.kind {
            Kind::Finite => Number::Finite(finite),
            Kind::Infinite => Number::Infinite(finite.sign),
            kind => Number::Nan(Nan { signaling: kind == Kind::SignalingNan, payload: finite }),
        }
    }

    fn view_within(self, _: i64) -> Finite<Self::View> {
        let Decimal { inline, heap, exponent, digits, is_negative, .. } = self.0;
        let coefficient = LimbSlice::new(heap.as_deref().unwrap_or(inline), (*digits).into());
        Finite {
            sign: Sign::new(*is_negative),
            exponent: (*exponent).into(),
            digits: (*digits).into(),
            coefficient,
        }
    }

    /// A width of no more limbs than lie inline reads them with no test of the length.
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let view = self.view_finite();
        let coefficient = match C::CAPACITY <= INLINE_DIGITS {
            true => C::from_limbs(limb_count(C::CAPACITY), |index| self.0.inline[index])?,
            false => C::from_limbs(limb_count(view.digits), |index| view.coefficient.limb(index))?,
        };
        Ok(view.map(|_| coefficient))
    }
}

/// The place for a result, which starts as [`Decimal::ZERO`], and the rules that it follows.
struct Slot<'a> {
    result: &'a mut Decimal,
    rules: &'a Rules,
}

impl Slot<'_> {
    /// No context lets the exponent or the digits exceed 32 bits.
    fn write_parts(
        &mut self,
        kind: Kind,
        header: Finite<()>,
        may_be_long: bool,
        limb: impl Fn(usize) -> u64,
    ) {
        let result = &mut *self.result;
        result.inline = [limb(0), limb(1), limb(2)];
        (result.exponent, result.digits) = (header.exponent as i32, header.digits as u32);
        (result.is_negative, result.kind) = (header.sign.is_negative(), kind);
        if may_be_long && header.digits > INLINE_DIGITS {
            result.heap = collect_limbs(limb_count(header.digits), limb);
            if result.heap.is_none() {
                result.kind = Kind::Unwritten;
            }
        }
    }

    fn write_limbs<C: Width>(&mut self, kind: Kind, finite: &Finite<C>) {
        self.write_parts(kind, finite.header(), C::CAPACITY > INLINE_DIGITS, |index| {
            finite.coefficient.limb(index)
        });
    }

    #[inline]
    fn write_stored(&mut self, kind: Kind, finite: Finite<LimbSlice<'_>>) {
        self.write_parts(kind, finite.header(), true, |index| finite.coefficient.limb(index));
    }
}

/// `None` where `collect` would abort the program.
#[inline(never)]
fn collect_limbs(count: usize, limb: impl Fn(usize) -> u64) -> Option<Box<[u64]>> {
    let mut limbs = Vec::new();
    limbs.try_reserve_exact(count).ok()?;
    // With no spare capacity, making the box does not allocate again.
    limbs.extend((0..limbs.capacity()).map(limb));
    Some(limbs.into_boxed_slice())
}

impl<'a> Output for Slot<'a> {
    type View = LimbSlice<'a>;

    #[inline]
    fn write<C: Width>(&mut self, number: &Number<C>) {
        match number {
            Number::Finite(finite) => self.write_limbs(Kind::Finite, finite),
            Number::Infinite(sign) => *self.result = Decimal::of_digit(Kind::Infinite, sign.is_negative(), 0),
            Number::Nan(Nan { signaling, payload }) => {
                self.write_limbs(if *signaling { Kind::SignalingNan } else { Kind::QuietNan }, payload)
            }
        }
    }

    fn write_finite<C: Width>(&mut self, finite: &Finite<C>) {
        self.write_limbs(Kind::Finite, finite);
    }

    #[inline]
    fn write_view(&mut self, finite: Finite<Self::View>) {
        self.write_stored(Kind::Finite, finite);
    }
}

impl<'a> Destination for Slot<'a> {
    type Operand = Handle<'a>;
    type Output = Self;
    type Return = Conditions;

    fn context(&self) -> Rules {
        *self.rules
    }

    fn output(&mut self) -> &mut Self {
        self
    }

    fn finish(self, conditions: Conditions) -> Conditions {
        if self.result.kind != Kind::Unwritten {
            return conditions;
        }
        // An unwritten number owns nothing, and forgetting it spares the code that would find that out.
        mem::forget(mem::replace(self.result, Decimal::NAN));
        Conditions::INSUFFICIENT_STORAGE
    }
}

impl api::Number for Decimal {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
}

impl Representation for Decimal {
    type Handle<'a> = Handle<'a>;

    const DEFAULT_RULES: Rules = symmetric_rules(34, MATH_LIMIT);
    const WIDEST_RULES: Rules = symmetric_rules(LIMIT, LIMIT);

    fn handle(number: &Self) -> Handle<'_> {
        Handle(number)
    }

    /// With as many digits as the longer operand, dividing a product by one factor gives the other exactly.
    #[inline]
    fn inexact_rules(operands: &[&Self]) -> Rules {
        let longest = operands
            .iter()
            .map(|operand| operand.digits.into())
            .fold(Self::DEFAULT_RULES.precision(), i64::max);
        symmetric_rules(longest, LIMIT)
    }

    fn operate<const N: usize>(
        operation: impl Dispatch<N>,
        operands: [&Self; N],
        environment: impl Environment,
    ) -> Self {
        Self::written(environment, |result, rules| {
            operation.on_any(operands.map(Handle), Slot { result, rules })
        })
    }

    #[inline]
    fn produce(source: impl Source, environment: impl Environment) -> Self {
        Self::written(environment, |result, rules| source.write_to(Slot { result, rules }))
    }

    #[inline]
    fn copy_with_sign(number: &Self, sign: Sign, environment: impl Environment) -> Self {
        Self::written(environment, |result, rules| {
            let mut slot = Slot { result, rules };
            slot.write_stored(number.kind, Finite { sign, ..Handle(number).view_finite() });
            slot.finish(Conditions::NONE)
        })
    }

    #[inline]
    fn canonical_copy(number: &Self, environment: impl Environment) -> Self {
        Self::copy_with_sign(number, Sign::new(number.is_negative), environment)
    }

    #[inline]
    fn ordering_by_kind(kind: Compare, a: &Self, b: &Self) -> Option<Ordering> {
        by_difference(kind, [a, b].map(Self::handle), || {
            comparison::of_aligned(kind, [Handle(a), Handle(b)])
                .or_else(|| comparison::of_headers(Handle(a), Handle(b)))
        })
    }
}
