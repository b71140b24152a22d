"""Prints decTest cases whose operands are long enough for each method of multiplication, division and square root."""

import random
from collections.abc import Callable
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal, Inexact, Rounded

# Past the pool on the stack, Karatsuba's threshold, Newton's two, and the portable transform's.
LENGTHS = (100, 1_100, 2_500, 10_000, 19_000, 60_000)


def main() -> None:
    chance = random.Random(1)
    print("extended: 1\nrounding: half_even\nmaxexponent: 999999")
    for length in LENGTHS:
        print(f"precision: {length}")
        a, b, half = (Decimal("".join(chance.choices("0123456789", k=size))) for size in (length, length, length // 2))
        nines = Decimal("9" * length)
        cases: list[tuple[str, Callable[..., Decimal], list[Decimal]]] = [
            ("add", Context.add, [a, nines]),
            ("multiply", Context.multiply, [a, b]),
            ("multiply", Context.multiply, [nines, nines]),
            ("multiply", Context.multiply, [a, half]),
            ("divide", Context.divide, [a, b]),
            ("remainder", Context.remainder, [a, half]),
            ("squareroot", Context.sqrt, [a]),
        ]
        for number, (name, method, operands) in enumerate(cases):
            context = Context(prec=length, Emax=MAX_EMAX, Emin=MIN_EMIN)
            result = method(context, *operands)
            conditions = [flag.__name__ for flag in (Inexact, Rounded) if context.flags[flag]]
            print(f"long{length}x{number}", name, *operands, "->", result, *conditions)


if __name__ == "__main__":
    main()
