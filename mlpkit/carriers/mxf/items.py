"""Steps through the items of an MXF file, each a key, a length and a value, and passes over large values."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels.klv.terms import KEY_SIZE, LONGEST_HEADER, PREFIX, header_at
from mlpkit.files.seeking import SeekingFile

TYPES = ksy.mxf_item.types
LABEL = TYPES.label
CATEGORIES, GROUPS = LABEL.category.table.named, LABEL.group.table.named
STRUCTURES, ESSENCES = TYPES.structure_item.kind.table, TYPES.essence_item.kind.table
WRAPPINGS = TYPES.essence_item.wrapping.table
SET_ITEM = ksy.mxf_set.types.set_item

WINDOW = 1 << 9
# Each item may cost a turn of a Python loop, so a file may have this many, and one more for every so many
# bytes.
FREE_ITEMS = 200_000
BYTES_AN_ITEM = 128
# A file has some dozens of different keys, and Avid's have some hundreds.
MOST_KEYS = 1 << 14


class Role(Enum):
    SOUND = auto()
    PICTURE = auto()
    SYSTEM_PACK = auto()
    SYSTEM_SET = auto()
    ENCRYPTED = auto()
    HEADER = auto()
    BODY = auto()
    FOOTER = auto()
    PRIMER = auto()
    SET = auto()
    OTHER = auto()
    # Its first bytes are not those of a registered label.
    PRIVATE = auto()


PARTITIONS = {
    STRUCTURES.named.header: Role.HEADER,
    STRUCTURES.named.body: Role.BODY,
    STRUCTURES.named.footer: Role.FOOTER,
}


class Key(NamedTuple):
    role: Role
    # Its last four bytes.
    number: int
    # The kind of a set, the status of a partition, or the wrapping of sound.
    detail: int = 0


class Item(NamedTuple):
    key: Key
    # Where its key starts, where its value starts, and the byte after its value.
    offset: int
    value: int
    end: int


def key_of(raw: bytes) -> Key:
    label = LABEL.parse(raw)
    number, last = label.item, LABEL.item.stored(label.item)
    if label.prefix != LABEL.smpte_prefix:
        return Key(Role.PRIVATE, number)
    essence = TYPES.essence_item.parse(last)
    holds = ESSENCES.values.get(essence.kind)
    if label.category == CATEGORIES.essence_element:
        return Key(Role.SOUND if holds == "sound" else Role.PICTURE, number, essence.wrapping)
    if label.group == GROUPS.generic_container:
        if number == TYPES.system_pack.item:
            return Key(Role.SYSTEM_PACK, number)
        if number == TYPES.encrypted_triplet.item:
            return Key(Role.ENCRYPTED, number)
        if holds == "system" and label.category == CATEGORIES.local_set:
            return Key(Role.SYSTEM_SET, number)
    elif label.group == GROUPS.file_structure and label.category == CATEGORIES.defined_length_pack:
        structure = TYPES.structure_item.parse(last)
        if structure.kind == STRUCTURES.named.primer:
            return Key(Role.PRIMER, number)
        return Key(PARTITIONS.get(structure.kind, Role.OTHER), number, structure.status)
    elif label.group == GROUPS.metadata_set and label.category == CATEGORIES.local_set:
        set_item = SET_ITEM.parse(last)
        return Key(Role.SET if set_item.family == SET_ITEM.structural else Role.OTHER, number, set_item.kind)
    return Key(Role.OTHER, number)


class Items:
    """Reads them one at a time, through a small window of the file."""

    def __init__(self, file: SeekingFile) -> None:
        self.file = file
        self._keys: dict[bytes, Key] = {}
        self._window, self._start = b"", 0
        self._most = self._left = FREE_ITEMS + file.size // BYTES_AN_ITEM

    def at(self, offset: int) -> Item | None:
        """None if no length can be read there. The value may overrun the file."""
        self.spend(1)
        at = offset - self._start
        if not 0 <= at <= len(self._window) - LONGEST_HEADER:
            self._window, self._start, at = self.file.read(offset, WINDOW), offset, 0
        if not (found := header_at(self._window, at)):
            return None
        value = self._start + found[0]
        return Item(self.key(self._window[at : at + KEY_SIZE]), offset, value, value + found[1])

    def key(self, raw: bytes) -> Key:
        return self._keys.get(raw) or self._learn(raw)

    def spend(self, count: int) -> None:
        """Counts items that were read in another way."""
        self._left -= count
        if self._left < 0:
            raise ReadError(f"has more than {self._most:,} items, which is too many for its size")

    def _learn(self, raw: bytes) -> Key:
        if not raw.startswith(PREFIX):
            return Key(Role.PRIVATE, 0)
        if len(self._keys) == MOST_KEYS:
            raise ReadError(f"has more than {MOST_KEYS:,} different keys")
        return self._keys.setdefault(raw, key_of(raw))

    def read(self, start: int, end: int) -> bytes:
        if self._start <= start and end <= self._start + len(self._window):
            return self._window[start - self._start : end - self._start]
        return self.file.read(start, end - start)

    def next_key(self, start: int, stop: int) -> int | None:
        """After damage, the next item that the file ends with or that another item follows."""
        for offset in self.file.occurrences((PREFIX,), start, stop):
            raw = self.file.read(offset, KEY_SIZE)
            if (
                len(raw) == KEY_SIZE
                and LABEL.parse(raw).category in LABEL.category.table
                and (item := self.at(offset))
            ):
                follows = self.file.read(item.end, len(PREFIX))
                if item.end <= self.file.size and PREFIX.startswith(follows):
                    return offset
            self.spend(8)
        return None
