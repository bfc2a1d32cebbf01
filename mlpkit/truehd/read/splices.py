"""Finds where a stream was cut or joined between two major syncs.

Every checksum holds at such a splice, so only the clocks can show it. `input_timing` is in every unit and
jumps at the splice itself. `output_timing` is only at major syncs, so it jumps at the next of those. A unit
is taken for a splice when all three of these hold:

1. Its `input_timing` takes a step that an encoder would not make.
2. At the next major sync, `output_timing` does not follow on from the major sync before.
3. At that major sync `input_timing` runs on, so the two parts did not meet there.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints, Mask, ints, preceding, rows_of, signed_difference
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.read.major_sync import Intervals
from mlpkit.truehd.read.segments import Restarts, Segments
from mlpkit.truehd.syntax import LARGEST_UNIT, LONGEST_WAIT, PEAK_RATE, UNIT

MODULUS = UNIT.input_timing.modulus


def transfer_times(size: Ints, peak_data_rate: Ints | int) -> Ints:
    """The whole samples that units of these sizes take to arrive at the peak rate."""
    return ints(-(-size * int(PEAK_RATE.unscaled(8)) // np.maximum(peak_data_rate, 1)))


class Steps(NamedTuple):
    """How far `input_timing` moves to each unit, and the size and the peak rate of the unit before."""

    interval: Ints
    size: Ints
    peak_data_rate: Ints

    def are_unusual(self, samples_per_unit: Ints) -> Mask:
        """An encoder steps forward by at most a unit's duration, or the time that the unit before needs."""
        unusual: Mask = self.interval <= 0
        long = rows_of(self.interval > samples_per_unit)
        unusual[long] = self.interval[long] > transfer_times(self.size[long], self.peak_data_rate[long])
        return unusual


def confirmed(units: Headers, intervals: Intervals, suspects: Ints, doubtful: Mask) -> Ints:
    """Of the suspects between two major syncs that disagree as only a splice explains, the first.

    `doubtful` marks the units that are damaged or follow a loss, and has one more row for the next batch.
    """
    starts = np.concatenate([intervals.starts, intervals.next_start])
    rows = np.searchsorted(units.start, starts)
    closing = np.searchsorted(rows, suspects)
    chosen = (closing > 0) & (closing < len(rows)) & (closing != preceding(closing, -1))
    suspects, closing = suspects[chosen], closing[chosen]
    opening, last = closing - 1, rows[closing] - 1
    samples = intervals.column(lambda configuration: configuration.samples_per_unit)[closing]

    before, after = (output_timing_at(units, starts[each]) for each in (opening, closing))
    elapsed = samples * (rows[closing] - rows[opening])
    output_jumps = (before >= 0) & (after >= 0) & ((after - before - elapsed) % MODULUS != 0)

    step = signed_difference(
        UNIT.input_timing.read(units.data, starts[closing]), units.input_timing[last], MODULUS
    )
    peak = PEAK_RATE.read(units.data, starts[closing] + UNIT.size)
    input_runs_on = ~Steps(step, units.declared_size[last], peak).are_unusual(samples)

    # Damage is reported as such, and may hide a major sync or spoil a clock.
    doubts = np.cumsum(doubtful)
    is_whole = doubts[rows[closing]] == doubts[rows[opening]]
    # Only so much is sure to be in one batch, however the file is read.
    is_near = starts[closing] - starts[opening] <= LONGEST_WAIT - LARGEST_UNIT
    return ints(suspects[output_jumps & input_runs_on & is_whole & is_near])


def output_timing_at(units: Headers, starts: Ints) -> Ints:
    """Of the units with intact major syncs that start there, or -1. They may lie beyond the batch."""
    majors = Headers(units.data, starts, major_sync.substream_counts(units.data, starts))
    restarts = Restarts(majors, Segments(majors, majors.sound & (majors.declared_end <= len(units.data))))
    firsts = restarts.intact & (restarts.substream == 0)
    timing = np.full(len(starts), -1)
    timing[restarts.row[firsts]] = restarts.output_timing[firsts]
    return timing
