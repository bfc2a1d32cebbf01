"""Tells what a stream's packing explains, such as the pause between two tracks of a disc, from damage."""

from dataclasses import replace

import numpy as np

from mlpkit.carriers import iec61937
from mlpkit.core import kernels
from mlpkit.core.arrays import Ints, Mask, ints, preceding
from mlpkit.core.stream.gaps import NO_GAPS, GapFinder, Gaps
from mlpkit.core.stream.packing import WORD_BITS, Packing
from mlpkit.core.stream.tracks import Track, Window
from mlpkit.dts.read import chain
from mlpkit.dts.syntax import CORE


class GapSorter:
    def __init__(self, track: Track, packing: Packing) -> None:
        self._finder, self._bits = GapFinder(), packing.bits
        self._is_pcm = bool(track.pcm) or packing.bits != WORD_BITS
        # In the stream, where the last unit started and ended, and whether all since is zeros.
        self._start = self._end = -1
        self._blank = True

    def find(self, window: Window, starts: Ints, ends: Ints, used: int) -> tuple[Gaps, Gaps]:
        """The gaps and the pauses among some access units, with their sizes in stored bytes."""
        claimed = starts
        if self._end < 0 and len(starts):
            claimed = starts.copy()
            claimed[:1] -= iec61937.prefix_sizes(window.data, starts[:1])
        gaps, pauses = self._finder.find(window, claimed, ends, starts, used), NO_GAPS
        if self._is_pcm:
            if len(gaps.rows):
                is_pause = self._are_pauses(window, gaps, starts, ends)
                gaps, pauses = _some(gaps, ~is_pause), replace(_some(gaps, is_pause), edges=())
            if len(starts):
                self._blank = True
        if len(starts):
            self._start, self._end = window.base + int(starts[-1]), window.base + int(ends[-1])
        if self._is_pcm:
            self._blank = self._blank and not window.data[max(self._end - window.base, 0) : used].any()
        return _as_stored(gaps, window.scale), _as_stored(pauses, window.scale)

    def _are_pauses(self, window: Window, gaps: Gaps, starts: Ints, ends: Ints) -> Mask:
        """Zeros for at least a frame's time, after which the frames do not go on in their old step."""
        rows, data = gaps.rows, window.data
        since = preceding(ends, max(self._end - window.base, 0))[rows]
        is_blank = ~kernels.any_set(data, since, starts[rows]) & (self._blank | (rows > 0))
        period = chain.pcm_periods(data, starts[rows], self._bits)
        distance = starts[rows] - preceding(starts, self._start - window.base)[rows]
        is_core = CORE.sync.read(data, starts[rows]) == CORE.sync.fixed
        # Frames that are stored end to end have their own size for a step.
        step = ends[rows] - starts[rows]
        is_in_step = (distance % period == 0) | (distance % step == 0)
        return np.asarray(is_blank & is_core & (gaps.sizes >= period) & ~is_in_step)


def _some(gaps: Gaps, mask: Mask) -> Gaps:
    return replace(gaps, rows=gaps.rows[mask], offsets=gaps.offsets[mask], sizes=gaps.sizes[mask])


def _as_stored(gaps: Gaps, scale: float) -> Gaps:
    if scale == 1:
        return gaps
    edges = tuple(replace(edge, size=round(edge.size * scale)) for edge in gaps.edges)
    return replace(gaps, sizes=ints(np.round(gaps.sizes * scale)), edges=edges)
