"""A copy of a file in which some bits differ."""

import os
from contextlib import suppress
from typing import BinaryIO

import numpy as np

from mlpkit.core.arrays import following, preceding, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.stream.origins import Flips
from mlpkit.files.opening import descriptor_of
from mlpkit.files.seeking import SeekingFile

# Small enough to stay in the cache between its read and its write. A file system clones only whole blocks,
# and this is a multiple of them.
SPAN = 1 << 19
# To read and write this many bytes between two flips costs less than further calls to the system.
SMALL_GAP = 1 << 14


class PatchedCopy:
    """The input is copied as far as the last flip, and the flips are then made in the copy.

    Where it can, the system does the copying, and a file system such as Btrfs or XFS then shares the blocks.
    """

    def __init__(self, source: BinaryIO, output: BinaryIO) -> None:
        self._source, self._output = SeekingFile(source), output
        self._descriptors = descriptor_of(source), descriptor_of(output)
        self.is_complete = False
        self._copied = 0

    def flip(self, flips: Flips) -> None:
        if not len(flips.at):
            return
        order = np.argsort(flips.at, kind="stable")
        offsets, bits = flips.at[order], flips.bits[order]
        if offsets[-1] >= self._source.size:
            raise ReadError("grew while it was being edited; try again when it is complete")
        self._copy_to(int(offsets[-1] // SPAN + 1) * SPAN)
        before = preceding(offsets, -SPAN)
        firsts = rows_of((offsets - before > SMALL_GAP) | (offsets // SPAN != before // SPAN))
        for first, end in zip(firsts.tolist(), following(firsts, len(offsets)).tolist(), strict=True):
            start, size = int(offsets[first]), int(offsets[end - 1] - offsets[first]) + 1
            self._output.seek(start)
            span = np.frombuffer(bytearray(self._output.read(size)), np.uint8)
            if len(span) < size:
                raise ReadError("became shorter while it was being read")
            span[offsets[first:end] - start] ^= bits[first:end]
            self._output.seek(start)
            self._output.write(span.data)

    def complete(self) -> None:
        self._copy_to(self._source.size)
        self.is_complete = True

    def _copy_to(self, end: int) -> None:
        end = min(end, self._source.size)
        self._let_system_copy(end)
        self._output.seek(self._copied)
        while self._copied < end:
            self._copied += self._output.write(self._source.read(self._copied, min(end - self._copied, SPAN)))

    def _let_system_copy(self, end: int) -> None:
        """If the system cannot, as between some file systems, a plain copy takes over and names any error."""
        source, output = self._descriptors
        if source and output and hasattr(os, "copy_file_range"):
            self._output.flush()
            with suppress(OSError):
                while self._copied < end:
                    places = source.start + self._copied, output.start + self._copied
                    if not (
                        count := os.copy_file_range(source.number, output.number, end - self._copied, *places)
                    ):
                        break
                    self._copied += count
