//! The specification's exceptional conditions.

/// What an operation has to report. The bits are those of decNumber's extended status flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conditions(u32);

bitflags::bitflags! {
    impl Conditions: u32 {
        const CONVERSION_SYNTAX = 1 << 0;
        const DIVISION_BY_ZERO = 1 << 1;
        const DIVISION_IMPOSSIBLE = 1 << 2;
        const DIVISION_UNDEFINED = 1 << 3;
        const INSUFFICIENT_STORAGE = 1 << 4;
        const INEXACT = 1 << 5;
        const INVALID_CONTEXT = 1 << 6;
        const INVALID_OPERATION = 1 << 7;
        const LOST_DIGITS = 1 << 8;
        const OVERFLOW = 1 << 9;
        const CLAMPED = 1 << 10;
        const ROUNDED = 1 << 11;
        const SUBNORMAL = 1 << 12;
        const UNDERFLOW = 1 << 13;
    }
}

impl Conditions {
    pub const NONE: Self = Self::empty();

    /// Digits that were not all zero have been cut off.
    pub const ROUNDED_INEXACT: Self = Self::ROUNDED.union(Self::INEXACT);

    /// Those that IEEE 754 knows as an invalid operation.
    pub const INVALID: Self = Self::CONVERSION_SYNTAX
        .union(Self::DIVISION_IMPOSSIBLE)
        .union(Self::DIVISION_UNDEFINED)
        .union(Self::INSUFFICIENT_STORAGE)
        .union(Self::INVALID_CONTEXT)
        .union(Self::INVALID_OPERATION);

    /// decNumber's `DEC_Errors`.
    pub const ERRORS: Self =
        Self::INVALID.union(Self::DIVISION_BY_ZERO).union(Self::OVERFLOW).union(Self::UNDERFLOW);

    /// Those that IEEE 754 lacks, and that the arithmetic of its formats does not report.
    pub const INFORMATIONAL: Self = Self::ROUNDED.union(Self::CLAMPED).union(Self::SUBNORMAL);

    /// These conditions if `raised`, and otherwise none.
    pub const fn when(self, raised: bool) -> Self {
        Self::from_bits_retain(self.bits() * raised as u32)
    }
}
