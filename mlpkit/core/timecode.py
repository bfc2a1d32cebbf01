"""SMPTE timecode, and times as people write them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from mlpkit.core.errors import UsageError

MINUTES_A_DAY = 24 * 60
# Drop-frame counting skips two labels for every 30 frames a second, in nine minutes out of ten.
DROPPED_AT_30 = 2
LABEL = re.compile(r"(\d\d?):(\d\d):(\d\d)([:;])(\d\d)")


@dataclass(frozen=True)
class Timecode:
    hours: int
    minutes: int
    seconds: int
    frames: int
    drop_frame: bool = False

    def __str__(self) -> str:
        mark = ";" if self.drop_frame else ":"
        return f"{self.hours:02}:{self.minutes:02}:{self.seconds:02}{mark}{self.frames:02}"

    @classmethod
    def parse(cls, text: str, rate: Fraction, *, is_stated: bool = False) -> Timecode:
        """What a file has stated may drop labels at exactly 30 frames a second too."""
        match = LABEL.fullmatch(text)
        if not match:
            raise UsageError(f"{text!r} is not a timecode: write HH:MM:SS:FF, or HH:MM:SS;FF for drop frame")
        label = cls(int(match[1]), int(match[2]), int(match[3]), int(match[5]), match[4] == ";")
        if label.drop_frame and rate.denominator == 1 and not (is_stated and can_drop_labels(rate)):
            raise UsageError(f"there is no drop-frame timecode at {rate} fps")
        if not replace(label, frames=0, drop_frame=False).exists(rate):
            raise UsageError(f"there is no timecode {text}: a day has no such time")
        if not label.exists(rate):
            raise UsageError(f"there is no timecode {text} at {rate_name(rate)} fps")
        return label

    def exists(self, rate: Fraction) -> bool:
        return bool(label_exists(self.label, math.ceil(rate), self.drop_frame))

    @property
    def label(self) -> tuple[int, int, int, int]:
        return self.hours, self.minutes, self.seconds, self.frames


def can_drop_labels(rate: Fraction) -> bool:
    """Drop-frame counting is meant for 29.97 and 59.94, but some files have it at 30 and 60."""
    return rate.denominator > 1 or not rate % 30


def _dropped(nominal: Any, drop_frame: Any) -> Any:
    return drop_frame * DROPPED_AT_30 * (1 + (nominal > 30))


def frame_count(label: tuple[Any, Any, Any, Any], nominal: Any, drop_frame: Any) -> Any:
    """Frames since midnight, for numbers or columns."""
    hours, minutes, seconds, frames = label
    minutes = 60 * hours + minutes
    return (
        (60 * minutes + seconds) * nominal
        + frames
        - _dropped(nominal, drop_frame) * (minutes - minutes // 10)
    )


def frames_a_day(nominal: Any, drop_frame: Any) -> Any:
    return frame_count((0, MINUTES_A_DAY, 0, 0), nominal, drop_frame)


def frame_label(count: Any, nominal: int, drop_frame: bool) -> tuple[Any, Any, Any, Any]:
    """Hours, minutes, seconds and frames, for a number or a column."""
    dropped = _dropped(nominal, drop_frame)
    count = count % frames_a_day(nominal, drop_frame)
    tens, rest = divmod(count, 600 * nominal - 9 * dropped)
    count = count + dropped * (9 * tens + (rest >= dropped) * ((rest - dropped) // (60 * nominal - dropped)))
    seconds = count // nominal
    return seconds // 3600, seconds // 60 % 60, seconds % 60, count % nominal


def label_exists(label: tuple[Any, Any, Any, Any], nominal: Any, drop_frame: Any) -> Any:
    """Whether counting frames ever gives the label, for numbers or columns."""
    hours, minutes, seconds, frames = label
    least = _dropped(nominal, drop_frame) * (seconds == 0) * (minutes % 10 != 0)
    return (hours < 24) & (minutes < 60) & (seconds < 60) & (least <= frames) & (frames < nominal)


def to_bcd(number: Any) -> Any:
    """Two decimal digits, a nibble each, for a number or a column."""
    return number // 10 << 4 | number % 10


def rate_name(rate: Fraction | str) -> str:
    """A frame rate as people say it, such as 29.97."""
    return f"{float(Fraction(rate)):.5g}"


def clock(seconds: float) -> str:
    minutes, millis = divmod(abs(round(seconds * 1000)), 60_000)
    return (
        f"{'-' if round(seconds * 1000) < 0 else ''}{minutes // 60}:{minutes % 60:02}:{millis / 1000:06.3f}"
    )


def span_words(seconds: float) -> str:
    """A length of time, such as "83 ms" or "1.216 s"."""
    if seconds < 0.9995:
        return f"{1000 * seconds:.{3 if seconds >= 0.0995 else 2}g} ms"
    return f"{seconds:.3f}".rstrip("0").rstrip(".") + " s"


def parse_clock(text: str) -> float:
    if not re.fullmatch(r"(\d+:){0,2}\d+(\.\d+)?", text):
        raise UsageError(f"{text!r} is not a time: write seconds, [HH:]MM:SS[.mmm], or a timecode")
    return sum(float(part) * 60.0**power for power, part in enumerate(reversed(text.split(":"))))
