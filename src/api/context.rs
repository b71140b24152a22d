//! A context's settings and conditions. Its arithmetic is in `operations`.

use core::fmt;
use core::marker::PhantomData;

use super::conditions::Conditions;
#[cfg(feature = "alloc")]
use super::decimal::Decimal;
use super::environment::{LIMIT, Rules, State};
use super::error::ContextError;
use super::number::Number;
use super::rounding::Rounding;

/// The precision, exponent limits and rounding mode of a computation, and the conditions that it has raised.
///
/// It has every operation of the General Decimal Arithmetic specification. None panics or returns an error: each
/// gives the specification's result, and adds to [`conditions`](Self::conditions), so that one test can follow a whole
/// computation. Operands are taken exactly, and only the result is rounded.
///
/// `T` is the type of the operands and results, and is usually inferred. `Decimal64` and `Decimal128` have their
/// format's precision and limits, so their contexts come from `Context::default()`:
///
/// ```
/// use rdecimal::{Conditions, Context, Decimal128, Rounding};
///
/// let total: Decimal128 = "21.645".parse()?;
/// let mut context = Context::default().with_rounding(Rounding::HalfUp);
/// assert_eq!(context.quantize(&total, &"0.01".parse()?).to_string(), "21.65");
/// assert_eq!(context.conditions(), Conditions::INEXACT);
/// # Ok::<(), rdecimal::ParseDecimalError>(())
/// ```
///
/// `Context::new` makes one for `Decimal`, with any precision:
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// let mut context = rdecimal::Context::new(40)?;
/// assert_eq!(context.exp(&1.into()).to_string(), "2.718281828459045235360287471352662497757");
/// # }
/// # Ok::<(), rdecimal::ContextError>(())
/// ```
#[derive(Clone)]
pub struct Context<#[cfg(feature = "alloc")] T = Decimal, #[cfg(not(feature = "alloc"))] T> {
    pub(super) state: State,
    number: PhantomData<fn(T) -> T>,
}

/// Rounds half-even, and has raised nothing. For `Decimal` it is `Context::new(34)`.
impl<T: Number> Default for Context<T> {
    #[inline]
    fn default() -> Self {
        Self { state: State::new(T::DEFAULT_RULES), number: PhantomData }
    }
}

#[cfg(feature = "alloc")]
impl Context<Decimal> {
    /// A context of `precision` digits, which rounds half-even, has exponent limits of ±999,999 and does not clamp.
    ///
    /// # Errors
    ///
    /// The precision must be from 1 to 999,999,999.
    ///
    /// ```
    /// let mut context = rdecimal::Context::new(5)?;
    /// assert_eq!(context.div(&2.into(), &3.into()).to_string(), "0.66667");
    /// # Ok::<(), rdecimal::ContextError>(())
    /// ```
    pub fn new(precision: u32) -> Result<Self, ContextError> {
        let mut context = Self::default();
        context.set_precision(precision)?;
        Ok(context)
    }

    /// Changes the precision of later results.
    ///
    /// # Errors
    ///
    /// The precision must be from 1 to 999,999,999.
    ///
    /// ```
    /// let mut context = rdecimal::Context::new(20)?;
    /// let third = context.div(&1.into(), &3.into());
    /// context.set_precision(2)?;
    /// assert_eq!(context.plus(&third).to_string(), "0.33");
    /// # Ok::<(), rdecimal::ContextError>(())
    /// ```
    pub fn set_precision(&mut self, precision: u32) -> Result<(), ContextError> {
        if !(1..=LIMIT).contains(&precision.into()) {
            return Err(ContextError::Precision);
        }
        let old = self.state.rules;
        self.state.rules = Rules::new(precision.into(), old.emax(), old.emin(), old.rounding(), old.clamp());
        Ok(())
    }

    /// The same context, with these limits on the exponent of a normal number's first digit.
    ///
    /// # Errors
    ///
    /// `emin` must be from -999,999,999 to 0, and `emax` from 0 to 999,999,999.
    ///
    /// ```
    /// let mut context = rdecimal::Context::new(7)?.with_exponent_limits(-95, 96)?;
    /// assert!(context.pow(&10.into(), &97.into()).is_infinite());
    /// # Ok::<(), rdecimal::ContextError>(())
    /// ```
    pub fn with_exponent_limits(mut self, emin: i32, emax: i32) -> Result<Self, ContextError> {
        if !(-LIMIT..=0).contains(&emin.into()) {
            return Err(ContextError::Emin);
        }
        if !(0..=LIMIT).contains(&emax.into()) {
            return Err(ContextError::Emax);
        }
        let old = self.state.rules;
        self.state.rules = Rules::new(old.precision(), emax.into(), emin.into(), old.rounding(), old.clamp());
        Ok(self)
    }

