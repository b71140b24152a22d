//! IEEE 754's decimal interchange formats, whichever way their bits are encoded.

use crate::context::Context;

#[derive(Clone, Copy)]
pub struct Format {
    pub bits: u32,
    pub precision: i64,
    /// The greatest adjusted exponent.
    pub emax: i64,
}

impl Format {
    pub const DECIMAL64: Self = Self::of(64);
    pub const DECIMAL128: Self = Self::of(128);

    /// The standard's table 3.6, for 32, 64 or 128 bits.
    pub const fn of(bits: u32) -> Self {
        Self { bits, precision: (9 * bits / 32 - 2) as i64, emax: 3 << (bits / 16 + 3) }
    }

    /// What is added to an exponent before it is stored, which makes the least one zero.
    pub const fn bias(self) -> i64 {
        self.emax + self.precision - 2
    }

    /// The low bits, which hold all digits but the first, or else a NaN's payload.
    pub const fn trailing_bits(self) -> u32 {
        (self.precision as u32 - 1) / 3 * 10
    }

    /// The format's limits, with a caller's code for the rounding mode.
    pub const fn context(self, rounding_code: u32) -> Context {
        Context::interchange(self.precision, self.emax, rounding_code)
    }
}
