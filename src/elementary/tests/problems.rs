//! Each estimate beside the plain formula for its true value.

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;
use proptest::sample::select;

use super::oracle::{Oracle, natural, scaled};
use super::samples::{Sample, base, decimal};
use crate::elementary::approximation::{Approximation, FAR_EXPONENT};
use crate::elementary::constants::{LN2, LN10};
use crate::elementary::decimal_view::{DecimalLimbs, bits_for};
use crate::elementary::estimate::Stop;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::functions::ln::{Argument, Logarithm};
use crate::elementary::functions::*;
use crate::elementary::search::Function;
use crate::elementary::tier::Tier;
use crate::number::Discarded;
use crate::number::powers::BASE;

#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub enum Kind {
    Exp, Exp2, Expm1, Sinh, Cosh, Tanh, Ln, Log2, Log10, Log1p, Power, Compound, Root(i64), Cbrt, Hypot,
    Sin, Cos, Tan, Asin, Acos, Atan, Atan2, Pi, Asinh, Acosh, Atanh, Erf, Erfc,
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub kind: Kind,
    pub x: Sample,
    /// Only a function of two arguments reads it.
    pub y: Sample,
}

/// Any function, with operands that its rule would pass on to it.
pub fn problem(longest: usize) -> impl Strategy<Value = Problem> {
    use Kind::*;
    let signed = move |least: i64, greatest: i64| {
        let adjusted = prop_oneof![-1..=greatest.min(0), least.max(-7)..=greatest.min(3), least..=greatest];
        decimal(longest, adjusted)
            .prop_filter("a rule takes one", |x| !x.operand().has_magnitude_one())
            .boxed()
    };
    let positive =
        move |least, greatest| signed(least, greatest).prop_map(|x| Sample { negative: false, ..x }).boxed();
    let of = |kinds: &[Kind], x: BoxedStrategy<Sample>, y: BoxedStrategy<Sample>| {
        let weight = kinds.len() as u32;
        (weight, (select(kinds.to_vec()), x, y).prop_map(|(kind, x, y)| Problem { kind, x, y }).boxed())
    };
    let of_one =
        |kinds: &[Kind], x: BoxedStrategy<Sample>| of(kinds, x, Just(Sample::new(false, "1", 0)).boxed());
    let rate = || prop_oneof![signed(-40, -1), positive(-40, 40)].boxed();
    let near_quarter_turn = (1..200u32, 4..60usize).prop_map(|(quarters, digits)| {
        let oracle = Oracle { bits: 300 };
        let text = (scaled(oracle.pi() * quarters, 60) >> (oracle.bits + 1)).to_string();
        Sample::new(false, &text[..digits], text.len() as i64 - 61)
    });
    let roots = [Cbrt, Cbrt, Root(2), Root(-7), Root(i64::MIN)];
    prop::strategy::Union::new_weighted(vec![
        of_one(&[Exp, Exp2], signed(-40, 25)),
        of_one(&[Expm1], signed(-40, 2)),
        of_one(&[Sinh, Cosh, Tanh, Erf, Erf], positive(-40, 2)),
        of_one(&[Erfc, Erfc], signed(-40, 2)),
        of_one(&[Ln, Log2, Log10], base(longest).boxed()),
        of_one(&roots, base(longest).boxed()),
        of_one(&[Log1p], rate()),
        of(&[Power], base(longest).boxed(), signed(-40, 25)),
        of(&[Compound], rate(), signed(-1, 18)),
        of(&[Hypot, Atan2], positive(-20, 20), signed(-20, 20)),
        of_one(&[Sin, Cos, Tan], prop_oneof![4 => positive(-40, 90), 1 => near_quarter_turn].boxed()),
        of_one(&[Atan, Asinh, Pi], positive(-40, 40)),
        of_one(&[Asin, Atanh], positive(-40, -1)),
        of_one(&[Acos], signed(-40, -1)),
        of_one(
            &[Acosh],
            positive(-1, 40).prop_filter("it is above one", |x| x.operand().adjusted >= 0).boxed(),
        ),
    ])
}

