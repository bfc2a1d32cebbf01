"""The CRC-32s of BBC archive files. A frame's system item has one for each of the elements that follow it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import BinaryIO

from mlpkit.carriers.mxf.items import Item, Items, Role
from mlpkit.carriers.mxf.listings import Listing
from mlpkit.carriers.mxf.metadata import SETS, TAGS, batch, properties_of
from mlpkit.carriers.mxf.walk import Break, walk
from mlpkit.core import kernels
from mlpkit.core.arrays import as_bytes
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK

CRC_SIZE = 4
LONGEST_SYSTEM_ITEM = 1 << 12
# System items without CRCs, after which no more are looked into.
MOST_MISSES = 64


class Checksums:
    """Those of the current frame."""

    def __init__(self, items: Items) -> None:
        self._items = items
        # The offsets of those whose elements are still to come, last first.
        self.pending: list[int] = []
        self.were_found = False
        self._misses = 0

    @property
    def are_absent(self) -> bool:
        """Other writers have system items of this kind too, so the search stops if the first have no CRCs."""
        return self._misses > MOST_MISSES and not self.were_found

    def open_frame(self, value: int, end: int) -> None:
        self.pending = []
        if self.are_absent:
            return
        data = self._items.read(value, min(end, value + LONGEST_SYSTEM_ITEM))
        listed = properties_of(data)[0].get(TAGS.archive_checksums, b"")
        entries = batch(listed)
        if entries and len(entries[0]) == CRC_SIZE:
            first = value + data.rindex(listed) + SETS.types.batch.size
            self.pending = [first + CRC_SIZE * index for index in reversed(range(len(entries)))]
            self.were_found = True
        else:
            self._misses += 1

    def stated(self, offset: int) -> int:
        return int.from_bytes(self._items.read(offset, offset + CRC_SIZE), "big")


def crc_of(file: SeekingFile, start: int, end: int) -> int:
    crc = 0
    for at in range(start, end, CHUNK):
        crc = kernels.crc32(as_bytes(file.read(at, min(end - at, CHUNK))), crc)
    return crc


def _one_by_one(items: Items, start: int, checksums: Checksums) -> Iterator[Item]:
    for found in walk(items, start):
        if isinstance(found, Break):
            checksums.pending = []
        else:
            yield from found.items() if isinstance(found, Listing) else [found]


def renew(source: BinaryIO, output: BinaryIO, start: int) -> None:
    """Changes each CRC by as much as its element's has changed, so one that was wrong stays wrong."""
    before, after = SeekingFile(source), SeekingFile(output)
    items = Items(before)
    checksums = Checksums(items)
    for key, _, value, end in _one_by_one(items, start, checksums):
        if key.role is Role.SYSTEM_SET:
            checksums.open_frame(value, end)
        elif key.role in (Role.PICTURE, Role.SOUND) and checksums.pending:
            at = checksums.pending.pop()
            if key.role is Role.SOUND and (change := crc_of(before, value, end) ^ crc_of(after, value, end)):
                output.seek(at)
                output.write((checksums.stated(at) ^ change).to_bytes(CRC_SIZE, "big"))
