"""Measures with cargo-llvm-cov which lines of src/ the tests reach, and fails below the target.

Build settings change the code, so each build gets a report of its own. A line counts once, however many builds have it.
"""

import os
import shlex
import shutil
import sys
from collections import defaultdict
from pathlib import Path

from support import BUILD, ROOT, cargo_tool, run
from totals import Totals

TARGET_PERCENT = 98
DIRECTORY = BUILD / "coverage"
LLVM = Path(os.environ.get("LLVM_BIN", "/usr/lib/llvm-19/bin"))
PACKAGE = ["--locked", "--profile=tools", "--package=rdecimal"]

# Counters are not atomic, so nothing runs threads. Unoptimised frames are too large for the stack check.
CONTRACT = "CHECKS=bounds contexts no-allocation out-of-memory traps integers doubles text bid float-math"
IN_EVERY_BUILD = [["dectest"], ["diff", "COUNT=30000"], ["contract", CONTRACT, "PERCENT=10"]]
IN_DEFAULT_BUILD = [["api-diff", "COUNT=100000"], ["hard-cases"]]
BUILDS = ["", "DECDPUN=18", "DECDPUN=1 DECCHECK=1 DECEXTFLAG=0", "DECDPUN=8 DECSUBSET=1"]


def llvm_cov(target: Path, *arguments: str, env: dict[str, str] | None = None) -> str:
    places = {
        "LLVM_COV": str(LLVM / "llvm-cov"),
        "LLVM_PROFDATA": str(LLVM / "llvm-profdata"),
        "CARGO_LLVM_COV_TARGET_DIR": str(target),
    }
    return run(cargo_tool("cargo-llvm-cov", "0.6.21"), "llvm-cov", *arguments, env=places | (env or {}))


def run_rust_tests(target: Path) -> None:
    print("cargo test", flush=True)
    arguments = ["--no-report", *PACKAGE, "--features=capi,serde", "--", "--test-threads=1"]
    # Unoptimised, the tests against big integers take many minutes.
    llvm_cov(target, *arguments, env={"PROPTEST_CASES": "100", "CARGO_PROFILE_TOOLS_OPT_LEVEL": "1"})


def build_library(target: Path, settings: dict[str, str]) -> Path:
    """Without link-time optimisation, and with counters that can be mapped onto a file."""
    shown = llvm_cov(target, "show-env").splitlines()
    flags = next(shlex.split(line)[0].partition("=")[2] for line in shown if line.startswith("RUSTFLAGS="))
    env = {"RUSTFLAGS": f"{flags} -C llvm-args=-runtime-counter-relocation", "LLVM_PROFILE_FILE": os.devnull}
    options = ["--features=capi", "--lib", "--crate-type=cdylib", f"--target-dir={target}"]
    run("cargo", "rustc", *PACKAGE, *options, env=settings | env)
    library = target / "tools/librdecimal.so"
    library.with_suffix(".so.0").symlink_to(library.name)
    return library


def run_c_tests(target: Path, settings: str) -> None:
    env = dict(setting.split("=") for setting in settings.split())
    library = build_library(target, env)
    run("make", "test-programs", env=env)
    # The harness's workers end without running exit handlers, so counters go straight to the file (%c).
    env["LLVM_PROFILE_FILE"] = f"{target}/%p%c.profraw"
    for goal in IN_EVERY_BUILD + ([] if settings else IN_DEFAULT_BUILD):
        print(f"make {goal[0]} {settings}", flush=True)
        run("make", f"LIBRARY={library}", f"--assume-old={library}", "TIMEOUT=100", *goal, env=env)


def add_lines(target: Path, reached: defaultdict[str, dict[int, bool]]) -> None:
    report = target / "lcov.info"
    options = ["--lcov", "--skip-functions", "--ignore-filename-regex=/tests[/.]", f"--output-path={report}"]
    llvm_cov(target, "report", *PACKAGE, *options)
    lines: dict[int, bool] = {}
    for record in report.read_text().splitlines():
        if record.startswith("SF:"):
            lines = reached[os.path.relpath(record[3:], ROOT)]
        elif record.startswith("DA:"):
            number, count = map(int, record[3:].split(",")[:2])
            lines[number] = lines.get(number, False) or count > 0


def main() -> int:
    shutil.rmtree(DIRECTORY, ignore_errors=True)
    reached: defaultdict[str, dict[int, bool]] = defaultdict(dict)
    run_rust_tests(DIRECTORY / "rust")
    add_lines(DIRECTORY / "rust", reached)
    for settings in BUILDS:
        target = DIRECTORY / (settings.replace(" ", "+") or "default")
        run_c_tests(target, settings)
        add_lines(target, reached)

    for path, lines in sorted(reached.items()):
        if missed := [str(number) for number, is_reached in sorted(lines.items()) if not is_reached]:
            print(f"{path}: not reached: {' '.join(missed)}")
    flags = [is_reached for lines in reached.values() for is_reached in lines.values()]
    percent = 100 * sum(flags) / len(flags)
    print(f"{sum(flags)} of {len(flags)} lines reached: {percent:.2f}%, and the target is {TARGET_PERCENT}%")
    failed = int(percent < TARGET_PERCENT)
    print(Totals(1 - failed, failed))
    return failed


if __name__ == "__main__":
    sys.exit(main())
