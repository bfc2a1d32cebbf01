"""How a kernel reads a file by itself, so that thousands of small reads cost no turn in Python each."""

from collections.abc import Callable
from typing import NamedTuple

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
