//! Arithmetic modulo a prime on four residues at a time, and its portable form.

use core::array::from_fn;

/// Four residues in memory, in their field's own representation.
pub type Cell = [u64; 4];

/// Residues are signed and only partly reduced. Bounds are magnitudes, in multiples of the prime.
pub trait Field: Copy {
    type Vector: Copy;

    /// The same instructions for another prime.
    fn with_modulus(self, modulus: u64) -> Self;
    /// Runs a kernel with the field's instructions enabled.
    fn run(self, kernel: impl FnOnce());

    fn load(self, cell: &Cell) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> Cell;
    /// Copies one stored residue to every lane.
    fn splat(self, stored: u64) -> Self::Vector;
    /// The residues of any four words, within 0.51.
    fn residues(self, words: &[u64; 4]) -> Self::Vector;
    /// The least non-negative integers for residues within 0.99.
    fn integers(self, vector: Self::Vector) -> [u64; 4];

    /// Sums and differences must stay within 8.
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// For bounds whose product `x` is below 4, the result is within 1/2 + x/8.
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The result is within 0.51.
    fn reduce(self, a: Self::Vector) -> Self::Vector;

    fn transpose(self, rows: [Self::Vector; 4]) -> [Self::Vector; 4];
    /// `[x, -x, y, -y]` from two vectors that hold `x` and `y` in every lane.
    fn with_negatives(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    #[inline(always)]
    fn constant(self, value: u64) -> Self::Vector {
        self.residues(&[value; 4])
    }
}

/// Integers in Montgomery's form: `x` is held as `x * 2^64`.
#[derive(Clone, Copy, Default)]
pub struct Portable {
    modulus: i64,
    /// The inverse of the modulus, modulo 2^64.
    inverse: i64,
    /// 2^64 and 2^128, modulo the prime.
    shift: i64,
    shift_squared: i64,
}

impl Portable {
    /// `value / 2^64`, of magnitude at most `modulus / 2 + |value| / 2^64 + 1`.
    #[inline(always)]
    fn shift_down(self, value: i128) -> i64 {
        let multiple = i128::from((value as i64).wrapping_mul(self.inverse)) * i128::from(self.modulus);
        (value >> 64) as i64 - (multiple >> 64) as i64
    }
}

impl Field for Portable {
    type Vector = [i64; 4];

    fn with_modulus(self, modulus: u64) -> Self {
        let shift = (1 << 64) % u128::from(modulus);
        Self {
            modulus: modulus as i64,
            // The modulus is 1 + e with e^2 = 0 modulo 2^64, so its inverse is 1 - e.
            inverse: 2 - modulus as i64,
            shift: shift as i64,
            shift_squared: (shift * shift % u128::from(modulus)) as i64,
        }
    }

    #[inline(never)]
    fn run(self, kernel: impl FnOnce()) {
        kernel();
    }

    #[inline(always)]
    fn load(self, cell: &Cell) -> [i64; 4] {
        cell.map(u64::cast_signed)
    }

    #[inline(always)]
    fn store(self, vector: [i64; 4]) -> Cell {
        vector.map(i64::cast_unsigned)
    }

    #[inline(always)]
    fn splat(self, stored: u64) -> [i64; 4] {
        [stored.cast_signed(); 4]
    }

    #[inline(always)]
    fn residues(self, words: &[u64; 4]) -> [i64; 4] {
        self.reduce(words.map(|word| self.shift_down(i128::from(word) * i128::from(self.shift_squared))))
    }

    #[inline(always)]
    fn integers(self, vector: [i64; 4]) -> [u64; 4] {
        vector.map(|lane| {
            let value = self.shift_down(lane.into());
            (value + (value >> 63 & self.modulus)).cast_unsigned()
        })
    }

    #[inline(always)]
    fn add(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| a[lane] + b[lane])
    }

    #[inline(always)]
    fn sub(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| a[lane] - b[lane])
    }

    #[inline(always)]
    fn mul(self, a: [i64; 4], b: [i64; 4]) -> [i64; 4] {
        from_fn(|lane| self.shift_down(i128::from(a[lane]) * i128::from(b[lane])))
    }

    #[inline(always)]
    fn reduce(self, a: [i64; 4]) -> [i64; 4] {
        self.mul(a, [self.shift; 4])
    }

    #[inline(always)]
    fn transpose(self, rows: [[i64; 4]; 4]) -> [[i64; 4]; 4] {
        from_fn(|column| from_fn(|row| rows[row][column]))
    }

    #[inline(always)]
    fn with_negatives(self, x: [i64; 4], y: [i64; 4]) -> [i64; 4] {
        [x[0], -x[1], y[2], -y[3]]
    }
}
