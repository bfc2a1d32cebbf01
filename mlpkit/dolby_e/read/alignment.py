"""Where bursts lie against the video frames. Without video, the first sample is taken to start one."""

import math

import numpy as np

from mlpkit.core.arrays import Floats, Ints, Mask, ints, rows_of
from mlpkit.core.stream.history import Carried, History
from mlpkit.core.stream.timeline import Video
from mlpkit.dolby_e.syntax import PERIODS, RATE, SAMPLE_RATE, TICKS

DEFAULT_WINDOWS: Floats = np.array(
    [RATE.table.column.guard_window.get(code, (0, math.inf)) for code in range(RATE.modulus)]
)
# Puts the long frames where Dolby's encoder does: 1602, 1601, 1602, 1602, 1601.
CADENCE_PHASE = 3


SAMPLE, PERIOD, CYCLE_START = Carried(-1), Carried(0), Carried(0)
IRREGULAR, IRREGULAR_BEFORE, OFF_CADENCE = Carried(0), Carried(-1), Carried(False)
ORIGIN, REFERENCE, GUARD_BAND, LAST_RATE = Carried(0), Carried(-2 * TICKS), Carried(-1), Carried(0)
SLIP, AUDIO_START = Carried(0), Carried[float | None](None)


def microseconds(samples: Ints) -> Floats:
    return np.asarray(samples * 1e6 / SAMPLE_RATE)


def whole_samples(ticks: Ints, reference: Ints | int) -> Ints:
    """Guard bands in samples. The cadence may have any phase, so all that fit the `reference` count as it."""
    fitted = np.where(np.abs(ticks - reference) < TICKS, reference, ticks + TICKS // 2)
    return ints(np.maximum(fitted // TICKS, 0))


def on_video(history: History, video: Video | None, rate: int, sample: Ints, position: Floats) -> Ints:
    """Samples from the first video frame that is shown to each Pa, which plays at `position`."""
    if history[AUDIO_START] is None and len(sample):
        history[AUDIO_START] = max(float(position[0] - sample[0] / rate), 0)
    start = video.start if video else history[AUDIO_START] or 0
    return ints(np.rint((position - start) * rate))


class Alignment:
    """`sample` is where each Pa is in the track, and `rate` the frame rate code in force.

    `on_video` counts samples on the file's timeline instead. The two slip where the container has a hole.
    """

    def __init__(self, history: History, sample: Ints, on_video: Ints, rate: Ints, lost: Mask) -> None:
        self.sample = sample
        slip = on_video - sample
        last_slip = history.earlier(SLIP, slip)
        period = PERIODS[rate]
        self.known: Mask = period > 0
        last_sample, last_period = history.earlier(SAMPLE, sample), history.earlier(PERIOD, period)
        self.spacing: Ints = sample - last_sample
        self.expected: Floats = last_period / TICKS
        follows = (last_sample >= 0) & (last_period > 0)
        regular = follows & (np.abs(TICKS * self.spacing - last_period) < TICKS)
        lost = lost | follows & (slip != last_slip)

        def frames_between(samples: Ints) -> Ints:
            passed = (2 * TICKS * samples + last_period) // np.maximum(2 * last_period, 1)
            return ints(np.maximum(passed - 1, 0) * follows)

        # Video frames with no burst, just before this one.
        self.missed = frames_between(self.spacing + slip - last_slip)
        self.interrupted: Mask = (frames_between(self.spacing) > 0) & ~lost
        # Where the rate changes, so may the usual guard band.
        self.irregular: Mask = follows & ~regular & ~lost & ~self.interrupted & (period == last_period)

        faults = history.running_total(IRREGULAR, ~regular | (period != last_period))
        steady = faults == history.earlier(IRREGULAR_BEFORE, faults, TICKS)
        self.cycle: Ints = sample - history.earlier(CYCLE_START, sample, TICKS)
        self.off_cadence = history.onsets(OFF_CADENCE, steady & (self.cycle != period))

        origin = self._origins(
            history, follows & (period != last_period), last_sample + last_slip, last_period
        )
        # A burst at the very start of a short frame is up to a sample early by the exact period.
        self.ticks: Ints = (TICKS * on_video - origin + TICKS - 1) % np.maximum(period, 1) - (TICKS - 1)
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
