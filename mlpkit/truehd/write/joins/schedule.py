"""When each access unit enters the decoder's FIFO, worked out as Dolby's encoders do.

A unit arrives as late as it can. It must be complete when its audio is due, and must leave the next unit time
to arrive at the peak rate. With S for the samples in a unit, and `need` for the samples that it takes to
arrive:

    delay[n] = max(S, need[n], delay[n + 1] - S + max(need[n], S / 4))
"""

from __future__ import annotations

from bisect import bisect_left
from functools import cached_property
from typing import IO

import numpy as np

from mlpkit.core.arrays import Ints, ints, starts_of
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read.clocks import MODULUS, packer_padding
from mlpkit.truehd.read.splices import transfer_times
from mlpkit.truehd.syntax import PEAK_RATE, UNIT

# Units worked out at a time. Only the delay between two blocks is kept, so memory does not grow with them.
BLOCK = 1 << 15
# For whole units, for substream 0, and for the substreams of the 6-channel presentation.
FIFO_SIZES = UNIT.fifo_size, UNIT.substream_0_fifo_size, UNIT.ch6_fifo_size


class Sizes:
    """For every unit of a stream, the bytes that it puts in each of the FIFOs. They are kept in a file."""

    RECORD = np.dtype((np.uint16, len(FIFO_SIZES)))

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def write(self, first: int, sizes: Ints) -> None:
        self._file.seek(first * self.RECORD.itemsize)
        self._file.write(sizes.astype(self.RECORD.base).tobytes())

    def read(self, first: int, end: int) -> Ints:
        self._file.seek(first * self.RECORD.itemsize)
        return ints(np.frombuffer(self._file.read((end - first) * self.RECORD.itemsize), self.RECORD))


def delays_before(next_delay: int, size: Ints, samples_per_unit: int, peak_data_rate: int) -> Ints:
    """The formula for consecutive units, given the delay of the unit after them.

    Adding to each delay the sum of the increments before it turns the formula into a running maximum.
    """
    need = transfer_times(size, peak_data_rate)
    increments = np.maximum(need, samples_per_unit // UNIT.max_steps_per_unit) - samples_per_unit
    before = starts_of(np.append(increments, 0))
    least = np.append(np.maximum(need, samples_per_unit), next_delay) + before
    return ints((np.maximum.accumulate(least[::-1])[::-1] - before)[:-1])


class Schedule:
    """The delays of some consecutive units at one peak rate. The last unit's delay is given."""

    def __init__(
        self, sizes: Sizes, frames: range, configuration: Configuration, last_delay: int, peak_data_rate: int
    ) -> None:
        self._sizes, self._frames, self._last_delay = sizes, frames, last_delay
        self._samples, self._longest_delay = configuration.samples_per_unit, configuration.longest_delay
        self.peak_data_rate = peak_data_rate
        self._edges = [*range(frames[0], frames[-1], BLOCK), frames[-1]]

    @cached_property
    def _edge_delays(self) -> list[int] | None:
        """None if a limit is broken."""
        found = [self._last_delay]
        for first, end in reversed(list(zip(self._edges, self._edges[1:], strict=False))):
            # The units that may still be waiting when the block's first one arrives.
            waiting = min(first - self._frames[0], MODULUS // self._samples)
            sizes = self._sizes.read(first - waiting, end + 1)
            size = sizes[waiting:-1, 0]
            delay = np.append(delays_before(found[-1], size, self._samples, self.peak_data_rate), found[-1])
            if not self._keeps_limits(sizes, delay):
                return None
            found.append(int(delay[0]))
        return found[::-1]

    def _keeps_limits(self, sizes: Ints, delay: Ints) -> bool:
        """`delay` is that of the last rows of `sizes`."""
        rows = np.arange(len(sizes) - len(delay), len(sizes))
        padding = packer_padding(self._samples - np.diff(delay), sizes[rows[:-1], 0], self._samples)
        if delay.max() > self._longest_delay or padding.max() >= UNIT.packer_max_padding:
            return False
        total = np.cumsum(np.vstack([np.zeros_like(sizes[0]), sizes]), axis=0)
        fill = total[rows + 1] - total[np.maximum(rows - delay // self._samples, 0)]
        return bool((fill <= FIFO_SIZES).all())

    @property
    def is_possible(self) -> bool:
        return self._edge_delays is not None

    def delays(self, frames: range) -> Ints:
        assert self._edge_delays
        edge = bisect_left(self._edges, frames[-1])
        size, next_delay = self._sizes.read(frames[0], self._edges[edge])[:, 0], self._edge_delays[edge]
        delay = np.append(delays_before(next_delay, size, self._samples, self.peak_data_rate), next_delay)
        return delay[: len(frames)]


def best_schedule(
    sizes: Sizes, frames: range, configuration: Configuration, last_delay: int, least_peak: int
) -> Schedule | None:
    """At the lowest peak rate, from `least_peak` up, that keeps the limits. None if no legal rate does."""

    def at(peak: int) -> Schedule:
        return Schedule(sizes, frames, configuration, last_delay, peak)

    highest = int(PEAK_RATE.unscaled(configuration.syntax.max_bit_rate / configuration.sample_rate))
    if (first := at(min(least_peak, highest))).is_possible:
        return first
    peaks = range(first.peak_data_rate + 1, highest + 1)
    lowest = bisect_left(peaks, True, key=lambda peak: at(peak).is_possible)
    return at(peaks[lowest]) if lowest < len(peaks) else None
