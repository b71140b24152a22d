"""Usage: functions.py HEADER...

Prints a C table of every function that the headers declare, so that no function escapes the checks.
"""

import re
import sys
from pathlib import Path

PROTOTYPE = re.compile(r"^(\w[\w ]*[ *])(r?dec\w+)\(([^()]*)\);", re.MULTILINE)
START_OF_PROTOTYPE = re.compile(r"^\w.*?\b(r?dec\w+)\(", re.MULTILINE)
DECLARATION = re.compile(r"(const )?([\w ]+?) (\*?)(\w+)")

FORMATS = {"SINGLE": "Single|32", "DOUBLE": "Double|64", "QUAD": "Quad|128"}
POINTERS = {
    "decNumber": "A_NUMBER",
    "decContext": "A_CONTEXT",
    "int32_t": "AN_EXPONENT",
    "char string": "A_STRING",
    "char tag": "A_STRING",
    "char text": "A_SPAN",
    "char buffer": "A_BUFFER",
    "uint8_t digits": "SOME_DIGITS",
    "uint8_t bytes": "PACKED_DIGITS",
}
SCALARS = {
    "enum rounding": "A_ROUNDING",
    "double": "A_DOUBLE",
    "uint32_t count": "A_LENGTH",
    "int32_t length": "A_LENGTH",
    "size_t": "A_LENGTH",
}
UPDATE_THEIR_NUMBER = re.compile("Trim|SetBCD|SetCoefficient|SetExponent")

# Its arguments are functions; allocator.c calls it.
LEFT_OUT = "rdecSetAllocator"


def format_named_in(name: str) -> str:
    """An integer's width does not name a format."""
    stem = re.sub(r"(To|From)(U?Int\d+|Double).*", "", name)
    return next((f"&FORMATS[{key}]" for key, words in FORMATS.items() if re.search(words, stem)), "NULL")


def describe(function: str, declaration: str) -> tuple[str, str]:
    """A parameter's entry in the table, and the C that turns a word into its argument."""
    parts = DECLARATION.fullmatch(declaration)
    if not parts:
        sys.exit(f"functions.py: cannot read the parameter `{declaration}` of {function}")
    constant, base, pointer, name = parts.groups()
    if not pointer:
        kind = SCALARS.get(f"{base} {name}") or SCALARS.get(base, "AN_INTEGER")
        return f"{{{kind}, BY_VALUE, NULL}}", "double_of" if base == "double" else f"({base})"
    encoding = format_named_in(function if base == "void" else base) if base.startswith(("dec", "void")) else "NULL"
    kind = "AN_ENCODING" if encoding != "NULL" else POINTERS.get(f"{base} {name}") or POINTERS.get(base, "")
    if not kind:
        sys.exit(f"functions.py: no rule says what `{declaration}` of {function} points to")
    is_updated = base == "decContext" or (name == "number" and UPDATE_THEIR_NUMBER.search(function))
    access = "READ" if constant else "UPDATED" if is_updated else "WRITTEN"
    return f"{{{kind}, {access}, {encoding}}}", "(void *)"


def translate(returns: str, name: str, declarations: str) -> tuple[str, str]:
    """A function that makes the call with an array of words, and its entry in the table."""
    parameters = [describe(name, part.strip()) for part in declarations.split(",") if part != "void"]
    arguments = ", ".join(f"{cast}(words[{index}])" for index, (_, cast) in enumerate(parameters))
    conversion = {"void": "{}, 0", "double": "bits_of({})"}.get(returns.strip(), "(uint64_t){}")
    body = conversion.format(f"{name}({arguments})")
    caller = f"static uint64_t call_{name}(const uint64_t *words) {{ (void)words; return {body}; }}"
    entries = ", ".join(entry for entry, _ in parameters) or "{0}"
    return caller, f'{{"{name}", call_{name}, {format_named_in(name)}, {len(parameters)}, {{{entries}}}}},'


def main() -> None:
    text = "".join(Path(header).read_text() for header in sys.argv[1:])
    prototypes = [parts for parts in PROTOTYPE.findall(text) if parts[1] != LEFT_OUT]
    if missed := set(START_OF_PROTOTYPE.findall(text)) - {name for _, name, _ in prototypes} - {LEFT_OUT}:
        sys.exit(f"functions.py: cannot read the declarations of {', '.join(sorted(missed))}")
    functions = [translate(*parts) for parts in prototypes]
    print('#include "function.h"', *(caller for caller, _ in functions), sep="\n")
    print("const Function FUNCTIONS[] = {", *(entry for _, entry in functions), "};", sep="\n")
    print("const size_t FUNCTION_COUNT = COUNT_OF(FUNCTIONS);")


if __name__ == "__main__":
    main()
