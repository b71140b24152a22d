"""Usage: catalogue.py table|invokers|recorders HEADER...

Prints C source for every function that the headers declare, so that no function escapes the checks: the table of
catalogue.h, the invokers of contract/invoke.h, or the wrappers of targets/record.h, all in the same order.

A parameter's type and name say what it is. A new function needs an edit here only if it has a new sort of parameter.
"""

import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path

PROTOTYPE = re.compile(r"^(\w[\w ]*[ *])(r?dec\w+)\(([^()]*)\);", re.MULTILINE)
START_OF_PROTOTYPE = re.compile(r"^(?!static |typedef )\w.*?\b(r?dec\w+)\(", re.MULTILINE)
NAME_IN_COMMENT = re.compile(r"(\*?) /\*(\w+)\*/")
DECLARATION = re.compile(r"(const )?([\w ]+?) (\*(?:const \*)?|)(\w+)")

# The keys of these two are a type, or a type and a parameter's name. The values are catalogue.h's kinds.
POINTERS = {
    "decNumber": "A_NUMBER",
    "decContext": "A_CONTEXT",
    "int32_t exponent": "AN_EXPONENT",
    "int32_t scale": "A_SCALE",
    "char string": "A_STRING",
    "char tag": "A_STRING",
    "char text": "A_SPAN",
    "char buffer": "A_BUFFER",
    "uint8_t digits": "SOME_DIGITS",
    "uint8_t bytes": "PACKED_DIGITS",
    "rdecAccumulator": "AN_ACCUMULATOR",
    "uint8_t state": "A_STATE",
    "uint8_t key": "A_KEY",
    "uint8_t record": "A_RECORD",
    "uint8_t validity": "A_BITMAP",
    "void in": "SCALED_INTEGERS",
    "void out": "SCALED_INTEGERS",
    "char spec": "A_SPECIFICATION",
    "char currency": "A_CURRENCY",
    "char point": "A_POINT",
    "char separator": "A_SEPARATOR",
    "char grouping": "A_GROUPING",
}
VALUES = {
    "enum rounding": "A_ROUNDING",
    "enum decClass": "A_CLASS",
    "double": "A_DOUBLE",
    "float": "A_FLOAT",
    "size_t": "A_LENGTH",
    "size_t count": "A_COUNT",
    "int32_t precision": "A_PRECISION",
    "int32_t places": "SOME_PLACES",
    "int32_t scale": "SOME_PLACES",
    "uint32_t count": "A_LENGTH",
    "int32_t length": "A_LENGTH",
    "int32_t exponent": "AN_EXPONENT",
    "int32_t kind": "A_CONTEXT_KIND",
    "int32_t sign": "A_SIGN",
    "uint8_t quiet": "A_FLAG",
    **{f"uint32_t {name}": "STATUS_BITS" for name in ("mask", "saved", "status")},
    "int32_t value": "AN_INTEGER",
    "uint32_t value": "AN_INTEGER",
}
RETURNS = {
    "void": "RETURNS_NOTHING",
    "const char *": "RETURNS_TEXT",
    "size_t": "RETURNS_LENGTH",
    "double": "RETURNS_BINARY",
    "float": "RETURNS_BINARY",
}
FORMATS = {"BID64": "Bid64", "BID128": "Bid128", "SINGLE": "Single|32", "DOUBLE": "Double|64", "QUAD": "Quad|128"}
# The structs in which numbers go by value. The checks see each function's twin, which has pointers to these types.
VALUE_TYPES = {
    "rdecDoubleValue": "decDouble",
    "rdecQuadValue": "decQuad",
    "rdecBid64": "rdecBid64",
    "rdecBid128": "rdecBid128",
}

# The first takes functions, and contract/allocator.c calls it. The next two serve C++, whose tests use them.
# The last own memory between calls, so contract/group_sums.c has their checks.
LEFT_OUT = re.compile(r"rdec(SetAllocator|ThreadContext|SetThreadDefault|\w*(GroupSum|SumByGroup)\w*)")


