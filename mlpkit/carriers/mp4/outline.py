"""Walks the boxes at the top of an MP4 or QuickTime file, and finds a way back in where they are broken."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from mlpkit.carriers.mp4.boxes import HEADER, KINDS, Box, Boxes

TOP_LEVEL = HEADER.kind.table.column.top_level
# The boxes that are searched for after damage.
LANDMARKS = tuple(HEADER.kind.stored(kind) for kind in (KINDS.moov, KINDS.moof))
KIND_AT = HEADER.kind.at // 8


class Fault(Enum):
    CUT = auto()
    BROKEN = auto()
    # Bytes that are no box run to the end of the file. After a complete movie that does no harm.
    TRAILING = auto()


class Break(NamedTuple):
    fault: Fault
    offset: int
    cause: str


def outline(boxes: Boxes, start: int, reach: int | None = None) -> Iterator[Box | Break]:
    """The boxes and the breaks between them. After a break, `reach` bytes are searched, or all."""
    size = boxes.file.size
    while start < size:
        box = boxes.at(start, size)
        is_known = box is not None and box.kind in TOP_LEVEL
        if box and box.end <= size and (is_known or _is_named(box)):
            yield box
            start = box.end
            continue
        # A size that overruns the file is a cut, unless a later box shows that the size is what is wrong.
        resumed = landmark(boxes, start, size if reach is None else start + reach)
        if resumed is not None:
            what = f"the {box.name} box has a wrong size" if box and is_known else "no box starts here"
            yield Break(Fault.BROKEN, start, f"{what}, and {resumed - start:,} bytes were skipped")
            start = resumed
            continue
        if box and is_known:
            cause = f"the {box.name} box at byte {start:,} lacks its last {box.end - size:,} bytes"
            yield Break(Fault.CUT, size, cause)
            yield box
        else:
            yield Break(Fault.TRAILING, start, f"no box starts here or in the last {size - start:,} bytes")
        return


def _is_named(box: Box) -> bool:
    return all(byte >= ord(" ") for byte in HEADER.kind.stored(box.kind))


def landmark(boxes: Boxes, start: int, stop: int) -> int | None:
    """The next `moov` or `moof` box that fits in the file and opens with a box that fits in it."""
    size = boxes.file.size
    for found in boxes.file.occurrences(LANDMARKS, start + KIND_AT + 1, stop):
        box = boxes.at(found - KIND_AT, size)
        first = boxes.at(box.body, box.end) if box and box.end <= size else None
        if box and first and first.end <= box.end and _is_named(first):
            return box.start
    return None
