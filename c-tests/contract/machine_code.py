"""Usage: machine_code.py LIBRARY

Checks what no run is sure to show: the functions that the library can call, and its use of the stack.
"""

import re
import subprocess
import sys

# None of these takes a lock of the library's, starts a thread or reads the locale. The Show functions print.
ALLOWED_IMPORTS = re.compile(r"malloc|free|madvise|raise|abort|mem(cpy|move|set|cmp)|bcmp|strlen|(sn)?printf|getauxval")

# The x86-64 ABI lets a signal handler overwrite whatever lies further below the stack pointer.
RED_ZONE = 128


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def main() -> int:
    library = sys.argv[1]
    imports = re.findall(r" U (\w+)", output_of("nm", "--dynamic", library))
    code = output_of("objdump", "--disassemble", "--no-show-raw-insn", library)
    below_stack = re.findall(r"^ *(\w+:\t(?!lea).*-0x(\w+)\(%rsp\).*)", code, re.MULTILINE)
    faults = {
        "imports": [name for name in imports if not ALLOWED_IMPORTS.fullmatch(name)] if imports else ["nothing"],
        "reaches below the red zone at": [line for line, offset in below_stack if int(offset, 16) > RED_ZONE],
    }
    failures = [f"FAIL {library} {what} {', '.join(found)}" for what, found in faults.items() if found]
    print(*failures, f"{len(faults) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main())
