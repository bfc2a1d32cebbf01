"""The part of a file that is measured, such as a programme without its line-up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TypeAlias

from mlpkit.core.arrays import rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.timecode import LABEL, clock, parse_clock

Time: TypeAlias = "float | str | None"
# In seconds. A container's clock may creep away from a stream's own timecode.
LONGEST_SLIP = 0.1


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


class Landmarks:
    """Holds the ends of a period to the labels of the frames there.

    Where only the stream has a timecode, a label is placed by counting on from its first. A jump misleads
    that.
    """

    def __init__(self, period: Period) -> None:
        self._period = period
        self._at_start: str | None = None
        self._at_end: str | None = None
        self._has_started = False

    @property
    def doubt(self) -> str | None:
        """Why the period is in the wrong place, in words."""
        return self._at_start or self._at_end

    def refuse_doubt(self) -> None:
        if self.doubt:
            raise UsageError(f"the stream has {self.doubt}")

    def add(self, batch: Batch, ends: tuple[float, float]) -> None:
        if not self._period.needs_timecode or batch.stream.file_timecode():
            return
        middles = batch.position + batch.duration / 2
        if len(rows := rows_of((middles >= ends[0]) & (middles < ends[1]))):
            if not self._has_started:
                self._at_start = _slip(batch, int(rows[0]), self._period.start)
            self._at_end, self._has_started = _slip(batch, int(rows[-1]), self._period.end), True


def _slip(batch: Batch, row: int, typed: float | str | None) -> str | None:
    position, first = batch.position_at(row), batch.stream.timecode
    if not (isinstance(typed, str) and first and (own := batch.own_timecode(row, position))):
        return None
    if abs(first.position_of(own) - position) <= LONGEST_SLIP:
        return None
    return f"{own} near where {typed} was due, since the timecode jumps; give the position in seconds"


def _position(time: float | str | None, timecode: StartTimecode | None, default: float) -> float:
    if not isinstance(time, str):
        return default if time is None else time
    if not timecode:
        raise UsageError(f"{time} is a timecode, but the file has none; give the position in seconds")
    return timecode.position_of_typed(time)
