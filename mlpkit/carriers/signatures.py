"""Finds the containers that are told by a signature, so that their readers are loaded only when needed."""

import re

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField

MAGIC = ksy.file_magic
SIGNATURES, BOXES = MAGIC.magic.table, MAGIC.box_type.table
CONFIRMATION_REACH = 48
MOST_CANDIDATES = 16


def _start(head: Bytes, field: AnyField, code: int, confirmation: str | None) -> int | None:
    """Where a file with that signature starts. Behind other bytes, it needs its confirmation close by."""
    signature, offset = field.stored(code), field.at // 8
    if head[offset : offset + len(signature)].tobytes() == signature:
        return 0
    if confirmation:
        for at in kernels.find(head, signature)[:MOST_CANDIDATES].tolist():
            if (
                at > offset
                and bytes.fromhex(confirmation) in head[at - offset : at + CONFIRMATION_REACH].tobytes()
            ):
                return int(at - offset)
    return None


def matroska(head: Bytes) -> int | None:
    row = SIGNATURES[SIGNATURES.named.matroska]
    return _start(head, MAGIC.magic, row.code, row.confirmed_by)


def mxf(head: Bytes) -> int | None:
    row = SIGNATURES[SIGNATURES.named.mxf]
    return _start(head, MAGIC.magic, row.code, row.confirmed_by)


def mp4(head: Bytes) -> int | None:
    starts = (_start(head, MAGIC.box_type, row.code, row.confirmed_by) for row in BOXES)
    return min((start for start in starts if start is not None), default=None)


def first_signature(head: Bytes) -> int | None:
    """The row of `SIGNATURES` with which the bytes open, if they also go on as that row says."""
    size, first = MAGIC.magic.bits // 8, head[:CONFIRMATION_REACH].tobytes()
    code = int.from_bytes(first[:size], "big")
    is_known = code in SIGNATURES and re.match(SIGNATURES[code].followed_by or "", first[size:].hex())
    return code if is_known else None


def other_container(head: Bytes) -> int | None:
    """One that PyAV reads."""
    return 0 if first_signature(head) in SIGNATURES.column.demuxer else None


def foreign_format(head: Bytes) -> str | None:
    """What a file is that is known to hold no stream, in words."""
    code = first_signature(head)
    return SIGNATURES[code].doc if code is not None and SIGNATURES[code].is_foreign else None
