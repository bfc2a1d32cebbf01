"""Two mono files that stand for one source."""

from __future__ import annotations

import io
import os
from dataclasses import dataclass
from typing import IO, BinaryIO, NoReturn, TypeAlias

from mlpkit.core.errors import UsageError

OneFile: TypeAlias = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes]


@dataclass(frozen=True)
class Pair:
    """Two mono files, WAV or MXF, to be read as the left and the right channel of one track.

    Give it to any function that reads a source. Each of the two is a path, bytes or a binary file.
    """

    left: OneFile
    right: OneFile

    def __post_init__(self) -> None:
        if isinstance(self.left, Pair) or isinstance(self.right, Pair):
            raise UsageError("a pair is two files, and cannot hold another pair")
        if self.left is self.right and hasattr(self.left, "read"):
            raise UsageError("a pair is two files, but the same open file was given twice")

    @property
    def sides(self) -> tuple[OneFile, OneFile]:
        return self.left, self.right


class OpenPair(io.RawIOBase):
    """Both files of a pair, where one open file is expected. Only a carrier that knows it can read it."""

    def __init__(self, left: BinaryIO, right: BinaryIO) -> None:
        self.sides = left, right

    def readinto(self, buffer: object) -> NoReturn:
        raise UsageError("this needs one file, not a pair; `mlpkit extract --pair` makes one of the two")
