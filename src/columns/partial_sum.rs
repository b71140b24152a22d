//! A sum in the making, and how any one term joins it.

use super::register::Register;
use crate::arithmetic::multiply::product;
use crate::arithmetic::summation::{Seen, Tally};
use crate::encoding::{Format, Operand, Stored, decode, decode_in};
use crate::hint::cold_path;
use crate::limbs::LONGEST_ON_STACK;
use crate::limbs::carry_save::Cells;
use crate::limbs::word::split_base;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Coefficient, Finite, Fixed, General, Nan, NoRoom, Number, Pool, Pooled, Width};
use crate::settings::FOR_SIZE;

/// A long term is decoded so many limbs at a time.
const LIMBS_IN_PIECE: usize = 64;

/// `P` holds a NaN's payload.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct PartialSum<P, R: ?Sized> {
    pub tally: Tally<P>,
    pub register: R,
}

/// One that needs no heap. Its terms lie within the range of the products of two decQuads.
pub type Bounded = PartialSum<Fixed<2>, [u64]>;

impl Bounded {
    pub const LEAST_EXPONENT: i64 = -2 * Format::DECIMAL128.bias();
    pub const GREATEST_ADJUSTED: i64 = 2 * Format::DECIMAL128.emax + 1;
    pub const PAYLOAD_DIGITS: i64 = Format::DECIMAL128.precision - 1;

    /// The cells for terms that have so many factors of this format. A format's greatest exponent lies nearer to zero
    /// than its least by twice the precision less three. That and two more cells leave room for a term's limbs, and
    /// for the carries.
    pub const fn cells_for(format: Format, factors: i64) -> usize {
        2 * (factors * format.bias() / LIMB_DIGITS + 2) as usize
    }

    pub fn admits(term: Finite<()>) -> bool {
        term.exponent >= Self::LEAST_EXPONENT && term.adjusted() <= Self::GREATEST_ADJUSTED
    }

    #[inline(never)]
    pub fn cells(&self) -> Cells<'_> {
        Cells::dense(-(self.register.len() as i64) / 2, &self.register)
    }
}

impl<P: Width, R: Register + ?Sized> PartialSum<P, R> {
    /// Adds the product of the factors.
    #[inline]
    pub fn add_term<S: Operand, const N: usize>(&mut self, factors: [S; N]) {
        let takes = |digits: i64| !FOR_SIZE && S::fit(factors, digits);
        let has_more_than = |digits: i64| S::MOST_DIGITS > digits;
        // One limb saves a plain sum too little to pay for a branch on the length.
        let added = if (N > 1 || !has_more_than(u64::CAPACITY)) && takes(u64::CAPACITY) {
            self.add_words(factors)
        } else if has_more_than(u64::CAPACITY) && takes(Fixed::<2>::CAPACITY) {
            self.add_limbs::<2, 4, S, N>(factors)
        } else if N == 1 && has_more_than(Fixed::<2>::CAPACITY) && takes(Fixed::<3>::CAPACITY) {
            self.add_limbs::<3, 6, S, N>(factors)
        } else if FOR_SIZE || has_more_than(Fixed::<2>::CAPACITY) {
            self.add_any(factors)
        } else {
            self.add_special(factors)
        };
        self.note(added);
    }

    pub fn note(&mut self, added: Result<(), NoRoom>) {
        if added.is_err() {
            cold_path();
            self.tally.seen |= Seen::LOST;
        }
    }

    fn add_words<S: Operand, const N: usize>(&mut self, factors: [S; N]) -> Result<(), NoRoom> {
        let a = factors[0].read::<u64>()?;
        if N == 1 {
            return self.add_finite::<S, 1>(a.map(|limb| Fixed([limb])));
        }
        let product = product(&a, &factors[N - 1].read()?)?;
        let (high, low) = split_base(product.coefficient);
        self.add_finite::<S, 2>(product.map(|_| Fixed([low, high])))
    }

    fn add_limbs<const LIMBS: usize, const TWICE: usize, S: Operand, const N: usize>(
        &mut self,
        factors: [S; N],
    ) -> Result<(), NoRoom>
    where
        Fixed<LIMBS>: Width<Wide = Fixed<TWICE>>,
        Fixed<TWICE>: Coefficient,
    {
        let a = factors[0].read::<Fixed<LIMBS>>()?;
        if N == 1 {
            return self.add_finite::<S, LIMBS>(a);
        }
        self.add_finite::<S, TWICE>(product(&a, &factors[N - 1].read()?)?)
    }

