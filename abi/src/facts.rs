//! What a compiled program takes from a set of headers, as bindgen reads them: a line for each constant,
//! signature, field, size, alignment and offset.

use std::collections::BTreeSet;
use std::path::Path;

use quote::ToTokens;
use syn::{Expr, Field, FnArg, ForeignItem, Ident, Item, Stmt};

use crate::error::Result;

/// The widest format comes first, since it sets `DECNUMDIGITS` for the rest.
const PUBLIC_HEADERS: [&str; 9] = [
    "decimal128.h",
    "decimal64.h",
    "decimal32.h",
    "decContext.h",
    "decNumber.h",
    "decPacked.h",
    "decSingle.h",
    "decDouble.h",
    "decQuad.h",
];

pub fn of(directory: &Path, compiler_flags: &[&str]) -> Result<BTreeSet<String>> {
    let directory = directory.canonicalize().map_err(|error| format!("{}: {error}", directory.display()))?;
    let mut headers = PUBLIC_HEADERS.to_vec();
    if directory.join("rdecimal.h").exists() {
        headers.extend(["rdecimal.h", "decNumberLocal.h"]);
    }
    let includes: String = headers.iter().map(|header| format!("#include \"{header}\"\n")).collect();
    let bindings = bindgen::builder()
        .header_contents("all.h", &includes)
        .clang_arg(format!("-I{}", directory.display()))
        .clang_args(compiler_flags)
        .allowlist_file(r".*/r?dec[a-zA-Z0-9]*\.h")
        // Private helpers, and a table of which each program has its own copy.
        .blocklist_item("(RDECIMAL|rdecimal)_.*|DECPOWERS")
        .generate_comments(false)
        .generate_cstr(true)
        .formatter(bindgen::Formatter::None)
        .generate()?;
    // The blocklist does not reach the constants of an enum.
    let is_public = |fact: &String| !fact.contains("_RDECIMAL_");
    Ok(syn::parse_file(&bindings.to_string())?.items.iter().flat_map(of_item).filter(is_public).collect())
}

fn of_item(item: &Item) -> Vec<String> {
    match item {
        Item::Const(constant) => match &*constant.expr {
            Expr::Block(assertions) => assertions.block.stmts.iter().map(of_layout_assertion).collect(),
            value => vec![format!("constant {} = {}", constant.ident, text_of(value))],
        },
        Item::Struct(record) => of_fields(&record.ident, record.fields.iter()),
        Item::Union(record) => of_fields(&record.ident, record.fields.named.iter()),
        Item::ForeignMod(block) => block.items.iter().map(of_symbol).collect(),
        Item::Type(alias) if !alias.ident.to_string().starts_with("__") => {
            vec![format!("type {} = {}", alias.ident, text_of(&alias.ty))]
        }
        _ => Vec::new(),
    }
}

/// bindgen writes `["Size of decQuad"][size_of::<decQuad>() - 16usize];`.
fn of_layout_assertion(assertion: &Stmt) -> String {
    let text = assertion.to_token_stream().to_string();
    let subject = text.split('"').nth(1).unwrap_or_default();
    let bytes: String = text.rsplit('-').next().unwrap_or_default().matches(char::is_numeric).collect();
    format!("{subject} = {bytes}")
}

fn of_fields<'a>(record: &Ident, fields: impl Iterator<Item = &'a Field>) -> Vec<String> {
    fields.map(|field| format!("field {record}::{}: {}", text_of(&field.ident), text_of(&field.ty))).collect()
}

fn of_symbol(symbol: &ForeignItem) -> String {
    match symbol {
        ForeignItem::Fn(function) => {
            let types = function.sig.inputs.iter().map(|parameter| match parameter {
                FnArg::Typed(parameter) => text_of(&parameter.ty),
                FnArg::Receiver(receiver) => text_of(receiver),
            });
            let parameters = types.collect::<Vec<_>>().join(", ");
            format!("function {}({parameters}) {}", function.sig.ident, text_of(&function.sig.output))
                .trim()
                .into()
        }
        ForeignItem::Static(table) => format!("table {}: {}", table.ident, text_of(&table.ty)),
        other => text_of(other),
    }
}

fn text_of(tokens: &impl ToTokens) -> String {
    let text = tokens.to_token_stream().to_string();
    // The names of a callback's parameters are no part of its type.
    let without_name = |piece: &str| {
        piece.strip_suffix(" : ").map(|named| named.trim_end_matches(char::is_alphanumeric).to_owned())
    };
    let text: String =
        text.split_inclusive(" : ").map(|piece| without_name(piece).unwrap_or(piece.to_owned())).collect();
    text.replace(":: std :: os :: raw :: ", "").replace("* ", "*").replace(" ;", ";").replace("usize]", "]")
}
