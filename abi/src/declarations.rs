//! The exported functions and tables as C declarations, by cbindgen.

use std::fs;
use std::process::{Command, Stdio};

use crate::error::Result;

const WORK_DIRECTORY: &str = "target/expanded";

/// A function whose name starts with one of these is declared in the header of that name.
const FAMILIES: [&str; 9] = [
    "decContext",
    "decNumber",
    "decSingle",
    "decDouble",
    "decQuad",
    "decimal32",
    "decimal64",
    "decimal128",
    "decPacked",
];

pub struct Declaration {
    pub name: String,
    /// The header's name, without `.h`.
    pub header: &'static str,
    /// The doc comment, on one line.
    pub description: String,
    /// On one line, without the semicolon.
    pub text: String,
}

/// All of them, in the order of their names.
pub fn from_source() -> Result<Vec<Declaration>> {
    let expanded = format!("{WORK_DIRECTORY}/lib.rs");
    fs::write(&expanded, with_plain_tables(&without_unsafe_attributes(&expand_macros()?)))?;
    let config = cbindgen::Config::from_file("cbindgen.toml")?;
    let mut output = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(expanded).generate()?.write(&mut output);

    let output = String::from_utf8(output)?;
    let items = output.split("\n\n").filter(|item| !item.trim().is_empty());
    let mut declarations = items.map(parse).collect::<Result<Vec<_>>>()?;
    declarations.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(declarations)
}

/// Macros write the exported functions, and only an unstable option of the compiler shows their expansion.
fn expand_macros() -> Result<String> {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--package=rdecimal", "--lib", "--features=capi", "--profile=tools"])
        .args(["--target-dir", WORK_DIRECTORY, "--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "rdecimal")
        .env_remove("SYMBOL_PREFIX")
        .env_remove("SYMBOL_SUFFIX")
        .stderr(Stdio::inherit())
        .output()?;
    if output.status.success() {
        Ok(String::from_utf8(output.stdout)?)
    } else {
        Err("the library does not compile".into())
    }
}

/// cbindgen overlooks a static whose `export_name` stands inside `unsafe(...)`.
fn without_unsafe_attributes(source: &str) -> String {
    let mut pieces = source.split("#[unsafe(");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| text + "#[" + &piece.replacen(")]", "]", 1))
}

/// To C, an `Aligned<[u8; N], A>` is just the array.
fn with_plain_tables(source: &str) -> String {
    let mut pieces = source.split("Aligned<[");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        let (array, rest) = piece.split_once(']').unwrap_or_default();
        format!("{text}[{array}]{}", rest.split_once('>').unwrap_or_default().1)
    })
}

/// Takes apart a comment and the declaration below it.
fn parse(item: &str) -> Result<Declaration> {
    let (comment, text) = item.rsplit_once("*/").ok_or(format!("{} has no doc comment", item.trim()))?;
    // An underscore marks a parameter as unused, which is no concern of the caller's.
    let text = text.trim().trim_end_matches(';').replace("(_", "(").replace(" _", " ").replace("*_", "*");
    let before_name_ends = text.split(['(', '[']).next().unwrap_or_default();
    let name = before_name_ends.rsplit([' ', '*']).next().unwrap_or_default().to_owned();

    let description = comment.split_whitespace().skip(1).collect::<Vec<_>>().join(" ");
    if description.contains("/*") || description.contains("*/") {
        return Err(format!("the doc comment of {name} cannot stand in a C comment").into());
    }
    let header = match FAMILIES.into_iter().find(|family| name.starts_with(family)) {
        Some(family) => family,
        // The macros that convert a decQuad and its kin call these, in programs that do not include rdecimal.h.
        None if name.ends_with("DPD32") => "decimal32",
        None if name.ends_with("DPD64") => "decimal64",
        None if name.ends_with("DPD128") => "decimal128",
        None if name.starts_with("rdecBid") => "rdecimalBid",
        None if name.starts_with("rdec") => "rdecimal",
        None if text.starts_with("extern") => "decNumberLocal",
        None => return Err(format!("{name} belongs to no header: its name should start with rdec").into()),
    };
    Ok(Declaration { name, header, description, text })
}
