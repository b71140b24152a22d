"""The rows of the benchmark, and their times."""

import itertools
import math
import statistics
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROWS = Path(__file__).with_name("rows.txt")
PRECISIONS = {"decDouble": 16, "decQuad": 34}
RIVALS = ["decNumber", "peer", "MPFR"]


@dataclass(frozen=True)
class Row:
    group: str
    family: str
    operation: str
    digits: int
    shape: str

    @property
    def name(self) -> str:
        function = self.operation if self.operation.startswith("dec") else self.family + self.operation
        return f"{function}/{self.digits}/{self.shape}"

    @property
    def operand_count(self) -> int:
        """Too many for the branch predictor to learn, where the calls are short enough for that."""
        if self.digits > 2000:
            return 4 if self.group == "long" else 1
        if self.group == "math":
            return max(1, 125_000 // self.digits**2)
        return min(8192, 200_000 // self.digits) if self.digits >= 100 else 8192


@dataclass(frozen=True)
class Result:
    row: Row
    nanoseconds: float
    ratios: dict[str, float]
    """Each rival's time over ours, for those that ran."""
    agrees: bool


def read_rows() -> Iterator[Row]:
    for number, line in enumerate(ROWS.read_text().splitlines(), 1):
        if not line or line.startswith("#"):
            continue
        try:
            group, *lists = line.split()
            for family, operation, digits, shape in itertools.product(*(items.split(",") for items in lists)):
                yield Row(group, family, operation, PRECISIONS.get(family) or int(digits), shape)
        except ValueError as error:
            raise SystemExit(f"{ROWS}:{number}: expected a group and four lists: {error}") from None


def measure(command: list[str], row: Row) -> Result:
    arguments = [row.family, row.operation, str(row.digits), str(row.operand_count), *row.shape.split("+")]
    timer = subprocess.run(command + arguments, stdout=subprocess.PIPE, text=True, check=False)
    if timer.returncode:
        raise SystemExit(f"{row.name} did not run: status {timer.returncode}")
    ours, *theirs, verdict = timer.stdout.split()
    ratios = {rival: float(time) / float(ours) for rival, time in zip(RIVALS, theirs) if not math.isnan(float(time))}
    return Result(row, float(ours), ratios, verdict == "agree")


def by_group(results: list[Result]) -> dict[str, list[Result]]:
    return {group: list(members) for group, members in itertools.groupby(results, lambda result: result.row.group)}


def ratios(results: list[Result], rival: str) -> list[float]:
    return [result.ratios[rival] for result in results if rival in result.ratios]


def mean(results: list[Result], rival: str) -> float | None:
    return statistics.geometric_mean(values) if (values := ratios(results, rival)) else None


def shown(ratio: float | None) -> str:
    return "-" if ratio is None else f"{ratio:.2f}" if ratio < 10 else f"{ratio:.1f}" if ratio < 100 else f"{ratio:.0f}"
