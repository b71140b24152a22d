"""Runs the test suites of two real programs, jq and the crate dec, on rdecimal in place of their own decNumber."""

import json
import re
import shutil
import sys
import tempfile
import tomllib
from pathlib import Path

import jq_build
from run_tests import count_in
from support import Installation, documented_recipe, run

DEC_VERSION = "0.4.11"
DEC_SHA256 = "09ae126ef80702bd514a66279b6dac1e58ff1dbcb12024f7110de95608348fd7"


def check_jq(directory: Path, rdecimal: Installation) -> int:
    """Returns how many of jq's suites passed."""
    source = jq_build.build(directory, rdecimal, "--with-oniguruma=builtin", "CFLAGS=-O0")
    if run(source / "jq", "--null-input", "have_decnum") != "true\n":
        raise RuntimeError("jq was built without decimal numbers")
    output = run("make", "check", "VERBOSE=yes", cwd=source)
    return len(re.findall(r"^PASS: tests/", output, re.MULTILINE))


def fetch_dec(directory: Path) -> Path:
    """Cargo checks the download against the checksum in its lock file, and that is checked against ours."""
    run("cargo", "new", "--vcs=none", "--name=fetch", directory, cwd=directory.parent)
    run("cargo", "add", f"dec@={DEC_VERSION}", cwd=directory)
    packages = json.loads(run("cargo", "metadata", "--quiet", "--format-version=1", cwd=directory))["packages"]
    locked = tomllib.loads((directory / "Cargo.lock").read_text())["package"]
    if [package["checksum"] for package in locked if package["name"] == "dec"] != [DEC_SHA256]:
        raise RuntimeError(f"dec {DEC_VERSION} has the wrong checksum")
    manifest = next(Path(package["manifest_path"]) for package in packages if package["name"] == "dec")
    return shutil.copytree(manifest.parent, directory.with_name("dec"))


def check_dec(directory: Path, rdecimal: Installation) -> int:
    """Returns how many of the crate's tests passed."""
    source = fetch_dec(directory)
    # Only the benchmark uses criterion, which would take longer to build than all the rest.
    run("cargo", "remove", "--dev", "criterion", cwd=source)
    host = run("rustc", "--print=host-tuple").strip()
    recipe = documented_recipe("Cargo")[0].replace("x86_64-unknown-linux-gnu", host)
    (source / ".cargo").mkdir()
    (source / ".cargo/config.toml").write_text(recipe.replace("/opt/rdecimal", str(rdecimal.prefix)))

    count = count_in(run("cargo", "test", "--features=serde", cwd=source, env={"CARGO_PROFILE_DEV_DEBUG": "false"}))
    if list(source.rglob("libdecnumber.a")):
        raise RuntimeError("the crate built its own decNumber")
    return count.passed


def main() -> int:
    passed = failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        rdecimal = Installation.make(Path(scratch, "prefix"))
        for name, check in [(jq_build.RELEASE, check_jq), (f"dec-{DEC_VERSION}", check_dec)]:
            try:
                count = check(Path(scratch, name), rdecimal)
                print(f"{name}: {count} of its tests pass", flush=True)
            except RuntimeError as error:
                count = 0
                print(f"{name}: {error}", flush=True)
            passed += count
            failed += count == 0
    print(f"{passed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
