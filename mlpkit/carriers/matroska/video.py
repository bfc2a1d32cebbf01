"""The video that the audio is measured against: when it starts, its rate and its timecode."""

from contextlib import suppress
from fractions import Fraction

import numpy as np

from mlpkit.carriers.matroska.blocks import ClusterClock
from mlpkit.carriers.matroska.header import NANOSECONDS, TAGS, Header, Node
from mlpkit.carriers.matroska.syntax import IDS
from mlpkit.carriers.matroska.walking import Walk
from mlpkit.core.arrays import Floats
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.timeline import KNOWN_RATES, StartTimecode, Video, nearest_rate
from mlpkit.core.timecode import Timecode

# Frames are stored up to this many places away from the order in which they are shown.
REORDERED = 16
# Enough to tell 30 from 29.97 by times in whole milliseconds.
MEASURED_FRAMES = 128
REACH, STEP = 64 << 20, 1 << 20


def _first_times(walk: Walk, number: int, count: int) -> Floats:
    """In ticks and in the order shown, for about the first `count` frames."""
    clock = ClusterClock()
    ticks: Floats = np.zeros(0)
    walk.horizon = end = min(walk.position + REACH, walk.horizon)
    while len(ticks) < count + REORDERED and not walk.has_ended and walk.position < end:
        blocks = clock.blocks(walk.advance(min(walk.position + STEP, end)))
        ticks = np.append(ticks, blocks.ticks[(blocks.track_number == number) & ~np.isnan(blocks.ticks)])
    ticks = np.sort(ticks[: count + REORDERED])
    return ticks[: max(len(ticks) - REORDERED, 1)]


def _measured_rate(seconds: Floats, tick: float) -> Fraction | None:
    """The usual rate that puts every frame within a tick of its time, if only one does."""
    counted = np.arange(len(seconds))
    fitting = [rate for rate in KNOWN_RATES if np.ptp(seconds - counted / float(rate)) <= 1.01 * tick]
    return fitting[0] if len(fitting) == 1 else None


def video_of(header: Header, entry: Node, walk: Walk) -> Video | None:
    """`walk` is a new one from the end of the header. A track with no frames in its reach is no video."""
    duration = entry.number(IDS.default_duration)
    rate = nearest_rate(Fraction(NANOSECONDS, duration)) if duration else None
    is_usual = rate in KNOWN_RATES
    ticks = _first_times(walk, entry.number(IDS.track_number), 1 if is_usual else MEASURED_FRAMES)
    if not len(ticks):
        return None
    seconds = ticks * header.tick - entry.number(IDS.codec_delay) / NANOSECONDS
    return Video(
        rate if is_usual else _measured_rate(seconds, header.tick) or rate or None, float(seconds[0])
    )


def timecode_of(header: Header, video: Video | None) -> StartTimecode | None:
    """The tag counts video frames, so it means nothing without their rate."""
    if video and video.rate:
        for text in header.tags(TAGS.named.timecode):
            with suppress(UsageError):
                return StartTimecode.of(Timecode.parse(text, video.rate), video.rate, video.start)
    return None
