"""Runs cargo-mutants on rounding and finalize, and fails if a mutant that changes behaviour survives.

It works on a copy of the crate that ends at `arithmetic`, which compiles in seconds.
"""

import re
import shutil
import sys
from pathlib import Path

from support import BUILD, ROOT, attempt, cargo_tool

CRATE = BUILD / "mutants"
FILES = ["src/arithmetic/rounding.rs", "src/arithmetic/finalize.rs"]
MODULES = ["arch", "arithmetic", "context", "limbs", "number", "settings"]

# Survivors that cannot change any result, each with its reason.
HARMLESS = {r"replace \| with \^ in (fold_down|subnormal|overflow|round_kept)$": "the two sets share no condition"}


def copy_crate() -> None:
    shutil.rmtree(CRATE, ignore_errors=True)
    shutil.copytree(ROOT / "src", CRATE / "src")
    for name in ["build.rs", "Cargo.lock"]:
        shutil.copy(ROOT / name, CRATE)
    (CRATE / "Cargo.toml").write_text(re.sub(r"(?m)^(default-)?members = .*", "", (ROOT / "Cargo.toml").read_text()))
    (CRATE / "src/lib.rs").write_text("extern crate alloc;\n" + "".join(f"pub mod {name};\n" for name in MODULES))
    for tests in (CRATE / "src").glob("*/tests.rs"):
        if tests.parent.name != "arithmetic":
            tests.write_text("")


def mutants_in(path: Path) -> list[str]:
    return path.read_text().splitlines()


def main() -> int:
    tool = cargo_tool("cargo-mutants", "27.1.0")
    copy_crate()
    options = ["--in-place", "--profile=tools", "--timeout=120", *(f"--file={file}" for file in FILES)]
    result = attempt(tool, "mutants", *options, "--", "--lib", cwd=CRATE)
    # The statuses for no survivor, some survivors, and some mutants that never finished.
    if result.returncode not in (0, 2, 3):
        sys.exit(f"cargo-mutants failed:\n{result.stdout}")

    outcomes = CRATE / "mutants.out"
    caught = mutants_in(outcomes / "caught.txt") + mutants_in(outcomes / "timeout.txt")
    failed = 0
    for mutant in mutants_in(outcomes / "missed.txt"):
        reason = next((reason for pattern, reason in HARMLESS.items() if re.search(pattern, mutant)), None)
        print(f"harmless: {mutant}: {reason}" if reason else f"FAIL {mutant}")
        failed += not reason
    print(f"{len(mutants_in(outcomes / 'unviable.txt'))} mutants do not compile")
    print(f"{len(caught)} passed, {failed} failed")
    return int(failed > 0 or not caught)


if __name__ == "__main__":
    sys.exit(main())
