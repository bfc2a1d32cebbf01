"""Pipes, which Windows neither refuses to seek nor calls broken."""

import errno
import io
import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from typing import IO


def is_pipe(file: object) -> bool:
    # Other objects may do work to get a descriptor, as a spooled file does.
    if isinstance(file, (io.BufferedReader, io.BufferedWriter, io.FileIO)):
        with suppress(OSError, ValueError):
            return stat.S_ISFIFO(os.fstat(file.fileno()).st_mode)
    return False


def has_lost_its_reader(file: object, error: OSError) -> bool:
    """Whether that is why a write to the file failed."""
    return isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and is_pipe(file))


def pour(pieces: Iterable[bytes | memoryview], target: IO[bytes]) -> None:
    """Writes all of each piece. A pipe that was closed raises `BrokenPipeError` on every system."""
    try:
        for piece in pieces:
            rest = memoryview(piece)
            # An unbuffered file may take only part of what it is given.
            while rest:
                taken = target.write(rest)
                rest = rest[len(rest) if taken is None else taken :]
        if hasattr(target, "flush"):
            target.flush()
    except OSError as error:
        if has_lost_its_reader(target, error):
            raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error
        raise
