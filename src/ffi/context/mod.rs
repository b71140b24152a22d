//! `decContext.h`

pub mod functions;
mod layout;
mod status;

pub use layout::{RoundingCode, decContext};
pub(super) use status::flags;
