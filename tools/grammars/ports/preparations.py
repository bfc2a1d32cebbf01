"""Changes to the grammars for one target, where its back end cannot be repaired in the text that it makes."""

import copy
import re
from collections.abc import Callable
from typing import Any

from tools.grammars.idioms import code_widths, fields_of, structures_of
from tools.grammars.sources import Grammar

# A table for a wider field would have too many members.
WIDEST_FILLED_TABLE = 8
EXPRESSION_KEYS = ("if", "value", "size", "pos", "repeat-expr", "type")


def _name_unlisted_codes(grammars: dict[str, Grammar]) -> None:
    """Java and Lua read a code that has no name as null, which loses it and makes `.to_i` throw."""
    widths = code_widths(grammars)
    for grammar in grammars.values():
        for name, rows in grammar.get("enums", {}).items():
            if 0 < (bits := widths.get(f"{grammar['meta']['id']}.{name}", 0)) <= WIDEST_FILLED_TABLE:
                rows.update({code: f"unlisted_{code}" for code in range(1 << bits) if code not in rows})


def _compare_optional_flags(grammars: dict[str, Grammar]) -> None:
    """In C# a flag that may be absent is a `bool?`, which no condition takes as it is."""
    for spec in structures_of(grammars):
        fields: list[dict[str, Any]] = spec.get("seq", [])
        flags = [field["id"] for field in fields if "if" in field and field.get("type") == "b1"]
        for field in (*fields, *spec.get("instances", {}).values()) if flags else ():
            for key in (key for key in EXPRESSION_KEYS if isinstance(field.get(key), str)):
                field[key] = re.sub(rf"(?<![\w.:])({'|'.join(flags)})\b(?!::)", r"(\1 == true)", field[key])


def _drop_what_crashes_nim(grammars: dict[str, Grammar]) -> None:
    """That is a computed array of bytes, and `valid/expr`. It generates nothing for any other `valid`."""
    for path in [path for path, grammar in grammars.items() if ".as<bytes>" in str(grammar)]:
        del grammars[path]
    for field in fields_of(grammars):
        field.pop("valid", None)


def _undo_switches_of_one_case(grammars: dict[str, Grammar]) -> None:
    """Rust's back end makes an enum of each switch, and cannot use one in an expression."""
    for field in fields_of(grammars):
        kind = field.get("type")
        if isinstance(kind, dict) and list(kind["cases"]) == ["_"]:
            field["type"] = kind["cases"]["_"]


PREPARATIONS: dict[str, Callable[[dict[str, Grammar]], None]] = {
    "csharp": _compare_optional_flags,
    "java": _name_unlisted_codes,
    "lua": _name_unlisted_codes,
    "nim": _drop_what_crashes_nim,
    "rust": _undo_switches_of_one_case,
}


def prepare(target: str, grammars: dict[str, Grammar]) -> dict[str, Grammar]:
    """What to give the compiler for this target."""
    if target in PREPARATIONS:
        grammars = copy.deepcopy(grammars)
        PREPARATIONS[target](grammars)
    return grammars
