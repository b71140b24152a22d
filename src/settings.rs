//! decNumber's build settings, as `build.rs` read them.

/// `DECDPUN`: the digits in one unit of a `decNumber`.
pub const DIGITS_PER_UNIT: usize = (env!("DECDPUN").as_bytes()[0] - b'0') as usize;

/// `DECEXTFLAG`: each condition has a status flag of its own, beyond the five of IEEE 754.
pub const EXTENDED_FLAGS: bool = cfg!(decextflag = "1");

/// `DECCHECK`: null and malformed operands are reported.
pub const CHECK_OPERANDS: bool = cfg!(deccheck = "1");

/// `DECSUBSET`: a context can ask for ANSI X3.274 arithmetic.
pub const SUBSET: bool = cfg!(decsubset = "1");
