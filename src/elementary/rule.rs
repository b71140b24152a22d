//! What a function's rule is given and what it answers, and the operations that carry out such rules.

use super::approximation::Goal;
use super::decimal_view::DecimalView;
use super::search::Search;
use crate::arithmetic::restrictions::{check_math, check_math_context};
use crate::arithmetic::{Answer, Operation, Outcome, finalize, only_in_general, propagate_nan};
use crate::context::{Conditions, Context, Rounding};
use crate::limbs::NoRoom;
use crate::number::{Finite, Number, Sign, Tail, Width};

/// An operand, in whatever width.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Zero {
        negative: bool,
        exponent: i64,
    },
    Finite(DecimalView<'a>),
    Infinite {
        negative: bool,
    },
    /// A quiet NaN, which only a function of two arguments sees.
    Nan,
}

impl<'a> Input<'a> {
    #[inline(always)]
    fn of<C: Width>(number: &'a Number<C>, keeps_sign: bool) -> Self {
        let negative = keeps_sign && number.sign().is_negative();
        match number {
            Number::Finite(x) if x.is_zero() => Self::Zero { negative, exponent: x.exponent },
            Number::Finite(x) => Self::Finite(DecimalView { negative, ..DecimalView::of(x) }),
            Number::Infinite(_) => Self::Infinite { negative },
            Number::Nan(_) => Self::Nan,
        }
    }

    #[inline]
    pub const fn is_negative(&self) -> bool {
        match *self {
            Self::Zero { negative, .. } | Self::Infinite { negative } => negative,
            Self::Finite(x) => x.negative,
            Self::Nan => false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Digits,
    Integer,
    Zero,
    Infinite,
    Pole,
    Nan,
    Refused,
}

/// A function's value, before it is rounded.
#[derive(Clone, Copy)]
pub struct Value {
    kind: Kind,
    negative: bool,
    /// The magnitude of an integer, or the exponent of a zero.
    detail: i32,
}

pub type Found = Result<Value, NoRoom>;

impl Value {
    /// The digits that the search holds.
    pub const DIGITS: Self = Self::of(Kind::Digits);
    pub const ZERO: Self = Self::of(Kind::Zero);
    pub const ONE: Self = Self::integer(1);
    /// The limit at an infinite operand.
    pub const INFINITE: Self = Self::of(Kind::Infinite);
    /// An exact infinity from finite operands, which raises Division_by_zero.
    pub const POLE: Self = Self::of(Kind::Pole);
    /// The operands' NaN, or Invalid_operation if there is none.
    pub const UNDEFINED: Self = Self::of(Kind::Nan);
    /// The precision is beyond the function's own limit.
    pub const REFUSED: Self = Self::of(Kind::Refused);

    const fn of(kind: Kind) -> Self {
        Self { kind, negative: false, detail: 0 }
    }

    /// For a magnitude below `2^31`.
    #[inline]
    pub const fn integer(value: i64) -> Self {
        Self { kind: Kind::Integer, negative: value < 0, detail: value.abs() as i32 }
    }

    /// Any exponent beyond `±2^30` is clamped in the same way.
    #[inline]
    pub fn zero(exponent: i64) -> Self {
        Self { detail: exponent.clamp(-1 << 30, 1 << 30) as i32, ..Self::ZERO }
    }

    #[inline]
    pub const fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    #[inline(always)]
    fn round<C: Width, const N: usize>(
        self,
        search: &mut Search,
        operands: [Number<C>; N],
        context: &Context,
    ) -> Answer<C> {
        match self.kind {
            Kind::Digits => {
                search.digits.negative ^= self.negative;
                search.digits.round(context)
            }
            Kind::Nan => only_in_general::<C>().and_then(|()| propagate_nan(operands, context)),
            _ => self.round_special(context),
        }
    }

    #[inline(never)]
    fn round_special<C: Width>(self, context: &Context) -> Answer<C> {
        let sign = Sign::new(self.negative);
        match self.kind {
            Kind::Integer | Kind::Zero => finalize(self.as_finite(), Tail::Zero, context),
            Kind::Refused => Ok(Outcome::failed(Conditions::INVALID_CONTEXT)),
            _ => {
                Ok(Outcome::infinite(sign)
                    .raising(Conditions::DIVISION_BY_ZERO.when(self.kind == Kind::Pole)))
            }
        }
    }

    fn as_finite<C: Width>(self) -> Finite<C> {
        let sign = Sign::new(self.negative);
        match self.kind {
            Kind::Zero => Finite::zero(sign, self.detail.into()),
            _ => Finite { sign, ..Finite::integer(self.detail.into()) },
        }
    }
}

/// Checks decNumber's limits on the operands and the context of a mathematical function. The limits on the
/// context apply even if an operand is infinite or a NaN.
#[inline(always)]
fn check_restrictions<C: Width>(operands: &[Number<C>], context: &Context) -> Result<(), Conditions> {
    operands.iter().try_for_each(|operand| match operand {
        Number::Finite(finite) => check_math(finite, context),
        _ => check_math_context(context),
    })
}

/// How `f(-x)` follows from `f(x)`. The rule of an odd or an even function is given only the magnitude.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symmetry {
    None,
    Odd,
    Even,
}

/// The functions that decNumber has. They round half-even, and their poles raise nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Classic {
    Exp,
    Ln,
    Log10,
}

