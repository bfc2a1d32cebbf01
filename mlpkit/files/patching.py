"""A copy of a file in which some bits differ."""

import sys
from collections.abc import Callable
from typing import BinaryIO

import numpy as np

from mlpkit.core.errors import ReadError
from mlpkit.core.stream.origins import Flips
from mlpkit.files.source import Source

# Small enough to stay in the cache between its read and its write.
SPAN = 1 << 19


class PatchedCopy:
    """The input is copied only as far as the last flip, so that most are made on its way to the output."""

    def __init__(self, source: BinaryIO, output: BinaryIO, finish: Callable[[], None]) -> None:
        self._source, self._output = source, output
        self._finish = [finish]
        self._copied = 0

    def flip(self, flips: Flips) -> None:
        order = np.argsort(flips.at, kind="stable")
        offsets, bits = flips.at[order], flips.bits[order]
        done = 0
        while done < len(offsets):
            is_new = offsets[done] >= self._copied
            start = self._copied if is_new else int(offsets[done])
            stop = min(start + SPAN, int(offsets[-1]) + 1, sys.maxsize if is_new else self._copied)
            file = self._source if is_new else self._output
            file.seek(start)
            span = Source(file).read(stop - start)
            if len(span) < stop - start:
                raise ReadError("became shorter while it was being read")
            rows = slice(done, int(np.searchsorted(offsets, stop)))
            span[offsets[rows] - start] ^= bits[rows]
            self._output.seek(start)
            self._output.write(span.data)
            done, self._copied = rows.stop, max(self._copied, stop)

    def complete(self) -> None:
        self._source.seek(self._copied)
        self._output.seek(self._copied)
        while data := self._source.read(SPAN):
            self._copied += self._output.write(data)
        while self._finish:
            self._finish.pop()()
