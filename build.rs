//! Turns decNumber's build settings, given as environment variables, into `cfg` values, computes the tables of
//! the elementary functions, and tells the linker how to make the shared library.

#[path = "src/elementary/tables/generate.rs"]
mod elementary_tables;
#[path = "src/arch/host.rs"]
mod host;

use std::env;

fn main() {
    elementary_tables::generate();
    declare("DECDPUN", "3", &["1", "2", "3", "4", "5", "6", "7", "8", "9", "18"]);
    declare("DECEXTFLAG", "1", &["0", "1"]);
    declare("DECCHECK", "0", &["0", "1"]);
    declare("DECSUBSET", "0", &["0", "1"]);
    declare("DECENCODING", "dpd", &["dpd", "bid"]);
    let is_sanitized = declare("MEMORY_SANITIZER", "0", &["0", "1"]) == "1";
    declare_symbol_part("SYMBOL_PREFIX", "start");
    declare_symbol_part("SYMBOL_SUFFIX", "end");
    declare_no_simd();
    if env::var_os("CARGO_FEATURE_CAPI").is_some() {
        link_shared_library(is_sanitized);
    }
}

/// Not through `rustc-cdylib-link-arg`, of which cargo warns when the crate type comes from the command line.
fn link_shared_library(is_sanitized: bool) {
    let major = env::var("CARGO_PKG_VERSION_MAJOR").expect("cargo sets the version");
    println!("cargo::rustc-link-arg=-Wl,-soname,librdecimal.so.{major}");
    // A sanitizer's runtime is in the program.
    if !is_sanitized {
        println!("cargo::rustc-link-arg=-Wl,-z,defs");
    }
}

fn setting(name: &str, default: &str) -> String {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.is_empty()).unwrap_or_else(|| default.to_owned())
}

/// Makes the setting `DECDPUN=3` visible as `cfg(decdpun = "3")` and as `env!("DECDPUN")`.
fn declare(name: &str, default: &str, allowed: &[&str]) -> String {
    let value = setting(name, default);
    if !allowed.contains(&value.as_str()) {
        println!("cargo::error={name} is {value:?}, but must be one of {}", allowed.join(", "));
    }
    let key = name.to_lowercase();
    println!("cargo::rustc-check-cfg=cfg({key}, values(\"{}\"))", allowed.join("\", \""));
    println!("cargo::rustc-cfg={key}=\"{value}\"");
    println!("cargo::rustc-env={name}={value}");
    value
}

/// Sets `cfg(no_simd)`, under which the tests of the vector kernels are reported as ignored. The library itself
/// never reads it.
fn declare_no_simd() {
    println!("cargo::rustc-check-cfg=cfg(no_simd)");
    if !host::runs_vector_kernels() {
        println!("cargo::rustc-cfg=no_simd");
    }
}

/// `place` is where in each exported name the setting goes: "start" or "end".
fn declare_symbol_part(name: &str, place: &str) {
    let part = setting(name, "");
    let is_name = part.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    if !is_name || place == "start" && part.starts_with(|first: char| first.is_ascii_digit()) {
        println!("cargo::error={name} is {part:?}, but must be the {place} of a C identifier");
    }
    println!("cargo::rustc-env={name}={part}");
}
