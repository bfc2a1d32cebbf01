"""The part of a file that is measured, such as a programme without its line-up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TypeAlias

from mlpkit.core.errors import UsageError
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.timecode import LABEL, clock, parse_clock

Time: TypeAlias = "float | str | None"


def _read(time: Time) -> float | str | None:
    """Seconds, or a timecode as it was typed."""
    if isinstance(time, str) and not LABEL.fullmatch(time):
        return parse_clock(time)
    if isinstance(time, (int, float)) and not 0 <= time < math.inf:
        raise UsageError(f"{time!r} is no position in a file")
    return time


@dataclass(frozen=True)
class Period:
    """Each end is a position in seconds, a timecode, or None for the end of the file."""

    start: float | str | None
    end: float | str | None

    @classmethod
    def of(cls, start: Time, end: Time) -> Period | None:
        first, last = _read(start), _read(end)
        if isinstance(first, (int, float)) and isinstance(last, (int, float)) and last <= first:
            raise UsageError("what is measured must end after it starts")
        return None if first is None and last is None else cls(first, last)

    def __str__(self) -> str:
        start, end = (
            each if each is None or isinstance(each, str) else clock(each) for each in (self.start, self.end)
        )
        return f"from {start or 'the start'} to {end or 'the end'}"

    @property
    def needs_timecode(self) -> bool:
        return isinstance(self.start, str) or isinstance(self.end, str)

    def positions(self, timecode: StartTimecode | None) -> tuple[float, float]:
        start, end = _position(self.start, timecode, -math.inf), _position(self.end, timecode, math.inf)
        if end <= start:
            raise UsageError("what is measured must end after it starts")
        return start, end

    def positions_in(self, stream: Summary) -> tuple[float, float]:
        return self.positions(stream.file_timecode() or stream.timecode)


def _position(time: float | str | None, timecode: StartTimecode | None, default: float) -> float:
    if not isinstance(time, str):
        return default if time is None else time
    if not timecode:
        raise UsageError(f"{time} is a timecode, but the file has none; give the position in seconds")
    return timecode.position_of_typed(time)
