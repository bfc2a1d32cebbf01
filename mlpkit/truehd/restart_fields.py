"""How `dump` shows a segment with a restart header, where that differs from the access unit's grammar."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mlpkit.core.grammar.values import FieldValue
from mlpkit.truehd.syntax import RESERVED_WORD, RESTART


def with_reserved_words(fields: Iterable[FieldValue]) -> Iterator[FieldValue]:
    """Joins each position bit to the bits after it, because programs read `reserved` as one word."""
    remaining = iter(fields)
    for field in remaining:
        owner, _, name = field.path.rpartition(".")
        if name != RESTART.position_bit.name or not (rest := next(remaining, None)):
            yield field
            continue
        assert isinstance(field.raw, int) and isinstance(rest.raw, int)
        yield replace(
            field,
            path=f"{owner}.{RESERVED_WORD}",
            bits=field.bits + rest.bits,
            raw=field.raw << rest.bits | rest.raw,
            meaning=f"{name} {field.raw}",
        )
