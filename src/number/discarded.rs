//! What is known of digits that are no longer there.

/// The digits of a true result that lie beyond those that were computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Tail {
    Zero,
    NonZero,
}

impl Tail {
    #[inline(always)]
    pub const fn new(non_zero: bool) -> Self {
        if non_zero { Self::NonZero } else { Self::Zero }
    }
}

/// What was cut off a coefficient, relative to half a unit in its last place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Discarded {
    Nothing,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Discarded {
    /// Classifies the remainder of a division by `divisor`, an even number.
    #[inline(always)]
    pub const fn of(remainder: u64, divisor: u64) -> Self {
        let half = divisor / 2;
        Self::from_rank((remainder > 0) as u64 + (remainder >= half) as u64 + (remainder > half) as u64)
    }

    /// Allows for further digits below those that were classified.
    #[inline(always)]
    pub const fn followed_by(self, tail: Tail) -> Self {
        Self::from_rank(self as u64 | tail as u64)
    }

    #[inline(always)]
    pub const fn as_tail(self) -> Tail {
        Tail::new(!matches!(self, Self::Nothing))
    }

    #[inline(always)]
    pub const fn from_rank(rank: u64) -> Self {
        match rank % 4 {
            0 => Self::Nothing,
            1 => Self::BelowHalf,
            2 => Self::Half,
            _ => Self::AboveHalf,
        }
    }
}
