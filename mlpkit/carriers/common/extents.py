"""Reads the audio of a container that says where its samples are, as MP4 and MXF do.

An *extent* is a range of the file that continues one track. A carrier queues each track's extents in a
`TrackQueue`. `ExtentReader` reads those that come first in the file, a few megabytes at a time.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.interleaving import Interleaver
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Floats, Ints, Mask, rows_of, starts_of
from mlpkit.core.errors import UsageError
from mlpkit.core.kernels.reading import Ranges
from mlpkit.core.stream.origins import Flips, Origin, Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.ahead import Ahead
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK

# Extents that are queued, of all tracks together.
MOST_QUEUED = 1 << 15
# The first batch has this much of every track, so that streams are numbered in the container's order.
FIRST_SHARE = 1 << 18
# Added to an offset, it marks samples that were lost near there. Silence keeps a mono track in step.
LOST = 1 << 62

Unpack = Callable[[Bytes, Origin], tuple[Bytes, Origin]]


class Extents(NamedTuple):
    offsets: Ints
    sizes: Ints
    # The position at which each plays, or NaN if it simply follows the one before.
    seconds: Floats

    def only(self, rows: Mask | slice) -> Extents:
        return Extents(self.offsets[rows], self.sizes[rows], self.seconds[rows])

    @classmethod
    def joined(cls, parts: list[Extents]) -> Extents:
        return cls(*map(np.concatenate, zip((NO_INTS, NO_INTS, np.zeros(0)), *parts, strict=True)))


@dataclass(frozen=True)
class _AroundLosses(Origin):
    def __call__(self, positions: Ints) -> Ints:
        return positions & LOST - 1

    def stored(self, flips: Flips) -> Flips:
        if (flips.at >= LOST).any():
            raise UsageError("the edit would write where one of the mono tracks has lost its samples")
        return flips


class TrackQueue:
    """The extents of one track that are known and not yet read."""

    def __init__(
        self,
        track: Track,
        interleaver: Interleaver | None,
        file_size: int,
        limit: int | None,
        sample_from: int,
    ) -> None:
        self.track, self.interleaver = track, interleaver
        # The track that the formats see, which for a mono track is the merged one.
        self.output = interleaver.track if interleaver else track
        # Extents that the queue fetches as it needs them, before any that are put in it.
        self.table: Iterator[Extents] | None = None
        # If the track is not stored plainly, `grain` bytes of the file unpack to a sample of each channel.
        self.unpack: Unpack | None = None
        self.grain = 1
        # The first extent that does not fit in the file, and its position.
        self.overrun: tuple[int, float] | None = None
        self.is_limited = self.has_ended = False
        self.queued = self.rows = self.taken = self.position = 0
        self._extents: list[Extents] = []
        self._file_size, self._limit, self._sample_from = file_size, limit, sample_from
        self._first: int | None = None

    @property
    def is_open(self) -> bool:
        return self.output.wanted and not self.is_limited

    def put(self, extents: Extents) -> None:
        extents = self._inside_file(
            extents.only((extents.sizes > 0) & (extents.offsets >= self._sample_from))
        )
        if not self.is_open or not len(extents.sizes):
            return
        if self._limit is not None:
            self._first = int(extents.offsets[0]) % LOST if self._first is None else self._first
            fitting = (self._first + self._limit - extents.offsets % LOST) // self.grain * self.grain
            if len(past := rows_of(extents.sizes > fitting)):
                self.is_limited = True
                clipped = extents._replace(sizes=np.clip(fitting, 0, extents.sizes))
                extents = clipped.only(slice(past[0] + (fitting[past[0]] > 0)))
        self._extents.append(extents)
        self.queued += int(extents.sizes.sum())
        self.rows += len(extents.sizes)

    def _inside_file(self, extents: Extents) -> Extents:
        fitting = np.maximum(self._file_size - extents.offsets, 0) // self.grain * self.grain
        outside = (extents.sizes > fitting) & (extents.offsets < LOST)
        if not outside.any():
            return extents
        first = int(outside.argmax())
        self.overrun = self.overrun or (int(extents.offsets[first]), float(extents.seconds[first]))
        is_followed = np.logical_or.accumulate(~outside[::-1])[::-1]
        lost = outside & is_followed & bool(self.interleaver)
        sizes = np.where(outside & ~lost, fitting, np.minimum(extents.sizes, self._file_size))
        offsets = np.where(lost, LOST + self._file_size, extents.offsets)
        return Extents(offsets, sizes, extents.seconds).only(sizes > 0)

    def head(self, size: int) -> Extents:
        """The first `size` bytes that are queued."""
        if len(self._extents) != 1:
            self._extents = [Extents.joined(self._extents)]
        ends = np.cumsum(self._extents[0].sizes)
        count = min(int(np.searchsorted(ends, size)) + (size > 0), len(ends))
        head = self._extents[0].only(slice(count))
        return head._replace(sizes=head.sizes - np.maximum(ends[:count] - size, 0))

    def next_to_take(self, size: int) -> Extents:
        return self.head(-(-size // self.grain) * self.grain)

    def take(self, size: int) -> Extents:
        head = self.next_to_take(size)
        if count := len(head.sizes):
            rest = self._extents[0].only(slice(count - 1, None))
            head = Extents(head.offsets.copy(), head.sizes, head.seconds.copy())
            rest.sizes[0] -= head.sizes[-1]
            rest.offsets[0] += head.sizes[-1]
            rest.seconds[0] = np.nan
            self._extents = [rest.only(slice(int(not rest.sizes[0]), None))]
            total = int(head.sizes.sum())
            self.queued, self.taken = self.queued - total, self.taken + total
            self.rows = len(self._extents[0].sizes)
        return head

    def clear(self) -> None:
        self._extents, self.table, self.queued, self.rows = [], None, 0, 0

    def piece(self, extents: Extents, data: Bytes) -> Piece:
        """Stamps the track with the extents' positions."""
        starts = starts_of(extents.sizes)
        origin: Origin = Runs.at(self.track.declaration.offset)
        if len(starts):
            origin = Runs(starts, extents.offsets, _AroundLosses() if extents.offsets.max() >= LOST else None)
        if self.unpack and self.track.pcm:
            data, origin = self.unpack(data, origin)
            starts = starts // self.grain * self.track.pcm.frame_bytes
        timed = ~np.isnan(extents.seconds)
        self.track.stamps.add(self.position + starts[timed], extents.seconds[timed])
        piece = Piece(self.track, data, origin, self.position)
        self.position += len(data)
        return piece


