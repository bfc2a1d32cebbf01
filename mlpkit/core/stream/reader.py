"""The loop that turns the pieces of a track into batches of frames."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NamedTuple

from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.packing import Unpacker
from mlpkit.core.stream.tracks import Piece, Window

# Every batch has a fixed cost, so small pieces, as beside video, are gathered up to this size.
BATCH_BYTES = 5 << 20


# But no more than this many, or a file with many streams would have much of itself in memory.
MOST_GATHERED = 12


class Reader(ABC):
    def __init__(self, unpacker: Unpacker) -> None:
        self._unpack = unpacker
        self._gathered: list[Piece] = []
        self._has_started = False
        self.window = Window()
        self.window.scale = 8 * unpacker.packing.sample_bytes / unpacker.packing.bits

    @property
    def used(self) -> int:
        """Bytes of the track that no later batch will have."""
        return int(self.window.base * self.window.scale)

    def feed(self, piece: Piece, at_once: bool = False) -> Iterator[Batch]:
        """Takes the next piece of its track, and gives the frames that are now certain."""
        self._gathered.append(self._unpack(piece))
        is_enough = sum(len(each.data) for each in self._gathered) >= min(self.batch_bytes(), BATCH_BYTES)
        # A stream is made known at once, so that a short look at a file meets it.
        if (
            at_once
            or piece.last
            or is_enough
            or len(self._gathered) == MOST_GATHERED
            or not self._has_started
        ):
            pieces, self._gathered = self._gathered, []
            self.window.append(*pieces)
            for batch in self.read(pieces):
                self._has_started = True
                yield batch
                del batch

    def batch_bytes(self) -> int:
        """Enough for a batch, where that is less than usual."""
        return BATCH_BYTES

    @abstractmethod
    def read(self, added: list[Piece]) -> Iterator[Batch]:
        """Gives the window's frames, and drops the bytes that it is done with."""


class Claim(NamedTuple):
    """A format's answer to a probe: where its first confirmed frame is, and how to read on."""

    position: int
    reader: Callable[[], Reader]
