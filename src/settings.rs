//! decNumber's build settings, as `build.rs` read them.

/// `DECDPUN`: the digits in one unit of a `decNumber`.
pub const DIGITS_PER_UNIT: usize = match usize::from_str_radix(env!("DECDPUN"), 10) {
    Ok(digits) => digits,
    Err(_) => panic!("build.rs admits only numbers"),
};

/// `DECEXTFLAG`: each condition has a status flag of its own, beyond the five of IEEE 754.
pub const EXTENDED_FLAGS: bool = cfg!(decextflag = "1");

/// `DECCHECK`: null and malformed operands are reported.
pub const CHECK_OPERANDS: bool = cfg!(deccheck = "1");

/// `DECSUBSET`: a context can ask for ANSI X3.274 arithmetic.
pub const SUBSET: bool = cfg!(decsubset = "1");

/// `OPTIMIZE=size`: every call takes the general width, and the methods with the least
/// code and the smallest tables. The answers are the same.
pub const FOR_SIZE: bool = cfg!(for_size);
