"""A source as an ordered list of files, which most often has just one."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum, auto
from typing import IO, BinaryIO, ClassVar, TypeAlias

from mlpkit.core.errors import UsageError

OneFile: TypeAlias = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes]
# All are open at once.
MOST_PARTS = 200


class Arrangement(Enum):
    """How the files of a source belong together."""

    ALONE = auto()
    # Each is one channel of the same track.
    SIDE_BY_SIDE = auto()
    # Each goes on where the one before ends.
    END_TO_END = auto()


class FileList(ABC):
    """Whatever is said of all a source's files, such as that none may be overwritten, goes by `files`."""

    arrangement: ClassVar[Arrangement]

    @property
    @abstractmethod
    def files(self) -> tuple[OneFile, ...]:
        """Its files, in order."""


@dataclass(frozen=True)
class Alone(FileList):
    file: OneFile
    arrangement = Arrangement.ALONE

    @property
    def files(self) -> tuple[OneFile, ...]:
        return (self.file,)


@dataclass(frozen=True)
class Pair(FileList):
    """Two mono files, WAV or MXF, to be read as the left and the right channel of one track.

    Give it to any function that reads a source. Each of the two is a path, bytes or a binary file.
    """

    left: OneFile
    right: OneFile
    arrangement = Arrangement.SIDE_BY_SIDE

    def __post_init__(self) -> None:
        if isinstance(self.left, FileList) or isinstance(self.right, FileList):
            raise UsageError("a pair is two files, and cannot hold another pair")
        if self.left is self.right and hasattr(self.left, "read"):
            raise UsageError("a pair is two files, but the same open file was given twice")

    @property
    def sides(self) -> tuple[OneFile, OneFile]:
        return self.left, self.right

    @property
    def files(self) -> tuple[OneFile, ...]:
        """The left file and the right."""
        return self.sides


@dataclass(frozen=True, init=False)
class Parts(FileList):
    """Consecutive files to be read as one, such as the .VOB or .AOB files of a title set.

    Give it to any function that reads a source. Each part is a path, bytes or a binary file.
    """

    parts: tuple[OneFile, ...]
    arrangement = Arrangement.END_TO_END

    def __init__(self, *parts: OneFile) -> None:
        if not 0 < len(parts) <= MOST_PARTS:
            raise UsageError(f"a source has 1 to {MOST_PARTS} parts, not {len(parts):,}")
        object.__setattr__(self, "parts", parts)

    @property
    def files(self) -> tuple[OneFile, ...]:
        """The parts, in order."""
        return self.parts


SourceLike: TypeAlias = OneFile | Pair | Parts


def list_of(source: SourceLike | FileList) -> FileList:
    return source if isinstance(source, FileList) else Alone(source)


def name_of(source: SourceLike | FileList) -> str:
    return " + ".join(map(_name_of_file, list_of(source).files))


def _name_of_file(file: OneFile) -> str:
    if isinstance(file, (str, os.PathLike)):
        return os.fsdecode(file)
    name = getattr(file, "name", None)
    return name if isinstance(name, str) and name not in ("<stdin>", "<stdout>") else "-"


@dataclass(frozen=True)
class OpenFiles:
    """The files of a source, each ready to be read from its start."""

    files: tuple[BinaryIO, ...]
    names: tuple[str, ...] = ("-",)
    arrangement: Arrangement = Arrangement.ALONE
    # Parts are opened as one file. This is where each starts in that.
    starts: tuple[int, ...] = (0,)

    def only(self) -> BinaryIO:
        if self.arrangement is Arrangement.SIDE_BY_SIDE:
            raise UsageError("this needs one file, not a pair; `mlpkit extract --pair` makes one of the two")
        return self.files[0]
