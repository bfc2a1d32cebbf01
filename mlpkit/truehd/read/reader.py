"""Cuts a track into batches of access units."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from mlpkit.carriers import ac3
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, distinct, ints, is_among, preceding, rows_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.gaps import GapFinder, Gaps
from mlpkit.core.stream.packing import Packing, Unpacker
from mlpkit.core.stream.reader import Reader
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.truehd import timestamp
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.chain import NO_SPANS, SMALLEST_UNIT, Chain, Spans, merged
from mlpkit.truehd.read.companion import Ac3Frames, Ac3Summary
from mlpkit.truehd.read.frames import IS_SWAPPED, TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.read.major_sync import InForce, Intervals
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.syntax import LARGEST_UNIT, LENGTH, LONGEST_WAIT, TIMESTAMP

# Enough to outweigh the fixed cost of a batch, and few enough for the processor's cache.
BATCH_UNITS = 16_000
# Columns take far more memory than small units do.
MOST_UNITS = 60_000


class TrueHdReader(Reader):
    def __init__(self, track: Track, packing: Packing, phase: int) -> None:
        super().__init__(Unpacker(packing, phase))
        self._gaps = GapFinder()
        self._stream = TrueHdSummary(track)
        self._stream.history[IS_SWAPPED] = bool(packing)
        self._parse = lru_cache(major_sync.MOST_CONFIGURATIONS)(Configuration)
        self._in_force: InForce | None = None
        self._companion: Ac3Summary | None = None
        # The window starts with a unit, though not one with a major sync.
        self._resumes = False

    def batch_bytes(self) -> int:
        return BATCH_UNITS * self._stream.unit_size

    def read(self, added: list[Piece]) -> Iterator[Batch]:
        window = self.window
        syncs = major_sync.find(window.data)
        if not window.final:
            # A batch looks ahead into the unit that follows it, so that one must be all there.
            ends = syncs + LENGTH.scaled(LENGTH.read(window.data, syncs))
            syncs = syncs[np.maximum.accumulate(ends) <= len(window)]
        final, window.final = window.final, False
        while cut := _early_cut(window.data, syncs):
            yield from self._read(syncs, cut, open_ended=False)
            syncs = syncs[syncs >= cut] - cut
        window.final = final
        ends_at_sync = len(syncs) > 0 and len(window) - syncs[-1] <= LONGEST_WAIT and not window.final
        if not self._stream.frames and len(syncs) <= ends_at_sync:
            # No run is complete yet, so only what is too far back to belong to the stream can go.
            first = int(syncs[0]) if len(syncs) else len(window)
            junk = max(first - LONGEST_WAIT, 0)
            self._gaps.find(window, NO_INTS, NO_INTS, NO_INTS, junk)
            window.drop(junk)
        elif ends_at_sync:
            if syncs[-1]:
                yield from self._read(syncs, int(syncs[-1]), open_ended=False)
        elif window.final or len(window) > LONGEST_WAIT:
            yield from self._read(syncs, len(window), open_ended=not window.final)

    def _read(self, syncs: Ints, used: int, open_ended: bool) -> Iterator[Batch]:
        """Reads the first `used` bytes. If they are `open_ended`, the last few are left for next time."""
        window, stream = self.window, self._stream
        intervals = Intervals(window.data, syncs, used, self._in_force, self._parse)
        chain = Chain(window.data, intervals)
        starts = distinct(np.concatenate([self._unconfirmed_start(), syncs]))
        stamp_at = timestamp.find(window.data, starts, window.base)
        stamps = Spans(stamp_at, stamp_at + TIMESTAMP.size)
        units, others = self._walk(chain, starts[starts < used], stamps, used)

        self._resumes = open_ended and len(units.start) > 0 and used - units.start[-1] <= 3 * LARGEST_UNIT
        if self._resumes:
            used, units = int(units.start[-1]), units.where(slice(-1))
            others, stamps = others.where(others.end <= used), stamps.where(stamps.end <= used)
        elif open_ended:
            used = max(used - LARGEST_UNIT, int(merged(units, others, stamps).end.max(initial=0)))

        companion = self._companion_frames(others, merged(units, others, stamps), used)
        if companion is not None:
            others = Spans(companion.start, companion.start + companion.size)
        gaps = self._find_gaps(units, merged(units, others, stamps), used)
        if not stream.frames and len(units.start):
            gaps = _with_lead_in(gaps, chain, int(units.start[0]), intervals.configurations[0])
        if not stream.frames and len(units.start) and units.start[0] in stamps.end:
            at = int(units.start[0]) - TIMESTAMP.size
            raw = window.data[at : at + TIMESTAMP.size].tobytes()
            stream.history[TIMESTAMP_HEADER] = timestamp.Timestamp(raw, window.origin.of(at))
        batch = AccessUnits(stream, window, chain.headers(units.start), units.end, gaps, intervals)
        batch.companion = companion
        window.drop(used)
        if len(batch) or stream.frames:
            self._in_force = intervals.in_force(-1)
            yield stream.add(batch)
        if self._companion and companion is not None and stream.frames:
            stream.companion = self._companion
            yield self._companion.add(companion)

    def _unconfirmed_start(self) -> Ints:
        """Where a unit starts that no intact major sync vouches for."""
        if self._resumes:
            return ints([0])
        return (
            NO_INTS if self._stream.frames or self.window.base else major_sync.opening_unit(self.window.data)
        )

    def _walk(self, chain: Chain, starts: Ints, stamps: Spans, used: int) -> tuple[Spans, Spans]:
        """The units, and the intact AC-3 frames, which are looked for once the units leave room for any."""
        data = self.window.data[:used]
        if not self._companion:
            units = chain.walk(_runs(starts, stamps, used))
            if not _has_ac3(data, units):
                return units, NO_SPANS
            self._companion = Ac3Summary(self._stream.track)
        others = Spans(*ac3.find(data))
        return chain.walk(_runs(starts, merged(stamps, others), used)), others

    def _companion_frames(self, intact: Spans, known: Spans, used: int) -> Ac3Frames | None:
        if not self._companion:
            return None
        start, end, damaged = ac3.with_damaged(self.window.data, intact, known, used)
        return Ac3Frames(self._companion, self.window, start, end - start, damaged) if len(start) else None

    def _find_gaps(self, units: Spans, known: Spans, used: int) -> Gaps:
        if not self._stream.frames and len(units.start):
            # A capture starts with units that cannot be read. The AC-3 frames among them part nothing.
            early = known.where(known.start <= units.start[0])
            after_gap = rows_of(early.start > preceding(early.end, 0))
            known = known.where(slice(int(after_gap.max(initial=0)), None))
        return self._gaps.find(self.window, *known, units.start, used)


def _with_lead_in(gaps: Gaps, chain: Chain, first: int, configuration: Configuration) -> Gaps:
    """Says how long the units last that come before the first major sync."""
    if not (gaps.edges and gaps.edges[0].leading and configuration.sample_rate):
        return gaps
    seconds = chain.count_before(first) * configuration.samples_per_unit / configuration.sample_rate
    return replace(gaps, edges=(replace(gaps.edges[0], seconds=seconds or None), *gaps.edges[1:]))


def _early_cut(data: Bytes, syncs: Ints) -> int:
    """The major sync at which a batch of very small units, as in silence, has enough of them, or 0."""
    second_units = syncs + LENGTH.scaled(LENGTH.read(data, syncs))
    sizes = np.maximum(LENGTH.scaled(LENGTH.read(data, second_units[:-1])), SMALLEST_UNIT)
    full = rows_of(np.cumsum(np.diff(syncs) // sizes + 1) > MOST_UNITS)
    return int(syncs[full[0] + 1]) if len(full) else 0


def _has_ac3(data: Bytes, units: Spans) -> bool:
    """Whether there is an intact AC-3 frame, or a gap that an AC-3 header accounts for exactly."""
    if (units.end - units.start).sum() == len(data):
        return False
    start, end, _ = ac3.with_damaged(data, ac3.find(data), units, len(data))
    return bool((ac3.sizes(data, start) == end - start).any())


def _runs(starts: Ints, foreign: Spans, used: int) -> Spans:
    """From each start, and from each foreign span after the first start, to the next of either."""
    if not len(starts):
        return NO_SPANS
    limits = distinct(np.concatenate([starts, foreign.start, [used]]))
    resumptions = foreign.end[(foreign.end > starts[0]) & (foreign.end < used)]
    starts = distinct(np.concatenate([starts, resumptions]))
    starts = starts[~is_among(starts, foreign.start)]
    return Spans(starts, limits[np.searchsorted(limits, starts, "right")])
