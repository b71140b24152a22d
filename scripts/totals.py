"""Reads the totals that a test prints, and prints totals in the same form."""

import re
from collections import Counter
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Totals:
    passed: int = 0
    failed: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    """The number of cases for each reason, which is empty where none was given."""

    def __add__(self, other: "Totals") -> "Totals":
        return Totals(self.passed + other.passed, self.failed + other.failed, self.skipped + other.skipped)

    def __str__(self) -> str:
        reasons = "".join(f"skipped {count}: {reason}\n" for reason, count in sorted(self.skipped.items()))
        return f"{reasons}{self.passed} passed, {self.failed} failed, {self.skipped.total()} skipped"


def totals_in(output: str) -> Totals:
    """Adds up cargo's totals, or else reads the last line that has the form of our own."""
    reasons: Counter[str] = Counter()
    if lines := re.findall(r"^test result: \w+\. (\d+) passed; (\d+) failed; (\d+) ignored", output, re.MULTILINE):
        passed, failed, skipped = (sum(map(int, column)) for column in zip(*lines, strict=True))
        reasons.update(re.findall(r"^test .* \.\.\. ignored, (.+)", output, re.MULTILINE))
    elif lines := re.findall(r"^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?", output, re.MULTILINE):
        passed, failed, skipped = (int(number or 0) for number in lines[-1])
        for count, reason in re.findall(r"^skipped (\d+): (.+)", output, re.MULTILINE):
            reasons[reason] += int(count)
    else:
        return Totals()
    return Totals(passed, failed, reasons + Counter({"": skipped - reasons.total()}))
