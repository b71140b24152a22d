//! Checks that all the libraries give the same answers, times them in turn, and prints the ratios.
//!
//! The argument, if any, is a part of the names of the programs to run.

mod programs;
mod tables;
mod types;

use std::collections::HashMap;
use std::env;
use std::hint::black_box;
use std::time::{Duration, Instant};

use programs::{CALLS, PROGRAMS, Work, per_item};
use types::Money;

/// Each of our types, and the rivals that a user would weigh it against.
const RIVALS: [(&str, &[&str]); 6] = [
    ("Amount", &["rust_decimal"]),
    ("Bid128", &["rust_decimal", "decimax", "fastnum"]),
    ("Bid64", &["rust_decimal"]),
    ("Decimal128", &["dec128"]),
    ("Decimal64", &["dec64"]),
    ("Decimal", &["decNumber", "bigdecimal"]),
];

/// The types take turns for so long, and each keeps its best time. Whatever slows the machine then slows them all.
const TIME_FOR_A_PROGRAM: Duration = Duration::from_secs(1);

type Times = HashMap<&'static str, f64>;
type Runner = (&'static str, Box<dyn FnMut()>);

fn answers<T: Money>(program: &str) -> Vec<rdecimal::Decimal> {
    let mut work = Work::<T>::new();
    work.run(program);
    work.answers(program)
}

fn runner<T: Money + 'static>(program: &'static str) -> Runner {
    assert!(answers::<T>(program) == answers::<dec::Decimal128>(program), "{} differs in {program}", T::NAME);
    let mut work = Work::<T>::new();
    (T::NAME, Box::new(move || black_box(&mut work).run(program)))
}

/// Each type's nanoseconds for an operand.
fn time(program: &'static str) -> Times {
    let mut runners = [
        runner::<rdecimal::Amount>,
        runner::<rdecimal::Bid128>,
        runner::<rdecimal::Bid64>,
        runner::<rust_decimal::Decimal>,
        runner::<decimax::Dec128>,
        runner::<fastnum::D128>,
        runner::<rdecimal::Decimal128>,
        runner::<dec::Decimal128>,
        runner::<rdecimal::Decimal64>,
        runner::<dec::Decimal64>,
        runner::<rdecimal::Decimal>,
        runner::<dec::Decimal<12>>,
        runner::<bigdecimal::BigDecimal>,
    ]
    .map(|runner| runner(program));
    let (mut times, began) = (Times::new(), Instant::now());
    while began.elapsed() < TIME_FOR_A_PROGRAM {
        for (name, run) in &mut runners {
            let start = Instant::now();
            run();
            let time = per_item(start.elapsed());
            times.entry(name).and_modify(|best| *best = best.min(time)).or_insert(time);
        }
    }
    times
}

fn geometric_mean(rows: &[Times]) -> Times {
    let mean = |name| (rows.iter().map(|times| times[name].ln()).sum::<f64>() / rows.len() as f64).exp();
    rows[0].keys().map(|&name| (name, mean(name))).collect()
}

fn print_row(title: &str, times: &Times) {
    let cells = |(ours, rivals): (&str, &[&str])| {
        let ratios: String =
            rivals.iter().map(|rival| format!(" {:.2} |", times[rival] / times[ours])).collect();
        format!(" {:.1} |{ratios}", times[ours])
    };
    println!("| {title} |{}", RIVALS.map(cells).concat());
}

fn main() {
    let only = env::args().nth(1).unwrap_or_default();
    let heading = RIVALS.map(|(ours, rivals)| format!(" `{ours}`, ns | {} |", rivals.join(" | "))).concat();
    println!("| Program |{heading}\n| --- |{}", " ---: |".repeat(heading.matches('|').count()));
    for (names, title) in [(&PROGRAMS[..], "**whole programs**"), (&CALLS[..], "**single calls**")] {
        let mut rows = Vec::new();
        for name in names.iter().filter(|name| name.contains(&only)) {
            rows.push(time(name));
            print_row(name, &rows[rows.len() - 1]);
        }
        if rows.len() > 1 {
            print_row(title, &geometric_mean(&rows));
        }
    }
    tables::print(&only);
}
