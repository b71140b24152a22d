//! Checks that all the libraries give the same answers, times them with criterion, and prints the ratios.
//!
//! The arguments are a directory for criterion's reports, and perhaps a part of the names of the programs to run.

mod programs;
mod types;

use std::collections::HashMap;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use criterion::Criterion;
use programs::{NAMES, Work, per_item};
use types::Money;

/// Each of our types, and the rivals that a user would weigh it against.
const RIVALS: [(&str, [&str; 2]); 3] = [
    ("Decimal64", ["dec64", "rust_decimal"]),
    ("Decimal128", ["dec128", "rust_decimal"]),
    ("Decimal", ["decNumber", "bigdecimal"]),
];

fn answers<T: Money>(program: &str) -> Vec<rdecimal::Decimal> {
    let mut work = Work::<T>::new();
    work.run(program);
    work.answers(program)
}

/// The type's name, and the median time for each operand.
fn time<T: Money>(criterion: &mut Criterion, directory: &Path, program: &str) -> (&'static str, f64) {
    assert!(answers::<T>(program) == answers::<dec::Decimal128>(program), "{} differs in {program}", T::NAME);
    let mut work = Work::<T>::new();
    criterion
        .benchmark_group(program)
        .bench_function(T::NAME, |timer| timer.iter(|| black_box(&mut work).run(program)));
    let report = fs::read(directory.join(program).join(T::NAME).join("new/estimates.json")).unwrap();
    let estimates: serde_json::Value = serde_json::from_slice(&report).unwrap();
    (T::NAME, per_item(estimates["median"]["point_estimate"].as_f64().unwrap()))
}

fn main() {
    let directory = PathBuf::from(env::args().nth(1).expect("the first argument is a directory"));
    let only = env::args().nth(2).unwrap_or_default();
    let mut criterion = Criterion::default()
        .output_directory(&directory)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .sample_size(20)
        .nresamples(2000);

    let mut table = String::from("| Program |");
    for (ours, [first, second]) in RIVALS {
        table += &format!(" `{ours}`, ns | {first} | {second} |");
    }
    table += &format!("\n| --- |{}\n", " ---: |".repeat(3 * RIVALS.len()));
    for program in NAMES.into_iter().filter(|name| name.contains(&only)) {
        let timers = [
            time::<rdecimal::Decimal64>,
            time::<dec::Decimal64>,
            time::<rust_decimal::Decimal>,
            time::<rdecimal::Decimal128>,
            time::<dec::Decimal128>,
            time::<rdecimal::Decimal>,
            time::<dec::Decimal<12>>,
            time::<bigdecimal::BigDecimal>,
        ];
        let times = HashMap::from(timers.map(|time| time(&mut criterion, &directory, program)));
        table += &format!("| {program} |");
        for (ours, rivals) in RIVALS {
            let [first, second] = rivals.map(|rival| times[rival] / times[ours]);
            table += &format!(" {:.1} | {first:.2} | {second:.2} |", times[ours]);
        }
        table.push('\n');
    }
    print!("{table}");
}
