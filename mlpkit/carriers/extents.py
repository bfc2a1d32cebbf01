"""Reads the audio of a container that says where its samples are, as MP4 and MXF do.

An *extent* is a range of the file that continues one track. A carrier queues each track's extents in a
`Lane`. `ExtentReader` reads those that come first in the file, a few megabytes at a time, and nothing else.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.carriers import declared
from mlpkit.carriers.base import Carrier
from mlpkit.carriers.container_rules import DAMAGED, RULES, SECOND_FILE
from mlpkit.carriers.interleaving import Interleaver
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, Mask, ints, rows_of, starts_of
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.findings.rules import Rule
from mlpkit.core.stream.origins import Flips, Origin, Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK

MOST_DAMAGED_PLACES = 100_000
# Extents that are queued, of all tracks together.
MOST_QUEUED = 1 << 15
# The first batch has this much of every track, so that streams are numbered in the container's order.
FIRST_SHARE = 1 << 18
# A table may point at the same bytes again and again.
MOST_EXPANSION = 16
FREE_EXPANSION = 64 << 20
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


class Lane:
    """The extents of one track that are known and not yet read."""

    def __init__(self, track: Track, file_size: int, limit: int | None, sample_from: int) -> None:
        # `output` is the track that the formats see, which for a mono track is the merged one.
        self.track = self.output = track
        self.interleaver: Interleaver | None = None
        # Extents that the lane fetches as it needs them, before any that are put in it.
        self.table: Iterator[Extents] | None = None
        # If the track is not stored plainly, `grain` bytes of the file unpack to a sample of each channel.
        self.unpack: Unpack | None = None
        self.grain = 1
        # The first extent that does not fit in the file, and its position.
        self.overrun: tuple[int, float] | None = None
        self.is_limited = self.has_ended = False
        self.queued = self.rows = self.taken = self.position = 0
        self._queue: list[Extents] = []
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
            room = (self._first + self._limit - extents.offsets % LOST) // self.grain * self.grain
            if len(past := rows_of(extents.sizes > room)):
                self.is_limited = True
                clipped = extents._replace(sizes=np.clip(room, 0, extents.sizes))
                extents = clipped.only(slice(past[0] + (room[past[0]] > 0)))
        self._queue.append(extents)
        self.queued += int(extents.sizes.sum())
        self.rows += len(extents.sizes)

    def _inside_file(self, extents: Extents) -> Extents:
        room = np.maximum(self._file_size - extents.offsets, 0) // self.grain * self.grain
        outside = (extents.sizes > room) & (extents.offsets < LOST)
        if not outside.any():
            return extents
        first = int(outside.argmax())
        self.overrun = self.overrun or (int(extents.offsets[first]), float(extents.seconds[first]))
        is_followed = np.logical_or.accumulate(~outside[::-1])[::-1]
        lost = outside & is_followed & bool(self.interleaver)
        sizes = np.where(outside & ~lost, room, np.minimum(extents.sizes, self._file_size))
        offsets = np.where(lost, LOST + self._file_size, extents.offsets)
        return Extents(offsets, sizes, extents.seconds).only(sizes > 0)

    def head(self, size: int) -> Extents:
        """The first `size` bytes that are queued."""
        if len(self._queue) != 1:
            self._queue = [Extents.joined(self._queue)]
        ends = np.cumsum(self._queue[0].sizes)
        count = min(int(np.searchsorted(ends, size)) + (size > 0), len(ends))
        head = self._queue[0].only(slice(count))
        return head._replace(sizes=head.sizes - np.maximum(ends[:count] - size, 0))

    def take(self, size: int) -> Extents:
        head = self.head(-(-size // self.grain) * self.grain)
        if count := len(head.sizes):
            rest = self._queue[0].only(slice(count - 1, None))
            head = Extents(head.offsets.copy(), head.sizes, head.seconds.copy())
            rest.sizes[0] -= head.sizes[-1]
            rest.offsets[0] += head.sizes[-1]
            rest.seconds[0] = np.nan
            self._queue = [rest.only(slice(int(not rest.sizes[0]), None))]
            total = int(head.sizes.sum())
            self.queued, self.taken = self.queued - total, self.taken + total
            self.rows = len(self._queue[0].sizes)
        return head

    def clear(self) -> None:
        self._queue, self.table, self.queued, self.rows = [], None, 0, 0

    def piece(self, extents: Extents, data: Bytes) -> Piece:
        """Stamps the track with the extents' positions."""
        starts = starts_of(extents.sizes)
        origin: Origin = Runs.at(self.track.declared_at)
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


