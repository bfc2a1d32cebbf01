"""The two clocks of a stream: joins, data rate and the decoder's FIFO."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import NO_INTS, Floats, Ints, Mask, following, ints, rows_of, signed_difference
from mlpkit.core.stream.history import Carried
from mlpkit.truehd.read.units import CheckedUnits
from mlpkit.truehd.syntax import RATES, UNIT

MODULUS = UNIT.input_timing.modulus
# The clocks wrap, so no more units than this can be told to be waiting.
MOST_QUEUED = MODULUS // min(row.samples for row in RATES)
UNKNOWN = -1


TERMINATED, TRUSTED, READABLE = Carried(False), Carried(False), Carried(False)
INPUT_TIMING, SIZE, PEAK = Carried(0), Carried(0), Carried(0)
# The output time that the next unit should have.
NEXT_OUTPUT = Carried(UNKNOWN)
# Sizes of the latest units since the last join or loss.
QUEUED = Carried(NO_INTS)


def packer_padding(step: Ints, size_before: Ints, samples_per_unit: Ints | int) -> Ints:
    """An HDMI packer gives a unit a share of the link by the step after it, and pads what is left over."""
    return ints(step * UNIT.packer_bytes_per_unit // np.maximum(samples_per_unit, 1) - size_before)


class Clocks:
    """Each row is set against the unit before it. Times are in samples."""

    def __init__(self, units: CheckedUnits) -> None:
        history = self._history = units.history
        self.after_end: Mask = history.earlier(TERMINATED, units.terminated)
        self.join: Mask = self.after_end & units.headers.is_major
        output, known = self._output_times(units)
        self.output_timing: Ints = output & (MODULUS - 1)
        fresh = self.join | units.after_loss
        # Both clocks of this unit are known.
        self.trusted: Mask = known & units.readable
        # So are those of the unit before, and nothing has come between the two.
        self.follows: Mask = self.trusted & history.earlier(TRUSTED, self.trusted) & ~fresh
        both_read = units.readable & history.earlier(READABLE, units.readable) & ~units.after_loss
        arrival = units.headers.input_timing
        self.longest_delay: Ints = units.column(lambda configuration: configuration.longest_delay)
        # The clocks wrap, so a delay is taken to be the reading that is nearest to a legal one.
        middle = units.column(lambda configuration: configuration.longest_delay // 2)
        self.delay: Ints = signed_difference(output - middle, arrival, MODULUS) + middle
        self.interval: Ints = signed_difference(arrival, history.earlier(INPUT_TIMING, arrival), MODULUS)
        self.previous_size: Ints = history.earlier(SIZE, units.size)
        self.previous_bits: Ints = 8 * self.previous_size
        self.previous_peak: Ints = history.earlier(PEAK, units.peak_data_rate)
        # The input clock has gone forward, so there is a data rate.
        self.paced: Mask = self.follows & (self.interval > 0)
        # `input_timing` takes a step that an HDMI packer cannot follow.
        self.jumps: Mask = self._jumps(units, both_read)
        self.bit_rate: Floats = (
            self.paced * self.previous_bits * units.sample_rate / np.maximum(self.interval, 1)
        )
        self.fill = self._fifo(units, rows_of(fresh))
        if len(units):
            history[NEXT_OUTPUT] = (
                int(output[-1] + units.samples_per_unit[-1]) % MODULUS if known[-1] else UNKNOWN
            )

    def _jumps(self, units: CheckedUnits, both_read: Mask) -> Mask:
        samples = units.samples_per_unit
        padding = packer_padding(self.interval, self.previous_size, samples)
        # Between joins, a step that is merely too short is for the rules on the data rate.
        is_short = (self.interval <= 0) | ((padding < 0) & self.join)
        return np.asarray(both_read & (samples > 0) & (is_short | (padding >= UNIT.packer_max_padding)))

    def _output_times(self, units: CheckedUnits) -> tuple[Ints, Mask]:
        """Counts on from each restart header, and marks a join where one disagrees with the count.

        The count is lost where units may be missing, and at a damaged major sync, which may hide a join.
        """
        restarts, step, carried = units.restarts, units.samples_per_unit, self._history[NEXT_OUTPUT]
        stamped = restarts.intact & (restarts.substream == 0)
        rows = rows_of(units.headers.is_major | units.after_loss)
        stamp = np.full(len(rows), UNKNOWN)
        stamp[np.searchsorted(rows, restarts.row[stamped])] = restarts.output_timing[stamped]

        # The first count is that of the batch before.
        count_from, first_time = np.append(0, rows), np.append(carried, stamp)
        lengths = following(count_from, len(units)) - count_from
        output = (
            np.repeat(first_time, lengths) + (np.arange(len(units)) - np.repeat(count_from, lengths)) * step
        )
        known = np.repeat(first_time != UNKNOWN, lengths) & (step > 0)

        expected = np.where(rows > 0, output[rows - 1] + step[rows - 1], carried)
        comparable = np.where(rows > 0, known[rows - 1], carried != UNKNOWN)
        comparable &= (stamp != UNKNOWN) & ~units.after_loss[rows]
        self.output_runs_on = np.zeros(len(units), bool)
        self.output_runs_on[rows] = comparable & ((stamp - expected) % MODULUS == 0)
        self.join[rows] |= comparable & ~self.output_runs_on[rows]
        return output, known

    def _fifo(self, units: CheckedUnits, fresh_rows: Ints) -> Ints:
        """The bytes waiting once each unit has arrived."""
        inherited = len(self._history[QUEUED])
        sizes = np.concatenate([[0], self._history[QUEUED], units.size])
        # The bytes before each place in the queue, which starts with the inherited units.
        total = np.cumsum(sizes)
        run_starts = np.append(0, inherited + fresh_rows)
        run_start = np.repeat(run_starts, np.diff(fresh_rows, prepend=0, append=len(units)))
        # An earlier unit is still there if its output time has not passed.
        earlier = (np.maximum(self.delay, 0) / np.maximum(units.samples_per_unit, 1)).astype(np.int64)
        oldest = np.maximum(np.arange(inherited, inherited + len(units)) - earlier, run_start)
        self._history[QUEUED] = sizes[1 + run_starts[-1] :][-MOST_QUEUED:].copy()
        return np.asarray(self.trusted * (total[inherited + 1 :] - total[oldest]))
