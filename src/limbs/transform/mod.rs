//! Multiplication by number-theoretic transforms modulo three primes, joined by the Chinese remainder
//! theorem.

#![forbid(unsafe_code)]

mod prime;
mod tree;
mod truncated;

use prime::PRIMES;
use tree::Tree;

use super::radix::Radix;
use super::word::mul_wide;
use crate::arch::{Field, FieldCell, Montgomery, Simd, with_vector_field};

/// The limbs in a cache line, to which the scratch space is aligned.
const LINE: usize = 8;

/// A column of this many products stays below the product of the primes: 2^27 * 10^36 and 2^18 * 2^128
/// are less than 2^146.6.
pub const fn most_terms<R: Radix>() -> usize {
    if R::IS_DECIMAL { 1 << 27 } else { 1 << 18 }
}

pub fn is_vectorised() -> bool {
    Simd::detect().is_some()
}

/// For a product of `len` limbs: the size of the transform in cells, a power of two, and how many of those
/// cells the truncated transform computes.
fn shape(len: usize) -> (usize, usize) {
    let needed = len.div_ceil(4).max(8);
    let cells = needed.next_power_of_two();
    (cells, needed.next_multiple_of((cells / 32).max(4)))
}

/// Scratch limbs for a product of `len` limbs. It never falls as `len` grows, and is at least `4 * len`.
pub fn scratch_len(len: usize) -> usize {
    let (cells, wanted) = shape(len);
    4 * (cells / 8 + 2 * wanted + 2 * cells) + LINE
}

/// Multiplies `a` by `b`, or by itself. The shorter has at most [`most_terms`] limbs.
pub fn multiply<R: Radix>(out: &mut [u64], a: &[u64], b: Option<&[u64]>, scratch: &mut [u64]) {
    if let Some(simd) = Simd::detect() {
        return with_vector_field(simd, |field| multiply_in::<R, _>(field, out, a, b, scratch));
    }
    multiply_portably::<R>(out, a, b, scratch);
}

pub fn multiply_portably<R: Radix>(out: &mut [u64], a: &[u64], b: Option<&[u64]>, scratch: &mut [u64]) {
    multiply_in::<R, _>(Montgomery::default(), out, a, b, scratch);
}

fn multiply_in<R: Radix, F: Field>(
    field: F,
    out: &mut [u64],
    a: &[u64],
    b: Option<&[u64]>,
    scratch: &mut [u64],
) {
    let [first, second, third] = columns(field, out.len(), a, b, scratch);
    // A column is `first + p * second + p * q * third`, and the last term straddles two limbs.
    let (p, q) = (PRIMES[0].modulus, PRIMES[1].modulus);
    let (high, low) = R::split(mul_wide(p, q));
    let (mut previous, mut excess, mut carry) = (0, 0, false);
    for (((limb, &first), &second), &third) in out.iter_mut().zip(first).zip(second).zip(third) {
        let sum = u128::from(first) + mul_wide(p, second) + mul_wide(low, third) + mul_wide(high, previous);
        let (quotient, remainder) = R::split(sum);
        (*limb, carry) = R::add(remainder, excess, carry);
        (previous, excess) = (third, quotient);
    }
}

/// The first `len` columns of the product, each as three digits in the mixed radix of the primes.
fn columns<'a, F: Field>(
    field: F,
    len: usize,
    a: &[u64],
    b: Option<&[u64]>,
    scratch: &'a mut [u64],
) -> [&'a [u64]; 3] {
    let (cells, wanted) = shape(len);
    let misalignment = scratch.as_ptr().addr().wrapping_neg() / size_of::<u64>() % LINE;
    let scratch = scratch[misalignment..].as_chunks_mut().0;
    let (digits, rest) = scratch.split_at_mut(2 * wanted + cells);
    let (other, rest) = rest.split_at_mut(cells);
    for (index, prime) in PRIMES.iter().enumerate() {
        let tree = Tree::new(field.with_modulus(prime.modulus), prime, &mut rest[..cells / 8]);
        let (earlier, product) = digits[..index * wanted + cells].split_at_mut(index * wanted);
        tree.forward(product, a, wanted);
        if let Some(b) = b {
            tree.forward(other, b, wanted);
        }
        product[wanted..].fill([0; 4]);
        tree.multiply_and_invert(product, b.and(Some(&mut *other)), 0, wanted);
        to_digit(tree.field, index, &mut product[..wanted], earlier, prime.inverse_of_power_of_two(cells));
    }
    let digits = digits.as_flattened();
    [0, 1, 2].map(|index| &digits[4 * index * wanted..][..len])
}

/// One step of Garner's algorithm. Multiplies the residues modulo `PRIMES[index]` by `scale`, which removes
/// the transform's factor, and turns each into its column's next mixed-radix digit, given the `earlier`
/// digits.
fn to_digit<F: Field>(field: F, index: usize, residues: &mut [FieldCell], earlier: &[FieldCell], scale: u64) {
    /// For each prime, the inverses of those before it.
    static INVERSES: [[u64; 2]; 3] = [
        [0, 0],
        [PRIMES[1].inverse(PRIMES[0].modulus), 0],
        [PRIMES[2].inverse(PRIMES[0].modulus), PRIMES[2].inverse(PRIMES[1].modulus)],
    ];
    field.run(
        #[inline(always)]
        move || {
            let scale = field.constant(scale);
            let inverses = [field.constant(INVERSES[index][0]), field.constant(INVERSES[index][1])];
            let len = residues.len();
            for (place, cell) in residues.iter_mut().enumerate() {
                let mut value = field.mul(field.load(cell), scale);
                for (row, &inverse) in inverses[..index].iter().enumerate() {
                    value = field.mul(field.sub(value, field.residues(&earlier[row * len + place])), inverse);
                }
                *cell = field.integers(value);
            }
        },
    );
}
