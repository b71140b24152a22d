//! Holds each kernel of a tier to the bound that `Tier` states, and each step of `Estimate` to its own, with the true operands
//! at the ends of their intervals.

use num_bigint::BigInt;
use proptest::prelude::*;

use super::long;
use super::oracle::{Oracle, natural, scaled};
use crate::elementary::constants::{HALF_PI, HALF_ROOT_PI, LN2, LN10};
use crate::elementary::decimal_view::DecimalView;
use crate::elementary::estimate::{Estimate, Estimated};
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::short::ShortTier;
use crate::elementary::tables::{ATAN_SERIES, ERF_SERIES, EXPM1_SERIES, SIN_SERIES};
use crate::elementary::tier::Tier;

/// Bits of the oracle beyond the tier's.
const EXTRA: u64 = 256;

/// Random words, or runs of zeros and ones, which reach the ends of the tables' steps.
fn words() -> impl Strategy<Value = Vec<u64>> {
    let edge = (any::<u64>(), 0..64u32, any::<bool>()).prop_map(|(word, bits, is_low)| {
        if is_low { word & u64::MAX << bits } else { word | !(u64::MAX << bits) }
    });
    prop::collection::vec(prop_oneof![3 => any::<u64>(), 2 => edge, 1 => Just(0), 1 => Just(u64::MAX)], 20)
}

struct Bench<'a, T> {
    tier: T,
    oracle: Oracle,
    draws: &'a [Vec<u64>; 2],
    /// The error of each operand, and the end of its interval at which the truth lies.
    errors: [i32; 2],
}

