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
