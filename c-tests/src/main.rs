//! Compiles decNumber and the C harness into a directory, with the build settings in the environment.
//!
//! This is a program and not a build script so that one copy of it serves every combination of settings.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

use cargo_metadata::{Metadata, MetadataCommand};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CRATE_DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// Each has a header and a source file of this name.
const MODULES: [&str; 9] = [
    "decContext",
    "decNumber",
    "decimal32",
    "decimal64",
    "decimal128",
    "decPacked",
    "decSingle",
    "decDouble",
    "decQuad",
];

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["reference", directory, optimisation] => build_reference(Path::new(directory), optimisation),
        ["harness", directory] => build_harness(Path::new(directory)),
        _ => Err("expected `reference DIRECTORY OPTIMISATION` or `harness DIRECTORY`".into()),
    };
    if let Err(error) = &outcome {
        eprintln!("rdecimal-c-tests: {error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}

/// Leaves `reference.so`, its sources in `decnumber/`, and the suite in `decTest/`.
fn build_reference(directory: &Path, optimisation: &str) -> Result<()> {
    let sources = directory.join("decnumber");
    let workspace = MetadataCommand::new().current_dir(CRATE_DIRECTORY).exec()?;
    let (patched, original) =
        (unpacked_crate(&workspace, "decnumber-sys")?, unpacked_crate(&workspace, "decimal")?);
    // The first crate has patched its headers, and the second has IBM's own.
    copy_files(&patched.join("decnumber"), "c", &sources)?;
    copy_files(&original.join("decNumber"), "h", &sources)?;
    copy_files(&original.join("decTest"), "decTest", &directory.join("decTest"))?;

    // Unlike the other settings, this one cannot be given on the command line.
    let header = sources.join("decNumber.h");
    let definition = format!("#define DECDPUN {} ", reference_digits_per_unit());
    fs::write(&header, fs::read_to_string(&header)?.replace("#define DECDPUN 3 ", &definition))?;

    let mut command = compiler(optimisation)?;
    command.arg(format!("-DDECSUBSET={}", setting("DECSUBSET", "0")));
    command.arg(format!("-DDECLITEND={}", u8::from(cfg!(target_endian = "little"))));
    command.args(["-w", "-shared", "-fno-semantic-interposition", "-Wl,-Bsymbolic", "-o"]);
    command.arg(directory.join("reference.so"));
    output_of(command.args(MODULES.map(|module| sources.join(format!("{module}.c"))))).map(drop)
}

/// decNumber has no units of 18 digits, so that layout is compared with its default one.
fn reference_digits_per_unit() -> String {
    Some(setting("DECDPUN", "3")).filter(|digits| digits != "18").unwrap_or_else(|| "3".to_owned())
}

/// Leaves `harness`, and needs `catalogue.c` in the directory. The harness is compiled against IBM's headers,
/// so that it sees both libraries as a program written for decNumber does.
fn build_harness(directory: &Path) -> Result<()> {
    let headers = directory.join("decnumber");
    let names: String = declared_functions(&headers)?.iter().map(|name| format!("\"{name}\",\n")).collect();
    fs::write(directory.join("functions.inc"), names)?;

    let mut command = compiler("1")?;
    // The subset's context has the same layout and one more field, so one harness drives both kinds of build.
    command.args(["-std=c11", "-D_GNU_SOURCE", "-DDECSUBSET=1", "-Wall", "-Wextra", "-Werror"]);
    command.arg(format!("-DLIBRARY_DECDPUN={}", setting("DECDPUN", "3")));
    command.arg(format!("-DLIBRARY_SUBSET={}", setting("DECSUBSET", "0")));
    for name in ["SYMBOL_PREFIX", "SYMBOL_SUFFIX"] {
        command.arg(format!("-D{name}=\"{}\"", setting(name, "")));
    }
    command.arg("-isystem").arg(headers).arg("-I").arg(directory).arg("-o").arg(directory.join("harness"));
    command.arg(directory.join("catalogue.c"));
    for folder in ["common", "harness"].map(|name| Path::new(CRATE_DIRECTORY).join(name)) {
        command.arg("-I").arg(&folder);
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "c") {
                command.arg(path);
            }
        }
    }
    output_of(command.arg("-ldl")).map(drop)
}

/// The functions that IBM's headers declare, in `strcmp` order.
fn declared_functions(headers: &Path) -> Result<BTreeSet<String>> {
    let mut command = compiler("0")?;
    let text = output_of(command.arg("-E").args(MODULES.map(|module| headers.join(format!("{module}.h")))))?;
    let names = text.split('(').filter_map(|before| before.rsplit([' ', '*', '\n']).next());
    let is_public = |name: &&str| MODULES.iter().any(|module| name.starts_with(module));
    Ok(names.filter(is_public).map(str::to_owned).collect())
}

fn compiler(optimisation: &str) -> Result<Command> {
    let mut build = cc::Build::new();
    build.target(env!("TARGET")).host(env!("TARGET")).opt_level_str(optimisation);
    build.debug(false).warnings(false).cargo_metadata(false);
    build.define("DECEXTFLAG", setting("DECEXTFLAG", "1").as_str());
    build.define("DECCHECK", setting("DECCHECK", "0").as_str());
    Ok(build.try_get_compiler()?.to_command())
}

fn setting(name: &str, default: &str) -> String {
    env::var(name).ok().filter(|value| !value.is_empty()).unwrap_or_else(|| default.to_owned())
}

/// The directory of a dependency, which `cargo metadata` has downloaded. Our Cargo.toml pins its version.
fn unpacked_crate(workspace: &Metadata, name: &str) -> Result<PathBuf> {
    let package = workspace.packages.iter().find(|package| package.name.as_str() == name);
    let directory = package.and_then(|package| package.manifest_path.parent());
    Ok(directory.ok_or(format!("cargo did not fetch {name}"))?.into())
}

fn copy_files(from: &Path, extension: &str, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|own| own == extension) {
            fs::write(to.join(entry.file_name()), fs::read(entry.path())?)?;
        }
    }
    Ok(())
}

fn output_of(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|error| format!("cannot run {program}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{program} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
