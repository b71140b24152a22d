//! Arithmetic modulo a prime on four residues at a time: what the number-theoretic transform needs
//! of a processor.

/// A cell is four residues in memory, in their field's own representation.
pub type FieldCell = [u64; 4];

/// The integers modulo a prime that is below 2^49 and is 1 modulo 2^32.
///
/// Residues are signed and only partly reduced. Every bound here is on the magnitude, in multiples of the prime:
/// "within 0.51" means `|residue| <= 0.51 * prime`.
pub trait Field: Copy {
    type Vector: Copy;

    /// The same instructions for another prime.
    fn with_modulus(self, modulus: u64) -> Self;
    /// Runs a kernel with the field's instructions enabled.
    fn run(self, kernel: impl FnOnce());

    fn load(self, cell: &FieldCell) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> FieldCell;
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
