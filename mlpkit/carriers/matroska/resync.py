"""Finds the way back into a file whose structure is broken."""

from collections.abc import Collection

import numpy as np

from mlpkit.carriers.matroska.syntax import (
    BLOCK_HEADER,
    ELEMENT,
    ELEMENTS,
    IDS,
    children_of,
    headers_at,
    id_bytes,
)
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints, is_among, rows_of
from mlpkit.core.kernels.ebml.numbers import numbers_at
from mlpkit.core.kernels.ebml.terms import LOOK_AHEAD
from mlpkit.files.seeking import SeekingFile

FIRST_WINDOW, LONGEST_WINDOW = 1 << 14, 1 << 22
# Blocks in a row that confirm the first of them.
CHAIN = 3
# The contents of the elements whose loss would lose audio, or its time.
HOLDING = "master", "block", "uint"
# Their ids have four bytes, so they hardly occur by chance.
LANDMARKS = [row.code for row in ELEMENTS if row.content == "master" and row.parent_id in (None, IDS.segment)]
_CHILDREN = {id: ints(sorted(children_of(id))) for id in (*LANDMARKS, IDS.block_group)}


def _landmarks_in(data: Bytes, id: int) -> Ints:
    """Where that element starts with a child that it may have."""
    starts = kernels.find(data, id_bytes(id), len(id_bytes(id)) + ELEMENT.size)
    if not len(starts):
        return starts
    ids, bodies, sizes = headers_at(data, starts)
    children, child_bodies, child_sizes = headers_at(data, bodies)
    holds_child = np.where(
        sizes < 0, bool(ELEMENTS[id].may_have_unknown_size), child_bodies + child_sizes <= bodies + sizes
    )
    return ints(starts[(ids == id) & holds_child & is_among(children, _CHILDREN[id])])


def next_landmark(file: SeekingFile, start: int, horizon: int) -> tuple[int, int] | None:
    """The offset and the id of the first Cluster, or other large element, that starts before `horizon`."""
    size = FIRST_WINDOW
    while start < horizon:
        size = min(size, horizon - start)
        data = as_bytes(file.read(start, size + LOOK_AHEAD))
        found = [(int(at[0]), id) for id in LANDMARKS if len(at := _landmarks_in(data, id))]
        if found and min(found)[0] < size:
            return start + min(found)[0], min(found)[1]
        start, size = start + size, min(2 * size, LONGEST_WINDOW)
    return None


def next_block(rest: Bytes, track_numbers: Collection[int]) -> int:
    """Where blocks go on in the rest of a Cluster, or its length if they do not.

    One byte is a weak sign, so a block must name a declared track, and lead to more such or to the end.
    """
    starts = rows_of((rest == IDS.simple_block) | (rest == IDS.block_group))
    ids, bodies, sizes = headers_at(rest, starts)
    numbers, lengths = numbers_at(rest, bodies)
    is_block = is_among(numbers, ints(sorted(track_numbers)))
    is_block &= BLOCK_HEADER.reserved.read(rest, bodies + lengths) == 0
    is_group = is_among(headers_at(rest, bodies)[0], _CHILDREN[IDS.block_group])
    kept = np.where(ids == IDS.simple_block, is_block, is_group & (ids != 0)) & (sizes > BLOCK_HEADER.size)
    ends = bodies + sizes
    for _ in range(CHAIN):
        starts, ends = starts[kept], ends[kept]
        kept = (ends == len(rest)) | is_among(ends, starts)
    return int(starts[kept][0]) if kept.any() else len(rest)


def end_of_unknown(file: SeekingFile, start: int, parent: int, parent_end: int) -> int | None:
    """Where an element of an unknown id ends. None if it is more likely a known one with a damaged id."""
    ids, bodies, sizes = headers_at(as_bytes(file.read(start, LOOK_AHEAD)), ints([0]))
    id, end = int(ids[0]), start + int(bodies[0] + sizes[0])
    if not id or sizes[0] < 0 or end > parent_end:
        return None
    if any(
        (id ^ known).bit_count() == 1 and ELEMENTS[known].content in HOLDING for known in children_of(parent)
    ):
        return None
    if end == parent_end:
        return end
    following = int(headers_at(as_bytes(file.read(end, LOOK_AHEAD)), ints([0]))[0][0])
    return end if following in (*children_of(parent), *LANDMARKS, id) else None


def is_all_zeros(file: SeekingFile, start: int) -> bool:
    return not any(
        as_bytes(file.read(at, LONGEST_WINDOW)).any() for at in range(start, file.size, LONGEST_WINDOW)
    )
