"""One file, read once from start to end, and how far that reading has come."""

from __future__ import annotations

import io
import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from typing import BinaryIO, ClassVar, Final

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, Bytes, ints
from mlpkit.core.errors import ReadError, reason
from mlpkit.core.kernels.buffers import joined, with_headroom
from mlpkit.core.kernels.reading import FileAccess, Ranges
from mlpkit.core.stream.origins import ONE_FILE, FileMap
from mlpkit.files.ahead import Ahead
from mlpkit.files.opening import View, is_seekable, read_into, reader_of, spooled, view_of
from mlpkit.files.pipes import is_pipe
from mlpkit.files.seeking import SeekingFile

Progress = Callable[[int, "int | None"], None]

# Smaller costs more in Python for each batch, and larger costs more in cache misses.
CHUNK = 6 << 20
# The sizes of a read after which the next is made ahead. A smaller is not worth a thread, nor a larger its
# memory.
READ_AHEAD = range(CHUNK // 2, CHUNK + 1)


class Reading(ABC):
    """How far a pass has come through a source, in bytes of all its files."""

    # Its bytes are to be checked as soon as they arrive.
    is_live: ClassVar[bool] = False

    @property
    @abstractmethod
    def size(self) -> int | None:
        """None for a pipe."""

    @property
    @abstractmethod
    def position(self) -> int:
        """The bytes that have been used."""

    @property
    @abstractmethod
    def taken(self) -> int:
        """Those, and the ones that have been read ahead."""

    @property
    @abstractmethod
    def cut_short(self) -> bool:
        """A limit stopped the reading before the end."""

    @property
    def known_size(self) -> int:
        """The source has at least this many bytes."""
        return self.size or self.taken

    @abstractmethod
    def size_now(self) -> int | None:
        """What `size` would be if the reading started now."""

    @abstractmethod
    def release(self) -> None:
        """Frees the buffers of a source that will be read no further."""


class Source(Reading):
    """Hands out chunks of the same size from a file or a pipe, so that results do not depend on which."""

    def __init__(
        self,
        file: BinaryIO,
        limit: int | None = None,
        progress: Progress | None = None,
        files: FileMap = ONE_FILE,
    ) -> None:
        """`files` are the parts that were laid end to end to make the file."""
        self.file: Final = file
        self.files: Final = files
        self.limit: Final = limit
        self._progress = progress or (lambda done, total: None)
        self._position = self._taken = 0
        self._cut_short = self._ended = False
        self._size = self._measure()
        self._start = 0 if self._size is None else file.tell()
        self._ahead: Bytes = NO_BYTES
        # Known also for a pipe, once its carrier has copied it.
        self._seeking_size = 0
        self._next: Ahead[Ranges, list[Bytes]] | None = None
        self._last_wanted = 0

    @property
    def size(self) -> int | None:
        return self._size

    @property
    def position(self) -> int:
        return self._position

    @property
    def taken(self) -> int:
        return self._taken

    @property
    def cut_short(self) -> bool:
        return self._cut_short

    @property
    def known_size(self) -> int:
        return self._seeking_size or super().known_size

    def start_seeking(self, size: int) -> None:
        """From here on a carrier reads the file in its own order, and says with `reach` how far it is."""
        self._seeking_size, self._cut_short = size, False

    def reach(self, offset: int) -> None:
        self._position = max(self._position, min(offset, self._seeking_size))
        self._taken = max(self._taken, self._position)
        self._progress(self._position, self._seeking_size)

    def meet_limit(self) -> None:
        """The carrier that seeks leaves something unread because of `limit`."""
        self._cut_short = True

    def finish_seeking(self) -> None:
        end = self._seeking_size
        self._position = self._taken = min(self.limit or end, end) if self._cut_short else end
        self._progress(self._position, end)

    def _measure(self) -> int | None:
        # Other seekable objects, such as compressed files, would read everything to find their end.
        if not isinstance(self.file, (io.BytesIO, io.BufferedReader, io.BufferedRandom, io.FileIO, View)):
            return None
        if is_pipe(self.file):
            return None
        try:
            here = self.file.tell()
            size = self.file.seek(0, os.SEEK_END) - here
            self.file.seek(here)
        except (OSError, ValueError):
            return None
        return size

    def size_now(self) -> int | None:
        left = None if self.size is None else self._measure()
        return None if left is None else self.file.tell() + left - self._start

    def rewound(self) -> BinaryIO:
        """The file from its start, for another pass. It must have a known size."""
        return view_of(self.file, self._start)

    @cached_property
    def access(self) -> FileAccess:
        """For reading at any offset, which leaves the position alone. The file must have a known size."""
        file = SeekingFile(reader_of(self.file), self._start)
        # If it has shrunk since, a read says so.
        file.size = self._size or 0
        return file.access

    def leap_to(self, offset: int) -> None:
        """Goes on from a later byte without reading up to it. The file must have a known size."""
        if offset <= self._taken:
            self.skip(offset - self._position)
            return
        try:
            self.file.seek(self._start + offset)
        except (OSError, ValueError) as error:
            raise ReadError(f"cannot be read at byte {offset:,}: {reason(error)}") from None
        self._ahead, self._position, self._taken = NO_BYTES, offset, offset
        self._progress(offset, self.size)

    def peek(self, count: int) -> Bytes:
        """The next `count` bytes, or all that are left."""
        have = len(self._ahead)
        if have < count and not self._ended:
            wanted = count - have if self.limit is None else min(count - have, self.limit - self._taken)
            if (fresh := self._read_ahead(wanted)) is not None:
                self._ahead = joined([self._ahead, fresh]) if have else fresh
            else:
                buffer = with_headroom(have + wanted)
                buffer[:have] = self._ahead
                self._ahead = buffer[: have + self._fill(buffer.data[have:])]
            self._expect(wanted)
            if self._taken == self.limit and len(self._ahead) < count:
                self._ended, self._cut_short = True, self.size != self._taken
        return self._ahead[:count]

    def _read_ahead(self, count: int) -> Bytes | None:
        """The next bytes, if just these were expected."""
        if not (found := self._next and self._next.take(self._coming(count))):
            return None
        self._taken += count
        self.file.seek(self._start + self._taken)
        self._progress(self._taken, self.size)
        return found[0]

    def _coming(self, count: int) -> Ranges:
        return Ranges.of([ints([self._taken])], [ints([count])])

    def _expect(self, count: int) -> None:
        """Two large reads of one size are likely to be followed by a third."""
        is_steady, self._last_wanted = count == self._last_wanted and count in READ_AHEAD, count
        end = self._taken + count
        if is_steady and end <= min(self._size or 0, self.limit or end):
            self._next = self._next or Ahead(self.access, kernels.range_reader)
            self._next.expect(self._coming(count))

    def _fill(self, buffer: memoryview) -> int:
        filled = 0
        try:
            while filled < len(buffer) and not self._ended:
                count = read_into(self.file, buffer[filled:])
                filled, self._ended = filled + count, not count
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read past byte {self._taken + filled:,}: {reason(error)}") from None
        self._taken += filled
        self._progress(self._taken, self.size)
        return filled

    def read(self, count: int) -> Bytes:
        data = self.peek(count)
        self._ahead = self._ahead[len(data) :]
        self._position += len(data)
        return data

    def was_last(self, data: Bytes, count: int) -> bool:
        """Whether a read of `count` bytes, which gave these, came to the end."""
        return len(data) < count and (self._ended or not self.is_live)

    def read_after(self, prefix: Bytes, count: int) -> Bytes:
        """`prefix` and the next `count` bytes in one buffer, without copying the new bytes twice."""
        self.put_back(prefix)
        return self.read(len(prefix) + count)

    def put_back(self, data: Bytes) -> None:
        """Makes these the next bytes."""
        if len(data):
            self._ahead = np.concatenate([data, self._ahead])
            self._position -= len(data)

    def read_again(self, offset: int, count: int) -> Bytes:
        """Bytes that were read before. The file must have a known size."""
        again = Source(self.rewound())
        again.leap_to(offset)
        data = again.read(count)
        self.file.seek(self._start + self._taken)
        if len(data) < count:
            raise ReadError("became shorter while it was being read")
        return data

    def release(self) -> None:
        self._ahead, self._ended, self._next = NO_BYTES, True, None

    def skip(self, count: int) -> None:
        while count > 0 and (skipped := len(self.read(min(count, CHUNK)))):
            count -= skipped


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
