"""Reads a source in any order, for containers that are mostly video or whose tables point all over them."""

from __future__ import annotations

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import BinaryIO

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, following, preceding, rows_of, starts_of
from mlpkit.core.errors import ReadError, reason
from mlpkit.core.kernels.buffers import with_headroom
from mlpkit.files.opening import descriptor_of, is_seekable, spooled
from mlpkit.files.source import Source

# To read across a gap of this many bytes costs less than a second call to the system.
SMALL_GAP = 1 << 10
SEARCH_STEP = 1 << 12
MOST_SEARCH_STEP = 1 << 20


class SeekingFile:
    """Offsets count from `base` in the file."""

    def __init__(self, file: BinaryIO, base: int = 0) -> None:
        self._file, self._base = file, base
        # A read at an offset saves a call to the system for each video frame. Windows has none.
        # It would miss what has been written to a file, but is still in that file's buffer.
        is_settled = not isinstance(file, io.BufferedRandom)
        self._descriptor = descriptor_of(file) if is_settled and hasattr(os, "preadv") else None
        try:
            self.size = file.seek(0, os.SEEK_END) - base
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read to its end: {reason(error)}") from None

    def read(self, offset: int, count: int) -> bytes:
        """Fewer bytes only where the file ends."""
        count = min(count, self.size - offset)
        if count <= 0:
            return b""
        try:
            if descriptor := self._descriptor:
                data = os.pread(descriptor.number, count, descriptor.start + self._base + offset)
            else:
                self._file.seek(self._base + offset)
                data = self._file.read(count) or b""
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read past byte {offset:,}: {reason(error)}") from None
        if not data:
            raise ReadError("became shorter while it was being read")
        while len(data) < count:
            data += self.read(offset + len(data), min(count - len(data), len(data)))
        return data

    def read_into(self, offset: int, buffer: memoryview) -> None:
        """Fills the buffer, which must not reach past the end of the file."""
        filled = 0
        try:
            if descriptor := self._descriptor:
                filled = os.preadv(descriptor.number, [buffer], descriptor.start + self._base + offset)
            elif readinto := getattr(self._file, "readinto", None):
                self._file.seek(self._base + offset)
                filled = readinto(buffer) or 0
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read past byte {offset:,}: {reason(error)}") from None
        if filled < len(buffer):
            buffer[filled:] = self.read(offset + filled, len(buffer) - filled)

    def gather(self, starts: Ints, sizes: Ints) -> tuple[Bytes, Ints]:
        """One buffer that holds all of these ranges of the file, and where each starts in it.

        Ranges that overlap or lie close together are read as one span, so the work goes by spans.
        """
        order = np.argsort(starts, kind="stable")
        first, reach = starts[order], np.maximum.accumulate((starts + sizes)[order])
        opens = first - preceding(reach, first[:1] - SMALL_GAP - 1) > SMALL_GAP
        rows = rows_of(opens)
        span_starts = first[rows]
        span_sizes = reach[following(rows, len(first)) - 1] - span_starts
        places = starts_of(span_sizes)
        data = with_headroom(int(span_sizes.sum()))
        view = data.data
        for start, size, at in zip(span_starts.tolist(), span_sizes.tolist(), places.tolist(), strict=True):
            self.read_into(start, view[at : at + size])
        within = np.empty(len(starts), np.int64)
        within[order] = first + (places - span_starts)[np.cumsum(opens) - 1]
        return data, within

    def occurrences(self, patterns: tuple[bytes, ...], start: int, stop: int) -> Iterator[int]:
        """Where any of the patterns starts, in rising order. Little is read past the last one asked for."""
        step, overlap = SEARCH_STEP, max(map(len, patterns)) - 1
        while start < min(stop, self.size):
            step = min(step, stop - start)
            data, found = self.read(start, step + overlap), []
            for pattern in patterns:
                at = -1
                while 0 <= (at := data.find(pattern, at + 1)) < step:
                    found.append(start + at)
            yield from sorted(found)
            start, step = start + step, min(2 * step, MOST_SEARCH_STEP)


@contextmanager
def seeking(source: Source) -> Iterator[SeekingFile]:
    """The source from its position on, under the same offsets. A pipe is copied to a temporary file."""
    with ExitStack() as stack:
        if is_seekable(source.file):
            file = SeekingFile(source.file, source.file.tell() - source.taken)
        else:
            head = source.peek(source.taken - source.position).tobytes()
            file = SeekingFile(stack.enter_context(spooled(source.file, head)), -source.position)
        source.start_seeking(file.size)
        yield file
