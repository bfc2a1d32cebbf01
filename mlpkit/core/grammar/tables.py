"""The structures of the grammars, made from the field tables in `generated/`."""

from __future__ import annotations

import importlib
import json
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache, cached_property
from io import BytesIO
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from kaitaistruct import ConsistencyError, KaitaiStream, KaitaiStructError

from mlpkit import generated
from mlpkit.core.arrays import Column, Ints, ints
from mlpkit.core.errors import ParseError, UsageError
from mlpkit.core.grammar.codes import Code, Codes
from mlpkit.core.grammar.fields import AnyField, Check, Field

Parsed = TypeVar("Parsed", covariant=True)
# Besides its own errors, generated code raises these when an expression meets a reserved or absent value.
FAULTS = (KaitaiStructError, ConsistencyError, AttributeError, IndexError, TypeError, ValueError)


@cache
def _table(grammar: str) -> Any:
    with open(os.path.join(generated.__path__[0], f"{grammar}.json"), "rb") as file:
        return json.load(file)


@cache
def codes(name: str) -> Codes[Code]:
    grammar, _, local = name.partition(".")
    return Codes(_table(grammar)["codes"][local])


def _field(owner: str, spec: dict[str, Any]) -> AnyField:
    known = {key: item for key, item in (spec | spec["extras"]).items() if key in Field.__annotations__}
    known |= {key: codes(known[key]) for key in known.keys() & {"codes", "bit_table"}}
    known["special"] = {int(code): meaning for code, meaning in known.get("special", {}).items()}
    known["check"] = Check(**known.get("check", {}))
    return Field(f"{owner}.{spec['name']}", **known)


class _Names:
    def __init__(self, find: Callable[[str], object]) -> None:
        self._find = find

    def __getattr__(self, name: str) -> object:
        return self._find(name)


class Structure(Generic[Parsed]):
    """A grammar's type, named as `grammar` or `grammar.type`. Its fields and constants are attributes.

    A field that holds another structure gives that structure, with positions counted from this one's start.
    """

    def __init__(self, name: str, holder: AnyField | None = None) -> None:
        self.full_name, self._holder = name, holder
        grammar, _, local = name.partition(".")
        table = _table(grammar)["structures"][local]
        self._table = table
        self._specs = {spec["name"]: spec for spec in table["fields"]}
        self.is_leaf: bool = table["leaf"]
        self.look_aheads: list[str] = table["look_aheads"]
        self.derived: list[str] = table["derived"]
        self.params: list[str] = table["params"]
        # Of the fields that are always present.
        self.least_bits: int = table["least_bits"]
        self.size = (self.least_bits + 7) // 8
        # A field is made when it is first used, since most runs use few of them.
        self._made: dict[str, AnyField] = {}
        vars(self).update(
            table["constants"],
            types=_Names(lambda local: structure(f"{grammar}.{local}")),
            enums=_Names(lambda local: codes(f"{grammar}.{local}")),
        )

    @cached_property
    def fields(self) -> list[AnyField]:
        return [self[name] for name in self._specs]

    @cached_property
    def meanings(self) -> dict[str, tuple[str, str]]:
        """By its name, the member that each meaning is of, and how it reads that member."""
        listed = self._table.get("meanings", {}).items()
        return {f"{member}_{each}": (member, each) for member, readings in listed for each in readings}

    @cached_property
    def attributes(self) -> frozenset[str]:
        """The names of all that a tree of this structure can have."""
        return frozenset((*self.params, *self._specs, *self.look_aheads, *self.derived, *self.meanings))

    def member(self, name: str) -> AnyField:
        """A field, or an instance that has meanings as a field does."""
        return self[name] if name in self else _field(self.full_name, self._table["coded_instances"][name])

    def _placed(self, field: AnyField) -> AnyField:
        start = self._holder.position if self._holder else 0
        if field.position is None or start == 0:
            return field
        return replace(field, position=start and start + field.position)

    @property
    def holder(self) -> AnyField:
        """The field through which the structure was reached."""
        assert self._holder
        return self._holder

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.startswith("_") or name not in self:
                raise AttributeError(name)
            handle = self[name]
            if handle.structure and not structure(handle.structure).is_leaf:
                handle = Structure(handle.structure, handle)
            return vars(self).setdefault(name, handle)

        def make(self, *params, **values):
            return self.make_from(values, *params)

    def __contains__(self, name: str) -> bool:
        return name in self._specs

    def __getitem__(self, name: str) -> AnyField:
        """For a name that is data, such as one that a user typed."""
        if name not in self._made:
            # Fields are compared by identity, so of two threads that make one, the first must win.
            self._made.setdefault(name, self._placed(_field(self.full_name, self._specs[name])))
        return self._made[name]

    def position_of(self, wanted: AnyField, *counts: tuple[AnyField, Column]) -> Ints:
        """In bits, for a field that moves, given how often each optional or repeated one before it occurs."""
        occurs: Mapping[AnyField, Any] = dict(counts)
        before = self.fields[: self.fields.index(wanted)]
        first = max(index for index, each in enumerate(before) if each.position is not None)
        return ints(sum((each.bits * occurs.get(each, 1) for each in before[first:]), before[first].at))

    @cached_property
    def generated_class(self) -> Any:
        grammar, _, local = self.full_name.partition(".")
        found: Any = importlib.import_module(f"mlpkit.generated.{grammar}")
        for name in filter(None, (grammar, local)):
            found = getattr(found, "".join(part.capitalize() for part in name.split("_")))
        return found

    def parse_leniently(self, data: bytes, *params: object) -> tuple[Parsed, str | None]:
        """As much of the tree as could be read, and what stopped the parser."""
        tree = self.generated_class(*params, KaitaiStream(BytesIO(data)))
        try:
            tree._read()
        except FAULTS as error:
            return tree, f"not a valid {self.full_name}: {error}"
        return tree, None

    def parse(self, data: bytes, *params: object) -> Parsed:
        tree, problem = self.parse_leniently(data, *params)
        if problem:
            raise ParseError(problem)
        return tree

    def make_from(self, values: Mapping[str, object], *params: object) -> Parsed:
        """A new tree. A field that is always present defaults to its constant, or to zero."""
        tree: Parsed = self.generated_class(*params)
        for each in self.fields:
            if each.bits and not (each.conditional or each.repeated or each.sized):
                setattr(tree, each.name, each.constant or 0)
        for name, value in values.items():
            if name not in self.look_aheads and name not in self:
                raise UsageError(f"{self.full_name} has no field {name}")
            setattr(tree, name, value)
        return tree


structure: Callable[[str], Structure[Any]] = cache(Structure)


class Grammars:
    """What `ksy` is when the program runs."""

    def __getattr__(self, name: str) -> Structure[Any]:
        if not name.islower() or name.startswith("_"):
            raise AttributeError(name)
        return structure(name)


def structure_of(tree: object) -> Structure[Any]:
    """The table that goes with an object of a generated class."""
    kind: type = type(tree)
    return structure_of_class(kind)


@cache
def structure_of_class(kind: type) -> Structure[Any]:
    grammar, local = kind.__module__.rpartition(".")[2], kind.__qualname__.partition(".")[2].lower()
    name = next(name for name in _table(grammar)["structures"] if name.replace("_", "") == local)
    return structure(f"{grammar}.{name}" if name else grammar)
