"""The rows that time whole programs, which programs/rows.hpp lists."""

import subprocess
from collections.abc import Iterator
from dataclasses import dataclass

from results import Result, by_rival

ANSWERS_DIFFER = 1


@dataclass(frozen=True)
class ProgramRow:
    group: str
    name: str

    @property
    def family(self) -> str:
        return self.name.split("/")[1]

    def measure(self, timer: str, libraries: list[str]) -> Result:
        timed = subprocess.run([timer, *libraries, f" {self.name}$"], stdout=subprocess.PIPE, text=True, check=False)
        if timed.returncode not in (0, ANSWERS_DIFFER):
            raise SystemExit(f"{self.name} did not run: status {timed.returncode}")
        microseconds, *ratios = map(float, timed.stdout.splitlines()[1].split()[1:4])
        program, family, digits = self.name.split("/")
        differs = timed.returncode == ANSWERS_DIFFER
        return Result(
            self.group, family, program, int(digits), self.name, microseconds * 1e3, by_rival(ratios), differs
        )


def program_rows(timer: str) -> Iterator[ProgramRow]:
    for line in subprocess.check_output([timer, "--list"], text=True).splitlines():
        yield ProgramRow(*line.split())
