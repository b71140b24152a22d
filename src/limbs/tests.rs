//! Every routine against `num-bigint`, on both sides of every threshold.

#![cfg(any(feature = "alloc", feature = "capi"))]
#![forbid(unsafe_code)]

use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::thresholds::Thresholds;
use super::*;
use crate::number::root::long::{NEWTON_LIMBS, sqrt};
use crate::number::root::two_words::sqrt_wide;

/// Stands in output slices, to show that every limb gets written.
const JUNK: u64 = 0x0123_4567_89ab_cdef;

fn value<R: Radix>(limbs: &[u64]) -> BigUint {
    match limbs {
        [] => BigUint::ZERO,
        &[limb] => {
            assert!(limb <= R::MAX, "{limb} is not a limb");
            limb.into()
        }
        _ => {
            let (low, high) = limbs.split_at(limbs.len() / 2);
            value::<R>(high) * power::<R>(low.len()) + value::<R>(low)
        }
    }
}

fn power<R: Radix>(limbs: usize) -> BigUint {
    BigUint::from(R::BASE).pow(limbs as u32)
}

/// A number whose top limb is not zero: random, or made of runs of the limbs that provoke carries.
fn number<R: Radix>(rng: &mut TestRng, len: usize) -> Vec<u64> {
    let style = rng.next_u32() % 6;
    let mut limbs = Vec::new();
    while limbs.len() < len {
        let random = (u128::from(rng.next_u64()) % R::BASE) as u64;
        let awkward =
            [0, R::MAX, 0, R::MAX, 1, R::MAX / 2, R::MAX / 2 + 1, random][rng.next_u32() as usize % 8];
        match style {
            0 => limbs.push(R::MAX),
            1 => limbs.push(awkward),
            2 => limbs.extend(vec![awkward; 1 + rng.next_u32() as usize % len]),
            _ => limbs.push(random),
        }
    }
    limbs.truncate(len);
    let shift = if rng.next_u32().is_multiple_of(2) { 0 } else { rng.next_u32() % 64 };
    limbs[len - 1] = (limbs[len - 1] >> shift).max(1);
    limbs
}

fn product<R: Radix>(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut out = vec![JUNK; a.len() + b.len()];
    mul::<R>(&mut out, a, b).unwrap();
    out
}

/// The number, and those one above and below it.
fn neighbours<R: Radix>(limbs: &[u64]) -> [Vec<u64>; 3] {
    let [same, mut above, mut below] = [(); 3].map(|()| limbs.to_vec());
    add_assign::<R>(&mut above, &[1]);
    sub_assign::<R>(&mut below, &[1]);
    [same, above, below]
}

fn check_linear<R: Radix>(rng: &mut TestRng, long: usize, short: usize) {
    let (a, b) = (number::<R>(rng, long), number::<R>(rng, short));
    let (x, y, wrap) = (value::<R>(&a), value::<R>(&b), power::<R>(long));
    let word = (rng.next_u64() >> (rng.next_u32() % 64)).max(1);
    let [mut sum, mut difference, mut multiple, mut fraction] = [(); 4].map(|()| a.clone());
    let carry = add_assign::<R>(&mut sum, &b);
    assert_eq!(value::<R>(&sum) + &wrap * u8::from(carry), &x + &y);
    let borrow = sub_assign::<R>(&mut difference, &b);
    assert_eq!(value::<R>(&difference) + &y, &x + &wrap * u8::from(borrow));
    let overflow = mul_limb::<R>(&mut multiple, word);
    assert_eq!(value::<R>(&multiple) + &wrap * overflow, &x * word);
    let remainder = div_limb::<R>(&mut fraction, word);
    assert_eq!((value::<R>(&fraction), remainder.into()), (&x / word, &x % word));
    assert_eq!(compare(&difference, &b), value::<R>(&difference).cmp(&y));
}

