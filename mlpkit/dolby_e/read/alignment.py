"""Where bursts lie against the video frames. The first sample of a track is taken to start one."""

import math

import numpy as np

from mlpkit.core.arrays import Floats, Ints, Mask, ints, rows_of
from mlpkit.core.stream.history import Carried, History
from mlpkit.dolby_e.syntax import PERIODS, RATE, SAMPLE_RATE, TICKS

DEFAULT_WINDOWS: Floats = np.array(
    [RATE.table.column.guard_window.get(code, (0, math.inf)) for code in range(RATE.modulus)]
)
# Puts the long frames where Dolby's encoder does: 1602, 1601, 1602, 1602, 1601.
CADENCE_PHASE = 3


SAMPLE, PERIOD, CYCLE_START = Carried(-1), Carried(0), Carried(0)
IRREGULAR, IRREGULAR_BEFORE, OFF_CADENCE = Carried(0), Carried(-1), Carried(False)
ORIGIN, REFERENCE, GUARD_BAND, LAST_RATE = Carried(0), Carried(-2 * TICKS), Carried(-1), Carried(0)


def microseconds(samples: Ints) -> Floats:
    return np.asarray(samples * 1e6 / SAMPLE_RATE)


def whole_samples(ticks: Ints, reference: Ints | int) -> Ints:
    """Guard bands in samples. The cadence may have any phase, so all that fit the `reference` count as it."""
    fitted = np.where(np.abs(ticks - reference) < TICKS, reference, ticks + TICKS // 2)
    return ints(np.maximum(fitted // TICKS, 0))


class Alignment:
    """`sample` is where each Pa is in the track, and `rate` the frame rate code in force."""

    def __init__(self, history: History, sample: Ints, rate: Ints, lost: Mask) -> None:
        self.sample = sample
        period = PERIODS[rate]
        self.known: Mask = period > 0
        last_sample, last_period = history.earlier(SAMPLE, sample), history.earlier(PERIOD, period)
        self.spacing: Ints = sample - last_sample
        self.expected: Floats = last_period / TICKS
        follows = (last_sample >= 0) & (last_period > 0)
        regular = follows & (np.abs(TICKS * self.spacing - last_period) < TICKS)
        passed = (2 * TICKS * self.spacing + last_period) // np.maximum(2 * last_period, 1)
        # Video frames with no burst, just before this one.
        self.missed: Ints = np.maximum(passed - 1, 0) * follows
        self.interrupted: Mask = (self.missed > 0) & ~lost
        # Where the rate changes, so may the usual guard band.
        self.irregular: Mask = follows & ~regular & ~lost & ~self.interrupted & (period == last_period)

        faults = history.running_total(IRREGULAR, ~regular | (period != last_period))
        steady = faults == history.earlier(IRREGULAR_BEFORE, faults, TICKS)
        self.cycle: Ints = sample - history.earlier(CYCLE_START, sample, TICKS)
        self.off_cadence = history.onsets(OFF_CADENCE, steady & (self.cycle != period))

        origin = self._origins(history, follows & (period != last_period), last_sample, last_period)
        # A burst at the very start of a short frame is up to a sample early by the exact period.
        self.ticks: Ints = (TICKS * sample - origin + TICKS - 1) % np.maximum(period, 1) - (TICKS - 1)
        self.is_exact: Mask = self.known & (self.ticks % TICKS == 0)
        self.reference: Ints = history.held(REFERENCE, self.ticks, self.is_exact)
        self.guard_band = whole_samples(self.ticks, self.reference)
        self.last_guard_band: Ints = history.earlier(GUARD_BAND, self.guard_band)
        self.last_rate: Ints = history.earlier(LAST_RATE, rate)

    @staticmethod
    def _origins(history: History, changes: Mask, last_sample: Ints, last_period: Ints) -> Ints:
        """After a change of rate, video frames are counted from the end of the last one at the old rate."""
        origin = history[ORIGIN]
        moves = np.zeros(len(changes), np.int64)
        for row in rows_of(changes).tolist():
            period = int(last_period[row])
            frames = (TICKS * int(last_sample[row]) - origin + TICKS - 1) // period + 1
            moves[row] = (frames * period + CADENCE_PHASE) // TICKS * TICKS
            origin += int(moves[row])
        return ints(history.running_total(ORIGIN, moves))
