//! Mike Cowlishaw's decTest 2.62, and this repository's own cases, through the Rust API.
//!
//! Each test states how many cases pass, and how many are skipped for each reason, so none can be lost unnoticed.

mod reader;
mod run;
mod subject;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use cargo_metadata::MetadataCommand;
use rdecimal::{Bid64, Bid128, Decimal64, Decimal128};
use reader::Case;
use subject::{Skip, Subject};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The files of the suite, from the crate that Cargo.toml pins. `cargo metadata` downloads it.
static SUITE: LazyLock<Vec<(String, Vec<Case>)>> = LazyLock::new(|| {
    let workspace = MetadataCommand::new().current_dir(ROOT).exec().expect("cargo fetches the dependencies");
    let package = workspace.packages.iter().find(|package| package.name.as_str() == "decimal");
    read_all(package.expect("it is a dependency").manifest_path.with_file_name("decTest").as_std_path())
});

static OWN_CASES: LazyLock<Vec<(String, Vec<Case>)>> =
    LazyLock::new(|| read_all(&Path::new(ROOT).join("c-tests/cases")));

/// In C, plus and minus of a decDouble or decQuad give a positive zero even when rounding toward minus infinity.
const C_CONVENTIONS: [&str; 3] = ["dd40601", "dd40602", "dq40604"];

const NULL: Skip = "a null reference, which Rust cannot pass";
const REMAINDER: Skip = "a remainder that IEEE 754 answers";

fn read_all(directory: &Path) -> Vec<(String, Vec<Case>)> {
    let paths = fs::read_dir(directory).expect("the directory exists").map(|entry| entry.unwrap().path());
    let files = paths.filter(|path| path.extension().is_some_and(|extension| extension == "decTest"));
    files
        .map(|path| (path.file_name().unwrap().to_string_lossy().into_owned(), reader::read(&path)))
        .collect()
}

fn suite(prefix: &str) -> impl Iterator<Item = &'static Case> {
    SUITE.iter().filter(move |(name, _)| name.starts_with(prefix)).flat_map(|(_, cases)| cases)
}

fn own_cases(prefix: &str) -> impl Iterator<Item = &'static Case> {
    OWN_CASES.iter().flat_map(|(_, cases)| cases).filter(move |case| case.id.starts_with(prefix))
}

/// Fails unless every case that can be run passes. Returns how many did, and the number skipped for each reason.
fn check<T: Subject>(cases: impl Iterator<Item = &'static Case>) -> (usize, Vec<(Skip, usize)>) {
    let (mut passed, mut skipped, mut failures) = (0, BTreeMap::new(), Vec::new());
    for case in cases {
        let is_convention = C_CONVENTIONS.contains(&case.id.as_str());
        match if is_convention { Err("a convention of the C functions") } else { run::run::<T>(case) } {
            Ok([actual, expected]) if actual == expected => passed += 1,
            Ok([actual, expected]) => failures.push(format!("{}: {actual:?}, not {expected:?}", case.id)),
            Err(reason) => *skipped.entry(reason).or_default() += 1,
        }
    }
    assert!(failures.is_empty(), "{} cases failed:\n{}", failures.len(), failures.join("\n"));
    println!("{passed} passed; skipped: {skipped:#?}");
    (passed, skipped.into_iter().collect())
}

#[test]
fn the_suite_through_bid64() {
    assert_eq!(check::<Bid64>(suite("dd")), (14_373, vec![(NULL, 43), (REMAINDER, 14)]));
}

#[test]
fn the_suite_through_bid128() {
    assert_eq!(check::<Bid128>(suite("dq")), (14_743, vec![(NULL, 43), (REMAINDER, 14)]));
}

#[test]
fn the_suite_through_decimal64() {
    assert_eq!(check::<Decimal64>(suite("dd")), (14_387, vec![(NULL, 43)]));
}

#[test]
fn the_suite_through_decimal128() {
    assert_eq!(check::<Decimal128>(suite("dq")), (14_757, vec![(NULL, 43)]));
}

#[test]
#[cfg(feature = "alloc")]
fn the_suite_through_decimal() {
    let skipped = vec![
        ("a decimal32 encoding, for which there is no type", 175),
        (NULL, 141),
        ("an operand that is first put in another format", 10),
        ("the result is an encoding, and Decimal has none", 915),
    ];
    assert_eq!(check::<rdecimal::Decimal>(suite("")), (63_886, skipped));
}

/// More cases may be added to these files at any time, so only the reasons and a least count are fixed.
fn check_own_cases<T: Subject>(prefix: &str, least: usize, reasons: &[Skip]) {
    let (passed, skipped) = check::<T>(own_cases(prefix));
    assert!(passed >= least, "only {passed} cases ran");
    assert_eq!(skipped.iter().map(|&(reason, _)| reason).collect::<Vec<_>>(), reasons);
}

#[test]
fn our_cases_through_decimal64() {
    check_own_cases::<Decimal64>("dd", 24, &["a convention of the C functions"]);
}

#[test]
fn our_cases_through_decimal128() {
    check_own_cases::<Decimal128>("dq", 16, &["a convention of the C functions"]);
}

#[test]
#[cfg(feature = "alloc")]
fn our_cases_through_decimal() {
    let reasons = [
        "a bad rounding mode, which Rounding cannot hold",
        "a call to a C function",
        "a convention of the C functions",
        "a trap, which only the C library has",
    ];
    check_own_cases::<rdecimal::Decimal>("", 776, &reasons);
}
