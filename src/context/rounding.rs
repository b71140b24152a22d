//! The rounding modes.

/// In the order of decNumber's `enum rounding`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Ceiling,
    Up,
    HalfUp,
    HalfEven,
    HalfDown,
    Down,
    Floor,
    ZeroFiveUp,
    /// Any other value in a C caller's context. It has no effect unless a result is inexact and must be
    /// rounded.
    Unknown,
}

impl Rounding {
    pub const fn from_code(code: u32) -> Self {
        match code {
            0 => Self::Ceiling,
            1 => Self::Up,
            2 => Self::HalfUp,
            3 => Self::HalfEven,
            4 => Self::HalfDown,
            5 => Self::Down,
            6 => Self::Floor,
            7 => Self::ZeroFiveUp,
            _ => Self::Unknown,
        }
    }
}
