//! The powers that are found in decimal.

use num_bigint::BigInt;
use proptest::prelude::*;

use super::oracle::{decimal_limbs, scaled};
use super::samples::{Sample, coefficient};
use super::{directed, parts};
use crate::elementary::approximation::Approximation;
use crate::elementary::decimal_view::DecimalView;
use crate::elementary::rational_power::rational_power;
use crate::elementary::squaring::integer_power;
use crate::number::Discarded;

proptest! {
    #[test]
    fn squaring_bounds_the_exact_power(x in coefficient(60), n in -150..150i64, precision in 1..120u64) {
        prop_assume!(n != 0);
        let exact = x.parse::<BigInt>().expect("only digits").pow(n.unsigned_abs() as u32);
        let x = Sample::new(false, &x, x.len() as i64 - 1);
        let mut found = Approximation::empty();
        integer_power(x.operand(), n, precision, &mut found).expect("memory");
        let is_exact = found.rest == Discarded::NOTHING;
        let excess = if is_exact { 0 } else { found.length() - precision as i64 - 1 };
        prop_assert!(excess >= 0);
        // Both sides of `found <= power < found + 1`, in the place after the precision's last, times a denominator.
        let place = found.exponent + excess;
        let (numerator, denominator) = if n > 0 { (exact, BigInt::from(1)) } else { (BigInt::from(1), exact) };
        let (power, unit) = (scaled(numerator, (-place).max(0)), scaled(denominator, place.max(0)));
        prop_assert_eq!(scaled(parts(&found).1, -excess), &power / &unit);
        prop_assert_eq!(is_exact, power % unit == BigInt::ZERO);
    }

    #[test]
    fn perfect_powers_are_found_and_their_neighbours_are_not(
        root in coefficient(30),
        (degree, inverse) in prop::sample::select(vec![(2, "5"), (4, "25"), (5, "2"), (8, "125")]),
        decades in -9..9i64,
    ) {
        let y = Sample::new(false, inverse, -1);
        let root: BigInt = root.parse::<BigInt>().expect("only digits") * 10 + 3;
        let power_of = |radicand: BigInt| {
            let limbs = decimal_limbs(radicand.magnitude());
            let (x, mut search) = (DecimalView::new(false, &limbs, decades * degree), directed(40));
            rational_power(&x, &y.operand(), &mut search).expect("memory").then_some(search.digits)
        };
        let radicand = root.pow(degree as u32);
        prop_assert!(power_of(&radicand + 2).is_none());
        prop_assert_eq!(power_of(radicand).as_ref().map(parts), Some((false, root, decades, Discarded::NOTHING)));
    }
}
