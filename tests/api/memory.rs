//! What happens when every allocation fails.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::Write;
use std::ptr;

use proptest::prelude::*;
use rdecimal::{Conditions, Context, Decimal128, Rounding};

use crate::{config, number};

thread_local!(static IS_EXHAUSTED: Cell<bool> = const { Cell::new(false) });

struct Exhaustible;

// SAFETY: it is the system's allocator, except that it may report a failure.
unsafe impl GlobalAlloc for Exhaustible {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is the same.
        if IS_EXHAUSTED.get() { ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: the memory came from `System`.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Exhaustible = Exhaustible;

fn without_memory<T>(job: impl FnOnce() -> T) -> T {
    IS_EXHAUSTED.set(true);
    let result = job();
    IS_EXHAUSTED.set(false);
    result
}

#[test]
fn short_numbers_need_no_memory() {
    for_each_type!({
        let mut text = [0; 200];
        without_memory(|| write!(&mut text[..], "{:>200.100}", number::<D>("19.99") / D::from(8))).unwrap();
        assert_eq!(str::from_utf8(&text).unwrap().trim_start().trim_end_matches('0'), "2.49875");
    });
}

#[rustfmt::skip]
const FUNCTIONS: [fn(&mut Context<Decimal128>, &Decimal128) -> Decimal128; 31] = [
    Context::sqrt, Context::exp, Context::ln, Context::log10, Context::sqrt_in_mode, Context::exp_in_mode,
    Context::ln_in_mode, Context::log10_in_mode, Context::exp_m1, Context::exp2, Context::exp10, Context::ln_1p,
    Context::log2, Context::cbrt, Context::sin, Context::cos, Context::tan, Context::asin, Context::acos, Context::atan,
    Context::sinh, Context::cosh, Context::tanh, Context::asinh, Context::acosh, Context::atanh, Context::erf,
    Context::erfc, |context, x| context.compound(x, -2), |context, x| context.compound(x, 360),
    |context, x| context.root_n(x, -2),
];

#[test]
fn a_fixed_type_needs_no_memory_for_any_operands() {
    let texts =
        ["1E-6176", "9.999999999999999999999999999999999E+6144", "0.9999999999999999999999999999999999"];
    let operands =
        texts.into_iter().chain(["1E+34", "14000.1", "-999999999", "0.5", "1E-34", "3"]).map(number);
    let operands: Vec<Decimal128> = operands.collect();
    let mut context = Context::default();
    without_memory(|| {
        for a in &operands {
            for function in FUNCTIONS {
                function(&mut context, a);
            }
            for b in &operands {
                for function in [
                    Context::add,
                    Context::div,
                    Context::rem_near,
                    Context::pow,
                    Context::hypot,
                    Context::atan2,
                ] {
                    function(&mut context, a, b);
                }
                context.mul_add(a, a, b);
                context.dot(&[*a, *b], &[*a, *a]);
                context.round(a, 6000);
            }
        }
    });
    assert!(!context.conditions().contains(Conditions::INSUFFICIENT_STORAGE));
}

/// Numbers next to 1 or to a short number, whose results lie next to a rounding boundary and so need wider retries.
const HARD: &str = r"-?(1\.0{0,32}[0-9]{1,3}|0\.9{1,34}|[0-9]{1,2}\.?[0-9]{0,2}|[0-9]{1,34})(e-?[0-9]{1,2})?";

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_fixed_type_needs_no_memory_for_a_hard_result(a in HARD, b in HARD, is_directed: bool) {
        let (a, b): (Decimal128, Decimal128) = (number(&a), number(&b));
        let mut context = Context::default().with_rounding(if is_directed { Rounding::Up } else { Rounding::HalfUp });
        without_memory(|| [context.pow(&a, &b), context.hypot(&a, &b), context.atan2(&a, &b)]);
        without_memory(|| FUNCTIONS.map(|function| function(&mut context, &a)));
        prop_assert!(!context.conditions().contains(Conditions::INSUFFICIENT_STORAGE));
    }
}

#[test]
#[cfg(feature = "alloc")]
fn a_long_result_without_memory_is_a_nan() {
    use rdecimal::{Decimal, ParseErrorKind};

    // The first length fails only when the result is stored, and the second already in the arithmetic.
    for digits in [55, 5000] {
        let text = "7".repeat(digits);
        let (long, mut context): (Decimal, _) = (number(&text), Context::new(100_000).unwrap());
        for operation in [Context::add, Context::mul, Context::max, Context::copy_sign] {
            assert_eq!(without_memory(|| operation(&mut context, &long, &long)).to_string(), "NaN");
            assert_eq!(context.take_conditions(), Conditions::INSUFFICIENT_STORAGE);
        }
        assert!(
            without_memory(|| [&long * &long, -&long, long.abs(), long.trim()]).iter().all(Decimal::is_nan)
        );
        assert_eq!(
            without_memory(|| text.parse::<Decimal>()).unwrap_err().kind(),
            ParseErrorKind::OutOfMemory
        );
        assert!(without_memory(
            || long > Decimal::ONE && write!(std::io::sink(), "{long} {long:.9e}").is_ok()
        ));
    }
}
