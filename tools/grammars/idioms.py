"""Walking the grammars' fields, and seeing through the workarounds that docs/porting.md explains."""

import copy
import re
from collections.abc import Iterator
from typing import Any

from tools.grammars.sources import Grammar

# A structure, a field, an instance or a row of an enum, as the YAML has it.
Spec = dict[str, Any]

# Starts the name of a code that is named only so that Java and Lua do not read it as null.
UNLISTED = "unlisted_"
# To name every code of a wider field would take too many names.
WIDEST_FILLED_TABLE = 8
EXPRESSION_KEYS = (
    "if",
    "value",
    "size",
    "pos",
    "process",
    "repeat-expr",
    "repeat-until",
    "type",
    "switch-on",
    "expr",
)


def named_structures(grammars: dict[str, Grammar]) -> Iterator[tuple[str, Grammar, Spec]]:
    """Each structure's name, as `grammar` or `grammar.type`, with its grammar and itself."""
    for grammar in grammars.values():
        yield grammar["meta"]["id"], grammar, grammar
        for name, spec in grammar.get("types", {}).items():
            yield f"{grammar['meta']['id']}.{name}", grammar, spec


def structures_of(grammars: dict[str, Grammar]) -> Iterator[Spec]:
    for grammar in grammars.values():
        yield from (grammar, *grammar.get("types", {}).values())


def fields_of(grammars: dict[str, Grammar]) -> Iterator[Spec]:
    for spec in structures_of(grammars):
        yield from spec.get("seq", [])


def members_of(structure: Spec) -> dict[str, Spec]:
    """Its fields and then its instances, by name."""
    return {field["id"]: field for field in structure.get("seq", [])} | dict(structure.get("instances", {}))


def expressions_of(member: Spec) -> Iterator[tuple[Spec, str]]:
    """Where a field or an instance has an expression: each mapping, with its key. A type has arguments."""
    for holder in member, member.get("valid"), member.get("type"):
        if isinstance(holder, dict):
            for key in EXPRESSION_KEYS:
                if isinstance(holder.get(key), str) and (key != "type" or "(" in holder[key]):
                    yield holder, key


def qualified(grammar: Grammar, enum: str) -> str:
    """The name of an enum that this grammar uses, as `grammar.enum`."""
    return enum.replace("::", ".") if "::" in enum else f"{grammar['meta']['id']}.{enum}"


def listed_rows(rows: dict[int, Spec | str]) -> dict[int, Spec]:
    """The rows of an enum that stand for something, each as a mapping."""
    full: dict[int, Spec] = {code: {"id": row} if isinstance(row, str) else row for code, row in rows.items()}
    return {code: row for code, row in full.items() if not row["id"].startswith(UNLISTED)}


def plain_type(field: Spec) -> Any:
    """Its type, with a switch of one case read as that case."""
    kind = field.get("type")
    return kind["cases"]["_"] if isinstance(kind, dict) and list(kind["cases"]) == ["_"] else kind


def primitive_bits(kind: object) -> int:
    """The width of one of Kaitai's own numbers, or 0 for any other type."""
    match = re.fullmatch(r"([busf])(\d+)(be|le)?", kind) if isinstance(kind, str) else None
    return int(match[2]) * (1 if match[1] == "b" else 8) if match else 0


def code_widths(grammars: dict[str, Grammar]) -> dict[str, int]:
    """For each enum, as `grammar.enum`, the bits of the widest field that holds its codes."""
    widths: dict[str, int] = {}
    for _, grammar, structure in named_structures(grammars):
        for field in structure.get("seq", []):
            if enum := field.get("enum") or field.get("-enum"):
                name = qualified(grammar, enum)
                widths[name] = max(widths.get(name, 0), primitive_bits(plain_type(field)))
    return widths


def without_workarounds(grammars: dict[str, Grammar]) -> dict[str, Grammar]:
    """With plain bit fields for switches of one case, `enum` for `-enum`, and no names for unlisted codes."""
    grammars = copy.deepcopy(grammars)
    for _, _, structure in named_structures(grammars):
        for member in members_of(structure).values():
            if "type" in member:
                member["type"] = plain_type(member)
            if "-enum" in member:
                member["enum"] = member.pop("-enum")
    for grammar in grammars.values():
        grammar.get("enums", {}).update(
            {name: listed_rows(rows) for name, rows in grammar.get("enums", {}).items()}
        )
    return grammars
