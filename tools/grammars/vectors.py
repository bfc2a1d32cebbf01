"""Inputs for single structures that are written by hand, in `tests/vectors/<grammar id>.yaml`."""

from typing import NamedTuple

import yaml

from tools.grammars.sources import ROOT

VECTORS = ROOT / "tests" / "vectors"

Param = bool | int | bytes


class Vector(NamedTuple):
    structure: str
    data: bytes
    params: tuple[Param, ...] = ()


def load() -> list[Vector]:
    """Each entry has `hex`, and may have `zeros` to append, `params`, and a `type` inside the grammar."""
    return [
        Vector(
            ".".join(filter(None, (path.stem, entry.get("type")))),
            bytes.fromhex(entry["hex"]) + bytes(entry.get("zeros", 0)),
            tuple(bytes.fromhex(each) if isinstance(each, str) else each for each in entry.get("params", ())),
        )
        for path in sorted(VECTORS.glob("*.yaml"))
        for entry in yaml.safe_load(path.read_text(encoding="utf-8"))
    ]
