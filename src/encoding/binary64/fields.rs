//! The bits of a double.

pub const FRACTION_BITS: i64 = 52;
pub const INFINITY: u64 = 0x7ff << FRACTION_BITS;
pub const QUIET_NAN: u64 = INFINITY | 1 << (FRACTION_BITS - 1);
pub const SIGN_BIT: u64 = 1 << 63;

/// The exponent of a subnormal double's last bit.
pub const LEAST_EXPONENT: i64 = -1074;

/// A finite magnitude: `significand * 2^exponent`.
#[derive(Clone, Copy)]
pub struct Magnitude {
    pub significand: u64,
    pub exponent: i64,
}

impl Magnitude {
    /// `bits` is below [`INFINITY`].
    pub fn from_bits(bits: u64) -> Self {
        let binades = (bits >> FRACTION_BITS).saturating_sub(1);
        Self { significand: bits - (binades << FRACTION_BITS), exponent: LEAST_EXPONENT + binades as i64 }
    }

    /// The significand has all 53 bits, unless the exponent is the least. Its first bit adds one to the stored
    /// exponent, so a significand that was rounded up to 2^53 gives the next binade, or infinity.
    pub fn to_bits(self) -> u64 {
        let binades = (self.exponent - LEAST_EXPONENT) as u64;
        ((binades << FRACTION_BITS) + self.significand).min(INFINITY)
    }

    /// Whether the double below is half as far away as the one above.
    pub fn starts_a_binade(self) -> bool {
        self.significand == 1 << FRACTION_BITS && self.exponent > LEAST_EXPONENT
    }
}
