//! The bits of a double and of a float.

/// One of IEEE 754's binary formats, of at most 64 bits.
pub trait Float: Copy {
    const FRACTION_BITS: i64;
    const EXPONENT_BITS: i64;

    /// The format holds every integer of this many digits.
    const INTEGER_DIGITS: i64;

    const SIGN_BIT: u64 = 1 << (Self::EXPONENT_BITS + Self::FRACTION_BITS);
    const INFINITY: u64 = Self::SIGN_BIT - (1 << Self::FRACTION_BITS);
    const QUIET_NAN: u64 = Self::INFINITY | 1 << (Self::FRACTION_BITS - 1);

    /// The exponent of a subnormal number's last bit.
    const LEAST_EXPONENT: i64 = 2 - (1 << (Self::EXPONENT_BITS - 1)) - Self::FRACTION_BITS;

    fn to_word(self) -> u64;

    fn from_word(bits: u64) -> Self;
}

impl Float for f64 {
    const FRACTION_BITS: i64 = 52;
    const EXPONENT_BITS: i64 = 11;
    const INTEGER_DIGITS: i64 = 15;

    fn to_word(self) -> u64 {
        self.to_bits()
    }

    fn from_word(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

impl Float for f32 {
    const FRACTION_BITS: i64 = 23;
    const EXPONENT_BITS: i64 = 8;
    const INTEGER_DIGITS: i64 = 7;

    fn to_word(self) -> u64 {
        self.to_bits().into()
    }

    fn from_word(bits: u64) -> Self {
        Self::from_bits(bits as u32)
    }
}

/// A finite magnitude: `significand * 2^exponent`.
#[derive(Clone, Copy)]
pub struct Magnitude {
    pub significand: u64,
    pub exponent: i64,
}

impl Magnitude {
    /// `bits` is below [`Float::INFINITY`].
    pub fn from_bits<F: Float>(bits: u64) -> Self {
        let binades = (bits >> F::FRACTION_BITS).saturating_sub(1);
        Self {
            significand: bits - (binades << F::FRACTION_BITS),
            exponent: F::LEAST_EXPONENT + binades as i64,
        }
    }

    /// The significand has all of the format's bits, unless the exponent is the least. Its first bit adds one to the
    /// stored exponent, so a significand that was rounded up to a further bit gives the next binade, or infinity.
    pub fn to_bits<F: Float>(self) -> u64 {
        let binades = (self.exponent - F::LEAST_EXPONENT) as u64;
        ((binades << F::FRACTION_BITS) + self.significand).min(F::INFINITY)
    }

    /// Whether the format's next number below is half as far away as the one above.
    pub fn starts_a_binade<F: Float>(self) -> bool {
        self.significand == 1 << F::FRACTION_BITS && self.exponent > F::LEAST_EXPONENT
    }
}
