"""Compares a library's exported symbols with IBM's headers, and its tables with decNumber's.

Usage: exports.py LIBRARY HARNESS_DIRECTORY SYMBOL_PREFIX
"""

import ctypes
import re
import subprocess
import sys
from pathlib import Path

TABLE_BYTES = {"DPD2BIN": 2 * 1024, "DPD2BINK": 4 * 1024, "DPD2BINM": 4 * 1024, "DECCOMBMSD": 4 * 64, "BIN2CHAR": 4001}


def table(library: Path, symbol: str, size: int) -> bytes:
    return bytes((ctypes.c_ubyte * size).in_dll(ctypes.CDLL(str(library.resolve())), symbol))


def main(library: Path, build: Path, prefix: str) -> bool:
    listing = subprocess.run(["nm", "-D", "--defined-only", "-P", library], capture_output=True, text=True, check=True)
    exported = {line.split()[0] for line in listing.stdout.splitlines()}
    functions = re.findall(r"\w+", (build / "functions.inc").read_text())
    required = {prefix + name for name in [*functions, *TABLE_BYTES]}
    additions = {name for name in exported if name.removeprefix(prefix).startswith("rdec")}

    checks = {f"{name} is exported": name in exported for name in sorted(required)}
    checks |= {f"{name} is in IBM's headers": False for name in sorted(exported - required - additions)}
    for name, size in TABLE_BYTES.items():
        same = prefix + name in exported and table(library, prefix + name, size) == table(
            build / "reference.so", name, size
        )
        checks[f"{name} holds decNumber's values"] = same
    failures = [claim for claim, holds in checks.items() if not holds]
    for claim in failures:
        print(f"FAILED: {claim}")
    print(f"{len(checks) - len(failures)} passed, {len(failures)} failed")
    return not failures


if __name__ == "__main__":
    sys.exit(not main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]))
