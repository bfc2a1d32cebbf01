"""Turns time stamps into positions, across the new clock that each title of a disc has."""

from __future__ import annotations

import numpy as np

from mlpkit.carriers.ps.elements import KINDS, Elements, clock_references
from mlpkit.carriers.ps.packets import Packets
from mlpkit.carriers.ts.clock import TICKS, ticks_between
from mlpkit.core.arrays import Bytes, Floats, Ints, following, ints, preceding, rows_of

# ISO/IEC 13818-1, 2.7.1.
LONGEST_INTERVAL = 0.7 * TICKS
# A title's first pictures and first audio are this close in the file, even at the rate of an HD DVD.
OPENING_BYTES = 3 << 20
# A PTS that is further from the others at the start of a title is damaged.
WILD = 10 * TICKS


class TitleStarts:
    """A clock that goes back starts a title only in a pack like the first of a stream.

    Otherwise packs were doubled, which the shared rules report as an overlap.
    """

    def __init__(self) -> None:
        self._first: int | None = None
        self._last = self._last_code = 0

    def among(self, data: Bytes, elements: Elements) -> Ints:
        """The rows of the packs that start a title, other than the file's first."""
        code, packs = elements.code, rows_of(elements.code == KINDS.pack)
        if not len(packs):
            return packs
        clock = clock_references(data, elements.start[packs])
        before = preceding(clock, clock[0] if self._first is None else self._last)
        step = ticks_between(before, clock)
        # One wrong reading is no new clock.
        stays_back = (step < 0) & (ticks_between(before, following(clock, clock[-1])) < 0)
        is_opening = following(code, 0)[packs] == KINDS.system_header
        is_opening |= clock <= (clock[0] if self._first is None else self._first)
        follows_end = preceding(code, self._last_code)[packs] == KINDS.end_code
        return ints(packs[stays_back & is_opening | follows_end & ((step < 0) | (step > LONGEST_INTERVAL))])

    def take(self, data: Bytes, elements: Elements) -> None:
        """Those elements have been read."""
        if len(packs := elements.start[elements.code == KINDS.pack]):
            first, self._last = clock_references(data, packs[[0, -1]]).tolist()
            self._first = first if self._first is None else self._first
        self._last_code = int(elements.code[-1]) if len(elements.code) else self._last_code


class Title:
    """Its earliest PTS plays at `start`."""

    def __init__(self, number: int = 0, start: float = 0.0) -> None:
        self.number, self.start = number, start
        self._origin: int | None = None

    def open_with(self, stamped: Packets) -> None:
        if self._origin is None and len(stamped.pts):
            stamps = stamped.pts[stamped.start < stamped.start[0] + OPENING_BYTES]
            ticks = ticks_between(int(stamps[0]), stamps)
            ticks = ticks[ticks >= np.median(ticks[:5]) - WILD]
            self._origin = int(stamps[0] + ticks.min())

    def positions(self, stamps: Ints) -> Floats:
        return self.start + ticks_between(self._origin or 0, stamps) / TICKS
