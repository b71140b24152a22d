//! Other crates' traits and types, each behind the feature of its name.

#[cfg(any(feature = "postgres-types", feature = "sqlx"))]
mod databases;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
