"""The shared library as it is built, and the bytes of its types."""

import ctypes
import struct
import sys
from ctypes import c_float, c_int32, c_int64, c_size_t, c_uint8, c_uint32, c_uint64, c_void_p
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from random import Random
from typing import Any

from oracle.answers import IEEE_STATUS_BITS, NUMBER_ONLY, STATUS_BITS, as_ieee_flags
from oracle.encodings import DECLET_DIGITS, FORMATS, Format
from oracle.numbers import digits_of, exponent_of, finite
from oracle.records import Settings

from support import built, setting

LIBRARY = ctypes.CDLL(str(built("LIBRARY")))
MODES = ["ceiling", "up", "half_up", "half_even", "half_down", "down", "floor", "05up"]
HAS_EXTENDED_FLAGS = setting("DECEXTFLAG") == "1"

# The result, and then the parameters. `r` points to a result, and `n` to an operand, unless the type goes by value.
SIGNATURES = {
    "Sum": "p rpzp", "Dot": "p rppzp", "Accumulate": "p ppz", "AccumulateDot": "p pppz", "FromAccumulator": "p rpp",
    "Zero": "p p", "Merge": "p pp", "ToBytes": "z ppz", "FromBytes": "p ppz", "SortKey": "z np", "Hash": "u nu",
    "ToScaled": "v pzipzp", "FromScaled": "v ppzizp", "ToFloat": "f n", "FromFloat": "p rfp",
    "FromFloatShortest": "p rfp", "Round": "p rniip", "Format": "z nppzp", "FormatLocal": "z npppppzp",
    "ParseLenient": "p rpzpppp", "ParseAccounting": "p rpzppppp", "RoundToIncrement": "p rnnip", "Split": "v pnipzp",
    "ToColumn": "z pziippzp", "ToPostgres": "z npzp", "FromPostgres": "p rpzp", "ToTwosComplement": "z nipzp",
    "FromTwosComplement": "p rpzip", "ToOle": "z npzp", "FromOle": "p rpzp", "SumByGroup": "z pzpppzz",
    "FromGroupSum": "p rpp", "ScaledSumByGroup": "z pzpzippzz", "Clear": "v pz",
    "Compound": "p rnlp", "RootN": "p rnlp", "Hypot": "p rnnp", "Atan2": "p rnnp", "Pi": "p rp",
}  # fmt: skip
OF_ONE_NUMBER = "p rnp"
C_TYPES: dict[str, Any] = {"z": c_size_t, "i": c_int32, "l": c_int64, "u": c_uint64, "f": c_float, "v": None}
C_TYPES |= dict.fromkeys("prn", c_void_p)
BY_VALUE: dict[str, Any] = {
    f"Bid{bits}": type("Bid", (ctypes.Structure,), {"_fields_": [("words", c_uint64 * (bits // 64))]})
    for bits in (64, 128)
}

UNWRITTEN = b"\xa5"
Buffer = ctypes.Array[ctypes.c_char]


@cache
def function(family: str, name: str) -> Any:
    found = LIBRARY[f"{setting('SYMBOL_PREFIX')}rdec{family}{name}{setting('SYMBOL_SUFFIX')}"]
    returned, letters = SIGNATURES.get(name, OF_ONE_NUMBER).split()
    if family in BY_VALUE:
        return with_pointers(found, BY_VALUE[family], returned, letters)
    found.restype, found.argtypes = C_TYPES[returned], [C_TYPES[letter] for letter in letters]
    return found


def with_pointers(found: Any, value: Any, returned: str, letters: str) -> Any:
    """Lets a function that takes and returns numbers by value be called as the others are."""
    has_result, letters = letters.startswith("r"), letters.removeprefix("r")
    found.restype = value if has_result else C_TYPES[returned]
    found.argtypes = [value if letter == "n" else C_TYPES[letter] for letter in letters]

    def call(*arguments: Any) -> Any:
        pairs = zip(letters, arguments[has_result:], strict=True)
        answer = found(*(value.from_buffer_copy(each) if letter == "n" else each for letter, each in pairs))
        return ctypes.memmove(arguments[0], bytes(answer), ctypes.sizeof(value)) if has_result else answer

    return call


def holding(contents: bytes) -> Buffer:
    """With room after the contents, in which a stray write shows."""
    return ctypes.create_string_buffer(contents + UNWRITTEN * 32, len(contents) + 32)


def blank(size: int) -> Buffer:
    return holding(UNWRITTEN * size)


def written(buffer: Buffer, length: int) -> bytes:
    contents = buffer.raw
    assert len(contents) > length and not contents[length:].strip(UNWRITTEN), f"wrote past {length}: {contents!r}"
    return contents[:length]


class Context(ctypes.Structure):
    _fields_ = (
        *((name, c_int32) for name in ("digits", "emax", "emin", "round")),
        *((name, c_uint32) for name in ("traps", "status")),
        *((name, c_uint8) for name in ("clamp", "extended")),
    )

    @staticmethod
    def of(settings: Settings) -> "Context":
        mode = MODES.index(settings.rounding) if settings.rounding in MODES else len(MODES)
        return Context(settings.precision, settings.emax, settings.emin, mode, 0, 0, settings.clamp, 1)

    def conditions(self) -> frozenset[str]:
        bits = STATUS_BITS if HAS_EXTENDED_FLAGS else IEEE_STATUS_BITS
        assert not self.status & ~sum(bits.values()), hex(self.status)
        return frozenset(name for name, bit in bits.items() if self.status & bit)


@dataclass(frozen=True)
class Encoded:
    name: str
    form: Format

    def reported(self, conditions: frozenset[str]) -> frozenset[str]:
        return NUMBER.reported(conditions) - NUMBER_ONLY

    def room(self, _: int) -> int:
        return self.form.bits // 8

    def pack(self, value: Decimal, chance: Random) -> bytes:
        """Sets at random the bits that do not count."""
        form, encoding = self.form, self.form.encode(value)
        if value.is_infinite():
            encoding |= chance.getrandbits(form.bits - 6)
        elif value.is_nan():
            encoding |= chance.getrandbits(form.exponent_bits - 1) << form.coefficient_bits
        for place in range(0, form.coefficient_bits, 10):
            if not DECLET_DIGITS[encoding >> place & 1023].strip("89"):
                encoding |= chance.getrandbits(2) << place + 8
        return encoding.to_bytes(form.bits // 8, sys.byteorder)

    def unpack(self, contents: bytes) -> Decimal:
        encoding = int.from_bytes(contents[: self.form.bits // 8], sys.byteorder)
        value = self.form.decode(encoding)
        assert self.form.encode(value) == encoding, f"{self.form.show(encoding)} is not canonical"
        return value


class Binary(Encoded):
    def pack(self, value: Decimal, chance: Random) -> bytes:
        """Sets at random the bits that do not count, and often writes a zero as a coefficient that is too long."""
        form, encoding = self.form, self.form.encode_binary(value)
        if value.is_infinite():
            encoding |= chance.getrandbits(form.bits - 6)
        elif value.is_nan():
            encoding |= chance.getrandbits(form.exponent_bits - 1) << form.coefficient_bits
        elif not value and chance.random() < 0.5:
            too_long = chance.choice((10**form.precision, (10 << form.coefficient_bits) - 1))
            encoding = form.encode_binary(finite(value.is_signed(), too_long, exponent_of(value)))
        return encoding.to_bytes(form.bits // 8, sys.byteorder)

    def unpack(self, contents: bytes) -> Decimal:
        encoding = int.from_bytes(contents[: self.form.bits // 8], sys.byteorder)
        value = self.form.decode_binary(encoding)
        assert self.form.encode_binary(value) == encoding, f"{self.form.show(encoding)} is not canonical"
        return value


class Number:
    name = "Number"
    NEGATIVE = 0x80
    SPECIALS = ((0x40, "Infinity"), (0x20, "NaN"), (0x10, "sNaN"))
    PLACES = int(setting("DECDPUN"))
    UNIT = "B" if PLACES <= 2 else "H" if PLACES <= 4 else "I" if PLACES <= 9 else "Q"

    def reported(self, conditions: frozenset[str]) -> frozenset[str]:
        return conditions if HAS_EXTENDED_FLAGS else as_ieee_flags(conditions)

    def layout(self, digits: int) -> str:
        return f"iiB{-(-digits // self.PLACES)}{self.UNIT}"

    def room(self, digits: int) -> int:
        return struct.calcsize(self.layout(digits))

    def fields(self, value: Decimal) -> tuple[int, ...]:
        digits = digits_of(value)
        bits = self.NEGATIVE * value.is_signed() | 0x40 * value.is_infinite()
        bits |= 0x20 * value.is_qnan() | 0x10 * value.is_snan()
        units = (int(digits[max(end - self.PLACES, 0) : end]) for end in range(len(digits), 0, -self.PLACES))
        return len(digits), exponent_of(value), bits, *units

    def pack(self, value: Decimal, _: Random) -> bytes:
        fields = self.fields(value)
        return struct.pack(self.layout(fields[0]), *fields)

    def unpack(self, contents: bytes) -> Decimal:
        fields = struct.unpack_from(self.layout(*struct.unpack_from("i", contents)), contents)
        _, exponent, bits, *units = fields
        digits = "".join(f"{unit:0{self.PLACES}}" for unit in reversed(units))
        value = finite(bool(bits & self.NEGATIVE), digits, exponent)
        for bit, name in self.SPECIALS:
            if bits & bit:
                value = Decimal(name + digits.lstrip("0")).copy_sign(value)
        assert self.fields(value) == fields, f"{fields} is malformed"
        return value


Kind = Encoded | Number
DOUBLE, QUAD, NUMBER = Encoded("Double", FORMATS[64]), Encoded("Quad", FORMATS[128]), Number()
KINDS: list[Kind] = [DOUBLE, QUAD, NUMBER, Binary("Bid64", FORMATS[64]), Binary("Bid128", FORMATS[128])]
