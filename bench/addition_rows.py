"""The rows that time what decNumber lacks. Each group has a timer in additions/, and rivals of its own."""

import subprocess
from dataclasses import dataclass

from results import Result, by_rival

LOOPS = ["decNumber", "peer", "own loop"]
SHAPES = ["money", "scales", "18digits", "full", "spread", "zeros"]


@dataclass(frozen=True)
class AdditionRow:
    group: str
    name: str
    """The timer's arguments, joined by slashes: the subject, the type, and perhaps a shape."""

    def measure(self, timer: str, libraries: list[str]) -> Result:
        subject, family, *shape = self.name.split("/")
        command = [timer, *libraries, subject, family, *shape]
        timed = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
        if timed.returncode:
            raise SystemExit(f"{self.name} did not run: status {timed.returncode}")
        ours, *theirs, verdict = timed.stdout.split()
        ratios = by_rival(map(float, theirs), ADDITIONS[self.group].rivals)
        return Result(self.group, family, subject, 0, self.name, float(ours), ratios, verdict != "agree")


@dataclass(frozen=True)
class Addition:
    rivals: list[str]
    rows: list[AdditionRow]


COLUMNS = [
    AdditionRow("columns", f"{function}/{family}/{shape}")
    for shape in SHAPES
    for family in ("decDouble", "decQuad", "decNumber")
    for function in ("Sum", "Dot")
    if (family, shape) != ("decDouble", "18digits")
]
ADDITIONS = {"columns": Addition(LOOPS, COLUMNS)}
