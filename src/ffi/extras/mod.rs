//! `rdecimal.h`

pub mod elementary;
