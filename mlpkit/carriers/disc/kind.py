"""How a playlist is known, and the things from discs that cannot be read."""

import numpy as np

from mlpkit.core.arrays import Bytes, ints
from mlpkit.core.errors import ReadError, RuinedError
from mlpkit.core.file_kinds import FileKind
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.files.discs import PLAYLIST_SUFFIX

MPLS, VOLUME = ksy.mpls_playlist, ksy.disc_volume
PLAYLIST = FileKind((PLAYLIST_SUFFIX,), is_container=True)
# Fewer units could start with a sync byte by chance.
LEAST_ENCRYPTED_UNITS = 3


class EncryptedError(RuinedError):
    """A clip of a Blu-ray is still encrypted."""


def is_playlist(head: Bytes) -> bool:
    return head[: len(MPLS.magic.magic)].tobytes() == MPLS.magic.magic


def refuse_unreadable(head: Bytes) -> None:
    """A search of an image would find its streams, and take all its other files for damage."""
    if _is_image(head):
        raise ReadError("is a disc image; mount it, and give mlpkit the folder or the files in that")
    if _is_encrypted(head):
        raise EncryptedError("is an encrypted Blu-ray clip; mlpkit decrypts nothing")


def _is_image(head: Bytes) -> bool:
    name, end = read_fields(head, ints([VOLUME.first_offset]), VOLUME.identifier, VOLUME.identifier_end)[:, 0]
    return int(name) in VOLUME.identifier.table and end == VOLUME.identifier_end.fixed


def _is_encrypted(head: Bytes) -> bool:
    """Only the first packet of each unit still shows its sync byte."""
    size, prefix, sync = (
        MPLS.encrypted_unit_size,
        ksy.ts_file.types.extra_header.size,
        ksy.ts_packet.sync_byte,
    )
    units = head[: len(head) // size * size].reshape(-1, size)
    has_sync = units[:, prefix :: prefix + ksy.ts_packet.len_packet] == sync.fixed
    is_encrypted = has_sync[:, 0] & (has_sync.mean(axis=1) < 0.5)
    return len(units) >= LEAST_ENCRYPTED_UNITS and bool(np.mean(is_encrypted) > 0.9)
