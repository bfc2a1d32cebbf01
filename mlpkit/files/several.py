"""The reading of a source that has several files."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import BinaryIO

from mlpkit.files.opening import opened
from mlpkit.files.source import Progress, Reading, Source


def _total(sizes: Iterable[int | None]) -> int | None:
    every = list(sizes)
    return None if None in every else sum(filter(None, every))


class SideBySide(Reading):
    """All the files are read at once, and share the limit."""

    def __init__(self, files: Sequence[BinaryIO], limit: int | None, progress: Progress | None) -> None:
        self._progress = progress
        self.sources = tuple(Source(file, limit and limit // len(files), self._show) for file in files)

    def _show(self, done: int, total: int | None) -> None:
        if self._progress:
            self._progress(self.taken, self.size)

    @property
    def size(self) -> int | None:
        return _total(each.size for each in self.sources)

    @property
    def position(self) -> int:
        return sum(each.position for each in self.sources)

    @property
    def taken(self) -> int:
        return sum(each.taken for each in self.sources)

    @property
    def cut_short(self) -> bool:
        return any(each.cut_short for each in self.sources)

    def size_now(self) -> int | None:
        return _total(each.size_now() for each in self.sources)

    def release(self) -> None:
        for each in self.sources:
            each.release()


def _size_of(path: str | None) -> int:
    with suppress(OSError):
        return os.path.getsize(path) if path else 0
    return 0


class InTurn(Reading):
    """One file is open at a time. None stands for one that is missing."""

    def __init__(self, paths: Sequence[str | None], progress: Progress | None) -> None:
        self._paths, self._progress = paths, progress
        self._sizes = list(map(_size_of, paths))
        self._done, self._is_stopped = 0, False
        self._source: Source | None = None

    @contextmanager
    def reading(self, index: int) -> Iterator[Source]:
        path, self._done = self._paths[index], sum(self._sizes[:index])
        assert path
        with opened(path) as file:
            self._source = Source(file.only(), None, self._show)
            try:
                yield self._source
            finally:
                self._done += self._source.position if self._is_stopped else self._sizes[index]
                self._source = None

    def stop(self) -> None:
        self._is_stopped = True

    def _show(self, done: int, total: int | None) -> None:
        if self._progress:
            self._progress(self._done + done, self.size)

    @property
    def size(self) -> int:
        return sum(self._sizes)

    @property
    def position(self) -> int:
        return self._done + (self._source.position if self._source else 0)

    @property
    def taken(self) -> int:
        return self._done + (self._source.taken if self._source else 0)

    @property
    def cut_short(self) -> bool:
        return self._is_stopped

    def size_now(self) -> int:
        return sum(map(_size_of, self._paths))

    def release(self) -> None:
        if self._source:
            self._source.release()
