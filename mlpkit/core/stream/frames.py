"""One frame, as the grammar reads it."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

from mlpkit.core.errors import ParseError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.tables import structure_of
from mlpkit.core.grammar.trees import Tree
from mlpkit.core.grammar.values import FieldValue, describe


class StoredFrame(NamedTuple):
    number: int
    offset: int
    time: float
    damaged: bool
    data: bytes


class Frame:
    """One frame, with its `index` in the stream, its `offset` in the file, its `time` and its `data`.

    `damaged` says whether it failed a check of its integrity. The grammar's fields are attributes too, which
    `dir` lists. A field that this frame lacks is None.
    """

    def __init__(self, stored: StoredFrame) -> None:
        self.index, self.offset, self.time, self.damaged, self.data = stored

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.index} at byte {self.offset}>"

    def _parse(self) -> tuple[Tree, str | None]:
        raise NotImplementedError

    @cached_property
    def _parsed(self) -> tuple[Tree, str | None]:
        parsed = self._parse()
        trees.give_reprs()
        return parsed

    @property
    def problem(self) -> str | None:
        """Why the grammar could not read the frame to its end, if so."""
        return self._parsed[1]

    @property
    def tree(self) -> Tree:
        """The object of the generated class. Change its fields, then call `to_bytes`."""
        if self.problem:
            raise ParseError(f"frame {self.index} is {self.problem}")
        return self._parsed[0]

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_"):
            tree = self._parsed[0]
            if name in structure_of(tree) or hasattr(type(tree), name):
                return trees.attribute(tree, name)
        raise AttributeError(f"{type(self).__name__} has no field {name!r}")

    def __dir__(self) -> list[str]:
        structure = structure_of(self._parsed[0])
        return sorted({*super().__dir__(), *(each.name for each in structure.fields), *structure.derived})

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_parsed"}

    def fields(self) -> tuple[FieldValue, ...]:
        """Every field that could be read, with its place and meaning."""
        return describe(self._parsed[0])

    def to_bytes(self) -> bytes:
        """Writes `tree` again. Lengths and checksums are written as they stand."""
        return trees.write(self.tree)
