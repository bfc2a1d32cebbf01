"""Several files, read end to end as one."""

from __future__ import annotations

import io
import os
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, BinaryIO

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer


class Chain(io.RawIOBase):
    """Each file is seekable, and counts from where it stands."""

    def __init__(self, files: Sequence[BinaryIO]) -> None:
        self._files, self._firsts = files, [file.tell() for file in files]
        *self.starts, self._end = accumulate(self._sizes(), initial=0)
        self._position = 0

    def _sizes(self) -> list[int]:
        return [
            file.seek(0, os.SEEK_END) - first for file, first in zip(self._files, self._firsts, strict=True)
        ]

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        offset += sum(self._sizes()) if whence == os.SEEK_END else self._position * (whence == os.SEEK_CUR)
        self._position = max(offset, 0)
        return self._position

    def readinto(self, buffer: WriteableBuffer) -> int:
        index = bisect_right(self.starts, self._position) - 1
        left = [*self.starts, self._end][index + 1] - self._position
        self._files[index].seek(self._firsts[index] + self._position - self.starts[index])
        view = memoryview(buffer)[: max(left, 0)]
        data = self._files[index].read(len(view))
        view[: len(data)] = data
        self._position += len(data)
        return len(data)
