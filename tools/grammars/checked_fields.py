"""Which rule checks which field. A test holds the list to the rules and the grammars."""

from functools import cache
from pathlib import Path

import yaml


@cache
def fields_by_rule() -> dict[str, list[str]]:
    """Fields are named as `grammar.field` or `grammar.type.field`."""
    listed = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    return {
        rule: [f"{structure}.{name}" for structure, names in structures.items() for name in names.split()]
        for rule, structures in listed.items()
    }


def rules_of(field: str) -> list[str]:
    return [rule for rule, fields in fields_by_rule().items() if field in fields]
