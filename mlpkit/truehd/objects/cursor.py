"""Reads many bit strings side by side, one structure of a grammar at a time.

A film has a quarter of a million payloads, and whole payloads come in too many shapes to parse one of each.
Their small structures do not. So the generated parser reads one structure of each kind that occurs, and every
string that has the same moves on by that structure's size.
"""

from collections.abc import Iterator
from typing import TypeVar

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask
from mlpkit.core.errors import ParseError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import WIDEST, Group, Layouts
from mlpkit.core.grammar.tables import Structure

Parsed = TypeVar("Parsed")
# More than any structure takes that is read in one go.
LONGEST_BYTES = 64

KnownLayouts = dict[tuple[object, ...], Layouts]


class Cursor:
    """`at` and `end` are bits of `data`. A string that does not parse, or is too short, is `malformed`."""

    def __init__(self, data: Bytes, at: Ints, end: Ints, layouts: KnownLayouts) -> None:
        self._data, self._layouts = data, layouts
        self.at, self.end = at.copy(), end
        self.malformed: Mask = at > end

    def sound(self, rows: Ints) -> Ints:
        return rows[~self.malformed[rows]]

    def skip(self, rows: Ints, bits: Ints | int) -> None:
        self.at[rows] += bits
        self.malformed[rows] |= self.at[rows] > self.end[rows]

    def _parse(self, kind: Structure[Parsed], row: int, params: tuple[object, ...]) -> Parsed:
        places = 8 * np.arange(LONGEST_BYTES)
        octets = kernels.read_bits(self._data, self.at[row : row + 1], places, [8] * LONGEST_BYTES, 1)
        return kind.parse(octets.astype(np.uint8).tobytes(), *params)

    def by_value(self, kind: Structure[Parsed], rows: Ints, *params: object) -> Iterator[tuple[Parsed, Ints]]:
        """For a structure that seldom changes: each distinct one, with the rows that have it."""
        rows = self.sound(rows)
        while len(rows):
            try:
                tree = self._parse(kind, int(rows[0]), params)
            except ParseError:
                self.malformed[rows[0]], rows = True, rows[1:]
                continue
            size = trees.bit_size(tree)
            places = np.arange(0, size, WIDEST)
            bits = kernels.read_bits(self._data, self.at[rows], places, np.minimum(size - places, WIDEST), 1)
            is_same = (bits == bits[:, :1]).all(axis=0)
            self.skip(rows[is_same], size)
            if len(same := self.sound(rows[is_same])):
                yield tree, same
            rows = rows[~is_same]

    def by_layout(self, kind: Structure[object], rows: Ints, *params: object) -> list[Group]:
        """For a structure whose values keep changing: the rows of each layout, with their fields."""
        rows = self.sound(rows)
        layouts = self._layouts.setdefault((kind, *params), Layouts())
        groups = layouts.group(self._data, rows, self.at[rows], lambda row: self._parse(kind, row, params))
        self.malformed[rows] = True
        for group in groups:
            self.malformed[group.rows] = False
            self.skip(group.rows, int(group.layout.offsets[-1] + group.layout.widths[-1]))
        return groups

    def flags(self, rows: Ints, flag: AnyField) -> Mask:
        """Reads one flag in each row."""
        values = kernels.read_bits(self._data, self.at[rows], [0], [flag.bits], 1)[0]
        self.skip(rows, flag.bits)
        return np.asarray(values != 0)
