"""Times jq on a large file of long numbers, with its own decNumber and with rdecimal, in one run."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import jq_build
from support import Installation

NUMBERS = 300_000
SHORTEST, LONGEST = 20, 60
ROUNDS = 5
JOBS = {"sort and print": "sort", "read and print": "."}


def write_numbers(path: Path) -> None:
    generator = random.Random(1)

    def number() -> str:
        length = generator.randint(SHORTEST, LONGEST)
        digits = str(generator.randrange(10 ** (length - 1), 10**length))
        point = generator.randint(1, length - 1)
        return f"{generator.choice(['', '-'])}{digits[:point]}.{digits[point:]}"

    path.write_text("[" + ",".join(number() for _ in range(NUMBERS)) + "]")


def best_seconds(programs: list[Path], job: str, numbers: Path) -> list[float]:
    """The programs take turns, so that a slow spell of the machine falls on both."""
    best = [float("inf")] * len(programs)
    outputs = set()
    for _ in range(ROUNDS):
        for index, program in enumerate(programs):
            start = time.perf_counter()
            result = subprocess.run([program, "--compact-output", job, numbers], stdout=subprocess.PIPE, check=True)
            best[index] = min(best[index], time.perf_counter() - start)
            outputs.add(result.stdout)
    if len(outputs) != 1:
        sys.exit(f"the two builds of jq print different answers for `{job}`")
    return best


def build_both(directory: Path) -> list[Path]:
    libraries = {"decNumber": None, "rdecimal": Installation.make(directory / "prefix")}
    options = ["--with-oniguruma=no", "CFLAGS=-O2"]
    return [jq_build.build(directory / name, library, *options) / "jq" for name, library in libraries.items()]


def report(programs: list[Path], numbers: Path) -> None:
    write_numbers(numbers)
    print(f"{jq_build.RELEASE}, {NUMBERS:,} numbers of {SHORTEST} to {LONGEST} digits, best of {ROUNDS}")
    for title, job in JOBS.items():
        theirs, ours = best_seconds(programs, job, numbers)
        print(f"{title}: decNumber {theirs:.3f} s, rdecimal {ours:.3f} s, {theirs / ours:.2f} times as fast")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        report(build_both(Path(scratch)), Path(scratch, "numbers.json"))