class SeekingCarrier(Carrier):
    """What the carriers that read extents have in common."""

    rules, labels_tracks = RULES, True
    damaged_places = 0
    _fault_position: float | None = None

    @property
    def can_be_sampled(self) -> bool:
        return True

    def other_contents(self) -> list[str]:
        return super().other_contents() + declared.without_audio(self, self.timeline.video is not None)

    def position_at(self, offset: int, track: Track | None) -> float | None:
        return self._fault_position

    def report_at(
        self, rule: Rule, offset: int, message: str, position: float | None, track: Track | None = None
    ) -> None:
        self._fault_position = position
        self.report(rule, offset, message, track)
        self._fault_position = None

    def report_damage(
        self, offset: int, message: str, position: float | None = None, track: Track | None = None
    ) -> None:
        self.damaged_places += 1
        if self.damaged_places > MOST_DAMAGED_PLACES:
            raise ReadError(f"has a structure broken in more than {MOST_DAMAGED_PLACES:,} places")
        self.report_at(DAMAGED, offset, message, position, track)

    def report_second_file(self, offset: int) -> None:
        self.report(SECOND_FILE, offset, "only the first of the joined files was read")
        self.leave_unchecked(f"a second file, from byte {offset:,} on")

    def unreadable(self, cause: str) -> ReadError:
        return ReadError(f"is {self.name}, but its header cannot be read: {cause}")


