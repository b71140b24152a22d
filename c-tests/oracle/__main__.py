"""Reads the harness's records from standard input, judges them, and prints a report that is itself a decTest file."""

import argparse
import signal
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple, NoReturn

from .answers import right_answer
from .api import Silence
from .records import Case, Settings, parse_answer, parse_record

SECONDS_FOR_A_CASE = 20
SAVED_OF_EACH_KIND = 200


class Verdict(Enum):
    THEIR_FAULT = "rdecimal is right and decNumber is wrong"
    UNDEFINED = "the input breaks a precondition, so the answers may differ"
    OUR_FAULT = "FAILED: rdecimal is wrong"
    UNDECIDED = "FAILED: the oracle cannot decide"

    @property
    def fails(self) -> bool:
        return self in (Verdict.OUR_FAULT, Verdict.UNDECIDED)


class Finding(NamedTuple):
    case: Case
    expected: str
    ours: str
    theirs: str
    verdict: Verdict

    def size(self) -> int:
        return len(self.case.question()) + len(self.expected)


def judge(case: Case, ours: str, theirs: str, extended_flags: bool) -> Finding | None:
    """None means that there is nothing to report."""
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_FOR_A_CASE)
    try:
        right = right_answer(case, extended_flags)
    except (TimeoutError, MemoryError):
        return Finding(case, "?", ours, theirs, Verdict.UNDECIDED)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    our_answer = parse_answer(ours)
    if right is Silence.UNDEFINED:
        verdict = Verdict.UNDEFINED if our_answer else Verdict.OUR_FAULT
        return None if our_answer and ours == theirs else Finding(case, "?", ours, theirs, verdict)
    if right is Silence.DECNUMBER_DECIDES:
        their_answer = parse_answer(theirs)
        if not their_answer:
            return Finding(case, "?", ours, theirs, Verdict.UNDECIDED)
        right = their_answer
    if our_answer != right:
        return Finding(case, str(right), ours, theirs, Verdict.OUR_FAULT)
    return None if theirs in ("", ours) else Finding(case, str(right), ours, theirs, Verdict.THEIR_FAULT)


def as_dectest(findings: Iterable[Finding]) -> str:
    lines = []
    previous: Settings | None = None
    for case, expected, ours, theirs, verdict in findings:
        lines += case.settings.directives(previous)
        previous = case.settings
        lines += [f"{case.question()} -> {expected}", f"--   {verdict.value}", f"--   rdecimal:  {ours}"]
        lines += [f"--   decNumber: {theirs}"] * bool(theirs)
    return "".join(f"{line}\n" for line in lines)


class Report:
    """Counts every finding, and keeps the shortest of each kind."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[Verdict, str]] = Counter()
        self.kept: defaultdict[tuple[Verdict, str], list[Finding]] = defaultdict(list)

    def add(self, finding: Finding) -> None:
        case = finding.case
        kind = (finding.verdict, f"{case.id[:2]}:{case.operation}" if case.format_bits else case.operation)
        self.counts[kind] += 1
        self.kept[kind].append(finding)
        if len(self.kept[kind]) > 2 * SAVED_OF_EACH_KIND:
            self.kept[kind] = sorted(self.kept[kind], key=Finding.size)[:SAVED_OF_EACH_KIND]

    def examples(self, failures_each: int, others_each: int) -> list[Finding]:
        chosen = []
        for verdict, name in sorted(self.kept, key=lambda kind: (kind[0].fails, kind[1])):
            chosen += sorted(self.kept[verdict, name], key=Finding.size)[
                : failures_each if verdict.fails else others_each
            ]
        return chosen

    def failures(self) -> int:
        return sum(count for (verdict, _), count in self.counts.items() if verdict.fails)

    def print_counts(self) -> None:
        for verdict in Verdict:
            counts = {name: count for (kind, name), count in self.counts.most_common() if kind is verdict}
            if counts:
                details = ", ".join(f"{name} {count}" for name, count in counts.items())
                print(f"-- {verdict.value}: {sum(counts.values())} ({details})")


def time_out(*_: object) -> NoReturn:
    raise TimeoutError


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--save", required=True, help="a decTest file for more of the findings than are printed")
    parser.add_argument("--extended-flags", type=int, default=1, help="the libraries' DECEXTFLAG")
    parser.add_argument("--bid", action="store_true", help="the cases ran in the rdecBid types")
    options = parser.parse_args()
    signal.signal(signal.SIGVTALRM, time_out)

    report, judged, total, other_failures = Report(), 0, None, []
    for line in sys.stdin.buffer:
        fields = line.decode("latin-1").rstrip("\n").split("\t")
        if fields[0] == "total":
            total = int(fields[1])
        elif fields[0] == "failure":
            other_failures.append(fields[1])
        else:
            judged += 1
            case, ours, theirs = parse_record(fields)
            if finding := judge(case._replace(in_bid=options.bid), ours, theirs, bool(options.extended_flags)):
                report.add(finding)
    if total is None:
        sys.exit("oracle: the harness stopped before its last case")

    with open(options.save, "w", encoding="utf-8") as file:
        file.write(as_dectest(report.examples(SAVED_OF_EACH_KIND, SAVED_OF_EACH_KIND)))
    failed = report.failures()
    # Our own failures should not be lost among decNumber's.
    print(as_dectest(report.examples(3, 0 if failed else 1)), end="")
    report.print_counts()
    for failure in other_failures:
        print(f"-- FAILED: {failure}")
    print(
        f"-- the oracle judged {judged} of {total} cases; up to {SAVED_OF_EACH_KIND} findings of each kind are in {options.save}"
    )
    print(f"{total - failed} passed, {failed + len(other_failures)} failed")
    return not failed and not other_failures


if __name__ == "__main__":
    sys.exit(not main())
