"""Reports what is wrong with the structure of a file, and knows when each fault plays."""

import math
from collections.abc import Mapping

import numpy as np

from mlpkit.carriers.base import Carrier, Position
from mlpkit.carriers.common.rules import DAMAGED
from mlpkit.carriers.matroska.blocks import Blocks, ClusterClock
from mlpkit.carriers.matroska.syntax import IDS, KIND_OF, name_of
from mlpkit.carriers.matroska.walking import CLUSTER, Listing
from mlpkit.core.arrays import Floats, Ints, distinct, ints, is_among, preceding, rows_of
from mlpkit.core.stream.tracks import Track

MOST_UNDECLARED = 100


class StructureCheck:
    """`declared` has the numbers of the tracks, in rising order, and `tick` is in seconds.

    `unusable` says for some of those numbers why no player can use the track.
    """

    def __init__(
        self,
        carrier: Carrier,
        clock: ClusterClock,
        declared: list[int],
        unusable: Mapping[int, str],
        tick: float,
    ) -> None:
        self._carrier, self._clock, self._unusable, self._tick = carrier, clock, unusable, tick
        self._usable = ints([number for number in declared if number not in unusable])
        self._undeclared: set[int] = set()
        # The offsets of the last fault in the structure, and of the last checksum that failed.
        self._last_break = self._last_failed_sum = -1
        self._last_ticks = 0.0

    @property
    def reached(self) -> float:
        """The position of the last block so far."""
        return self._last_ticks * self._tick

    def _positions(self, ticks: Floats) -> Position:
        return lambda hit: None if math.isnan(ticks[hit]) else float(ticks[hit]) * self._tick

    def report_blocks(self, blocks: Blocks, track: Track | None, rows: Ints, message: str) -> None:
        self._carrier.report(DAMAGED, blocks.start[rows], message, track, self._positions(blocks.ticks[rows]))

    def check(self, listing: Listing, blocks: Blocks) -> None:
        timed = rows_of(~np.isnan(blocks.ticks))
        self._check_sums(listing, blocks)
        if len(timed) < len(blocks.start):
            starts = blocks.cluster_start
            is_first = np.isnan(blocks.ticks) & (starts != preceding(starts, -1))
            orphans = starts[is_first & (starts > self._last_break)]
            self._carrier.report(
                DAMAGED, orphans, "a Cluster has blocks before any Timestamp, so their times are unknown"
            )
            self._last_break = int(orphans.max(initial=self._last_break))
        strangers = rows_of(~is_among(blocks.track_number, self._usable))
        for number in distinct(blocks.track_number[strangers])[:MOST_UNDECLARED].tolist():
            if number not in self._undeclared and len(self._undeclared) < MOST_UNDECLARED:
                self._undeclared.add(number)
                cause = "is not declared; all such were left out"
                if number in self._unusable:
                    cause = f"cannot be used, since {self._unusable[number]}"
                message = f"a block names track number {number}, which {cause}"
                self.report_blocks(blocks, None, rows_of(blocks.track_number == number)[:1], message)
        if len(timed):
            self._last_ticks = float(blocks.ticks[timed[-1]])
        if broken := listing.broken:
            self._last_break = broken.offset
            self._carrier.report(DAMAGED, broken.offset, broken.message, position=self.reached)

    def _check_sums(self, listing: Listing, blocks: Blocks) -> None:
        """A checksum also covers those inside its element, so only the innermost that fails is reported."""
        sums = listing.sums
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
            [self._clock.cluster_ticks_before(ends), np.append(self._last_ticks, blocks.ticks)[last_block]],
            math.nan,
        )
        sizes = ends - starts
        self._carrier.report(
            DAMAGED,
            starts,
            lambda hit: f"the CRC-32 of this {name_of(kind[hit])} of {sizes[hit]:,} bytes fails",
            position=self._positions(ticks),
        )
