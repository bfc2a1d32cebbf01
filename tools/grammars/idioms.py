"""Walking the grammars' fields, and seeing through the switch of one case that docs/porting.md explains."""

import copy
import re
from collections.abc import Iterator
from typing import Any

from tools.grammars.sources import Grammar


def structures_of(grammars: dict[str, Grammar]) -> Iterator[dict[str, Any]]:
    for grammar in grammars.values():
        yield from (grammar, *grammar.get("types", {}).values())


def fields_of(grammars: dict[str, Grammar]) -> Iterator[dict[str, Any]]:
    for spec in structures_of(grammars):
        yield from spec.get("seq", [])


def primitive_bits(kind: object) -> int:
    """The width of one of Kaitai's own numbers, or 0 for any other type."""
    match = re.fullmatch(r"([busf])(\d+)(be|le)?", kind) if isinstance(kind, str) else None
    return int(match[2]) * (1 if match[1] == "b" else 8) if match else 0


def code_widths(grammars: dict[str, Grammar]) -> dict[str, int]:
    """For each enum, as `grammar.enum`, the bits of the widest field that holds its codes."""
    widths: dict[str, int] = {}
    for path, grammar in with_plain_bit_fields(grammars).items():
        for field in fields_of({path: grammar}):
            if name := field.get("enum"):
                name = name.replace("::", ".") if "::" in name else f"{grammar['meta']['id']}.{name}"
                widths[name] = max(widths.get(name, 0), primitive_bits(field.get("type")))
    return widths


def with_plain_bit_fields(grammars: dict[str, Grammar]) -> dict[str, Grammar]:
    """Reads a switch of one case as that case, and its `-enum` as the `enum` that a switch cannot have."""
    grammars = copy.deepcopy(grammars)
    for field in fields_of(grammars):
        kind = field.get("type")
        if isinstance(kind, dict) and list(kind["cases"]) == ["_"]:
            field["type"] = kind["cases"]["_"]
            if "-enum" in field:
                field["enum"] = field.pop("-enum")
    return grammars
