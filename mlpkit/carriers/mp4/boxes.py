"""Finds the boxes of an MP4 or QuickTime file, and reads their bodies without taking in whole tables."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from mlpkit.core.arrays import Ints
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import Structure
from mlpkit.files.seeking import SeekingFile

HEADER = ksy.mp4_box
TYPES = HEADER.types
KINDS = HEADER.kind.table.named
LONG_HEADER_SIZE = HEADER.size + HEADER.len_large.bits // 8
# More than the fixed fields of any box.
LONGEST_FIELDS = 512
# Each box costs a turn of a Python loop, so a file may have this many, and one more for every so many bytes.
FREE_BOXES = 100_000
BYTES_A_BOX = 256
MOST_CHILDREN = 4096

Parsed = TypeVar("Parsed")


class BrokenBox(Exception):
    """A box that cannot mean what it must."""

    def __init__(self, offset: int, cause: str) -> None:
        self.offset, self.cause = offset, cause


@dataclass(frozen=True)
class Box:
    kind: int
    start: int
    body: int
    end: int

    @property
    def name(self) -> str:
        return name_of(self.kind)


def name_of(kind: int) -> str:
    letters = HEADER.kind.stored(kind).decode("latin-1")
    return letters.strip() if letters.isascii() and letters.isprintable() else f"{kind:#010x}"


def box_in(data: bytes, start: int, end: int) -> Box | None:
    """The box whose header these bytes from `start` are, unless they cannot be one. It may overrun `end`."""
    header, problem = HEADER.parse_leniently(data)
    if problem:
        return None
    size, body = header.len_box, start + HEADER.size
    if size == HEADER.len_follows:
        size, body = header.len_large, start + LONG_HEADER_SIZE
    elif size == HEADER.len_to_end and header.kind:
        size = end - start
    return Box(int(header.kind), start, body, start + size) if start + size >= body else None


def columns(data: bytes, fields: Sequence[AnyField]) -> dict[AnyField, Ints]:
    """A column for each field of a table whose rows have just these fields."""
    row = np.dtype([(each.name, f">{'i' if each.signed else 'u'}{each.bits // 8}") for each in fields])
    rows = np.frombuffer(data, row, len(data) // row.itemsize)
    return {each: rows[each.name].astype(np.int64) for each in fields}


@dataclass(frozen=True)
class Table:
    """Rows in the file, which are read when they are needed."""

    file: SeekingFile
    start: int
    count: int
    fields: Sequence[AnyField]

    def rows(self, first: int, count: int) -> list[Ints]:
        size = sum(each.bits for each in self.fields) // 8
        data = self.file.read(self.start + first * size, min(count, self.count - first) * size)
        return list(columns(data, self.fields).values())


class Boxes:
    """`complain` is told the offset and the cause of each break in the structure that can be passed over."""

    def __init__(self, file: SeekingFile, complain: Callable[[int, str], None]) -> None:
        self.file, self.complain = file, complain
        self._most = self._left = FREE_BOXES + file.size // BYTES_A_BOX

    def at(self, start: int, end: int) -> Box | None:
        self._left -= 1
        if self._left < 0:
            raise ReadError(f"has more than {self._most:,} boxes, which is too many for its size")
        return box_in(self.file.read(start, min(LONG_HEADER_SIZE, end - start)), start, end)

    def each(self, parent: Box, skip: int = 0, strict: bool = True) -> Iterator[Box]:
        """The boxes inside another. Writers end some lists with padding, so those are not read strictly."""
        start, end = parent.body + skip, min(parent.end, self.file.size)
        while end - start >= HEADER.size:
            box = self.at(start, parent.end)
            if box is None or box.end > parent.end:
                if strict:
                    what = f"the {box.name} box overruns" if box else "no box starts here in"
                    self.complain(start, f"{what} the {parent.name} box")
                if box is None:
                    return
                box = Box(box.kind, box.start, box.body, parent.end)
            yield box
            start = box.end

    def children(self, parent: Box | None, skip: int = 0, strict: bool = True) -> dict[int, Box]:
        """The first box of each kind inside another."""
        found: dict[int, Box] = {}
        for box in self.each(parent, skip, strict) if parent else ():
            if len(found) < MOST_CHILDREN:
                found.setdefault(box.kind, box)
        return found

    def body(self, box: Box, most: int = LONGEST_FIELDS, skip: int = 0) -> bytes:
        return self.file.read(box.body + skip, min(box.end - box.body - skip, most))

    def parse(self, box: Box, layout: Structure[Parsed], most: int = LONGEST_FIELDS, skip: int = 0) -> Parsed:
        tree, problem = layout.parse_leniently(self.body(box, most, skip))
        if problem:
            raise BrokenBox(box.start, f"the {box.name} box is too short for its fields")
        return tree

    def fitting(self, box: Box, skip: int, count: int, row_bits: int) -> int:
        """How many of the rows that a box announces are inside it."""
        stored_rows = max(min(box.end, self.file.size) - box.body - skip, 0) * 8 // row_bits
        if stored_rows < count:
            self.complain(box.start, f"the {box.name} box has room for {stored_rows:,} of its {count:,} rows")
        return min(count, stored_rows)

    def table(self, box: Box, row: Structure[Any]) -> Table:
        header = TYPES.table_header
        count = self.fitting(box, header.size, self.parse(box, header).entry_count, row.least_bits)
        return Table(self.file, box.body + header.size, count, row.fields)


def required(found: dict[int, Box], parent: Box, *kinds: int) -> Box:
    """The box of the first of these kinds that is among a parent's children."""
    for kind in kinds:
        if kind in found:
            return found[kind]
    raise BrokenBox(parent.start, f"the {parent.name} box has no {name_of(kinds[0])} box")
