"""The fields of a tree, with their places and meanings."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.trees import Leaf, Tree

# Longer lists, which hold coded audio, are shown as one entry.
LONGEST_LIST = 16


@dataclass(frozen=True)
class FieldValue:
    """One field of a frame."""

    # Its name in the grammar.
    path: str
    # Its first bit in the frame, and its width.
    bit: int
    bits: int
    # The stored number, or the bytes of opaque data, and what that means.
    raw: int | bytes
    meaning: str
    # What the field is, and where the specification says so.
    doc: str
    clause: str


Explain = Callable[[Leaf], "str | None"]


def describe(tree: Tree, explain: Explain = lambda leaf: None) -> tuple[FieldValue, ...]:
    """Every field of a tree, in stream order. `explain` gives the meanings that depend on other fields."""
    runs: dict[str, list[Leaf]] = {}
    for leaf in trees.leaves(tree):
        is_long = leaf.field.repeated and len(getattr(leaf.owner, leaf.field.name)) > LONGEST_LIST
        runs.setdefault(leaf.path.rpartition("[")[0] if is_long else leaf.path, []).append(leaf)
    return tuple(_describe(path, run, explain) for path, run in runs.items())


def _describe(path: str, run: list[Leaf], explain: Explain) -> FieldValue:
    leaf, bits = run[0], sum(leaf.bits for leaf in run)
    field, raw, meaning = leaf.field, leaf.value, ""
    if isinstance(leaf.value, str):
        raw, meaning = leaf.value.encode("latin-1", "replace"), leaf.value
    elif not isinstance(raw, bytes):
        number = 0
        for part in run:
            number = number << part.bits | int(part.value)
        raw = (number << -bits % 8).to_bytes((bits + 7) // 8, "big") if bits > 32 else number
        meaning = "" if bits > 32 else explain(leaf) or meaning_of(leaf.owner, field, number)
    return FieldValue(path, leaf.at, bits, raw, meaning, field.doc, field.clause)


def meaning_of(owner: Tree, field: AnyField, raw: int) -> str:
    """A value in words, heeding the grammar's `-applies-if` and `-codes-unless` conditions."""
    if field.applies_if and not trees.attribute(owner, field.applies_if):
        return "not used"
    if field.codes_unless and trees.attribute(owner, field.codes_unless):
        return field.gain(raw)
    return field.meaning(raw)


@dataclass(frozen=True)
class Descriptor:
    """`fields` nests raw values as the grammar does. `values` lists them with their places and meanings."""

    name: str
    data: bytes
    fields: dict[str, Any]
    values: tuple[FieldValue, ...]

    @property
    def hex(self) -> str:
        return self.data.hex()
