//! The operators and the comparisons.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use super::registers::{Double, Quad, Register, Single};
use super::thread::Thread;
use crate::dispatch::fast_paths::binary::order;
use crate::dispatch::operations::{Compare, Divide, Multiply, Sum};
use crate::dispatch::{Dispatch, Returned};
use crate::encoding::bid::Bid;
use crate::encoding::{Codec, Operand};
use crate::hint::cold_path;
use crate::number::{Binary, Word};

/// The first bytes of the two kinds.
const QUIET_NAN: u128 = 0x7c;
const SIGNALING_NAN: u128 = 0x7e;

/// Of two NaNs libgcc passes on the first, where the specification would prefer a signaling one.
#[inline(always)]
fn with_first_nan_preferred<W: Word>([a, b]: [Bid<W>; 2]) -> [Bid<W>; 2] {
    if b.is_finite() {
        return [a, b];
    }
    cold_path();
    let starts_with = |number: Bid<W>, marks: u128| (number.bits() >> (W::BITS - 8)) & marks == marks;
    let signals = starts_with(a, QUIET_NAN) && starts_with(b, SIGNALING_NAN);
    [Bid::from_bits(a.bits() | (u128::from(signals) * SIGNALING_NAN) << (W::BITS - 8)), b]
}

#[inline(always)]
fn in_binary<R: Register<Word: Binary>>(operation: impl Dispatch<2>, a: R, b: R) -> R {
    R::holding(operation.on_binary(with_first_nan_preferred([a.decimal(), b.decimal()]), Thread).0)
}

#[inline(always)]
fn in_any(operation: impl Dispatch<2>, a: Single, b: Single) -> Single {
    let operands = with_first_nan_preferred([a.decimal(), b.decimal()]);
    Single::holding(operation.on_any(operands, Returned::<Bid<u32>, _>::new(Thread)).0)
}

/// No comparison signals for a quiet NaN.
#[inline(always)]
fn compared<R: Register<Word: Binary>>(a: R, b: R) -> Option<Ordering> {
    order::compare(Compare::Quiet, a.decimal(), b.decimal(), Thread)
}

#[inline(always)]
fn compared_wider(a: Single, b: Single) -> Option<Ordering> {
    order::compare::<u64>(Compare::Quiet, a.decimal().widen(), b.decimal().widen(), Thread)
}

/// The compiler tests a comparison's result against zero, by the operator of the function's name.
macro_rules! operators {
    ($mode:literal, $type:ty, $operate:ident, $compare:ident) => {
        built_in! { "add" $mode "3" = fn(a: $type, b: $type) -> $type { $operate(Sum::Add, a, b) } }
        built_in! { "sub" $mode "3" = fn(a: $type, b: $type) -> $type { $operate(Sum::Subtract, a, b) } }
        built_in! { "mul" $mode "3" = fn(a: $type, b: $type) -> $type { $operate(Multiply, a, b) } }
        built_in! { "div" $mode "3" = fn(a: $type, b: $type) -> $type { $operate(Divide, a, b) } }
        operators!($mode, $type, $compare, "eq", Some(Equal), 0, 1);
        operators!($mode, $type, $compare, "ne", Some(Equal), 0, 1);
        operators!($mode, $type, $compare, "lt", Some(Less), -1, 0);
        operators!($mode, $type, $compare, "le", Some(Less | Equal), -1, 1);
        operators!($mode, $type, $compare, "gt", Some(Greater), 1, 0);
        operators!($mode, $type, $compare, "ge", Some(Greater | Equal), 1, -1);
        operators!($mode, $type, $compare, "unord", None, 1, 0);
    };
    ($mode:literal, $type:ty, $compare:ident, $name:literal, $holds:pat, $then:literal, $otherwise:literal) => {
        built_in! {
            $name $mode "2" = fn(a: $type, b: $type) -> i64 { if let $holds = $compare(a, b) { $then } else { $otherwise } }
        }
    };
}

operators!("sd", Single, in_any, compared_wider);
operators!("dd", Double, in_binary, compared);
operators!("td", Quad, in_binary, compared);
