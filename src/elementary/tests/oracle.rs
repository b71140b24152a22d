//! Slow and plain arithmetic on big integers, which shares no method with the code under test.

use num_bigint::{BigInt, BigUint, Sign};

use crate::elementary::decimal_view::DecimalView;
use crate::number::powers::BASE;

/// Fixed point with `bits` fraction bits. Results are within `2^64` units, relative to their size if above one.
#[derive(Clone, Copy)]
pub struct Oracle {
    pub bits: u64,
}

pub fn natural(limbs: &[u64], base: u128) -> BigInt {
    limbs.iter().rev().fold(BigInt::ZERO, |sum, &limb| sum * base + limb)
}

pub fn decimal_limbs(number: &BigUint) -> Vec<u64> {
    let text = number.to_string();
    let limb = |digits: &[u8]| digits.iter().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0'));
    text.as_bytes().rchunks(18).map(limb).collect()
}

/// `number * 10^exponent`, rounded toward zero.
pub fn scaled(number: BigInt, exponent: i64) -> BigInt {
    let power = BigInt::from(10).pow(exponent.unsigned_abs() as u32);
    if exponent < 0 { number / power } else { number * power }
}

impl Oracle {
    pub fn one(self) -> BigInt {
        BigInt::from(1) << self.bits
    }

    pub fn value(self, operand: DecimalView) -> BigInt {
        let magnitude = scaled(natural(operand.limbs, BASE.into()) << self.bits, operand.exponent);
        if operand.negative { -magnitude } else { magnitude }
    }

    /// Term by term, for a small argument.
    pub fn exp(self, x: &BigInt) -> BigInt {
        const HALVINGS: u64 = 24;
        let (mut sum, mut term) = (self.one(), self.one());
        for k in 1u32.. {
            term = ((term * x) >> (self.bits + HALVINGS)) / k;
            sum += &term;
            if term.bits() <= 1 {
                break;
            }
        }
        (0..HALVINGS).fold(sum, |power, _| (&power * &power) >> self.bits)
    }

    /// Square roots, and then `2 atanh((x - 1) / (x + 1))` term by term.
    pub fn ln(self, x: &BigInt) -> BigInt {
        const ROOTS: u64 = 20;
        let root = (0..ROOTS).fold(x.clone(), |root, _| (root << self.bits).sqrt());
        let ratio = ((&root - self.one()) << self.bits) / (root + self.one());
        let square = (&ratio * &ratio) >> self.bits;
        let (mut sum, mut power) = (BigInt::ZERO, ratio);
        for odd in (1u32..).step_by(2) {
            sum += &power / odd;
            power = (power * &square) >> self.bits;
            if power.bits() <= 1 {
                break;
            }
        }
        sum << (ROOTS + 1)
    }

    pub fn ln10(self) -> BigInt {
        self.ln(&(self.one() * 10))
    }

    pub fn ln_of(self, x: DecimalView) -> BigInt {
        self.ln(&self.value(x.scaled(-x.adjusted))) + self.ln10() * x.adjusted
    }

    /// `e^z` as a number in about [1, 10] and a power of ten.
    pub fn exp_with_exponent(self, z: &BigInt) -> (BigInt, i64) {
        let ln10 = self.ln10();
        let decades: BigInt = z / &ln10 - u8::from(z.sign() == Sign::Minus);
        let exponent = decades.clone().clamp(i64::MIN.into(), i64::MAX.into());
        (self.exp(&(z - ln10 * decades)), i64::try_from(exponent).expect("it was clamped"))
    }

    pub fn times(self, a: &BigInt, b: &BigInt) -> BigInt {
        (a * b) >> self.bits
    }

    pub fn over(self, a: &BigInt, b: &BigInt) -> BigInt {
        (a << self.bits) / b
    }

    /// Adds terms, each made from the one before, until they vanish.
    fn series(first: BigInt, next: impl Fn(BigInt, u64) -> BigInt) -> BigInt {
        let (mut sum, mut term, mut k) = (BigInt::ZERO, first, 0);
        while term.bits() > 1 {
            (sum, k) = (sum + &term, k + 1);
            term = next(term, k);
        }
        sum
    }

    /// Of the point `(x, y)`, for a positive `y`. Adding the radius to `x` halves the angle.
    pub fn angle(self, y: &BigInt, x: &BigInt) -> BigInt {
        const HALVINGS: u64 = 12;
        let x = (0..HALVINGS).fold(x.clone(), |x, _| (&x * &x + y * y).sqrt() + x);
        let slope = self.over(y, &x);
        let square = self.times(&slope, &slope);
        Self::series(slope, |term, k| -self.times(&term, &square) * (2 * k - 1) / (2 * k + 1)) << HALVINGS
    }

    pub fn pi(self) -> BigInt {
        self.angle(&self.one(), &self.one()) * 4
    }

    pub fn sin(self, x: &BigInt) -> BigInt {
        let x = x % (self.pi() * 2);
        let square = self.times(&x, &x);
        Self::series(x, |term, k| -self.times(&term, &square) / (2 * k * (2 * k + 1)))
    }

    /// For a positive `x`, as a number and a power of ten. Far out it takes Laplace's continued fraction, and elsewhere the
    /// series of `erf x e^(x^2)`, whose terms are positive.
    pub fn erfc(self, x: &BigInt) -> (BigInt, i64) {
        let whole_square = u64::try_from(self.times(x, x) >> self.bits).expect("x is small");
        let is_far = 4 * whole_square > self.bits;
        let wide = Self { bits: self.bits + if is_far { 0 } else { 2 * whole_square + 64 } };
        let x = x << (wide.bits - self.bits);
        let (square, root_pi) = (wide.times(&x, &x), (wide.pi() << wide.bits).sqrt());
        let (bell, exponent) = wide.exp_with_exponent(&-&square);
        let value = if is_far {
            let fraction =
                (1..self.bits).rev().fold(x.clone(), |rest, k| &x + wide.over(&(wide.one() * k / 2), &rest));
            wide.over(&bell, &wide.times(&fraction, &root_pi))
        } else {
            let sum = Self::series(x * 2, |term, k| wide.times(&term, &square) * 2 / (2 * k + 1));
            scaled(wide.one(), -exponent) - wide.over(&wide.times(&bell, &sum), &root_pi)
        };
        (value >> (wide.bits - self.bits), exponent)
    }
}
