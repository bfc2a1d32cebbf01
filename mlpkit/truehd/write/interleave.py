"""Writes access units and AC-3 frames in time order, as a `.thd+ac3` file has them."""

from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, starts_of
from mlpkit.truehd.write.joins.extracting import Chosen

# Seconds. Far less than a sample, and more than the error in a sum of durations.
SAME_TIME = 1e-6


class CompanionFrames(NamedTuple):
    """Consecutive AC-3 frames, end to end."""

    data: Bytes
    sizes: Ints
    # When each starts, and when the last one ends.
    times: Floats
    end: float


class CompanionInterleaver:
    """Reads the AC-3 only as far ahead as it is wanted."""

    def __init__(self, output: BinaryIO, frames: Iterator[CompanionFrames]) -> None:
        self._output, self._unread = output, frames
        self._held = CompanionFrames(NO_BYTES, NO_INTS, np.zeros(0), 0.0)

    @property
    def seconds(self) -> float:
        """How long the AC-3 that has been read so far lasts."""
        return self._held.end

    def _take(self, until: float) -> Iterator[CompanionFrames]:
        """The frames that start before that time."""
        while self.seconds < until and (more := next(self._unread, None)):
            yield self._held
            self._held = more
        data, sizes, times, end = self._held
        count = int(np.searchsorted(times, until))
        size = int(sizes[:count].sum())
        self._held = CompanionFrames(data[size:], sizes[count:], times[count:], end)
        yield CompanionFrames(data[:size], sizes[:count], times[:count], end)

    def write(self, written: Chosen) -> None:
        """Writes the units, and the AC-3 frames that start while one of them plays."""
        units, rows = written.units, written.rows
        start, end = units.time[rows], units.time[rows] + units.duration[rows]
        for _ in self._take(float(start[0]) - SAME_TIME):
            pass
        parts = list(self._take(float(end[-1]) - SAME_TIME))
        data, sizes, times = (np.concatenate([each[column] for each in parts]) for column in range(3))
        playing = np.searchsorted(start, times + SAME_TIME) - 1
        chosen = times < end[playing] - SAME_TIME
        # Each frame goes before the first unit that starts no earlier.
        places = np.searchsorted(start, times[chosen] - SAME_TIME)
        starts = np.insert(written.start, places, len(written.data) + starts_of(sizes)[chosen])
        ends = starts + np.insert(written.end - written.start, places, sizes[chosen])
        self._output.write(kernels.join_ranges(np.concatenate([written.data, data]), starts, ends).data)

    def write_rest(self) -> None:
        for frames in self._take(np.inf):
            self._output.write(frames.data.data)
