"""Opens a path, bytes or a file object, for one pass or for several."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Any, BinaryIO, NamedTuple, cast

from mlpkit.core.errors import ReadError, UsageError, reason
from mlpkit.files.chains import Chain
from mlpkit.files.discs import playlists_in
from mlpkit.files.lists import Arrangement, OneFile, OpenFiles, SourceLike, list_of, name_of
from mlpkit.files.pipes import is_pipe

COPIED_AT_ONCE = 6 << 20


def each_source(sources: Any) -> list[SourceLike]:
    """One source or several, as a list. Text, bytes and files can be iterated too, but are one."""
    is_one = isinstance(sources, (str, bytes, bytearray, memoryview)) or hasattr(sources, "read")
    return list(sources) if isinstance(sources, Iterable) and not is_one else [sources]


@contextmanager
def opened(source: SourceLike) -> Iterator[OpenFiles]:
    """A file that the caller opened is left open."""
    listed = list_of(source)
    with ExitStack() as stack:
        names = tuple(map(name_of, listed.files))
        if listed.arrangement is Arrangement.END_TO_END:
            chain = Chain([_open_part(*each, stack) for each in zip(listed.files, names, strict=True)])
            yield OpenFiles(
                (view_of(cast(BinaryIO, chain), 0),), names, listed.arrangement, tuple(chain.starts)
            )
        else:
            yield OpenFiles(tuple(_open(file, stack) for file in listed.files), names, listed.arrangement)


def _open_part(part: OneFile, name: str, stack: ExitStack) -> BinaryIO:
    try:
        file = _open(part, stack)
    except ReadError as error:
        raise ReadError(f"its part {name} {error}") from None
    return file if is_seekable(file) else stack.enter_context(spooled(file))


def _open(file: OneFile, stack: ExitStack) -> BinaryIO:
    if isinstance(file, (bytes, bytearray, memoryview)):
        return io.BytesIO(file)
    if isinstance(file, (str, os.PathLike)):
        try:
            return stack.enter_context(open(file, "rb"))
        except (OSError, ValueError) as error:
            # Windows calls this a lack of permission.
            if os.path.isdir(file):
                advice = "; `mlpkit info` lists its playlists, and any of them is a source"
                raise ReadError(
                    "is a folder, not a file" + (advice if playlists_in(name_of(file)) else "")
                ) from None
            raise ReadError(f"cannot be opened: {reason(error)}") from None
    if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
        raise UsageError(f"a source is a path, bytes or a binary file, not {type(file).__name__}")
    return cast(BinaryIO, file)


@contextmanager
def rewindable(source: SourceLike) -> Iterator[Callable[[], OpenFiles]]:
    """A function that gives the source from its start, as often as needed."""
    with opened(source) as given, ExitStack() as stack:
        files = [each if is_seekable(each) else stack.enter_context(spooled(each)) for each in given.files]
        starts = [file.tell() for file in files]
        yield lambda: replace(given, files=tuple(map(view_of, files, starts)))


def view_of(file: BinaryIO, start: int) -> BinaryIO:
    return cast(BinaryIO, View(file, start))


def is_seekable(file: Any) -> bool:
    try:
        return bool(file.seekable()) and not is_pipe(file)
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
            shutil.copyfileobj(file, copy, COPIED_AT_ONCE)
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
        count = read_into(self._file, memoryview(buffer))
        self._position += count
        return count


class _Unobtrusive(View):
    """It leaves the file's own position as it was, for whoever is writing there."""

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        before, position = self._file.tell(), super().seek(offset, whence)
        self._file.seek(before)
        return position

    def readinto(self, buffer: Any) -> int:
        before, count = self._file.tell(), super().readinto(buffer)
        self._file.seek(before)
        return count


def reader_of(output: BinaryIO) -> BinaryIO:
    """For reading a file from its start while it is being written."""
    return cast(BinaryIO, _Unobtrusive(output, 0))


def is_being_written(file: object) -> bool:
    """It may have bytes in its buffer that the system has not seen, or may yet change."""
    return is_being_written(file._file) if isinstance(file, View) else isinstance(file, io.BufferedRandom)


class FileDescriptor(NamedTuple):
    number: int
    start: int


def descriptor_of(file: object) -> FileDescriptor | None:
    """For a file whose bytes are the system's own from some start on, which a compressed file's are not."""
    if isinstance(file, View):
        inner = descriptor_of(file._file)
        return inner and FileDescriptor(inner.number, inner.start + file._start)
    if isinstance(file, (io.BufferedReader, io.BufferedRandom)):
        file.flush()
        return descriptor_of(file.raw)
    return FileDescriptor(file.fileno(), 0) if type(file) is io.FileIO else None


def read_into(file: Any, buffer: memoryview) -> int:
    if hasattr(file, "readinto"):
        return int(file.readinto(buffer) or 0)
    data = file.read(len(buffer))
    buffer[: len(data)] = data
    return len(data)
