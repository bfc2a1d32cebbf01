"""A pipe that is checked while it flows, such as a contribution feed."""

from __future__ import annotations

import io
import os
import queue
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import BinaryIO, cast

from mlpkit.core.arrays import Bytes
from mlpkit.core.errors import ReadError, reason
from mlpkit.files.source import Progress, Source

# In seconds. Bytes are gathered this long before they are checked, and longer at the start, where a
# transport stream must show its tables and the rate of its video.
PATIENCE, FIRST_PATIENCE = 0.15, 0.4
# A request for fewer bytes is for a header, and waits for all of them.
LEAST_HURRIED = 1 << 16
# Enough to tell the carrier by.
LEAST_OPENING = 1 << 12
READ_SIZE, MOST_WAITING_READS = 1 << 16, 256


class FeedStoppedError(Exception):
    """The user has ended the watch."""


class Feed(io.RawIOBase):
    """Reads in a thread of its own, so that what has arrived can be taken without waiting for more."""

    def __init__(self, file: BinaryIO) -> None:
        self._arrived: queue.Queue[bytes | Exception] = queue.Queue(MOST_WAITING_READS)
        self._rest = b""
        self.has_ended = self.is_stopped = False
        threading.Thread(target=self._pump, args=(_reader_of(file),), daemon=True).start()

    def stop(self) -> None:
        self.is_stopped = True

    def _pump(self, read: Callable[[int], bytes]) -> None:
        try:
            while (data := read(READ_SIZE)) and not self.is_stopped:
                self._arrived.put(data)
            self._arrived.put(b"")
        except (OSError, ValueError) as error:
            self._arrived.put(error)

    def take(self, buffer: memoryview, least: int, patience: float) -> int:
        """Waits for `least` bytes however long that takes, and for more until `patience` after the first."""
        filled, deadline = 0, None
        while filled < len(buffer) and not self.has_ended:
            if filled and deadline is None:
                deadline = time.monotonic() + patience
            if filled >= least and deadline is not None and time.monotonic() >= deadline:
                break
            if not self._rest and not self._await_bytes():
                if self.is_stopped and filled:
                    break
                if self.is_stopped:
                    raise FeedStoppedError
            count = min(len(self._rest), len(buffer) - filled)
            buffer[filled : filled + count], self._rest = self._rest[:count], self._rest[count:]
            filled += count
        return filled

    def _await_bytes(self) -> bool:
        with suppress(queue.Empty):
            if isinstance(data := self._arrived.get(timeout=PATIENCE / 5), Exception):
                raise ReadError(f"cannot be read any further: {reason(data)}")
            # Ctrl-C ends the program that feeds the pipe too, and that is no end of the stream.
            self._rest, self.has_ended = data, not data and not self.is_stopped
        return bool(self._rest)


def _reader_of(file: BinaryIO) -> Callable[[int], bytes]:
    """Python cannot shut down while a thread waits inside the buffer of standard input."""
    with suppress(AttributeError, OSError, ValueError):
        if isinstance(file, (io.BufferedReader, io.FileIO)):
            number = file.fileno()
            return lambda count: os.read(number, count)
    return getattr(file, "read1", file.read)


class LiveSource(Source):
    """A large request gets what has arrived, and so may be short before the end."""

    is_live = True

    def __init__(self, feed: Feed, progress: Progress | None) -> None:
        super().__init__(cast(BinaryIO, feed), None, progress)
        self._feed = feed
        self._least, self._patience = 0, FIRST_PATIENCE
        self._farthest_look = self._handed_out = 0

    def peek(self, count: int) -> Bytes:
        if count < LEAST_HURRIED:
            return self._waiting(count, count - len(self._ahead), 0)
        # A look ahead waits again only if it wants to see much further than the last.
        if count < 2 * self._farthest_look and len(self._ahead):
            return self._ahead[:count]
        self._farthest_look = max(self._farthest_look, count)
        return self._waiting(count, max(LEAST_OPENING - self.taken, 1), FIRST_PATIENCE)

    def read(self, count: int) -> Bytes:
        if count < LEAST_HURRIED:
            data = self.peek(count)
        else:
            data = self._ahead[:count] if self.taken > self._handed_out else self._waiting(count, 1, PATIENCE)
        self._ahead, self._position = self._ahead[len(data) :], self._position + len(data)
        self._handed_out = max(self._handed_out, self._position)
        return data

    def _waiting(self, count: int, least: int, patience: float) -> Bytes:
        self._least, self._patience = least, patience
        return super().peek(count)

    def _fill(self, buffer: memoryview) -> int:
        filled = self._feed.take(buffer, self._least, self._patience)
        self._taken, self._ended = self._taken + filled, self._feed.has_ended
        self._progress(self._taken, None)
        return filled
