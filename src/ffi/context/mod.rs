//! `decContext.h`

pub mod functions;
mod layout;
mod set;
mod status;

pub use layout::{RoundingCode, decContext};
pub use set::Set;
pub(super) use status::flags;
