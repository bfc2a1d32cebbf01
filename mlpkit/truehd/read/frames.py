"""Access units as rules, summaries and users see them."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask, is_among
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.values import FieldValue, describe
from mlpkit.core.stream.batches import Trace
from mlpkit.core.stream.frames import Frame
from mlpkit.core.stream.gaps import Gaps
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Window
from mlpkit.core.text import listed
from mlpkit.truehd.configuration import MONO, describe_change
from mlpkit.truehd.info import Presentation
from mlpkit.truehd.read.clocks import Clocks
from mlpkit.truehd.read.companion import Ac3Frames
from mlpkit.truehd.read.distances import Distances
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.read.major_sync import Intervals
from mlpkit.truehd.read.units import CheckedUnits
from mlpkit.truehd.restart_fields import with_block_headers, with_reserved_words
from mlpkit.truehd.syntax import FORMAT_INFO, PEAK_RATE, UNIT
from mlpkit.truehd.timestamp import Timestamp


class Place(NamedTuple):
    """Where a unit is, so that it can be reported after its batch has gone."""

    offset: int
    time: float
    damaged: bool


LATEST = Carried(Place(0, 0.0, damaged=False))
TIMESTAMP_HEADER = Carried[Timestamp | None](None)
IS_SWAPPED, IS_MONO = Carried(False), Carried(False)
# For the 6ch and the 8ch presentation, the two fields whose code tables other fields choose.
SPEAKER_FIELDS = (
    (FORMAT_INFO.ch6_presentation_channel_assignment, FORMAT_INFO.ch6_presentation_channel_modifier),
    (FORMAT_INFO.ch8_presentation_channel_assignment, FORMAT_INFO.ch8_presentation_channel_modifier),
)


if TYPE_CHECKING:

    class _Typed(Frame, ksy.TruehdAccessUnitFields):
        @property
        def tree(self) -> ksy.TruehdAccessUnit: ...
else:
    _Typed = Frame


class AccessUnit(_Typed):
    """One access unit. `presentations` are those of the last intact major sync."""

    _grammar = UNIT

    def __init__(self, units: AccessUnits, row: int) -> None:
        super().__init__(units.stored(row))
        configuration = units.configuration_at(row)
        self.presentations = units.presentations_at(row)
        self._substreams, self._has_evolution = configuration.substreams, configuration.has_evolution

    def _parse(self) -> tuple[trees.Tree, str | None]:
        return UNIT.parse_leniently(self.data, self._substreams)

    def fields(self) -> tuple[FieldValue, ...]:
        """Adds the meanings for which another field chooses the code table."""
        meanings: dict[str, str] = {}
        presentations = () if self.damaged else self.presentations[1:]
        for item, (assignment, modifier) in zip(presentations, SPEAKER_FIELDS, strict=False):
            meanings |= {assignment.id: " ".join(item.channels), modifier.id: item.modifier or "not used"}
        fields = describe(self._parsed[0], lambda leaf: meanings.get(leaf.field.id))
        fields = tuple(with_block_headers(with_reserved_words(fields), self._parsed[0], self.data))
        if not self._has_evolution:
            return fields
        # Imported here, so that only those who look at fields load the grammars of the objects.
        from mlpkit.truehd.objects.fields import with_evolution_fields

        return with_evolution_fields(fields, self._parsed[0])


class AccessUnits(CheckedUnits):
    def __init__(
        self, stream: Summary, window: Window, headers: Headers, end: Ints, gaps: Gaps, intervals: Intervals
    ) -> None:
        super().__init__(stream, window, headers, end, gaps, intervals)
        self.clocks = Clocks(self)
        self.distances = Distances(self, self.clocks.join)
        self.companion: Ac3Frames | None = None
        # Only a restart header tells whether the 2-channel presentation has one channel or two.
        firsts = self.restarts.intact & (self.restarts.substream == 0)
        self._counted_rows = self.restarts.row[firsts]
        self._is_mono = np.append(self.history[IS_MONO], self.restarts.channel_count[firsts] == 1)
        if not self.first and len(self._counted_rows):
            self._is_mono[0] = self._is_mono[1]
        self.history[IS_MONO] = bool(self._is_mono[-1])
        if len(self):
            time = self.start_time + float(self.duration[:-1].sum())
            self.history[LATEST] = Place(self.origin.of(int(self.start[-1])), time, bool(self.damaged[-1]))

    def presentations_at(self, row: int) -> tuple[Presentation, ...]:
        first, *others = self.configuration_at(row).presentations
        is_mono = first.name == "2ch" and self._is_mono[self._counted_rows.searchsorted(row, "right")]
        return replace(first, channels=MONO) if is_mono else first, *others

    def unless_at_hole(self, fault: Mask) -> Mask:
        """Where the container's clock steps, that is reported as the cause."""
        return (
            np.asarray(fault & ~is_among(np.arange(len(self)), self.placement.step_rows))
            if fault.any()
            else fault
        )

    def reach_words(self, row: int, substreams: Collection[int]) -> str:
        """The presentations that need any of some substreams, to end a message with."""
        names = [
            each.name
            for each in self.configuration_at(row).presentations
            if {*each.substreams} & {*substreams}
        ]
        return (
            f"; this reaches the {listed(names)} presentation{'s' if len(names) > 1 else ''}" if names else ""
        )

    def describe_join(self, row: int) -> str:
        if self.clocks.after_end[row]:
            return "a new programme starts after a terminator"
        return "the container joins two parts" if self.clocks.output_runs_on[row] else "the clocks jump"

    def describe_change(self, row: int) -> str:
        return describe_change(self.configuration_before(row), self.configuration_at(row))

    def time_at(self, row: int) -> float:
        """Row -1 of an empty batch is the stream's latest unit."""
        return self.history[LATEST].time if row < 0 else super().time_at(row)

    def frame(self, row: int) -> Frame:
        return AccessUnit(self, row)

    def columns(self) -> dict[str, Column]:
        clocks = self.clocks
        return super().columns() | {
            "major_sync": self.headers.is_major,
            "input_timing": self.headers.input_timing,
            "output_timing": np.where(clocks.trusted, clocks.output_timing, -1),
            "samples": self.samples,
            "join": clocks.join,
            "fifo_fill": clocks.fill,
        }

    @property
    def declared_bit_rates(self) -> Floats:
        """One for each interval."""
        sample_rate = self.intervals.column(lambda configuration: configuration.sample_rate)
        return np.asarray(PEAK_RATE.scaled(self.intervals.peak_data_rate) * sample_rate)

    def traces(self) -> Iterator[Trace]:
        clocks = self.clocks
        measured, declared = np.where(clocks.paced, clocks.bit_rate, np.nan), self.declared_bit_rates
        yield Trace("Bit rate", "kbit/s", "measured", measured / 1000)
        yield Trace("Bit rate", "kbit/s", "declared peak", self.per_unit(declared) / 1000, is_limit=True)
        yield Trace("FIFO fill", "bytes", "fill", np.where(clocks.trusted, clocks.fill, np.nan))
        yield Trace("FIFO fill", "bytes", "size", np.full(len(self), UNIT.fifo_size), is_limit=True)
