"""Reports what each folder of src/ adds to the shared library, from its symbol table.

Code that was inlined counts for the function that holds it, and a generic function for the folder that defines it.
"""

import argparse
import re
import tempfile
from collections import Counter
from pathlib import Path

from support import run

EXPORTS = "ffi (exports)"
NAMELESS = "(constants without names, unwind tables, linking)"


def folder_of(symbol: str) -> str:
    """`<u64 as rdecimal::number::…>::pad` belongs to the first folder that it names."""
    if named := re.search(r"\brdecimal::(dispatch::fast_paths|\w+)", symbol):
        return named[1].replace("::", "/")
    return "(Rust's core library)" if "::" in symbol or symbol.startswith("_") else EXPORTS


def sizes_by_folder(library: Path) -> Counter[str]:
    """Functions that the compiler merged have several names and one address."""
    at_address = {}
    for line in run("nm", "--defined-only", "--print-size", "--demangle", library).splitlines():
        if fields := re.fullmatch(r"([0-9a-f]+) ([0-9a-f]+) [^Bb] (.*)", line):
            at_address[fields[1]] = (folder_of(fields[3]), int(fields[2], 16))
    sizes: Counter[str] = Counter()
    for folder, size in at_address.values():
        sizes[folder] += size
    return sizes


def stripped_size(library: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        stripped = Path(scratch) / library.name
        run("strip", "-o", stripped, library)
        return stripped.stat().st_size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="a shared library that is not stripped")
    library = parser.parse_args().library
    sizes, total = sizes_by_folder(library), stripped_size(library)
    for folder, size in [*sizes.most_common(), (NAMELESS, total - sizes.total()), ("stripped", total)]:
        print(f"{size:>9,} {size / total:>4.0%}  {folder}")


if __name__ == "__main__":
    main()
