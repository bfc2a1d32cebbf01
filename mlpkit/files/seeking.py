"""Reads a source in any order, for containers that are mostly video or whose tables point all over them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import BinaryIO

from mlpkit.core.errors import ReadError, reason
from mlpkit.core.kernels.reading import NO_DESCRIPTOR, FileAccess
from mlpkit.files.opening import descriptor_of, is_being_written

SEARCH_STEP = 1 << 12
MOST_SEARCH_STEP = 1 << 20


class SeekingFile:
    """Offsets count from `base` in the file."""

    def __init__(self, file: BinaryIO, base: int = 0) -> None:
        self._file, self._base = file, base
        # A read at an offset saves a call to the system for each video frame. Windows has none.
        self._descriptor = (
            descriptor_of(file) if hasattr(os, "preadv") and not is_being_written(file) else None
        )
        try:
            self.size = file.seek(0, os.SEEK_END) - base
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read to its end: {reason(error)}") from None

    @property
    def access(self) -> FileAccess:
        number, start = self._descriptor or (NO_DESCRIPTOR, 0)
        return FileAccess(self.read, self.size, number, start + self._base)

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
