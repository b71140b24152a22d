//! Precision, exponent range, rounding mode and conditions, as plain Rust values.

#![forbid(unsafe_code)]

mod conditions;
mod rounding;

use core::mem::MaybeUninit;

pub use conditions::Conditions;
pub use rounding::Rounding;

/// The greatest legal precision, and the bound of the exponent limits on both sides.
pub const LIMIT: i64 = 999_999_999;

/// The rules that an operation's result must follow.
///
/// It has the layout of C's `decContext`, so that a copy of the caller's costs a load of each field that is
/// used, and nothing more. The limits are returned as 64-bit values,
/// so sums of a few of them never overflow.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Context {
    precision: i32,
    emax: i32,
    emin: i32,
    rounding: u32,
    /// Where a C context has its traps and status, which the arithmetic never reads.
    unused: MaybeUninit<[u32; 2]>,
    clamp: u8,
    #[cfg(decsubset = "1")]
    extended: u8,
    /// It lies in the padding of a C context.
    pub standard: Standard,
}

/// Whose rule holds where the two differ: in the rounding of square root, exp, ln and log10, and in whether a remainder can
/// be impossible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Standard {
    DecNumber,
    Ieee754,
}

impl Context {
    /// `precision`, `emax` and `emin` must each fit an `i32`.
    pub const fn new(precision: i64, emax: i64, emin: i64, rounding: Rounding, clamp: bool) -> Self {
        Self {
            precision: precision as i32,
            emax: emax as i32,
            emin: emin as i32,
            rounding: rounding as u32,
            unused: MaybeUninit::uninit(),
            clamp: clamp as u8,
            #[cfg(decsubset = "1")]
            extended: 1,
            standard: Standard::DecNumber,
        }
    }

    /// The context of an IEEE 754 interchange format, with a caller's code for the rounding mode.
    pub const fn interchange(precision: i64, emax: i64, rounding: u32) -> Self {
        Self { rounding, ..Self::new(precision, emax, 1 - emax, Rounding::Unknown, true) }
    }

    /// A context for rounding to a given exponent, which reads only the mode.
    pub const fn rounding_by(rounding_code: u32) -> Self {
        Self::interchange(1, 1, rounding_code)
    }

    /// Only a C caller can supply a context of which this is false.
    pub const fn has_valid_precision(&self) -> bool {
        self.precision >= 1
    }

    /// The most digits that a result may have.
    pub const fn precision(&self) -> i64 {
        self.precision as i64
    }

    /// The largest adjusted exponent.
    pub const fn emax(&self) -> i64 {
        self.emax as i64
    }

    /// The smallest adjusted exponent of a normal number.
    pub const fn emin(&self) -> i64 {
        self.emin as i64
    }

    /// The exponent of the smallest subnormal number.
    pub const fn etiny(&self) -> i64 {
        self.emin() - self.precision() + 1
    }

    /// The exponent of the largest finite number.
    pub const fn etop(&self) -> i64 {
        self.emax() - self.precision() + 1
    }

    /// Whether exponents stay at or below [`Context::etop`], as in the interchange formats.
    pub const fn clamp(&self) -> bool {
        self.clamp != 0
    }

    pub const fn rounding(&self) -> Rounding {
        Rounding::from_code(self.rounding)
    }

    /// The mode's discriminant in [`Rounding`]. A C caller may have stored any value, and all from that of
    /// `Unknown` up mean `Unknown`.
    pub const fn rounding_code(&self) -> u32 {
        self.rounding
    }

    /// Whether this is the arithmetic of X3.274: never, unless the library is built with `DECSUBSET=1`.
    pub const fn is_subset(&self) -> bool {
        #[cfg(decsubset = "1")]
        return self.extended == 0;
        #[cfg(not(decsubset = "1"))]
        false
    }

    pub const fn with_standard(self, standard: Standard) -> Self {
        Self { standard, ..self }
    }

    /// The context in which square root, exp, ln and log10 round. decNumber's rule is half-even, whatever the mode.
    pub const fn for_functions(&self) -> Self {
        match self.standard {
            Standard::DecNumber => self.with_rounding(Rounding::HalfEven),
            Standard::Ieee754 => *self,
        }
    }

    pub const fn with_rounding(self, rounding: Rounding) -> Self {
        Self { rounding: rounding as u32, ..self }
    }

    /// The same context with `digits` more digits of precision. The sum saturates, since a C caller may have
    /// set a precision far above the legal maximum.
    pub const fn with_more_digits(self, digits: i64) -> Self {
        Self { precision: self.precision.saturating_add(digits as i32), ..self }
    }

    /// The most digits that can survive rounding in a result whose adjusted exponent lies within one
    /// of `adjusted`: fewer than the precision if it is subnormal, and none if it must overflow.
    pub fn surviving_digits(&self, adjusted: i64) -> i64 {
        // Where `emin` is above `emax`, a result between them counts as subnormal.
        if adjusted - 1 > self.emax().max(self.emin()) {
            0
        } else {
            (adjusted + 2 - self.etiny()).min(self.precision()).max(0)
        }
    }
}
