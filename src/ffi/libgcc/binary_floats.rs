//! Casts to and from `float`, `double`, `long double` and `_Float128`.

use core::arch::naked_asm;

use super::conversion::{payload_of, special_of};
use super::registers::{Double, Quad, Register, Single};
use super::thread::{DENORMAL_FLAG, Thread};
use crate::context::{Conditions, Context};
use crate::convert::binary_float::any_format::BinaryFormat;
use crate::dispatch::{Environment, Returned};
use crate::encoding::bid::Bid;
use crate::encoding::{Codec, Operand};
use crate::number::{Sign, Word};

const FLOAT: BinaryFormat = BinaryFormat::of::<f32>();
const DOUBLE: BinaryFormat = BinaryFormat::of::<f64>();
const FLOAT128: BinaryFormat = BinaryFormat { fraction_bits: 112, exponent_bits: 15 };
/// Without the first bit of the significand, which the x87 stores.
const LONG_DOUBLE: BinaryFormat = BinaryFormat { fraction_bits: 63, exponent_bits: 15 };

/// A payload keeps its first bits, counting its leading zeros.
fn realigned(payload: u128, from_bits: i64, to_bits: i64) -> u128 {
    payload << (128 - from_bits) >> (128 - to_bits)
}

#[inline(always)]
fn to_binary<W: Word>(number: Bid<W>, format: BinaryFormat) -> u128 {
    let (payload_bits, trailing_bits) = (format.fraction_bits - 1, Bid::<W>::FORMAT.trailing_bits().into());
    let magnitude = if number.is_finite() {
        let (bits, conditions) =
            format.rounded(number.widen::<u128>().unpack(), &Context::rounding_by(Thread.rounding_code()));
        Thread.raise(conditions - Conditions::INFORMATIONAL);
        bits
    } else {
        let quiet = |payload| 1 << payload_bits | realigned(payload, trailing_bits, payload_bits);
        format.infinity() | payload_of(number).map_or(0, quiet)
    };
    (number.sign() as u128) << (format.exponent_bits + format.fraction_bits) | magnitude
}

#[inline(always)]
fn to_decimal<W: Word>(bits: u128, format: BinaryFormat) -> Bid<W> {
    let sign_bit = 1 << (format.exponent_bits + format.fraction_bits);
    let (sign, magnitude) = (Sign::new(bits & sign_bit != 0), bits & !sign_bit);
    if magnitude < format.infinity() {
        if (1..1 << format.fraction_bits).contains(&magnitude) {
            Thread.set_flags(DENORMAL_FLAG);
        }
        return format.to_decimal(sign, magnitude, Returned::new(Thread));
    }
    let (is_nan, payload_bits) = (magnitude != format.infinity(), format.fraction_bits - 1);
    Thread.raise(Conditions::INVALID_OPERATION.when(is_nan && bits >> payload_bits & 1 == 0));
    let payload = realigned(bits, payload_bits, Bid::<W>::FORMAT.trailing_bits().into());
    special_of::<W>(sign, is_nan.then_some(payload)).canonical()
}

extern "C" fn to_long_double<R: Register>(number: R) -> u128 {
    let bits = to_binary(number.decimal(), LONG_DOUBLE);
    let (top, fraction) = (bits >> 63, bits % (1 << 63));
    top << 64 | u128::from(top % (1 << LONG_DOUBLE.exponent_bits) != 0) << 63 | fraction
}

extern "C" fn from_long_double<R: Register>(significand: u64, top: u16) -> R {
    R::holding(to_decimal(u128::from(top) << 63 | u128::from(significand % (1 << 63)), LONG_DOUBLE).0)
}

/// A name says "extend" or "trunc" as GCC ranks the two types.
macro_rules! casts {
    (
        $mode:literal, $type:ty;
        $($name:literal $binary:ty, $format:ident: $to:literal $from:literal;)*
        long: $to_long:literal $from_long:literal
    ) => {
        $(
            built_in! {
                $to $mode $name = fn(a: $type) -> $binary {
                    Register::holding(Word::wrapped(to_binary(a.decimal(), $format)))
                }
            }
            built_in! {
                $from $name $mode = fn(a: $binary) -> $type {
                    Register::holding(to_decimal(a.word().into(), $format).0)
                }
            }
        )*

        // Rust has no `long double`, which C passes on the stack and returns in an x87 register.
        built_in! {
            $to_long $mode "xf" = #[unsafe(naked)] fn() -> () {
                naked_asm!(
                    "endbr64", "sub rsp, 24", "call {}", "mov [rsp], rax", "mov [rsp + 8], rdx",
                    "fld tbyte ptr [rsp]", "add rsp, 24", "ret", sym to_long_double::<$type>
                )
            }
        }
        built_in! {
            $from_long "xf" $mode = #[unsafe(naked)] fn() -> () {
                naked_asm!(
                    "endbr64", "mov rdi, [rsp + 8]", "movzx esi, word ptr [rsp + 16]", "jmp {}",
                    sym from_long_double::<$type>
                )
            }
        }
    };
}

casts! {
    "sd", Single;
    "sf" Single, FLOAT: "trunc" "extend";
    "df" Double, DOUBLE: "extend" "trunc";
    "tf" Quad, FLOAT128: "extend" "trunc";
    long: "extend" "trunc"
}

casts! {
    "dd", Double;
    "sf" Single, FLOAT: "trunc" "extend";
    "df" Double, DOUBLE: "trunc" "extend";
    "tf" Quad, FLOAT128: "extend" "trunc";
    long: "extend" "trunc"
}

casts! {
    "td", Quad;
    "sf" Single, FLOAT: "trunc" "extend";
    "df" Double, DOUBLE: "trunc" "extend";
    "tf" Quad, FLOAT128: "trunc" "extend";
    long: "trunc" "extend"
}
