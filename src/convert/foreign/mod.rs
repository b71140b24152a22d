//! The bytes in which other systems keep a decimal number. docs/formats.md has their layouts.

pub mod ole;
mod postgres;
mod twos_complement;

use super::wide_integer::WideInteger;
use crate::context::{Conditions, Rounding};
use crate::dispatch::{Destination, general};
use crate::encoding::{AnyStored, Byte, Stored};
use crate::number::{NoRoom, Number};

#[derive(Clone, Copy)]
pub enum Foreign {
    Postgres,
    TwosComplement { scale: i32 },
    Ole,
}

/// Why a number has no bytes in a format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    NotFinite,
    OutOfRange,
    /// The buffer is too short. One of this length is not.
    TooLong(usize),
    NoRoom,
}

impl Refusal {
    #[inline]
    pub fn condition(self) -> Conditions {
        if self == Self::NoRoom { Conditions::INSUFFICIENT_STORAGE } else { Conditions::INVALID_OPERATION }
    }
}

impl From<NoRoom> for Refusal {
    fn from(_: NoRoom) -> Self {
        Self::NoRoom
    }
}

/// The length of a number's bytes, and what rounding it raised. After a refusal nothing has been written.
pub type Written = Result<(usize, Conditions), Refusal>;

impl Foreign {
    /// Two's complement fills the buffer, and its length is that of the last bytes, which would do alone. The others
    /// fill its start.
    #[inline(never)]
    pub fn write(self, number: Number<impl Stored>, mode: Rounding, buffer: &mut [impl Byte]) -> Written {
        AnyStored::lend(number, |number| self.write_any(number, mode, buffer))
    }

    #[inline(never)]
    fn write_any(self, number: Number<AnyStored<'_>>, mode: Rounding, buffer: &mut [impl Byte]) -> Written {
        match (self, number) {
            (Self::Postgres, _) => postgres::write(number, mode, buffer),
            (Self::TwosComplement { scale }, Number::Finite(finite)) => {
                twos_complement::write(finite, scale, mode, buffer)
            }
            (Self::Ole, Number::Finite(finite)) => ole::write(finite, mode, buffer),
            _ => Err(Refusal::NotFinite),
        }
    }

    /// Rounds to the destination's context. Bytes that are not just one number give a NaN, with Conversion_syntax.
    #[inline(never)]
    pub fn read<D: Destination>(self, bytes: &[u8], destination: D) -> D::Return {
        let short = match self {
            Self::Postgres => postgres::read_short(bytes),
            Self::TwosComplement { scale } => twos_complement::read_short(bytes, scale),
            Self::Ole => ole::read(bytes),
        };
        match (short, self) {
            (Some(short), _) => {
                WideInteger::new(short.sign, short.coefficient).finish(short.exponent, destination)
            }
            (None, Self::Postgres) => general::finish(destination, |context| postgres::read(bytes, context)),
            (None, Self::TwosComplement { scale }) => {
                general::finish(destination, |context| twos_complement::read(bytes, scale, context))
            }
            (None, Self::Ole) => general::fail(destination, Conditions::CONVERSION_SYNTAX),
        }
    }
}
