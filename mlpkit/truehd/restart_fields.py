"""How `dump` shows a segment with a restart header, where that differs from the access unit's grammar."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.values import FieldValue, describe
from mlpkit.truehd.syntax import RESERVED_WORD, RESTART, SEGMENT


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


def with_block_headers(fields: Iterable[FieldValue], unit: trees.Tree, data: bytes) -> Iterator[FieldValue]:
    """Adds the block header that follows each restart header, after the opaque bytes in which it lies."""
    # Imported here, so that only those who look at fields load the grammar of the blocks.
    from mlpkit.truehd.block_header import meaning, parse_block_header

    leaves, start = {leaf.path: leaf for leaf in trees.leaves(unit)}, 0
    for field in fields:
        yield field
        leaf = leaves.get(field.path)
        if leaf and leaf.field is RESTART.restart_header_crc:
            start = leaf.at + leaf.bits
        elif leaf and leaf.field is SEGMENT.blocks and leaf.owner.has_restart_header:
            segment, prefix = data[: (leaf.at + leaf.bits) // 8], field.path.removesuffix(leaf.field.name)
            header, problem = parse_block_header(segment, start, leaf.owner.restart_header)
            for each in () if problem else describe(header, partial(meaning, header)):
                yield replace(each, path=f"{prefix}block_header.{each.path}", bit=start + each.bit)
