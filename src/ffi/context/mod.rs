//! `decContext.h`

pub mod functions;
mod layout;
mod status;

pub(super) use layout::LIMIT;
pub use layout::{RoundingCode, decContext};
pub(super) use status::flags;
