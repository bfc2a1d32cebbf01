"""One input for one structure, and the values that a parser must find in it."""

import json
import math
import struct
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from kaitaistruct import KaitaiStruct

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.tables import structure, structure_of
from mlpkit.core.grammar.trees import Tree

Param = bool | int | bytes


class Case(NamedTuple):
    # `grammar`, or `grammar.type`.
    structure: str
    data: bytes
    params: tuple[Param, ...] = ()

    def parse(self) -> Tree:
        """The tree, or None if mlpkit refuses the bytes."""
        tree, problem = structure(self.structure).parse_leniently(self.data, *self.params)
        return None if problem else tree


def as_json(value: object, seen: set[str]) -> object:
    """The name of each structure that is met is added to `seen`."""
    if isinstance(value, (list, tuple)):
        return [as_json(item, seen) for item in value]
    if isinstance(value, bytes):
        return value.hex()
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if not isinstance(value, KaitaiStruct):
        return value
    kind = structure_of(value)
    seen.add(kind.full_name)
    values = {field.name: getattr(value, field.name, None) for field in kind.fields}
    for name in (*kind.look_aheads, *kind.derived):
        # An instance that rests on an absent field, or on parameters that cannot go together, has no value.
        with suppress(struct.error):
            if (found := trees.attribute(value, name)) is not None:
                values[name] = found
    return {name: as_json(item, seen) for name, item in values.items()}


def write_kit(cases: Iterable[Case], folder: Path) -> set[str]:
    """Writes one file a grammar, of the cases that mlpkit can read. Gives the structures that they reach."""
    seen: set[str] = set()
    lines: dict[str, list[str]] = {}
    for case in dict.fromkeys(cases):
        if tree := case.parse():
            entry = {
                "structure": case.structure,
                "params": as_json(case.params, seen),
                "data": case.data.hex(),
                "values": as_json(tree, seen),
            }
            lines.setdefault(case.structure.partition(".")[0], []).append(json.dumps(entry) + "\n")
    folder.mkdir(parents=True, exist_ok=True)
    for grammar, entries in lines.items():
        (folder / f"{grammar}.jsonl").write_text("".join(entries), encoding="utf-8", newline="\n")
    return seen