    /// Only a product can need the heap.
    #[inline(never)]
    fn add_any<S: Operand, const N: usize>(&mut self, factors: [S; N]) -> Result<(), NoRoom> {
        let (Number::Finite(a), Number::Finite(b)) = (factors[0].view(), factors[N - 1].view()) else {
            return self.add_special(factors);
        };
        if N == 1 {
            return self.add_long::<S>(a);
        }
        if !FOR_SIZE && S::fit(factors, Fixed::<3>::CAPACITY) {
            let product = product_in::<Fixed<3>, S>(factors[0], factors[N - 1])?;
            return self.add_product::<S>(product.header(), &product.coefficient.0);
        }
        if !FOR_SIZE && S::fit(factors, Fixed::<5>::CAPACITY) {
            let product = product_in::<Fixed<5>, S>(factors[0], factors[N - 1])?;
            return self.add_product::<S>(product.header(), &product.coefficient.0);
        }
        if !FOR_SIZE && limb_count(a.digits) + limb_count(b.digits) <= LONGEST_ON_STACK {
            // The factors and their product take a spare limb each.
            let mut zeros = [0; 2 * LONGEST_ON_STACK + 3];
            let pool = Pool::new(&mut zeros);
            let product = pooled_product(&pool, a, b)?;
            return self.add_product::<S>(product.header(), product.coefficient.limbs());
        }
        let product = long_product(a, b)?;
        self.add_product::<S>(product.header(), product.coefficient.limbs())
    }

    fn add_long<S: Operand>(&mut self, term: Finite<S::View>) -> Result<(), NoRoom> {
        if !self.admit::<S>(term.header()) {
            return Ok(());
        }
        let (mut limbs, count) = ([0; LIMBS_IN_PIECE], limb_count(term.digits));
        (0..count).step_by(LIMBS_IN_PIECE).try_for_each(|first| {
            let limbs = &mut limbs[..LIMBS_IN_PIECE.min(count - first)];
            term.coefficient.fill_from(first, limbs);
            self.register.add_slice(term.sign, term.exponent + first as i64 * LIMB_DIGITS, limbs)
        })
    }

    fn add_product<S: Operand>(&mut self, term: Finite<()>, limbs: &[u64]) -> Result<(), NoRoom> {
        if !self.admit::<S>(term) {
            return Ok(());
        }
        // A malformed factor can give a product more digits than its limbs hold.
        let count = limb_count(term.digits).min(limbs.len());
        self.register.add_slice(term.sign, term.exponent, &limbs[..count])
    }

    #[cold]
    #[inline(never)]
    fn add_special<const N: usize>(&mut self, factors: [impl Operand; N]) -> Result<(), NoRoom> {
        let factors = factors.map(Operand::view);
        self.tally.note_special(&factors);
        factors.into_iter().try_for_each(|factor| note_if_nan(&mut self.tally, factor))
    }

    /// Adds a term that was made from operands of the type `S`. A zero is left to the tally: near the top of a bounded
    /// register there would be no cells for all its limbs, while any other term has the digits to keep them within it.
    #[inline(always)]
    pub fn add_finite<S: Operand, const LIMBS: usize>(
        &mut self,
        term: Finite<Fixed<LIMBS>>,
    ) -> Result<(), NoRoom> {
        if !self.admit::<S>(term.header()) || term.is_zero() {
            return Ok(());
        }
        self.register.add(term.sign, term.exponent, LIMBS, |index| term.coefficient.0[index])
    }

    /// Enters a term in the tally. Returns false if it lies beyond the register's range, which makes the sum invalid.
    fn admit<S: Operand>(&mut self, term: Finite<()>) -> bool {
        if const { !P::IS_GENERAL && !S::IS_FIXED } && !Bounded::admits(term) {
            self.tally.seen |= Seen::INVALID;
            return false;
        }
        self.tally.note_finite(term.sign, term.exponent);
        true
    }
}

#[inline(never)]
fn note_if_nan<P: Width>(tally: &mut Tally<P>, factor: Number<impl Stored>) -> Result<(), NoRoom> {
    let Number::Nan(Nan { signaling, payload }) = factor else { return Ok(()) };
    let most = if P::IS_GENERAL { i64::MAX } else { Bounded::PAYLOAD_DIGITS };
    // Only a malformed operand has a greater limb.
    let limbs =
        P::from_last_digits(payload.digits.min(most), |index| payload.coefficient.limb(index).min(BASE - 1))?;
    tally.note_nan(Nan { signaling, payload: Finite::new(payload.sign, 0, limbs) });
    Ok(())
}

#[inline(never)]
fn product_in<C: Width, S: Operand>(a: S, b: S) -> Result<Finite<C::Wide>, NoRoom> {
    product(&a.read::<C>()?, &b.read()?)
}

#[inline(never)]
fn pooled_product<'pool, 'a, V: Stored>(
    pool: &'pool Pool<'a, u64>,
    a: Finite<V>,
    b: Finite<V>,
) -> Result<Finite<Pooled<'pool, 'a>>, NoRoom> {
    product(&decode_in(pool, a)?, &decode_in(pool, b)?)
}

#[inline(never)]
fn long_product<V: Stored>(a: Finite<V>, b: Finite<V>) -> Result<Finite<General>, NoRoom> {
    product(&decode(a)?, &decode(b)?)
}
