"""Runs every quick test, as many steps at a time as there are cores, and ends with `N passed, N failed`."""

import argparse
import os
import re
import shlex
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from support import BUILD, DEFAULT_SETTINGS, attempt

LOGS = BUILD / "test-logs"
SECONDS_PER_STEP = 900

# Each configuration costs a release build, so settings share them.
SUBSET = "DECDPUN=9 DECSUBSET=1"
CONFIGURATIONS = ["DECDPUN=1 SYMBOL_PREFIX=uprv_", "DECDPUN=4 DECEXTFLAG=0", "DECDPUN=8 DECCHECK=1", SUBSET]

# In the subset suite, ln116 expects a result that is not correctly rounded; the others break the DEC_MAX_MATH limits.
SUBSET_EXCEPTIONS = "ln116 ln902 log901 log902 pow250 pow251 pow252"

MAKE = "make --silent"
UNITTEST = f"env PYTHONPATH=scripts {shlex.quote(sys.executable)} -m unittest"


@dataclass(frozen=True)
class Step:
    name: str
    command: str
    settings: str = ""
    is_build: bool = False

    @property
    def title(self) -> str:
        return f"{self.name} {self.settings}".strip()


@dataclass(frozen=True)
class Count:
    passed: int
    failed: int


def builds() -> list[Step]:
    """The tests share these, so they are finished before any test starts."""
    return [
        Step("build the ABI tool", "cargo build --locked --profile tools --package rdecimal-abi", is_build=True),
        *(Step("build", f"{MAKE} test-programs", settings, is_build=True) for settings in ["", *CONFIGURATIONS]),
    ]


def tests(subset_suite: Path | None) -> list[Step]:
    """The slowest come first, so that the cores finish together."""
    steps = [
        Step("unit tests", "cargo test --locked --features capi,serde"),
        Step("clients", f"{MAKE} clients"),
        Step("installing from source", f"{UNITTEST} tests.test_sources"),
        Step("packaging", f"{UNITTEST} tests.test_install tests.test_linking tests.test_migration"),
        Step("headers", f"{UNITTEST} tests.test_headers tests.test_generated"),
        Step("test scripts", f"{UNITTEST} tests.test_runner"),
        Step("generated cases", f"{MAKE} diff JUDGE=all"),
        Step("every function", f"{MAKE} api-diff COUNT=100000"),
        Step("small precisions", f"{MAKE} exhaustive"),
        Step("rounding boundaries", f"{MAKE} hard-cases"),
        Step("contract", f"{MAKE} contract"),
        Step("contract under valgrind", f"{MAKE} contract-valgrind"),
        Step("contract on cost", f"{MAKE} contract-cost"),
        Step("contract in the machine code", f"{MAKE} contract-machine-code"),
        Step("contract, given faults", f"{MAKE} contract-selftest"),
        Step("harness", f"{MAKE} harness-selftest"),
        *(Step("contract", f"{MAKE} contract PERCENT=10", settings) for settings in CONFIGURATIONS),
        *(Step("generated cases", f"{MAKE} diff COUNT=30000", settings) for settings in CONFIGURATIONS),
    ]
    for settings in ["", *CONFIGURATIONS]:
        steps.append(Step("decTest", f"{MAKE} dectest", settings))
        steps.append(Step("exports", f"{MAKE} exports", settings))
        steps.append(Step("interface", f"{UNITTEST} tests.test_interface", settings))
    if subset_suite:
        files = shlex.quote(str(subset_suite.resolve() / "testall0.decTest"))
        steps.append(Step("subset suite", f"{MAKE} dectest FILES={files} EXCEPT='{SUBSET_EXCEPTIONS}'", SUBSET))
    return steps


def count_in(output: str) -> Count:
    """Reads the totals of cargo or of unittest, or else the last line that has the form of our own."""
    if results := re.findall(r"^test result: \w+\. (\d+) passed; (\d+) failed", output, re.MULTILINE):
        return Count(sum(int(passed) for passed, _ in results), sum(int(failed) for _, failed in results))
    if results := re.findall(r"^(\d+) passed, (\d+) failed", output, re.MULTILINE):
        return Count(*map(int, results[-1]))
    if ran := re.search(r"^Ran (\d+) tests? in .*\n\n(.*)", output, re.MULTILINE):
        failed = sum(map(int, re.findall(r"(?:failures|errors|skipped)=(\d+)", ran[2])))
        return Count(max(int(ran[1]) - failed, 0), failed)
    return Count(0, 0)


def judge(step: Step, status: int, output: str) -> Count:
    """A step that exits with an error, or a test that counts nothing, has at least one failure."""
    count = count_in(output)
    is_sound = status == 0 and (step.is_build or count.passed > 0)
    return count if is_sound else Count(count.passed, max(count.failed, 1))


def perform(step: Step) -> Count:
    start = time.monotonic()
    settings = dict(setting.split("=") for setting in step.settings.split())
    result = attempt("timeout", "--verbose", str(SECONDS_PER_STEP), *shlex.split(step.command), env=settings)
    count = judge(step, result.returncode, result.stdout)
    log = LOGS / f"{step.title.replace(' ', '-')}.log"
    log.write_text(result.stdout)

    verdict = f"FAIL {count.failed}" if count.failed else "ok"
    checks = "" if step.is_build else f"{count.passed + count.failed} checks"
    report = f"{verdict:<9} {step.title:<50} {checks:>16} {time.monotonic() - start:5.0f} s\n"
    if count.failed:
        tail = [f"$ {step.settings} {step.command}", *result.stdout.splitlines()[-40:], f"All of it is in {log}"]
        report += "".join(f"    | {line}\n" for line in tail)
    print(report, end="", flush=True)
    return count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", metavar="PATTERN", help="run the steps whose titles match")
    parser.add_argument("--subset-suite", type=Path, metavar="DIRECTORY", help="where testall0.decTest is")
    arguments = parser.parse_args()

    chosen = [step for step in tests(arguments.subset_suite) if re.search(arguments.only, step.title)]
    if not chosen:
        parser.error(f"no step matches {arguments.only!r}")
    needed = [build for build in builds() if build.settings in {step.settings for step in chosen}]

    for name in DEFAULT_SETTINGS:
        os.environ.pop(name, None)
    LOGS.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        counts = list(pool.map(perform, needed))
        counts += pool.map(perform, chosen)
    failed = sum(count.failed for count in counts)
    print(f"{sum(count.passed for count in counts)} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