    /// The same context, with or without the clamping of the IEEE 754 formats: the exponent of a result's last digit
    /// stays at or below `emax - precision + 1`, and zeros make up the difference.
    ///
    /// ```
    /// let mut decimal32 = rdecimal::Context::new(7)?.with_exponent_limits(-95, 96)?.with_clamp(true);
    /// assert_eq!(decimal32.parse("1E+96")?.to_string(), "1.000000E+96");
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_clamp(mut self, clamp: bool) -> Self {
        let old = self.state.rules;
        self.state.rules = Rules::new(old.precision(), old.emax(), old.emin(), old.rounding(), clamp);
        self
    }
}

impl<T: Number> Context<T> {
    /// The same context, with this rounding mode.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Rounding};
    ///
    /// let mut context = Context::<Decimal64>::default().with_rounding(Rounding::Down);
    /// assert_eq!(context.div(&2.into(), &3.into()).to_string(), "0.6666666666666666");
    /// ```
    #[must_use]
    pub fn with_rounding(mut self, rounding: Rounding) -> Self {
        self.set_rounding(rounding);
        self
    }

    /// Changes the rounding mode of later results.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Rounding};
    ///
    /// let mut context = Context::<Decimal64>::default();
    /// context.set_rounding(Rounding::Ceiling);
    /// assert_eq!(context.div(&1.into(), &3.into()).to_string(), "0.3333333333333334");
    /// ```
    pub fn set_rounding(&mut self, rounding: Rounding) {
        self.state.rules = self.state.rules.with_rounding(rounding.to_engine());
    }

    /// The rounding mode.
    ///
    /// ```
    /// use rdecimal::{Context, Decimal64, Rounding};
    ///
    /// assert_eq!(Context::<Decimal64>::default().rounding(), Rounding::HalfEven);
    /// ```
    #[must_use]
    pub fn rounding(&self) -> Rounding {
        Rounding::from_engine(self.state.rules.rounding())
    }

    /// The most digits of a result.
    ///
    /// ```
    /// assert_eq!(rdecimal::Context::<rdecimal::Decimal64>::default().precision(), 16);
    /// ```
    #[must_use]
    pub fn precision(&self) -> u32 {
        self.state.rules.precision() as u32
    }

    /// The least exponent of a normal result's first digit.
    ///
    /// ```
    /// assert_eq!(rdecimal::Context::<rdecimal::Decimal64>::default().emin(), -383);
    /// ```
    #[must_use]
    pub fn emin(&self) -> i32 {
        self.state.rules.emin() as i32
    }

    /// The greatest exponent of a result's first digit.
    ///
    /// ```
    /// assert_eq!(rdecimal::Context::<rdecimal::Decimal64>::default().emax(), 384);
    /// ```
    #[must_use]
    pub fn emax(&self) -> i32 {
        self.state.rules.emax() as i32
    }

    /// Whether the exponent of a result's last digit stays at or below `emax - precision + 1`.
    ///
    /// ```
    /// assert!(rdecimal::Context::<rdecimal::Decimal64>::default().clamps());
    /// ```
    #[must_use]
    pub fn clamps(&self) -> bool {
        self.state.rules.clamp()
    }

    /// All that has been raised since the context was made, or its conditions were last taken or set.
    ///
    /// ```
    /// use rdecimal::{Conditions, Context, Decimal64};
    ///
    /// let mut context = Context::<Decimal64>::default();
    /// context.div(&1.into(), &3.into());
    /// context.div(&1.into(), &0.into());
    /// assert_eq!(context.conditions(), Conditions::INEXACT | Conditions::DIVISION_BY_ZERO);
    /// ```
    #[must_use]
    pub fn conditions(&self) -> Conditions {
        Conditions::from_engine(self.state.conditions)
    }

    /// Returns the conditions, and clears them.
    ///
    /// ```
    /// use rdecimal::{Conditions, Context, Decimal64};
    ///
    /// let mut context = Context::<Decimal64>::default();
    /// context.div(&1.into(), &3.into());
    /// assert_eq!(context.take_conditions(), Conditions::INEXACT);
    /// assert!(context.conditions().is_empty());
    /// ```
    pub fn take_conditions(&mut self) -> Conditions {
        let conditions = self.conditions();
        self.set_conditions(Conditions::NONE);
        conditions
    }

    /// Replaces the conditions, as when putting back some that were taken.
    ///
    /// ```
    /// use rdecimal::{Conditions, Context, Decimal64};
    ///
    /// let mut context = Context::default();
    /// context.mul(&Decimal64::MAX, &10.into());
    /// context.set_conditions(context.conditions() - Conditions::INEXACT);
    /// assert_eq!(context.conditions(), Conditions::OVERFLOW);
    /// ```
    pub fn set_conditions(&mut self, conditions: Conditions) {
        self.state.conditions = conditions.to_engine();
    }
}

impl<T: Number> fmt::Debug for Context<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Context")
            .field("precision", &self.precision())
            .field("emin", &self.emin())
            .field("emax", &self.emax())
            .field("clamps", &self.clamps())
            .field("rounding", &self.rounding())
            .field("conditions", &self.conditions())
            .finish()
    }
}
