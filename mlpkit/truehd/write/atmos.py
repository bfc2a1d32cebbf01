"""Takes the 16-channel presentation out of a stream, leaving ordinary TrueHD."""

from functools import lru_cache

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Mask, is_among, rows_of
from mlpkit.truehd.configuration import parse_fba
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.headers import renew_nibbles
from mlpkit.truehd.syntax import FBA, LENGTH, UNIT
from mlpkit.truehd.write.seal import signed_major_sync

# All that the 8-channel presentation can use.
KEPT_SUBSTREAMS = 1 + max(max(row.substreams) for row in FBA.substream_info.ch8_substreams.table)


def _without_atmos(raw: bytes) -> bytes:
    tree = parse_fba(raw)
    tree.substreams = min(tree.substreams, KEPT_SUBSTREAMS)
    tree.extended_substream_info = 0
    tree.substream_info.ch16_present = tree.channel_meaning.ch16_present = False
    tree.channel_meaning.extra_channel_meaning_present, tree.channel_meaning.extra = False, None
    tree.flags.evolution = False
    # Padding goes with EXTRA_DATA, so a fixed rate does not survive.
    tree.variable_rate = True
    return signed_major_sync(tree)


class AtmosRemover:
    def __init__(self) -> None:
        # Units that had to keep their Atmos.
        self.spared = 0
        self._sparing = False
        self._without_atmos = lru_cache(maxsize=4096)(_without_atmos)

    def strip(self, units: AccessUnits, data: Bytes) -> tuple[Mask, Bytes]:
        """Which units lose their Atmos, and what is left of `data`, which is overwritten."""
        chosen = self._choose(units)
        rows, headers = rows_of(chosen), units.headers
        start, is_major = units.start[rows], headers.is_major[rows]
        old, numbers = major_sync.distinct_values(data, start[is_major])
        major_sync.overwrite(data, start[is_major], list(map(self._without_atmos, old)), numbers)

        # Each unit loses the end of its major sync, of its directory and of itself.
        sync_end, directory_at = start + UNIT.size + FBA.size * is_major, headers.directory_at[rows]
        if len(headers.present) > KEPT_SUBSTREAMS:
            entries_end = headers.entry_at[KEPT_SUBSTREAMS, rows]
        else:
            entries_end = headers.directory_end[rows]
        segments_end = headers.segment_end[:KEPT_SUBSTREAMS][-1, rows]
        cut_from = np.stack([sync_end, entries_end, segments_end], axis=1)
        cut_to = np.stack([directory_at, headers.directory_end[rows], headers.declared_end[rows]], axis=1)

        LENGTH.write(data, start, LENGTH.unscaled(units.size[rows] - (cut_to - cut_from).sum(axis=1)))
        renew_nibbles(data, start, directory_at, entries_end)
        return chosen, kernels.join_ranges(data, np.append(0, cut_to), np.append(cut_from, len(data)))

    def _choose(self, units: AccessUnits) -> Mask:
        """A damaged unit stays as it is, and if it has an intact major sync, so must those that follow."""
        rewritable = is_among(units.intervals.starts, units.start[units.entry])
        sparing = np.append(self._sparing, ~rewritable)
        self._sparing = bool(sparing[-1])
        atmos = units.column(lambda configuration: configuration.atmos)
        chosen: Mask = atmos & ~units.damaged & ~units.per_unit(sparing)
        self.spared += int((atmos & ~chosen).sum())
        return chosen