fn check_product<R: Radix>(rng: &mut TestRng, a_len: usize, b_len: usize) {
    let (a, b) = (number::<R>(rng, a_len), number::<R>(rng, b_len));
    let (x, y) = (value::<R>(&a), value::<R>(&b));
    assert_eq!(value::<R>(&product::<R>(&a, &b)), &x * &y, "{a_len} by {b_len}");
    assert_eq!(value::<R>(&product::<R>(&a, &a)), &x * &x, "{a_len} squared");
    let mut high = vec![JUNK; a_len];
    let is_sure = mul_high::<R>(&mut high, &a, &b).unwrap();
    let (unit, rest) = (power::<R>(b_len), x * y - value::<R>(&high) * power::<R>(b_len));
    assert!(
        if is_sure { rest < unit && rest != BigUint::ZERO } else { rest < unit * 2u8 },
        "top of {a_len} by {b_len}"
    );
}

fn check_quotient<R: Radix>(rng: &mut TestRng, quotient_len: usize, divisor_len: usize) {
    let divisor = number::<R>(rng, divisor_len);
    let y = value::<R>(&divisor);
    let multiple = product::<R>(&number::<R>(rng, quotient_len), &divisor);
    let len = quotient_len + divisor_len - 1;
    for mut dividend in neighbours::<R>(&multiple).into_iter().chain([number::<R>(rng, len)]) {
        let x = value::<R>(&dividend);
        let natural_len = dividend.len() - divisor_len + 1;
        for zeros in [0, 1 + rng.next_u32() as usize % (divisor_len + 2)] {
            let mut quotient = vec![JUNK; natural_len + zeros];
            let exact = div::<R>(&mut quotient, &dividend, &divisor).unwrap();
            let remainder = &x * power::<R>(zeros) - value::<R>(&quotient) * &y;
            assert!(
                remainder < y && exact == (remainder == BigUint::ZERO),
                "{quotient_len} from {divisor_len}"
            );
        }
        let mut quotient = vec![JUNK; natural_len];
        div_rem::<R>(&mut quotient, &mut dividend, &divisor).unwrap();
        assert_eq!((value::<R>(&quotient), value::<R>(&dividend)), (&x / &y, &x % &y));
    }
}

fn check_root(rng: &mut TestRng, len: usize) {
    type R = DecimalRadix;
    let factor = number::<R>(rng, len);
    let others = [2 * len, 2 * len - 1, 1 + rng.next_u32() as usize % len].map(|len| number::<R>(rng, len));
    for radicand in neighbours::<R>(&product::<R>(&factor, &factor)).iter().chain(&others) {
        let radicand = significant(radicand);
        if !radicand.is_empty() {
            let mut root = vec![JUNK; len];
            let exact = sqrt(&mut root, radicand).unwrap();
            let root = value::<R>(&root);
            let remainder =
                value::<R>(radicand) * power::<R>(2 * (len - radicand.len().div_ceil(2))) - &root * &root;
            assert!(remainder <= root * 2u8 && exact == (remainder == BigUint::ZERO), "root of {radicand:?}");
        }
    }
}

fn check_all<R: Radix>(rng: &mut TestRng, a: usize, b: usize) {
    check_linear::<R>(rng, a.max(b), a.min(b));
    check_product::<R>(rng, a, b);
    check_quotient::<R>(rng, a, b);
    if R::IS_DECIMAL {
        check_root(rng, a);
    }
}

fn seeded() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::ChaCha)
}

fn check_thresholds<R: Radix>() {
    let (rng, thresholds) = (&mut seeded(), Thresholds::of::<R>());
    let around = |threshold: usize| threshold - 2..threshold + 2;
    let Thresholds { karatsuba, transform, portable_transform, short_product, .. } = thresholds;
    for len in
        [karatsuba, transform / 2, transform, portable_transform, short_product].into_iter().flat_map(around)
    {
        for other in [len, len + 1, 2 * len - 2, 2 * len, 3 * len + 1] {
            check_product::<R>(rng, len, other);
        }
    }
    for len in [karatsuba, transform].into_iter().flat_map(around) {
        for other in [16 * len, 16 * len + 1, 22 * len] {
            check_product::<R>(rng, other, len);
        }
    }
    for len in around(thresholds.newton_division) {
        for (quotient, divisor) in [(len, len), (2 * len - 8, 2 * len), (3 * len, len), (len, 3 * len)] {
            check_quotient::<R>(rng, quotient, divisor);
        }
    }
    for len in around(NEWTON_LIMBS).filter(|_| R::IS_DECIMAL) {
        check_root(rng, len);
        check_root(rng, 2 * len - 4);
    }
}

