"""The types of the handles in `mlpkit.core.grammar.ksy`, and of the generated classes, as one stub."""

import keyword
from collections.abc import Iterable, Iterator
from typing import Any

from tools.grammars.sources import CompilerError
from tools.grammars.tables import Table

OPENING = '''\
"""Made from ksy/ by tools/compile_grammars.py. Do not edit."""

from typing import Generic, TypeVar

from mlpkit.core.grammar.codes import Cells, Code, Codes
from mlpkit.core.grammar.fields import AnyField, Field
from mlpkit.core.grammar.tables import Structure

_Value = TypeVar("_Value")

class _Conditional(Generic[_Value]):
    """A field that a tree may lack. Reading it then raises AttributeError, and None leaves it out."""
    def __get__(self, tree: object, owner: type) -> _Value: ...
    def __set__(self, tree: object, value: _Value | None) -> None: ...
'''
# A field or a column of one of these names would hide an attribute of its structure or row.
STRUCTURE_NAMES = frozenset(
    """attributes derived enums fields full_name generated_class holder is_leaf least_bits look_aheads make
    make_from meanings member params parse parse_leniently position_of size types""".split()  # noqa: SIM905
)
# The grammars whose fields are attributes of a `Frame`, each with the names that the frame gives another use.
FRAMES = {
    "ac3_header": (),
    "dolby_e_frame": ("bit_depth",),
    "dolby_e_metadata": ("bit_depth", "channels", "programs"),
    "dts_access_unit": (),
    "truehd_access_unit": (),
}
ROW_NAMES = frozenset(("cells", "code", "doc", "name", "words"))


def stub(tables: dict[str, Table]) -> str:
    lines = [line for name in tables for line in _Grammar(name, tables).lines()]
    return OPENING + "\n" + "\n".join(lines) + "\n"


def _camel(name: str) -> str:
    return "".join(part.capitalize() for part in name.split("_"))


def _tree_class(name: str) -> str:
    return ".".join(map(_camel, name.split(".")))


def _private(name: str, suffix: str = "") -> str:
    return "_" + _tree_class(name).replace(".", "_") + suffix


def _class(heading: str, members: Iterable[str]) -> Iterator[str]:
    yield f"class {heading}:"
    yield from (f"    {line}" for line in list(members) or ["..."])


def _members(types: dict[str, str]) -> Iterator[str]:
    return (f"{name}: {kind}" for name, kind in types.items() if not keyword.iskeyword(name))


def _type_of(values: Iterable[object]) -> str:
    kinds = set()
    items: list[object] = []
    for value in values:
        if isinstance(value, list):
            items += value
        else:
            kinds.add("int" if type(value).__name__ == "Hex" else type(value).__name__)
    return " | ".join([*sorted(kinds), f"list[{_type_of(items)}]"] if items else sorted(kinds))


def _meaning_type(field: Table, reading: str, kind: str) -> str:
    extras = field["extras"]
    has_words = any(isinstance(each, str) for each in extras.get("special", {}).values())
    if reading not in ("signed", "gain") and ("codes" in field or "bcd" in extras or has_words):
        kind += " | None"
    if field.get("repeated"):
        kind = f"list[{kind}]"
    may_not_apply = field.get("conditional") or extras.keys() & {"applies_if", "codes_unless"}
    return f"{kind.removesuffix(' | None')} | None" if may_not_apply else kind


