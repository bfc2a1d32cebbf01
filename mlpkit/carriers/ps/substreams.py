"""Joins the packets of one audio stream into its track."""

import numpy as np

from mlpkit.carriers.ps.packets import Packets, first_frames, payload_starts
from mlpkit.carriers.ps.titles import Title
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Floats, Ints, rows_of, starts_of
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track


class Substream:
    def __init__(self, track: Track, kind: int, is_mlp: bool) -> None:
        self.track, self._kind, self._is_mlp = track, kind, is_mlp
        self.size = 0
        # The title of its latest stamp, and its last two stamps in that: their bytes and their positions.
        self.title: Title | None = None
        self._stamped: Ints = NO_INTS
        self._seconds: Floats = np.zeros(0)
        # No other stream plays in the title that it was last in, so nothing else says where that ends.
        self.was_alone = False

    @property
    def end(self) -> float:
        """Where its audio ends so far, if its last bytes last as long as those before them."""
        span = int(self._stamped[-1] - self._stamped[0])
        pace = max(float(self._seconds[-1] - self._seconds[0]), 0) / span if span else 0
        return float(self._seconds[-1] + pace * (self.size - self._stamped[-1]))

    def piece(self, data: Bytes, offset: int, packets: Packets, title: Title) -> Piece | None:
        """`offset` is that of the data in the file."""
        starts = payload_starts(data, packets, self._kind, self._is_mlp)
        sizes, position = packets.end - starts, self.size
        places = starts_of(sizes)
        self.size += int(sizes.sum())
        if len(rows := rows_of((packets.pts >= 0) & (sizes > 0))):
            at = position + places + first_frames(data, packets, starts, self._kind, self._is_mlp)
            self._stamp(at[rows], title.positions(packets.pts[rows]), title)
        if not self.track.wanted or self.size == position:
            return None
        joined = kernels.join_ranges(data, starts, packets.end)
        return Piece(self.track, joined, Runs(places, offset + starts), position)

    def _stamp(self, at: Ints, seconds: Floats, title: Title) -> None:
        is_spliced, stamps = np.zeros(len(at), bool), self.track.stamps
        if self.title is not title:
            is_spliced[0] = self.title is not None
            if self.title and self.was_alone and self.title.number + 1 == title.number:
                stamps.abut_next_splice()
            self.title, self._stamped, self._seconds = title, NO_INTS, np.zeros(0)
        self._stamped, self._seconds = (
            np.append(self._stamped, at)[-2:],
            np.append(self._seconds, seconds)[-2:],
        )
        if self.track.wanted:
            stamps.add(at, seconds, is_spliced)
