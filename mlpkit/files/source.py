"""A path, bytes or a file object, read once from start to end."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, BinaryIO, NamedTuple, TypeAlias, cast

import numpy as np

from mlpkit.core.arrays import NO_BYTES, Bytes
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.kernels.buffers import with_headroom
from mlpkit.files.pair import OneFile, OpenPair, Pair

SourceLike: TypeAlias = OneFile | Pair
Progress = Callable[[int, "int | None"], None]

# Smaller costs more in Python for each batch, and larger costs more in cache misses.
CHUNK = 6 << 20


def name_of(source: SourceLike) -> str:
    if isinstance(source, Pair):
        return " + ".join(map(name_of, source.sides))
    if isinstance(source, (str, os.PathLike)):
        return os.fsdecode(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name not in ("<stdin>", "<stdout>") else "-"


def each_source(sources: Any) -> list[SourceLike]:
    """One source or several, as a list. Text, bytes and files can be iterated too, but are one."""
    is_one = isinstance(sources, (str, bytes, bytearray, memoryview)) or hasattr(sources, "read")
    return list(sources) if isinstance(sources, Iterable) and not is_one else [sources]


def reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()


@contextmanager
def opened(source: SourceLike) -> Iterator[BinaryIO]:
    """A binary file. One that the caller opened is left open."""
    if isinstance(source, Pair):
        with opened(source.left) as left, opened(source.right) as right:
            yield cast(BinaryIO, OpenPair(left, right))
    elif isinstance(source, (bytes, bytearray, memoryview)):
        yield io.BytesIO(source)
    elif isinstance(source, (str, os.PathLike)):
        with ExitStack() as stack:
            try:
                file = stack.enter_context(open(source, "rb"))
            except (OSError, ValueError) as error:
                # Windows calls this a lack of permission.
                if os.path.isdir(source):
                    raise ReadError("is a folder, not a file") from None
                raise ReadError(f"cannot be opened: {reason(error)}") from None
            yield file
    elif isinstance(source, io.TextIOBase) or not hasattr(source, "read"):
        raise UsageError(f"a source is a path, bytes or a binary file, not {type(source).__name__}")
    else:
        yield source  # type: ignore[misc]


def is_seekable(file: Any) -> bool:
    try:
        return bool(file.seekable())
    except (AttributeError, OSError, ValueError):
        return False


@contextmanager
def spooled(file: Any, head: bytes = b"") -> Iterator[BinaryIO]:
    """The rest of a pipe, in a temporary file."""
    import shutil
    import tempfile

    with ExitStack() as stack:
        try:
            copy: Any = stack.enter_context(tempfile.TemporaryFile())
            copy.write(head)
            shutil.copyfileobj(file, copy, CHUNK)
            copy.seek(0)
        except (OSError, ValueError) as error:
            raise ReadError(f"cannot be copied to a temporary file: {reason(error)}") from None
        yield copy


class View(io.RawIOBase):
    """A seekable file from `start` on, with a position of its own, so that several passes can share it."""

    def __init__(self, file: BinaryIO, start: int) -> None:
        self._file, self._start, self._position = file, start, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        if whence == os.SEEK_END:
            offset += self._file.seek(0, os.SEEK_END) - self._start
        self._position = max(offset + (self._position if whence == os.SEEK_CUR else 0), 0)
        return self._position

    def readinto(self, buffer: Any) -> int:
        self._file.seek(self._start + self._position)
        count = _read_into(self._file, memoryview(buffer))
        self._position += count
        return count


class Descriptor(NamedTuple):
    number: int
    start: int


def descriptor_of(file: object) -> Descriptor | None:
    """For a file whose bytes are the system's own from some start on, which a compressed file's are not."""
    if isinstance(file, View):
        inner = descriptor_of(file._file)
        return inner and Descriptor(inner.number, inner.start + file._start)
    if isinstance(file, (io.BufferedReader, io.BufferedRandom)):
        file.flush()
        return descriptor_of(file.raw)
    return Descriptor(file.fileno(), 0) if type(file) is io.FileIO else None


@contextmanager
def rewindable(source: SourceLike) -> Iterator[Callable[[], BinaryIO]]:
    """A function that gives the source from its start, as often as needed."""
    if isinstance(source, Pair):
        with rewindable(source.left) as left, rewindable(source.right) as right:
            yield lambda: cast(BinaryIO, OpenPair(left(), right()))
        return
    with opened(source) as file, ExitStack() as stack:
        seekable = file if is_seekable(file) else stack.enter_context(spooled(file))
        start = seekable.tell()
        yield lambda: cast(BinaryIO, View(seekable, start))


def _read_into(file: Any, buffer: memoryview) -> int:
    if hasattr(file, "readinto"):
        return int(file.readinto(buffer) or 0)
    data = file.read(len(buffer))
    buffer[: len(data)] = data
    return len(data)


class Source:
    """Hands out chunks of the same size from a file or a pipe, so that results do not depend on which."""

    def __init__(self, file: BinaryIO, limit: int | None = None, progress: Progress | None = None) -> None:
        self.file = file
        self.limit = limit
        self.progress = progress or (lambda done, total: None)
        self.position = 0
        self.taken = 0
        # Set when a limit stopped the reading before the end.
        self.cut_short = False
        self.size = self._measure()
        self._start = 0 if self.size is None else file.tell()
        self._ahead: Bytes = NO_BYTES
        self._ended = False

    def _measure(self) -> int | None:
        # Other seekable objects, such as compressed files, would read everything to find their end.
        if not isinstance(self.file, (io.BytesIO, io.BufferedReader, io.BufferedRandom, io.FileIO, View)):
            return None
        try:
            here = self.file.tell()
            size = self.file.seek(0, os.SEEK_END) - here
            self.file.seek(here)
        except (OSError, ValueError):
            return None
        return size

    def size_now(self) -> int | None:
        """What `size` would be if the reading started now."""
        left = None if self.size is None else self._measure()
        return None if left is None else self.file.tell() + left - self._start

    def rewound(self) -> BinaryIO:
        """The file from its start, for another pass. It must have a known size."""
        return cast(BinaryIO, View(self.file, self._start))

    def leap_to(self, offset: int) -> None:
        """Goes on from a later byte without reading up to it. The file must have a known size."""
        if offset <= self.taken:
            self.skip(offset - self.position)
            return
        try:
            self.file.seek(self._start + offset)
        except (OSError, ValueError) as error:
            raise ReadError(f"cannot be read at byte {offset:,}: {reason(error)}") from None
        self._ahead, self.position, self.taken = NO_BYTES, offset, offset

    def peek(self, count: int) -> Bytes:
        """The next `count` bytes, or all that are left."""
        have = len(self._ahead)
        if have < count and not self._ended:
            room = count - have if self.limit is None else min(count - have, self.limit - self.taken)
            buffer = with_headroom(have + room)
            buffer[:have] = self._ahead
            self._ahead = buffer[: have + self._fill(buffer.data[have:])]
            if self.taken == self.limit and len(self._ahead) < count:
                self._ended, self.cut_short = True, self.size != self.taken
        return self._ahead[:count]

    def _fill(self, buffer: memoryview) -> int:
        filled = 0
        try:
            while filled < len(buffer) and not self._ended:
                count = _read_into(self.file, buffer[filled:])
                filled, self._ended = filled + count, not count
        except (OSError, ValueError, EOFError) as error:
            raise ReadError(f"cannot be read past byte {self.taken + filled:,}: {reason(error)}") from None
        self.taken += filled
        self.progress(self.taken, self.size)
        return filled

    def read(self, count: int) -> Bytes:
        data = self.peek(count)
        self._ahead = self._ahead[len(data) :]
        self.position += len(data)
        return data

    def read_after(self, prefix: Bytes, count: int) -> Bytes:
        """`prefix` and the next `count` bytes in one buffer, without copying the new bytes twice."""
        self.put_back(prefix)
        return self.read(len(prefix) + count)

    def put_back(self, data: Bytes) -> None:
        """Makes these the next bytes."""
        if len(data):
            self._ahead = np.concatenate([data, self._ahead])
            self.position -= len(data)

    def read_again(self, offset: int, count: int) -> Bytes:
        """Bytes that were read before. The file must have a known size."""
        again = Source(self.rewound())
        again.leap_to(offset)
        data = again.read(count)
        self.file.seek(self._start + self.taken)
        if len(data) < count:
            raise ReadError("became shorter while it was being read")
        return data

    def release(self) -> None:
        """Frees the buffers of a source that will be read no further."""
        self._ahead, self._ended = NO_BYTES, True

    def skip(self, count: int) -> None:
        while count > 0 and (skipped := len(self.read(min(count, CHUNK)))):
            count -= skipped
