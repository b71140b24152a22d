//! Times both libraries through the C interface. `make bench` names them in the environment.

use std::env;
use std::ffi::{CString, c_void};
use std::time::Duration;

use criterion::{Bencher, BenchmarkId, Criterion, Throughput};
use libloading::Library;

/// A family of functions, the precisions at which it is timed, and its functions.
const ROWS: [(&str, &[usize], &str); 6] = [
    ("decNumber", &[9, 16, 34, 81], "Add Multiply Divide FMA Quantize Compare FromString ToString"),
    ("decNumber", &[16, 34, 100], "SquareRoot Exp Ln Log10 Power"),
    ("decNumber", &[1000], "Add Multiply Divide SquareRoot FromString ToString"),
    ("decNumber", &[10_000], "Multiply Divide"),
    ("decDouble", &[16], "Add Multiply Divide FMA Quantize Compare FromString ToString"),
    ("decQuad", &[34], "Add Multiply Divide FMA Quantize Compare FromString ToString"),
];

const HALF_EVEN: u32 = 3;
const MAX_MATH: i32 = 999_999;

type Pointer = *mut c_void;

#[repr(C)]
struct Context {
    digits: i32,
    emax: i32,
    emin: i32,
    round: u32,
    traps: u32,
    status: u32,
    clamp: u8,
    extended: u8,
}

struct Subject {
    name: &'static str,
    library: Library,
    symbol_prefix: String,
}

impl Subject {
    fn load(name: &'static str, symbol_prefix: String) -> Self {
        let variable = name.to_uppercase();
        let path = env::var(&variable).unwrap_or_else(|_| panic!("{variable} is not set: run `make bench`"));
        // SAFETY: neither library runs any code when it is loaded.
        let library = unsafe { Library::new(&path) }.unwrap_or_else(|error| panic!("{error}"));
        Self { name, library, symbol_prefix }
    }

    /// Every parameter of the timed functions is a pointer, so their number gives the type.
    ///
    /// # Safety
    /// The returned function must be given the arguments that the C function expects.
    unsafe fn function(&self, family: &str, name: &str) -> impl Fn(&[Pointer]) + use<> {
        type Two = unsafe extern "C" fn(Pointer, Pointer) -> Pointer;
        type Three = unsafe extern "C" fn(Pointer, Pointer, Pointer) -> Pointer;
        type Four = unsafe extern "C" fn(Pointer, Pointer, Pointer, Pointer) -> Pointer;
        type Five = unsafe extern "C" fn(Pointer, Pointer, Pointer, Pointer, Pointer) -> Pointer;
        let symbol = format!("{}{family}{name}", self.symbol_prefix);
        let (two, three, four, five): (Two, Three, Four, Five) =
            (self.symbol(&symbol), self.symbol(&symbol), self.symbol(&symbol), self.symbol(&symbol));
        move |arguments| {
            // SAFETY: the caller gives the function's own arguments.
            unsafe {
                match *arguments {
                    [a, b] => two(a, b),
                    [a, b, c] => three(a, b, c),
                    [a, b, c, d] => four(a, b, c, d),
                    [a, b, c, d, e] => five(a, b, c, d, e),
                    _ => unreachable!("no timed function has {} parameters", arguments.len()),
                };
            }
        }
    }

    fn symbol<F: Copy>(&self, name: &str) -> F {
        // SAFETY: `F` is a function pointer, and is called only if it is the symbol's type.
        *unsafe { self.library.get::<F>(name.as_bytes()) }.unwrap_or_else(|error| panic!("{error}"))
    }
}

/// Numerals whose lengths and signs vary, so that the processor cannot learn the branches.
struct Numerals(u64);

impl Numerals {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn next(&mut self, precision: usize, may_be_negative: bool) -> String {
        let length = precision - self.below(precision / 2);
        let digits: String = (1..length).map(|_| char::from(b'0' + self.below(10) as u8)).collect();
        let sign = if may_be_negative && self.below(4) == 0 { "-" } else { "" };
        format!("{sign}{}.{digits}E{}", 1 + self.below(9), self.below(2))
    }

    fn operands(&mut self, function: &str, precision: usize) -> Vec<String> {
        let count = match function {
            "Quantize" => return vec![self.next(precision, true), "0.01".to_owned()],
            "FMA" => 3,
            "Add" | "Multiply" | "Divide" | "Compare" | "Power" => 2,
            _ => 1,
        };
        let may_be_negative = !matches!(function, "SquareRoot" | "Ln" | "Log10" | "Power");
        (0..count).map(|_| self.next(precision, may_be_negative)).collect()
    }
}

fn calls_in_a_pass(precision: usize) -> usize {
    (40_000 / precision).clamp(8, 2048)
}

fn time(bencher: &mut Bencher, subject: &Subject, family: &str, function: &str, precision: usize) {
    let (digits, emax, emin) = (precision as i32, MAX_MATH, -MAX_MATH);
    let mut context =
        Context { digits, emax, emin, round: HALF_EVEN, traps: 0, status: 0, clamp: 0, extended: 1 };
    let context: Pointer = (&raw mut context).cast();
    // SAFETY: below, each gets room for its result, operands of its own family, and the context.
    let (parse, timed) =
        unsafe { (subject.function(family, "FromString"), subject.function(family, function)) };

    // Enough for a number at any unit size, or for its text.
    let room = || vec![0u64; precision / 8 + 4];
    let (mut result, mut numbers, mut texts) = (room(), Vec::new(), Vec::new());
    let result: Pointer = result.as_mut_ptr().cast();
    let mut numerals = Numerals(1);
    let mut arguments = Vec::new();
    for _ in 0..calls_in_a_pass(precision) {
        let mut call = vec![result];
        for numeral in numerals.operands(function, precision) {
            texts.push(CString::new(numeral).expect("a numeral has no NUL"));
            numbers.push(room());
            let text: Pointer = texts[texts.len() - 1].as_ptr().cast_mut().cast();
            let number: Pointer = numbers[texts.len() - 1].as_mut_ptr().cast();
            parse(&[number, text, context]);
            call.push(if function == "FromString" { text } else { number });
        }
        if function == "ToString" {
            call.reverse()
        } else {
            call.push(context)
        }
        arguments.extend(call);
    }
    let parameter_count = arguments.len() / calls_in_a_pass(precision);
    bencher.iter(|| arguments.chunks_exact(parameter_count).for_each(&timed));
}

fn main() {
    let subjects = [
        Subject::load("rdecimal", env::var("SYMBOL_PREFIX").unwrap_or_default()),
        Subject::load("decNumber", String::new()),
    ];
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .sample_size(10)
        .nresamples(2000)
        .configure_from_args();
    for (family, precisions, functions) in ROWS {
        for function in functions.split(' ') {
            let mut group = criterion.benchmark_group(format!("{family}{function}"));
            for &precision in precisions {
                group.throughput(Throughput::Elements(calls_in_a_pass(precision) as u64));
                for subject in &subjects {
                    group.bench_function(BenchmarkId::new(subject.name, precision), |bencher| {
                        time(bencher, subject, family, function, precision)
                    });
                }
            }
        }
    }
    criterion.final_summary();
}
