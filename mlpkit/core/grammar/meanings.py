"""What a stored number stands for, as an attribute beside its field: `ac3_dialnorm_value` is in dB.

`tools/grammars/meanings.py` says which fields have which, and gives other languages the same as instances.
"""

from fractions import Fraction
from functools import partial

from kaitaistruct import KaitaiStruct

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.grammar.trees import Tree

Meaning = int | float | str | None


def properties_of(structure: Structure[Tree]) -> dict[str, property]:
    """Nothing is cached, so a meaning follows a change to its field."""
    return {
        name: property(partial(_meaning, structure, member, reading))
        for name, (member, reading) in structure.meanings.items()
    }


def _meaning(structure: Structure[Tree], member: str, reading: str, owner: Tree) -> Meaning | list[Meaning]:
    field, stored = structure.member(member), trees.attribute(owner, member)
    if stored is None or (field.applies_if and not trees.attribute(owner, field.applies_if)):
        return None
    if field.codes_unless and bool(trees.attribute(owner, field.codes_unless)) != (reading == "gain"):
        return None
    if field.repeated:
        return [_of_number(field, reading, item) for item in stored]
    return _of_number(field, reading, stored)


def _of_number(field: AnyField, reading: str, stored: Tree) -> Meaning:
    raw = int(stored.value if isinstance(stored, KaitaiStruct) else stored)
    if reading == "signed":
        return field.with_sign(raw)
    if reading == "gain":
        return field.gain_factor(raw)
    if field.bit_table:
        return " ".join(field.table.channels(raw))
    if field.codes:
        return _of_cell(field.table[raw].cells.get(reading)) if raw in field.table else None
    value: Meaning = field.value(raw)
    # Words, such as "silence", are no number.
    return None if isinstance(value, str) else value


def _of_cell(cell: object) -> Meaning:
    if isinstance(cell, list):
        return (", " if any(" " in item for item in cell) else " ").join(cell)
    assert isinstance(cell, Meaning)
    return float(Fraction(cell)) if isinstance(cell, str) and "/" in cell else cell
