"""The field tables as C headers, so that no kernel has a width, position or code table of its own.

A macro is named `GRAMMAR_TYPE_FIELD_` and then `BITS`, `AT`, `VALID`, `SCALE`, `OFFSET` or a key of `-check`.
A type has `SIZE`, and its constants. An enum has a macro for each code, and one for each column of numbers or
lists, which gives that column by code. A column also has its `GREATEST` number or its `LONGEST` list.
"""

import json
from collections.abc import Iterator

from tools.grammars.tables import Table

# The grammars that a kernel reads.
READ_IN_C = (
    "matroska_element",
    "mxf_item",
    "truehd_access_unit",
    "truehd_block_header",
    "truehd_major_sync",
    "ts_packet",
)
OPENING = "/* Made from ksy/ by tools/compile_grammars.py. Do not edit. */"
# A table with greater codes is no array.
GREATEST_INDEX = 1023


def headers(tables: dict[str, Table]) -> dict[str, str]:
    return {f"{name}.h": _header(name, tables[name]) for name in READ_IN_C if name in tables}


def _header(grammar: str, table: Table) -> str:
    macros = [
        *(each for name, structure in table["structures"].items() for each in _of_type(name, structure)),
        *(each for name, rows in table["codes"].items() for each in _of_enum(name, rows)),
    ]
    lines = (f"#define {'_'.join(filter(None, (grammar, *path))).upper()} {text}" for path, text in macros)
    return "\n".join([OPENING, "#pragma once", *lines, ""])


def _number(value: int) -> str:
    return f"({value})" if value < 0 else str(int(value))


def _of_type(name: str, structure: Table) -> Iterator[tuple[tuple[str, ...], str]]:
    yield (name, "size"), _number((structure["least_bits"] + 7) // 8)
    yield from (((name, constant), _number(value)) for constant, value in structure["constants"].items())
    for field in structure["fields"]:
        extras = field["extras"]
        facts = {"bits": field["bits"] or None, "at": field["position"], "valid": field.get("constant")}
        facts |= {key: extras.get(key) for key in ("scale", "offset")} | extras.get("check", {})
        yield from (
            ((name, field["name"], key), _number(value))
            for key, value in facts.items()
            if isinstance(value, int)
        )


def _of_enum(name: str, rows: list[Table]) -> Iterator[tuple[tuple[str, ...], str]]:
    yield from (((name, "is", row["name"]), _number(row["code"])) for row in rows)
    count = max(row["code"] for row in rows) + 1
    for column in dict.fromkeys(key for row in rows for key in row["extras"]):
        cells = {row["code"]: row["extras"].get(column, 0) for row in rows}
        if count <= GREATEST_INDEX + 1 and all(isinstance(cell, (int, list)) for cell in cells.values()):
            yield (name, column), _initialiser([cells.get(code, 0) for code in range(count)])
        if all(isinstance(cell, int) for cell in cells.values()):
            yield (name, column, "greatest"), _number(max(cells.values()))
        elif lengths := [len(cell) for cell in cells.values() if isinstance(cell, list)]:
            yield (name, column, "longest"), _number(max(lengths))


def _initialiser(value: object) -> str:
    if isinstance(value, list):
        # C has no empty braces.
        return "{" + ", ".join(map(_initialiser, value or [0])) + "}"
    return json.dumps(int(value) if isinstance(value, int) else value)
