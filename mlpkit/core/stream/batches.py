"""Frames by the thousand, as columns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask
from mlpkit.core.settings import Settings
from mlpkit.core.stream.frames import Frame, StoredFrame
from mlpkit.core.stream.gaps import NO_GAPS, Gaps
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Window


@dataclass(frozen=True)
class Trace:
    """One line of a chart, with a value for each frame of a batch. NaN leaves a hole."""

    chart: str
    unit: str
    label: str
    values: Column
    is_limit: bool = False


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
        self.start = start
        self.size = size
        self.gaps = gaps
        self.options = Settings()

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def offset(self) -> Ints:
        return self.origin(self.start)

    @cached_property
    def time(self) -> Floats:
        return self.start_time + (np.cumsum(self.duration) - self.duration)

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
        place = int(self.offset[row]), float(self.time[row]), bool(self.damaged[row])
        return StoredFrame(self.first + row, *place, self.frame_bytes(row))

    @abstractmethod
    def frame(self, row: int) -> Frame: ...

    def columns(self) -> dict[str, Column]:
        """For `Stream.table`."""
        return {
            "frame": self.first + np.arange(len(self)),
            "offset": self.offset,
            "size": self.size,
            "time": self.time,
            "damaged": self.damaged,
        }

    def traces(self) -> Iterator[Trace]:
        """For the report's charts."""
        return iter(())