/// Binds `$function` to the problem's function, whose type differs from one to the next.
macro_rules! with_function {
    ($problem:expr, |$function:ident| $body:expr) => {{
        let (x, y, mut storage) = (&$problem.x.operand(), &$problem.y.operand(), DecimalLimbs::new());
        let storage = &mut storage;
        let argument = move |storage| Argument::new(x, storage).expect("memory");
        let (long, short) = if x.adjusted >= y.adjusted { (x.abs(), y) } else { (y.abs(), x) };
        with_function!(@each $problem.kind, $function, $body;
            Exp => exp::Exp(x), Exp2 => exp2::Exponential { ln_base: &LN2, x }, Expm1 => expm1::Expm1(x),
            Sinh => sinh::Sinh(x), Cosh => cosh::Cosh(x), Tanh => tanh::Tanh(x),
            Ln => Logarithm { x: argument(storage), ln_base: None }, Log2 => Logarithm { x: argument(storage), ln_base: Some(&LN2) },
            Log10 => Logarithm { x: argument(storage), ln_base: Some(&LN10) }, Log1p => log1p::Log1p(x),
            Power => power::RealPower { x: argument(storage), y }, Compound => compound::Compound { x, n: y },
            Root(degree) => root::Root { x, degree }, Cbrt => cbrt::Cbrt(x), Hypot => hypot::Hypot { long, short },
            Sin => sin::Sin { x, quarters: 0 }, Cos => sin::Sin { x, quarters: 1 }, Tan => tan::Tan(x),
            Asin => asin::Angle { side: x, is_cosine: false }, Acos => asin::Angle { side: x, is_cosine: true },
            Atan => atan::Atan(x), Atan2 => atan2::Atan2 { y: x, x: y }, Pi => pi::EighthTurns(4),
            Asinh => asinh::Asinh(x), Acosh => acosh::Acosh(x), Atanh => atanh::Atanh(x), Erf => erf::Erf(x), Erfc => erfc::Erfc(x)
        )
    }};
    (@each $kind:expr, $function:ident, $body:expr; $($name:ident $(($detail:ident))? => $value:expr),*) => {
        match $kind { $(Kind::$name $(($detail))? => { let $function = &$value; $body })* }
    };
}

impl Problem {
    /// The value as a fixed-point number and a power of ten, good for `bits` bits however many cancel.
    pub fn truth(&self, bits: u64) -> (Oracle, BigInt, i64) {
        let (x_digits, y_digits) = (self.x.operand(), self.y.operand());
        let span = x_digits.digits() + x_digits.adjusted.abs().min(100) + y_digits.adjusted.abs();
        let oracle = Oracle { bits: bits + 256 + 2 * bits_for(span as u64) };
        let (one, x, y) = (oracle.one(), || oracle.value(x_digits), || oracle.value(y_digits));
        let power = |z: BigInt| oracle.exp_with_exponent(&z);
        let exp = |z: BigInt| {
            let (value, exponent) = power(z);
            scaled(value, exponent)
        };
        let root = |square: BigInt| (BigInt::from(square.magnitude().clone()) << oracle.bits).sqrt();
        let square = |x: BigInt| oracle.times(&x, &x);
        let value = match self.kind {
            Kind::Exp => return (oracle, power(x()).0, power(x()).1),
            Kind::Exp2 | Kind::Power | Kind::Compound | Kind::Root(_) | Kind::Cbrt => {
                let (value, exponent) = power(match self.kind {
                    Kind::Exp2 => oracle.times(&x(), &oracle.ln(&(one * 2))),
                    Kind::Power => oracle.times(&y(), &oracle.ln_of(x_digits)),
                    Kind::Compound => oracle.times(&y(), &oracle.ln(&(one + x()))),
                    Kind::Root(degree) => oracle.ln_of(x_digits) / degree,
                    _ => oracle.ln_of(x_digits) / 3,
                });
                return (oracle, value, exponent);
            }
            Kind::Erfc if !x_digits.negative => {
                let (value, exponent) = oracle.erfc(&x());
                return (oracle, value, exponent);
            }
            Kind::Erf | Kind::Erfc => {
                let (value, exponent) = oracle.erfc(&oracle.value(x_digits.abs()));
                one * if x_digits.negative { 2 } else { 1 }
                    - scaled(value, exponent.max(-(oracle.bits as i64)))
            }
            Kind::Expm1 => exp(x()) - one,
            Kind::Sinh => (exp(x()) - exp(-x())) / 2,
            Kind::Cosh => (exp(x()) + exp(-x())) / 2,
            Kind::Tanh => oracle.over(&(&one - exp(x() * -2)), &(&one + exp(x() * -2))),
            Kind::Ln => oracle.ln_of(x_digits),
            Kind::Log2 => oracle.over(&oracle.ln_of(x_digits), &oracle.ln(&(one * 2))),
            Kind::Log10 => oracle.over(&oracle.ln_of(x_digits), &oracle.ln10()),
            Kind::Log1p => oracle.ln(&(one + x())),
            Kind::Hypot => root(square(x()) + square(y())),
            Kind::Sin => oracle.sin(&x()),
            Kind::Cos => oracle.sin(&(x() + oracle.pi() / 2)),
            Kind::Tan => oracle.over(&oracle.sin(&x()), &oracle.sin(&(x() + oracle.pi() / 2))),
            Kind::Asin => oracle.angle(&x(), &root(one - square(x()))),
            Kind::Acos => oracle.angle(&root(one - square(x())), &x()),
            Kind::Atan => oracle.angle(&x(), &one),
            Kind::Atan2 => oracle.angle(&x(), &y()),
            Kind::Pi => oracle.pi(),
            Kind::Asinh => oracle.ln(&(x() + root(square(x()) + one))),
            Kind::Acosh => oracle.ln(&(x() + root(square(x()) - one))),
            Kind::Atanh => oracle.ln(&oracle.over(&(&one + x()), &(&one - x()))) / 2,
        };
        (oracle, value, 0)
    }

