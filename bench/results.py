"""What the timers measure, and its means."""

import math
import statistics
from collections.abc import Callable, Iterable
from dataclasses import dataclass

RIVALS = ["decNumber", "peer", "MPFR"]
# The reports treat decNumber in the second layout as a family of its own.
WIDE = "decNumber, DECDPUN=18"


@dataclass(frozen=True)
class Result:
    group: str
    family: str
    subject: str
    """The program or the operation."""
    digits: int
    name: str
    nanoseconds: float
    ratios: dict[str, float]
    """Each rival's time over ours, for those that ran."""
    differs: bool


def by_rival(values: Iterable[float], rivals: Iterable[str] = RIVALS) -> dict[str, float]:
    """A timer prints NaN for a rival that did not run."""
    return {rival: value for rival, value in zip(rivals, values) if not math.isnan(value)}


def grouped(results: list[Result], title: Callable[[Result], str]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(title(result), []).append(result)
    return groups


def ratios(results: list[Result], rival: str) -> list[float]:
    return [result.ratios[rival] for result in results if rival in result.ratios]


def mean(results: list[Result], rival: str) -> float | None:
    return statistics.geometric_mean(values) if (values := ratios(results, rival)) else None


def shown(ratio: float | None) -> str:
    return "-" if ratio is None else f"{ratio:.2f}" if ratio < 10 else f"{ratio:.1f}" if ratio < 100 else f"{ratio:.0f}"
