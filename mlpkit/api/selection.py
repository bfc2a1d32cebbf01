"""Which frames of a stream to take.

A decoder can start only at an entry point, so a cut reaches back to the last one at or before the frame asked
for. That may lie in an earlier batch. So until the frame is met, the batches since the latest entry point are
held, and each newer one lets them go. From then on every frame is taken, up to the end of the cut.
"""

import math
import sys
from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np

from mlpkit.core.arrays import Floats, Ints, Mask, latest, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.omissions import Omissions
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import SLACK as POSITION_SLACK
from mlpkit.core.timecode import LABEL, clock, parse_clock
from mlpkit.core.typed.period import Landmarks, Period
from mlpkit.core.typed.period import Time as Time

FrameRange: TypeAlias = "tuple[int | None, int | None] | range | slice"
# Times are sums of floats, and a frame that starts at the very time asked for must not be missed.
SLACK = 1e-6
# Batches kept while waiting to see whether the cut falls before the next entry point.
MOST_HELD = 3


def frame_range(frames: "FrameRange | None") -> range:
    if isinstance(frames, (range, slice)):
        if frames.step not in (None, 1):
            raise UsageError("a range of frames takes no step")
        frames = frames.start, frames.stop
    pair: Any = (0, None) if frames is None else frames
    try:
        start, stop = pair
        wanted = range(start or 0, sys.maxsize if stop is None else stop)
    except (TypeError, ValueError):
        raise UsageError(f"frames are given as a pair of whole numbers, not {frames!r}") from None
    if not 0 <= wanted.start < wanted.stop:
        raise UsageError(
            "frames count from 0, and the end of a range, which is left out, comes after its start"
        )
    return wanted


class Bound:
    """One end of a cut. Seconds count the stream's own frames, and a timecode is a place on the timeline."""

    def __init__(self, time: Time, default: float) -> None:
        self.label = time if isinstance(time, str) and LABEL.fullmatch(time) else None
        given = None if self.label else time
        self.seconds = default if given is None else parse_clock(given) if isinstance(given, str) else given

    def resolve(self, stream: Summary) -> None:
        if not self.label:
            return
        if not (start := stream.file_timecode() or stream.timecode):
            raise UsageError(f"{self.label} is a timecode, but neither the file nor the stream has one")
        self.seconds = start.position_of_typed(self.label)

    def times(self, batch: Batch) -> Floats:
        """When each frame starts, on the clock of `seconds`."""
        if not self.label:
            return batch.time
        if not batch.pcm or not batch.stream.frame_rate:
            return batch.position
        # A frame that was made for a frame of video starts a little way into it, and belongs to all of it.
        start = batch.stream.file_timecode() or batch.stream.timecode
        assert start
        rate, phase = float(batch.stream.frame_rate), float(start.frames % 1 / start.rate)
        return np.asarray(np.floor((batch.position + phase + POSITION_SLACK) * rate) / rate - phase)


def _since_entry(
    held: list[tuple[Batch, Mask]], batch: Batch, first: int, wanted: Mask
) -> list[tuple[Batch, Mask]]:
    """The frames since the last entry point up to the row `first`, or failing that from the next."""
    entries = rows_of(batch.entry)
    in_time = entries[entries <= first]
    if held and not len(in_time) and len(held) <= MOST_HELD:
        return [*held, (batch, wanted)]
    wanted[: in_time[-1] if len(in_time) else entries[0] if len(entries) else len(batch)] = False
    return [(batch, wanted)] if wanted.any() else []


class Selection:
    """A cut starts at the last point, at or before the one asked for, where a decoder can."""

    def __init__(self, frames: "FrameRange | None", start: Time, end: Time, skip_damaged: bool) -> None:
        if frames is not None and (start, end) != (None, None):
            raise UsageError("give a cut either in frames or in time")
        self._frames = frame_range(frames)
        self._start, self._end = Bound(start, 0), Bound(end, math.inf)
        if not 0 <= self._start.seconds < self._end.seconds:
            raise UsageError("a cut must end after it starts")
        self._skip_damaged = skip_damaged
        self.is_cut = frames is not None or start is not None or end is not None
        self.is_cut_at_start = bool(self._frames.start or self._start.seconds or self._start.label)
        self.is_cut_at_end = self._frames.stop < sys.maxsize or end is not None
        self._playable = False
        self._landmarks = Landmarks(Period(self._start.label, self._end.label))
        self.skipped = 0
        self.omissions = Omissions()

    def rows(self, batches: Iterator[Batch]) -> Iterator[tuple[Batch, Ints]]:
        taken = 0
        for batch, wanted in self._cut(batches):
            kept = wanted & self._playable_in(batch) if self._skip_damaged else wanted
            rows = rows_of(kept)
            self.omissions.add(batch, wanted, wanted & ~kept)
            self.skipped += int(wanted.sum()) - len(rows)
            taken += len(rows)
            if len(rows):
                yield batch, rows
        self._landmarks.refuse_doubt()
        if not taken:
            raise UsageError("none of the frames asked for can be played")

    def _cut(self, batches: Iterator[Batch]) -> Iterator[tuple[Batch, Mask]]:
        held: list[tuple[Batch, Mask]] = []
        started, reached = not self.is_cut_at_start, False
        for batch in batches:
            if not len(batch):
                self.omissions.add_end(batch)
                continue
            if not batch.first:
                self._resolve(batch)
            self._landmarks.add(batch, self._labelled_ends)
            early, late = self._outside(batch)
            reached = reached or not early.all()
            held = [(batch, ~late)] if started else _since_entry(held, batch, int(early.sum()), ~late)
            started = started or (reached and bool(held))
            yield from held if started else ()
            if late[-1]:
                return
            self.omissions.add_end(batch)
        if not reached:
            length = f"{batch.stream.frames:,} frames ({clock(batch.stream.seconds)})"
            raise UsageError(f"the cut starts after the stream, which has {length}")

    @property
    def _labelled_ends(self) -> tuple[float, float]:
        start, end = self._start, self._end
        return start.seconds if start.label else -math.inf, end.seconds if end.label else math.inf

    def _resolve(self, batch: Batch) -> None:
        start, end = self._start, self._end
        start.resolve(batch.stream)
        end.resolve(batch.stream)
        if start.label and end.label and end.seconds <= start.seconds:
            raise UsageError("a cut must end after it starts")
        if end.label and end.seconds <= end.times(batch)[0] + SLACK:
            raise UsageError(f"the cut ends at {end.label}, which is before the stream starts")

    def _outside(self, batch: Batch) -> tuple[Mask, Mask]:
        """The frames that are over before the cut starts, and those that come after its end."""
        number = batch.first + np.arange(len(batch))
        start, end = self._start, self._end
        is_over = start.times(batch) + batch.duration <= start.seconds + SLACK
        is_over &= bool(start.seconds or start.label)
        is_late = (number >= self._frames.stop) | (end.times(batch) >= end.seconds - SLACK)
        return (number < self._frames.start) | is_over, is_late

    def _playable_in(self, batch: Batch) -> Mask:
        """After damage or a gap, nothing can be played until the next entry point."""
        entry, broken = latest(batch.entry), latest(batch.damaged | batch.gaps.before(len(batch)))
        playable: Mask = np.where(entry < 0, self._playable & (broken < 0), entry >= broken) & ~batch.damaged
        self._playable = bool(playable[-1])
        return playable