impl<T: Tier> Bench<'_, T> {
    fn exact(&self, value: &T::Value) -> BigInt {
        natural(value.words(), 1 << 64) << EXTRA
    }

    /// An operand from `least` to `greatest` thousandths, and its true value.
    fn operand(&self, which: usize, least: u64, greatest: u64) -> (Estimate<T>, BigInt) {
        let len = self.tier.fraction_words();
        let fraction = natural(&self.draws[which][..len], 1 << 64);
        let number = ((BigInt::from(least) << (64 * len)) + fraction * (greatest - least) + 999u32) / 1000u32;
        let mut words = number.to_u64_digits().1;
        words.resize(len + 1, 0);
        let value = self.tier.load(&words).expect("memory");
        let offset = self.errors[which];
        let truth = self.exact(&value) + (BigInt::from(offset) << EXTRA) - offset.signum();
        (Estimate::new(self.tier, value, offset.unsigned_abs().into()), truth)
    }

    #[track_caller]
    fn hold(&self, estimate: Estimated<T>, truth: BigInt) {
        let estimate = estimate.expect("memory");
        let truth = scaled(if estimate.is_negative() { -truth } else { truth }, -estimate.exponent);
        let error = self.exact(&estimate.value) - truth;
        // The oracle's own error is far below this slack.
        let bound = (BigInt::from(estimate.error) << EXTRA) + (BigInt::from(1) << (EXTRA / 2));
        assert!(error.magnitude() < bound.magnitude(), "off by {}, not {}", error >> EXTRA, estimate.error);
    }

    fn arithmetic(&self) {
        let oracle = self.oracle;
        for (least, greatest) in [(125, 1000), (1000, 4000), (1000, 100_000_000)] {
            let ((a, x), (b, y)) = (self.operand(0, 1, 9000), self.operand(1, least, greatest));
            self.hold(a.times(&b), oracle.times(&x, &y));
            self.hold(a.over(&b), oracle.over(&x, &y));
            if greatest < 10_000 {
                self.hold(b.over(&a), oracle.over(&y, &x));
            }
            for places in [1, 2, 19, 40] {
                self.hold(b.with_exponent(places), y.clone());
            }
            self.hold(a.minus(&b).map(Estimate::halved), (x - &y) / 2);
            self.hold(b.sqrt(), (y << oracle.bits).sqrt());
        }
        let (a, x) = self.operand(0, 1, 9000);
        self.hold(Ok(a.times_whole(10).over_whole(7)), x * 10 / 7);
    }

    fn signs_and_exponents(&self) {
        let oracle = self.oracle;
        for case in 0..16 {
            let placed = |which: usize, exponent: i64| {
                let ((number, truth), negative) = (self.operand(which, 1000, 9000), case >> which & 1 == 1);
                (
                    Estimate { exponent, ..number }.negated_if(negative),
                    scaled(if negative { -truth } else { truth }, exponent),
                )
            };
            let (a, (b, y)) = (|| placed(0, case / 4 - 2), placed(1, -1));
            let x = a().1;
            self.hold(a().0.plus(&b), &x + &y);
            self.hold(a().0.plus_whole(case - 8), &x + oracle.one() * (case - 8));
            self.hold(a().0.times(&b), oracle.times(&x, &y));
            self.hold(a().0.over(&b), oracle.over(&x, &y));
            self.hold(a().0.sqrt(), (BigInt::from(x.magnitude().clone()) << oracle.bits).sqrt());
            if case % 5 == 0 {
                self.hold(a().0.ln(), oracle.ln(&x.magnitude().clone().into()));
            }
        }
    }

    fn constants(&self) {
        let (oracle, factor) = (self.oracle, self.draws[0][0] >> 4);
        let truths = [
            oracle.ln(&(oracle.one() * 2)),
            oracle.ln10(),
            oracle.pi() / 2,
            (oracle.pi() << oracle.bits).sqrt() / 2,
        ];
        for (constant, truth) in [LN2, LN10, HALF_PI, HALF_ROOT_PI].iter().zip(truths) {
            self.hold(Estimate::multiple(self.tier, constant, factor), &truth * factor);
            self.hold(Estimate::reciprocal(self.tier, constant), oracle.over(&oracle.one(), &truth));
        }
    }

    fn kernels(&self) {
        let (oracle, tier) = (self.oracle, self.tier);
        let (z, x) = self.operand(0, 1, 9000);
        self.hold(z.exp(), oracle.exp(&x));
        self.hold(self.operand(0, 1, 9000).0.negated_if(true).exp(), oracle.exp(&-x));
        for (least, greatest) in [(10, 1000), (1000, 2000), (1000, 65_000_000)] {
            let (m, x) = self.operand(0, least, greatest);
            self.hold(m.ln(), oracle.ln(&x));
        }
        let (r, x) = self.operand(0, 1, 800);
        let [sine, cosine] = r.sin_cos(true).expect("memory");
        self.hold(Ok(sine), oracle.sin(&x));
        self.hold(Ok(cosine), oracle.sin(&(x + oracle.pi() / 2)));
        let ((above, y), (below, x)) = (self.operand(0, 1, 500), self.operand(1, 500, 600));
        self.hold(Estimate::angle(&above, &below), oracle.angle(&y, &x));

        let (argument, _) = self.operand(0, 1000, 17_000);
        if let Some(ratio) = tier.mills_ratio(&argument.value) {
            self.hold(
                Ok(Estimate::new(tier, ratio, T::EXPANSION_ERROR)),
                self.mills_ratio(&self.exact(&argument.value)),
            );
        }
        let from = tier.asymptotic_from().isqrt() + u64::from(!T::IS_IN_LINE);
        let t = Estimate::whole(tier, 1)
            .and_then(|one| one.over(&self.operand(0, 1000 * from, 2000 * from).0.squared()?));
        let t = t.expect("memory").halved().value;
        let x = (oracle.over(&oracle.one(), &(self.exact(&t) * 2)) << oracle.bits).sqrt();
        let sum = Estimate::new(tier, tier.asymptotic_sum(&t).expect("memory"), T::EXPANSION_ERROR);
        self.hold(Ok(sum), oracle.times(&self.mills_ratio(&x), &x) * 2);
    }

    fn mills_ratio(&self, x: &BigInt) -> BigInt {
        let oracle = self.oracle;
        let ((tail, shift), (growth, other)) =
            (oracle.erfc(x), oracle.exp_with_exponent(&oracle.times(x, x)));
        scaled(
            oracle.times(&oracle.times(&tail, &growth), &(oracle.pi() << oracle.bits).sqrt()),
            shift + other,
        ) / 2
    }

    fn series(&self) {
        let (oracle, exponent) = (self.oracle, -T::SMALL_PLACES - 1);
        for negative in [false, true] {
            let (small, x) = self.operand(0, 1000, 10_000);
            let (small, x) = (
                Estimate { exponent, ..small }.negated_if(negative),
                scaled(if negative { -x } else { x }, exponent),
            );
            let one = oracle.one();
            self.hold(small.series(&EXPM1_SERIES), oracle.over(&(oracle.exp(&x) - &one), &x));
            self.hold(small.small_ln_1p(), oracle.ln(&(&one + &x)));
            self.hold(small.odd_series(&SIN_SERIES, true), oracle.sin(&x));
            self.hold(
                small.odd_series(&ATAN_SERIES, false),
                oracle.ln(&oracle.over(&(&one + &x), &(&one - &x))) / 2,
            );
        }
    }
}

fn hold_all<T: Tier>(tier: T, draws: &[Vec<u64>; 2], errors: [i32; 2]) {
    let bench =
        Bench { tier, oracle: Oracle { bits: 64 * tier.fraction_words() as u64 + EXTRA }, draws, errors };
    bench.arithmetic();
    bench.signs_and_exponents();
    bench.constants();
    bench.kernels();
    bench.series();
}

