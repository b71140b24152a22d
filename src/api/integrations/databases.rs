//! PostgreSQL's `NUMERIC` for the crates `postgres-types` and `sqlx`. A value goes either way exactly, or not at all.

use alloc::boxed::Box;
use core::error::Error;

use crate::api::amount::Amount;
use crate::api::error::ConversionError;
use crate::api::foreign::Record;
use crate::api::number::{Term, handle_of, nearest};
use crate::context::Rounding;
use crate::convert::foreign::{Foreign, Refusal};
use crate::encoding::Operand;

type AnyError = Box<dyn Error + Send + Sync>;

/// `extend` appends so many bytes to a buffer, and returns them.
fn write<'a>(value: &impl Term, extend: impl FnOnce(usize) -> &'a mut [u8]) -> Result<(), ConversionError> {
    let write = |buffer: &mut [u8]| Foreign::Postgres.write(handle_of(value).view(), Rounding::Down, buffer);
    let written = match write(&mut []) {
        Err(Refusal::TooLong(length)) => write(extend(length)),
        other => other,
    };
    ConversionError::unless_exact(written.map_err(ConversionError::of)?).map(drop)
}

macro_rules! numeric {
    ($type:ident) => {
        numeric!($type, Ok::<_, ConversionError>);
    };
    ($type:ty, $from_number:expr) => {
        #[cfg(feature = "postgres-types")]
        const _: () = {
            use bytes::BytesMut;
            use postgres_types::{FromSql, IsNull, ToSql, Type, accepts, to_sql_checked};

            impl FromSql<'_> for $type {
                #[inline]
                fn from_sql(_: &Type, bytes: &[u8]) -> Result<Self, AnyError> {
                    Ok($from_number(ConversionError::unless_exact(nearest(Record(
                        Foreign::Postgres,
                        bytes,
                    )))?)?)
                }

                accepts!(NUMERIC);
            }

            impl ToSql for $type {
                #[inline]
                fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, AnyError> {
                    let start = out.len();
                    write(self, |length| {
                        out.resize(start + length, 0);
                        &mut out[start..]
                    })?;
                    Ok(IsNull::No)
                }

                accepts!(NUMERIC);
                to_sql_checked!();
            }
        };

        #[cfg(feature = "sqlx")]
        const _: () = {
            use sqlx::encode::IsNull;
            use sqlx::postgres::types::Oid;
            use sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueFormat, PgValueRef};
            use sqlx::{Decode, Encode, Postgres, Type};

            impl Type<Postgres> for $type {
                fn type_info() -> PgTypeInfo {
                    PgTypeInfo::with_oid(Oid(NUMERIC_OID))
                }
            }

            impl PgHasArrayType for $type {
                fn array_type_info() -> PgTypeInfo {
                    PgTypeInfo::with_oid(Oid(NUMERIC_ARRAY_OID))
                }
            }

            impl Decode<'_, Postgres> for $type {
                #[inline]
                fn decode(value: PgValueRef<'_>) -> Result<Self, AnyError> {
                    Ok($from_number(match value.format() {
                        PgValueFormat::Binary => ConversionError::unless_exact(nearest(Record(
                            Foreign::Postgres,
                            value.as_bytes()?,
                        )))?,
                        PgValueFormat::Text => crate::api::parse::Text::exactly(value.as_str()?)?,
                    })?)
                }
            }

            impl Encode<'_, Postgres> for $type {
                #[inline]
                fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, AnyError> {
                    let start = out.len();
                    write(self, |length| {
                        out.resize(start + length, 0);
                        &mut out[start..]
                    })?;
                    Ok(IsNull::No)
                }
            }
        };
    };
}

/// These are fixed in PostgreSQL's catalogue.
#[cfg(feature = "sqlx")]
const NUMERIC_OID: u32 = 1700;
#[cfg(feature = "sqlx")]
const NUMERIC_ARRAY_OID: u32 = 1231;

macro_rules! numeric_amount {
    ($type:ident) => {
        numeric!(Amount<$type>, Amount::converted);
    };
}

for_each_type!(numeric);
for_each_fixed_type!(numeric_amount);
