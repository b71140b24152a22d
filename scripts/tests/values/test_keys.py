"""Sort keys and hashes follow their documented formats, and keys sort as the numbers do."""

from decimal import Decimal
from itertools import pairwise

from oracle.keys import sort_key
from oracle.numbers import digits_of, exponent_of

from tests.values.library import KINDS, blank, written
from tests.values.packages import xxhash
from tests.values.trial import GeneratedTest, Trial

# Programs store these, so they can never change. The hashes have the seed 0.
PINNED = {
    "-Infinity": ("01", 0x8A4127811B21E730),
    "-1E+62": ("02 ff ff ff c1 eb", 0x67B016BEE1D4C796),
    "-19.99": ("3f d8 39", 0xAD6D24D2A59D0F2D),
    "-0.00": ("80", 0x841226287060849F),
    "1E-62": ("81 ff ff ff c1 14", 0xDEBACEE26EB4B89A),
    "1E-61": ("82 14", 0x890E650210F4F879),
    "1": ("bf 14", 0xABAA0B8FF8228D64),
    "1.00": ("bf 14", 0xABAA0B8FF8228D64),
    "19.99": ("c0 27 c6", 0x5281C30633C28172),
    "100.5": ("c1 15 0a", 0x3F5D3B3D8F4BF719),
    "1234567890123456": ("ce 19 45 71 9d b5 19 45 70", 0x25207D74ADCCD1D5),
    "1E+61": ("fc 14", 0xDF4A544D2AB70A9A),
    "1E+62": ("fd 00 00 00 3e 14", 0x64D22F7173E396F9),
    "Infinity": ("fe", 0x17E1AAF6787828AB),
    "-sNaN5": ("ff", 0x95634172A60B7544),
}


def key_of(trial: Trial, value: Decimal) -> bytes:
    key = blank(5 + (len(digits_of(value)) + 1) // 2)
    length = trial.call("SortKey", trial.operand(value), key)
    assert length <= 5 + (len(digits_of(value)) + 1) // 2, value
    return written(key, length)


def rank(value: Decimal) -> tuple[bool, Decimal]:
    return (True, Decimal(0)) if value.is_nan() else (False, value)


class Keys(GeneratedTest):
    def any_number(self, trial: Trial) -> Decimal:
        """Often near where the exponent's form changes."""
        digits = trial.digits(trial.length())
        edge = self.chance.choice((-256, -62, 0, 61, 255)) + self.chance.randint(0, 1)
        return trial.number() if self.chance.random() < 0.6 else trial.fitted(digits, edge - len(digits) + 1)

    def test_pinned_keys_and_hashes(self) -> None:
        for kind in KINDS:
            trial = Trial(kind, self.chance)
            for text, (key, hashed) in PINNED.items():
                self.assertEqual(key_of(trial, Decimal(text)), bytes.fromhex(key), text)
                self.assertEqual(trial.call("Hash", trial.operand(Decimal(text)), 0), hashed, text)

    def test_the_formats(self) -> None:
        for trial in self.trials(600):
            value, seed = self.any_number(trial), self.chance.choice((0, 2**64 - 1, self.chance.getrandbits(64)))
            self.assertEqual(key_of(trial, value).hex(), sort_key(value).hex(), value)
            hashed = xxhash.xxh64_intdigest(sort_key(value), seed)
            self.assertEqual(trial.call("Hash", trial.operand(value), seed), hashed, (value, seed))

    def test_keys_of_all_types_sort_together_and_none_starts_another(self) -> None:
        keyed = []
        for trial in self.trials(100):
            value = self.any_number(trial)
            keyed.append((key_of(trial, value), value))
            for other in (Trial(kind, self.chance) for kind in KINDS if value.is_finite()):
                tail = self.chance.choice(("", "0", "00", "000", "1", "01", "001", "9"))
                near = other.fitted(digits_of(value) + tail, exponent_of(value) - len(tail), value.is_signed())
                keyed.append((key_of(other, near), near))
        # A key that starts any other starts the next greater one.
        for (low_key, low), (high_key, high) in pairwise(sorted(keyed, key=lambda pair: pair[0])):
            self.assertLessEqual(rank(low), rank(high))
            self.assertEqual(low_key == high_key, rank(low) == rank(high), (low, high))
            self.assertEqual(high_key.startswith(low_key), low_key == high_key, (low, high))
