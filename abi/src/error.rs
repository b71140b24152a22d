//! Every error here is only printed, so any type will do.

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
