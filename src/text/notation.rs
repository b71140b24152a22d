//! Where to-scientific-string and to-engineering-string put the point.

use crate::number::Finite;

/// A number whose adjusted exponent is lower is shown with an exponent.
pub const LEAST_PLAIN_ADJUSTED: i64 = -6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Scientific,
    Engineering,
}

impl Notation {
    /// Whether neither shows an exponent.
    #[inline]
    pub fn is_plain(header: Finite<()>) -> bool {
        (header.exponent <= 0) & (header.adjusted() >= LEAST_PLAIN_ADJUSTED)
    }

    /// The digits before the point, which may be more than there are or fewer than none, and the exponent to show, if it is
    /// not zero.
    pub fn layout(self, header: Finite<()>, is_zero: bool) -> (i64, i64) {
        let adjusted = header.adjusted();
        let has_exponent = !Self::is_plain(header);
        if self == Self::Scientific || !has_exponent {
            let exponent = adjusted * i64::from(has_exponent);
            return (1 + adjusted - exponent, exponent);
        }
        match adjusted.rem_euclid(3) {
            // A zero cannot gain digits before the point, so it takes the next exponent and gains them after.
            excess @ 1.. if is_zero => (excess - 2, adjusted + 3 - excess),
            excess => (1 + excess, adjusted - excess),
        }
    }
}
