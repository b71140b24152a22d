//! Turns decNumber's build settings, given as environment variables, into `cfg` values, computes the tables of
//! the elementary functions, and tells the linker how to name the shared library.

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
    declare_symbol_prefix();
    declare_no_simd();
    if env::var_os("CARGO_FEATURE_CAPI").is_some() {
        name_shared_library();
    }
}

/// Not through `rustc-cdylib-link-arg`, of which cargo warns when the crate type comes from the command line.
fn name_shared_library() {
    let major = env::var("CARGO_PKG_VERSION_MAJOR").expect("cargo sets the version");
    println!("cargo::rustc-link-arg=-Wl,-soname,librdecimal.so.{major}");
    println!("cargo::rustc-link-arg=-Wl,-z,defs");
}

fn setting(name: &str, default: &str) -> String {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.is_empty()).unwrap_or_else(|| default.to_owned())
}

/// Makes the setting `DECDPUN=3` visible as `cfg(decdpun = "3")` and as `env!("DECDPUN")`.
fn declare(name: &str, default: &str, allowed: &[&str]) {
    let value = setting(name, default);
    if !allowed.contains(&value.as_str()) {
        println!("cargo::error={name} is {value:?}, but must be one of {}", allowed.join(", "));
    }
    let key = name.to_lowercase();
    println!("cargo::rustc-check-cfg=cfg({key}, values(\"{}\"))", allowed.join("\", \""));
    println!("cargo::rustc-cfg={key}=\"{value}\"");
    println!("cargo::rustc-env={name}={value}");
}

/// Sets `cfg(no_simd)`, under which the tests of the vector kernels are reported as ignored. The library itself
/// never reads it.
fn declare_no_simd() {
    println!("cargo::rustc-check-cfg=cfg(no_simd)");
    if !host::runs_vector_kernels() {
        println!("cargo::rustc-cfg=no_simd");
    }
}

fn declare_symbol_prefix() {
    let prefix = setting("SYMBOL_PREFIX", "");
    let is_name = prefix.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    if !is_name || prefix.starts_with(|first: char| first.is_ascii_digit()) {
        println!("cargo::error=SYMBOL_PREFIX is {prefix:?}, but must be the start of a C identifier");
    }
    println!("cargo::rustc-env=SYMBOL_PREFIX={prefix}");
}