@dataclass(frozen=True)
class Parameter:
    kind: str
    access: str
    format: str
    c_type: str
    value_type: str = ""


@dataclass(frozen=True)
class Function:
    name: str
    return_type: str
    parameters: list[Parameter]

    @property
    def value_type(self) -> str:
        """The struct in which it returns a number, if it does. That is the twin's first parameter."""
        return next((each.value_type for each in self.parameters if each.access == "WRITTEN"), "")


def format_named_in(name: str) -> str:
    """A pointer to the format, in C. An integer's width does not name a format."""
    stem = re.sub(r"(To|From)(U?Int\d+|Double).*", "", name)
    return next((f"&FORMATS[{key}]" for key, words in FORMATS.items() if re.search(words, stem)), "NULL")


def read_parameter(function: str, declaration: str, has_count: bool) -> Parameter:
    parts = DECLARATION.fullmatch(declaration)
    if not parts:
        sys.exit(f"{__file__}: cannot read the parameter `{declaration}` of {function}")
    constant, base, pointer, name = parts.groups()
    if not pointer and base in VALUE_TYPES:
        twin = f"{'' if name == 'result' else 'const '}{VALUE_TYPES[base]} *{name}"
        return replace(read_parameter(function, twin, has_count), value_type=base)
    rules = POINTERS if pointer else VALUES
    kind = rules.get(f"{base} {name}") or rules.get(base)
    may_be_encoding = not kind and base.startswith(("dec", "rdecBid", "void"))
    encoding = format_named_in(function if base == "void" else base) if may_be_encoding else "NULL"
    if encoding != "NULL":
        kind = "AN_ENCODING"
    if has_count and kind in {"A_NUMBER", "AN_ENCODING"} and name not in {"result", "amount"}:
        kind = "A_COLUMN"
    # The harness chooses an integer of IBM's functions by its meaning. It does not call ours, so those need no rule.
    if not kind and not pointer and function.startswith("rdec") and re.fullmatch(r"u?int\d+_t", base):
        kind = "AN_INTEGER"
    if not kind:
        table = "POINTERS" if pointer else "VALUES"
        sys.exit(f"{__file__}: add a rule to {table} that says what `{declaration}` of {function} is")
    if not pointer:
        return Parameter(kind, "BY_VALUE", "NULL", base)
    # A writable `number` or `accumulator` is changed in place, except by the functions that zero it.
    is_updated = base == "decContext" or (name in {"number", "accumulator"} and not function.endswith("Zero"))
    access = "READ" if constant else "UPDATED" if is_updated else "WRITTEN"
    return Parameter(kind, access, encoding, f"{constant or ''}{base} {pointer}")


def read_functions(headers: str) -> list[Function]:
    headers = NAME_IN_COMMENT.sub(lambda match: (match[1] or " ") + match[2], headers)
    prototypes = [parts for parts in PROTOTYPE.findall(headers) if not LEFT_OUT.fullmatch(parts[1])]
    declared = {name for name in START_OF_PROTOTYPE.findall(headers) if not LEFT_OUT.fullmatch(name)}
    if missed := declared - {name for _, name, _ in prototypes}:
        sys.exit(f"{__file__}: cannot read the declarations of {', '.join(sorted(missed))}")
    functions = []
    for return_type, name, declarations in prototypes:
        parts = [part.strip() for part in declarations.split(",") if part != "void"]
        if (returned := return_type.strip()) in VALUE_TYPES:
            return_type, parts = f"{VALUE_TYPES[returned]} *", [f"{returned} result", *parts]
        parameters = [read_parameter(name, part, "size_t count" in parts) for part in parts]
        functions.append(Function(name, return_type.strip(), parameters))
    return functions


