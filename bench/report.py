"""Writes a run into the performance page: its table of groups, its chart, and the rows on which we lose."""

import math
import platform
import re
from pathlib import Path

from rows import RIVALS, Result, by_group, mean, ratios, shown

COLOURS = {"decNumber": "#1f6fb2", "peer": "#d9822b"}
WIDTH, LEFT, RIGHT, TOP, BAND = 760, 110, 20, 50, 40
TICKS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000]


def table(header: list[str], lines: list[list[str]]) -> str:
    rule = ["---", *["---:"] * (len(header) - 1)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [header, rule, *lines])


def groups_table(results: list[Result]) -> str:
    lines = []
    for group, members in by_group(results).items():
        worst = min(ratios(members, "decNumber"), default=None)
        means = [shown(mean(members, rival)) for rival in RIVALS]
        lines.append([group, str(len(members)), means[0], shown(worst), *means[1:]])
    header = ["Group", "Rows", "decNumber", "its closest row", "Peer", "MPFR"]
    return f"Measured on {machine()}.\n\n{table(header, lines)}"


def losses_table(results: list[Result]) -> str:
    lines = [
        [result.row.name, f"{result.nanoseconds:.1f}", *(shown(result.ratios.get(rival)) for rival in COLOURS)]
        for result in results
        if any(result.ratios.get(rival, 1) < 1 for rival in COLOURS)
    ]
    return table(["Row", "ns", "decNumber", "Peer"], lines)


def machine() -> str:
    fields = dict(re.findall(r"(?m)^(.+?)\s*: (.*)$", Path("/proc/cpuinfo").read_text()))
    processor = f"{fields['model name']} (family {fields['cpu family']})" if "cpu family" in fields else "a processor"
    return f"{processor}, {platform.machine()} {platform.system()}"


def position(ratio: float) -> float:
    share = math.log(ratio / TICKS[0]) / math.log(TICKS[-1] / TICKS[0])
    return round(LEFT + min(max(share, -0.02), 1.02) * (WIDTH - LEFT - RIGHT), 1)


def chart(results: list[Result]) -> str:
    """A dot for each row and a bar for each geometric mean, on a logarithmic scale."""
    groups = by_group(results)
    bottom = TOP + BAND * len(groups)
    parts = [f'<rect width="{WIDTH}" height="{bottom + 30}" fill="white"/>']
    parts.append(f'<text x="{LEFT}" y="25">rdecimal, times as fast as:</text>')
    for index, (rival, colour) in enumerate(COLOURS.items()):
        label = "mpdecimal or Intel" if rival == "peer" else rival
        parts.append(f'<text x="{LEFT + 200 + 110 * index}" y="25" fill="{colour}">● {label}</text>')
    for tick in TICKS:
        x, colour = position(tick), "#555" if tick == 1 else "#e2e2e2"
        parts.append(f'<path d="M{x} {TOP - 8}V{bottom}" stroke="{colour}"/>')
        parts.append(f'<text x="{x}" y="{bottom + 18}" text-anchor="middle">{tick}</text>')
    for band, (group, members) in enumerate(groups.items()):
        parts.append(f'<text x="10" y="{TOP + BAND * band + 18}">{group}</text>')
        for index, (rival, colour) in enumerate(COLOURS.items()):
            y = TOP + BAND * band + 6 + 14 * index
            dots = "".join(f"M{position(ratio)} {y}h0" for ratio in ratios(members, rival))
            if middle := mean(members, rival):
                parts.append(
                    f'<path d="{dots}" stroke="{colour}" stroke-width="6" stroke-linecap="round" opacity=".5"/>'
                )
                parts.append(f'<path d="M{position(middle)} {y - 7}v14" stroke="black" stroke-width="2"/>')
    size = f'viewBox="0 0 {WIDTH} {bottom + 30}" font-family="sans-serif" font-size="13"'
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" {size}>', *parts, "</svg>\n"])


def write(directory: Path, results: list[Result]) -> None:
    page = directory / "performance.md"
    text = page.read_text()
    for name, content in {"groups": groups_table(results), "losses": losses_table(results)}.items():
        text, found = re.subn(rf"(?s)(<!-- {name} -->\n).*?(<!-- end -->)", rf"\g<1>{content}\2", text)
        if not found:
            raise SystemExit(f"{page}: there is no `<!-- {name} -->` to fill")
    page.write_text(text)
    (directory / "performance.svg").write_text(chart(results))