class ExtentReader:
    """Adds the tracks to the carrier, with mono tracks merged, and has a lane for each that is read."""

    def __init__(self, carrier: Carrier, file: SeekingFile, tracks: Mapping[int, Track]) -> None:
        self._source, self._file = carrier.source, file
        self._source.cut_short = False
        # How far each track is followed from its first extent, if not to its end.
        limit = self._source.limit or file.size
        self.limit = limit - carrier.sample_from if limit < file.size else None
        # The file stops early, so its tracks end unevenly.
        self.is_cut = False
        self._room = FREE_EXPANSION + MOST_EXPANSION * file.size
        self.lanes: dict[int, Lane] = {}
        monos = {number: track for number, track in tracks.items() if track.pcm and track.pcm.channels == 1}
        for number, track in tracks.items():
            if number not in monos:
                carrier.add_track(track)
            track.wanted = not track.is_unchecked and declared.is_read(carrier, track, str(track.codec))
            if track.wanted:
                self.lanes[number] = Lane(track, file.size, self.limit, carrier.sample_from)
        interleavers = declared.add_merged(carrier, monos)
        for lane in self.lanes.values():
            if interleaver := interleavers.get(lane.track):
                lane.interleaver, lane.output = interleaver, interleaver.track
        self._outputs: dict[Track, list[Lane]] = {}
        for lane in self.lanes.values():
            self._outputs.setdefault(lane.output, []).append(lane)

    def reach(self, offset: int) -> None:
        """Tells the source how far into the file the reading has come."""
        self._source.position = max(self._source.position, min(offset, self._file.size))
        self._source.progress(self._source.position, self._file.size)

    def pieces(self, walk: Iterator[object]) -> Iterator[Piece]:
        """Each step of `walk` goes some way through the file, and puts the extents that it meets in lanes."""
        lanes, is_walking, is_first = list(self.lanes.values()), True, True
        while any(lane.output.wanted and not lane.has_ended for lane in lanes):
            self._top_up(lanes)
            while is_walking and self._is_hungry(lanes):
                is_walking = any(lane.is_open for lane in lanes) and next(walk, self) is not self
            self._source.cut_short |= any(lane.is_limited for lane in lanes)
            shares = self._shares(lanes, FIRST_SHARE * is_first)
            yield from self._read({lane: lane.take(size) for lane, size in shares.items()}, is_walking)
            is_first = False
        source, end = self._source, self._file.size
        source.position = source.taken = min(source.limit or end, end) if source.cut_short else end
        source.progress(source.position, end)

    @staticmethod
    def _top_up(lanes: list[Lane]) -> None:
        for lane in lanes:
            while lane.table and lane.queued < CHUNK and lane.rows <= MOST_QUEUED // len(lanes):
                if lane.is_open and (extents := next(lane.table, None)):
                    lane.put(extents)
                else:
                    lane.table = None
            if not lane.output.wanted:
                lane.clear()

    def _is_hungry(self, lanes: list[Lane]) -> bool:
        if any(lane.table for lane in lanes) or sum(lane.rows for lane in lanes) > MOST_QUEUED:
            return False
        # Mono tracks that are stored one after the other must still be read side by side.
        is_lopsided = any(
            max(lane.queued for lane in group) > CHUNK // 2 and not all(lane.queued for lane in group)
            for group in self._outputs.values()
        )
        return is_lopsided or sum(lane.queued for lane in lanes) < CHUNK

    def _shares(self, lanes: list[Lane], least: int) -> dict[Lane, int]:
        """Bytes to read of each lane: the CHUNK that comes first in the file, levelled among mono tracks."""
        if sum(lane.queued for lane in lanes) <= CHUNK + CHUNK // 2:
            return {lane: lane.queued for lane in lanes}
        heads = [lane.head(CHUNK) for lane in lanes]
        order = np.argsort(np.concatenate([np.maximum.accumulate(each.offsets % LOST) for each in heads]))
        owners = np.repeat(np.arange(len(lanes)), [len(each.sizes) for each in heads])[order]
        sizes = np.concatenate([each.sizes for each in heads])[order]
        totals = np.bincount(owners, np.clip(CHUNK - starts_of(sizes), 0, sizes), len(lanes))
        shares = {lane: max(int(total), least) for lane, total in zip(lanes, totals, strict=True)}
        for group in self._outputs.values():
            if len(running := [lane for lane in group if lane.queued]) > 1:
                step = -(-sum(shares[lane] for lane in running) // len(running))
                level = min(lane.taken for lane in running) + step
                shares |= {lane: max(level - lane.taken, 0) for lane in running}
        return shares

    def _read(self, taken: dict[Lane, Extents], is_walking: bool) -> Iterator[Piece]:
        every = Extents.joined(list(taken.values()))
        self._room -= int(every.sizes.sum())
        if self._room < 0:
            raise ReadError(f"unpacks to more than {MOST_EXPANSION} times its size")
        stored = every.offsets < LOST
        places = np.full(len(stored), -1)
        buffer, places[stored] = self._file.gather(every.offsets[stored], every.sizes[stored])
        self.reach(int((every.offsets + every.sizes)[stored].max(initial=0)))
        own = dict(
            zip(
                taken, np.split(places, np.cumsum([len(each.sizes) for each in taken.values()])), strict=False
            )
        )
        for output, group in self._outputs.items():
            if not output.wanted or all(lane.has_ended for lane in group):
                continue
            for lane in group:
                piece = lane.piece(taken[lane], _cut_out(buffer, own[lane], taken[lane].sizes))
                lane.has_ended = not (lane.queued or lane.table or (is_walking and lane.is_open))
                if lane.interleaver:
                    piece.last = lane.has_ended and not self._stops_early(lane)
                    lane.interleaver.add(piece)
                elif len(piece.data) or lane.has_ended:
                    piece.last = lane.has_ended
                    yield piece
            if interleaver := group[0].interleaver:
                last = all(lane.has_ended for lane in group)
                yield from interleaver.pieces(last, cut=any(map(self._stops_early, group)))

    def _stops_early(self, lane: Lane) -> bool:
        return self.is_cut or self._source.cut_short or bool(lane.overrun)


def _cut_out(buffer: Bytes, places: Ints, sizes: Ints) -> Bytes:
    """These ranges of the buffer end to end, with zeros for those whose place is negative."""
    if not len(places):
        return NO_BYTES
    if (is_lost := places < 0).any():
        data = np.zeros(int(sizes.sum()), np.uint8)
        data[np.repeat(~is_lost, sizes)] = _cut_out(buffer, places[~is_lost], sizes[~is_lost])
        return data
    if (places - places[0] == starts_of(sizes)).all():
        return buffer[places[0] : places[-1] + sizes[-1]]
    return kernels.join_ranges(buffer, ints(places), places + sizes)