    pub fn assert_within_bound<T: Tier>(&self, tier: T) {
        let estimate = match with_function!(self, |function| function.estimate(tier)) {
            Ok(estimate) => estimate,
            Err(Stop::NoRoom) => panic!("no memory"),
            Err(stop) => return self.assert_far(matches!(stop, Stop::TooSmall)),
        };
        let bits = 64 * tier.fraction_words() as u64;
        let (oracle, truth, exponent) = self.truth(bits);
        let truth = scaled(if estimate.is_negative() { -truth } else { truth }, exponent - estimate.exponent);
        let error = (natural(estimate.value.words(), 1 << 64) << (oracle.bits - bits)) - truth;
        let bound = BigUint::from(estimate.error) << (oracle.bits - bits);
        assert!(
            *error.magnitude() < bound,
            "{bits} bits: off by {}, not {}",
            error >> (oracle.bits - bits),
            estimate.error
        );
        assert!(estimate.error < 1 << 56, "{bits} bits: the bound is {}", estimate.error);
    }

    /// What the search finds at this precision, in a directed mode.
    pub fn searched(&self, precision: u64) -> Approximation {
        let mut search = super::directed(precision);
        with_function!(self, |function| search.find(function).map(drop)).expect("memory");
        search.digits
    }

    /// The digits, unless one attempt with so many words leaves them open.
    pub fn attempted(&self, words: usize, precision: u64) -> Option<Approximation> {
        use crate::elementary::search::Attempt;
        let mut search = super::directed(precision);
        with_function!(self, |function| function.attempt(words, &mut search))
            .expect("memory")
            .then_some(search.digits)
    }

    fn assert_far(&self, too_small: bool) {
        let exponent = self.truth(64).2;
        assert!(if too_small { exponent < -4_000_000 } else { exponent > 4_000_000 });
    }

    /// Twice the magnitude in units of the digits' last place, rounded down, is the digits and their half bit.
    pub fn assert_digits(&self, digits: &Approximation, precision: u64) {
        if digits.exponent.abs() == FAR_EXPONENT {
            return self.assert_far(digits.exponent < 0);
        }
        let (oracle, truth, exponent) = self.truth(bits_for(3 * precision + 200));
        let halves = scaled(if digits.negative { -truth } else { truth }, exponent - digits.exponent);
        let found =
            natural(&digits.coefficient, BASE.into()) * 2 + u8::from(digits.rest == Discarded::ABOVE_HALF);
        assert!(digits.length() >= precision as i64);
        assert_eq!(found, halves >> (oracle.bits - 1));
    }
}
