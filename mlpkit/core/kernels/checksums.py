"""The checks that a grammar declares with `-check`, over many ranges at once."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints

# Division by x^8 + 1 leaves the XOR of the bytes.
XOR_POLYNOMIAL = 0x101


@dataclass(frozen=True)
class Crc:
    """A CRC, most significant bit first. A plain one is the bare remainder, with no zeros appended."""

    polynomial: int
    initial: int = 0
    plain: bool = False

    @property
    def bits(self) -> int:
        return self.polynomial.bit_length() - 1

    @cached_property
    def _prefix(self) -> int:
        """The bits which, put before the message, act as the initial value."""
        value = self.initial
        for _ in range(0 if self.plain else self.bits):
            value = (value ^ self.polynomial if value & 1 else value) >> 1
        return value

    def remainders(self, data: Bytes, starts: Ints, ends: Ints, unit: int = 8) -> Ints:
        """A plain CRC's value. For the other kind, zero if the range ends with its correct CRC."""
        return kernels.remainders(data, starts, ends, self.polynomial, self._prefix, unit)

    def of(self, message: bytes) -> int:
        data = as_bytes(message + bytes(0 if self.plain else self.bits // 8))
        return int(self.remainders(data, ints([0]), ints([len(data)]))[0])

    @cached_property
    def _high_byte_table(self) -> Bytes:
        words = np.arange(0, 1 << 16, 1 << 8, dtype=">u2").view(np.uint8)
        starts = np.arange(0, len(words), 2)
        return kernels.remainders(words, starts, starts + 2, self.polynomial, 0).astype(np.uint8)

    def with_parity(self, data: Bytes, starts: Ints, ends: Ints, seed: int) -> tuple[Bytes, Bytes]:
        """A plain 8-bit CRC and the parity in one pass, by dividing by the product of their polynomials."""
        both = kernels.remainders(data, starts, ends, self.polynomial << 8 ^ self.polynomial, self.initial)
        low, high = both.astype(np.uint8), np.right_shift(both, 8, out=both)
        parity = high.astype(np.uint8) ^ low ^ np.uint8(self.initial ^ seed)
        return self._high_byte_table.take(high) ^ low, parity


def parities(data: Bytes, starts: Ints, ends: Ints, seed: int) -> Ints:
    return kernels.remainders(data, starts, ends, XOR_POLYNOMIAL, seed)


def parity_of(message: bytes, seed: int) -> int:
    return int(parities(as_bytes(message), ints([0]), ints([len(message)]), seed)[0])


def fold_nibbles(parity: Any) -> Any:
    return (parity >> 4 ^ parity) & 0xF
