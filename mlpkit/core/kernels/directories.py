"""Records that start with a directory of their parts, where each part may end with two check bytes.

There are millions of small records in a stream, so each of these two loops does in one visit to a record
what would otherwise take a pass over memory for each part. Parts are the rows of 2-D arrays.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, ints
from mlpkit.core.kernels.checksums import Crc


class DirectoryLayout(NamedTuple):
    """An entry is a big-endian 16-bit word. Sizes are even numbers of bytes, and masks are of that word."""

    # The start of the record that shares the directory's parity.
    head_size: int
    # With this flag, so many more bytes follow the entry.
    extended_mask: int
    extension_size: int
    # With this flag, the part ends with two check bytes.
    checked_mask: int
    # The lowest bits say where the part ends, counted from the end of the directory in this unit.
    pointer_mask: int
    pointer_scale: int


class Directories(NamedTuple):
    # Zero for a part that a record does not have.
    entries: Column
    # Row n is where part n starts, and the last row is where the last part ends.
    bounds: Ints
    # The XOR of the bytes of the head and the directory.
    parity: Bytes
    # Every part has room for something besides its check bytes.
    is_ordered: Mask


class PartChecks(NamedTuple):
    first_byte: Bytes
    # These three are zero for a part that was not chosen.
    crc: Bytes
    parity: Bytes
    check_bytes: Column


def read_directories(
    data: Bytes, starts: Ints, directory_at: Ints, counts: Ints, layout: DirectoryLayout
) -> Directories:
    """`counts` has the number of parts of each record. What lies outside the data reads as zero."""
    parts, rows = int(counts.max(initial=1)), len(starts)
    found = Directories(
        np.empty((parts, rows), np.uint16),
        np.empty((parts + 1, rows), np.int64),
        np.empty(rows, np.uint8),
        np.empty(rows, bool),
    )
    kernels.backend.read_directories(data, ints(starts), ints(directory_at), ints(counts), layout, *found)
    return found


def check_parts(data: Bytes, bounds: Ints, chosen: Mask, crc: Crc) -> PartChecks:
    """Works out a plain 8-bit CRC and the XOR of each chosen part, without its two check bytes."""
    first_byte, remainder, parity = np.empty((3, *chosen.shape), np.uint8)
    found = PartChecks(first_byte, remainder, parity, np.empty(chosen.shape, np.uint16))
    kernels.backend.check_parts(
        data, ints(bounds), np.ascontiguousarray(chosen), crc.polynomial, crc.initial, *found
    )
    return found
