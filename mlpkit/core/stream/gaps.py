"""The bytes of a stream that belong to no frame."""

from dataclasses import dataclass

import numpy as np

from mlpkit.core.arrays import NO_INTS, Ints, Mask, preceding, rows_of
from mlpkit.core.stream.tracks import Window

# More than any frame's header, which is never all zeros.
OPENING_BYTES = 16


@dataclass(frozen=True)
class Edge:
    """Bytes before a stream's first frame, or after its last."""

    leading: bool
    offset: int
    size: int
    blank: bool
    # Of audio in those bytes, if the format can tell.
    seconds: float | None = None
    # The track's first bytes are zeros, whatever follows them.
    opens_blank: bool = False
    # They are samples of other audio, and so no part of a frame.
    is_other_audio: bool = False


@dataclass(frozen=True)
class Gaps:
    """Skipped bytes between frames: the row of the frame that follows, file offset and size."""

    rows: Ints
    offsets: Ints
    sizes: Ints
    edges: tuple[Edge, ...] = ()

    def before(self, count: int) -> Mask:
        mask = np.zeros(count + 1, bool)
        mask[self.rows] = True
        return mask[:count]


NO_GAPS = Gaps(NO_INTS, NO_INTS, NO_INTS)


class GapFinder:
    """Follows a reader from window to window, so that a gap of any length is reported once."""

    def __init__(self) -> None:
        self._end = 0
        self._end_offset: int | None = None
        self._started = False
        self._blank = True
        self._opens_blank = False

    def find(self, window: Window, starts: Ints, ends: Ints, frame_starts: Ints, used: int) -> Gaps:
        """`starts` and `ends` bound all that is accounted for in the first `used` bytes."""
        if self._end_offset is None:
            self._end_offset = window.origin.of(0) - window.base
            self._opens_blank = not window.base
        self._opens_blank &= not window.data[: max(OPENING_BYTES - window.base, 0)].any()
        edges = []
        rows, offsets, sizes = NO_INTS, NO_INTS, NO_INTS
        if len(starts):
            from_ = preceding(ends, self._end - window.base)
            rows = rows_of(starts > from_)
            sizes = starts[rows] - from_[rows]
            offsets = np.where(rows == 0, self._end_offset, window.origin(from_[rows]))
            if not self._started and len(rows) and rows[0] == 0:
                blank = self._blank and not window.data[: starts[0]].any()
                edges.append(
                    Edge(True, self._end_offset, int(sizes[0]), blank, opens_blank=self._opens_blank)
                )
                rows, offsets, sizes = rows[1:], offsets[1:], sizes[1:]
            rows = np.searchsorted(frame_starts, starts[rows])
            self._started, self._blank = True, True
            self._end, self._end_offset = window.base + int(ends[-1]), window.origin.of(int(ends[-1]))
        self._blank = self._blank and not window.data[max(self._end - window.base, 0) : used].any()
        if window.final and self._started and (size := window.base + len(window) - self._end) > 0:
            edges.append(Edge(False, self._end_offset, size, self._blank))
        return Gaps(rows, offsets, sizes, tuple(edges))
