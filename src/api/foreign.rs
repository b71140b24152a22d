//! The bytes of PostgreSQL, Parquet and .NET.

use super::context::Context;
use super::error::ConversionError;
use super::number::{Number, Source};
use crate::context::Conditions;
use crate::convert::foreign::{Foreign, Refusal};
use crate::dispatch::Destination;
use crate::encoding::Operand;

pub struct Record<'a>(pub Foreign, pub &'a [u8]);

impl Source for Record<'_> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        self.0.read(self.1, destination)
    }
}

impl ConversionError {
    #[inline]
    pub(super) fn of(refusal: Refusal) -> Self {
        match refusal {
            Refusal::NotFinite => Self::NotFinite,
            Refusal::OutOfRange => Self::OutOfRange,
            Refusal::TooLong(_) => Self::BufferTooShort,
            Refusal::NoRoom => Self::OutOfMemory,
        }
    }
}

macro_rules! example {
    ($($line:literal)+) => {
        concat!(
            "\n```\nuse rdecimal::{Bid128, Context};\n\n",
            "let (mut context, price) = (Context::default(), Bid128::new(-1999, 2));\n",
            $($line, "\n",)+ "# Ok::<(), rdecimal::ConversionError>(())\n```"
        )
    };
}

/// # Other systems' bytes
///
/// Each rounds as the context says. An error also raises a condition: `CONVERSION_SYNTAX` for bad bytes,
/// `INSUFFICIENT_STORAGE` for a lack of memory, and otherwise `INVALID_OPERATION`.
impl<T: Number> Context<T> {
    /// Writes PostgreSQL's binary `NUMERIC` to the start of `buffer`, and returns that part. It has 16,383 places at most.
    ///
    /// # Errors
    ///
    /// The magnitude is 10^131072 or more, or the buffer is too short. 12 bytes and one for every two digits are enough.
    #[doc = example!("assert_eq!(context.to_postgres(&price, &mut [0; 28])?, [0, 2, 0, 0, 0x40, 0, 0, 2, 0, 19, 0x26, 0xac]);")]
    pub fn to_postgres<'a>(&mut self, a: &T, buffer: &'a mut [u8]) -> Result<&'a [u8], ConversionError> {
        self.write_record(Foreign::Postgres, a, buffer).map(|length| &buffer[..length])
    }

    /// Reads PostgreSQL's binary `NUMERIC`, with its places.
    ///
    /// # Errors
    ///
    /// The bytes are not just one number.
    #[doc = example!("assert_eq!(price, context.from_postgres(&[0, 2, 0, 0, 0x40, 0, 0, 2, 0, 19, 0x26, 0xac])?);")]
    pub fn from_postgres(&mut self, bytes: &[u8]) -> Result<T, ConversionError> {
        self.read_record(Foreign::Postgres, bytes)
    }

    /// Fills `buffer` with `a * 10^scale` in big-endian two's complement, as for a Parquet column. Returns the last bytes that
    /// would do alone, as for Avro and Java's `BigInteger`.
    ///
    /// # Errors
    ///
    /// The number is not finite, or the buffer is too short.
    #[doc = example!(
        "let mut fixed = [0; 4];"
        "assert_eq!(context.to_twos_complement(&price, 2, &mut fixed)?, [0xf8, 0x31]);"
        "assert_eq!(fixed, [0xff, 0xff, 0xf8, 0x31]);"
    )]
    pub fn to_twos_complement<'a>(
        &mut self,
        a: &T,
        scale: i32,
        buffer: &'a mut [u8],
    ) -> Result<&'a [u8], ConversionError> {
        self.write_record(Foreign::TwosComplement { scale }, a, buffer)
            .map(|length| &buffer[buffer.len() - length..])
    }

    /// A big-endian integer of any length times `10^-scale`, with that exponent.
    ///
    /// # Errors
    ///
    /// There are no bytes.
    #[doc = example!("assert_eq!(price, context.from_twos_complement(&[0xf8, 0x31], 2)?);")]
    pub fn from_twos_complement(&mut self, bytes: &[u8], scale: i32) -> Result<T, ConversionError> {
        self.read_record(Foreign::TwosComplement { scale }, bytes)
    }

    /// The bytes of OLE's `DECIMAL` and .NET's `System.Decimal`, with the most places that fit, 28 at most.
    ///
    /// # Errors
    ///
    /// The number is not finite, or its integer part is beyond 96 bits.
    #[doc = example!("assert_eq!(context.to_ole(&price)?, [0, 0, 2, 0x80, 0, 0, 0, 0, 0xcf, 7, 0, 0, 0, 0, 0, 0]);")]
    pub fn to_ole(&mut self, a: &T) -> Result<[u8; 16], ConversionError> {
        let mut bytes = [0; 16];
        self.write_record(Foreign::Ole, a, &mut bytes).map(|_| bytes)
    }

    /// Reads the bytes of [`to_ole`](Self::to_ole).
    ///
    /// # Errors
    ///
    /// They are not 16, or their scale or sign is not valid.
    #[doc = example!("assert_eq!(price, context.from_ole(&[0, 0, 2, 0x80, 0, 0, 0, 0, 0xcf, 7, 0, 0, 0, 0, 0, 0])?);")]
    pub fn from_ole(&mut self, bytes: &[u8]) -> Result<T, ConversionError> {
        self.read_record(Foreign::Ole, bytes)
    }

    fn write_record(&mut self, format: Foreign, a: &T, buffer: &mut [u8]) -> Result<usize, ConversionError> {
        let written = format.write(T::handle(a).view(), self.state.rules.rounding(), buffer);
        self.state.conditions |=
            written.map_or_else(Refusal::condition, |(_, conditions)| conditions - T::UNREPORTED);
        written.map(|(length, _)| length).map_err(ConversionError::of)
    }

    fn read_record(&mut self, format: Foreign, bytes: &[u8]) -> Result<T, ConversionError> {
        self.read(Record(format, bytes)).map_err(|conditions| {
            match conditions.contains(Conditions::CONVERSION_SYNTAX) {
                true => ConversionError::BadBytes,
                false => ConversionError::OutOfMemory,
            }
        })
    }
}
