"""A batch of access units, with what their headers say."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property

import numpy as np

from mlpkit.core.arrays import Column, Floats, Ints, Mask, distinct, following, preceding, rows_of
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.gaps import Gaps
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.packing import PLAIN
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Window
from mlpkit.dts.read.grouping import Grouping
from mlpkit.dts.read.headers import CATALOGUE
from mlpkit.dts.read.lossless import LosslessFrames, Shares
from mlpkit.dts.substreams import Configuration
from mlpkit.dts.syntax import CORE

MOST_TOLD = 1 << 14
LAST_KEY, PACKING = Carried(0), Carried(PLAIN)
HAS_LOSSLESS_SYNC, IMMERSIVE = Carried(False), Carried["str | None"](None)
# Object audio is in every frame, so it is looked for in this many, and then in one of this many.
TRAILER_STEP = 32
TOLD = Carried[set[Hashable]](set())


class Units(Batch):
    """The first `count` units of a grouping. `parts` and `headers` have a row for each substream frame."""

    def __init__(self, stream: Summary, window: Window, grouping: Grouping, count: int, gaps: Gaps) -> None:
        self.grouping, self.parts, self.headers = grouping, grouping.parts, grouping.headers
        self.first_part, self.last_part = grouping.first[:count], grouping.last[:count]
        parts, start = self.parts, self.parts.start[self.first_part]
        super().__init__(stream, window, start, (parts.start + parts.size)[self.last_part] - start, gaps)
        self.key: Ints = grouping.key[:count]
        # It is intact, and has just the substreams of its configuration.
        self.whole: Mask = grouping.whole[:count]
        self.has_core: Mask = parts.is_core[self.first_part]
        self.damaged = (grouping.faulty | grouping.stray)[:count]
        # For each substream frame, what is wrong with its lossless data.
        self.lossless_fault = np.zeros(len(parts), np.int64)
        for asset in self.headers.lossless if count else ():
            self._check_lossless(asset)
        self.damaged = self.damaged | self.in_any_part(self.lossless_fault > 0)
        self.entry = ~self.damaged & ~self.in_any_part(self.headers.mid_lossless_frame)
        self.previous_key, self.catalogue = self.history[LAST_KEY], self.history[CATALOGUE]
        self.history[LAST_KEY] = int(self.key[-1]) if count else self.previous_key

        keys = distinct(self.key)
        self.configurations = {key: self.catalogue.configuration(key) for key in keys.tolist()}
        self._kind = np.searchsorted(keys, self.key)
        self.duration = self._durations()

    def _check_lossless(self, asset: int) -> None:
        parts, grouping, history = self.parts, self.grouping, self.history
        place, size, sync_offset = self.headers.lossless[asset]
        usable = (size > 0) & (place + size <= parts.size) & ~parts.cut_short
        for slot in distinct(parts.slot[usable]).tolist():
            own = rows_of(usable & (parts.slot == slot))
            unit = np.searchsorted(grouping.last, own)
            is_continued = (following(unit, -1) == unit + 1) & ~np.append(grouping.after_gap, [True] * 2)[
                unit + 1
            ]
            shares = Shares((parts.start + place)[own], size[own], sync_offset[own], is_continued)
            frames, is_ours = LosslessFrames(self.data, shares), unit < len(self)
            # Data that never has a sync word is not known to be lossless audio, and is named as unchecked.
            is_known = np.maximum.accumulate(frames.has_sync) | history[HAS_LOSSLESS_SYNC]
            is_known |= following(frames.has_sync, False) & is_continued
            self.lossless_fault[own] = np.maximum(self.lossless_fault[own], frames.fault * is_known)
            history[HAS_LOSSLESS_SYNC] |= bool(frames.has_sync[is_ours].any())
            if not history[IMMERSIVE]:
                number = self.first + unit
                is_looked_at = is_ours & ((number < TRAILER_STEP) | (number % TRAILER_STEP == 0))
                history[IMMERSIVE] = frames.immersive(rows_of(is_looked_at))

    def _durations(self) -> Floats:
        duration = self.per_unit(lambda configuration: configuration.duration).astype(float)
        last = rows_of(self.in_any_part(self.headers.terminates) & ~self.damaged)
        samples, sfreq = read_fields(self.data, self.start[last], CORE.nblks, CORE.sfreq)
        duration[last] = CORE.nblks.scaled(samples) / CORE.sfreq.lookup(sfreq)
        return duration

    def in_any_part(self, mask: Mask) -> Mask:
        return self.grouping.any(mask)[: len(self)]

    def part_with(self, mask: Mask, row: int) -> int:
        """The first of a unit's substream frames for which the mask is set."""
        first = int(self.first_part[row])
        return first + int(np.argmax(mask[first : self.last_part[row] + 1]))

    def per_unit(self, value: Callable[[Configuration], object]) -> Column:
        return np.array([value(each) for each in self.configurations.values()])[self._kind]

    def configuration_at(self, row: int) -> Configuration:
        return self.configurations[int(self.key[row])]

    @cached_property
    def buffer_size(self) -> Ints:
        return self.per_unit(lambda configuration: configuration.buffer_model.size)

    @cached_property
    def drain_rate(self) -> Ints:
        return self.per_unit(lambda configuration: configuration.buffer_model.rate)

    @cached_property
    def changes(self) -> Ints:
        """The rows where a new configuration starts, but for the stream's first."""
        before = preceding(self.key, self.previous_key)
        return rows_of((self.key != before) & (before != 0))

    def describe_change(self, row: int) -> str:
        old = self.catalogue.configuration(int(self.key[row - 1]) if row else self.previous_key)
        return old.change_to(self.configuration_at(row))

    @cached_property
    def shortfall(self) -> Ints:
        """The byte that frames from a compact disc claim and have no room for."""
        parts, last = self.parts, self.last_part
        return np.asarray((parts.declared - parts.size)[last] * (parts.linked & parts.sound)[last])

    @cached_property
    def bit_rate(self) -> Floats:
        known = self.whole & (self.duration > 0)
        return np.where(known, 8 * self.size / np.where(known, self.duration, 1), np.nan)

    def is_news(self, fact: Hashable) -> bool:
        """For the rules that report a lasting fault once."""
        told = self.history[TOLD]
        if fact in told:
            return False
        if len(told) == MOST_TOLD:
            told.clear()
        told.add(fact)
        return True
