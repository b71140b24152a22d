//! The one module that owns raw memory, and the library's only source of heap memory.
//!
//! | features | heap |
//! |---|---|
//! | `capi` | `malloc` and `free`, or the functions given to `set_allocator` |
//! | `alloc` without `capi` | Rust's global allocator |
//! | neither | none |
//!
//! An allocation that fails is reported as `NoRoom`, and never aborts the program.

#![allow(unsafe_code)]

mod allocation;
mod boxed;
mod buffer;
mod cast;
#[cfg_attr(feature = "capi", path = "c_heap.rs")]
#[cfg_attr(all(not(feature = "capi"), feature = "alloc"), path = "rust_heap.rs")]
#[cfg_attr(not(any(feature = "capi", feature = "alloc")), path = "no_heap.rs")]
mod heap;

pub use boxed::Boxed;
pub use buffer::{Buffer, LONGEST_ON_STACK, with_scratch};
pub use cast::*;
#[cfg(feature = "capi")]
pub use heap::set_allocator;