pub struct Rule {
    pub find: fn(&Input, &mut Search) -> Found,
    pub symmetry: Symmetry,
    pub classic: Option<Classic>,
}

impl Rule {
    pub const fn new(find: fn(&Input, &mut Search) -> Found, symmetry: Symmetry) -> Self {
        Self { find, symmetry, classic: None }
    }

    pub const fn classic(find: fn(&Input, &mut Search) -> Found, which: Classic) -> Self {
        Self { find, symmetry: Symmetry::None, classic: Some(which) }
    }
}

/// A function of one number. The rule is behind a pointer, so that all such functions share their widths' code.
#[derive(Clone, Copy)]
pub struct OfOne(pub &'static Rule);

impl Operation<1> for OfOne {
    #[inline(never)]
    fn apply<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        if let Err(conditions) = check_restrictions(&operands, context) {
            return Ok(Outcome::failed(conditions));
        }
        let (Rule { find, symmetry, classic }, [operand]) = (self.0, &operands);
        let adjusted;
        let context = if classic.is_some() && context.rounding() != Rounding::HalfEven {
            adjusted = context.for_functions();
            &adjusted
        } else {
            context
        };
        let mut search = Search::new(Goal::within::<C>(context)?);
        let input = Input::of(operand, *symmetry == Symmetry::None);
        let value = if operand.is_nan() { Value::UNDEFINED } else { find(&input, &mut search)? };
        let value = value.negated_if(*symmetry == Symmetry::Odd && operand.sign().is_negative());
        match (value.kind, classic) {
            (Kind::Pole, Some(_)) => Ok(Outcome::infinite(Sign::new(value.negative))),
            // decNumber does not fit these to the context.
            (Kind::Integer | Kind::Zero, Some(Classic::Exp | Classic::Ln)) => {
                Ok(Outcome::exact(value.as_finite()))
            }
            _ => value.round(&mut search, operands, context),
        }
    }
}

/// Carries out the rule of a function of two arguments. A signaling NaN comes before any rule.
#[inline(always)]
fn apply<C: Width, const N: usize>(
    operands: [Number<C>; N],
    context: &Context,
    find: impl FnOnce([Input; N], &mut Search) -> Found,
) -> Answer<C> {
    if let Err(conditions) = check_restrictions(&operands, context) {
        return Ok(Outcome::failed(conditions));
    }
    let mut search = Search::new(Goal::within::<C>(context)?);
    let value = match operands.iter().any(Number::is_signaling) {
        true => Value::UNDEFINED,
        false => find(operands.each_ref().map(|operand| Input::of(operand, true)), &mut search)?,
    };
    value.round(&mut search, operands, context)
}

/// A function of two numbers.
#[derive(Clone, Copy)]
pub struct OfTwo(pub fn(&Input, &Input, &mut Search) -> Found);

impl Operation<2> for OfTwo {
    #[inline(never)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        apply(operands, context, |[a, b], search| self.0(&a, &b, search))
    }
}

/// A function of a number and an integer.
#[derive(Clone, Copy)]
pub struct WithInteger(pub fn(&Input, i64, &mut Search) -> Found, pub i64);

impl Operation<1> for WithInteger {
    #[inline(never)]
    fn apply<C: Width>(self, operands: [Number<C>; 1], context: &Context) -> Answer<C> {
        apply(operands, context, |[x], search| self.0(&x, self.1, search))
    }
}
