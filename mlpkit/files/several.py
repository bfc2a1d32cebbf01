"""The reading of a source that has several files."""

from collections.abc import Iterable, Sequence
from typing import BinaryIO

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
