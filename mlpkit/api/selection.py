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

from mlpkit.core.arrays import Ints, Mask, latest, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.batches import Batch
from mlpkit.core.timecode import clock, parse_clock

FrameRange: TypeAlias = "tuple[int | None, int | None] | range | slice"
Time: TypeAlias = "float | str | None"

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


def _seconds(time: Time, default: float) -> float:
    return default if time is None else parse_clock(time) if isinstance(time, str) else time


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
        self._start, self._end = _seconds(start, 0), _seconds(end, math.inf)
        if not 0 <= self._start < self._end:
            raise UsageError("a cut must end after it starts")
        self._skip_damaged = skip_damaged
        self.is_cut = frames is not None or start is not None or end is not None
        self._playable = False
        self.skipped = 0

    def rows(self, batches: Iterator[Batch]) -> Iterator[tuple[Batch, Ints]]:
        taken = 0
        for batch, wanted in self._cut(batches):
            rows = rows_of(wanted & self._playable_in(batch) if self._skip_damaged else wanted)
            self.skipped += int(wanted.sum()) - len(rows)
            taken += len(rows)
            if len(rows):
                yield batch, rows
        if not taken:
            raise UsageError("none of the frames asked for can be played")

    def _cut(self, batches: Iterator[Batch]) -> Iterator[tuple[Batch, Mask]]:
        held: list[tuple[Batch, Mask]] = []
        started, reached = not (self._frames.start or self._start), False
        for batch in filter(len, batches):
            early, late = self._outside(batch)
            reached = reached or not early.all()
            held = [(batch, ~late)] if started else _since_entry(held, batch, int(early.sum()), ~late)
            started = started or (reached and bool(held))
            yield from held if started else ()
            if late[-1]:
                return
        if not reached:
            length = f"{batch.stream.frames:,} frames ({clock(batch.stream.seconds)})"
            raise UsageError(f"the cut starts after the stream, which has {length}")

    def _outside(self, batch: Batch) -> tuple[Mask, Mask]:
        """The frames that are over before the cut starts, and those that come after its end."""
        number = batch.first + np.arange(len(batch))
        is_over = (batch.time + batch.duration <= self._start + SLACK) & (self._start > 0)
        is_late = (number >= self._frames.stop) | (batch.time >= self._end - SLACK)
        return (number < self._frames.start) | is_over, is_late

    def _playable_in(self, batch: Batch) -> Mask:
        """After damage or a gap, nothing can be played until the next entry point."""
        entry, broken = latest(batch.entry), latest(batch.damaged | batch.gaps.before(len(batch)))
        playable: Mask = np.where(entry < 0, self._playable & (broken < 0), entry >= broken) & ~batch.damaged
        self._playable = bool(playable[-1])
        return playable
