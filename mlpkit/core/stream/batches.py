"""Frames by the thousand, as columns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask, ints, preceding, rows_of
from mlpkit.core.findings.rules import Reach
from mlpkit.core.stream.frames import Frame, StoredFrame
from mlpkit.core.stream.gaps import NO_GAPS, Gaps
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.playout import Placement
from mlpkit.core.stream.summary import Bounds, Summary
from mlpkit.core.stream.tracks import PcmFormat, Window
from mlpkit.core.timecode import Timecode


class Trace(NamedTuple):
    """One line of a chart, with a value for each frame of a batch. NaN leaves a hole."""

    chart: str
    unit: str
    label: str
    values: Column
    is_limit: bool = False


HOLES_KEPT = 200
# Where the last frame played, and for how long.
LAST_PLAYED = Carried((0.0, 0.0))


class Batch(ABC):
    """Consecutive frames of one stream. It may have none, to carry a gap at the stream's end."""

    # Seconds of audio in each frame.
    duration: Floats
    # Frames that failed a check of their integrity.
    damaged: Mask
    # Frames at which a decoder can start.
    entry: Mask

    def __init__(self, stream: Summary, window: Window, start: Ints, size: Ints, gaps: Gaps = NO_GAPS):
        self.stream, self.history = stream, stream.history
        self.first = stream.frames
        self.start_time = stream.seconds
        self.data, self.origin, self.base, self.final = window.data, window.origin, window.base, window.final
        self.scale = window.scale
        self.start = start
        self.size = size
        self.gaps = gaps
        self._before = self.history[LAST_PLAYED]

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def offset(self) -> Ints:
        return self.origin(self.start)

    @cached_property
    def time(self) -> Floats:
        return self.start_time + (np.cumsum(self.duration) - self.duration)

    @property
    def pcm(self) -> PcmFormat | None:
        """The samples in which the frames lie, if those keep time."""
        pcm = self.stream.track.pcm
        return pcm if pcm and pcm.rate > 0 else None

    def in_track(self, places: Ints) -> Ints:
        """Bytes of the track before some places in `data`."""
        return places + self.base if self.scale == 1 else ints(np.round((places + self.base) * self.scale))

    @cached_property
    def placement(self) -> Placement:
        playout = self.stream.playout
        if not len(self) or not self.stream.track.stamps.first:
            return playout.hold()
        start = self.in_track(self.start)
        if self.pcm:
            return playout.place_pcm(start, self.pcm.frame_bytes * self.pcm.rate)
        return playout.place_coded(start, self.in_track(self.start + self.size), self.time, self.duration)

    @cached_property
    def position(self) -> Floats:
        """Where each frame plays on the file's timeline, in seconds. In PCM it is exact to the sample."""
        pcm = self.pcm
        count = self.in_track(self.start) // pcm.frame_bytes / pcm.rate if pcm else self.time
        return np.asarray(count + self.placement.shift_at(np.arange(len(self))))

    @cached_property
    def missing(self) -> Floats:
        """Seconds of audio that are known to be lost just before each frame."""
        placement, missing = self.placement, np.zeros(len(self))
        if self.pcm and len(self):
            # Frames that were wiped leave their time behind in the samples.
            position, duration = self._before if self.first else (self.position[0], 0.0)
            duration_before = preceding(self.duration, duration)
            spare = self.position - preceding(self.position, position) - duration_before
            missing = (
                np.round(spare / np.where(duration_before > 0, duration_before, np.inf)) * duration_before
            )
            missing[placement.step_rows] = spare[placement.step_rows]
            missing[placement.splice_rows] = 0
        else:
            missing[placement.step_rows] = placement.steps
        return np.maximum(missing, 0)

    @cached_property
    def silence(self) -> Floats:
        """Seconds without audio just before each frame: what is missing, and the pause at a splice."""
        if not self.placement.pauses.any():
            return self.missing
        seconds = self.missing.copy()
        seconds[self.placement.splice_rows] = self.placement.pauses
        return seconds

    def take_place(self) -> None:
        """Puts the batch on the timeline. Each batch of a stream must do so before the next is made."""
        if not len(self):
            return
        if self.pcm or len(self.placement.steps):
            self.stream.missing += float(self.missing.sum())
            for row in rows_of(self.missing)[: HOLES_KEPT - len(self.stream.holes)].tolist():
                self.stream.holes.append((self.end_before(row), float(self.missing[row])))
        if not self.first:
            self.stream.start = self.position_at(0)
        self.history[LAST_PLAYED] = self.position_at(len(self) - 1), float(self.duration[-1])
        self.stream.bounds = self._bounds()
        self.stream.stored_bytes += int(self.size.sum())

    def _bounds(self) -> Bounds:
        ends, before, pcm = self.start[[0, -1]], self.stream.bounds, self.pcm
        first_offset, last_offset = self.origin(ends).tolist()
        zeros = self.position[[0, -1]] - self.in_track(ends) // pcm.frame_bytes / pcm.rate if pcm else (0, 0)
        return Bounds(
            before.first_offset if before else first_offset,
            last_offset,
            self.position_at(len(self)),
            float(self.duration[-1]),
            pcm,
            before.pcm_start if before else float(zeros[0]),
            float(zeros[1]),
        )

    def position_at(self, row: int) -> float:
        """Also for the row after the last, and for the row before the first."""
        if row < 0 or not len(self):
            position, duration = self._before
            return position + duration * (row >= 0)
        if row >= len(self):
            return self.position_at(len(self) - 1) + float(self.duration[-1])
        if self.pcm:
            return float(self.position[row])
        return self.time_at(row) + float(self.placement.shift_at(ints([row]))[0])

    def positions_at(self, rows: Ints) -> Floats:
        """As `position_at`, for many rows."""
        if not len(self):
            return np.full(len(rows), self.position_at(0))
        return np.where(rows < len(self), self.position.take(rows, mode="clip"), self.position_at(len(self)))

    def reach_of(self, row: int) -> Reach:
        """What is lost with a whole frame, if the format has programs."""
        return Reach()

    def end_before(self, row: int) -> float:
        """The position at which the frame before this one ends."""
        return self.position_at(row - 1) + (float(self.duration[row - 1]) if row else self._before[1])

    def own_timecode(self, row: int, position: float) -> Timecode | None:
        """The stream's own timecode at a position, which is at or near that of a row."""
        return self.stream.timecode.at(position) if self.stream.timecode else None

    @property
    def has_gaps(self) -> bool:
        """Something other than frames of the stream lies between two of them."""
        return len(self.gaps.rows) > 0

    def time_at(self, row: int) -> float:
        """Also for the row after the last."""
        return float(self.time[row]) if row < len(self) else self.start_time + float(self.duration.sum())

    def frame_bytes(self, row: int) -> bytes:
        return self.data[self.start[row] : self.start[row] + self.size[row]].tobytes()

    def stored(self, row: int) -> StoredFrame:
        byte = self.stream.track.files.byte_at(int(self.offset[row]))
        place = byte, float(self.time[row]), bool(self.damaged[row])
        return StoredFrame(self.first + row, *place, self.frame_bytes(row))

    @abstractmethod
    def frame(self, row: int) -> Frame: ...

    def columns(self) -> dict[str, Column]:
        """For `Stream.table`."""
        return {
            "frame": self.first + np.arange(len(self)),
            "offset": self.stream.track.files.bytes_at(self.offset),
            "size": self.size,
            "time": self.time,
            "damaged": self.damaged,
            "position": self.position,
        }

    def traces(self) -> Iterator[Trace]:
        """For the report's charts."""
        return iter(())
