"""One frame, as the grammar reads it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

from mlpkit.core.errors import ParseError, UsageError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.inspection import equip_classes
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.grammar.trees import Tree
from mlpkit.core.grammar.values import FieldValue, describe

FrameKind = TypeVar("FrameKind", bound="Frame")


class StoredFrame(NamedTuple):
    number: int
    offset: int
    time: float
    damaged: bool
    data: bytes


class Frame:
    """One frame, with its `index` in the stream, its `offset` in the file, its `time` and its `data`.

    `damaged` says whether it failed a check of its integrity. The grammar's fields and their meanings are
    attributes too, which `dir` lists. A field that this frame lacks is None.
    """

    _grammar: ClassVar[Structure[Tree]]

    def __init__(self, stored: StoredFrame) -> None:
        self.index, self.offset, self.time, self.damaged, self.data = stored

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.index} at byte {self.offset}>"

    def _parse(self) -> tuple[Tree, str | None]:
        raise NotImplementedError

    @cached_property
    def _parsed(self) -> tuple[Tree, str | None]:
        parsed = self._parse()
        equip_classes()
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

    def as_type(self, kind: type[FrameKind]) -> FrameKind:
        """Itself, typed as one format's class, such as `DolbyEFrame`. Another format is a `UsageError`."""
        if not isinstance(kind, type):
            raise UsageError(f"kind takes a class such as DolbyEFrame, not {kind!r}")
        if not isinstance(self, kind):
            raise UsageError(
                f"frame {self.index} is a {self._grammar.full_name}, not of the class {kind.__name__}"
            )
        return self

    def _field(self, name: str) -> object:
        # The generated class also has its inner classes and enums.
        if name in self._grammar.attributes or hasattr(self._grammar.generated_class, name):
            return trees.attribute(self._parsed[0], name)
        raise AttributeError(f"{type(self).__name__} has no field {name!r}")

    # A type checker that saw this would accept any name. It reads the fields from each format's class.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.startswith("_"):
                raise AttributeError(name)
            return self._field(name)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._grammar.attributes})

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_parsed"}

    def fields(self) -> tuple[FieldValue, ...]:
        """Every field that could be read, with its place and meaning."""
        return describe(self._parsed[0])

    def to_bytes(self) -> bytes:
        """Writes `tree` again. Lengths and checksums are written as they stand."""
        return trees.write(self.tree)