class ExtentReader:
    """Adds the tracks to the carrier, with mono tracks merged, and has a queue for each that is read."""

    def __init__(self, carrier: Container, file: SeekingFile, tracks: Mapping[int, Track]) -> None:
        self._source, self._expansion = carrier.source, carrier.expansion
        self._ahead = Ahead(file.access, kernels.range_reader)
        self._is_walking = True
        sample_from, limit = carrier.request.sample_from, self._source.limit or file.size
        # How far each track is followed from its first extent, if not to its end.
        self.limit = limit - sample_from if limit < file.size else None
        # The file stops early, so its tracks end unevenly.
        self.is_cut = False
        read = {
            number: track
            for number, track in tracks.items()
            if track.wanted and carrier.is_read(track, str(track.codec))
        }
        carrier.add_audio_tracks(tracks)
        self.queues = {
            number: TrackQueue(track, carrier.interleaver_of(track), file.size, self.limit, sample_from)
            for number, track in read.items()
        }
        self._outputs: dict[Track, list[TrackQueue]] = {}
        for queue in self.queues.values():
            self._outputs.setdefault(queue.output, []).append(queue)

    def pieces(self, walk: Iterator[object]) -> Iterator[Piece]:
        """Each step of `walk` goes some way through the file, and queues the extents that it meets."""
        queues, is_first = list(self.queues.values()), True
        while any(queue.output.wanted and not queue.has_ended for queue in queues):
            shares = self._next_shares(queues, walk, FIRST_SHARE * is_first)
            taken = {queue: queue.take(size) for queue, size in shares.items()}
            self._expansion.spend(sum(int(each.sizes.sum()) for each in taken.values()))
            data = dict(zip(taken, self._ahead.get(_ranges(taken.values())), strict=True))
            # A short look would not use what is read ahead, and a track that is given up shows in its first
            # bytes.
            if self.limit is None and not is_first:
                shares = self._next_shares(queues, walk)
                self._ahead.expect(_ranges([queue.next_to_take(size) for queue, size in shares.items()]))
            yield from self._pieces_of(taken, data)
            is_first = False
        self._source.finish_seeking()

    def _next_shares(
        self, queues: list[TrackQueue], walk: Iterator[object], least: int = 0
    ) -> dict[TrackQueue, int]:
        self._top_up(queues)
        while self._is_walking and self._is_hungry(queues):
            self._is_walking = any(queue.is_open for queue in queues) and next(walk, self) is not self
        if any(queue.is_limited for queue in queues):
            self._source.meet_limit()
        return self._shares(queues, least)

    @staticmethod
    def _top_up(queues: list[TrackQueue]) -> None:
        for queue in queues:
            while queue.table and queue.queued < CHUNK and queue.rows <= MOST_QUEUED // len(queues):
                if queue.is_open and (extents := next(queue.table, None)):
                    queue.put(extents)
                else:
                    queue.table = None
            if not queue.output.wanted:
                queue.clear()

    def _is_hungry(self, queues: list[TrackQueue]) -> bool:
        if any(queue.table for queue in queues) or sum(queue.rows for queue in queues) > MOST_QUEUED:
            return False
        # Mono tracks that are stored one after the other must still be read side by side.
        is_lopsided = any(
            max(queue.queued for queue in group) > CHUNK // 2 and not all(queue.queued for queue in group)
            for group in self._outputs.values()
        )
        return is_lopsided or sum(queue.queued for queue in queues) < CHUNK

    def _shares(self, queues: list[TrackQueue], least: int) -> dict[TrackQueue, int]:
        """Bytes to read of each queue: the CHUNK that comes first in the file, levelled among mono tracks."""
        if sum(queue.queued for queue in queues) <= CHUNK + CHUNK // 2:
            return {queue: queue.queued for queue in queues}
        heads = [queue.head(CHUNK) for queue in queues]
        order = np.argsort(np.concatenate([np.maximum.accumulate(each.offsets % LOST) for each in heads]))
        owners = np.repeat(np.arange(len(queues)), [len(each.sizes) for each in heads])[order]
        sizes = np.concatenate([each.sizes for each in heads])[order]
        totals = np.bincount(owners, np.clip(CHUNK - starts_of(sizes), 0, sizes), len(queues))
        shares = {queue: max(int(total), least) for queue, total in zip(queues, totals, strict=True)}
        for group in self._outputs.values():
            if len(running := [queue for queue in group if queue.queued]) > 1:
                step = -(-sum(shares[queue] for queue in running) // len(running))
                level = min(queue.taken for queue in running) + step
                shares |= {queue: max(level - queue.taken, 0) for queue in running}
        return shares

    def _pieces_of(self, taken: dict[TrackQueue, Extents], data: dict[TrackQueue, Bytes]) -> Iterator[Piece]:
        every = Extents.joined(list(taken.values()))
        self._source.reach(int((every.offsets + every.sizes)[every.offsets < LOST].max(initial=0)))
        for output, group in self._outputs.items():
            if not output.wanted or all(queue.has_ended for queue in group):
                continue
            for queue in group:
                piece = queue.piece(taken[queue], data.pop(queue))
                queue.has_ended = not (queue.queued or queue.table or (self._is_walking and queue.is_open))
                if queue.interleaver:
                    piece.last = queue.has_ended and not self._stops_early(queue)
                    queue.interleaver.add(piece)
                elif len(piece.data) or queue.has_ended:
                    piece.last = queue.has_ended
                    yield piece
            if interleaver := group[0].interleaver:
                last = all(queue.has_ended for queue in group)
                yield from interleaver.pieces(last, cut=any(map(self._stops_early, group)))

    def _stops_early(self, queue: TrackQueue) -> bool:
        return self.is_cut or self._source.cut_short or bool(queue.overrun)


def _ranges(lists: Collection[Extents]) -> Ranges:
    return Ranges.of((each.offsets for each in lists), (each.sizes for each in lists))
