"""Collects a container's small packets into pieces that are worth a batch."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from mlpkit.core.arrays import NO_BYTES, as_bytes, ints, starts_of
from mlpkit.core.stream.origins import Origin, Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.source import CHUNK

MOST_PACKETS = 1 << 15
# Bytes gathered for all tracks together, and the most in one piece of merged tracks.
MOST_HELD = 8 * CHUNK
# How far one mono track may run ahead of another before the other is taken to be silent, and how far all may.
MOST_LEAD = 2 * CHUNK
MOST_LEAD_IN_ALL = 16 * MOST_LEAD


class _Queue:
    """Bytes, and the file offset of the packet that each came in."""

    def __init__(self) -> None:
        self.data = bytearray()
        self.sizes: list[int] = []
        self.offsets: list[int] = []

    def add(self, packet: Any, offset: int) -> None:
        self.data += packet
        self.sizes.append(packet.size)
        self.offsets.append(offset)

    def take(self, count: int, factor: int = 1) -> tuple[bytearray, Origin]:
        """Up to `count` bytes, and their origin in a buffer `factor` times as long."""
        if not self.sizes:
            return bytearray(), Runs.at(0)
        starts = starts_of(ints(self.sizes))
        origin = Runs(starts * factor, ints(self.offsets), scale=0)
        if count >= len(self.data):
            taken, self.data = self.data, bytearray()
        else:
            taken = self.data[:count]
            del self.data[:count]
        first = int(np.searchsorted(starts, count, "right")) - 1 if self.data else len(starts)
        self.sizes, self.offsets = self.sizes[first:], self.offsets[first:]
        if self.sizes:
            self.sizes[0] -= count - int(starts[first])
        return taken, origin


class Gatherer:
    def __init__(self, track: Track) -> None:
        self.track = track
        self._queue = _Queue()
        self._position = 0

    def add(self, index: int, packet: Any, offset: int) -> bool:
        """Takes a packet of the container's stream `index`. Says whether a piece is due."""
        if self.track.wanted:
            self._queue.add(packet, offset)
        return len(self._queue.data) >= CHUNK or len(self._queue.sizes) >= MOST_PACKETS

    def _take(self, last: bool) -> Iterator[tuple[Any, Origin]]:
        if self._queue.data:
            yield self._queue.take(len(self._queue.data))

    def pieces(self, last: bool) -> Iterator[Piece]:
        """The last is held back until the next is known, so that it can carry the mark."""
        piece = Piece(self.track, NO_BYTES, Runs.at(0), self._position)
        for data, origin in self._take(last):
            if len(piece.data):
                yield piece
            piece = Piece(self.track, as_bytes(data), origin, self._position)
            self._position += len(data)
        piece.last = last
        if len(piece.data) or last:
            yield piece


class MonoGatherer(Gatherer):
    """Interleaves mono tracks as the channels of one, since a Dolby E pair is often stored as two."""

    def __init__(self, track: Track, indexes: list[int]) -> None:
        super().__init__(track)
        self._queues = {index: _Queue() for index in indexes}
        self._added = 0

    def add(self, index: int, packet: Any, offset: int) -> bool:
        self._queues[index].add(packet, offset)
        self._added += max(packet.size, CHUNK // MOST_PACKETS)
        return self._added >= CHUNK

    def _take(self, last: bool) -> Iterator[tuple[Any, Origin]]:
        assert self.track.pcm
        self._added, pcm = 0, self.track.pcm
        lengths = [len(queue.data) for queue in self._queues.values()]
        lead = 0 if last else min(MOST_LEAD, MOST_LEAD_IN_ALL // pcm.channels)
        samples, step = (
            max(min(lengths), max(lengths) - lead) // pcm.sample_bytes,
            MOST_HELD // pcm.frame_bytes,
        )
        for done in range(0, samples, step):
            yield self._merge(min(step, samples - done), pcm.sample_bytes)

    def _merge(self, samples: int, width: int) -> tuple[Any, Origin]:
        queues = self._queues.values()
        merged = np.zeros((samples, len(queues)), f"V{width}")
        taken = [queue.take(samples * width, len(queues)) for queue in queues]
        for channel, (data, _) in enumerate(taken):
            merged[: len(data) // width, channel] = np.frombuffer(data, merged.dtype, len(data) // width)
        return merged.view(np.uint8).ravel().data, max(taken, key=lambda each: len(each[0]))[1]
