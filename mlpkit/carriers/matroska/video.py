"""The video that the audio is measured against: when it starts and ends, its rate and its timecode."""

from contextlib import suppress
from fractions import Fraction

import numpy as np

from mlpkit.carriers.common.pictures import ENOUGH_PICTURES, LAST_PICTURES, end_of, measure
from mlpkit.carriers.matroska.blocks import Blocks, ClusterClock
from mlpkit.carriers.matroska.header import NANOSECONDS, TAGS, Header, Node
from mlpkit.carriers.matroska.syntax import IDS
from mlpkit.carriers.matroska.tracks import LEAST_TICK
from mlpkit.carriers.matroska.walking import Walk
from mlpkit.core.arrays import Floats, ints
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.timeline import FARTHEST, KNOWN_RATES, StartTimecode, Timeline, Video, nearest_rate
from mlpkit.core.timecode import Timecode

# Enough to tell 30 from 29.97 by times in whole milliseconds.
MEASURED_FRAMES = 144
REACH, STEP = 64 << 20, 1 << 20


def _first_times(walk: Walk, number: int, count: int) -> Floats:
    """In ticks and as they are stored, for about the first `count` frames."""
    clock = ClusterClock()
    ticks: Floats = np.zeros(0)
    walk.horizon = end = min(walk.position + REACH, walk.horizon)
    while len(ticks) < count and not walk.has_ended and walk.position < end:
        ticks = np.append(
            ticks, _ticks_of(clock.blocks(walk.advance(min(walk.position + STEP, end))), number)
        )
    return ticks[:count]


def _ticks_of(blocks: Blocks, number: int) -> Floats:
    return np.asarray(blocks.ticks[(blocks.track_number == number) & ~np.isnan(blocks.ticks)])


class VideoTrack:
    def __init__(self, header: Header, entry: Node) -> None:
        self._number, self._duration = entry.number(IDS.track_number), entry.number(IDS.default_duration)
        self._tick, self._delay = header.tick, entry.number(IDS.codec_delay) / NANOSECONDS
        self._last: Floats = np.zeros(0)

    def open(self, walk: Walk) -> Video | None:
        """`walk` is a new one from the end of the header. It takes two pictures in its reach to be video."""
        rate = nearest_rate(Fraction(NANOSECONDS, self._duration)) if self._duration else None
        is_usual = rate in KNOWN_RATES
        ticks = _first_times(walk, self._number, ENOUGH_PICTURES if is_usual else MEASURED_FRAMES)
        if len(ticks) < 2:
            return None
        if not is_usual and np.abs(ticks).max() * self._tick < FARTHEST and self._tick <= LEAST_TICK:
            rates, is_dense = measure(ints(ticks), round(1 / self._tick))
            if is_dense and len(rates) == 1 and rates[0] in KNOWN_RATES:
                rate = rates[0]
        start = float(ticks.min()) * self._tick - self._delay
        return Video(rate or None, start, tick=max(self._tick, LEAST_TICK))

    def follow(self, blocks: Blocks) -> None:
        self._last = np.append(self._last, _ticks_of(blocks, self._number))[-LAST_PICTURES:]

    def end(self, timeline: Timeline) -> None:
        if timeline.video and len(self._last):
            timeline.end_video(end_of(self._last * self._tick - self._delay, timeline.video.rate))


def timecode_of(header: Header, video: Video | None) -> StartTimecode | None:
    """The tag counts video frames, so it means nothing without their rate."""
    if video and video.rate:
        for text in header.tags(TAGS.named.timecode):
            with suppress(UsageError):
                return StartTimecode.of(
                    Timecode.parse(text, video.rate, is_stated=True), video.rate, video.start
                )
    return None
