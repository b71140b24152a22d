//! Every routine against `num-bigint`.

use num_bigint::BigUint;
use proptest::prelude::*;

use super::*;

fn value<R: Radix>(limbs: &[u64]) -> BigUint {
    assert!(limbs.iter().all(|&limb| limb <= R::MAX));
    limbs.iter().rev().fold(BigUint::ZERO, |sum, &limb| sum * R::BASE + limb)
}

fn check<R: Radix>(a: &[u64], b: &[u64]) {
    let [a, b] = [a, b].map(|limbs| limbs.iter().map(|&limb| (u128::from(limb) % R::BASE) as u64).chain([1]));
    let (a, b): (Vec<u64>, Vec<u64>) = (a.collect(), b.collect());
    let (x, y) = (value::<R>(&a), value::<R>(&b));
    let mut product = vec![0; a.len() + b.len()];
    mul::<R>(&mut product, &a, &b).unwrap();
    assert_eq!(value::<R>(&product), &x * &y);
    let mut root = vec![0; a.len().div_ceil(2)];
    assert_eq!(sqrt::<R>(&mut root, &a), Ok(x.sqrt().pow(2) == x));
    assert_eq!(value::<R>(&root), x.sqrt());
    if a.len() >= b.len() {
        let (mut quotient, mut rest) = (vec![0; a.len() - b.len() + 1], a.clone());
        div_rem::<R>(&mut quotient, &mut rest, &b).unwrap();
        assert_eq!((value::<R>(&quotient), value::<R>(&rest)), (&x / &y, &x % &y));
    }
}

proptest! {
    #[test]
    fn agrees_with_num_bigint(a: Vec<u64>, b: Vec<u64>) {
        check::<Decimal>(&a, &b);
        check::<Binary>(&a, &b);
    }
}
