"""The rows that time what decNumber lacks. Each group has a timer in additions/, and rivals of its own.

Run with a pattern, this prints the groups that have a matching row.
"""

import platform
import re
import subprocess
import sys
from dataclasses import dataclass

from results import Result, by_rival

LOOPS = ["decNumber", "peer", "own loop"]
SHAPES = ["money", "scales", "18digits", "full", "spread", "zeros"]
NUMBER_SHAPES = ["72digits", "200digits", "far"]


@dataclass(frozen=True)
class AdditionRow:
    group: str
    name: str
    """The timer's arguments, joined by slashes: the subject, the type and the shape."""

    def measure(self, timer: str, libraries: list[str]) -> Result:
        addition = ADDITIONS[self.group]
        subject, family, shape = self.name.split("/")
        command = [timer, *(libraries if addition.loads_libraries else []), subject, family, shape]
        timed = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
        if timed.returncode:
            raise SystemExit(f"{self.name} did not run: status {timed.returncode}")
        ours, *theirs, verdict = timed.stdout.split()
        ratios = by_rival(map(float, theirs), addition.rivals)
        return Result(self.group, family, subject, 0, self.name, float(ours), ratios, verdict != "agree")


@dataclass(frozen=True)
class Addition:
    rivals: list[str]
    rows: list[AdditionRow]
    loads_libraries: bool
    """Otherwise the timer is linked with rdecimal."""


COLUMNS = [
    AdditionRow("columns", f"{function}/{family}/{shape}")
    for shape in SHAPES + NUMBER_SHAPES
    for family in (["decNumber"] if shape in NUMBER_SHAPES else ["decDouble", "decQuad", "decNumber"])
    for function in ("Sum", "Dot")
    if (family, shape) != ("decDouble", "18digits")
]
WRAPPER = [
    AdditionRow("wrapper", f"telco/{family}/{style}")
    for family in ("bid64", "bid128", "decimal64", "decimal128", "decimal")
    for style in ("initialised", "assigned")
]
REPORT_SHAPES = {
    "GroupBy": ["money", "scales", "ratios"],
    "Five": ["money", "scales", "full", "ratios", "spread"],
    "Format": ["money"],
    "Lenient": ["money"],
}
REPORTS = [
    AdditionRow("reports", f"{subject}/{family}/{shape}")
    for subject, shapes in REPORT_SHAPES.items()
    for shape in shapes
    for family in ("bid64", "bid128", "decimal128", "decimal")
]
PROGRAMS = "telco mandelbrot tpch1 sum sort loan ledger invoice variance horner search average accrual threshold"
BUILT_INS = [
    AdditionRow("built_ins", f"{program}/{family}")
    for program in PROGRAMS.split()
    for family in ("_Decimal64/dd", "_Decimal128/td")
    if platform.machine() == "x86_64"
]
FUNCTION_NAMES = """SquareRootInMode Cbrt RootN Hypot ExpInMode Expm1 Exp2 Exp10 Compound LnInMode Log1p Log2 Log10InMode
    Sin Cos Tan Asin Acos Atan Atan2 Sinh Cosh Tanh Asinh Acosh Atanh Erf Erfc"""
FUNCTIONS = [
    AdditionRow("functions", f"{function}/{family}")
    for function in FUNCTION_NAMES.split()
    for family in ("decDouble/16", "decQuad/34", "rdecBid64/16", "rdecBid128/34", "decNumber/100", "decNumber/1000")
]
ADDITIONS = {
    "built_ins": Addition(["libgcc"], BUILT_INS, loads_libraries=True),
    "columns": Addition(LOOPS, COLUMNS, loads_libraries=True),
    "functions": Addition(["peer", "MPFR"], FUNCTIONS, loads_libraries=False),
    "reports": Addition(["plain way"], REPORTS, loads_libraries=False),
    "wrapper": Addition(["C"], WRAPPER, loads_libraries=False),
}

if __name__ == "__main__":
    rows = (row for addition in ADDITIONS.values() for row in addition.rows)
    print(*{row.group for row in rows if re.search(sys.argv[1], f"{row.group} {row.name}")})