/// Random operands seldom reach the last units of a bound, and never show that it is too loose, which costs retries. So these
/// follow each method's proof, for operands of 2.5 and 0.75 with errors of 1,000 and 3,000. A factor is taken two 256ths too large.
#[test]
fn bounds_are_those_of_their_proofs() {
    let tier = ShortTier::<3>;
    let (a, b) =
        (|| Estimate::new(tier, [0, 1 << 63, 2], 1000), || Estimate::new(tier, [0, 3 << 62, 0], 3000));
    let small = || Estimate { exponent: -3, ..a() };
    let exact = |top: u64| Estimate::new(tier, [0, top, 0], 0);
    // A quotient or root loses 8, and 8 times itself. Full steps of a series lose 3 each, and the rest of it 4.
    let cases = [
        ("times", a().times(&b()), 758 + 7524 + 2),
        ("over", a().over(&b()), (1000 + 10_020) * 4 / 3 + 1 + 8 + 27),
        ("over little", a().over(&exact(1 << 44)), (1001u64 << 24).div_ceil(15) + 8 + 20_971_521),
        ("plus", a().plus(&b()), 4000),
        ("sqrt", a().sqrt(), 317 + 8 + 13),
        ("halved", Ok(a().halved()), 500 + 1),
        ("over_whole", Ok(a().over_whole(8)), 125 + 1),
        ("with_exponent", a().with_exponent(1), 125 + 5),
        ("exp", b().exp(), (3013 + 188 + 1) * 543 / 256 + 1),
        ("ln", a().ln(), (1000 + 62) / 2 + 1 + 11 + 2),
        ("sin_cos", b().sin_cos(true).map(|[sine, _]| sine), 3000 + 14),
        ("angle", Estimate::angle(&b(), &a()), 1601 + 14),
        ("series", small().series(&EXPM1_SERIES), 6 + 4 + 1),
        ("series at 1/4", exact(1 << 62).series(&ERF_SERIES), 4 + 3 + 1),
        ("series at 1/8", exact(1 << 61).series(&ERF_SERIES), 4 + 1 + 1),
        ("series at 3/4", exact(3 << 62).negated_if(true).series(&ERF_SERIES), 4 + 3 * 33),
        ("small_ln_1p", small().small_ln_1p(), 1004 + 28 + 2),
    ];
    for (name, estimate, proved) in cases {
        assert_eq!(estimate.expect("memory").error, proved, "{name}");
    }
    let shortest = Estimate::new(ShortTier::<2>, [1 << 61, 0], 0).series(&ERF_SERIES);
    assert_eq!(shortest.expect("memory").error, 3 + 1 + 1);
}

#[test]
fn an_exponent_next_to_a_multiple_of_ln_10_is_reduced_into_range() {
    let tier = ShortTier::<3>;
    for (decades, nudge) in (1..40).flat_map(|decades| [(decades, 1 << 34), (decades, 1), (decades, 1 << 30)])
    {
        for (is_above, negative) in [(false, false), (false, true), (true, false), (true, true)] {
            let nudge = Estimate::new(tier, [0, nudge, 0], 0).negated_if(!is_above);
            let z = Estimate::multiple(tier, &LN10, decades).and_then(|multiple| multiple.plus(&nudge));
            let power = z.and_then(|z| z.negated_if(negative).exp()).expect("memory");
            assert!((1 << 8..=10 << 8).contains(&power.value.leading(8)));
        }
    }
}

#[test]
fn a_number_floats_unless_fixed_point_suits_it() {
    for adjusted in -5..6 {
        let x = DecimalView { negative: true, ..DecimalView::whole(&[7]).scaled(adjusted) };
        let estimate = Estimate::of(ShortTier::<3>, &x).expect("memory");
        assert_eq!(estimate.exponent, if (-2..3).contains(&adjusted) { 0 } else { adjusted });
        let floating = Estimate::floating(ShortTier::<3>, &x).expect("memory");
        assert_eq!((floating.is_small(), floating.value), (adjusted < -2, [0, 0, 7]));
        assert!(estimate.is_negative() && !estimate.abs().is_negative());
    }
}

proptest! {
    #[test]
    fn every_step_keeps_its_error_bound(
        draws in [words(), words()],
        errors in prop_oneof![Just([0, 0]), [-9..9, -9..9], [-100_000..100_000, -100_000..100_000]],
        len in 1..=20usize,
    ) {
        hold_all(ShortTier::<2>, &draws, errors);
        hold_all(ShortTier::<3>, &draws, errors);
        match len % 3 {
            0 => hold_all(ShortTier::<4>, &draws, errors),
            1 => hold_all(ShortTier::<7>, &draws, errors),
            _ => hold_all(&long(len), &draws, errors),
        }
    }
}
