"""Access units as rules, summaries and users see them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from mlpkit.core.arrays import Column, Floats
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.batches import Trace
from mlpkit.core.stream.frames import Frame
from mlpkit.core.stream.gaps import Gaps
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Window
from mlpkit.dts.read.grouping import Grouping
from mlpkit.dts.read.units import Units
from mlpkit.dts.syntax import UNIT

if TYPE_CHECKING:
    from mlpkit.dts.transport.packets import Transport


if TYPE_CHECKING:

    class _Typed(Frame, ksy.DtsAccessUnitFields):
        @property
        def tree(self) -> ksy.DtsAccessUnit: ...
else:
    _Typed = Frame


class AccessUnit(_Typed):
    """`core` is None without a core, and `extensions` is a list."""

    _grammar = UNIT

    def __init__(self, units: AccessUnits, row: int) -> None:
        super().__init__(units.stored(row))
        first = units.first_part[row]
        parts, has_more = units.parts, first < units.last_part[row]
        self._alignment = int(parts.end[first] - parts.start[first] - parts.size[first]) * bool(
            has_more and parts.is_core[first]
        )
        self.data += bytes(int(units.shortfall[row]))

    def _parse(self) -> tuple[trees.Tree, str | None]:
        return UNIT.parse_leniently(self.data, self._alignment)


class AccessUnits(Units):
    def __init__(
        self,
        stream: Summary,
        window: Window,
        grouping: Grouping,
        count: int,
        gaps: Gaps,
        pauses: Gaps,
        transport: Transport | None,
    ) -> None:
        super().__init__(stream, window, grouping, count, gaps)
        self.pauses = pauses
        self.packets = transport.carry(self) if transport else None

    @cached_property
    def missing(self) -> Floats:
        return np.where(self.pauses.before(len(self)), 0, super().missing)

    def frame(self, row: int) -> Frame:
        return AccessUnit(self, row)

    def columns(self) -> dict[str, Column]:
        columns = super().columns() | {
            "core_size": self.parts.size[self.first_part] * self.has_core,
            "substreams": self.last_part + 1 - self.first_part,
            "duration": self.duration,
            "entry": self.entry,
        }
        if self.packets:
            columns |= {"pts": self.packets.pts, "buffer_fill": self.packets.buffers.fill}
        return columns

    def traces(self) -> Iterator[Trace]:
        yield Trace("Bit rate", "kbit/s", "measured", self.bit_rate / 1000)
        if packets := self.packets:
            yield Trace("Buffer fill", "bytes", "fill", packets.buffers.fill)
            limit = np.where(packets.is_bluray(self.stream.options), np.nan, self.buffer_size)
            yield Trace("Buffer fill", "bytes", "size", limit, is_limit=True)
