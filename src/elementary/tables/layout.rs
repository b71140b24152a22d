//! The shapes of the tables, shared by their generator and their users.

/// Fraction words in an entry of the short tables.
pub const SHORT_WORDS: usize = 6;

/// Each level of the short reduction splits off a factor `1 + a / 2^bits`.
///
/// The first leaves a rest under `1.5 / 2^8`. Each later one turns a rest `r` into less than `2^-bits + r^2`:
/// that is `2.125 / 2^15`, and then `1.02 / 2^22`.
pub const LEVEL_BITS: [u32; 3] = [8, 15, 22];

/// The first level's factor is chosen from a table indexed by this many fraction bits of the argument.
pub const LOOKUP_BITS: u32 = 9;

/// The long table holds `ln(1 + 2^-k)` for `k` below this.
pub const LONG_STEPS: usize = 29;

/// The tables of sines and cosines have an entry for each multiple of `2^-CIRCLE_BITS` up to 0.8.
pub const CIRCLE_BITS: u32 = 7;

/// The table of arctangents has an entry for each multiple of `2^-SLOPE_BITS` up to one.
pub const SLOPE_BITS: u32 = 8;

/// The table of Mills' ratio has an entry for each multiple of `2^-MILLS_BITS` above one, up to [`MILLS_END`].
pub const MILLS_BITS: u32 = 4;

/// From here up, the asymptotic series of Mills' ratio has a term under `2^-400`.
pub const MILLS_END: u64 = 17;

/// The table of seeds for cube roots has `2^SEED_BITS` entries in each octave.
pub const SEED_BITS: u32 = 6;

/// A power series whose first coefficient is one, given by the ratio of coefficient `k` to the one before. Each factor
/// `(a, b)` stands for `a k + b`, or for one where that is zero.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    pub above: (u8, i8),
    pub below: [(u8, i8); 2],
}

impl Ratio {
    pub const ONE: (u8, i8) = (0, 1);

    /// `(e^t - 1) / t`
    pub const EXPM1: Self = Self { above: Self::ONE, below: [(1, 1), Self::ONE] };
    /// `-ln(1 - t) / t`
    pub const LN_RATIO: Self = Self { above: (1, 0), below: [(1, 1), Self::ONE] };
    /// `sin x / x`, at `t = -x^2`
    pub const SIN: Self = Self { above: Self::ONE, below: [(2, 0), (2, 1)] };
    /// `cos x`, at `t = -x^2`
    pub const COS: Self = Self { above: Self::ONE, below: [(2, -1), (2, 0)] };
    /// `atan x / x` at `t = -x^2`, and `atanh x / x` at `t = x^2`
    pub const ATAN: Self = Self { above: (2, -1), below: [(2, 1), Self::ONE] };
    /// `sqrt(π) erf x / 2x`, at `t = -x^2`
    pub const ERF: Self = Self { above: (2, -1), below: [(1, 0), (2, 1)] };
    /// `(1 - t)^(-2/3)`
    pub const CUBE_ROOT: Self = Self { above: (3, -1), below: [(3, 0), Self::ONE] };
    /// `2x` times Mills' ratio, at `t = -1 / 2x^2`. It diverges, but the error is less than the first term left out.
    pub const ASYMPTOTIC: Self = Self { above: (2, -1), below: [Self::ONE; 2] };

    /// The numerator and the denominator for `k >= 1`.
    #[inline]
    pub fn at(self, k: u64) -> (u64, u64) {
        let factor = |(a, b): (u8, i8)| (u64::from(a) * k).wrapping_add_signed(b.into());
        (factor(self.above).max(1), factor(self.below[0]) * factor(self.below[1]))
    }
}
