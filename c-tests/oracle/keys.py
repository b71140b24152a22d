"""The documented format of sort keys."""

from decimal import Decimal

from .numbers import digits_of

LARGEST_IN_ONE_BYTE = 61


def inverted(key: bytes) -> bytes:
    return bytes(255 - byte for byte in key)


def exponent_bytes(adjusted: int) -> bytes:
    if adjusted > LARGEST_IN_ONE_BYTE:
        return b"\xfd" + adjusted.to_bytes(4, "big")
    if adjusted < -LARGEST_IN_ONE_BYTE:
        return b"\x81" + inverted((-adjusted).to_bytes(4, "big"))
    return bytes([0xBF + adjusted])


def sort_key(value: Decimal) -> bytes:
    if value.is_nan():
        return b"\xff"
    if value.is_zero():
        return b"\x80"
    if value.is_signed():
        return inverted(sort_key(value.copy_abs()))
    if value.is_infinite():
        return b"\xfe"
    digits = digits_of(value).rstrip("0")
    *others, last = (int(digits[start : start + 2].ljust(2, "0")) for start in range(0, len(digits), 2))
    return exponent_bytes(value.adjusted()) + bytes([*(2 * pair + 1 for pair in others), 2 * last])
