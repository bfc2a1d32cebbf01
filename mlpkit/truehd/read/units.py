"""A batch of access units, with every checksum worked out."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import (
    Column,
    Ints,
    Mask,
    following,
    ints,
    is_among,
    preceding,
    rows_of,
    signed_difference,
)
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.gaps import Gaps
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Window
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.read.major_sync import Intervals, repeated
from mlpkit.truehd.read.segments import (
    NO_TERMINATOR,
    ExtraData,
    Restarts,
    Segments,
    may_terminate,
    terminators,
)
from mlpkit.truehd.read.splices import Steps, confirmed
from mlpkit.truehd.syntax import UNIT

ENDS_IN_LOSS, LAST_UNIT = Carried(False), Carried(b"")
INPUT_TIMING, SIZE, PEAK = Carried(0), Carried(0), Carried(0)


class CheckedUnits(Batch):
    def __init__(
        self, stream: Summary, window: Window, headers: Headers, end: Ints, gaps: Gaps, intervals: Intervals
    ) -> None:
        super().__init__(stream, window, headers.start, end - headers.start, gaps)
        self.headers, self.intervals = headers, intervals
        # The row at which each interval but the first begins.
        self.sync_rows = np.searchsorted(self.start, intervals.starts)
        self.samples_per_unit = self.column(lambda configuration: configuration.samples_per_unit)
        self.sample_rate = self.column(lambda configuration: configuration.sample_rate)
        self.peak_data_rate = self.per_unit(intervals.peak_data_rate)

        self._check()
        self._find_terminators()
        self.samples: Ints = self.samples_per_unit - self.trimmed
        self.duration = self.samples / self.column(lambda configuration: configuration.sample_rate or 1.0)

        # Whole units may be missing before these rows.
        self.after_loss: Mask = self.history.earlier(ENDS_IN_LOSS, self.cut_short) | gaps.before(len(self))
        self.history[ENDS_IN_LOSS] |= len(self) in gaps.rows[-1:]
        arrival = headers.input_timing
        self.steps = Steps(
            signed_difference(
                arrival, self.history.earlier(INPUT_TIMING, arrival), UNIT.input_timing.modulus
            ),
            self.history.earlier(SIZE, self.size),
            self.history.earlier(PEAK, self.peak_data_rate),
        )
        self.repeats = self._find_repeats()
        self.spliced: Mask = self._find_splices()
        self.after_loss |= self.spliced
        self.damaged |= self.spliced

    def _check(self) -> None:
        headers = self.headers
        majors = headers.major_rows
        self.bad_major_sync = np.zeros(len(self), bool)
        self.bad_major_sync[majors] = ~is_among(self.start[majors], self.intervals.starts)
        self.cut_short: Mask = headers.sound & (self.size < headers.declared_size)
        # The header is sound, and all that it leads to is there.
        self.readable: Mask = headers.sound & ~self.cut_short
        self.segments = segments = Segments(headers, self.readable)
        self.restarts = restarts = Restarts(headers, segments)
        self.extra = extra = ExtraData(headers, self.readable)

        self.damaged = (
            ~self.readable | self.bad_major_sync | (segments.bad_parity | segments.bad_crc).any(axis=0)
        )
        self.damaged |= extra.bad_nibble | extra.overlong | extra.bad_parity
        self.damaged[restarts.row[~restarts.intact]] = True
        self.entry = headers.is_major & ~self.damaged

    def _find_terminators(self) -> None:
        rows = rows_of(may_terminate(self.headers) & self.readable)
        trims, present = terminators(self.headers, rows, self.samples_per_unit), self.headers.present[:, rows]
        # Audio can end like a terminator by chance, but not in several substreams or before a new start.
        in_all = ((trims != NO_TERMINATOR) | ~present).all(axis=0)
        real = in_all & ((present.sum(axis=0) > 1) | following(self.headers.is_major, True)[rows])
        self.terminated = np.zeros(len(self), bool)
        self.terminated[rows[real]] = True
        self.trimmed = np.zeros(len(self), np.int64)
        self.trimmed[rows[real]] = trims.max(axis=0)[real]

    def _find_repeats(self) -> Mask:
        """`input_timing` stands still at a repeat, so few units need to be compared."""
        repeats = (self.steps.interval == 0) & (self.steps.size == self.size) & self.readable
        if repeats[:1].any():
            repeats[0] = self.frame_bytes(0) == self.history[LAST_UNIT]
        if len(rows := 1 + rows_of(repeats[1:])):
            own, before = (
                kernels.join_ranges(self.data, self.start[each], self.start[each] + self.size[each])
                for each in (rows, rows - 1)
            )
            repeats[rows] = ~kernels.any_in_runs(own ^ before, self.size[rows])
        if len(self):
            self.history[LAST_UNIT] = self.frame_bytes(len(self) - 1)
        return np.asarray(repeats)

    def _find_splices(self) -> Mask:
        spliced = np.zeros(len(self), bool)
        suspects = rows_of(self.steps.are_unusual(self.samples_per_unit) & ~self.headers.is_major)
        if len(suspects):
            doubtful = ~self.readable | self.bad_major_sync | self.after_loss
            lost_at_end = self.history[ENDS_IN_LOSS]
            spliced[confirmed(self.headers, self.intervals, suspects, np.append(doubtful, lost_at_end))] = (
                True
            )
        return spliced

    def per_unit(self, per_interval: Column) -> Column:
        if (per_interval == per_interval[0]).all():
            return repeated(per_interval, len(self))
        return np.repeat(per_interval, np.diff(self.sync_rows, prepend=0, append=len(self)))

    def column(self, fact: Callable[[Configuration], object]) -> Column:
        """For each unit, a fact of the configuration that governs it."""
        if len(configurations := self.intervals.configurations) == 1:
            return repeated(np.array([fact(configurations[0])]), len(self))
        return self.per_unit(self.intervals.column(fact))

    def kinds_at(self, rows: Ints) -> Ints:
        """Indexes into `intervals.configurations`."""
        return self.intervals.kind[ints(np.searchsorted(self.sync_rows, rows, "right"))]

    def configuration_at(self, row: int) -> Configuration:
        return self.intervals.in_force(int(self.sync_rows.searchsorted(row, "right"))).configuration

    def configuration_before(self, row: int) -> Configuration:
        return self.configuration_at(row - 1) if row else self.intervals.configurations[0]

    @cached_property
    def change_rows(self) -> Ints:
        """Where a configuration takes over from another."""
        rows = self.sync_rows[self.sync_rows < len(self)]
        kinds = self.kinds_at(rows)
        return rows[rows_of((kinds != preceding(kinds, 0)) & (self.first + rows > 0))]

    @cached_property
    def announcement_rows(self) -> Ints:
        """The changes, and the stream's first unit."""
        return self.change_rows if self.first else np.append(0, self.change_rows)
