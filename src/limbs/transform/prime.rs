//! The three primes, and constants modulo each.

/// Each prime is 1 modulo 2^`TWO_ADICITY`.
const TWO_ADICITY: usize = 32;

/// The largest such primes below 2^49. Their product exceeds 2^146.99.
pub static PRIMES: [Prime; 3] =
    [Prime::new(0x1_fffe_0000_0001), Prime::new(0x1_fffc_0000_0001), Prime::new(0x1_ffe7_0000_0001)];

pub struct Prime {
    pub modulus: u64,
    /// `roots[k]` has order 2^(k + 2), and is the square of `roots[k + 1]`.
    pub roots: [u64; TWO_ADICITY - 1],
    /// The powers 0, 2, 1 and 3 of the root of order 8.
    pub first_twiddles: [u64; 4],
}

impl Prime {
    const fn new(modulus: u64) -> Self {
        let mut prime = Self { modulus, roots: [0; TWO_ADICITY - 1], first_twiddles: [0; 4] };
        let mut non_residue = 2;
        while prime.power(non_residue, modulus / 2) == 1 {
            non_residue += 1;
        }
        let mut k = 0;
        while k < prime.roots.len() {
            prime.roots[k] = prime.power(non_residue, modulus >> (k + 2));
            k += 1;
        }
        let [fourth, eighth, ..] = prime.roots;
        prime.first_twiddles = [1, fourth, eighth, prime.product(fourth, eighth)];
        prime
    }

    pub const fn product(&self, a: u64, b: u64) -> u64 {
        (a as u128 * b as u128 % self.modulus as u128) as u64
    }

    const fn power(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = 1;
        while exponent != 0 {
            if exponent % 2 == 1 {
                result = self.product(result, base);
            }
            base = self.product(base, base);
            exponent /= 2;
        }
        result
    }

    pub const fn inverse(&self, value: u64) -> u64 {
        self.power(value, self.modulus - 2)
    }

    /// The inverse of a power of two up to 2^`TWO_ADICITY`, which divides `modulus - 1`.
    pub const fn inverse_of_power_of_two(&self, power: usize) -> u64 {
        self.modulus - (self.modulus >> power.ilog2())
    }
}

#[test]
fn each_root_has_its_order() {
    for prime in PRIMES.iter().map(|prime| Prime::new(prime.modulus)) {
        assert_eq!(prime.product(prime.roots[0], prime.roots[0]), prime.modulus - 1);
        for pair in prime.roots.windows(2) {
            assert_eq!(prime.product(pair[1], pair[1]), pair[0]);
            assert_eq!(prime.product(pair[1], prime.inverse(pair[1])), 1);
        }
    }
}