class _Grammar:
    def __init__(self, name: str, tables: dict[str, Table]) -> None:
        self._name, self._tables = name, tables
        self._structures: dict[str, Table] = tables[name]["structures"]
        self._codes: dict[str, list[Table]] = tables[name]["codes"]

    def lines(self) -> Iterator[str]:
        name, inner = self._name, [local for local in self._structures if local]
        nested = [
            line
            for local in inner
            for line in _class(_camel(local), self._tree_members(self._structures[local]))
        ]
        yield from _class(_camel(name), [*nested, *self._tree_members(self._structures[""])])
        if name in FRAMES:
            yield from _class(f"{_camel(name)}Fields", self._frame_members(self._structures[""]))
        for local, rows in self._codes.items():
            yield from self._code_table(f"{name}.{local}", rows)
        for local in inner:
            yield from self._handle(f"{name}.{local}", self._structures[local], {})
        sections = {
            "types": {local: _private(f"{name}.{local}") for local in inner},
            "enums": {local: _private(f"{name}.{local}", "_Codes") for local in self._codes},
        }
        for section, members in sections.items():
            yield from _class(_private(name, f"_{section}"), _members(members))
        own = {section: _private(name, f"_{section}") for section in sections}
        yield from self._handle(name, self._structures[""], own)
        yield f"{name}: {_private(name)}\n"

    def _value_type(self, field: Table) -> str:
        kind: str = _tree_class(field["structure"]) if "structure" in field else field["kind"]
        return f"list[{kind}]" if field.get("repeated") else kind

    def _tree_members(self, structure: Table) -> Iterator[str]:
        types = {}
        for field in structure["fields"]:
            kind = self._value_type(field)
            types[field["name"]] = f"_Conditional[{kind}]" if field.get("conditional") else kind
        return _members(self._computed_types(structure) | types)

    def _frame_members(self, structure: Table) -> Iterator[str]:
        """A frame has None where its tree lacks a field, and takes no assignment."""
        types = self._computed_types(structure)
        types |= {field["name"]: self._optional_type(field) for field in structure["fields"]}
        docs = {field["name"]: field["doc"] for field in structure["fields"]}
        for name, kind in types.items():
            if not keyword.iskeyword(name) and name not in FRAMES[self._name]:
                yield from ("@property", f"def {name}(self) -> {kind}:")
                yield f"    {docs[name]!r}" if name in docs else "    ..."

    def _optional_type(self, field: Table) -> str:
        return self._value_type(field) + (" | None" if field.get("conditional") else "")

    def _computed_types(self, structure: Table) -> dict[str, str]:
        """Of its parameters, instances and meanings."""
        types = dict.fromkeys((*structure["params"], *structure["look_aheads"], *structure["derived"]), "int")
        types |= {
            name: self._optional_type(each) for name, each in structure.get("instance_types", {}).items()
        }
        members = {field["name"]: field for field in structure["fields"]} | structure.get(
            "coded_instances", {}
        )
        for member, readings in structure.get("meanings", {}).items():
            for reading, kind in readings.items():
                types[f"{member}_{reading}"] = _meaning_type(members[member], reading, kind)
        return types

    def _handle_type(self, field: Table) -> str:
        grammar, _, local = field.get("structure", "").partition(".")
        if grammar and not self._tables[grammar]["structures"][local]["leaf"]:
            return _private(field["structure"])
        table = field.get("codes") or field["extras"].get("bit_table")
        return f"Field[{_private(table, '_Codes')}]" if table else "AnyField"

    def _handle(self, name: str, structure: Table, more: dict[str, str]) -> Iterator[str]:
        types = dict.fromkeys(structure["constants"], "int")
        types |= {field["name"]: self._handle_type(field) for field in structure["fields"]}
        self._refuse(types.keys() & STRUCTURE_NAMES)
        values = dict.fromkeys(structure["look_aheads"], "int")
        values |= {field["name"]: self._optional_type(field) for field in structure["fields"]}
        keywords = "".join(f", {member} = ..." for member in _members(values))
        make = f"def make(self, *params: object{keywords}) -> {_tree_class(name)}: ..."
        yield from _class(
            f"{_private(name)}(Structure[{_tree_class(name)}])", [*_members(types | more), make]
        )

    def _code_table(self, name: str, rows: list[Table]) -> Iterator[str]:
        cells: dict[str, list[Any]] = {}
        for row in rows:
            for key, cell in row["extras"].items():
                cells.setdefault(key, []).append(cell)
        self._refuse(cells.keys() & ROW_NAMES)
        types = {key: _type_of(column) for key, column in cells.items()}
        optional = {
            key: kind + (" | None" if len(cells[key]) < len(rows) else "") for key, kind in types.items()
        }
        row_class, named, column = (_private(name, suffix) for suffix in ("_Row", "_Names", "_Columns"))
        yield from _class(f"{row_class}(Code)", _members(optional))
        yield from _class(named, _members({each["name"]: "int" for each in rows}))
        yield from _class(column, _members({key: f"Cells[{kind}]" for key, kind in types.items()}))
        yield from _class(
            f"{_private(name, '_Codes')}(Codes[{row_class}])", _members({"named": named, "column": column})
        )

    def _refuse(self, names: Iterable[str]) -> None:
        for name in sorted(names):
            raise CompilerError(f"{self._name}.ksy: {name} is a name that the handles keep for themselves")
