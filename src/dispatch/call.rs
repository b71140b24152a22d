//! One call on its way from stage to stage.

use core::borrow::Borrow;

use super::destination::{Destination, Output};
use super::operand::{Operand, Size};
use crate::arithmetic::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::number::{NoRoom, Number, Sign, Width};

/// An operation with its operands, which have the result's type unless `S` says otherwise.
pub struct Call<O, D: Destination, const N: usize, S = <D as Destination>::Operand> {
    pub operation: O,
    pub operands: [S; N],
    pub destination: D,
}

impl<O, D: Destination, const N: usize, S: Copy> Call<O, D, N, S> {
    /// Compiles `stage` as a function of its own and jumps to it, so that the registers which it needs are saved
    /// only on its own path. Mark the closure `#[inline(always)]`.
    #[inline(always)]
    pub fn out_of_line(self, stage: impl FnOnce(Self) -> D::Return) -> D::Return {
        const { assert!(1 <= N && N <= 3) };
        let Self { operation, operands, destination } = self;
        destination.jump(
            [operands[0], operands[N / 2], operands[N - 1]],
            operation,
            #[inline(always)]
            |destination, three, operation| {
                stage(Call {
                    operation,
                    operands: *three.first_chunk().unwrap_or(&[three[0]; N]),
                    destination,
                })
            },
        )
    }

    /// [`Call::out_of_line`], unless the stage is too small to save any register.
    #[inline(always)]
    pub fn in_line_if(self, is_small: bool, stage: impl FnOnce(Self) -> D::Return) -> D::Return {
        if is_small { stage(self) } else { self.out_of_line(stage) }
    }

    /// [`write_if_finite`] for an answer that was made from the operands in a narrow width, which does not test their
    /// units. One that is longer than the precision may come from a malformed operand, and is left to the general width.
    #[inline(always)]
    pub fn write_if_it_fits<C: Width>(&mut self, answer: Answer<C>, context: &Context) -> Option<Conditions> {
        let Ok(Outcome { number: Number::Finite(finite), .. }) = &answer else { return None };
        if D::Operand::STORES_DIGIT_COUNT && finite.digits > context.precision() {
            return None;
        }
        write_if_finite(self.destination.output(), answer)
    }

    /// Writes a result that raises nothing, and ends the call.
    #[inline(always)]
    pub fn finish_exact(mut self, write: impl FnOnce(&mut D::Output)) -> D::Return {
        write(self.destination.output());
        self.destination.finish(Conditions::NONE)
    }
}

impl<O, D: Destination, const N: usize> Call<O, D, N> {
    /// The subset's rules are left to the general width.
    #[inline(always)]
    pub fn size(&self) -> Size {
        const { assert!(N <= 2) };
        if self.destination.context().borrow().is_subset() {
            Size::Other
        } else {
            D::Operand::size([self.operands[0], self.operands[N - 1]])
        }
    }
}

/// Writes a narrow width's answer and returns its conditions. Anything but a finite result is left to the general
/// width.
#[inline(always)]
pub fn write_if_finite<C: Width>(output: &mut impl Output, answer: Answer<C>) -> Option<Conditions> {
    let Ok(Outcome { number: Number::Finite(finite), conditions }) = answer else { return None };
    output.write_finite(&finite);
    Some(conditions)
}

/// `array::try_map`, unrolled because a loop would keep the numbers in memory.
#[inline(always)]
pub fn read_all<S: Copy, C, const N: usize>(
    operands: [S; N],
    read: impl Fn(S) -> Result<Number<C>, NoRoom>,
) -> Result<[Number<C>; N], NoRoom> {
    let mut numbers = [const { Number::Infinite(Sign::Positive) }; N];
    macro_rules! read {
        ($($index:literal),*) => {$(
            if let (Some(slot), Some(&operand)) = (numbers.get_mut($index), operands.iter().nth($index)) {
                // The placeholder owns nothing, and forgetting it spares the code that would find that out.
                core::mem::forget(core::mem::replace(slot, read(operand)?));
            }
        )*};
    }
    read!(0, 1, 2);
    Ok(numbers)
}
