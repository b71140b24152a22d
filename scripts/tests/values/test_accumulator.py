"""An accumulator gives the same sum and the same bytes however its terms arrive, and refuses any other bytes."""

import ctypes
from decimal import Decimal
from itertools import product

from oracle.accumulator import (
    GREATEST_EXPONENT,
    GREATEST_INDEX,
    LEAST_EXPONENT,
    LEAST_INDEX,
    OUT_OF_MEMORY,
    RADIX,
    State,
    as_accumulated,
    state_of,
)
from oracle.numbers import EXACT, WIDEST, failure
from oracle.sums import Terms, rounded_sum

from tests.values.columns import RUNS, Column, any_column, any_factors, long_column, mixed_scales
from tests.values.library import KINDS, NUMBER, QUAD, blank, function, holding, written
from tests.values.packages import xxhash
from tests.values.trial import GeneratedTest, Trial

STRUCT_BYTES = 8 * 1400
RDECIMAL_ACCUMULATOR_BYTES = 13752

# Programs store these, so they can never change.
PINNED = {
    "": "01 00 0000 f42f94001fcb5351",
    "19.99 -0.04": "01 01 fffe ffff ff4e5d43d13b0000 0000 0000000000000014 fdfa8b3d11926d3c",
    "-5E+17": "01 02 0011 0000 f90fa4a62c4e0000 3105af78ba66dbcd",
    "5E+17": "01 01 0011 0000 f90fa4a62c4e0000 0001 0000000000000001 534f41b8f7703f2d",
    "1E+20 -1E-20": "01 01 ffec fffe ffdc790d903f0000 0001 0000000000000064 01bb46e89c0217ae",
    "-0.00 0": "01 03 fffe 6d084b1d6739b784",
    "Infinity -Infinity 1": "01 07 0000 82efbe0dd9274d2e",
    "-sNaN7 NaN9": "01 1a 0000 0000 0000000000000007 a8ece77244117bf2",
}


def with_checksum(body: bytes) -> bytes:
    return body + bytes(xxhash.xxh64_digest(body))


class Accumulator:
    def __init__(self) -> None:
        self.memory = holding(bytes(STRUCT_BYTES))

    def returned_itself(self, address: int) -> "Accumulator":
        assert address == ctypes.addressof(self.memory)
        written(self.memory, STRUCT_BYTES)
        return self

    def add(self, trial: Trial, *columns: Column) -> "Accumulator":
        name = "Accumulate" if len(columns) == 1 else "AccumulateDot"
        return self.returned_itself(trial.call(name, self.memory, *map(trial.column, columns), len(columns[0])))

    def merge(self, other: "Accumulator") -> "Accumulator":
        return self.returned_itself(function("Accumulator", "Merge")(self.memory, other.memory))

    def to_bytes(self) -> bytes:
        length = function("Accumulator", "ToBytes")(self.memory, None, 0)
        state = blank(length)
        assert function("Accumulator", "ToBytes")(self.memory, state, length - 1) == length and not written(state, 0)
        assert function("Accumulator", "ToBytes")(self.memory, state, length) == length
        return written(state, length)

    def load(self, state: bytes) -> bool:
        address = function("Accumulator", "FromBytes")(self.memory, state, len(state))
        return bool(address and self.returned_itself(address))


class AccumulatorTest(GeneratedTest):
    def near_its_range(self, trial: Trial) -> Trial:
        """Most decNumbers would be beyond what an accumulator holds."""
        if trial.kind is NUMBER and self.chance.random() < 0.9:
            trial.settings = trial.settings._replace(emax=GREATEST_EXPONENT, emin=LEAST_EXPONENT)
            trial.least, trial.greatest = LEAST_EXPONENT, GREATEST_EXPONENT
            if self.chance.random() < 0.7:
                trial.settings = trial.settings._replace(emax=400, emin=-400)
                trial.least, trial.greatest = -500, 500
        return trial

    def assert_holds(self, accumulator: Accumulator, terms: Terms) -> None:
        terms = as_accumulated(terms)
        state = with_checksum(state_of(terms).to_bytes())
        self.assertEqual(accumulator.to_bytes().hex(), state.hex(), f"{terms!r:.3000}")
        for kind in KINDS:
            trial = Trial(kind, self.chance)
            right = rounded_sum(terms, trial.settings, trial.payload_digits)
            trial.expect(trial.outcome("FromAccumulator", accumulator.memory), right, terms)
        self.assertEqual(accumulator.to_bytes(), state)


