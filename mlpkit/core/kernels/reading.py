"""How a kernel reads a file by itself, so that thousands of small reads cost no turn in Python each."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from mlpkit.core.arrays import Ints, ints

NO_DESCRIPTOR = -1
# To read across a gap of this many bytes costs less than a second call to the system. `reading.h` has both.
SMALL_GAP = 1 << 10
# Ranges that are read together are no longer than this, so that they stay in the cache.
LONGEST_SPAN = 1 << 18


class FileAccess(NamedTuple):
    """C reads at the descriptor, without the GIL. It calls `read` if it has none, or if that fails."""

    # Takes an offset and a count.
    read: Callable[[int, int], bytes]
    size: int
    descriptor: int = NO_DESCRIPTOR
    # Where offset 0 is for the descriptor.
    start: int = 0


class Ranges(NamedTuple):
    """Lists of ranges of a file. Their columns are kept as bytes, so that they can be compared."""

    starts: tuple[bytes, ...]
    sizes: tuple[bytes, ...]

    @classmethod
    def of(cls, starts: Iterable[Ints], sizes: Iterable[Ints]) -> Ranges:
        return cls(*(tuple(ints(each).tobytes() for each in column) for column in (starts, sizes)))
