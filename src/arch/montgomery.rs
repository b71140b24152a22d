//! The [`Field`] that runs on every processor. An x86-64 without AVX2 uses it too.

use core::array::from_fn;

use super::field::{Field, FieldCell};
use super::native::word::div_wide;

/// Integers in Montgomery's form: `x` is held as `x * 2^64`.
#[derive(Clone, Copy, Default)]
pub struct Montgomery {
    modulus: i64,
    /// The inverse of the modulus, modulo 2^64.
    inverse: i64,
    /// 2^64 and 2^128, modulo the prime.
    shift: i64,
    shift_squared: i64,
}

impl Montgomery {
    /// Montgomery's reduction: `value / 2^64` modulo the prime, of magnitude at most
    /// `modulus / 2 + |value| / 2^64 + 1`.
    fn shift_down(self, value: i128) -> i64 {
        let multiple = i128::from((value as i64).wrapping_mul(self.inverse)) * i128::from(self.modulus);
        (value >> 64) as i64 - (multiple >> 64) as i64
    }
}

impl Field for Montgomery {
    type Vector = [i64; 4];

    fn with_modulus(self, modulus: u64) -> Self {
        let shifted = |residue| div_wide(residue, 0, modulus).1;
        Self {
            modulus: modulus as i64,
            // The modulus is 1 + e with e^2 = 0 modulo 2^64, so its inverse is 1 - e.
            inverse: 2 - modulus as i64,
            shift: shifted(1) as i64,
            shift_squared: shifted(shifted(1)) as i64,
        }
    }

    #[inline(never)]
    fn run(self, kernel: impl FnOnce()) {
        kernel();
    }

    fn load(self, cell: &FieldCell) -> [i64; 4] {
        cell.map(u64::cast_signed)
    }

    fn store(self, vector: [i64; 4]) -> FieldCell {
        vector.map(i64::cast_unsigned)
    }

    fn splat(self, stored: u64) -> [i64; 4] {
        [stored.cast_signed(); 4]
    }

    fn residues(self, words: &[u64; 4]) -> [i64; 4] {
        self.reduce(words.map(|word| self.shift_down(i128::from(word) * i128::from(self.shift_squared))))
    }

    fn integers(self, vector: [i64; 4]) -> [u64; 4] {
        vector.map(|lane| {
            let value = self.shift_down(lane.into());
            (value + (value >> 63 & self.modulus)).cast_unsigned()
        })
    }

    fn add(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| a[lane] + b[lane])
    }

    fn sub(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| a[lane] - b[lane])
    }

    fn mul(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| self.shift_down(i128::from(a[lane]) * i128::from(b[lane])))
    }

    fn reduce(self, a: [i64; 4]) -> [i64; 4] {
        self.mul(a, [self.shift; 4])
    }

    fn transpose(self, rows: [[i64; 4]; 4]) -> [[i64; 4]; 4] {
        from_fn(|column| from_fn(|row| rows[row][column]))
    }

    fn with_negatives(self, x: [i64; 4], y: [i64; 4]) -> [i64; 4] {
        [x[0], -x[1], y[2], -y[3]]
    }
}
