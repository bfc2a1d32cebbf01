"""Finds signal on a stream's own channels that is no part of it, such as line-up tone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, ints
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.core.timecode import clock

# In frames. This near to one that was found, a signal is taken for what a cut or damage left of another.
REACH = 2


class Strays:
    """It is shown all the frames first, and then all the samples."""

    def __init__(self) -> None:
        # The runs of frames, in samples of their track: the start and the end of each in turn.
        self._edges: list[int] = []
        self._all_edges: Ints | None = None
        self._period = 0
        self._count, self._first = 0, 0.0

    def cover(self, batch: Batch) -> Batch:
        if pcm := batch.pcm:
            starts = batch.in_track(batch.start) // pcm.frame_bytes
            for start, length in zip(
                starts.tolist(), ints(np.ceil(batch.duration * pcm.rate)).tolist(), strict=True
            ):
                self._period = max(self._period, length)
                if self._edges and start <= self._edges[-1]:
                    self._edges[-1] = max(self._edges[-1], start + length)
                else:
                    self._edges += start, start + length
        return batch

    def check(self, first: int, rows: Bytes, zero: float, rate: int) -> None:
        """`rows` are the stream's channels from the sample `first` on. The track's first plays at `zero`."""
        if self._all_edges is None:
            self._all_edges = ints(self._edges)
        edges = self._all_edges
        start, end = np.searchsorted(edges, [first, first + len(rows) - 1], "right")
        if start == end and start % 2:
            return
        samples = first + np.flatnonzero(rows.any(axis=(1, 2)))
        after = np.searchsorted(edges, samples, "right")
        samples, after = samples[after % 2 == 0], after[after % 2 == 0]
        distance = np.minimum(
            *(np.abs(edges.take(each, mode="clip") - samples) for each in (after - 1, after))
        )
        if len(far := samples[distance > REACH * self._period]):
            raise UsageError(
                f"--into writes only over silence and its own stream, but at {clock(zero + far[0] / rate)} "
                "the stream's channels hold audio, or damage in which no frame can be found"
            )
        if len(samples) and not self._count:
            self._first = zero + samples[0] / rate
        self._count += len(samples)

    def notes(self) -> Iterator[str]:
        if self._count:
            yield (
                f"wrote over {counted(self._count, 'sample')} beside the "
                "stream's frames that were not silent, "
                f"from {clock(self._first)}"
            )
