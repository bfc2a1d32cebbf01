"""The container's timecode, in the labels that a Dolby E frame would carry."""

import math

import numpy as np

from mlpkit.core.arrays import Floats, Ints, Mask, distinct, rows_of
from mlpkit.core.stream.timeline import SLACK, StartTimecode, Timeline
from mlpkit.core.timecode import Timecode, frame_count, frame_label, frames_a_day
from mlpkit.dolby_e.read.continuity import DROPS_LABELS, LABELS_A_SECOND
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.syntax import FRAME_RATES


def suits_video(frames: Frames, rate: Ints) -> Mask:
    """A Dolby E frame lasts a whole number of video frames, or one of the rates is not known."""
    video = frames.stream.track.timeline.video
    if not video or not video.rate:
        return np.ones(len(rate), bool)
    return np.array([not each or video.rate % each == 0 for each in FRAME_RATES])[rate]


def start_of(timeline: Timeline, rate: int, drop_frame: bool) -> StartTimecode | None:
    """A BWF states only a time of day, so it is counted in the stream's own way. `rate` is a code."""
    if timeline.timecode or timeline.time_reference is None:
        return timeline.timecode
    return StartTimecode(timeline.time_reference * FRAME_RATES[rate], FRAME_RATES[rate], drop_frame)


def labels_at(start: StartTimecode, positions: Floats, rate: int) -> tuple[Ints, Ints, Ints, Ints]:
    count, outer = (
        np.floor(float(start.frames) + (positions + SLACK) * float(start.rate)),
        math.ceil(start.rate),
    )
    hours, minutes, seconds, frame = frame_label(count.astype(np.int64), outer, start.drop_frame)
    return hours, minutes, seconds, frame * int(LABELS_A_SECOND[rate]) // outer


class Lead:
    """How many of its own labels each frame's timecode is ahead of the container's; 0 if they read alike."""

    def __init__(self, frames: Frames) -> None:
        self._frames, timecodes = frames, frames.continuity.timecodes
        self.is_compared: Mask = timecodes.valid & (frames.rate > 0) & suits_video(frames, frames.rate)
        self.labels: Ints = np.zeros(len(frames), np.int64)
        self._kinds = 2 * frames.rate + timecodes.drop_frame * DROPS_LABELS[frames.rate]
        self._starts: dict[int, StartTimecode] = {}
        for kind in distinct(self._kinds[self.is_compared]).tolist():
            (rate, drops), rows = divmod(kind, 2), rows_of(self.is_compared & (self._kinds == kind))
            if start := start_of(frames.stream.track.timeline, rate, bool(drops)):
                self.labels[rows], self._starts[kind] = self._ahead(rows, rate, start), start

    def _ahead(self, rows: Ints, rate: int, start: StartTimecode) -> Ints:
        timecodes, nominal = self._frames.continuity.timecodes, int(LABELS_A_SECOND[rate])
        theirs = labels_at(start, self._frames.position[rows], rate)
        hours, minutes, seconds, own_frame = ours = timecodes.label[:, rows]
        drops = timecodes.drop_frame[rows] * DROPS_LABELS[rate]
        ahead = frame_count((hours, minutes, seconds, own_frame), nominal, drops)
        ahead -= frame_count(theirs, nominal, start.drop_frame * DROPS_LABELS[rate])
        day = frames_a_day(nominal, drops)
        return np.asarray(((ahead + day // 2) % day - day // 2) * (ours != theirs).any(axis=0))

    def theirs_at(self, row: int) -> Timecode:
        return self._starts[int(self._kinds[row])].at(float(self._frames.position[row]))
