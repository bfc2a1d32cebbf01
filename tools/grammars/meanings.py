"""Which meanings follow from a field's custom keys and its code table, and what each is called.

mlpkit works them out in `mlpkit/core/grammar/meanings.py`, and a port gets them as instances.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from tools.grammars.idioms import (
    WIDEST_FILLED_TABLE,
    Spec,
    code_widths,
    listed_rows,
    members_of,
    named_structures,
    qualified,
)
from tools.grammars.sources import CompilerError, Grammar

# The columns of a code table that say what a code means. The others hold limits and advice.
COLUMNS = "value", "channels", "channel-count", "programs", "wire-order", "samples"
CONVERSIONS = "-signed", "-scale", "-offset", "-bcd"

Cell = int | float | str


@dataclass(frozen=True)
class Meaning:
    member: str
    spec: Spec
    # `signed`, `value`, `gain`, or a column's name.
    reading: str
    kind: type[Cell]
    # By code, or by bit for a mask. There are none if a formula gives the meaning.
    cells: dict[int, Cell] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.member}_{self.reading}"


def meanings_of(grammars: dict[str, Grammar]) -> dict[str, list[Meaning]]:
    """By structure."""
    widths = code_widths(grammars)
    tables = {
        f"{grammar['meta']['id']}.{name}": listed_rows(rows)
        for grammar in grammars.values()
        for name, rows in grammar.get("enums", {}).items()
    }
    found: dict[str, list[Meaning]] = {}
    for name, grammar, structure in named_structures(grammars):
        found[name] = []
        for member, spec in members_of(structure).items():
            table = qualified(grammar, spec.get("-enum") or spec.get("-bit-table") or spec.get("enum", ""))
            # An instance with an enum only names a field's code. A wide enum is null in Java for most codes.
            if "enum" not in spec or ("value" not in spec and widths.get(table, 0) <= WIDEST_FILLED_TABLE):
                found[name] += _of_member(member, spec, tables.get(table, {}))
        for taken in sorted({each.name for each in found[name]} & members_of(structure).keys()):
            raise CompilerError(f"{name}: {taken} is the name of a meaning, so no field may have it")
    return found


def _of_member(member: str, spec: Spec, rows: dict[int, Spec]) -> Iterator[Meaning]:
    if spec.get("-signed"):
        yield Meaning(member, spec, "signed", int)
    if spec.keys() & CONVERSIONS and not rows:
        is_whole = all(isinstance(spec.get(key, 0), int) for key in ("-scale", "-offset"))
        yield Meaning(member, spec, "value", int if is_whole else float)
    if "-gain-word" in spec:
        yield Meaning(member, spec, "gain", float)
    for column in ("channels",) if "-bit-table" in spec else COLUMNS:
        if cells := {code: _cell(row[f"-{column}"]) for code, row in rows.items() if f"-{column}" in row}:
            kind = next(
                each for each in (str, float, int) if any(isinstance(c, each) for c in cells.values())
            )
            yield Meaning(member, spec, column.replace("-", "_"), kind, cells)


def _cell(cell: Cell | list[str]) -> Cell:
    """A list becomes text, since the compiler has no list of constants that works in every language."""
    if isinstance(cell, list):
        return (", " if any(" " in item for item in cell) else " ").join(cell)
    return float(Fraction(cell)) if isinstance(cell, str) and "/" in cell else cell