def table_entry(function: Function) -> str:
    returns = RETURNS.get(function.return_type, "RETURNS_RESULT" if "*" in function.return_type else "RETURNS_INTEGER")
    parameters = ", ".join(f"{{{each.kind}, {each.access}, {each.format}}}" for each in function.parameters) or "{0}"
    count = len(function.parameters)
    return f'{{"{function.name}", {returns}, {format_named_in(function.name)}, {count}, {{{parameters}}}}},'


def table(functions: list[Function]) -> list[str]:
    return [
        '#include "catalogue.h"',
        "const Function FUNCTIONS[] = {",
        *map(table_entry, functions),
        "};",
        "const size_t FUNCTION_COUNT = COUNT_OF(FUNCTIONS);",
    ]


def from_word(c_type: str, word: str) -> str:
    """Every argument and result travels as a word of 64 bits."""
    if "*" in c_type:
        return f"(void *)(uintptr_t){word}"
    return f"{c_type}_of({word})" if c_type in {"double", "float"} else f"({c_type}){word}"


def to_word(c_type: str, value: str) -> str:
    forms = {"void": f"({value}, 0)", "double": f"bits_of({value})", "float": f"bits_of_float({value})"}
    return f"(uintptr_t){value}" if "*" in c_type else forms.get(c_type, f"(uint64_t){value}")


def argument(parameter: Parameter, word: str) -> str:
    passed, value = from_word(parameter.c_type, word), parameter.value_type
    # A number may lie at any address.
    return f"*({value} *)memcpy(&({value}){{}}, {passed}, sizeof({value}))" if value else passed


def call_with_words(function: Function, callee: str) -> str:
    arguments = [argument(each, f"words[{index}]") for index, each in enumerate(function.parameters)]
    if value := function.value_type:
        returned = f"({value}[]){{{callee}({', '.join(arguments[1:])})}}"
        return to_word("void *", f"memcpy({from_word('void *', 'words[0]')}, {returned}, sizeof({value}))")
    return to_word(function.return_type, f"{callee}({', '.join(arguments)})")


def invoker(function: Function) -> str:
    body = call_with_words(function, function.name)
    return f"static uint64_t invoke_{function.name}(const uint64_t *words) {{ (void)words; return {body}; }}"


def invokers(functions: list[Function]) -> list[str]:
    names = (f"invoke_{function.name}," for function in functions)
    return ['#include "invoke.h"', *map(invoker, functions), "Invoker *const INVOKERS[] = {", *names, "};"]


def recorder(index: int, function: Function) -> str:
    name, numbered = function.name, list(enumerate(function.parameters))
    declared = [f"{each.value_type or each.c_type} p{at}" for at, each in numbered]
    words = [to_word(each.c_type, f"&p{at}" if each.value_type else f"p{at}") for at, each in numbered]
    call = f"record(&FUNCTIONS[{index}], (uint64_t[]){{{', '.join(words) or '0'}}}, call_{name})"
    return_type = function.value_type or function.return_type
    if function.value_type:
        body = f"{declared.pop(0)} = {{0}}; {call}; return p0"
    else:
        body = call if return_type == "void" else f"return {from_word(return_type, call)}"
    return (
        f"static uint64_t call_{name}(void *real, const uint64_t *words) "
        f"{{ (void)words; return {call_with_words(function, f'((__typeof__({name}) *)real)')}; }}\n"
        f"{return_type} {name}({', '.join(declared) or 'void'}) {{ {body}; }}"
    )


def recorders(functions: list[Function]) -> list[str]:
    return ['#include "record.h"', *(recorder(index, function) for index, function in enumerate(functions))]


if __name__ == "__main__":
    writers = {"table": table, "invokers": invokers, "recorders": recorders}
    writer = writers.get(sys.argv[1]) if len(sys.argv) > 2 else None
    if not writer:
        sys.exit(__doc__)
    print(*writer(read_functions("".join(Path(header).read_text() for header in sys.argv[2:]))), sep="\n")
