"""Finds the instructions of x86-64 code that touch memory below the stack's red zone.

A forward data-flow analysis of each function tracks which registers hold the stack pointer plus a constant. It does
not follow an address through memory, through an index register, or round a loop that changes it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from support import run

# The ABI lets a signal handler overwrite whatever lies further below the stack pointer.
RED_ZONE = 128

CALLER_SAVED = ["rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11"]
WIDENING = re.compile(r"(mul|i?div)[bwlq]?|cqto|cltd|cltq|cwtl")
WRITES_NO_OPERAND = re.compile(r"(cmp|test|bt|push|mul|i?div)[bwlq]?|call|j\w+")
BASE_AND_DISPLACEMENT = re.compile(r"\*?(-?0x\w+)?\(%(r\w+)\)(?:\{.*)?")

# For each register, the least that it can exceed %rsp by, or None if that depends on the path taken.
Offsets = dict[str, int | None]


@dataclass(frozen=True)
class Instruction:
    address: int
    mnemonic: str
    operands: list[str]
    """In AT&T order, so the destination is last."""

    def __str__(self) -> str:
        return f"{self.address:x}: {self.mnemonic} {','.join(self.operands)}"

    @property
    def falls_through(self) -> bool:
        return self.mnemonic not in ("jmp", "ret", "ud2")

    @property
    def target(self) -> int | None:
        is_direct_jump = self.mnemonic.startswith("j") and not self.operands[0].startswith("*")
        return int(self.operands[0], 16) if is_direct_jump else None


def functions_in(binary: Path) -> Iterator[list[Instruction]]:
    listing = run("objdump", "--disassemble", "--no-show-raw-insn", binary)
    line = re.compile(r"^ *(\w+):\t(?:(?:lock|notrack|bnd|data16|cs) )*(rep\w* \w+|\S+) *([^\s#]*)", re.MULTILINE)
    for text in re.split(r"^\w+ <.*>:$", listing, flags=re.MULTILINE)[1:]:
        yield [
            Instruction(int(address, 16), mnemonic, re.findall(r"(?:\(.*?\)|[^,])+", operands))
            for address, mnemonic, operands in line.findall(text)
        ]


def register_in(operand: str) -> str | None:
    """The 64-bit register that the operand is, or is part of."""
    if parts := re.fullmatch(r"%(r\d+)[dwb]?", operand):
        return parts[1]
    if parts := re.fullmatch(r"%[re]?([abcd])[xlh]", operand):
        return f"r{parts[1]}x"
    parts = re.fullmatch(r"%[re]?(si|di|bp|sp)l?", operand)
    return f"r{parts[1]}" if parts else None


def moved(offset: int | None, distance: int) -> int | None:
    return None if offset is None else offset + distance


def address_in(operand: str, offsets: Offsets) -> int | None:
    """How far a memory operand lies above %rsp, if that is known."""
    parts = BASE_AND_DISPLACEMENT.fullmatch(operand)
    return moved(offsets.get(parts[2]), int(parts[1] or "0", 16)) if parts else None


def value_written(instruction: Instruction, offsets: Offsets) -> int | None:
    """How far the destination register will lie above the present %rsp, if that is known."""
    source, destination = instruction.operands[0], instruction.operands[-1]
    if destination[1:] != register_in(destination):
        return None
    if instruction.mnemonic == "mov":
        return offsets.get(source[1:])
    if instruction.mnemonic == "lea":
        return address_in(source, offsets)
    if instruction.mnemonic in ("add", "sub") and source.startswith("$"):
        constant = (int(source[1:], 16) + 2**63) % 2**64 - 2**63
        return moved(offsets.get(destination[1:]), constant if instruction.mnemonic == "add" else -constant)
    # Aligning the stack or allocating on it only lowers %rsp, so each offset remains a lower bound.
    return 0 if destination == "%rsp" and instruction.mnemonic in ("and", "sub") else None


def with_stack_pointer_at(position: int | None, offsets: Offsets) -> Offsets:
    kept = {} if position is None else {register: moved(offset, -position) for register, offset in offsets.items()}
    return kept | {"rsp": 0}


def overwritten(instruction: Instruction) -> list[str | None]:
    mnemonic, operands = instruction.mnemonic, instruction.operands
    if mnemonic == "call":
        return [*CALLER_SAVED]
    if mnemonic.startswith("rep"):
        return ["rcx", "rsi", "rdi"]
    if mnemonic == "cpuid":
        return ["rax", "rbx", "rcx", "rdx"]
    if WIDENING.fullmatch(mnemonic) or (mnemonic.startswith("imul") and len(operands) == 1):
        return ["rax", "rdx"]
    if WRITES_NO_OPERAND.fullmatch(mnemonic):
        return []
    return [register_in(operand) for operand in operands[-2 if mnemonic in ("xchg", "xadd", "mulx") else -1 :]]


def after(instruction: Instruction, offsets: Offsets) -> Offsets:
    if instruction.mnemonic == "leave":
        return with_stack_pointer_at(moved(offsets.get("rbp"), 8), {r: o for r, o in offsets.items() if r != "rbp"})
    written = overwritten(instruction)
    value = value_written(instruction, offsets) if len(written) == 1 else None
    if "rsp" in written:
        return with_stack_pointer_at(value, offsets)
    result = {register: offset for register, offset in offsets.items() if register not in written}
    if value is not None:
        result[instruction.operands[-1][1:]] = value
    pushed = {"push": 8, "pop": -8}.get(instruction.mnemonic)
    return with_stack_pointer_at(-pushed, result) if pushed else result


def joined(first: Offsets, second: Offsets) -> Offsets:
    """A register that points into the stack on only one of two paths is still followed."""
    return first | {
        register: offset if first.get(register, offset) == offset else None for register, offset in second.items()
    }


def successors(code: list[Instruction]) -> list[list[int]]:
    index_at = {instruction.address: index for index, instruction in enumerate(code)}
    edges = [[index + 1] if code[index].falls_through else [] for index in range(len(code) - 1)] + [[]]
    for index, instruction in enumerate(code):
        if instruction.target is not None and instruction.target in index_at:
            edges[index].append(index_at[instruction.target])
    # A jump table is taken to lead to every instruction that nothing else leads to.
    cases = sorted(set(range(1, len(code))).difference(*edges))
    for index, instruction in enumerate(code):
        if instruction.mnemonic == "jmp" and instruction.target is None and "%rip" not in instruction.operands[0]:
            edges[index] = cases
    return edges


def offsets_before_each(code: list[Instruction]) -> list[Offsets]:
    edges = successors(code)
    states: list[Offsets] = [{"rsp": 0} for _ in code]
    pending = list(reversed(range(len(code))))
    while pending:
        index = pending.pop()
        state = after(code[index], states[index])
        for successor in edges[index]:
            if (merged := joined(states[successor], state)) != states[successor]:
                states[successor] = merged
                pending.append(successor)
    return states


def stack_accesses(binary: Path) -> Iterator[tuple[Instruction, int]]:
    """Each instruction that is known to touch the stack, and how far above %rsp."""
    for code in functions_in(binary):
        for instruction, offsets in zip(code, offsets_before_each(code), strict=True):
            if not instruction.mnemonic.startswith(("lea", "nop")):
                addresses = (address_in(operand, offsets) for operand in instruction.operands)
                yield from ((instruction, address) for address in addresses if address is not None)


def below_red_zone(binary: Path) -> list[str]:
    return [str(instruction) for instruction, address in stack_accesses(binary) if address < -RED_ZONE]
