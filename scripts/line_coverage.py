"""Measures which lines of src/ the tests reach, and fails below the target.

A line counts once, however many widths or build settings it is compiled for.
"""

import json
import os
import shutil
import sys
from collections import defaultdict
from pathlib import Path

from support import BUILD, ROOT, run

TARGET_PERCENT = 98
DIRECTORY = BUILD / "coverage"
LLVM = Path(os.environ.get("LLVM_BIN", "/usr/lib/llvm-19/bin"))

# The harness's workers end without running exit handlers, so counters go straight to the file (%c).
INSTRUMENTED = {"RUSTFLAGS": "-C instrument-coverage -C llvm-args=-runtime-counter-relocation"}

# Counters are not atomic, so nothing runs threads. Unoptimised frames are too large for the stack check.
CONTRACT = "CHECKS=bounds contexts no-allocation out-of-memory traps integers doubles text bid float-math"
IN_EVERY_BUILD = [["dectest"], ["diff", "COUNT=30000"], ["contract", CONTRACT, "PERCENT=10"]]
IN_DEFAULT_BUILD = [["api-diff", "COUNT=100000"], ["hard-cases"]]
BUILDS = ["", "DECDPUN=1 DECCHECK=1 DECEXTFLAG=0", "DECDPUN=8 DECSUBSET=1"]


def build(name: str, env: dict[str, str], *command: str) -> Path:
    """Returns the library or test program that cargo made."""
    options = ["--locked", "--profile=tools", "--message-format=json", f"--target-dir={DIRECTORY / name}"]
    options += ["--package=rdecimal", "--features=capi"]
    output = run("cargo", *command, *options, env=env | INSTRUMENTED | {"LLVM_PROFILE_FILE": os.devnull})
    artifacts = [json.loads(line) for line in output.splitlines() if '"compiler-artifact"' in line]
    return Path(artifacts[-1]["filenames"][0])


def fresh_profiles(binary: Path) -> dict[str, str]:
    shutil.rmtree(binary.parent / "profiles", ignore_errors=True)
    return {"LLVM_PROFILE_FILE": f"{binary.parent}/profiles/%p%c.profraw"}


def run_unit_tests() -> Path:
    program = build("default", {}, "test", "--lib", "--no-run")
    run(program, "--test-threads=1", env=fresh_profiles(program) | {"PROPTEST_CASES": "100"})
    return program


def run_c_tests(settings: str) -> Path:
    env = dict(setting.split("=") for setting in settings.split())
    library = build(settings.replace(" ", "+") or "default", env, "rustc", "--lib", "--crate-type=cdylib")
    run("ln", "-sf", library.name, f"{library}.0")
    run("make", "test-programs", env=env)
    env |= fresh_profiles(library)
    for goal in IN_EVERY_BUILD + ([] if settings else IN_DEFAULT_BUILD):
        print(f"make {goal[0]} {settings}", flush=True)
        run("make", f"LIBRARY={library}", f"--assume-old={library}", "TIMEOUT=100", *goal, env=env)
    return library


def add_lines(binary: Path, reached: defaultdict[str, dict[int, bool]]) -> None:
    merged = binary.parent / "merged.profdata"
    run(LLVM / "llvm-profdata", "merge", "-sparse", "-o", merged, binary.parent / "profiles")
    lines: dict[int, bool] = {}
    options = ["-format=lcov", "-skip-functions", "-ignore-filename-regex=/tests[/.]", f"-instr-profile={merged}"]
    for record in run(LLVM / "llvm-cov", "export", *options, binary, ROOT / "src").splitlines():
        if record.startswith("SF:"):
            lines = reached[os.path.relpath(record[3:], ROOT)]
        elif record.startswith("DA:"):
            number, count = map(int, record[3:].split(",")[:2])
            lines[number] = lines.get(number, False) or count > 0


def main() -> int:
    reached: defaultdict[str, dict[int, bool]] = defaultdict(dict)
    add_lines(run_unit_tests(), reached)
    for settings in BUILDS:
        add_lines(run_c_tests(settings), reached)

    for path, lines in sorted(reached.items()):
        if missed := [str(number) for number, is_reached in sorted(lines.items()) if not is_reached]:
            print(f"{path}: not reached: {' '.join(missed)}")
    flags = [is_reached for lines in reached.values() for is_reached in lines.values()]
    percent = 100 * sum(flags) / len(flags)
    print(f"{sum(flags)} of {len(flags)} lines reached: {percent:.2f}%, and the target is {TARGET_PERCENT}%")
    failed = int(percent < TARGET_PERCENT)
    print(f"{1 - failed} passed, {failed} failed")
    return failed


if __name__ == "__main__":
    sys.exit(main())
