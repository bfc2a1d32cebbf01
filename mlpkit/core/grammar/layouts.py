"""Columns for structures whose fields move: the parser reads one of each shape, and NumPy the rest."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, ints
from mlpkit.core.errors import ParseError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.trees import Leaf, Tree

WIDEST = 32
REMEMBERED = 32


class Layout:
    """The bit positions that the generated parser reported for one structure."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.leaves = [leaf for leaf in trees.leaves(tree) if leaf.bits <= WIDEST]
        self._rows: dict[str, list[int]] = {}
        for row, leaf in enumerate(self.leaves):
            self._rows.setdefault(leaf.field.id, []).append(row)
        self.offsets = ints([leaf.at for leaf in self.leaves])
        self.widths = ints([leaf.bits for leaf in self.leaves])
        self._shape = self.select(lambda leaf: leaf.field.shapes or leaf.field.constant is not None)
        self._shape_values = ints([int(self.leaves[row].value) for row in self._shape])[:, None]
        self._stable = self.select(lambda leaf: not leaf.field.varies)
        self._weights = ints([hash((leaf.at, leaf.bits, row)) | 1 for row, leaf in enumerate(self.leaves)])

    def select(self, wanted: Callable[[Leaf], object]) -> Ints:
        return ints([row for row, leaf in enumerate(self.leaves) if wanted(leaf)])

    def rows_of(self, field: AnyField) -> list[int]:
        """Where a field is among the leaves: once, or once for each program, channel or asset."""
        return self._rows.get(field.id, [])

    def fits(self, data: Bytes, bit_starts: Ints) -> Mask:
        shape = kernels.read_bits(data, bit_starts, self.offsets[self._shape], self.widths[self._shape], 1)
        return np.asarray((shape == self._shape_values).all(axis=0))

    def signatures(self, values: Ints) -> Ints:
        """A hash of the fields that the grammar does not mark `-varies`, so that a change shows."""
        hashes: Ints = self._weights[self._stable] @ (values[self._stable] + 1)
        return hashes


@dataclass
class Group:
    """The rows of a batch that share a layout."""

    layout: Layout
    rows: Ints
    data: Bytes
    bit_starts: Ints

    @cached_property
    def values(self) -> Ints:
        return kernels.read_bits(self.data, self.bit_starts, self.layout.offsets, self.layout.widths, 1)

    def __getitem__(self, field: AnyField) -> Ints:
        """A row for each occurrence of the field, and a column for each structure."""
        return self.values[self.layout.rows_of(field)]


class Layouts:
    """Sorts structures by layout, remembering the last few."""

    def __init__(self) -> None:
        self._known: list[Layout] = []

    def group(
        self, data: Bytes, rows: Ints, bit_starts: Ints, parse: Callable[[int], Tree], most_refusals: int = -1
    ) -> list[Group]:
        """Groups the rows. One that `parse` refuses is in no group.

        After `most_refusals`, neither is any other whose layout has not been met.
        """
        groups = []
        untried = self._known.copy()
        while len(rows) and (untried or most_refusals):
            if untried:
                layout = untried.pop()
            else:
                try:
                    layout = Layout(parse(int(rows[0])))
                except ParseError:
                    rows, bit_starts, most_refusals = rows[1:], bit_starts[1:], most_refusals - 1
                    continue
                self._known = [*self._known[-REMEMBERED:], layout]
                assert layout.fits(data, bit_starts[:1]).all()
            fits = layout.fits(data, bit_starts)
            if fits.any():
                groups.append(Group(layout, rows[fits], data, bit_starts[fits]))
                rows, bit_starts = rows[~fits], bit_starts[~fits]
        return groups