#[test]
fn decimal_methods_agree_at_their_thresholds() {
    check_thresholds::<DecimalRadix>();
}

#[test]
fn binary_methods_agree_at_their_thresholds() {
    check_thresholds::<BinaryRadix>();
}

type Transform = fn(&mut [u64], &[u64], Option<&[u64]>, &mut [u64]);

/// Products of many lengths, so that the transform is truncated at many points.
fn check_transform<R: Radix>(multiply: Transform) {
    let rng = &mut seeded();
    for len in (2..1100).step_by(15).chain([1024, 1025, 4096, 4097, 9000]) {
        let a_len = 1 + rng.next_u32() as usize % (len - 1);
        let (a, b) = (number::<R>(rng, a_len), number::<R>(rng, len - a_len));
        let mut out = vec![JUNK; len];
        multiply(&mut out, &a, Some(&b), &mut vec![JUNK; transform::scratch_len(len)]);
        assert_eq!(value::<R>(&out), value::<R>(&a) * value::<R>(&b), "{len} limbs");
    }
}

#[test]
fn the_portable_transform_is_right_at_every_truncation() {
    check_transform::<DecimalRadix>(transform::multiply_portably::<DecimalRadix>);
    check_transform::<BinaryRadix>(transform::multiply_portably::<BinaryRadix>);
}

#[test]
#[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
fn the_vector_transform_is_right_at_every_truncation() {
    assert!(transform::is_vectorised());
    check_transform::<DecimalRadix>(transform::multiply::<DecimalRadix>);
    check_transform::<BinaryRadix>(transform::multiply::<BinaryRadix>);
}

/// The square of `base^len - 1` has the largest columns, and is `base^2len - 2 * base^len + 1`.
fn check_largest_columns<R: Radix>(len: usize) {
    let nines = vec![R::MAX; len];
    let square = product::<R>(&nines, &nines);
    assert!(square[0] == 1 && is_zero(&square[1..len]));
    assert!(square[len] == R::MAX - 1 && square[len + 1..] == nines[1..]);
}

#[test]
fn the_largest_columns_fit_the_primes() {
    check_largest_columns::<BinaryRadix>(transform::most_terms::<BinaryRadix>());
    check_largest_columns::<BinaryRadix>(2 * transform::most_terms::<BinaryRadix>() + 1);
    check_largest_columns::<DecimalRadix>(100_000);
}

#[test]
#[ignore = "takes 5 GB of memory"]
fn the_longest_coefficient_fits_the_primes() {
    check_largest_columns::<DecimalRadix>(999_999_999usize.div_ceil(18));
}

proptest! {
    #[test]
    fn short_operands_agree(a in 1..9usize, b in 1..9usize, mut rng in Just(()).prop_perturb(|(), rng| rng)) {
        for _ in 0..8 {
            check_all::<DecimalRadix>(&mut rng, a, b);
            check_all::<BinaryRadix>(&mut rng, a, b);
        }
    }

    #[test]
    fn longer_operands_agree(a in 1..150usize, b in 1..150usize, mut rng in Just(()).prop_perturb(|(), rng| rng)) {
        check_all::<DecimalRadix>(&mut rng, a, b);
        check_all::<BinaryRadix>(&mut rng, a, b);
    }

    #[test]
    fn words_agree(value: u128, shift in 0..128u32, offset in 0..3u128) {
        let value = value >> shift;
        let near_square = (value.isqrt().pow(2) + offset).saturating_sub(1);
        for value in [value.max(1), near_square.max(1)] {
            prop_assert_eq!(sqrt_wide(value), (value.isqrt() as u64, value - value.isqrt().pow(2)));
        }
        let (value, base) = (value % (DecimalRadix::BASE << 64), DecimalRadix::BASE);
        prop_assert_eq!(word::split_base(value), ((value / base) as u64, (value % base) as u64));
    }
}
