"""Runs cargo-mutants on the code that rounds or bounds an error, and fails if a mutant that changes behaviour survives.

Every mutant is compiled, so each group works on a copy of the crate with no more than its tests need.
"""

import argparse
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from support import BUILD, ROOT, attempt, cargo_tool
from totals import Totals


@dataclass(frozen=True)
class Group:
    # For each file of src/, a regular expression for the functions to mutate.
    functions: dict[str, str]
    tests: str
    # If there are any, the crate is cut down to these.
    modules: str = ""
    cases: int = 3000


LOWER_HALF = "arch arithmetic context hint limbs number settings"

# The rounding step, and each function outside `arithmetic` that calls it at the default DECDPUN.
GROUPS = {
    "step": Group({"arithmetic/rounding.rs": r"\w+", "arithmetic/finalize.rs": r"\w+"}, "arithmetic::", LOWER_HALF),
    "elementary": Group(
        {"elementary/approximation.rs": "Approximation::round(_in_general)?"},
        "elementary::tests::rounding",
        f"{LOWER_HALF} elementary",
    ),
    "deciding": Group({"elementary/decide.rs": r"\w+"}, "elementary::tests::deciding", f"{LOWER_HALF} elementary"),
    "bounds": Group(
        {
            "elementary/estimate.rs": r"magnified|divided|Estimate<T>::\w+",
            "elementary/short/series.rs": "ShortTier<N>::series_tail",
        },
        "elementary::tests::kernels",
        f"{LOWER_HALF} elementary",
        cases=12,
    ),
    "dispatch": Group(
        {
            "dispatch/exact.rs": "finish",
            "dispatch/rounded_view.rs": "round",
            "dispatch/fast_paths/binary/rescaling.rs": "rescale",
            "dispatch/fast_paths/binary/rounded.rs": "Exact<W>::rounded",
            "dispatch/fast_paths/fewer_places.rs": "cut",
            "dispatch/fast_paths/full_length.rs": "product|add|if_full",
            "dispatch/fast_paths/quotient.rs": "to_precision",
            "dispatch/fast_paths/square_root.rs": "rounded_root|in_width",
        },
        "tests::operations tests::rounded_view --skip numbers_alone",
    ),
}

# Survivors that cannot change any result, each with its reason.
HARMLESS = {
    r"replace < with <= in Estimate<T>::plus_(whole|signed)$": "zero has no sign, and equal exponents need no shift",
    r"series.rs:\d+:87: replace - with \+ in ShortTier<N>::series_tail$": "some steps get more words than they need",
    r"decide.rs:\d+:(43|36): replace \+ with [-*] in ": "it drops a unit that only the long tier may lose",
    r"decide.rs:\d+:14: replace < with <= in |replace - with [+/] in ones_after_first_bit$": "it retries more often",
    r"decide.rs:\d+:30: replace \+ with \* in write_digits$": "the buffer grows as it needs to",
    r"replace \| with \^ in (fold_down|subnormal|overflow|decide|fit_in_subset)$": "the two sets share no condition",
    r"replace > with >= in finalize_in_subset$": "padding by no zeros changes nothing",
    r"exact.rs.* replace > with >= in finish$": "no format has 19 digits",
    r"fewer_places.rs.* replace \* with \+ in cut$": "it chooses between two ways to divide",
    r"fewer_places.rs.* replace \|\| with && in cut$": "it chooses between two ways to write",
    r"replace < with <= in to_precision$|replace rounded_root .* with None$": "it passes more calls on",
    r"replace (product|if_full|Exact<W>::rounded) .* with None$": "it passes more calls on",
    r"full_length.rs.* replace (- with /|< with \S+) in product$": "a wrong guess of the length is passed on",
    r"full_length.rs.*((:45: replace > with \S+|replace > with <) in add|replace - with \S+ in if_full)$": "it passes more calls on",
    r"square_root.rs:\d+:25: replace - with \+ in rounded_root$": "a root with a digit too many is passed on",
    r"square_root.rs.* (replace (> with \S+|&& with \|\|)|delete !) in in_width$": "it chooses whether to estimate",
    r"square_root.rs.* replace \+ with \* in in_width$": "a stricter bound passes more calls on",
}


def copy_crate(crate: Path, modules: list[str]) -> None:
    shutil.rmtree(crate, ignore_errors=True)
    shutil.copytree(ROOT / "src", crate / "src")
    for name in ["build.rs", "Cargo.lock"]:
        shutil.copy(ROOT / name, crate)
    manifest = re.sub(r"(?m)^(default-)?members = .*", "", (ROOT / "Cargo.toml").read_text())
    (crate / "Cargo.toml").write_text(manifest.replace("incremental = false", "incremental = true"))
    if modules:
        (crate / "src/lib.rs").write_text("extern crate alloc;\n" + "".join(f"pub mod {name};\n" for name in modules))
        # These compile every function in every tier.
        for name in ["functions", "powers", "problems"]:
            (crate / f"src/elementary/tests/{name}.rs").write_text("")
        # cargo-mutants does not look inside a macro, and this one only chooses what is inlined.
        for source in (crate / "src/elementary").rglob("*.rs"):
            source.write_text(re.sub(r"step!\(\w+, ", "(", source.read_text()))


def mutate(name: str, group: Group) -> Totals:
    crate = BUILD / "mutants" / name
    copy_crate(crate, group.modules.split())
    options = [
        *("--in-place", "--profile=tools", "--timeout=120"),
        *([] if group.modules else ["--features=capi"]),
        *(f"--file=src/{file}" for file in group.functions),
        *(rf"--re=^src/{file}:.*( in |replace )({functions})( |$)" for file, functions in group.functions.items()),
    ]
    tool, env = (
        cargo_tool("cargo-mutants", "27.1.0"),
        {"PROPTEST_CASES": str(group.cases), "PROPTEST_MAX_SHRINK_ITERS": "0"},
    )
    result = attempt(tool, "mutants", *options, "--", "--lib", "--", *group.tests.split(), cwd=crate, env=env)
    # The statuses for no survivor, some survivors, and some mutants that never finished.
    if result.returncode not in (0, 2, 3):
        sys.exit(f"cargo-mutants failed:\n{result.stdout}")

    caught, timed_out, missed, unviable = (
        (crate / "mutants.out" / f"{outcome}.txt").read_text().splitlines()
        for outcome in ["caught", "timeout", "missed", "unviable"]
    )
    failed = 0
    for file in group.functions:
        if not any(mutant.startswith(f"src/{file}:") for mutant in caught):
            print(f"FAIL no mutant of {file} was caught")
            failed += 1
    for mutant in missed:
        reason = next((reason for pattern, reason in HARMLESS.items() if re.search(pattern, mutant)), None)
        print(f"harmless: {mutant}: {reason}" if reason else f"FAIL {mutant}")
        failed += not reason
    print(f"{name}: {len(unviable)} mutants do not compile", flush=True)
    return Totals(len(caught) + len(timed_out), failed)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", metavar="PATTERN", help=f"the groups to run, of {', '.join(GROUPS)}")
    pattern = parser.parse_args().only
    if not (chosen := [name for name in GROUPS if re.search(pattern, name)]):
        parser.error(f"no group matches {pattern!r}")
    totals = sum((mutate(name, GROUPS[name]) for name in chosen), Totals())
    print(totals)
    return int(totals.failed > 0)


if __name__ == "__main__":
    sys.exit(main())
