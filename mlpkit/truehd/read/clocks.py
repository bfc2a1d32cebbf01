"""The two clocks of a stream: joins, data rate and the decoder's FIFO."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import NO_INTS, Floats, Ints, Mask, following, ints, rows_of
from mlpkit.core.stream.history import Carried
from mlpkit.truehd.read.units import CheckedUnits
from mlpkit.truehd.syntax import RATES, UNIT

MODULUS = UNIT.input_timing.modulus
# The clocks wrap, so no more units than this can be told to be waiting.
MOST_QUEUED = MODULUS // min(row.samples for row in RATES)
UNKNOWN = -1


TERMINATED, TRUSTED, READABLE = Carried(False), Carried(False), Carried(False)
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
        self.interval, self.previous_size, self.previous_peak = units.steps
        self.after_end: Mask = history.earlier(TERMINATED, units.terminated)
        self.join: Mask = self.after_end & units.headers.is_major
        spliced = units.placement.splice_rows
        self.join[spliced] |= units.headers.is_major[spliced]
        self.output_timing, known = self._output_times(units)
        fresh = self.join | units.after_loss
        # Both clocks of this unit are known.
        self.trusted: Mask = known & units.readable
        # So are those of the unit before, and nothing has come between the two.
        self.follows: Mask = self.trusted & history.earlier(TRUSTED, self.trusted) & ~fresh
        # The input clock has also gone forward, so there is a data rate.
        self.paced: Mask = self.follows & (self.interval > 0)
        # `input_timing` takes a step that an HDMI packer cannot follow.
        self.jumps: Mask = self._jumps(units)

        self.longest_delay: Ints = units.column(lambda configuration: configuration.longest_delay)
        # The clocks wrap, so a delay is taken to be the reading that is nearest to a legal one.
        earliest = units.column(lambda configuration: (configuration.longest_delay - MODULUS) // 2)
        self.delay: Ints = (
            self.output_timing - units.headers.input_timing - earliest & MODULUS - 1
        ) + earliest
        self.bit_rate: Floats = np.multiply(self.previous_size, 8.0 * self.paced)
        self.bit_rate *= units.sample_rate
        self.bit_rate /= np.maximum(self.interval, 1)
        self.fill = self._fifo(units, rows_of(fresh))
        if len(units):
            next_output = int(self.output_timing[-1] + units.samples_per_unit[-1]) % MODULUS
            history[NEXT_OUTPUT] = next_output if known[-1] else UNKNOWN

    def _jumps(self, units: CheckedUnits) -> Mask:
        both_read = units.readable & self._history.earlier(READABLE, units.readable) & ~units.after_loss
        step, samples = self.interval, units.samples_per_unit
        rows = rows_of((step <= 0) | (step > samples) | self.join)
        padding = packer_padding(step[rows], self.previous_size[rows], samples[rows])
        # Between joins, a step that is merely too short is for the rules on the data rate.
        is_short = (step[rows] <= 0) | ((padding < 0) & self.join[rows])
        jumps = np.zeros(len(units), bool)
        jumps[rows] = (samples[rows] > 0) & (is_short | (padding >= UNIT.packer_max_padding))
        return np.asarray(jumps & both_read)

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
        steps = np.append(step[:1] if len(units) else 0, step[rows])
        output = np.arange(len(units)) * step
        output += np.repeat(first_time - count_from * steps, lengths)
        output &= MODULUS - 1
        known = np.repeat((first_time != UNKNOWN) & (steps > 0), lengths)

        expected = np.where(rows > 0, output[rows - 1] + step[rows - 1], carried)
        comparable = np.where(rows > 0, known[rows - 1], carried != UNKNOWN)
        comparable &= (stamp != UNKNOWN) & ~units.after_loss[rows]
        self.output_runs_on = np.zeros(len(units), bool)
        self.output_runs_on[rows] = comparable & ((stamp - expected) % MODULUS == 0)
        self.join[rows] |= comparable & ~self.output_runs_on[rows]
        return output, known

    def _fifo(self, units: CheckedUnits, fresh_rows: Ints) -> Ints:
        """The bytes waiting once each unit has arrived, from the oldest unit that is still there."""
        inherited = len(self._history[QUEUED])
        sizes = np.concatenate([[0], self._history[QUEUED], units.size])
        run_starts = np.append(0, inherited + fresh_rows)
        self._history[QUEUED] = sizes[1 + run_starts[-1] :][-MOST_QUEUED:].copy()
        # The bytes before each place in the queue, which starts with the inherited units.
        total = np.cumsum(sizes, out=sizes)
        # An earlier unit is still there if its output time has not passed.
        oldest = np.maximum(self.delay, 0)
        oldest //= units.column(lambda configuration: configuration.samples_per_unit or 1)
        np.subtract(np.arange(inherited, inherited + len(units)), oldest, out=oldest)
        np.maximum(
            oldest, np.repeat(run_starts, np.diff(fresh_rows, prepend=0, append=len(units))), out=oldest
        )
        fill = total[inherited + 1 :] - total.take(oldest)
        fill[~self.trusted] = 0
        return ints(fill)
