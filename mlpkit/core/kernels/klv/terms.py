"""The terms of a walk over the items of an MXF file, each a key, a length and a value.

`walk_klv` lists items in `Rows` until those are full, or it meets one that has no registered key or does not
fit in the file. It gives how many it has listed. `walk.h` has the same limits and the same order of columns.
"""

from typing import NamedTuple

from mlpkit.core.arrays import Ints
from mlpkit.core.grammar import ksy

LABEL, LENGTH = ksy.mxf_item.types.label, ksy.mxf_item.types.ber_length
COUNT = ksy.mxf_item.types.system_pack.continuity_count
COUNT_BYTES = slice(COUNT.at // 8, (COUNT.at + COUNT.bits) // 8)
PREFIX = LABEL.prefix.stored(LABEL.smpte_prefix)
KEY_SIZE = LABEL.size
LONG_FORM = LENGTH.count.modulus
LONGEST_HEADER = KEY_SIZE + LENGTH.size + LENGTH.most_octets
# A value longer than this is sought past. Shorter ones come in one read with the items around them.
LONG_VALUE = 1 << 14
LEAST_WINDOW = 1 << 9


class Rows(NamedTuple):
    # Its row in the table of keys, which the walk fills in the order in which it meets them.
    key: Ints
    # Where its key starts, where its value starts, and the byte after its value.
    offset: Ints
    value: Ints
    end: Ints
    # What `count_in` makes of its value.
    frame_count: Ints


def header_at(data: bytes, at: int) -> tuple[int, int] | None:
    """Where an item's value starts and how long it is, or None if no length can be read."""
    value = at + KEY_SIZE + LENGTH.size
    if value > len(data):
        return None
    if (first := data[value - 1]) < LONG_FORM:
        return value, first
    count = first - LONG_FORM
    if not 0 < count <= LENGTH.most_octets or value + count > len(data):
        return None
    return value + count, int.from_bytes(data[value : value + count], "big")


def count_in(value: bytes) -> int:
    """The continuity count of a system pack, or as much of it as is there."""
    return int.from_bytes(value[COUNT_BYTES], "big")
