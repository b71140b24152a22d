//! Numbers to and from other forms: one another's types, integers, binary floating point, digit fields, keys, and
//! other systems' bytes.

#![forbid(unsafe_code)]

pub mod between_types;
pub mod binary_float;
pub mod digit_fields;
pub mod foreign;
pub mod machine_integer;
pub mod scaled;
pub mod sort_key;
pub mod wide_integer;
