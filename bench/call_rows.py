"""The rows that time single calls, which rows.txt lists."""

import itertools
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from results import Result, by_rival

ROWS = Path(__file__).with_name("rows.txt")
PRECISIONS = {"decDouble": 16, "decQuad": 34}
# decNumber does not round these correctly, so its last digit may differ.
MAY_DIFFER = {"Exp", "Ln", "Log10", "Power"}


@dataclass(frozen=True)
class CallRow:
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

    def measure(self, timer: str, libraries: list[str]) -> Result:
        arguments = [self.family, self.operation, str(self.digits), str(self.operand_count), *self.shape.split("+")]
        timed = subprocess.run([timer, *libraries, *arguments], stdout=subprocess.PIPE, text=True, check=False)
        if timed.returncode:
            raise SystemExit(f"{self.name} did not run: status {timed.returncode}")
        ours, *theirs, verdict = timed.stdout.split()
        ratios = by_rival(float(time) / float(ours) for time in theirs)
        differs = verdict != "agree" and self.operation not in MAY_DIFFER
        return Result(self.group, self.family, self.operation, self.digits, self.name, float(ours), ratios, differs)


def call_rows() -> Iterator[CallRow]:
    for number, line in enumerate(ROWS.read_text().splitlines(), 1):
        if not line or line.startswith("#"):
            continue
        try:
            group, *lists = line.split()
            for family, operation, digits, shape in itertools.product(*(items.split(",") for items in lists)):
                yield CallRow(group, family, operation, PRECISIONS.get(family) or int(digits), shape)
        except ValueError as error:
            raise SystemExit(f"{ROWS}:{number}: expected a group and four lists: {error}") from None
