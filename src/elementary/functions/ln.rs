//! The natural logarithm.

use super::prelude::*;
use crate::elementary::constants::Constant;
use crate::elementary::decimal_view::DecimalLimbs;
use crate::elementary::rule::Classic;
use crate::limbs::NoRoom;

pub const LN: OfOne = OfOne(&Rule::classic(ln, Classic::Ln));
pub const LN_IN_MODE: OfOne = OfOne(&Rule::new(ln, Symmetry::None));

/// An argument counts as near one within `10^-NEAR_ONE_PLACES`.
const NEAR_ONE_PLACES: i64 = 7;

#[inline]
fn ln(x: &Input, search: &mut Search) -> Found {
    logarithm(x, |x| {
        search.find(&Logarithm { x: Argument::new(x, &mut DecimalLimbs::new())?, ln_base: None })
    })
}

/// The cases that logarithms to every base share. `ordinary` gets a positive number other than one.
#[inline(always)]
pub fn logarithm(x: &Input, ordinary: impl FnOnce(&DecimalView) -> Found) -> Found {
    match x {
        Input::Zero { .. } => Ok(Value::POLE.negated_if(true)),
        _ if x.is_negative() => Ok(Value::UNDEFINED),
        Input::Finite(x) if x.has_magnitude_one() => Ok(Value::ZERO),
        Input::Finite(x) => ordinary(x),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Logarithm<'a> {
    pub x: Argument<'a>,
    /// `None` for the base `e`.
    pub ln_base: Option<&'a Constant>,
}

impl Function for Logarithm<'_> {
    const HAS_THREE_WORD_TIER: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let logarithm = self.x.ln(tier)?;
        match self.ln_base {
            None => Ok(logarithm),
            Some(ln_base) => logarithm.times(&Estimate::reciprocal(tier, ln_base)?),
        }
    }
}

/// The argument of a logarithm: positive, and not one.
#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    /// The argument itself. Its logarithm is at least `0.99 / 10^NEAR_ONE_PLACES` in magnitude, so fixed
    /// point loses few significant bits of it.
    Plain(&'a DecimalView<'a>),
    /// An argument near one, given as its difference from one. The logarithm is computed as a multiple of
    /// that difference, which keeps its relative accuracy however small it is.
    OnePlus(DecimalView<'a>),
}

impl<'a> Argument<'a> {
    /// Takes the magnitude of `x`, which is not one. `storage` holds the difference from one, if that is
    /// needed.
    #[inline(always)]
    pub fn new(x: &'a DecimalView<'a>, storage: &'a mut DecimalLimbs) -> Result<Self, NoRoom> {
        if x.may_be_near_one(NEAR_ONE_PLACES) {
            *storage = x.distance_from_one()?;
            let offset = DecimalView::new(x.adjusted < 0, storage, x.exponent);
            if offset.adjusted < -NEAR_ONE_PLACES {
                return Ok(Self::OnePlus(offset));
            }
        }
        Ok(Self::Plain(x))
    }

    #[inline(always)]
    pub fn ln<T: Tier>(&self, tier: T) -> Estimated<T> {
        match self {
            Self::Plain(x) => Estimate::floating(tier, x)?.ln(),
            Self::OnePlus(offset) => Estimate::floating(tier, offset)?.small_ln_1p(),
        }
    }

    #[inline]
    pub fn is_below_one(&self) -> bool {
        match self {
            Self::Plain(x) => x.adjusted < 0,
            Self::OnePlus(offset) => offset.negative,
        }
    }

    /// The logarithm is computed as a fixed-point number times ten to this power.
    #[inline]
    pub fn scale(&self) -> i64 {
        match self {
            Self::Plain(_) => 0,
            Self::OnePlus(offset) => offset.adjusted,
        }
    }

    /// An upper bound on the magnitude of the logarithm divided by `10^scale`.
    #[inline]
    pub fn scaled_bound(&self) -> u64 {
        match self {
            Self::Plain(x) => 3 * (x.adjusted.unsigned_abs() + 1),
            Self::OnePlus(_) => 11,
        }
    }
}
