"""Reports what is wrong with the structure of a file, and knows when each fault plays."""

import math

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.common.rules import DAMAGED
from mlpkit.carriers.matroska.blocks import Blocks, Clock
from mlpkit.carriers.matroska.syntax import IDS, KIND_OF, name_of
from mlpkit.carriers.matroska.walking import CLUSTER, Stretch
from mlpkit.core.arrays import Ints, distinct, ints, is_among, preceding, rows_of
from mlpkit.core.stream.tracks import Track

MOST_UNDECLARED = 100


class Structure:
    """`declared` has the numbers of the tracks, in rising order."""

    def __init__(self, carrier: Carrier, clock: Clock, declared: list[int]) -> None:
        self._carrier, self._clock, self._declared = carrier, clock, declared
        self._undeclared: set[int] = set()
        # The offsets of the last fault in the structure, and of the last checksum that failed.
        self._last_break = self._last_failed_sum = -1
        # The ticks of the last block so far, and by offset those of the faults that are being reported.
        self.last_ticks = 0.0
        self.fault_ticks: dict[int, float] = {}

    def report_blocks(self, blocks: Blocks, track: Track | None, rows: Ints, message: str) -> None:
        starts = blocks.start[rows]
        self.fault_ticks = dict(zip(starts.tolist(), blocks.ticks[rows].tolist(), strict=True))
        self._carrier.report(DAMAGED, starts, message, track)

    def check(self, stretch: Stretch, blocks: Blocks) -> None:
        timed = rows_of(~np.isnan(blocks.ticks))
        self._check_sums(stretch, blocks)
        if len(timed) < len(blocks.start):
            starts = blocks.cluster_start
            is_first = np.isnan(blocks.ticks) & (starts != preceding(starts, -1))
            orphans = starts[is_first & (starts > self._last_break)]
            self.fault_ticks = {}
            self._carrier.report(
                DAMAGED, orphans, "a Cluster has blocks before any Timestamp, so their times are unknown"
            )
            self._last_break = int(orphans.max(initial=self._last_break))
        strangers = rows_of(~is_among(blocks.track_number, ints(self._declared)))
        for number in distinct(blocks.track_number[strangers])[:MOST_UNDECLARED].tolist():
            if number not in self._undeclared and len(self._undeclared) < MOST_UNDECLARED:
                self._undeclared.add(number)
                message = (
                    f"a block names track number {number}, which is not declared; all such were left out"
                )
                self.report_blocks(blocks, None, rows_of(blocks.track_number == number)[:1], message)
        if len(timed):
            self.last_ticks = float(blocks.ticks[timed[-1]])
        if broken := stretch.broken:
            self._last_break = broken.offset
            self.fault_ticks = {broken.offset: self.last_ticks}
            self._carrier.report(DAMAGED, broken.offset, broken.message)

    def _check_sums(self, stretch: Stretch, blocks: Blocks) -> None:
        """A checksum also covers those inside its element, so only the innermost that fails is reported."""
        sums = stretch.sums
        failed = rows_of(sums.computed != sums.stored)
        if not len(failed):
            return
        starts = sums.start[failed]
        failed = failed[preceding(starts, self._last_failed_sum) < starts]
        self._last_failed_sum = int(starts[-1])
        starts, kind, ends = sums.start[failed], sums.kind[failed], sums.end[failed]
        last_block = np.searchsorted(blocks.start, ends)
        ticks = np.select(
            [kind == CLUSTER, kind == KIND_OF[IDS.block_group]],
            [self._clock.cluster_ticks_before(ends), np.append(self.last_ticks, blocks.ticks)[last_block]],
            math.nan,
        )
        self.fault_ticks = dict(zip(starts.tolist(), ticks.tolist(), strict=True))
        sizes = ends - starts
        self._carrier.report(
            DAMAGED,
            starts,
            lambda hit: f"the CRC-32 of this {name_of(kind[hit])} of {sizes[hit]:,} bytes fails",
        )
