"""Where the bytes of a buffer are in the file.

A carrier cuts a track out of its file, and a reader may join and unpack what it is given. Each such step has
an origin that leads back to the one before, so a finding can name its byte and an edit can change it.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Ints, distinct, ints, rows_of

FILE_SPACING = 1 << 48


class Flips(NamedTuple):
    """An edit: the bits to flip in some bytes. A flip means the same under a key or a swap of bytes."""

    at: Ints
    bits: Bytes

    @classmethod
    def joined(cls, parts: list[Flips]) -> Flips:
        return cls(*map(np.concatenate, zip((NO_INTS, NO_BYTES), *parts, strict=True)))


class Origin(ABC):
    @abstractmethod
    def __call__(self, positions: Ints) -> Ints:
        """The file offset of each position."""

    def of(self, position: int) -> int:
        return int(self(ints([position]))[0])

    def bytes_with(self, channel: int) -> tuple[int, int] | None:
        """The part of a buffer of PCM in which a channel comes from the file. None stands for all of it."""
        return None

    @abstractmethod
    def stored(self, flips: Flips) -> Flips:
        """The flips in the file that make these in the buffer."""


@dataclass(frozen=True)
class Runs(Origin):
    """From each of `positions` on, bytes come from that of `starts`: in the file, or in an `inner` buffer."""

    positions: Ints
    starts: Ints
    inner: Origin | None = None
    # Stored bytes to a byte of the buffer, which is more than 1 where words were unpacked.
    scale: float = 1
    swapped: bool = False

    @classmethod
    def at(cls, start: int, inner: Origin | None = None) -> Runs:
        return cls(ints([0]), ints([start]), inner)

    def _places(self, positions: Ints, swapped: bool = False) -> Ints:
        run = np.maximum(np.searchsorted(self.positions, positions, "right") - 1, 0)
        within = positions - self.positions[run] ^ swapped
        return np.asarray(self.starts[run] + (within if self.scale == 1 else ints(within * self.scale)))

    def __call__(self, positions: Ints) -> Ints:
        return self.inner(self._places(positions)) if self.inner else self._places(positions)

    def stored(self, flips: Flips) -> Flips:
        assert self.scale == 1, "unpacked words cannot be edited"
        flips = Flips(self._places(flips.at, self.swapped), flips.bits)
        return self.inner.stored(flips) if self.inner else flips


@dataclass(frozen=True)
class Joined(Origin):
    """Buffers laid end to end, each from its start. The first may start before position 0."""

    starts: Ints
    parts: tuple[Origin, ...]

    def _split(self, positions: Ints) -> list[tuple[Origin, Ints, Ints]]:
        part = np.maximum(np.searchsorted(self.starts, positions, "right") - 1, 0)
        rows = {each: rows_of(part == each) for each in distinct(part).tolist()}
        return [(self.parts[each], own, positions[own] - self.starts[each]) for each, own in rows.items()]

    def __call__(self, positions: Ints) -> Ints:
        offsets = np.empty(len(positions), np.int64)
        for origin, rows, within in self._split(positions):
            offsets[rows] = origin(within)
        return offsets

    def stored(self, flips: Flips) -> Flips:
        return Flips.joined(
            [each.stored(Flips(at, flips.bits[rows])) for each, rows, at in self._split(flips.at)]
        )

    def then(self, origin: Origin, position: int) -> Joined:
        kept = int(np.searchsorted(self.starts, position)) if position else 0
        return Joined(np.append(self.starts[:kept], position), (*self.parts[:kept], origin))

    def after(self, count: int) -> Joined:
        first = max(int(np.searchsorted(self.starts, count, "right")) - 1, 0)
        return Joined(self.starts[first:] - count, self.parts[first:])


@dataclass(frozen=True)
class InLaterFile(Origin):
    """Turns the bytes of one file of a source into offsets of the whole. That file starts at `start`."""

    inner: Origin
    start: int

    def __call__(self, positions: Ints) -> Ints:
        return self.inner(positions) + self.start

    def stored(self, flips: Flips) -> Flips:
        at, bits = self.inner.stored(flips)
        return Flips(at + self.start, bits)


class FileMap(NamedTuple):
    """Leads from an offset of a source to one of its files, and to a byte of that file."""

    names: tuple[str, ...] = ("-",)
    starts: tuple[int, ...] = (0,)

    @classmethod
    def apart(cls, names: tuple[str, ...]) -> FileMap:
        """For files whose sizes need not be known, each gets more offsets than any file has bytes."""
        return cls(names, tuple(index * FILE_SPACING for index in range(len(names))))

    def _index(self, offsets: Ints | int) -> Ints:
        return np.maximum(np.searchsorted(self.starts, offsets, "right") - 1, 0)

    def name_at(self, offset: int) -> str | None:
        """None if the source is one file."""
        return self.names[int(self._index(offset))] if len(self.names) > 1 else None

    def bytes_at(self, offsets: Ints) -> Ints:
        return offsets - ints(self.starts)[self._index(offsets)] if len(self.starts) > 1 else offsets

    def byte_at(self, offset: int) -> int:
        return int(self.bytes_at(ints([offset]))[0])


ONE_FILE = FileMap()
