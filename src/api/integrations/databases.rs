//! PostgreSQL's `NUMERIC` for the crates `postgres-types` and `sqlx`. A value goes either way exactly, or not at all.

use alloc::boxed::Box;
use core::error::Error;
use core::iter::repeat_n;
use core::ops::DerefMut;

use crate::api::amount::Amount;
use crate::api::error::ConversionError;
use crate::api::foreign::Record;
use crate::api::number::{Number, Term, handle_of, nearest};
use crate::context::Rounding;
use crate::convert::foreign::{Foreign, Refusal};
use crate::encoding::Operand;

type AnyError = Box<dyn Error + Send + Sync>;

fn read<T: Number>(bytes: &[u8]) -> Result<T, ConversionError> {
    ConversionError::unless_exact(nearest(Record(Foreign::Postgres, bytes)))
}

fn append(
    value: &impl Term,
    out: &mut (impl Extend<u8> + DerefMut<Target = [u8]>),
) -> Result<(), ConversionError> {
    let write = |buffer: &mut [u8]| Foreign::Postgres.write(handle_of(value).view(), Rounding::Down, buffer);
    let written = match write(&mut []) {
        Err(Refusal::TooLong(length)) => {
            let start = out.len();
            out.extend(repeat_n(0, length));
            write(&mut out[start..])
        }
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
                    Ok($from_number(read(bytes)?)?)
                }

                accepts!(NUMERIC);
            }

            impl ToSql for $type {
                #[inline]
                fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, AnyError> {
                    append(self, out)?;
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
                        PgValueFormat::Binary => read(value.as_bytes()?)?,
                        PgValueFormat::Text => crate::api::parse::Text::exactly(value.as_str()?)?,
                    })?)
                }
            }

            impl Encode<'_, Postgres> for $type {
                #[inline]
                fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, AnyError> {
                    append(self, &mut **out)?;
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
