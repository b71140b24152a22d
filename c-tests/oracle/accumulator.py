"""What an accumulator keeps of its terms, and the bytes of its state, without their checksum."""

import struct
from decimal import Decimal
from typing import NamedTuple

from .numbers import EXACT, digits_of, exponent_of
from .sums import Terms, exact_sum, with_payload_cut

POSITIVE, NEGATIVE, INFINITE, NAN, SIGNALING, INVALID, OUT_OF_MEMORY = (1 << bit for bit in range(7))
LEAST_EXPONENT, GREATEST_EXPONENT = -12352, 12289
LEAST_INDEX, GREATEST_INDEX = -687, 686
PAYLOAD_DIGITS = 33
PLACES = 18
RADIX = 10**PLACES

Entries = list[tuple[int, int]]


class State(NamedTuple):
    flags: int = 0
    exponent: int = 0
    entries: Entries = []  # noqa: RUF012
    version: int = 1

    def to_bytes(self) -> bytes:
        header = struct.pack(">BBh", self.version, self.flags, self.exponent)
        return header + b"".join(struct.pack(">hq", *entry) for entry in self.entries)

    def is_canonical(self) -> bool:
        """Whether some terms have this state."""
        indices = [index for index, _ in self.entries]
        if self.version != 1 or indices != sorted(set(indices)):
            return False
        if not all(LEAST_INDEX <= k <= GREATEST_INDEX and d and -RADIX <= 2 * d < RADIX for k, d in self.entries):
            return False
        total = exact_sum([Decimal(0), *(Decimal(f"{d}E{PLACES * k}") for k, d in self.entries)])
        units = EXACT.scaleb(total, -self.exponent)
        if units != EXACT.to_integral_value(units):
            return False
        if self.flags in (POSITIVE, NEGATIVE, POSITIVE | NEGATIVE):
            has_its_sign = not total or self.flags == sign_flags({total < 0})
            return has_its_sign and LEAST_EXPONENT <= self.exponent <= GREATEST_EXPONENT
        if self.flags & ~(SIGNALING | INVALID) in (NAN | POSITIVE, NAN | NEGATIVE):
            return self.exponent == 0 and 0 <= total < 10**PAYLOAD_DIGITS
        infinite = (INFINITE | POSITIVE, INFINITE | NEGATIVE, INFINITE | POSITIVE | NEGATIVE)
        return self.flags in (0, INVALID, OUT_OF_MEMORY, *infinite) and self.exponent == 0 and not total


def sign_flags(signs: set[bool]) -> int:
    return sum(NEGATIVE if is_negative else POSITIVE for is_negative in signs)


def entries_of(total: Decimal) -> Entries:
    index, shift = divmod(exponent_of(total), PLACES)
    digits = "0" * PLACES + digits_of(total) + "0" * shift
    entries, carry = [], 0
    for end in range(len(digits), 0, -PLACES):
        piece = int(digits[max(end - PLACES, 0) : end])
        carry, raised = divmod(carry + (-piece if total.is_signed() else piece) + RADIX // 2, RADIX)
        if digit := raised - RADIX // 2:
            entries.append((index, digit))
        index += 1
    return entries


def as_accumulated(terms: Terms) -> Terms:
    kept = [x for x in terms.finite if x.adjusted() <= GREATEST_EXPONENT and exponent_of(x) >= LEAST_EXPONENT]
    nans = [with_payload_cut(nan, PAYLOAD_DIGITS, "sNaN" if nan.is_snan() else "NaN") for nan in terms.nans]
    return Terms(kept, terms.signs_of_infinities, nans, terms.has_invalid or len(kept) < len(terms.finite))


def state_of(accumulated: Terms) -> State:
    invalid = INVALID * accumulated.has_invalid
    if accumulated.nans:
        nan = accumulated.chosen_nan()
        flags = NAN | sign_flags({nan.is_signed()}) | SIGNALING * nan.is_snan() | invalid
        return State(flags, 0, entries_of(Decimal(digits_of(nan))))
    if invalid:
        return State(invalid)
    if accumulated.signs_of_infinities:
        return State(INFINITE | sign_flags(accumulated.signs_of_infinities))
    if not accumulated.finite:
        return State()
    total = exact_sum(accumulated.finite)
    signs = {value.is_signed() for value in ([total] if total else accumulated.finite)}
    return State(sign_flags(signs), exponent_of(total), entries_of(total))
