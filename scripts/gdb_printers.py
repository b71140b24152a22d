"""Shows rdecimal's numbers in GDB as their text. It reads only their bytes, so it works on a core file too.

`make install` fills in the two settings, and puts this where GDB loads it together with the library.
"""

import re
from dataclasses import dataclass
from typing import Any

import gdb  # type: ignore[import-untyped]

DECDPUN = 3
DECENCODING = "dpd"

# A decNumber that is not initialised may claim any length.
MOST_DIGITS = 100_000
NEGATIVE, SPECIALS = 0x80, {0x40: "Infinity", 0x20: "NaN", 0x10: "sNaN"}
# Each type's bytes, and whether its coefficient is binary.
ENCODED = {
    **{name: (size, False) for name, size in [("decSingle", 4), ("decDouble", 8), ("decQuad", 16)]},
    **{f"decimal{8 * size}": (size, DECENCODING == "bid") for size in (4, 8, 16)},
    **{f"rdecBid{8 * size}": (size, True) for size in (8, 16)},
}
CLASS = re.compile(r"rdec::(?:\w+::)?basic_decimal<(-?\d+)>")


def finite_text(coefficient: str, exponent: int) -> str:
    """The specification's scientific string."""
    adjusted = exponent + len(coefficient) - 1
    if exponent > 0 or adjusted < -6:
        return f"{coefficient[0]}.{coefficient[1:]}".rstrip(".") + f"E{adjusted:+}"
    padded = coefficient.rjust(1 - exponent, "0")
    return f"{padded[:exponent]}.{padded[exponent:]}" if exponent else padded


def triple_of(declet: int) -> int:
    """A large digit, 8 or 9, keeps only its last bit. The bits that this frees say which digits are large."""
    high, middle, low = declet >> 7 & 6, declet >> 4 & 6, declet & 6
    if not declet & 8:
        upper_bits = (high, middle, low)
    elif low != 6:
        upper_bits = {0: (high, middle, 8), 2: (high, 8, middle), 4: (8, middle, high)}[low]
    else:
        upper_bits = {0: (8, 8, high), 2: (8, high, 8), 4: (high, 8, 8), 6: (8, 8, 8)}[middle]
    hundreds, tens, ones = (bits | declet >> shift & 1 for bits, shift in zip(upper_bits, (7, 4, 0), strict=True))
    return 100 * hundreds + 10 * tens + ones


def encoded_text(bits: int, width: int, is_binary: bool) -> str:
    precision, low_exponent_bits = 9 * width // 32 - 2, width // 16 + 4
    trailing_bits, bias = width - 6 - low_exponent_bits, (3 << low_exponent_bits - 1) + precision - 2
    sign, field, trailing = "-" * (bits >> width - 1), bits >> width - 6 & 31, bits % (1 << trailing_bits)
    if not is_binary:
        trailing = sum(triple_of(trailing >> 10 * index & 1023) * 1000**index for index in range(precision // 3))
    if field == 30:
        return f"{sign}Infinity"
    if field == 31:
        payload = trailing if 0 < trailing < 10 ** (precision - 1) else ""
        return f"{sign}{'s' * (bits >> width - 7 & 1)}NaN{payload}"
    is_large = field >= 24
    if is_binary:
        stored = trailing_bits + (1 if is_large else 3)
        biased, coefficient = (
            (bits >> stored) % (4 << low_exponent_bits),
            bits % (1 << stored) + (4 * is_large << stored),
        )
    else:
        top, first = (field >> 1 & 3, 8 | field & 1) if is_large else divmod(field, 8)
        biased = top << low_exponent_bits | (bits >> trailing_bits) % (1 << low_exponent_bits)
        coefficient = first * 10 ** (precision - 1) + trailing
    return sign + finite_text(str(coefficient if coefficient < 10**precision else 0), biased - bias)


def bits_of(struct: Any) -> int:
    """The first member of each C type is all of it: a word, or an array in the machine's order."""
    member = struct[struct.type.strip_typedefs().fields()[0]]
    if member.type.strip_typedefs().code != gdb.TYPE_CODE_ARRAY:
        return int(member)
    size = member[0].type.sizeof
    pieces = [int(member[index]) for index in range(member.type.sizeof // size)]
    is_big_endian = "big endian" in gdb.execute("show endian", to_string=True)
    return sum(piece << 8 * size * place for place, piece in enumerate(pieces[::-1] if is_big_endian else pieces))


def number_text(number: Any) -> str | None:
    """Nothing for a malformed decNumber, whose fields GDB then shows."""
    digits, bits, units = int(number["digits"]), int(number["bits"]), number["lsu"]
    if not 1 <= digits <= MOST_DIGITS:
        return None
    # The units may go on beyond the array that the type declares.
    units = units if units.address is None else units[0].address
    text = "".join(f"{int(units[index]):0{DECDPUN}}" for index in reversed(range(-(-digits // DECDPUN))))
    coefficient, sign = text.lstrip("0") or "0", "-" if bits & NEGATIVE else ""
    if len(coefficient) != digits or len(text) % DECDPUN or bits & ~NEGATIVE not in (0, *SPECIALS):
        return None
    if name := SPECIALS.get(bits & ~NEGATIVE):
        return sign + name + coefficient.lstrip("0")
    return sign + finite_text(coefficient, int(number["exponent"]))


def text_of(value: Any) -> str | None:
    kind = value.type.unqualified()
    if found := CLASS.fullmatch(kind.strip_typedefs().name or ""):
        digits, storage = int(found[1]), value["storage_"]
        if abs(digits) <= 34:
            return encoded_text(bits_of(storage["value_"]), 8 * kind.sizeof, digits < 0)
        return number_text(storage["heap_"].dereference() if storage["heap_"] else storage["local_"])
    if kind.strip_typedefs().code not in (gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION):
        return None
    while kind.code == gdb.TYPE_CODE_TYPEDEF and kind.name not in ("decNumber", *ENCODED):
        kind = kind.target().unqualified()
    if kind.name in ENCODED:
        size, is_binary = ENCODED[kind.name]
        return encoded_text(bits_of(value), 8 * size, is_binary)
    return number_text(value) if kind.name == "decNumber" else None


@dataclass
class Printer:
    text: str

    def to_string(self) -> str:
        return self.text


def rdecimal(value: Any) -> Printer | None:
    try:
        text = text_of(value.referenced_value() if value.type.code == gdb.TYPE_CODE_REF else value)
    except gdb.error:
        return None
    return Printer(text) if text else None


gdb.pretty_printers.append(rdecimal)
