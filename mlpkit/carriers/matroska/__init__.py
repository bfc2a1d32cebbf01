"""Matroska and WebM. Only `recognise` is loaded for a file of another kind."""

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.grammar import ksy

MAGIC = ksy.file_magic.magic
CONFIRMATION_REACH = 48
MOST_CANDIDATES = 16


def recognise(head: Bytes) -> int | None:
    """Where the EBML header is. Behind other bytes it counts only if it names Matroska."""
    signature = MAGIC.table.named.matroska
    name = bytes.fromhex(MAGIC.table.column.confirmed_by[signature])
    starts = kernels.find(head, MAGIC.stored(signature))[:MOST_CANDIDATES].tolist()
    return next((at for at in starts if not at or name in head[at : at + CONFIRMATION_REACH].tobytes()), None)
