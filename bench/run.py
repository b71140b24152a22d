"""Times rdecimal beside decNumber, a peer and MPFR, and prints each rival's time over ours.

The peer is mpdecimal for decNumber's rows, and Intel's library for decDouble's and decQuad's.
"""

import argparse
import re
import sys
from pathlib import Path

import report
from rows import RIVALS, Result, by_group, mean, measure, ratios, read_rows, shown

# decNumber does not round these correctly, so its last digit may differ.
MAY_DIFFER = {"Exp", "Ln", "Log10", "Power"}


def differs(result: Result) -> bool:
    return not result.agrees and result.row.operation not in MAY_DIFFER


def summary(results: list[Result], rival: str) -> str:
    behind = sum(ratio < 1 for ratio in ratios(results, rival))
    return f"{shown(mean(results, rival))} times {rival} ({behind} behind)"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", nargs=3, help="the timer, rdecimal's library and decNumber's")
    parser.add_argument("--only", default="", metavar="PATTERN", help="run the rows whose `group name` matches")
    parser.add_argument("--report", type=Path, metavar="DIRECTORY", help="rewrite the figures of the docs there")
    arguments = parser.parse_args()
    rows = [row for row in read_rows() if re.search(arguments.only, f"{row.group} {row.name}")]
    if not rows:
        parser.error(f"no row matches {arguments.only!r}")

    print(f"{'row':44}{'ns':>14}" + "".join(f"{rival:>11}" for rival in RIVALS))
    results = []
    for row in rows:
        result = measure(arguments.command, row)
        columns = "".join(f"{shown(result.ratios.get(rival)):>11}" for rival in RIVALS)
        print(f"{row.name:44}{result.nanoseconds:14.1f}{columns}{'  ANSWERS DIFFER' * differs(result)}", flush=True)
        results.append(result)
    for group, members in by_group(results).items():
        means = [summary(members, rival) for rival in RIVALS if ratios(members, rival)]
        print(f"{group}, {len(members)} rows: {', '.join(means)}")
    if any(map(differs, results)):
        return 1
    if arguments.report:
        report.write(arguments.report, results)
    return 0


if __name__ == "__main__":
    sys.exit(main())
