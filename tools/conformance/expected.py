"""What a parser must find in a tree, and where a language is known to find something else."""

import json
import math
import re
import struct
from contextlib import suppress
from typing import NamedTuple

from kaitaistruct import KaitaiStruct

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.inspection import equip_classes
from mlpkit.core.grammar.tables import structure_of
from mlpkit.core.grammar.trees import Tree
from tools.grammars.idioms import Spec, members_of, named_structures, qualified
from tools.grammars.sources import Grammar


class Difference(NamedTuple):
    languages: tuple[str, ...]
    reason: str


UNNAMED_CODE = Difference(("java", "lua"), "a code without a name is null")
TOP_BIT = Difference(("go", "java", "lua", "php"), "an unsigned value of 2^63 or more is negative")
NO_SIGN = Difference(("rust",), "a field whose type is a switch has no sign")
C1_TEXT = Difference(("rust",), "the runtime reads ISO 8859-1 as Windows-1252")
ROUNDED = Difference(("javascript",), "an integer beyond 2^53 is rounded")


class Expectations:
    """For the parsers that are made from some grammars, which may or may not have the meanings."""

    def __init__(self, grammars: dict[str, Grammar]) -> None:
        self._members = {name: members_of(spec) for name, _, spec in named_structures(grammars)}
        enums = {
            f"{grammar['meta']['id']}.{name}": rows
            for grammar in grammars.values()
            for name, rows in grammar.get("enums", {}).items()
        }
        self._named_codes: dict[tuple[str, str], dict[int, Spec]] = {
            (name, member): enums[qualified(grammar, spec["enum"])]
            for name, grammar, structure in named_structures(grammars)
            for member, spec in members_of(structure).items()
            if "enum" in spec
        }
        # The name of each structure that has been met.
        self.reached: set[str] = set()
        self._differs: dict[str, dict[str, str]] = {}

    def of(self, tree: Tree) -> dict[str, object]:
        """The keys `values` and, if there are any such places, `differs`."""
        equip_classes()
        self._differs = {}
        values = self._as_json(tree, structure_of(tree).full_name)
        return {"values": values, "differs": self._differs} if self._differs else {"values": values}

    def _mark(self, place: str, difference: Difference) -> None:
        for language in difference.languages:
            self._differs.setdefault(language, {})[place] = difference.reason

    def _as_json(self, value: object, place: str, named_codes: dict[int, Spec] | None = None) -> object:
        if isinstance(value, list):
            return [self._as_json(item, f"{place}.{index}", named_codes) for index, item in enumerate(value)]
        if isinstance(value, KaitaiStruct):
            return self._structure(value, place)
        if isinstance(value, int):
            if named_codes is not None and value not in named_codes:
                self._mark(place, UNNAMED_CODE)
            if abs(value) > 1 << 53:
                self._mark(place, ROUNDED)
                if value >> 63 > 0:
                    self._mark(place, TOP_BIT)
        if isinstance(value, str) and re.search("[\x80-\x9f]", value):
            self._mark(place, C1_TEXT)
        if isinstance(value, float) and not math.isfinite(value):
            return json.dumps(value)
        return value.hex() if isinstance(value, bytes) else value

    def _structure(self, tree: Tree, place: str) -> dict[str, object]:
        kind = structure_of(tree)
        self.reached.add(kind.full_name)
        values: dict[str, object] = {}
        for name in self._members[kind.full_name]:
            if name in kind:
                values[name] = getattr(tree, name, None)
            elif name in kind.meanings:
                meaning = getattr(tree, name)
                values[name] = [{"value": item} for item in meaning] if isinstance(meaning, list) else meaning
            else:
                # An instance that rests on an absent field, or on parameters that clash, has no value.
                with suppress(struct.error):
                    if (found := trees.attribute(tree, name)) is not None:
                        values[name] = found
        for name, value in values.items():
            if name in kind and kind[name].switch and isinstance(value, int) and value < 0:
                self._mark(f"{place}.{name}", NO_SIGN)
        return {
            name: self._as_json(value, f"{place}.{name}", self._named_codes.get((kind.full_name, name)))
            for name, value in values.items()
        }
