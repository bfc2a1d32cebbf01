"""Gives a tree of an access unit the lengths and checksums that its other fields call for."""

from __future__ import annotations

from typing import Annotated

import numpy as np

from mlpkit.core.arguments import Kind, builder
from mlpkit.core.arrays import Mask
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.kernels.checksums import fold_nibbles, parity_of
from mlpkit.core.text import counted
from mlpkit.truehd import syntax
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import (
    CHECK,
    END_POINTER,
    EXTRA,
    EXTRA_LENGTH,
    LENGTH,
    RESTART,
    SYNC_CRC,
    UNIT,
    WORD,
)

UNIT_TREE = Kind("the `tree` of a TrueHD access unit", lambda value: isinstance(value, UNIT.generated_class))


@builder
def seal_access_unit(tree: Annotated[trees.Tree, UNIT_TREE]) -> bytes:
    """A unit's `tree`, perhaps changed, as bytes. Its lengths and checksums are renewed, in `tree` too.

    The keyed hash of an Evolution frame cannot be, and stays as it is.
    """
    unit: ksy.TruehdAccessUnit = tree
    for sync in (
        trees.optional(lambda: unit.major_sync_info),
        trees.optional(lambda: unit.fbb_major_sync_info),
    ):
        if sync:
            signed_major_sync(sync)
    if len(unit.directory) != len(unit.segments):
        raise UsageError("the directory must have one entry for each segment")
    for segment in unit.segments:
        _sign_segment(segment)
    return sealed_around_segments(unit)


def sealed_around_segments(unit: ksy.TruehdAccessUnit) -> bytes:
    """Renews all but the checks inside the major sync and the segments."""
    end = 0
    for entry, segment in zip(unit.directory, unit.segments, strict=True):
        end += trees.bit_size(segment) // 8
        entry.substream_end_ptr = _in_words(END_POINTER, end, "a segment")
    extra = trees.optional(lambda: unit.extra_data)
    if extra and EXTRA.data.is_in(extra):
        _sign_extra_data(extra)
    unit.access_unit_length = _in_words(LENGTH, trees.bit_size(unit) // 8, "the access unit")
    covered = trees.write(unit)[: UNIT.size] + b"".join(map(trees.write, unit.directory))
    unit.check_nibble ^= fold_nibbles(parity_of(covered, 0)) ^ syntax.NIBBLE_SUM
    return trees.write(unit)


def signed_major_sync(tree: ksy.TruehdMajorSync | ksy.MlpMajorSync) -> bytes:
    tree.major_sync_info_crc = SYNC_CRC.crc.of(trees.write(tree)[: -syntax.SYNC_CRC_SIZE])
    return trees.write(tree)


def sign_restart_header(header: ksy.TruehdAccessUnit.RestartHeader) -> None:
    field, bits = RESTART.restart_header_crc, trees.bit_size(header)
    covered = int.from_bytes(trees.write(header), "big") >> (-bits % 8 + field.bits)
    # Zeros in front do not change a remainder that starts from zero.
    header.restart_header_crc = field.crc.of(covered.to_bytes(bits // 8, "big"))


def segment_check(data: bytes) -> ksy.TruehdAccessUnit.SegmentCheck:
    """For the bytes of a segment up to its check."""
    parity, crc = parity_of(data, syntax.PARITY_SEED), CHECK.substream_crc.crc.of(data)
    return CHECK.make(substream_parity=parity, substream_crc=crc)


def _sign_segment(segment: ksy.TruehdAccessUnit.Segment) -> None:
    if header := trees.optional(lambda: segment.restart_header):
        sign_restart_header(header)
    if segment.crc_present:
        segment.check = segment_check(trees.write(segment)[: -CHECK.size])


def _sign_extra_data(extra: ksy.TruehdAccessUnit.ExtraDataFields) -> None:
    size = trees.bit_size(extra) // 8 - len(extra.padding)
    extra.extra_data_length = _in_words(EXTRA_LENGTH, size, "the extra data")
    extra.extra_data_parity = parity_of(extra.data, syntax.EXTRA_PARITY_SEED)
    first_word = trees.write(extra)[: EXTRA.size]
    extra.length_check_nibble ^= fold_nibbles(parity_of(first_word, 0)) ^ syntax.EXTRA_NIBBLE_SUM


def _in_words(length: AnyField, size: int, what: str) -> int:
    if size % WORD:
        raise UsageError(f"{what} must be a whole number of {8 * WORD}-bit words, and is a byte short")
    return int(length.unscaled(size))


def may_have_hash(units: AccessUnits) -> Mask:
    return np.asarray(units.extra.has_data & units.column(lambda configuration: configuration.has_evolution))


def stale_hashes(count: int) -> str:
    return (
        f"a keyed hash in {counted(count, 'changed access unit')} no longer matches; only Dolby's "
        "encoder has the key to renew it, and what Atmos decoders make of a wrong one is not known"
    )
