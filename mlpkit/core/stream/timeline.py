"""The file's own timeline, which every carrier fills.

A *position* is a number of seconds from the start of the file as a player shows it. It is negative for what
is stored but hidden, as by an edit list. A carrier says where each track plays with `Stamps`, and what the
tracks are measured against with a `Timeline`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Final, NamedTuple

import numpy as np

from mlpkit.core.arrays import NO_INTS, Floats, Ints, Mask, ints
from mlpkit.core.timecode import Timecode, frame_count, frame_label, frames_a_day

# A position that is a hair short of a frame's start, through rounding, still belongs to that frame.
SLACK = 1e-4
# In seconds, over a year. A position beyond it comes from a damaged number.
FARTHEST = float(1 << 25)
WHOLE_RATES = 12, 15, 24, 25, 30, 48, 50, 60, 100, 120
KNOWN_RATES = [*map(Fraction, WHOLE_RATES), *(Fraction(1000 * rate, 1001) for rate in (24, 30, 48, 60, 120))]
# Half the distance from 30 to 29.97.
RATE_TOLERANCE = 1 / 2002


def nearest_rate(measured: Fraction | float) -> Fraction:
    """The usual frame rate that a rounded figure stands for, or else the figure itself."""
    nearest = min(KNOWN_RATES, key=lambda rate: abs(float(rate - measured)))
    is_close = abs(float(nearest - measured)) < nearest * RATE_TOLERANCE
    return nearest if is_close else Fraction(measured).limit_denominator(1001)


class Video(NamedTuple):
    """The pictures that the audio is measured against. A single one, such as a cover, is no video."""

    # None if the container does not tell, or the rate varies.
    rate: Fraction | None
    # The position of its first frame that is shown.
    start: float = 0.0
    # The position at which its last frame ends. A carrier may learn it only at the end of the file.
    end: float | None = None
    # Seconds to which the container rounds the distance from the video to a track.
    tick: float = 0.0


class StartTimecode(NamedTuple):
    """The timecode at position 0, as real frames since midnight. It may fall inside a frame."""

    frames: Fraction | int
    rate: Fraction
    drop_frame: bool = False

    def at(self, position: float) -> Timecode:
        count = math.floor(self.frames + (position + SLACK) * self.rate)
        return Timecode(*frame_label(count, math.ceil(self.rate), self.drop_frame), self.drop_frame)

    def position_of(self, label: Timecode) -> float:
        """The nearest position at which the label stands, which may be across midnight."""
        nominal = math.ceil(self.rate)
        day = frames_a_day(nominal, self.drop_frame)
        frames = frame_count(label.label, nominal, self.drop_frame) - self.frames
        return float(((frames + day // 2) % day - day // 2) / self.rate)

    def position_of_typed(self, text: str) -> float:
        """The file decides whether labels are dropped, whichever mark was typed."""
        typed = text[:-3] + ":;"[self.drop_frame] + text[-2:]
        return self.position_of(Timecode.parse(typed, self.rate, is_stated=True))

    @classmethod
    def of(cls, label: Timecode, rate: Fraction, position: float = 0) -> StartTimecode:
        """From the label of the frame that starts at a position."""
        frames = frame_count(label.label, math.ceil(rate), label.drop_frame)
        return cls(frames - Fraction(position) * rate, rate, label.drop_frame)


@dataclass
class Timeline:
    """A carrier fills this before it yields its first piece, or as soon as it can know."""

    video: Video | None = None
    timecode: StartTimecode | None = None
    # A BWF's seconds since midnight at position 0. It states no frame rate.
    time_reference: Fraction | None = None
    # Seconds for which the container has been running, if it has a clock apart from those of its tracks.
    elapsed: float = 0.0

    def run_until(self, elapsed: float) -> None:
        self.elapsed = elapsed

    def end_video(self, end: float) -> None:
        if self.video:
            self.video = self.video._replace(end=end)


class Stamps:
    """What a container's clock says of one track: the position at which each of some bytes plays.

    A carrier adds the stamps of a piece before it yields the piece. For coded audio a stamp belongs to the
    first frame that starts at or after its byte. A track without stamps plays from position 0 with no break.
    """

    def __init__(self, tick: float = 0.0) -> None:
        # Seconds to which the container rounds its stamps.
        self.tick: Final = tick
        # Bytes of the track before each stamp, in rising order.
        self.at: Ints = NO_INTS
        self.seconds: Floats = np.zeros(0)
        # The container flags a splice there, so a step of its clock is no fault.
        self.spliced: Mask = np.zeros(0, bool)
        # How many splices there have been, up to and including each stamp.
        self.splices: Ints = NO_INTS
        # The byte and the seconds of the track's first stamp, which is never forgotten.
        self.first: tuple[int, float] | None = None
        # A stamp was left out because no file is that long.
        self.has_absurd = False
        # The numbers of the splices after which the audio goes on at once, whatever the stamp says.
        self.abutting: list[int] = []

    def abut_next_splice(self) -> None:
        """For a carrier that can only guess where the audio before a splice ends."""
        self.abutting.append(int(self.splices[-1:].sum()) + 1)

    def add(self, at: Ints, seconds: Floats, spliced: Mask | bool = False) -> None:
        if len(at) and not -FARTHEST < seconds.min() <= seconds.max() < FARTHEST:
            self.has_absurd, kept = True, np.abs(seconds) < FARTHEST
            at, seconds, spliced = at[kept], seconds[kept], np.broadcast_to(spliced, len(kept))[kept]
        if not len(at):
            return
        self.first = self.first or (int(at[0]), float(seconds[0]))
        flags = np.broadcast_to(spliced, len(at))
        counts = np.zeros(len(at), np.int64) if spliced is False else np.cumsum(flags)
        self.at = np.concatenate([self.at, ints(at)])
        self.seconds = np.concatenate([self.seconds, seconds])
        self.spliced = np.concatenate([self.spliced, flags])
        self.splices = np.concatenate([self.splices, counts + self.splices[-1:].sum()])

    def forget_before(self, byte: int) -> None:
        """Keeps the last stamp at or before the byte, and all later ones."""
        kept = slice(max(int(np.searchsorted(self.at, byte, "right")) - 1, 0), None)
        self.at, self.seconds = self.at[kept], self.seconds[kept]
        self.spliced, self.splices = self.spliced[kept], self.splices[kept]
