//! The end of a call whose exact result is known, and fits two words.
//!
//! The operands are no longer needed, which frees their registers: a result that one stage cannot write goes on to
//! the next, and at last to `finalize` in the general width.

use core::borrow::Borrow;

use super::call::write_if_finite;
use super::destination::{Destination, Output};
use super::general;
use super::operand::Operand;
use crate::arithmetic::{Answer, finalize, is_far_from_limits, round_kept};
use crate::context::{Conditions, Context};
use crate::hint::cold_path;
use crate::limbs::word::{div_wide, halves, join};
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power};
use crate::number::{Coefficient, Discarded, Finite, Fixed, General, Sign, Tail, Width};

/// A value whose digits have not been counted.
#[derive(Clone, Copy)]
pub struct Exact {
    pub sign: Sign,
    pub exponent: i64,
    pub coefficient: u128,
}

impl Exact {
    /// For a result that is likely to be short, and to need no rounding.
    #[inline(always)]
    pub fn finish_short<D: Destination>(self, mut destination: D) -> D::Return {
        if self.coefficient < 10u128.pow(D::Operand::SHORT_DIGITS as u32)
            && let short = Finite::new(self.sign, self.exponent, self.coefficient as u64)
            // An interchange format's precision holds any short number.
            && (!D::Operand::STORES_DIGIT_COUNT || short.digits <= destination.context().borrow().precision())
            && is_far_from_limits(self.exponent, destination.context().borrow())
        {
            destination.output().write_short(&short);
            return destination.finish(Conditions::NONE);
        }
        if D::Operand::STORES_LIMBS {
            self.out_of_line(destination, Self::finish)
        } else {
            self.finish(destination)
        }
    }

    /// If the result fits one word, at most one division rounds it.
    #[inline(always)]
    pub fn finish<D: Destination>(self, mut destination: D) -> D::Return {
        let Self { sign, exponent, coefficient } = self;
        let (high, low) = halves(coefficient);
        let digits = destination.context().borrow().precision();
        let excess = coefficient.digits() - digits;
        // An interchange format's precision is a constant, so an exact result need not be counted.
        let is_exact = match D::Operand::STORES_DIGIT_COUNT {
            true => excess <= 0,
            false => high == 0 && (digits > WORD_DIGITS || low < power(digits)),
        };
        if is_exact {
            if high == 0 && is_far_from_limits(exponent, destination.context().borrow()) {
                destination.output().write_word(&Finite {
                    sign,
                    exponent,
                    digits: digits + excess,
                    coefficient: low,
                });
                return destination.finish(Conditions::NONE);
            }
        } else if (1..=WORD_DIGITS).contains(&digits)
            && excess <= WORD_DIGITS
            && is_far_from_limits(exponent + excess, destination.context().borrow())
        {
            let (kept, discarded) = if coefficient >> 63 == 0 {
                low.shift_right(excess)
            } else {
                // The quotient has no more digits than a word holds.
                let (kept, cut) = div_wide(high, low, power(excess));
                (kept, Discarded::of(cut, excess))
            };
            if let Ok((coefficient, conditions)) =
                round_kept(kept, sign, discarded, destination.context().borrow())
                && coefficient < power(digits)
            {
                let rounded = Finite { sign, exponent: exponent + excess, digits, coefficient };
                match digits <= LIMB_DIGITS {
                    true => destination.output().write_finite(&rounded),
                    false => destination.output().write_word(&rounded),
                }
                return destination.finish(conditions);
            }
        }
        self.out_of_line(destination, Self::finish_in_limbs)
    }

    #[inline(always)]
    fn finish_in_limbs<D: Destination>(self, mut destination: D) -> D::Return {
        let Fixed(limbs) = Fixed::of_double_word(self.coefficient);
        let context = destination.context();
        let context = context.borrow();
        let output = destination.output();
        let written = match limbs {
            _ if !context.has_valid_precision() => None,
            [low, high, 0] if D::Operand::MOST_DIGITS > WORD_DIGITS => {
                write_if_finite(output, self.finalize::<Fixed<2>>(&[low, high], context))
            }
            _ if D::Operand::MOST_DIGITS > Fixed::<2>::CAPACITY => {
                write_if_finite(output, self.finalize::<Fixed<3>>(&limbs, context))
            }
            _ => None,
        };
        if let Some(conditions) = written {
            return destination.finish(conditions);
        }
        cold_path();
        general::finish(destination, |context| self.finalize::<General>(&limbs, context))
    }

    #[inline(always)]
    fn finalize<C: Width>(self, limbs: &[u64], context: &Context) -> Answer<C> {
        let coefficient = C::from_limbs(limbs.len(), |index| limbs[index])?;
        finalize(Finite::new(self.sign, self.exponent, coefficient), Tail::Zero, context)
    }

    #[inline(always)]
    fn out_of_line<D: Destination>(
        self,
        destination: D,
        stage: impl FnOnce(Self, D) -> D::Return,
    ) -> D::Return {
        let (high, low) = halves(self.coefficient);
        destination.jump(
            [low, high, self.exponent as u64],
            self.sign,
            #[inline(always)]
            |destination, [low, high, exponent], sign| {
                stage(Self { sign, exponent: exponent as i64, coefficient: join(high, low) }, destination)
            },
        )
    }
}
