"""The AC-3 stream that Blu-ray interleaves with TrueHD for players that cannot decode it."""

from typing import TYPE_CHECKING

import numpy as np

from mlpkit.carriers import ac3
from mlpkit.core.arrays import Ints, Mask
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.frames import Frame
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Track, Window
from mlpkit.truehd.info import Ac3Info
from mlpkit.truehd.values import ac3_values

DISC_RATE = ac3.HEADER.bluray_sample_rate
# Seconds by which the two lengths can differ through rounding to whole frames, and then some.
NOTABLE_DIFFERENCE = 0.1

if TYPE_CHECKING:

    class _Typed(Frame, ksy.Ac3HeaderFields):
        @property
        def tree(self) -> ksy.Ac3Header: ...
else:
    _Typed = Frame


class Ac3Frame(_Typed):
    """One frame of the AC-3 companion. Its fields are those of its header."""

    _grammar = ac3.HEADER

    def _parse(self) -> tuple[trees.Tree, str | None]:
        return ac3.HEADER.parse_leniently(self.data)

    def to_bytes(self) -> bytes:
        header, spare = trees.write(self.tree), -trees.bit_size(self.tree) % 8
        shared = header[-1] | self.data[len(header) - 1] & (1 << spare) - 1
        return header[:-1] + bytes([shared]) + self.data[len(header) :]


class Ac3Frames(Batch):
    def __init__(self, stream: Summary, window: Window, start: Ints, size: Ints, damaged: Mask) -> None:
        super().__init__(stream, window, start, size)
        self.damaged, self.entry = damaged, ~damaged
        self.duration = ac3.durations(self.data, start)

    def frame(self, row: int) -> Frame:
        return Ac3Frame(self.stored(row))


class Ac3Summary(Summary):
    is_companion = True

    def __init__(self, track: Track) -> None:
        super().__init__(track)
        self._first = b""

    def add(self, batch: Ac3Frames) -> Ac3Frames:
        self._first = self._first or batch.frame_bytes(int(np.argmin(batch.damaged)))
        self.advance(batch.duration)
        return batch

    def info(self) -> Ac3Info:
        return Ac3Info(**self.common(), **ac3_values(ac3.HEADER.parse(self._first)))
