"""Lists the items between the partitions of an MXF file as columns, thousands at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from mlpkit.carriers.mxf.items import Item, Items, Key, Role
from mlpkit.carriers.mxf.metadata import PARTITION_ROLES
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, ints, preceding, rows_of
from mlpkit.core.kernels.klv import fallback
from mlpkit.core.kernels.klv.terms import KEY_SIZE, Rows
from mlpkit.core.kernels.reading import FileAccess
from mlpkit.files.ahead import Ahead
from mlpkit.files.source import CHUNK

STRUCTURAL = *PARTITION_ROLES, Role.PRIMER
MOST_ROWS, MOST_KEYS = 1 << 13, 1 << 8
# Fewer items than this are quicker to meet one by one.
FEWEST_ROWS = 32


class Listing:
    """Successive items, without those of no role."""

    def __init__(self, keys: list[Key], table: Ints, is_sound: Mask) -> None:
        self._keys, self._table, self._is_sound = keys, table, is_sound
        self._key, self.offset, self.value, self.end, self.count = Rows(*table)

    def __len__(self) -> int:
        return len(self.offset)

    def __getitem__(self, rows: slice) -> Listing:
        return Listing(self._keys, self._table[:, rows], self._is_sound[rows])

    @property
    def start(self) -> int:
        return int(self.offset[0])

    @property
    def sound_bytes(self) -> Ints:
        return np.asarray((self.end - self.value) * self._is_sound)

    def items(self) -> Iterator[Item]:
        keys = map(self._keys.__getitem__, self._key.tolist())
        return map(Item, keys, self.offset.tolist(), self.value.tolist(), self.end.tolist())

    def openings(self) -> Ints:
        """The rows at which the sound of a frame seems to start, since its elements' numbers rise."""
        numbers = ints([key.number for key in self._keys])[self._key]
        follows_on = preceding(self._is_sound, False) & (numbers > preceding(numbers, 0))
        return rows_of(self._is_sound & ~follows_on)

    def split(self, last_offset: int, sound_bytes: int) -> tuple[Listing, Listing]:
        """After an offset, or where a frame starts after so much sound, whichever comes first."""
        enough, openings = np.searchsorted(np.cumsum(self.sound_bytes), sound_bytes), self.openings()
        within = np.searchsorted(self.offset, min(last_offset, int(self.end[-1])), "right")
        row = int(openings[openings > enough].min(initial=within))
        return self[:row], self[row:]

    def cycle(self) -> tuple[list[Key], int]:
        """The keys up to where the first comes again, and how many times they all come in a row."""
        if len(firsts := rows_of(self._key == self._key[0])) < 2:
            return [], 0
        period = int(firsts[1])
        alike = rows_of(self._key[period:] != self._key[:-period]).min(initial=len(self) - period)
        return [self._keys[each] for each in self._key[:period].tolist()], 1 + int(alike) // period


class Listings:
    """`reach` is how far the walk is likely to go, if not to the end."""

    def __init__(self, items: Items, reach: int | None) -> None:
        self._items, self._is_whole = items, reach is None
        self._ahead = Ahead(items.file.access, partial(_prepare, reach or items.file.size))
        self._keys: list[Key] = []
        self._table = NO_INTS.reshape(len(Rows._fields), 0)
        # The rows of the items that the walk must meet one by one, and then the number of rows.
        self._stops = NO_INTS
        self._listed_until = self._rest = 0

    def at(self, offset: int) -> tuple[Listing, int, int] | None:
        """The listing that starts there if it is long enough, and its last item's value and end."""
        if self._rest:
            self._rest -= 1
            return None
        if offset >= self._listed_until:
            self._list(offset)
        rows = Rows(*self._table)
        first = int(rows.offset.searchsorted(offset))
        stop = int(self._stops[self._stops.searchsorted(first)])
        if stop - first >= FEWEST_ROWS and rows.offset[first] == offset:
            table = self._table[:, first:stop]
            table = table[:, ~self._have(Role.OTHER)[Rows(*table).key]]
            listing = Listing(self._keys, table, self._have(Role.SOUND)[Rows(*table).key])
            self._items.spend(stop - first)
            return listing, int(rows.value[stop - 1]), int(rows.end[stop - 1])
        self._rest = FEWEST_ROWS
        return None

    def _have(self, *roles: Role) -> Mask:
        return np.array([key.role in roles for key in self._keys], bool)

    def _list(self, offset: int) -> None:
        keys, self._table = self._ahead.get(offset)
        rows = Rows(*self._table)
        self._listed_until = int(rows.end.max(initial=offset))
        if len(rows.end) == MOST_ROWS and self._is_whole:
            self._ahead.expect(self._listed_until)
        self._keys = [self._items.key(each.tobytes()) for each in keys[: rows.key.max(initial=-1) + 1]]
        is_stop = self._have(*STRUCTURAL)[rows.key] | (rows.end - rows.value > CHUNK)
        self._stops = np.append(rows_of(is_stop), len(is_stop))


def _prepare(reach: int, file: FileAccess, offset: int) -> Callable[[], tuple[Bytes, Ints]]:
    keys, table = (
        np.empty((MOST_KEYS, KEY_SIZE), np.uint8),
        np.empty((len(Rows._fields), MOST_ROWS), np.int64),
    )
    walk = kernels.backend.walk_klv if kernels.has_extension() else fallback.walk_klv
    return lambda: (keys, table[:, : walk(file, offset, offset + reach, keys, table)])
