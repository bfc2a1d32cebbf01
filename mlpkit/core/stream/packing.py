"""Undoes the ways in which a byte stream gets stored in 16-bit words or PCM samples."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, following, ints, starts_of
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Window

WORD_BITS = 16
WORD = WORD_BITS // 8
# Four words give whole bytes at any even number of bits a word.
GROUP_WORDS = 4
# Enough for a header in any packing.
HEADER_WORDS = 3 * GROUP_WORDS


class Packing(NamedTuple):
    """Each word holds `bits` of the stream, and fills the top of a sample. It is false if it is plain."""

    little_endian: bool = False
    bits: int = WORD_BITS
    sample_bytes: int = WORD

    def __bool__(self) -> bool:
        return self != PLAIN

    def __str__(self) -> str:
        samples = f" in {8 * self.sample_bytes}-bit samples" if self.sample_bytes != WORD else ""
        return f"{self.bits}-bit {'little' if self.little_endian else 'big'}-endian{samples}"

    def unpack(self, data: Bytes, starts: Ints | None = None, words: Ints | None = None) -> Bytes:
        """Runs of words, each padded to a byte, or by default all of the data."""
        size = self.sample_bytes
        if starts is None or words is None:
            starts, words = ints([0]), ints([len(data) // size])
        steps, shift = np.full(len(starts), size), 8 * size - WORD_BITS
        return kernels.pack_words(
            data, starts, steps, words, 2 * size, size, not self.little_endian, shift, self.bits
        )

    def pack(self, data: bytes) -> bytes:
        """The whole words at the start of `data`, as they are stored."""
        value, spare = int.from_bytes(data, "big"), 8 * len(data)
        words = []
        while (spare := spare - self.bits) >= 0:
            word = value >> spare & (1 << self.bits) - 1
            word -= (word >> self.bits - 1) << self.bits
            words.append(word.to_bytes(WORD, "little" if self.little_endian else "big", signed=True))
        return bytes(self.sample_bytes - WORD).join(words)

    def find(self, data: Bytes, sync: bytes, spacing: int) -> Ints:
        """Where a sync word is stored."""
        starts = (
            kernels.find(data, self.pack(sync), spacing) - (self.sample_bytes - WORD) * self.little_endian
        )
        return starts[starts >= 0]


PLAIN, SWAPPED = Packing(), Packing(little_endian=True)


class Unpacker:
    """Unpacks a track piece by piece. `phase` is the position in it of any frame.

    A cut or a join can fall inside a word, so it starts afresh at each frame that `find_frames` gives.
    """

    def __init__(
        self, packing: Packing, phase: int, find_frames: Callable[[Bytes], Ints] = lambda data: NO_INTS
    ) -> None:
        self.packing, self._find_frames = packing, find_frames
        self._phase: int | None = phase
        self._window = Window()
        self._position = 0

    def __call__(self, piece: Piece) -> Piece:
        packing, window, size = self.packing, self._window, self.packing.sample_bytes
        if not packing:
            return piece
        window.append(piece)
        group = GROUP_WORDS * size
        if self._phase is not None and len(window) >= group:
            window.drop((self._phase - window.base) % group)
            self._phase, self._position = None, window.base // group * GROUP_WORDS * packing.bits // 8
        data = np.ascontiguousarray(window.data)
        starts, used = np.append(0, self._find_frames(data)), len(data)
        if not piece.last:
            used -= HEADER_WORDS * size
            used = int(max(used - (used - starts[-1]) % group, starts[-1]))
        words = (following(starts, used) - starts) // size
        positions = starts_of(ints(words * packing.bits + 7) // 8)
        origin = Runs(positions, starts, window.origin, 8 * size / packing.bits, packing.little_endian)
        unpacked = Piece(piece.track, packing.unpack(data, starts, words), origin, self._position, piece.last)
        self._position += len(unpacked.data)
        window.drop(used)
        return unpacked
