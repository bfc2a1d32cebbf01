"""Where each frame of a stream plays on its file's timeline, and where the container's clock steps.

A track keeps time in two ways. Its content counts samples, and its container stamps some of its bytes. The
stamp less the count is the *drift*. In an intact track the drift only jitters, because stamps are rounded.
Where audio is missing it steps up, and where audio is doubled it steps down. So a frame plays at its count,
plus the first drift, plus the steps so far. That leaves the jitter out.
"""

from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import NO_INTS, Floats, Ints, Mask, following, ints, is_among, preceding, rows_of
from mlpkit.core.stream.timeline import Stamps

# Stamps that were once whole milliseconds keep their error through any remux, in both directions.
JITTER = 0.0025
# Coded audio is lost in whole frames, and remuxers misplace the frames of a lace by up to half of one.
SHARE_OF_FRAME = 0.75
NO_SECONDS: Floats = np.zeros(0)


class Placement(NamedTuple):
    """The clock during one batch. From each of `rows` on, a frame plays `shifts` later than its count."""

    first_shift: float = 0.0
    rows: Ints = NO_INTS
    shifts: Floats = NO_SECONDS
    # The steps that no splice excuses: the row that follows each, and its seconds, negative if back.
    step_rows: Ints = NO_INTS
    steps: Floats = NO_SECONDS
    # The row that follows each splice, and the seconds without audio before it.
    splice_rows: Ints = NO_INTS
    pauses: Floats = NO_SECONDS

    def shift_at(self, rows: Ints) -> Floats:
        return np.asarray(np.append(self.first_shift, self.shifts)[np.searchsorted(self.rows, rows, "right")])


class Creep(NamedTuple):
    # Positive if the clock runs on by more than the audio lasts.
    seconds: float = 0.0
    position: float = 0.0


class Playout:
    """Follows one stream through its track's stamps."""

    def __init__(self, stamps: Stamps) -> None:
        self._stamps = stamps
        # In the track, where the last frame started and ended.
        self._last_start = self._last_end = -1
        self._drift: float | None = None
        self._anchor = self._shift = 0.0
        # By how much the stamps are wrong since the splices that abut.
        self._bias = 0.0
        self._splices = 0
        # By how much the container's clock has crept away from the count, where that was most.
        self.creep = Creep()

    def place_coded(self, start: Ints, end: Ints, count: Floats, duration: Floats) -> Placement:
        """`start` and `end` are bytes of the track, and `count` is the seconds of audio before each frame."""
        stamps, is_first = self._stamps, self._last_start < 0
        taken = self._take(start)
        at = stamps.at[taken]
        if np.array_equal(at, start):
            rows: Ints = np.arange(len(start))
        else:
            rows = np.searchsorted(start, at)
            # A stamp in bytes that are no frame of this stream belongs to something that was not read.
            is_own = (at == start[rows]) | (at < preceding(end, self._last_end)[rows])
            is_own &= rows != following(rows, -1)
            if is_first and len(at) and not is_own.any():
                self._shift = float(stamps.seconds[taken[-1]] - count[rows[-1]])
            taken, rows = taken[is_own], rows[is_own]
        self._last_end = int(end[-1])
        drift = stamps.seconds[taken] - count[rows]
        if is_first and len(drift):
            self._shift = float(drift[0])
        return self._follow(taken, rows, drift, duration[rows])

    def place_pcm(self, start: Ints, bytes_a_second: int) -> Placement:
        """In PCM a stamp holds for its very byte, and the count is that of the samples."""
        stamps, is_first = self._stamps, self._last_start < 0
        taken = self._take(start)
        if is_first:
            taken = taken[following(stamps.at[taken], start[0] + 1) > start[0]]
        drift = stamps.seconds[taken] - stamps.at[taken] / bytes_a_second
        if is_first and len(drift) and stamps.first:
            # A later stamp is rounded, where the track's first is what its writer counted from.
            opening = stamps.first[1] - stamps.first[0] / bytes_a_second
            drift[0] = opening if abs(drift[0] - opening) <= self._tolerance else drift[0]
            self._shift = float(drift[0])
        return self._follow(taken, np.searchsorted(start, stamps.at[taken]), drift, np.zeros(len(taken)))

    def hold(self) -> Placement:
        return Placement(self._shift)

    @property
    def _tolerance(self) -> float:
        return max(JITTER, 2.5 * self._stamps.tick)

    def _take(self, start: Ints) -> Ints:
        """The stamps since the last frame of the batch before, up to the last of this one."""
        first, end = np.searchsorted(self._stamps.at, [self._last_start, start[-1]], "right")
        self._last_start = int(start[-1])
        return np.arange(first, end)

    def _follow(self, taken: Ints, rows: Ints, drift: Floats, duration: Floats) -> Placement:
        if not len(taken):
            return self.hold()
        splices, first_shift = self._stamps.splices[taken], self._shift
        if self._drift is None:
            self._drift = self._anchor = float(drift[0])
            self._splices = int(splices[0])
        is_spliced: Mask = splices != preceding(splices, self._splices)
        if self._stamps.abutting:
            drift = self._abutted(drift, is_spliced & is_among(splices, ints(self._stamps.abutting)))
        change, tolerance = drift - preceding(drift, self._drift), self._tolerance
        self._drift, self._splices = float(drift[-1]), int(splices[-1])
        is_step = np.abs(change) > np.maximum(SHARE_OF_FRAME * duration, tolerance)
        anchor: Floats | float = self._anchor
        if (moves := is_step | is_spliced).any():
            change[is_step] = _in_whole_frames(change[is_step], duration[is_step], tolerance)
            anchor = self._anchor + np.cumsum(change * moves)
            self._anchor = float(np.asarray(anchor)[-1])
        worst = int(np.abs(drift - anchor).argmax())
        if abs(crept := float((drift - anchor)[worst])) > abs(self.creep.seconds):
            self.creep = Creep(crept, float(self._stamps.seconds[taken[worst]]))
        # A clock that creeps away from the count, as in a track that was stretched to its video, is followed.
        shifts = np.where(np.abs(drift - anchor) > np.maximum(duration, tolerance), drift, anchor)
        new = rows_of(shifts != preceding(shifts, first_shift))
        self._shift = float(shifts[-1])
        faults = rows_of(is_step & ~is_spliced)
        pauses = np.maximum(change * is_step, 0)[is_spliced]
        return Placement(
            first_shift, rows[new], shifts[new], rows[faults], change[faults], rows[is_spliced], pauses
        )

    def _abutted(self, drift: Floats, abuts: Mask) -> Floats:
        drift = drift - self._bias
        bias = np.cumsum((drift - preceding(drift, self._drift)) * abuts)
        self._bias += float(bias[-1])
        return np.asarray(drift - bias)


def _in_whole_frames(seconds: Floats, duration: Floats, tolerance: float) -> Floats:
    whole = np.round(seconds / np.where(duration > 0, duration, np.inf)) * duration
    return np.where(np.abs(whole - seconds) <= tolerance, whole, seconds)
