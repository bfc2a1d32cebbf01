"""The terms of a walk over EBML elements, each an id, a size and a body.

Ids and sizes are numbers in which the zero bits before the first 1 count the bytes that follow. An id keeps
that 1. A size of all ones leaves the element open: it ends at the next element that belongs further out.

A table of `Kind`s says which elements there are and what to do with each. `walk_ebml` reads the
file through a window, lists elements in `Rows` and checksums in `SumRows`, and says with a `Status` why it
stopped. All that it knows between calls is in a `State`, so the result does not depend on the buffers.
`walk.h` has the same enums and the same order of fields.
"""

import ctypes
from enum import IntEnum
from typing import NamedTuple

from mlpkit.core.arrays import Ints

# In place of the index of a parent.
ROOT, ANYWHERE = -1, -2
DEEPEST = 8
# More than an id, a size and a key.
LOOK_AHEAD = 32
NO_END = 1 << 60


class Action(IntEnum):
    SKIP = 0
    ENTER = 1
    # The body is copied. If it has at most 8 bytes, the row's key is its value.
    KEEP = 2
    # The body starts with a key. All the rest is copied if the key is wanted, and otherwise a glimpse.
    KEYED = 3
    # As a first child, it holds the little-endian CRC-32 of the rest of its parent.
    SUM = 4
    STOP = 5


class Status(IntEnum):
    # Call again with room in the window for `needed` bytes.
    NEEDS_DATA = 0
    # The outputs cannot take another row, or `needed` bytes.
    FULL = 1
    PAUSED = 2
    ENDED = 3
    STOPPED = 4
    # The rest are faults of the element at `position`.
    CUT = 5
    BAD_ID = 6
    BAD_SIZE = 7
    STRANGER = 8
    OVERRUN = 9
    BAD_KEY = 10


class Kind(NamedTuple):
    id: int
    parent: int
    action: Action
    longest: int
    # A child that the table does not give it is a fault, and is not skipped.
    is_strict: bool
    may_be_open: bool


class Rows(NamedTuple):
    """The elements that were entered or kept. `body` and `size` leave out a key."""

    kind: Ints
    start: Ints
    body: Ints
    size: Ints
    kept_at: Ints
    key: Ints


class SumRows(NamedTuple):
    """The elements with a checksum, in the order in which they end."""

    kind: Ints
    start: Ints
    sum_at: Ints
    end: Ints
    computed: Ints
    stored: Ints


def _numbers(names: str) -> list[tuple[str, type[ctypes.c_int64]]]:
    return [(name, ctypes.c_int64) for name in names.split()]


class Level(ctypes.Structure):
    """An element that the walk is inside."""

    _fields_ = _numbers("kind start body end is_open sum_at summed_to sum stored_sum")


class State(ctypes.Structure):
    """`rows`, `kept` and `sums` count what is in the outputs. `kind` is that of the element at `position`."""

    _fields_ = [
        *_numbers("position file_end pause_at glimpse depth rows kept sums needed kind"),
        # After a jump it reads the shortest, and then twice as much each time.
        *_numbers("window_at window_size read_size shortest_read longest_read"),
        ("levels", Level * DEEPEST),
    ]
