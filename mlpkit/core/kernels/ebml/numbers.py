"""EBML's variable-size integer, for one number or for a column of them."""

from typing import TypeVar

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.core.grammar import ksy

Number = TypeVar("Number", int, Ints)

NUMBER = ksy.matroska_element.types.variable_integer
LONGEST = ksy.matroska_element.longest_number
FIRST_BITS = NUMBER.first_byte.bits
# By first byte: the bytes in the number, or 0 if that byte has no marker.
LENGTHS = (0, *(FIRST_BITS + 1 - byte.bit_length() for byte in range(1, NUMBER.first_byte.modulus)))
_LENGTH_COLUMN = ints(LENGTHS)


def all_ones(length: Number) -> Number:
    """The greatest value of that length, which is also the mask that drops the marker."""
    return (1 << NUMBER.value_bits_per_byte * length) - 1


def numbers_at(data: Bytes, at: Ints) -> tuple[Ints, Ints]:
    """The value and the length of the number at each place. The length is 0 if none is there."""
    first, rest = kernels.read_bits(data, at, [0, FIRST_BITS], [FIRST_BITS, 8 * (LONGEST - 1)])
    lengths = _LENGTH_COLUMN[first]
    further = np.maximum(lengths - 1, 0)
    stored = first << 8 * further | rest >> 8 * (LONGEST - 1 - further)
    return stored & all_ones(lengths), lengths
