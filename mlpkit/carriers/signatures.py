"""Finds the signatures that the grammar `file_magic` lists."""

import re

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField

MAGIC = ksy.file_magic
SIGNATURES, BOXES = MAGIC.magic.table, MAGIC.box_type.table
CONFIRMATION_REACH = 48
MOST_CANDIDATES = 16


def header_start(head: Bytes, field: AnyField, code: int, confirmation: str | None) -> int | None:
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


def first_signature(head: Bytes) -> int | None:
    """The row of `SIGNATURES` with which the bytes open, if they also go on as that row says."""
    size, first = MAGIC.magic.bits // 8, head[:CONFIRMATION_REACH].tobytes()
    code = int.from_bytes(first[:size], "big")
    is_known = code in SIGNATURES and re.match(SIGNATURES[code].followed_by or "", first[size:].hex())
    return code if is_known else None


def foreign_format(head: Bytes) -> str | None:
    """What a file is that is known to hold no stream, in words."""
    code = first_signature(head)
    return SIGNATURES[code].doc if code is not None and SIGNATURES[code].is_foreign else None
