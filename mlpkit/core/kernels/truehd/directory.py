"""The substream directory of TrueHD's access units, and the checks that end their segments.

There are millions of small units in a stream, so each of these two loops does in one visit to a unit what
would otherwise take a pass over memory for each substream. Substreams are the rows of 2-D arrays.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, ints
from mlpkit.core.kernels.truehd import directory_fallback


class Directories(NamedTuple):
    # Zero for a substream that a unit does not have.
    entries: Column
    # Row n is where segment n starts, and the last row is where the last segment ends.
    bounds: Ints
    # The XOR of the bytes of the unit's header and the directory.
    parity: Bytes
    # Every segment holds something besides its check bytes.
    is_ordered: Mask


class SegmentChecks(NamedTuple):
    first_byte: Bytes
    # These three are zero for a segment that was not chosen.
    crc: Bytes
    parity: Bytes
    check_bytes: Column


def read_directories(data: Bytes, starts: Ints, directory_at: Ints, counts: Ints) -> Directories:
    """`counts` has the number of substreams of each unit. What lies outside the data reads as zero."""
    substreams, rows = int(counts.max(initial=1)), len(starts)
    found = Directories(
        np.empty((substreams, rows), np.uint16),
        np.empty((substreams + 1, rows), np.int64),
        np.empty(rows, np.uint8),
        np.empty(rows, bool),
    )
    loops = kernels.backend if kernels.has_extension() else directory_fallback
    loops.read_substream_directories(data, ints(starts), ints(directory_at), ints(counts), *found)
    return found


def segment_checks(data: Bytes, bounds: Ints, chosen: Mask) -> SegmentChecks:
    """Works out the CRC and the XOR of each chosen segment, without its check bytes."""
    first_byte, remainder, parity = np.empty((3, *chosen.shape), np.uint8)
    found = SegmentChecks(first_byte, remainder, parity, np.empty(chosen.shape, np.uint16))
    loops = kernels.backend if kernels.has_extension() else directory_fallback
    loops.check_substream_segments(data, ints(bounds), np.ascontiguousarray(chosen), *found)
    return found
