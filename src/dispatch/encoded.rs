//! The IEEE 754 formats as operands and results, wherever their bits are kept.

use super::destination::{Destination, Output};
use super::operand::{Operand, Size};
use crate::encoding::dpd::{Declets, Dpd};
use crate::number::{Finite, General, NoRoom, Number, Sign, Small, Width};

pub trait LoadDpd<const BITS: u32>: Copy {
    fn load(self) -> Dpd<BITS>;
}

pub trait StoreDpd<const BITS: u32> {
    fn store(&mut self, value: Dpd<BITS>);
}

/// An [`Operand`] if `P` can be loaded from, and an [`Output`] if it can be stored to.
#[derive(Clone, Copy)]
pub struct Encoded<P, const BITS: u32>(pub P);

/// A destination whose operands and result are in one of the formats, and whose context is that format's.
pub trait EncodedDestination<const BITS: u32>:
    Destination<Operand: LoadDpd<BITS>, Output: StoreDpd<BITS>>
{
}

impl<P: LoadDpd<BITS>, const BITS: u32> LoadDpd<BITS> for Encoded<P, BITS> {
    #[inline(always)]
    fn load(self) -> Dpd<BITS> {
        self.0.load()
    }
}

impl<P: StoreDpd<BITS>, const BITS: u32> StoreDpd<BITS> for Encoded<P, BITS> {
    #[inline(always)]
    fn store(&mut self, value: Dpd<BITS>) {
        self.0.store(value);
    }
}

impl<const BITS: u32> LoadDpd<BITS> for Dpd<BITS> {
    #[inline(always)]
    fn load(self) -> Self {
        self
    }
}

impl<P: LoadDpd<BITS>, const BITS: u32> Operand for Encoded<P, BITS> {
    type View = Declets<BITS>;

    const MOST_DIGITS: i64 = Dpd::<BITS>::PRECISION;

    const STORES_DIGIT_COUNT: bool = false;

    const SHORT_DIGITS: i64 = Small::OPERAND_DIGITS;

    #[inline(always)]
    fn is_finite(self) -> bool {
        self.load().is_finite()
    }

    #[inline(always)]
    fn view(self) -> Number<Self::View> {
        self.load().view()
    }

    #[inline(always)]
    fn view_finite(self) -> Finite<Self::View> {
        self.load().view_finite()
    }

    #[inline(always)]
    fn fit_test<const N: usize>(operands: [Self; N]) -> impl Fn(i64) -> bool {
        #[inline(always)]
        move |digits| operands.iter().all(|operand| operand.load().has_at_most(digits))
    }

    #[inline(always)]
    fn are_short_and_aligned([a, b]: [Self; 2]) -> bool {
        Dpd::have_one_short_head(a.load(), b.load()) && Dpd::end_within([a.load(), b.load()], 3)
    }

    #[inline(always)]
    fn size([a, b]: [Self; 2]) -> Size {
        let (a, b) = (a.load(), b.load());
        // Any finite number of such a format fits a word, whatever its head.
        if Self::MOST_DIGITS <= Self::WORD_DIGITS {
            if a.has_at_most(Self::SHORT_DIGITS) && b.has_at_most(Self::SHORT_DIGITS) {
                return Size::Short;
            }
            return if a.is_finite() && b.is_finite() { Size::Word } else { Size::Other };
        }
        match Dpd::have_short_heads(a, b) {
            true if Dpd::end_within([a, b], 3) => Size::Short,
            true if Dpd::end_within([a, b], 6) => Size::Word,
            _ => Size::Other,
        }
    }

    #[inline(always)]
    fn is_full_length(self) -> bool {
        self.load().leading_digit() != 0
    }

    #[inline(always)]
    fn rough_difference([a, b]: [Self; 2], signs: impl Fn(Sign) -> Sign) -> Option<i64> {
        Dpd::difference_of_ranks(a.load(), b.load(), signs)
    }

    #[inline(always)]
    fn read_finite<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        self.load().decode_finite()
    }

    #[inline(always)]
    fn exponent_within(self, digits: i64) -> i64 {
        self.load().exponent_within(digits)
    }

    #[inline(always)]
    fn read_short(self) -> Finite<u64> {
        self.load().decode_within(Self::SHORT_DIGITS)
    }

    #[inline(always)]
    fn aligned_reader(self) -> impl Fn(Self) -> Option<(Sign, u64)> {
        let first = self.load();
        #[inline(always)]
        move |other| {
            let other = other.load();
            other
                .is_short_like(first)
                .then(|| (other.sign(), other.decode_within(Self::SHORT_DIGITS).coefficient))
        }
    }

    #[inline(always)]
    fn read_word(self) -> Finite<u64> {
        self.load().decode_within(Self::WORD_DIGITS)
    }

    #[inline(always)]
    fn read_with_sticky_digit(self, ignorable: i64) -> Option<Finite<Small>> {
        self.load().decode_with_sticky_digit(ignorable)
    }

    #[inline(always)]
    fn read(self) -> Result<Number<General>, NoRoom> {
        decode_any(self.load())
    }
}

#[inline(never)]
fn decode_any<const BITS: u32>(value: Dpd<BITS>) -> Result<Number<General>, NoRoom> {
    value.view().try_map(|view| Ok(Finite { exponent: view.exponent, ..value.decode_finite()? }))
}

impl<P: StoreDpd<BITS>, const BITS: u32> Output for Encoded<P, BITS> {
    type View = Declets<BITS>;

    #[inline(always)]
    fn write<C: Width>(&mut self, number: &Number<C>) {
        self.store(Dpd::encode(number));
    }

    #[inline(always)]
    fn write_finite<C: Width>(&mut self, finite: &Finite<C>) {
        self.store(Dpd::encode_finite(finite));
    }

    #[inline(always)]
    fn write_view(&mut self, finite: Finite<Self::View>) {
        self.store(Dpd::encode_view(finite));
    }

    #[inline(always)]
    fn write_short(&mut self, short: &Finite<u64>) {
        self.store(Dpd::encode_short(short));
    }

    #[inline(always)]
    fn write_word(&mut self, word: &Finite<u64>) {
        self.store(Dpd::encode_word(word));
    }

    #[inline(always)]
    fn write_triple(&mut self, finite: &Finite<Small>) {
        self.store(Dpd::encode_triple(finite));
    }

    #[inline(always)]
    fn write_signum(&mut self, value: i64) {
        self.store(Dpd::encode_signum(value));
    }
}