class Accumulating(AccumulatorTest):
    def merged_in_any_order(self, parts: list[Accumulator]) -> Accumulator:
        while len(parts) > 1:
            self.chance.shuffle(parts)
            other = parts.pop()
            if self.chance.random() < 0.3:
                self.assertTrue(other.load(other.to_bytes()))
            parts[0].merge(other)
        return parts[0]

    def test_any_split_and_order_of_any_types(self) -> None:
        for first in self.trials(60):
            terms, parts = Terms(), [Accumulator() for _ in range(self.chance.randint(1, 4))]
            others = (Trial(kind, self.chance) for kind in self.chance.choices(KINDS, k=self.chance.choice((0, 0, 2))))
            for trial in map(self.near_its_range, [first, *others]):
                columns = any_factors(trial) if self.chance.random() < 0.4 else (any_column(trial),)
                (terms.add if len(columns) == 1 else terms.add_products)(*columns)
                cuts = sorted(self.chance.choices(range(len(columns[0]) + 1), k=3))
                for start, end in zip([0, *cuts], [*cuts, None], strict=True):
                    self.chance.choice(parts).add(trial, *(column[start:end] for column in columns))
            self.assert_holds(self.merged_in_any_order(parts), terms)

    def test_a_stream_of_long_runs_and_single_values(self) -> None:
        for trial in map(self.near_its_range, self.trials(4)):
            a, b = (long_column(trial, self.chance.choice(RUNS), 600) for _ in range(2))
            accumulator = Accumulator().add(trial, a, b).add(trial, b)
            for value in a[:200]:
                accumulator.add(trial, [value])
            self.assert_holds(accumulator, Terms().add_products(a, b).add(b).add(a[:200]))

    def test_terms_of_every_width_fit_at_both_ends_of_the_range(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=34))
        coefficients = ["0", "1", *("9" * length for length in (18, 19, 36, 37, 54, 55, 90, 91, 1200))]
        for first, second in product(coefficients, repeat=2):
            a, b = Decimal(first), Decimal(second)
            for exponent in (LEAST_EXPONENT, GREATEST_EXPONENT - EXACT.multiply(a, b).adjusted()):
                factors = [EXACT.scaleb(a, exponent)], [b]
                terms = Terms().add_products(*factors)
                self.assert_holds(Accumulator().add(trial, *factors), terms)
                self.assert_holds(Accumulator().add(trial, terms.finite), terms)

    def test_merging_with_itself_doubles(self) -> None:
        for trial in self.trials(15, [QUAD]):
            values, times = any_column(trial), self.chance.choice((1, 2, 70, 200))
            accumulator = Accumulator().add(trial, values)
            for _ in range(times):
                accumulator.merge(accumulator)
            self.assert_holds(accumulator, Terms().add_products(values, [Decimal(2**times)] * len(values)))

    def test_the_ends_of_its_range(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=9))
        inside = ["1E-12352", "0E-12352", "99E+12288", "0E+12289"]
        outside = ["10E-12353", "0E-12353", "10E+12289", "0E+12290", "1E+999999999"]
        for value in map(Decimal, inside + outside):
            self.assert_holds(Accumulator().add(trial, [value]), Terms().add([value]))
            factors = [EXACT.scaleb(value, -20_000)], [Decimal("-1E+20000")]
            self.assert_holds(Accumulator().add(trial, *factors), Terms().add_products(*factors))

    def test_the_longest_state_and_a_total_beyond_it(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=9))
        longest = Decimal(f"{'1' * (GREATEST_EXPONENT - LEAST_EXPONENT + 1)}E{LEAST_EXPONENT}")
        accumulator = Accumulator().add(trial, [longest])
        for _ in range(230):
            accumulator.merge(accumulator)
        accumulator.add(trial, [longest])
        state = state_of(Terms().add_products([longest], [Decimal(2**230 + 1)]))
        self.assertEqual(accumulator.to_bytes(), with_checksum(state.to_bytes()))
        fullest = State(1, LEAST_EXPONENT, [(index, RADIX // 10) for index in range(LEAST_INDEX, GREATEST_INDEX + 1)])
        self.assertTrue(accumulator.load(with_checksum(fullest.to_bytes())))
        self.assertEqual(len(accumulator.to_bytes()), RDECIMAL_ACCUMULATOR_BYTES)
        for _ in range(10):
            accumulator.merge(accumulator)
        self.assert_holds(accumulator, Terms(has_invalid=True))

    def test_zero_empties_any_memory(self) -> None:
        accumulator = Accumulator()
        accumulator.memory = blank(STRUCT_BYTES)
        self.assert_holds(accumulator.returned_itself(function("Accumulator", "Zero")(accumulator.memory)), Terms())


class Bytes(AccumulatorTest):
    def assert_refused(self, trial: Trial, state: bytes) -> None:
        accumulator = Accumulator().add(trial, [Decimal(1)])
        self.assertFalse(accumulator.load(state), state.hex())
        trial.expect(trial.outcome("FromAccumulator", accumulator.memory), failure(), state.hex())

    def any_state(self, trial: Trial) -> State:
        values = any_column(trial) if self.chance.random() < 0.5 else mixed_scales(trial, 2)
        return state_of(as_accumulated(Terms().add(values[:4])))

    def altered(self, state: State) -> State:
        chance, entries = self.chance, list(state.entries)
        match chance.randrange(7):
            case 0:
                return state._replace(
                    flags=chance.choice((state.flags ^ 1 << chance.randrange(8), chance.randrange(65)))
                )
            case 1:
                edges = (LEAST_EXPONENT, GREATEST_EXPONENT, state.exponent, state.exponent, 0)
                return state._replace(exponent=chance.choice(edges) + chance.randint(-1, 1))
            case 2:
                return state._replace(version=chance.choice((0, 2, 255))) if not entries else state._replace(entries=[])
            case 3:
                return state._replace(entries=chance.choice((entries[::-1], entries + entries[-1:])))
        at = chance.randint(0, len(entries))
        index, digit = entries[min(at, len(entries) - 1)] if entries else (0, 1)
        indices = (index, index, index - 1, index + 1, LEAST_INDEX - 1, LEAST_INDEX, GREATEST_INDEX + 1)
        digits = (0, 1, -digit, digit + 1, RADIX // 2, RADIX // 2 - 1, -RADIX // 2, -RADIX // 2 - 1, -(2**63), 10**15)
        entries[at : at + chance.randint(0, 1)] = [(chance.choice(indices), chance.choice(digits))]
        return state._replace(entries=entries)

    def test_pinned_states(self) -> None:
        trial = Trial(QUAD, self.chance)
        for terms, state in PINNED.items():
            accumulator = Accumulator().add(trial, [Decimal(term) for term in terms.split()])
            self.assertEqual(accumulator.to_bytes(), bytes.fromhex(state), terms)

    def test_damage_is_refused(self) -> None:
        for trial in self.trials(40, [QUAD]):
            body = self.any_state(trial).to_bytes()
            state, extra = with_checksum(body), self.chance.randbytes(self.chance.randint(1, 9))
            flipped = int.from_bytes(state) ^ 1 << self.chance.randrange(8 * len(state))
            self.assert_refused(trial, flipped.to_bytes(len(state)))
            self.assert_refused(trial, state[: self.chance.randrange(len(state))])
            self.assert_refused(trial, state + extra)
            self.assert_refused(trial, with_checksum(body + extra))
            self.assert_refused(trial, with_checksum(body[: -len(extra)]))

    def test_a_right_checksum_admits_only_what_some_terms_give(self) -> None:
        trial = Trial(QUAD, self.chance)
        bare = (State(flags, 0, entries) for flags in range(256) for entries in ([], [(0, 7)]))
        for state in [*bare, *(self.altered(self.any_state(each)) for each in self.trials(700, [QUAD]))]:
            stored, accumulator = with_checksum(state.to_bytes()), Accumulator()
            if state.is_canonical():
                self.assertTrue(accumulator.load(stored), state)
                self.assertEqual(accumulator.to_bytes(), stored, state)
            else:
                self.assert_refused(trial, stored)

    def test_a_lack_of_memory_is_remembered(self) -> None:
        failed = Accumulator()
        self.assertTrue(failed.load(with_checksum(State(OUT_OF_MEMORY).to_bytes())))
        for trial in self.trials(1):
            total = Accumulator().add(trial, [Decimal(1)]).merge(failed).add(trial, [Decimal(2)])
            trial.expect(trial.outcome("FromAccumulator", total.memory), failure("Insufficient_storage"))
